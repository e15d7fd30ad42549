package org.cpgr.io.read.table.columns;

import static org.cpgr.io.read.table.columns.EndChoice.ask;
import static org.cpgr.io.read.table.columns.EndChoice.take;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cpgr.io.read.table.columns.ColumnProfile.Content;
import org.cpgr.io.settings.ReadSettings;

/** Chooses the ends by what the columns hold, where the header does not name them. */
final class EndsByContent {
  /** From this many rows on, the two ends of a graph have many values in common. */
  private static final int MANY_ROWS = 50;

  /** Below this many rows, a list may have been typed by hand in the order of its sources. */
  private static final int FEW_ROWS = 6;

  /** With fewer rows, each source may be less than the id of its edge by chance. */
  private static final int LEAST_TREE_ROWS = 20;

  private EndsByContent() {}

  /** Chooses among two or more candidates. The usual ends are the first two. */
  static EndChoice choose(
      List<ColumnProfile> candidates,
      List<ColumnProfile> columns,
      boolean hasHeader,
      ReadSettings settings) {
    ColumnProfile first = candidates.get(0);
    ColumnProfile second = candidates.get(1);
    Ends usual = new Ends(first, second);
    if (candidates.size() == 2) {
      return take(usual, "the only two that can be ends");
    }
    ColumnProfile third = candidates.get(2);
    Ends shifted = new Ends(second, third);
    if ((first.isTimestamp() && !second.isTimestamp())
        || (first.isYear() && second.content == Content.NAMES && third.content == Content.NAMES)
        || (first.content == Content.FRACTIONS
            && second.isWhole()
            && second.overlapsWidely(third))) {
      return shifted.share()
          ? take(shifted, "as " + first + " holds times")
          : ask(Stream.of(usual, shifted));
    }
    if (second.isYear() && first.content == Content.NAMES && third.content == Content.NAMES) {
      return ask(Stream.of(usual, new Ends(first, third)));
    }
    boolean running = first.content == Content.RUNNING_ID && !settings.groups;
    if (running && second.holdsThings() && third.holdsThings()) {
      return !hasHeader || first.heading.isId() || shifted.share()
          ? afterId(
              choose(candidates.subList(1, candidates.size()), columns, hasHeader, settings), first)
          : ask(Stream.of(usual, shifted));
    }
    if (second.isWhole()
        && third.isWhole()
        && third.index == second.index + 1
        && !settings.groups) {
      boolean hasFourth =
          columns.size() > third.index + 1 && columns.get(third.index + 1).holdsMeasures();
      return amongNumbers(usual, shifted, hasFourth, settings);
    }
    return amongNames(candidates, hasHeader);
  }

  /** Of three or more candidates, those that have names in common are the likeliest ends. */
  private static EndChoice amongNames(List<ColumnProfile> candidates, boolean hasHeader) {
    ColumnProfile first = candidates.get(0);
    ColumnProfile second = candidates.get(1);
    ColumnProfile third = candidates.get(2);
    Ends usual = new Ends(first, second);
    Ends shifted = new Ends(second, third);
    List<Ends> sharing = new ArrayList<>();
    for (ColumnProfile one : candidates) {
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
            ? !second.isNumeric() && first.overlapsWidely(third)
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

  private static EndChoice afterId(EndChoice rest, ColumnProfile id) {
    return rest.clear() ? take(rest.readings().get(0), "as " + id + " is a running id") : rest;
  }

  private static boolean isNoun(ColumnProfile column) {
    return column.heading.isNoun() || column.heading.isId();
  }

  /**
   * Tells "from, to, weight" from "id, from, to" and "time, from, to".
   *
   * @param usual the first two of three columns of whole numbers
   * @param shifted the second and the third
   * @param hasWeight whether a fourth column of numbers follows
   */
  private static EndChoice amongNumbers(
      Ends usual, Ends shifted, boolean hasWeight, ReadSettings settings) {
    ColumnProfile first = usual.source();
    ColumnProfile second = usual.target();
    int rows = first.cells.size();
    long loops = usual.loops();
    // Small weights have values in common with small ids, but would make many loops.
    boolean alike = second.overlapsWidely(shifted.target()) && 4 * shifted.loops() < rows;
    if (first.content == Content.RUNNING_ID) {
      boolean idsAreVertices = loops == 0 && first.namesAlsoIn(second) >= rows - 1;
      boolean idsStandApart =
          !usual.share()
              || 3 * loops >= rows
              || (rows >= MANY_ROWS && !first.overlapsWidely(second));
      if (alike && idsStandApart && shifted.loops() == 0 && !settings.forMatching) {
        return take(shifted, "as " + first + " is a running id");
      }
      // In a path, or a few edges typed by hand, the sources count up as well.
      boolean isPath =
          idsAreVertices
              && (rows < FEW_ROWS
                  || usual.count((one, other) -> Math.abs(one - other) == 1) >= rows - 1);
      boolean thirdIsVaried = rows >= MANY_ROWS && 2 * shifted.target().distinct.size() >= rows;
      if (!hasWeight && isTree(usual) && shifted.target().isUnsorted()) {
        return take(usual, "as " + second + " holds the parents of a tree");
      }
      if (isPath ? hasWeight && alike : hasWeight || alike || thirdIsVaried) {
        return ask(Stream.of(usual, shifted));
      }
    }
    boolean isLater = first.values().min().orElse(0) > second.values().max().orElse(0);
    boolean standsApart =
        (!usual.share() && (first.isUnique() || isLater))
            || (first.risesLikeAClock() && !first.overlapsWidely(second));
    return rows > 2 && alike && standsApart
        ? ask(Stream.of(usual, shifted))
        : take(usual, "the first two that can be ends");
  }

  /**
   * Returns whether each row names an earlier one as its parent. The sources of numbered edges may
   * be less than their ids too, but then they are sorted.
   */
  private static boolean isTree(Ends ends) {
    return ends.source().cells.size() >= LEAST_TREE_ROWS
        && ends.count((child, parent) -> parent >= 0 && parent < child)
            == ends.source().cells.size()
        && ends.source().overlapsWidely(ends.target())
        && ends.target().isUnsorted();
  }
}
