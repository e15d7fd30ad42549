package org.cpgr.io.read.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cpgr.io.model.Heading;
import org.cpgr.io.model.ReadRequest;
import org.cpgr.io.read.table.Column.Content;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.text.Printable;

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

  /** With fewer rows, ids and ends would show by having values in common. */
  private static final int MANY_ROWS = 50;

  private static final int FEW_ROWS = 6;

  record Ends(Column source, Column target) {
    boolean share() {
      return source.shares(target);
    }

    long loops() {
      return IntStream.range(0, source.cells.size())
          .filter(row -> source.cells.get(row).equals(target.cells.get(row)))
          .count();
    }

    /** Returns the rows whose two numbers are next to each other. */
    long steps() {
      return IntStream.range(0, source.cells.size())
          .filter(
              row ->
                  Math.abs(
                          Numbers.plain(source.cells.get(row))
                              - Numbers.plain(target.cells.get(row)))
                      == 1)
          .count();
    }

    String flags() {
      return "--source "
          + Printable.forShell(source.name())
          + " --target "
          + Printable.forShell(target.name());
    }
  }

  private static EndChoice take(Ends ends, String why) {
    return new EndChoice(List.of(ends), true, false, why);
  }

  private static EndChoice takeNamed(Ends ends) {
    return new EndChoice(List.of(ends), true, true, "as the header names them");
  }

  private static EndChoice ask(Stream<Ends> readings) {
    return new EndChoice(
        readings.distinct().toList(),
        false,
        false,
        "more than one pair of columns could be the ends");
  }

  /** There are at least two columns. */
  static EndChoice of(List<Column> columns, List<String> header, ReadRequest request) {
    List<Column> candidates =
        columns.stream().filter(column -> mayBeEnd(column, header)).limit(MOST_CANDIDATES).toList();
    List<NamedPair> pairs =
        NamedPair.in(header, request.groups()).stream()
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
        && !request.groups()) {
      return ask(
          Stream.of(new Ends(id, pointers.get(0)), new Ends(candidates.get(0), candidates.get(1))));
    }
    if (candidates.size() < 2) {
      return withoutChoice(columns, candidates, request);
    }
    for (Column column : request.groups() ? candidates : candidates.subList(0, 1)) {
      if (column.heading.stem().equals(List.of(request.groups() ? "group" : "target"))) {
        return takeNamed(
            new Ends(candidates.get(column.equals(candidates.get(0)) ? 1 : 0), column));
      }
    }
    return byContent(candidates, columns, !header.isEmpty(), request);
  }

  private static boolean holdsNames(Column column) {
    return !column.isTime()
        && !column.heading.isTrait()
        && !(column.index > 1 && column.heading.isQuality())
        && !(column.content == Content.FRACTIONS && column.index > 1)
        && !(column.isNumeric() && (column.heading.isWeight() || column.heading.isTime()));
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
        rivals.putIfAbsent(List.of(ends.source.heading.stem(), ends.target.heading.stem()), ends);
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
                    column.index < Math.min(named.source.index, named.target.index)
                        && !(column.heading.isId() && column.isUnique()))
            .count();
    boolean doubted =
        switch (best.evidence()) {
          case SURE, LIKELY ->
              !named.share()
                  && (named.source.index > named.target.index
                      ? before > 0
                      : before > 1
                          && named.source.isNumeric()
                          && !named.source.heading.stem().contains("source"));
          case NUMBERED -> before > 0 && !best.topic().isEmpty();
          case LOOSE -> before > 0;
        };
    return doubted && candidates.size() > 1
        ? ask(Stream.of(new Ends(candidates.get(0), candidates.get(1)), named))
        : takeNamed(named);
  }

  /** Fills up with columns that were set aside, but never with times or the ids of the rows. */
  private static EndChoice withoutChoice(
      List<Column> columns, List<Column> candidates, ReadRequest request) {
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
              && !request.groups()
              && (!ends.share() || (hasLabels && !ends.target.heading.isId()))
              && (column.content == Content.RUNNING_ID
                  || ends.target.heading.simple().matches("label|name"));
      if (column.isTime() || namesRows) {
        String what =
            namesRows ? " names the rows, as in a table of vertices" : " holds dates or times";
        return new EndChoice(
            List.of(ends), false, false, column + what + ", and is an end only if asked for");
      }
    }
    return take(ends, "the only two that can be ends");
  }

  private static EndChoice byContent(
      List<Column> candidates, List<Column> columns, boolean hasHeader, ReadRequest request) {
    Column first = candidates.get(0);
    Column second = candidates.get(1);
    Ends usual = new Ends(first, second);
    if (candidates.size() == 2) {
      return take(usual, "the only two that can be ends");
    }
    Column third = candidates.get(2);
    Ends shifted = new Ends(second, third);
    if ((first.isTimestamp() && !second.isTimestamp())
        || (first.isYear() && second.content == Content.NAMES && third.content == Content.NAMES)
        || (first.content == Content.FRACTIONS && second.isWhole() && second.isLike(third))) {
      return shifted.share()
          ? take(shifted, "as " + first + " holds times")
          : ask(Stream.of(usual, shifted));
    }
    if (second.isYear() && first.content == Content.NAMES && third.content == Content.NAMES) {
      return ask(Stream.of(usual, new Ends(first, third)));
    }
    boolean running = first.content == Content.RUNNING_ID && !request.groups();
    if (running && isOfThings(second) && isOfThings(third)) {
      return !hasHeader || first.heading.isId() || shifted.share()
          ? take(
              byContent(candidates.subList(1, candidates.size()), columns, hasHeader, request),
              first)
          : ask(Stream.of(usual, shifted));
    }
    if (second.isWhole()
        && third.isWhole()
        && third.index == second.index + 1
        && !request.groups()) {
      boolean hasFourth =
          columns.size() > third.index + 1 && columns.get(third.index + 1).holdsMeasures();
      return amongNumbers(usual, shifted, hasFourth, request);
    }
    return amongNames(candidates, hasHeader);
  }

  /** Of three or more candidates, those that have names in common are the likeliest ends. */
  private static EndChoice amongNames(List<Column> candidates, boolean hasHeader) {
    Column first = candidates.get(0);
    Column second = candidates.get(1);
    Column third = candidates.get(2);
    Ends usual = new Ends(first, second);
    Ends shifted = new Ends(second, third);
    List<Ends> sharing = new ArrayList<>();
    for (Column one : candidates) {
      candidates.stream()
          .filter(
              other ->
                  other.index > one.index && other.content == Content.NAMES && one.shares(other))
          .forEach(other -> sharing.add(new Ends(one, other)));
    }
    if (usual.share() && !(first.isUnique() && sharing.contains(shifted))) {
      return take(usual, "the first two, which share names");
    }
    boolean firstIsId =
        first.isUnique()
            && first.distinct.stream()
                .allMatch(cell -> Character.isDigit(cell.charAt(cell.length() - 1)));
    if (sharing.size() == 1
        && !hasHeader
        && candidates.size() == 3
        && (firstIsId || !sharing.contains(shifted))) {
      return take(sharing.get(0), "the two that share names");
    }
    boolean thirdMayBeEnd =
        third.isNumeric()
            ? !second.isNumeric() && first.isLike(third)
            : hasHeader
                ? third.distinct.size() >= second.distinct.size()
                    && (isNoun(third) || !isNoun(first) || !isNoun(second))
                : third.distinct.size() > 2 * second.distinct.size();
    return sharing.isEmpty() && !thirdMayBeEnd
        ? take(usual, "the first two that can be ends")
        : ask(
            Stream.concat(
                Stream.of(usual),
                sharing.isEmpty() ? Stream.of(new Ends(first, third), shifted) : sharing.stream()));
  }

  private static EndChoice take(EndChoice rest, Column id) {
    return rest.clear ? take(rest.readings.get(0), "as " + id + " is a running id") : rest;
  }

  private static boolean isNoun(Column column) {
    return column.heading.isNoun() || column.heading.isId();
  }

  private static boolean isOfThings(Column column) {
    return column.content == Content.NAMES || isNoun(column);
  }

  /**
   * Tells "from, to, weight" from "id, from, to" and "time, from, to"; {@code hasWeight} if a
   * number follows all three.
   */
  private static EndChoice amongNumbers(
      Ends usual, Ends shifted, boolean hasWeight, ReadRequest request) {
    Column first = usual.source;
    Column second = usual.target;
    int rows = first.cells.size();
    long loops = usual.loops();
    // Small weights have values in common with small ids, but would make many loops.
    boolean alike = second.isLike(shifted.target) && 4 * shifted.loops() < rows;
    if (first.content == Content.RUNNING_ID) {
      boolean idsAreVertices = loops == 0 && first.namesAlsoIn(second) >= rows - 1;
      boolean idsStandApart =
          !usual.share() || 3 * loops >= rows || (rows >= MANY_ROWS && !first.isLike(second));
      if (alike && idsStandApart && shifted.loops() == 0 && !request.forMatching()) {
        return take(shifted, "as " + first + " is a running id");
      }
      // In a path, or a few edges typed by hand, the sources count up as well.
      boolean isPath = idsAreVertices && (rows < FEW_ROWS || usual.steps() >= rows - 1);
      boolean thirdIsVaried = rows >= MANY_ROWS && 2 * shifted.target.distinct.size() >= rows;
      if (isPath ? hasWeight && alike : hasWeight || alike || thirdIsVaried) {
        return ask(Stream.of(usual, shifted));
      }
    }
    boolean isLater = first.values().min().orElse(0) > second.values().max().orElse(0);
    boolean standsApart =
        (!usual.share() && (first.isUnique() || isLater))
            || (first.ticks() && !first.isLike(second));
    return rows > 2 && alike && standsApart
        ? ask(Stream.of(usual, shifted))
        : take(usual, "the first two that can be ends");
  }
}
