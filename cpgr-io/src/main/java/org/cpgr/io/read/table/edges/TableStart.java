package org.cpgr.io.read.table.edges;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cpgr.io.read.table.columns.ColumnProfile;
import org.cpgr.io.read.table.columns.ColumnProfile.Content;
import org.cpgr.io.read.table.columns.NamedPair;
import org.cpgr.io.settings.ReadSettings;
import org.cpgr.io.table.CellWords;
import org.cpgr.io.table.ColumnNames;
import org.cpgr.io.table.Row;
import org.cpgr.io.table.TableSample;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Notes;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.Setting;
import org.cpgr.io.weights.Heading;

/**
 * Where the edges of a table start, below any titles and the header. Each guess gets a note.
 *
 * @param header the column names; empty if there are none
 * @param data the rows of the sample that hold edges
 */
public record TableStart(List<String> header, TableSample data, long firstLine) {
  private static final int MOST_TITLES = 20;

  static TableStart find(TableSample sample, ReadSettings settings, Notes notes) {
    List<String> commented = commentedHeader(sample, settings);
    if (sample.size() == 0 || !commented.isEmpty()) {
      return new TableStart(commented, sample, 1);
    }
    int named = settings.header.orElse(true) ? namedHeaderRow(sample, settings) : -1;
    TableSample table = named >= 0 ? sample.from(named) : sample.withoutTitles();
    sample.noteTitlesAbove(table, notes);
    Row first = table.first();
    table = withoutTotals(table);
    TableSample data = table.from(1);
    if (named < 0
        && !settings.header.orElseGet(() -> looksLikeHeader(first, data, settings, notes))) {
      return new TableStart(List.of(), table, first.line());
    }
    // "source,target" is surely a header. "left,right" could be an edge, so it gets a note.
    if (named >= 0
        && settings.header.isEmpty()
        && !settings.namesEnds()
        && first.width() == 2
        && !isSure(first, settings)) {
      noteHeader(first, notes);
    }
    List<String> header = new ArrayList<>(first.cells());
    if (hasRowNames(first, data)) {
      header.add(0, "");
    }
    return new TableStart(header, data, first.line() + 1);
  }

  /** A last row of totals would make a column of numbers look like one of names. */
  private static TableSample withoutTotals(TableSample table) {
    TableSample rest = table.withRows(table.rows().subList(0, table.size() - 1));
    boolean hasTotals =
        table.size() > 2
            && CellWords.isTotal(table.last().cell(0))
            && (table.last().cell(1).isEmpty() || startsWithNumbers(rest.from(1)));
    return hasTotals ? rest : table;
  }

  static boolean startsWithNumbers(TableSample rows) {
    return rows.all(row -> Numbers.plain(row.cell(0)) != Numbers.NONE);
  }

  /** Returns the columns of the data, of which there are at least two. */
  List<ColumnProfile> columns() {
    return IntStream.range(0, Math.max(2, Math.max(header.size(), data.width())))
        .mapToObj(index -> ColumnProfile.of(data, index, header))
        .toList();
  }

  /** Returns the column that a setting picks by its name, or by its number from 1. */
  ColumnProfile column(String asked, Setting setting) throws BadInput {
    int index = ColumnNames.findByNameOrNumber(header, asked);
    if (index < 0) {
      throw new BadInput(
          setting
              + ": no column is called "
              + Printable.quoted(asked)
              + "; give a number from 1"
              + (header.isEmpty() ? "" : ", or one of " + Printable.quoted(header)));
    }
    return ColumnProfile.of(data, index, header);
  }

  /** Returns whether the attributes of each edge follow its ends as a Python dictionary. */
  boolean hasDictionaries() {
    return header.isEmpty() && data.all(row -> row.cell(2).startsWith("{"));
  }

  /** Returns whether the column names stand in a row of their own, and not in a comment. */
  private boolean hasHeaderRow() {
    return !header.isEmpty() && firstLine > 1;
  }

  /** Returns whether a row like the header is one. It is an edge if its words name vertices. */
  boolean mayRepeatHeader() {
    Row row = new Row(firstLine - 1, header, header.size(), false);
    return hasHeaderRow()
        && (header.size() > 2 || header.stream().noneMatch(name -> occursIn(data, row, name)));
  }

  /** Returns the advice to read the rows as lists of neighbours, below the same header. */
  String settingsForLists() {
    return Setting.FORMAT_ADJACENCY
        + (hasHeaderRow() ? Setting.either(" ", " and ") + Setting.HEADER : "")
        + " for lists of neighbours";
  }

