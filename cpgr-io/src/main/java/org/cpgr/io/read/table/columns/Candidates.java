package org.cpgr.io.read.table.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cpgr.io.read.table.columns.ColumnProfile.Content;
import org.cpgr.io.settings.ReadSettings;
import org.cpgr.io.table.ColumnNames;

/** Sets aside the columns that cannot be ends: times, ids of rows, weights, marks and the like. */
final class Candidates {
  private static final int MOST = 12;

  /** The words that may stand before "name" in the heading of a person's name. */
  private static final Set<String> PARTS_OF_A_NAME =
      Set.of("full", "first", "last", "given", "family", "sur", "display");

  private Candidates() {}

  /**
   * Returns the columns that may be ends, from left to right.
   *
   * @param complete whether the sample is the whole table
   */
  static List<ColumnProfile> among(
      List<ColumnProfile> columns, List<String> header, boolean complete, ReadSettings settings) {
    List<ColumnProfile> candidates =
        new ArrayList<>(
            columns.stream().filter(column -> mayBeEnd(column, header)).limit(MOST).toList());
    int weight = settings.weightName().map(name -> ColumnNames.find(header, name)).orElse(-1);
    int rank = RankColumn.among(columns).map(column -> column.index).orElse(-1);
    // The weights and the ranks are set aside only if they are among the first two.
    for (int i = Math.min(1, candidates.size() - 1); i >= 0 && candidates.size() > 2; i--) {
      if (candidates.get(i).index == weight || candidates.get(i).index == rank) {
        candidates.remove(i);
      }
    }
    for (int i = 1; i < candidates.size() && !header.isEmpty(); ) {
      ColumnProfile column = candidates.get(i);
      ColumnProfile before = candidates.get(i - 1);
      boolean hasSuccessor = i > 1 || (candidates.size() > 2 && candidates.get(2).holdsThings());
      boolean membersMeet =
          settings.groups
              && candidates.stream()
                  .skip(1)
                  .anyMatch(group -> !group.determines(candidates.get(0)));
      if (hasSuccessor
          && (isNameOf(before, column, settings)
              || (membersMeet && isOwnGroup(before, column, complete, settings)))) {
        candidates.remove(i);
      } else {
        i++;
      }
    }
    return candidates;
  }

  /** Returns whether the cells could be names of vertices, whatever the place of the column. */
  static boolean holdsNames(ColumnProfile column) {
    return !column.isTime()
        && !column.heading.isTrait()
        && !(column.index > 1 && column.heading.isQuality())
        && !(column.content == Content.FRACTIONS && column.index > 1)
        && !(column.heading.isWeight() && column.holdsMeasures())
        && !(column.heading.isTime() && column.isNumeric());
  }

  private static boolean mayBeEnd(ColumnProfile column, List<String> header) {
    if (column.content == Content.NOTHING) {
      // An error for the missing end is better than taking the next column in its place.
      return column.index < 2 && !column.heading.isRowId() && holdsNames(column);
    }
    boolean isAboutRow = !header.isEmpty() && (column.heading.isRowId() || column.heading.isTime());
    boolean hasGaps = column.index > 2 && column.cells.contains("");
    return holdsNames(column) && !isAboutRow && !hasGaps && column.content != Content.MARKS;
  }

  /** Returns whether a column only spells out the id before it, as in "person_id,name". */
  private static boolean isNameOf(ColumnProfile id, ColumnProfile name, ReadSettings settings) {
    List<String> words = name.heading.words();
    return id.heading.isId()
        && (id.content != Content.RUNNING_ID || settings.groups)
        && words.contains("name")
        && words.stream()
            .allMatch(
                word ->
                    word.equals("name")
                        || PARTS_OF_A_NAME.contains(word)
                        || id.heading.words().contains(word))
        && id.determines(name)
        && (!id.isUnique() || name.isUnique() || settings.groups);
  }

  /**
   * Returns whether taking a column as the groups would put each member in a group of its own. Two
   * tables may well be joined in that way, and a sample without repeats shows nothing.
   */
  private static boolean isOwnGroup(
      ColumnProfile member, ColumnProfile group, boolean complete, ReadSettings settings) {
    return settings.groups
        && settings.rightGroups.isEmpty()
        && (complete || !member.isUnique())
        && !group.heading.isPlural()
        && member.determines(group)
        && group.determines(member);
  }
}
