package org.cpgr.io.read.table.grid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cpgr.io.read.table.columns.ColumnProfile;
import org.cpgr.io.read.table.columns.ColumnProfile.Content;
import org.cpgr.io.read.table.columns.Respondents;
import org.cpgr.io.settings.ReadSettings;
import org.cpgr.io.table.CellWords;
import org.cpgr.io.table.Row;
import org.cpgr.io.table.TableSample;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.text.Printable;
import org.cpgr.io.weights.Notation;

/**
 * The parts that a table has if it is read as a grid. {@link GridEvidence} judges whether it is.
 */
public final class GridShape {
  /** The labels of the rows are looked for in this many columns. */
  private static final int COLUMNS_SEARCHED = 32;

  /** The first row: the header if there is one. */
  final Row top;

  final Margins margins;
  final Notation notation;

  /** The row below the header, if it may only name the column of the labels. */
  final Optional<IndexName> indexName;

  /** The rows of cells without the margins. Durations and ranks are replaced by their numbers. */
  TableSample body;

  /** The header, aligned with the columns; empty if the first row holds values. */
  List<String> header;

  /** The column that names the rows, if one does. */
  Optional<ColumnProfile> labels = Optional.empty();

  /** The columns of the grid itself. */
  List<ColumnProfile> cells = new ArrayList<>();

  /** The columns of totals and capacities. */
  final List<ColumnProfile> marginColumns = new ArrayList<>();

  /** The columns of remarks, timestamps and other text. */
  final List<ColumnProfile> ignored = new ArrayList<>();

  /** Whether the rows are responses to a form, each with a timestamp. */
  boolean stamped;

  private final boolean hasMarginRows;
  private boolean sameLabels;

  private GridShape(TableSample table, ReadSettings settings) {
    this.top = table.first();
    this.indexName = IndexName.find(table, settings);
    List<Row> rows = new ArrayList<>(table.rows());
    if (hasIndexName()) {
      rows.remove(1);
    }
    this.margins = new Margins(table.withRows(rows), settings);
    TableSample rest = table.withRows(margins.trim(rows.subList(1, rows.size()), Margins::labelIn));
    this.hasMarginRows = rest.size() < rows.size() - 1;
    this.header = new ArrayList<>(top.cells());
    // R leaves out the cell in the corner.
    if (rest.all(row -> row.width() == top.width() + 1)
        || (isStaircase(rest) && rest.last().width() == top.width() + 1)) {
      header.add(0, "");
    }
    if (hasIndexName()) {
      header.set(0, indexName.orElseThrow().row().cell(0));
    }
    List<ColumnProfile> below = ColumnProfile.allOf(rest, header);
    this.notation = notationOf(below);
    this.body = rest;
    if (notation != Notation.NUMBERS) {
      body = inNumbers(rest, 1);
      below = ColumnProfile.allOf(body, header);
    }
    Optional<ColumnProfile> recurring = recurringIn(below);
    if (settings.header.orElse(hasIndexName() || recurring.isPresent() || isHeader(below))) {
      sameLabels = recurring.isPresent();
      labels = hasIndexName() ? Optional.of(below.get(0)) : recurring;
      sortColumns(below, settings.forMatching);
    } else {
      takeWithoutHeader(inNumbers(table, 0));
    }
  }

  /** Finds the parts of a table that has at least one row, and no titles. */
  public static GridShape of(TableSample table, ReadSettings settings) {
    return new GridShape(table, settings);
  }

  /** Returns whether the rows have the labels of the columns, as in a square matrix. */
  public boolean hasSameLabels() {
    return sameLabels;
  }

  boolean hasIndexName() {
    return indexName.filter(IndexName::isPlain).isPresent();
  }

  long lastLineOfHeader() {
    return (hasIndexName() ? indexName.orElseThrow().row() : top).line();
  }

  /** Returns whether each row is one cell longer than the row above, as in a lower triangle. */
  static boolean isStaircase(TableSample table) {
    return table.size() > 1
        && IntStream.range(0, table.size())
            .allMatch(i -> table.rows().get(i).width() == table.first().width() + i);
  }

  /** The cells are durations, or ranks in words, if more columns hold those than hold numbers. */
  private static Notation notationOf(List<ColumnProfile> columns) {
    Map<Notation, Long> counts =
        columns.stream()
            .filter(column -> !column.heading.namesMoment() && !column.all("0"::equals))
            .filter(column -> column.isNumeric() || Notation.of(column) != Notation.NUMBERS)
            .collect(Collectors.groupingBy(Notation::of, Collectors.counting()));
    long numeric = Math.max(1, counts.getOrDefault(Notation.NUMBERS, 0L));
    return Stream.of(Notation.DURATIONS, Notation.RANKS)
        .filter(notation -> counts.getOrDefault(notation, 0L) > numeric)
        .findFirst()
        .orElse(Notation.NUMBERS);
  }

