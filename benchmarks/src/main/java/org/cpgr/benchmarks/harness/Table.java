package org.cpgr.benchmarks.harness;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A Markdown table with notes under it. Rows are printed as they come. */
public final class Table {
  private final List<String> lines = new ArrayList<>();

  /** Takes cells, or collections of them. */
  public Table(Object... headings) {
    row(headings);
    add("|---|" + "--:|".repeat((int) flatten(headings).count() - 1));
  }

  /** Formats a number with about three digits. */
  public static String number(double value) {
    int decimals = value >= 100 ? 0 : value >= 10 ? 1 : value >= 0.1 || value == 0 ? 2 : 3;
    return Double.isFinite(value) ? String.format(Locale.ROOT, "%,." + decimals + "f", value) : "–";
  }

  /** Formats a ratio. */
  public static String times(double ratio) {
    return Double.isFinite(ratio) ? number(ratio) + "×" : "–";
  }

  /** Adds a row of cells, or collections of them. */
  public void row(Object... cells) {
    add(flatten(cells).map(Table::format).collect(Collectors.joining(" | ", "| ", " |")));
  }

  /** Adds a paragraph under the rows. */
  public void note(String text) {
    add("");
    add(text);
  }

  private static Stream<?> flatten(Object... cells) {
    return Stream.of(cells)
        .flatMap(cell -> cell instanceof Collection<?> many ? many.stream() : Stream.of(cell));
  }

  private static String format(Object cell) {
    if (cell instanceof Long || cell instanceof Integer) {
      return String.format(Locale.ROOT, "%,d", ((Number) cell).longValue());
    }
    return cell instanceof Double value ? number(value) : cell.toString();
  }

  private void add(String line) {
    lines.add(line);
    System.out.println(line);
  }

  @Override
  public String toString() {
    return String.join("\n", lines) + "\n";
  }
}