  /** Returns whether a row or a comment names the ends, in known words or as they are asked for. */
  public static boolean namesEnds(TableSample sample, ReadSettings settings) {
    return !commentedHeader(sample, settings).isEmpty() || namedHeaderRow(sample, settings) >= 0;
  }

  /** Returns the column names if the last comment has them, as in SNAP's and STRING's files. */
  private static List<String> commentedHeader(TableSample sample, ReadSettings settings) {
    List<String> comments = sample.comments();
    if (comments.isEmpty() || settings.header.isPresent() || sample.size() == 0) {
      return List.of();
    }
    String last = comments.get(comments.size() - 1).replaceFirst("^[#%\\s]+", "");
    List<String> names = withoutEmptyEnd(sample.dialect().splitPlainly(last));
    if (names.size() != sample.first().writtenWidth()) {
      names = List.of(last.split("[\\s,;|]+"));
    }
    names = names.stream().map(String::strip).toList();
    // A list that counts its edges in a comment has nothing but edges below.
    boolean hasOwnHeader =
        EdgeListHeader.of(comments).edges() == 0 && isNamed(sample.first().cells(), settings);
    boolean named =
        isNamed(names, settings)
            || NamedPair.in(names, settings.groups).stream()
                .anyMatch(pair -> pair.evidence() != NamedPair.Evidence.LOOSE);
    boolean fits =
        names.size() >= sample.first().width() && names.size() <= sample.first().writtenWidth();
    return fits && named && !hasOwnHeader ? names : List.of();
  }

  private static List<String> withoutEmptyEnd(List<String> names) {
    return names.size() > 1 && names.get(names.size() - 1).isEmpty()
        ? names.subList(0, names.size() - 1)
        : names;
  }

  /** Returns the columns that the caller has picked by name rather than by number. */
  private static List<String> askedNames(ReadSettings settings) {
    return Stream.of(settings.source, settings.target, settings.weightName())
        .flatMap(Optional::stream)
        .filter(name -> Numbers.plain(name) == Numbers.NONE)
        .toList();
  }

  private static boolean isNamed(List<String> cells, ReadSettings settings) {
    List<String> asked = askedNames(settings);
    return (!asked.isEmpty() && asked.stream().allMatch(name -> ColumnNames.find(cells, name) >= 0))
        || NamedPair.isPlainIn(cells, settings.groups);
  }

  private static boolean isSure(Row row, ReadSettings settings) {
    return NamedPair.in(row.cells(), settings.groups).stream()
        .anyMatch(pair -> pair.evidence() == NamedPair.Evidence.SURE);
  }

  /** Returns the first row of the sample that names the ends and is no edge, or -1. */
  private static int namedHeaderRow(TableSample sample, ReadSettings settings) {
    for (int index = 0; index < Math.min(MOST_TITLES, sample.size()); index++) {
      Row row = sample.rows().get(index);
      if (row.cell(2).startsWith("{")
          || row.cells().stream().allMatch(CellWords::isNumberOrMissing)
          || !isNamed(row.cells(), settings)) {
        continue;
      }
      // A flow network may have an edge from "start" to "end", among rows of the same shape.
      List<Row> above = sample.rows().subList(0, index);
      TableSample below = sample.from(index + 1);
      boolean standsApart =
          above.stream().allMatch(title -> title.filled().size() != row.filled().size())
              || above.get(index - 1).beforeGap();
      boolean recurs =
          row.width() == 2 && row.cells().stream().allMatch(name -> occursIn(below, row, name));
      if ((standsApart && !recurs)
          || !askedNames(settings).isEmpty()
          || ColumnNames.find(row.cells(), "target") >= 0) {
        return index;
      }
    }
    return -1;
  }

  private static boolean occursIn(TableSample rest, Row first, String name) {
    return rest.rows().stream()
        .anyMatch(row -> row.cells().contains(name) && !row.cells().equals(first.cells()));
  }

  /**
   * Returns whether the first column holds the row names of R, which have no cell in the header. A
   * header may also be short because it leaves out a weight at the end.
   */
  private static boolean hasRowNames(Row header, TableSample data) {
    if (!data.all(row -> row.width() == header.width() + 1) || header.width() < 2) {
      return false;
    }
    ColumnProfile names = ColumnProfile.of(data, 0, List.of());
    ColumnProfile second = ColumnProfile.of(data, 1, List.of());
    return names.isAscending()
        && (header.width() > 2
            || data.last().cell(0).equals(Integer.toString(data.size()))
            || !second.isNumeric()
            || second.namesAlsoIn(ColumnProfile.of(data, 2, List.of()))
                > second.namesAlsoIn(names));
  }