  private TableSample inNumbers(TableSample table, int firstColumn) {
    if (notation == Notation.NUMBERS) {
      return table;
    }
    List<Row> rows = new ArrayList<>();
    for (Row row : table.rows()) {
      List<String> values = new ArrayList<>(row.cells());
      for (int column = firstColumn; column < values.size(); column++) {
        double value = notation.parse(values.get(column));
        values.set(column, Double.isFinite(value) ? Printable.real(value) : values.get(column));
      }
      rows.add(row.withCells(values));
    }
    return table.withRows(rows);
  }

  private void takeWithoutHeader(TableSample table) {
    body = table;
    header = List.of();
    List<ColumnProfile> all = ColumnProfile.allOf(table, header);
    labels = Optional.of(all.get(0)).filter(first -> !first.all(GridShape::isCell));
    cells = all.subList(labels.isPresent() ? 1 : 0, all.size());
  }

  /** Gives each column below a header its part. */
  private void sortColumns(List<ColumnProfile> columns, boolean forMatching) {
    List<ColumnProfile> aboutRows = sameLabels ? List.of() : aboutRespondent(columns);
    stamped = !aboutRows.isEmpty();
    labels =
        labels.or(() -> stamped ? Respondents.among(aboutRows) : labelsAmong(columns, forMatching));
    Set<String> rowLabels = labels.map(column -> column.distinct).orElse(Set.of());
    List<ColumnProfile> values = new ArrayList<>();
    for (ColumnProfile column : columns) {
      boolean isOther =
          isText(column)
              || column.heading.isRemark()
              || isBlank(column)
              || (sameLabels && column.title.isEmpty())
              || aboutRows.contains(column);
      if (!labels.equals(Optional.of(column))) {
        (isOther && !rowLabels.contains(column.title) ? ignored : values).add(column);
      }
    }
    if (stamped) {
      ignoreOtherQuestions(values);
    }
    cells = margins.trim(values, column -> column.title);
    int first = cells.isEmpty() ? 0 : cells.get(0).index;
    int last = cells.isEmpty() ? 0 : cells.get(cells.size() - 1).index;
    values.stream()
        .filter(column -> column.index < first || column.index > last)
        .forEach(marginColumns::add);
  }

  /**
   * Beside "Rate [Bees]" and "Rate [Maps]", a column without brackets is another question of the
   * form. So is "How many?" beside "Bees" and "Maps".
   */
  private void ignoreOtherQuestions(List<ColumnProfile> values) {
    List<String> questions =
        values.stream().map(GridShape::questionOf).filter(text -> !text.isEmpty()).toList();
    boolean hasBlock = questions.size() > 1 && Set.copyOf(questions).size() == 1;
    boolean fewAsk =
        2 * values.stream().filter(column -> column.title.endsWith("?")).count() < values.size();
    values.stream()
        .filter(
            column ->
                hasBlock ? questionOf(column).isEmpty() : fewAsk && column.title.endsWith("?"))
        .filter(column -> margins.kindOf(column.title) == Margins.Kind.NONE)
        .forEach(ignored::add);
    values.removeIf(ignored::contains);
  }

  /**
   * Returns "Rate [" for the title "Rate [Bees]", and the empty string for one without brackets.
   */
  private static String questionOf(ColumnProfile column) {
    return column.title.endsWith("]")
        ? column.title.substring(0, column.title.indexOf('[') + 1)
        : "";
  }

  /**
   * Returns the columns with which a form starts each row: a timestamp, and the ids, names and
   * addresses of whoever filled it in. Returns none unless there is a timestamp and a respondent.
   */
  private static List<ColumnProfile> aboutRespondent(List<ColumnProfile> columns) {
    List<ColumnProfile> leading =
        columns.stream()
            .takeWhile(
                column ->
                    isText(column)
                        || isBlank(column)
                        || Respondents.saysWhen(column)
                        || column.heading.namesPerson()
                        || column.heading.describesPerson())
            .toList();
    boolean isForm =
        leading.stream().anyMatch(Respondents::saysWhen)
            && Respondents.among(leading).isPresent()
            && leading.size() < columns.size();
    return isForm ? leading : List.of();
  }

  private static Optional<ColumnProfile> labelsAmong(
      List<ColumnProfile> columns, boolean forMatching) {
    List<ColumnProfile> filled = columns.stream().filter(column -> !isBlank(column)).toList();
    List<ColumnProfile> unmarked =
        filled.stream().filter(column -> !column.all(CellWords::isYesOrNo)).toList();
    if (filled.size() > 2 && unmarked.size() == 1 && isText(unmarked.get(0))) {
      return Optional.of(unmarked.get(0));
    }
    // A grid of costs may have its names after the numbers, where no table of edges has its ends.
    List<ColumnProfile> texts = filled.stream().filter(GridShape::isText).toList();
    if (forMatching
        && texts.size() == 1
        && texts.get(0).index > 2
        && texts.get(0).heading.identifies()
        && filled.stream()
                .filter(column -> column.heading.identifies() || column.heading.isWeight())
                .count()
            == 1) {
      return Optional.of(texts.get(0));
    }
    return filled.stream().findFirst().filter(column -> namesRows(column, columns));
  }

