package org.cpgr.io.read.table.columns;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cpgr.io.read.table.columns.ColumnProfile.Content;
import org.cpgr.io.settings.ReadSettings;
import org.cpgr.io.table.ColumnNames;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Setting;
import org.jspecify.annotations.Nullable;

/**
 * The columns that may be the two ends of the edges. The header decides if it can, else what the
 * columns hold.
 *
 * @param readings the plausible pairs of ends
 * @param clear whether the first reading can be taken without asking
 * @param named whether the header or the caller names the ends
 * @param why the reason for a clear reading, else what is in doubt
 */
public record EndChoice(List<Ends> readings, boolean clear, boolean named, String why) {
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

  /**
   * Chooses among two or more columns.
   *
   * @param complete whether the sample is the whole table
   */
  public static EndChoice of(
      List<ColumnProfile> columns, List<String> header, boolean complete, ReadSettings settings) {
    List<ColumnProfile> candidates = Candidates.among(columns, header, complete, settings);
    List<NamedPair> pairs =
        NamedPair.in(header, settings.groups).stream()
            .filter(
                pair ->
                    (pair.isPlain() && ColumnNames.find(header, "target") == pair.target())
                        || (Candidates.holdsNames(columns.get(pair.source()))
                            && Candidates.holdsNames(columns.get(pair.target()))))
            .toList();
    if (!pairs.isEmpty()) {
      return byHeader(pairs, columns, candidates);
    }
    Optional<Ends> melted = besideRanks(columns);
    if (melted.isPresent()) {
      return take(melted.get(), "the two beside the ranks");
    }
    // In a table of vertices, one column may point at the ids of other rows.
    ColumnProfile id = columns.get(0);
    List<ColumnProfile> pointers =
        candidates.stream()
            .filter(column -> (column.heading.isId() || !column.isNumeric()) && column.shares(id))
            .toList();
    if (candidates.size() > 1
        && !id.title.isEmpty()
        && id.heading.isRowId()
        && pointers.size() == 1
        && !settings.groups) {
      return ask(
          Stream.of(new Ends(id, pointers.get(0)), new Ends(candidates.get(0), candidates.get(1))));
    }
    if (candidates.size() < 2) {
      return withoutChoice(columns, candidates, settings);
    }
    for (ColumnProfile column : settings.groups ? candidates : candidates.subList(0, 1)) {
      if (column.heading.stem().equals(List.of(settings.groups ? "group" : "target"))) {
        return takeNamed(
            new Ends(candidates.get(column.equals(candidates.get(0)) ? 1 : 0), column));
      }
    }
    if (settings.groups
        && candidates.get(1).heading.simple().matches("members?(?:ids?|names?)?")
        && candidates.size() == 2) {
      return takeNamed(new Ends(candidates.get(1), candidates.get(0)));
    }
    return EndsByContent.choose(candidates, columns, !header.isEmpty(), settings);
  }

  /**
   * Returns the person and the choice of a table that pandas or R has melted. Its ranks are spelled
   * out, and its other two columns may have names such as "id" and "value".
   */
  private static Optional<Ends> besideRanks(List<ColumnProfile> columns) {
    List<ColumnProfile> rest =
        columns.stream()
            .filter(column -> !RankColumn.inWords(column) && !Respondents.saysWhen(column))
            .filter(column -> !(column.heading.isRowId() && column.isUnique()))
            .toList();
    return rest.size() == 2 && RankColumn.among(columns).filter(RankColumn::inWords).isPresent()
        ? Optional.of(new Ends(rest.get(0), rest.get(1)))
        : Optional.empty();
  }

  /** Returns this choice with one end or both replaced by those that the caller names. */
  public EndChoice with(@Nullable ColumnProfile source, @Nullable ColumnProfile target)
      throws BadInput {
    int taken = source != null ? source.index : Objects.requireNonNull(target).index;
    Map<String, Ends> distinct = new LinkedHashMap<>();
    for (Ends ends : readings) {
      Ends asked =
          new Ends(
              Objects.requireNonNullElse(
                  source, ends.source().index == taken ? ends.target() : ends.source()),
              Objects.requireNonNullElse(
                  target, ends.target().index == taken ? ends.source() : ends.target()));
      if (asked.source().index == asked.target().index) {
        throw new BadInput(
            Setting.SOURCE + " and " + Setting.TARGET + " name the same column; name two");
      }
      distinct.put(asked.asSettings(), asked);
    }
    boolean one = distinct.size() == 1;
    return new EndChoice(List.copyOf(distinct.values()), one, true, one ? "as asked" : why);
  }

  /** Takes the clearest pair of the header, unless it has a rival or other names come before it. */
  private static EndChoice byHeader(
      List<NamedPair> pairs, List<ColumnProfile> columns, List<ColumnProfile> candidates) {
    NamedPair best = pairs.get(0);
    // A pair of ids and a pair of names for the same things give one graph, so they are no rivals.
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
    return candidates.size() > 1 && isDoubtful(named, best, candidates)
        ? ask(Stream.of(new Ends(candidates.get(0), candidates.get(1)), named))
        : takeNamed(named);
  }

  /**
   * Returns whether the true ends may stand before a named pair. In "user,item,start,end" the pair
   * is more likely a span of time. The weaker its words, the fewer such columns it takes.
   */
  private static boolean isDoubtful(Ends named, NamedPair pair, List<ColumnProfile> candidates) {
    ColumnProfile source = named.source();
    long before =
        candidates.stream()
            .filter(column -> column.index < Math.min(source.index, named.target().index))
            .filter(column -> !(column.heading.isId() && column.isUnique()))
            .count();
    boolean mayBeSpan =
        before > 1 && source.isNumeric() && !source.heading.stem().contains("source");
    return switch (pair.evidence()) {
      case SURE, LIKELY ->
          !named.share() && (source.index > named.target().index ? before > 0 : mayBeSpan);
      case NUMBERED -> before > 0 && !pair.topic().isEmpty();
      case LOOSE -> before > 0;
    };
  }

  /**
   * Completes fewer than two candidates with columns that were set aside. If that takes a time or
   * the id of a row, the caller must confirm it.
   */
  private static EndChoice withoutChoice(
      List<ColumnProfile> columns, List<ColumnProfile> candidates, ReadSettings settings) {
    Stream<ColumnProfile> rest =
        columns.stream().sorted(Comparator.comparing(column -> column.content == Content.NOTHING));
    List<ColumnProfile> two =
        Stream.concat(candidates.stream(), rest)
            .distinct()
            .limit(2)
            .sorted(Comparator.comparing(column -> column.index))
            .toList();
    Ends ends = new Ends(two.get(0), two.get(1));
    boolean hasLabels =
        columns.stream()
            .anyMatch(column -> column.heading.simple().equals("label") && column.isUnique());
    for (ColumnProfile column : two) {
      // A table of vertices has their ids beside their names.
      boolean namesRows =
          column.heading.isRowId()
              && !column.title.isEmpty()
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
