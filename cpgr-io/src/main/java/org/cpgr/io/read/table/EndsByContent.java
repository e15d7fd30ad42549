package org.cpgr.io.read.table;

import static org.cpgr.io.read.table.EndChoice.ask;
import static org.cpgr.io.read.table.EndChoice.take;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cpgr.io.read.table.Column.Content;
import org.cpgr.io.settings.ReadSettings;

/** Chooses the ends by what the columns hold, where the header does not name them. */
final class EndsByContent {
  /** With fewer rows, ids and ends would show by having values in common. */
  private static final int MANY_ROWS = 50;

  private static final int FEW_ROWS = 6;

  /** With fewer rows, sources may lie below the ids of their edges by chance. */
  private static final int LEAST_TREE_ROWS = 20;

  private EndsByContent() {}

  /** There are at least two candidates. */
  static EndChoice choose(
      List<Column> candidates, List<Column> columns, boolean hasHeader, ReadSettings settings) {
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
    boolean running = first.content == Content.RUNNING_ID && !settings.groups;
    if (running && isOfThings(second) && isOfThings(third)) {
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

  private static EndChoice afterId(EndChoice rest, Column id) {
    return rest.clear() ? take(rest.readings().get(0), "as " + id + " is a running id") : rest;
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
      Ends usual, Ends shifted, boolean hasWeight, ReadSettings settings) {
    Column first = usual.source();
    Column second = usual.target();
    int rows = first.cells.size();
    long loops = usual.loops();
    // Small weights have values in common with small ids, but would make many loops.
    boolean alike = second.isLike(shifted.target()) && 4 * shifted.loops() < rows;
    if (first.content == Content.RUNNING_ID) {
      boolean idsAreVertices = loops == 0 && first.namesAlsoIn(second) >= rows - 1;
      boolean idsStandApart =
          !usual.share() || 3 * loops >= rows || (rows >= MANY_ROWS && !first.isLike(second));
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
            || (first.ticks() && !first.isLike(second));
    return rows > 2 && alike && standsApart
        ? ask(Stream.of(usual, shifted))
        : take(usual, "the first two that can be ends");
  }

  /**
   * Each row points at an earlier one. Beside the id of an edge, a source does so only if sorted.
   */
  private static boolean isTree(Ends ends) {
    return ends.source().cells.size() >= LEAST_TREE_ROWS
        && ends.count((child, parent) -> parent >= 0 && parent < child)
            == ends.source().cells.size()
        && ends.source().isLike(ends.target())
        && ends.target().isUnsorted();
  }
}