  private static boolean namesRows(ColumnProfile column, List<ColumnProfile> all) {
    return column.heading.isRowId()
        || column.heading.isNoun()
        || !column.all(GridShape::isCell)
        || (!holdsBits(column)
            && all.stream().skip(column.index + 1L).allMatch(GridShape::holdsBits));
  }

  private static boolean isCell(String cell) {
    return CellWords.isNumberOrMissing(cell) || CellWords.isYesOrNo(cell);
  }

  private static boolean isBlank(ColumnProfile column) {
    return column.content == Content.NOTHING && column.title.isEmpty();
  }

  /** A column of cells may have a few typing errors in it, which the reader will point out. */
  static boolean isText(ColumnProfile column) {
    return 2 * column.cells.stream().filter(cell -> !cell.isEmpty() && isCell(cell)).count()
        < column.cells.stream().filter(cell -> !isCell(cell)).count();
  }

  private static boolean holdsBits(ColumnProfile column) {
    return column.values().allMatch(value -> value == 0 || value == 1) && !isText(column);
  }

  /** Returns whether the cells are only marks, zeros and ones. */
  boolean isBinary() {
    return cells.stream().allMatch(GridShape::holdsBits);
  }

  private Optional<ColumnProfile> recurringIn(List<ColumnProfile> columns) {
    return columns.stream()
        .limit(COLUMNS_SEARCHED)
        .filter(column -> recursInHeader(column, columns))
        .findFirst();
  }

  /**
   * Returns whether the cells of a column are names of the other columns. A first row of numbers
   * counts as such names only above zeros and ones, where it stands out.
   */
  private boolean recursInHeader(ColumnProfile column, List<ColumnProfile> all) {
    Set<String> titles = new HashSet<>(header);
    if (Collections.frequency(header, column.title) == 1) {
      titles.remove(column.title);
    }
    if (!column.isUnique()
        || (column.index > 0 && column.isNumeric())
        || !titles.containsAll(column.distinct)
        || body.size() < (body.complete() ? 2 : 1)) {
      return false;
    }
    boolean namesTextColumn =
        all.stream()
            .anyMatch(
                other ->
                    other.index != column.index
                        && column.distinct.contains(other.title)
                        && isText(other));
    if (namesTextColumn) {
      return false;
    }
    if (!header.stream().allMatch(CellWords::isNumberOrMissing)) {
      return true;
    }
    boolean mayBeSquare = !body.complete() || body.size() == header.size() - 1;
    boolean standsOut =
        !header.stream().allMatch(Numbers::isNumber)
            || (header.size() > 3
                && body.size() > 2
                && all.stream().skip(1).allMatch(GridShape::holdsBits));
    return column.index == 0 && mayBeSquare && standsOut;
  }

  private boolean isHeader(List<ColumnProfile> below) {
    // Pandas heads the columns 0, 1, 2 and so on.
    long start = Numbers.plain(header.get(0));
    boolean countsUp =
        header.size() > 2
            && (start == 0 || start == 1)
            && IntStream.range(0, header.size())
                .allMatch(i -> Numbers.plain(header.get(i)) == start + i)
            && (body.size() == header.size() || below.stream().allMatch(GridShape::holdsBits));
    boolean cornerIsTitle =
        below.get(0).heading.isNoun() && !below.get(0).distinct.contains(header.get(0));
    boolean hasNames =
        header.stream()
            .skip(1)
            .anyMatch(cell -> !isCell(cell) && Double.isNaN(notation.parse(cell)));
    // The letters x, y and n are marks in a cell, but names in a row where no cell repeats.
    boolean hasLetters =
        header.size() > 2
            && Set.copyOf(header).size() == header.size()
            && header.stream().noneMatch(CellWords::isNumberOrMissing)
            && header.stream().skip(1).anyMatch(cell -> cell.length() == 1);
    return header.get(0).isEmpty() || countsUp || cornerIsTitle || hasNames || hasLetters;
  }

  /**
   * Returns the question with which a form starts the title of every column, as in "Rank the
   * projects [Bees]"; the empty string if there is none.
   */
  String question() {
    String question = cells.isEmpty() ? "" : questionOf(cells.get(0));
    boolean shared = cells.stream().allMatch(column -> questionOf(column).equals(question));
    return stamped && shared && !isBinary() ? question : "";
  }

  /** Returns whether a row or a column at the edge holds totals or capacities. */
  boolean hasMargins() {
    return hasMarginRows || !marginColumns.isEmpty();
  }

  /** Returns whether each row ranks the columns: it holds the numbers from 1 up, each once. */
  boolean holdsRanks() {
    return notation == Notation.RANKS
        || (cells.size() > 2 && body.size() > 2 && body.all(this::isRanking));
  }

  private boolean isRanking(Row row) {
    long[] ranks =
        cells.stream()
            .map(column -> row.cell(column.index))
            .filter(cell -> !CellWords.isMissing(cell))
            .mapToLong(Numbers::whole)
            .sorted()
            .toArray();
    return IntStream.range(0, ranks.length).allMatch(i -> ranks[i] == i + 1);
  }
}
