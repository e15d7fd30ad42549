package org.cpgr.io.read.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.cpgr.io.read.table.Column.Content;
import org.cpgr.io.read.table.TableSample.Line;
import org.cpgr.io.settings.ReadSettings;
import org.cpgr.io.text.DecimalMark;
import org.cpgr.io.text.Numbers;

/**
 * A table seen as a grid, and whether it is one.
 *
 * @param header aligned with the columns; empty if the first row holds values
 * @param labels the column that names the rows, if one does
 * @param cells the columns of the grid itself
 * @param asides columns of remarks, totals or other text
 */
record GridShape(
    TableSample body,
    List<String> header,
    Optional<Column> labels,
    List<Column> cells,
    List<Column> asides,
    boolean hasSameLabels) {
  enum Verdict {
    GRID,
    EDGES,
    EITHER
  }

  /** No table of edges has this many columns of numbers. */
  private static final int CLEARLY_WIDE = 32;

  /** How many times the largest value of one column of a grid may be that of another. */
  private static final int SPREAD = 20;

  static GridShape of(TableSample table, ReadSettings settings) {
    Line first = table.first();
    TableSample rest = table.from(1);
    List<String> header = new ArrayList<>(first.cells());
    // R leaves out the corner.
    if (rest.all(line -> line.width() == first.width() + 1)) {
      header.add(0, "");
    }
    List<Column> below = rest.columns(header);
    Optional<Column> recurring =
        below.stream()
            .limit(CLEARLY_WIDE)
            .filter(column -> recursAbove(column, header, below, rest))
            .findFirst();
    if (!settings.header.orElseGet(() -> recurring.isPresent() || isHeader(header, below))) {
      List<Column> all = table.columns(List.of());
      int skipped = all.get(0).distinct.stream().allMatch(GridShape::isCell) ? 0 : 1;
      return new GridShape(
          table,
          List.of(),
          all.stream().limit(skipped).findFirst(),
          all.subList(skipped, all.size()),
          List.of(),
          false);
    }
    Optional<Column> labels = recurring.or(() -> labelsAmong(below));
    Set<String> rowLabels = labels.map(column -> column.distinct).orElse(Set.of());
    List<Column> cells = new ArrayList<>();
    List<Column> asides = new ArrayList<>();
    for (Column column : below) {
      String heading = column.heading.text();
      boolean isSum = column.index == below.size() - 1 && isTotal(heading);
      boolean isOther =
          isText(column)
              || column.heading.isRemark()
              || isBlank(column)
              || (recurring.isPresent() && heading.isEmpty());
      if (!labels.equals(Optional.of(column))) {
        (isSum || (isOther && !rowLabels.contains(heading)) ? asides : cells).add(column);
      }
    }
    return new GridShape(rest, header, labels, cells, asides, recurring.isPresent());
  }

  /** Dates name the rows only if nothing else does: a form has a time stamp before each name. */
  private static Optional<Column> labelsAmong(List<Column> columns) {
    List<Column> filled = columns.stream().filter(column -> !isBlank(column)).toList();
    List<Column> unmarked = filled.stream().filter(column -> !holdsMarks(column)).toList();
    if (filled.size() > 2 && unmarked.size() == 1 && isText(unmarked.get(0))) {
      return Optional.of(unmarked.get(0));
    }
    boolean stamped =
        filled.size() > 1 && filled.get(0).content == Content.TIMES && isText(filled.get(1));
    return filled.stream()
        .skip(stamped ? 1 : 0)
        .findFirst()
        .filter(column -> namesRows(column, columns));
  }

  static boolean isTotal(String label) {
    return Column.isIn(Set.of("total", "totals", "grand total", "sum"), label);
  }

  private static boolean isCell(String cell) {
    return Column.isValue(cell) || Column.isMark(cell);
  }

  private static boolean holdsMarks(Column column) {
    return column.distinct.stream().allMatch(Column::isMark);
  }

  private static boolean isBlank(Column column) {
    return column.content == Content.NOTHING && column.heading.text().isEmpty();
  }

  /** A column of cells may have a slip in it, which the reader will point out. */
  private static boolean isText(Column column) {
    return 2 * column.cells.stream().filter(cell -> !cell.isEmpty() && isCell(cell)).count()
        < column.cells.stream().filter(cell -> !isCell(cell)).count();
  }

  private static boolean holdsBits(Column column) {
    return column.values().allMatch(value -> value == 0 || value == 1) && !isText(column);
  }

  /** A first row of numbers is a header only above zeros and ones, where it stands out. */
  private static boolean recursAbove(
      Column column, List<String> header, List<Column> all, TableSample rest) {
    Set<String> headings = new HashSet<>(header);
    if (column.index < header.size()
        && Collections.frequency(header, header.get(column.index)) == 1) {
      headings.remove(header.get(column.index));
    }
    if (!column.isUnique()
        || (column.index > 0 && column.isNumeric())
        || !headings.containsAll(column.distinct)
        || rest.size() < (rest.complete() ? 2 : 1)) {
      return false;
    }
    boolean hasText = !header.stream().allMatch(Column::isValue);
    return (hasText
            || (column.index == 0 && (!rest.complete() || rest.size() == header.size() - 1)))
        && all.stream()
            .noneMatch(
                other ->
                    column.distinct.contains(other.heading.text())
                        && other.index != column.index
                        && isText(other))
        && (!header.stream().allMatch(Numbers::isNumber)
            || (header.size() > 3
                && rest.size() > 2
                && all.stream().skip(1).allMatch(GridShape::holdsBits)));
  }

  private static boolean isHeader(List<String> row, List<Column> below) {
    // Pandas heads the columns 0, 1, 2 and so on.
    long start = Numbers.plain(row.get(0));
    boolean countsUp =
        row.size() > 2
            && (start == 0 || start == 1)
            && IntStream.range(0, row.size()).allMatch(i -> Numbers.plain(row.get(i)) == start + i)
            && (below.get(0).cells.size() == row.size()
                || below.stream().allMatch(GridShape::holdsBits));
    return row.get(0).isEmpty()
        || countsUp
        || (below.get(0).heading.isNoun() && !below.get(0).distinct.contains(row.get(0)))
        || row.stream().skip(1).anyMatch(cell -> !isCell(cell))
        || (row.stream().distinct().count() == row.size()
            && row.size() > 2
            && row.stream().noneMatch(Column::isValue)
            && !row.stream().skip(1).allMatch(cell -> cell.length() > 1));
  }

  private static boolean namesRows(Column column, List<Column> all) {
    return column.heading.isRowId()
        || column.heading.isNoun()
        || !column.distinct.stream().allMatch(GridShape::isCell)
        || (!holdsBits(column)
            && all.stream().skip(column.index + 1L).allMatch(GridShape::holdsBits));
  }

  /** Returns whether the cells are only marks, zeros and ones. */
  boolean isBinary() {
    return cells.stream().allMatch(GridShape::holdsBits);
  }

  Verdict verdict(ReadSettings settings) {
    if (hasSameLabels) {
      return Verdict.GRID;
    }
    if (cells.size() > CLEARLY_WIDE
        && (body.size() > 1 || !body.complete())
        && cells.stream().noneMatch(GridShape::isText)) {
      return Verdict.GRID;
    }
    if (body.size() < (header.isEmpty() ? 2 : 1)
        || cells.size() < 2
        || cells.stream().anyMatch(GridShape::isText)) {
      return Verdict.EDGES;
    }
    boolean wantsCosts = settings.forMatching && settings.wantsWeights();
    return header.isEmpty() ? withoutHeader(wantsCosts) : withHeader(wantsCosts);
  }

  private Verdict withHeader(boolean wantsCosts) {
    boolean binary = isBinary();
    boolean unique = labels.filter(Column::isUnique).isPresent();
    boolean textLabels = labels.filter(column -> !column.isNumeric()).isPresent();
    boolean series =
        cells.stream()
                .map(column -> column.heading.text().replaceAll("\\d+|\\b\\p{L}$", ""))
                .distinct()
                .count()
            == 1;
    boolean fields =
        !series
            && cells.stream()
                .map(column -> column.heading)
                .anyMatch(
                    name -> name.isWeight() || name.isTime() || name.isTrait() || name.isId());
    if (asides.stream().anyMatch(column -> isText(column) && !column.heading.isRemark())) {
      return binary && unique && !fields && cells.size() > 2 ? Verdict.EITHER : Verdict.EDGES;
    }
    if (labels.filter(column -> column.heading.text().isEmpty()).isPresent()) {
      // Below an empty corner, numbers may as well be the index of a table of edges.
      boolean wide = cells.size() > 3 && !fields;
      return binary || textLabels || wide
          ? Verdict.GRID
          : wantsCosts && cells.size() > 2 && !fields ? Verdict.EITHER : Verdict.EDGES;
    }
    if (binary && (cells.size() > 2 || (unique && textLabels && !fields))) {
      return Verdict.GRID;
    }
    if (labels.isEmpty() || fields) {
      return fields ? Verdict.EDGES : withoutHeader(wantsCosts);
    }
    boolean nouns = cells.stream().anyMatch(column -> column.heading.isNoun());
    if (cells.size() == 2) {
      boolean noEnds =
          (series && wantsCosts)
              || cells.get(0).content == Content.FRACTIONS
              || cells.get(0).cells.contains("");
      boolean namesEnds = nouns || (series && cells.get(0).heading.stem().size() == 1);
      return !unique || !textLabels || namesEnds
          ? Verdict.EDGES
          : noEnds ? Verdict.GRID : Verdict.EITHER;
    }
    if (series || (unique && textLabels && !nouns && isOfOneScale())) {
      return Verdict.GRID;
    }
    return unique && (textLabels || isOfOneScale()) ? Verdict.EITHER : Verdict.EDGES;
  }

  private Verdict withoutHeader(boolean wantsCosts) {
    int size = cells.size();
    int width = size + (labels.isPresent() ? 1 : 0);
    if (size < 3 || !body.all(line -> line.written() >= width)) {
      return Verdict.EDGES;
    }
    boolean square = body.complete() && body.size() == size;
    boolean noEnds =
        cells.stream()
            .limit(labels.isPresent() ? 1 : 2)
            .anyMatch(column -> column.content == Content.FRACTIONS);
    if (isBinary() || (square && (size > 4 || noEnds || hasEmptyDiagonal()))) {
      return Verdict.GRID;
    }
    boolean likeCosts =
        labels.isPresent()
            ? labels.get().isUnique()
            : size > 4 || (square && size == 4) || (wantsCosts && (square || size == 4));
    return (likeCosts && isOfOneScale()) || (noEnds && !cells.get(0).shares(cells.get(1)))
        ? Verdict.EITHER
        : Verdict.EDGES;
  }

  private boolean hasEmptyDiagonal() {
    return IntStream.range(0, cells.size())
        .mapToObj(i -> cells.get(i).cells.get(i))
        .allMatch(cell -> Column.isIn(Column.MISSING, cell) || DecimalMark.EITHER.parse(cell) == 0);
  }

  private boolean isOfOneScale() {
    DoubleSummaryStatistics largest =
        cells.stream()
            .flatMapToDouble(column -> column.values().map(Math::abs).max().stream())
            .summaryStatistics();
    return largest.getMax() <= SPREAD * largest.getMin();
  }
}
