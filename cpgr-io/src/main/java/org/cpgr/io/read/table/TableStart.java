package org.cpgr.io.read.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cpgr.io.read.table.Column.Content;
import org.cpgr.io.read.table.TableSample.Line;
import org.cpgr.io.settings.ReadSettings;
import org.cpgr.io.text.Notes;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.weights.Heading;

/**
 * Where the rows of edges start, below any titles and the header. Whatever is a guess gets a note.
 *
 * @param header the column names; empty if there are none
 */
record TableStart(List<String> header, TableSample data, long firstLine) {
  private static final int MOST_TITLES = 20;

  static TableStart find(TableSample sample, ReadSettings settings, Notes notes) {
    List<String> commented = commentedHeader(sample, settings);
    if (sample.size() == 0 || !commented.isEmpty()) {
      return new TableStart(commented, sample, 1);
    }
    int named = settings.header.orElse(true) ? namedHeaderRow(sample, settings) : -1;
    TableSample table = named >= 0 ? sample.from(named) : sample.withoutTitles();
    sample.noteTitlesAbove(table, notes);
    Line first = table.first();
    TableSample data = table.from(1);
    if (named < 0 && !settings.header.orElseGet(() -> guess(first, data, settings, notes))) {
      return new TableStart(List.of(), table, first.number());
    }
    // Nobody doubts "source,target", but "left,right" could be an edge.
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
    return new TableStart(header, data, first.number() + 1);
  }

  /** Returns whether a row or a comment names the ends, in known words or as they are asked for. */
  static boolean namesEnds(TableSample sample, ReadSettings settings) {
    return !commentedHeader(sample, settings).isEmpty() || namedHeaderRow(sample, settings) >= 0;
  }

  /** Returns the column names if the last comment has them, as in SNAP's and STRING's files. */
  private static List<String> commentedHeader(TableSample sample, ReadSettings settings) {
    List<String> comments = sample.comments();
    if (comments.isEmpty() || settings.header.isPresent() || sample.size() == 0) {
      return List.of();
    }
    String last = comments.get(comments.size() - 1).replaceFirst("^[#%\\s]+", "");
    List<String> names = List.of(last.split(Pattern.quote(sample.dialect().separator() + "")));
    if (names.size() != sample.first().written()) {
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
        names.size() >= sample.first().width() && names.size() <= sample.first().written();
    return fits && named && !hasOwnHeader ? names : List.of();
  }

  private static List<String> askedNames(ReadSettings settings) {
    return Stream.of(settings.source, settings.target, settings.weightName())
        .flatMap(Optional::stream)
        .filter(name -> Numbers.plain(name) == Numbers.NONE)
        .toList();
  }

  private static boolean isNamed(List<String> cells, ReadSettings settings) {
    List<String> asked = askedNames(settings);
    return (!asked.isEmpty() && asked.stream().allMatch(name -> Heading.find(cells, name) >= 0))
        || NamedPair.in(cells, settings.groups).stream().anyMatch(NamedPair::isPlain);
  }

  private static boolean isSure(Line line, ReadSettings settings) {
    return NamedPair.in(line.cells(), settings.groups).stream()
        .anyMatch(pair -> pair.evidence() == NamedPair.Evidence.SURE);
  }

  private static int namedHeaderRow(TableSample sample, ReadSettings settings) {
    for (int row = 0; row < Math.min(MOST_TITLES, sample.size()); row++) {
      Line line = sample.lines().get(row);
      if (line.cell(2).startsWith("{")
          || line.cells().stream().allMatch(Column::isValue)
          || !isNamed(line.cells(), settings)) {
        continue;
      }
      // A flow network may have an edge from "start" to "end", among rows of the same shape.
      List<Line> above = sample.lines().subList(0, row);
      TableSample below = sample.from(row + 1);
      boolean standsApart =
          above.stream().allMatch(title -> title.filled() != line.filled())
              || above.get(row - 1).beforeGap();
      boolean recurs =
          line.width() == 2 && line.cells().stream().allMatch(name -> occursIn(below, line, name));
      if ((standsApart && !recurs)
          || !askedNames(settings).isEmpty()
          || Heading.find(line.cells(), "target") >= 0) {
        return row;
      }
    }
    return -1;
  }

  private static boolean occursIn(TableSample rest, Line first, String name) {
    return rest.lines().stream()
        .anyMatch(line -> line.cells().contains(name) && !line.cells().equals(first.cells()));
  }

  /**
   * R names its rows in a first column that has no cell in the header. A weight may lack one too.
   */
  private static boolean hasRowNames(Line header, TableSample data) {
    if (!data.all(line -> line.width() == header.width() + 1) || header.width() < 2) {
      return false;
    }
    Column names = data.column(0, "");
    Column second = data.column(1, "");
    return names.isAscending()
        && (header.width() > 2
            || data.lines().get(data.size() - 1).cell(0).equals(Integer.toString(data.size()))
            || !second.isNumeric()
            || second.namesAlsoIn(data.column(2, "")) > second.namesAlsoIn(names));
  }

  private static boolean guess(Line first, TableSample rest, ReadSettings settings, Notes notes) {
    List<Column> columns = rest.columns(first.cells()).subList(0, first.width());
    boolean hasDictionary = first.cell(2).startsWith("{");
    // Pandas leaves the cell above its index empty, and heads unnamed columns 0 and 1.
    if ((!askedNames(settings).isEmpty() && !hasDictionary)
        || (first.cell(0).isEmpty() && rest.size() > 0 && columns.get(0).isAscending())) {
      return true;
    }
    List<String> ends = first.cells().stream().filter(cell -> !cell.isEmpty()).limit(2).toList();
    if (ends.size() < 2
        || hasDictionary
        || ends.stream().anyMatch(Numbers::isNumber)
        || (ends.stream().anyMatch(name -> occursIn(rest, first, name))
            && columns.stream().skip(2).noneMatch(TableStart::isHeadedAsWeights))) {
      return false;
    }
    // No column is called by a date or a fraction.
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
        || readsAsHeader(first, ends, rest)) {
      noteHeader(first, notes);
      return true;
    }
    if (rest.size() > 0 && columns.stream().allMatch(TableStart::holdsText)) {
      notes.add(first + ", was read as data; if it names the columns, pass --header");
    }
    return false;
  }

