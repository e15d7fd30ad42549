package org.cpgr.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cpgr.io.ReadOptions;
import org.cpgr.io.read.TableSample.Line;
import org.cpgr.io.text.Notes;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.text.Printable;

/**
 * Where the data of an edge table starts, below any titles and the header. Whatever is a guess gets
 * a note.
 *
 * @param header the column names; empty if there are none
 */
record TableStart(List<String> header, TableSample data, long firstLine) {
  private static final int MOST_TITLES = 20;

  static TableStart find(TableSample sample, ReadOptions options, Notes notes) {
    if (sample.lines().isEmpty()) {
      return new TableStart(List.of(), sample, 1);
    }
    List<String> commented = commentedHeader(sample, options);
    if (!commented.isEmpty()) {
      return new TableStart(commented, sample, 1);
    }
    int named = options.header().orElse(true) ? namedHeaderRow(sample, options) : -1;
    TableSample table = named >= 0 ? sample.from(named) : sample.withoutTitles();
    noteTitles(sample, table, notes);
    Line first = table.lines().get(0);
    boolean hasHeader =
        named >= 0 || options.header().orElseGet(() -> guessHeader(table, options, notes));
    if (!hasHeader) {
      return new TableStart(List.of(), table, first.number());
    }
    if (named >= 0 && options.header().isEmpty() && mayBeNames(first, options)) {
      noteHeader(first, notes);
    }
    TableSample data = table.from(1);
    List<String> header = new ArrayList<>(first.cells());
    if (hasRowNumbers(first, data)) {
      header.add(0, "");
    }
    return new TableStart(header, data, first.number() + 1);
  }

  /** Nobody doubts "source,target", but "left,right" could be an edge. */
  private static boolean mayBeNames(Line header, ReadOptions options) {
    return header.width() == 2
        && options.sourceColumn().isEmpty()
        && Stream.of("source", "from", "src", "member")
            .allMatch(word -> ColumnNames.find(header.cells(), word) < 0);
  }

  private static void noteHeader(Line header, Notes notes) {
    notes.add(describe(header) + ", was taken for a header; --no-header reads it as data");
  }

  static String describe(Line line) {
    return "line "
        + line.number()
        + ", "
        + Printable.quoted(String.join(" ", line.cells()).strip());
  }

  /** Returns the column names if the last comment has them, as in SNAP's and NumPy's files. */
  static List<String> commentedHeader(TableSample sample, ReadOptions options) {
    List<String> comments = sample.comments();
    if (comments.isEmpty() || options.header().isPresent() || sample.lines().isEmpty()) {
      return List.of();
    }
    String last = comments.get(comments.size() - 1).replaceFirst("^[#%\\s]+", "");
    List<String> names = List.of(last.split("[\\s,;|]+"));
    Line first = sample.lines().get(0);
    // A list that counts its edges in a comment has nothing but edges below.
    boolean hasOwnHeader =
        EdgeListHeader.of(comments).edges() == 0 && namedEnds(first.cells(), options).isPresent();
    boolean fits = names.size() == first.width() && namedEnds(names, options).isPresent();
    return fits && !hasOwnHeader ? names : List.of();
  }

  static void noteTitles(TableSample sample, TableSample table, Notes notes) {
    int titles = sample.lines().size() - table.lines().size();
    if (titles > 0) {
      notes.add(
          "%s above the table, from %s, %s skipped"
              .formatted(
                  Printable.count(titles, "line", "lines"),
                  Printable.quoted(String.join(" ", sample.lines().get(0).cells())),
                  titles == 1 ? "was" : "were"));
    }
  }

  /** R numbers its rows in a first column that has no cell in the header. */
  static boolean hasRowNumbers(Line header, TableSample data) {
    return data.all(line -> line.width() == header.width() + 1)
        && IntStream.range(0, data.lines().size())
            .allMatch(row -> Numbers.plain(data.lines().get(row).cell(0)) == row + 1);
  }

