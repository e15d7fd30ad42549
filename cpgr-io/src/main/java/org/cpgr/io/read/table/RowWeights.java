package org.cpgr.io.read.table;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.cpgr.io.assembly.PendingGraph;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.DecimalMark;
import org.cpgr.io.text.Dialect;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.RowCursor;
import org.cpgr.io.weights.AttributeWeights;
import org.cpgr.io.weights.Weights;
import org.jspecify.annotations.Nullable;

/** Finds the value of the edge in a row: in a column, or in the dictionary that NetworkX writes. */
record RowWeights(Weights weights, int column, @Nullable AttributeWeights dictionary) {
  private static final Pattern ENTRY =
      Pattern.compile("['\"]([^'\"]++)['\"]\\s*+:\\s*+(?:np\\.\\w++\\()?['\"]?([^'\",})]*+)");

  static RowWeights of(EdgePlan plan, PendingGraph pending) throws BadInput {
    Weights weights = pending.weights();
    List<Column> columns = plan.weights();
    if (EdgePlan.hasDictionary(plan.start())) {
      AttributeWeights dictionary = new AttributeWeights(weights, Set.of());
      for (TableSample.Line line : plan.start().data().lines()) {
        weights.notice(dictionary.read(entries(line.cells()), line.number()));
      }
      boolean needsValues = weights.wanted() || pending.settings().dropZeros;
      return new RowWeights(weights, -1, needsValues ? dictionary : null);
    }
    if (columns.size() == 1) {
      weights.setOrigin(columns.get(0).toString());
      settleMark(columns, plan.dialect(), pending);
      return new RowWeights(weights, columns.get(0).index, null);
    }
    if (columns.size() > 1) {
      weights.cannotChoose(columns.stream().map(Column::name).toList(), 0);
    } else if (pending.settings().groups) {
      weights.waive();
    }
    return new RowWeights(weights, -1, null);
  }

  /** Where commas or tabs part the cells, a comma inside a number may as well group thousands. */
  static void settleMark(List<Column> columns, Dialect dialect, PendingGraph pending) {
    DecimalMark mark = DecimalMark.UNKNOWN;
    for (Column column : columns) {
      for (String cell : column.distinct) {
        mark = mark.after(cell);
      }
    }
    boolean mayGroup = dialect.separator() == ',' || dialect.separator() == '\t';
    boolean guessed = mark == DecimalMark.UNKNOWN && !mayGroup;
    pending.weights().setMark(guessed ? DecimalMark.EITHER : mark);
    if (guessed && pending.weights().wanted()) {
      // Semicolons go with a decimal comma, and other separators with a point.
      char unusual = dialect.separator() == ';' ? '.' : ',';
      columns.stream()
          .flatMap(column -> column.cells.stream())
          .filter(cell -> cell.indexOf(unusual) >= 0 && Numbers.isNumber(cell))
          .findFirst()
          .ifPresent(
              cell ->
                  pending
                      .notes()
                      .add(
                          Printable.quoted(cell)
                              + " was read as "
                              + Printable.real(DecimalMark.EITHER.parse(cell))
                              + "; if its mark parts the thousands, remove it"));
    }
  }

  private static Map<String, String> entries(List<String> cells) {
    Map<String, String> entries = AttributeWeights.newMap();
    ENTRY
        .matcher(String.join(", ", cells.subList(2, cells.size())).replace(":, ", ": "))
        .results()
        .forEach(entry -> entries.put(entry.group(1), entry.group(2).strip()));
    return entries;
  }

  boolean isThreadSafe() {
    return dictionary == null;
  }

  double read(RowCursor row) throws BadInput {
    if (dictionary != null) {
      return dictionary.read(entries(row.strings()), row.line());
    }
    return column < 0 ? Double.NaN : weights.read(row, column);
  }
}
