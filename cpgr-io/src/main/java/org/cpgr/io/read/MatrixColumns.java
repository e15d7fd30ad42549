package org.cpgr.io.read;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.cpgr.io.read.TableSample.Line;

/** Finds a matrix in a sheet that has its labels in a later column, or further columns. */
final class MatrixColumns {
  private MatrixColumns() {}

  /**
   * Returns the column of the labels and those of the cells; none if the table is fine as it is.
   */
  static List<Integer> find(TableSample table) {
    if (table.lines().size() < 3) {
      return List.of();
    }
    Line header = table.lines().get(0);
    TableSample body = table.from(1);
    if (!body.all(line -> line.width() <= header.width())
        || header.cells().stream().allMatch(ColumnNames::isValue)) {
      return List.of();
    }
    Set<String> headings = new HashSet<>(header.cells());
    headings.remove("");
    int labels =
        IntStream.range(0, header.width())
            .filter(column -> holdsLabels(body, column, headings))
            .findFirst()
            .orElse(-1);
    int first = Math.max(0, labels);
    Set<String> rowLabels = new HashSet<>(body.lines().stream().map(l -> l.cell(first)).toList());
    IntStream cells =
        IntStream.range(0, header.width())
            .filter(column -> column != first)
            .filter(c -> rowLabels.contains(header.cell(c)) || !isAside(table, c, labels >= 0));
    List<Integer> columns = IntStream.concat(IntStream.of(first), cells).boxed().toList();
    return first == 0 && columns.size() == header.width() ? List.of() : columns;
  }

  private static boolean holdsLabels(TableSample body, int column, Set<String> headings) {
    Set<String> seen = new HashSet<>();
    return body.all(line -> headings.contains(line.cell(column)) && seen.add(line.cell(column)));
  }

  /** Where rows and columns share their labels, a column that is none of them shows more easily. */
  private static boolean isAside(TableSample table, int column, boolean square) {
    String heading = table.lines().get(0).cell(column);
    return ColumnNames.isRemark(heading)
        || (square
            && (heading.isEmpty()
                || !table.from(1).all(line -> MatrixLayout.isCell(line.cell(column)))));
  }
}