  /** Returns the row that names the columns in known words or those of the options, or -1. */
  static int namedHeaderRow(TableSample sample, ReadOptions options) {
    List<String> asked =
        Stream.of(options.sourceColumn(), options.targetColumn())
            .flatMap(Optional::stream)
            .filter(name -> Numbers.plain(name) == Numbers.NONE)
            .toList();
    for (int row = 0; row < Math.min(MOST_TITLES, sample.lines().size()); row++) {
      Line line = sample.lines().get(row);
      List<Line> above = sample.lines().subList(0, row);
      boolean isHeader;
      if (asked.isEmpty()) {
        // Below rows of its own shape, "start,end" is an edge like them.
        isHeader =
            namedEnds(line.cells(), options).isPresent()
                && !recurs(line, sample.from(row + 1), options)
                && (above.stream().allMatch(title -> title.filled() != line.filled())
                    || above.get(row - 1).beforeGap()
                    || ColumnNames.find(line.cells(), "target") >= 0);
      } else {
        isHeader = asked.stream().allMatch(name -> columnNamed(line.cells(), name) >= 0);
      }
      if (isHeader) {
        return row;
      }
    }
    return -1;
  }

  /** A flow network may have vertices that are called start and end. */
  private static boolean recurs(Line line, TableSample rest, ReadOptions options) {
    List<Integer> ends = namedEnds(line.cells(), options).orElseThrow();
    return line.width() == 2
        && ColumnNames.find(line.cells(), "target") < 0
        && ends.stream().allMatch(column -> occursIn(rest, line, line.cell(column)));
  }

  private static boolean occursIn(TableSample rest, Line first, String name) {
    return rest.lines().stream()
        .anyMatch(line -> line.cells().contains(name) && !line.cells().equals(first.cells()));
  }

  static int columnNamed(List<String> header, String name) {
    int exact = header.indexOf(name.strip());
    String simple = ColumnNames.simple(name);
    return exact >= 0 || simple.isEmpty()
        ? exact
        : ColumnNames.first(header, cell -> ColumnNames.simple(cell).equals(simple));
  }

  /** Returns the columns of source and target if the header names them in known words. */
  static Optional<List<Integer>> namedEnds(List<String> header, ReadOptions options) {
    if (header.stream().allMatch(Numbers::isNumber)) {
      return Optional.empty();
    }
    List<String> stems = header.stream().map(ColumnNames::stem).toList();
    return (options.groups() ? ColumnNames.GROUP_PAIRS : ColumnNames.EDGE_PAIRS)
        .stream()
            .filter(stems::containsAll)
            .findFirst()
            .map(pair -> pair.stream().map(word -> ColumnNames.find(header, word)).toList());
  }

  private static boolean guessHeader(TableSample table, ReadOptions options, Notes notes) {
    Line first = table.lines().get(0);
    TableSample rest = table.from(1);
    boolean asksByName =
        Stream.of(options.sourceColumn(), options.targetColumn())
            .flatMap(Optional::stream)
            .anyMatch(name -> Numbers.plain(name) == Numbers.NONE);
    // Pandas leaves the cell above its index empty, and heads unnamed columns 0 and 1.
    if (asksByName || (first.cell(0).isEmpty() && rest.isIndexed())) {
      return true;
    }
    List<String> ends = first.cells().stream().filter(cell -> !cell.isEmpty()).limit(2).toList();
    boolean hasAttributes = first.cell(2).startsWith("{");
    if (ends.size() < 2
        || hasAttributes
        || ends.stream().anyMatch(Numbers::isNumber)
        || (ends.stream().anyMatch(name -> occursIn(rest, first, name))
            && first.cells().stream().skip(2).noneMatch(ColumnNames::isWeight))) {
      return false;
    }

    if (standsAboveNumbers(first, rest) || readsAsHeader(ends, rest)) {
      noteHeader(first, notes);
      return true;
    }
    if (!rest.lines().isEmpty()) {
      notes.add(describe(first) + ", was read as data; if it names the columns, pass --header");
    }
    return false;
  }

  private static boolean standsAboveNumbers(Line first, TableSample rest) {
    return IntStream.range(0, first.width())
        .anyMatch(
            column ->
                !ColumnNames.isValue(first.cell(column))
                    && rest.all(line -> ColumnNames.isValue(line.cell(column)))
                    && !rest.all(line -> line.cell(column).isEmpty()));
  }

  private static boolean readsAsHeader(List<String> ends, TableSample rest) {
    String stem = ColumnNames.numberedStem(ends.get(0), ends.get(1));
    if (!stem.isEmpty()) {
      return (stem.length() > 2 || ColumnNames.isNoun(stem))
          && rest.all(line -> !ColumnNames.simple(line.cell(0)).startsWith(stem));
    }
    return ends.stream().allMatch(ColumnNames::isNoun)
        && !rest.lines().isEmpty()
        && !rest.all(line -> ColumnNames.isNoun(line.cell(0)) && ColumnNames.isNoun(line.cell(1)));
  }
}
