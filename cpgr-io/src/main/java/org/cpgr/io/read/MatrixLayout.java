package org.cpgr.io.read;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cpgr.io.read.TableSample.Line;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.text.Value;

/**
 * Which labels an adjacency matrix has, worked out from its first rows.
 *
 * @param columnLabels empty if the first row holds values
 */
record MatrixLayout(List<String> columnLabels, boolean hasRowLabels) {
  /** No table of edges has this many columns of numbers. */
  private static final int CLEARLY_WIDE = 32;

  static MatrixLayout of(TableSample table) {
    Line first = table.lines().get(0);
    TableSample rest = table.from(1);
    boolean hasCorner = !rest.all(line -> line.width() == first.width() + 1);
    List<String> labels = first.cells().subList(hasCorner ? 1 : 0, first.width());
    if (!hasCorner || first.cell(0).isEmpty() || labelsRecurAsRows(labels, rest)) {
      return new MatrixLayout(labels, true);
    }
    boolean textRows = rest.lines().stream().anyMatch(line -> !isCell(line.cell(0)));
    if (!labels.stream().allMatch(MatrixLayout::isCell) || countsUp(first.cells(), rest)) {
      boolean numberedRows = !rest.all(line -> isBinary(line.cell(0))) && isBinary(rest, 1);
      return textRows || numberedRows
          ? new MatrixLayout(labels, true)
          : new MatrixLayout(first.cells(), false);
    }
    return new MatrixLayout(List.of(), textRows);
  }

  /** Pandas heads the columns 0, 1, 2 and so on. */
  private static boolean countsUp(List<String> cells, TableSample rest) {
    long start = Numbers.plain(cells.get(0));
    return cells.size() > 2
        && (start == 0 || start == 1)
        && (rest.lines().size() == cells.size() || isBinary(rest, 0))
        && IntStream.range(0, cells.size()).allMatch(i -> Numbers.plain(cells.get(i)) == start + i);
  }

  private static boolean labelsRecurAsRows(List<String> labels, TableSample rest) {
    Set<String> columns = new HashSet<>(labels);
    return columns.size() == labels.size()
        && labels.size() > 1
        && (!rest.complete() || rest.lines().size() == labels.size())
        && rest.all(line -> columns.remove(line.cell(0)));
  }

  static boolean looksLikeMatrix(TableSample table) {
    if (table.lines().size() < 2) {
      return !table.complete() && table.all(line -> line.width() > CLEARLY_WIDE);
    }
    Line first = table.lines().get(0);
    TableSample rest = table.from(1);
    if (first.width() < 2 || !allFrom(rest, 1, MatrixLayout::isCell)) {
      return false;
    }
    MatrixLayout layout = of(table);
    boolean labelled = !layout.columnLabels.isEmpty();
    TableSample body = labelled ? rest : table;
    int skipped = layout.hasRowLabels ? 1 : 0;
    int columns = labelled ? layout.columnLabels.size() : first.width() - skipped;
    if (labelled && layout.hasRowLabels && labelsRecurAsRows(layout.columnLabels, rest)) {
      boolean numbersOnly = first.cells().stream().allMatch(Numbers::isNumber);
      return !numbersOnly || (columns > 2 && isBinary(rest, 1));
    }
    boolean hasBlankCorner = first.cell(0).isEmpty() && !rest.all(line -> line.cell(0).isEmpty());
    if (hasBlankCorner) {
      // With two columns of numbers it may as well be edges after a column of row numbers.
      boolean wide = columns > 3 && !(rest.isIndexed() && hasWeightColumn(first));
      return wide || isBinary(rest, 1) || !rest.all(line -> Numbers.isNumber(line.cell(0)));
    }
    if (columns < 3 || !body.all(line -> line.width() == columns + skipped)) {
      return false;
    }
    boolean square = body.complete() && body.lines().size() == columns;
    boolean emptyDiagonal =
        IntStream.range(0, Math.min(columns, body.lines().size()))
            .allMatch(i -> Value.of(body.lines().get(i).cell(i + skipped)) == Value.ZERO);
    return isBinary(body, skipped)
        || columns > CLEARLY_WIDE
        || (square && (emptyDiagonal || columns > 4));
  }

  private static boolean hasWeightColumn(Line header) {
    return header.width() < CLEARLY_WIDE && header.cells().stream().anyMatch(ColumnNames::isWeight);
  }

  static boolean isBinary(TableSample body, int firstColumn) {
    return allFrom(body, firstColumn, MatrixLayout::isBinary);
  }

  private static boolean isBinary(String cell) {
    return cell.isEmpty()
        || isTruthValue(cell)
        || Value.of(cell) == Value.ZERO
        || Value.of(cell) == Value.ONE;
  }

  private static boolean isTruthValue(String cell) {
    return cell.equalsIgnoreCase("true") || cell.equalsIgnoreCase("false");
  }

  static boolean isCell(String cell) {
    return ColumnNames.isValue(cell) || isTruthValue(cell);
  }

  private static boolean allFrom(TableSample body, int firstColumn, Predicate<String> test) {
    return body.all(line -> line.cells().stream().skip(firstColumn).allMatch(test));
  }
}
