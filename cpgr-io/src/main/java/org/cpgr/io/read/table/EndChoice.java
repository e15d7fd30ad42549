package org.cpgr.io.read.table;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cpgr.io.read.table.Column.Content;
import org.cpgr.io.settings.ReadSettings;
import org.cpgr.io.weights.Heading;

/**
 * The columns that may be the two ends of the edges. The header decides if it can, else what the
 * columns hold.
 *
 * @param readings one, if it is clear
 * @param named whether the header or the flags name the ends
 * @param why the reason for a clear reading, else what is in doubt
 */
record EndChoice(List<Ends> readings, boolean clear, boolean named, String why) {
  private static final int MOST_CANDIDATES = 12;

  static EndChoice take(Ends ends, String why) {
    return new EndChoice(List.of(ends), true, false, why);
  }

  private static EndChoice takeNamed(Ends ends) {
    return new EndChoice(List.of(ends), true, true, "as the header names them");
  }

  static EndChoice ask(Stream<Ends> readings) {
    return new EndChoice(
        readings.distinct().toList(),
        false,
        false,
        "more than one pair of columns could be the ends");
  }

  /** There are at least two columns. */
  static EndChoice of(List<Column> columns, List<String> header, ReadSettings settings) {
    List<Column> candidates =
        columns.stream().filter(column -> mayBeEnd(column, header)).limit(MOST_CANDIDATES).toList();
    List<NamedPair> pairs =
        NamedPair.in(header, settings.groups).stream()
            .filter(
                pair ->
                    (pair.isPlain() && Heading.find(header, "target") == pair.target())
                        || (holdsNames(columns.get(pair.source()))
                            && holdsNames(columns.get(pair.target()))))
            .toList();
    if (!pairs.isEmpty()) {
      return byHeader(pairs, columns, candidates);
    }
    // In a table of vertices, one column may point at the ids of other rows.
    Column id = columns.get(0);
    List<Column> pointers =
        candidates.stream()
            .filter(column -> (column.heading.isId() || !column.isNumeric()) && column.shares(id))
            .toList();
    if (candidates.size() > 1
        && !id.heading.text().isEmpty()
        && id.heading.isRowId()
        && pointers.size() == 1
        && !settings.groups) {
      return ask(
          Stream.of(new Ends(id, pointers.get(0)), new Ends(candidates.get(0), candidates.get(1))));
    }
    if (candidates.size() < 2) {
      return withoutChoice(columns, candidates, settings);
    }
    for (Column column : settings.groups ? candidates : candidates.subList(0, 1)) {
      if (column.heading.stem().equals(List.of(settings.groups ? "group" : "target"))) {
        return takeNamed(
            new Ends(candidates.get(column.equals(candidates.get(0)) ? 1 : 0), column));
      }
    }
    return EndsByContent.choose(candidates, columns, !header.isEmpty(), settings);
  }

  private static boolean holdsNames(Column column) {
    return !column.isTime()
        && !column.heading.isTrait()
        && !(column.index > 1 && column.heading.isQuality())
        && !(column.content == Content.FRACTIONS && column.index > 1)
        && !(column.heading.isWeight() && column.holdsMeasures())
        && !(column.heading.isTime() && column.isNumeric());
  }

  private static boolean mayBeEnd(Column column, List<String> header) {
    if (column.content == Content.NOTHING) {
      // Rather an error for the missing end than the next column in its place.
      return column.index < 2 && !column.heading.isRowId() && holdsNames(column);
    }
    boolean isAside = !header.isEmpty() && (column.heading.isRowId() || column.heading.isTime());
    boolean hasGaps = column.index > 2 && column.cells.contains("");
    return holdsNames(column) && !isAside && !hasGaps && column.content != Content.MARKS;
  }

  private static EndChoice byHeader(
      List<NamedPair> pairs, List<Column> columns, List<Column> candidates) {
    NamedPair best = pairs.get(0);
    // Ids and names of the same things give the same graph.
    Map<List<List<String>>, Ends> rivals = new LinkedHashMap<>();
    for (NamedPair pair : pairs) {
      Ends ends = new Ends(columns.get(pair.source()), columns.get(pair.target()));
      if (NamedPair.CLEAREST_FIRST.compare(pair, best) == 0) {
        rivals.putIfAbsent(
            List.of(ends.source().heading.stem(), ends.target().heading.stem()), ends);
      }
    }
    List<Ends> left =
        rivals.values().stream().filter(ends -> rivals.size() == 1 || ends.share()).toList();
    if (left.size() != 1 || (!best.topic().isEmpty() && rivals.size() > 1)) {
      return ask(rivals.values().stream());
    }
    Ends named = left.get(0);
    long before =
        candidates.stream()
            .filter(
                column ->
                    column.index < Math.min(named.source().index, named.target().index)
                        && !(column.heading.isId() && column.isUnique()))
            .count();
    boolean doubted =
        switch (best.evidence()) {
          case SURE, LIKELY ->
              !named.share()
                  && (named.source().index > named.target().index
                      ? before > 0
                      : before > 1
                          && named.source().isNumeric()
                          && !named.source().heading.stem().contains("source"));
          case NUMBERED -> before > 0 && !best.topic().isEmpty();
          case LOOSE -> before > 0;
        };
    return doubted && candidates.size() > 1
        ? ask(Stream.of(new Ends(candidates.get(0), candidates.get(1)), named))
        : takeNamed(named);
  }

  /** Fills up with columns that were set aside, but never with times or the ids of the rows. */
  private static EndChoice withoutChoice(
      List<Column> columns, List<Column> candidates, ReadSettings settings) {
    Stream<Column> rest =
        columns.stream().sorted(Comparator.comparing(column -> column.content == Content.NOTHING));
    List<Column> two =
        Stream.concat(candidates.stream(), rest)
            .distinct()
            .limit(2)
            .sorted(Comparator.comparing(column -> column.index))
            .toList();
    Ends ends = new Ends(two.get(0), two.get(1));
    boolean hasLabels =
        columns.stream()
            .anyMatch(column -> column.heading.simple().equals("label") && column.isUnique());
    for (Column column : two) {
      // A table of vertices has their ids beside their names.
      boolean namesRows =
          column.heading.isRowId()
              && !column.heading.text().isEmpty()
              && !settings.groups
              && (!ends.share() || (hasLabels && !ends.target().heading.isId()))
              && (column.content == Content.RUNNING_ID
                  || ends.target().heading.simple().matches("label|name"));
      if (column.isTime() || namesRows) {
        String what =
            namesRows ? " names the rows, as in a table of vertices" : " holds dates or times";
        return new EndChoice(
            List.of(ends), false, false, column + what + ", and is an end only if asked for");
      }
    }
    return take(ends, "the only two that can be ends");
  }
}