  private static boolean isHeadedAsWeights(Column column) {
    return column.heading.isWeight() && column.holdsMeasures();
  }

  private static Content contentOfHeading(Column column) {
    return new Column(0, "", List.of(column.heading.text())).content;
  }

  private static boolean holdsText(Column column) {
    return column.content == Content.NAMES || column.content == Content.NOTHING;
  }

  private static boolean readsAsHeader(Line first, List<String> ends, TableSample rest) {
    for (NamedPair pair : NamedPair.in(first.cells(), false)) {
      Heading heading = Heading.of(first.cell(pair.source()));
      String topic = heading.words().get(0);
      if (pair.evidence() != NamedPair.Evidence.LOOSE && topic.length() > 1) {
        return (topic.length() > 2
                || Heading.of(topic).isNoun()
                || pair.evidence() != NamedPair.Evidence.NUMBERED)
            && rest.all(
                line -> !line.cell(pair.source()).toLowerCase(Locale.ROOT).startsWith(topic));
      }
    }
    Predicate<String> isNoun = cell -> Heading.of(cell).isNoun() || Heading.of(cell).isId();
    // Among three or more words that never come again, one such noun is enough.
    boolean standsAlone =
        first.width() > 2
            && rest.size() > 1
            && isNoun.test(ends.get(0))
            && first.cells().stream()
                .noneMatch(cell -> Column.isValue(cell) || occursIn(rest, first, cell));
    return standsAlone
        ? !rest.all(line -> isNoun.test(line.cell(0)))
        : ends.stream().allMatch(isNoun)
            && !rest.all(line -> isNoun.test(line.cell(0)) && isNoun.test(line.cell(1)));
  }

  private static void noteHeader(Line header, Notes notes) {
    notes.add(header + ", was taken for a header; --no-header reads it as data");
  }
}