  /** Judges a first row whose words are not known, by how it differs from the rows below. */
  private static boolean looksLikeHeader(
      Row first, TableSample rest, ReadSettings settings, Notes notes) {
    List<ColumnProfile> columns =
        ColumnProfile.allOf(rest, first.cells()).subList(0, first.width());
    boolean hasDictionary = first.cell(2).startsWith("{");
    // Pandas leaves the cell above its index empty, and heads unnamed columns 0 and 1.
    if ((!askedNames(settings).isEmpty() && !hasDictionary)
        || (first.cell(0).isEmpty() && rest.size() > 0 && columns.get(0).isAscending())) {
      return true;
    }
    List<String> ends = first.filled().stream().limit(2).toList();
    if (ends.size() < 2
        || hasDictionary
        || ends.stream().anyMatch(Numbers::isNumber)
        || (ends.stream().anyMatch(name -> occursIn(rest, first, name))
            && columns.stream().skip(2).noneMatch(TableStart::isHeadedAsWeights))) {
      return false;
    }
    // A date above dates, or a fraction above fractions, is data.
    if (columns.stream()
        .anyMatch(
            column ->
                contentOfHeading(column) == column.content
                    && List.of(Content.TIMES, Content.FRACTIONS).contains(column.content))) {
      return false;
    }
    if (columns.stream()
            .anyMatch(column -> contentOfHeading(column) == Content.NAMES && !holdsText(column))
        || columns.stream().skip(2).anyMatch(TableStart::isHeadedAsWeights)
        || columns.stream().skip(2).anyMatch(TableStart::isHeadedAsDirections)
        || readsAsHeader(first, ends, rest)) {
      noteHeader(first, notes);
      return true;
    }
    if (rest.size() > 0 && columns.stream().allMatch(TableStart::holdsText)) {
      notes.add(first + ", was read as data; if it names the columns, pass " + Setting.HEADER);
    }
    return false;
  }

  private static boolean isHeadedAsWeights(ColumnProfile column) {
    return column.heading.isWeight() && column.holdsMeasures();
  }

  /**
   * The word "Directed" may also be a cell of the first edge, but then no yes or no is below it.
   */
  private static boolean isHeadedAsDirections(ColumnProfile column) {
    return DirectionColumn.isTitledAsFlag(column)
        && column.distinct.stream().anyMatch(CellWords::isYesOrNo);
  }

  private static Content contentOfHeading(ColumnProfile column) {
    return new ColumnProfile(0, "", List.of(column.title)).content;
  }

  private static boolean holdsText(ColumnProfile column) {
    return column.content == Content.NAMES || column.content == Content.NOTHING;
  }

  /** Returns whether the words of a row name columns, as "node1,node2" and "job,machine" do. */
  private static boolean readsAsHeader(Row first, List<String> ends, TableSample rest) {
    for (NamedPair pair : NamedPair.in(first.cells(), false)) {
      Heading heading = Heading.of(first.cell(pair.source()));
      String topic = heading.words().get(0);
      if (pair.evidence() != NamedPair.Evidence.LOOSE && topic.length() > 1) {
        // "ab1,ab2" is more likely an edge, and so is "node1,node2" above "node3,node4".
        boolean isCode =
            pair.evidence() == NamedPair.Evidence.NUMBERED
                && topic.length() == 2
                && !Heading.of(topic).isNoun();
        return !isCode
            && rest.all(row -> !row.cell(pair.source()).toLowerCase(Locale.ROOT).startsWith(topic));
      }
    }
    Predicate<String> isNoun = cell -> Heading.of(cell).isNoun() || Heading.of(cell).isId();
    // If the row has three or more words and none occurs below, one usual noun is enough.
    boolean standsAlone =
        first.width() > 2
            && rest.size() > 1
            && isNoun.test(ends.get(0))
            && first.cells().stream()
                .noneMatch(
                    cell -> CellWords.isNumberOrMissing(cell) || occursIn(rest, first, cell));
    return standsAlone
        ? !rest.all(row -> isNoun.test(row.cell(0)))
        : ends.stream().allMatch(isNoun)
            && !rest.all(row -> isNoun.test(row.cell(0)) && isNoun.test(row.cell(1)));
  }

  private static void noteHeader(Row header, Notes notes) {
    notes.add(header + ", was taken for a header; " + Setting.NO_HEADER + " reads it as data");
  }
}
