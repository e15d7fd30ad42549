package org.cpgr.io.read.table.columns;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.cpgr.io.weights.Notation;
import org.cpgr.io.weights.Ranks;

/** Finds the ranks in a long table of choices, which has one row for each choice of each person. */
public final class RankColumn {

  private RankColumn() {}

  /** Returns the column that holds words such as "First choice", or ranks under such a name. */
  public static Optional<ColumnProfile> among(List<ColumnProfile> columns) {
    // In "student,choice,rank" the choice is a numbered project, so a clearer name comes first.
    return columns.stream()
        .filter(column -> !column.title.isEmpty())
        .filter(column -> inWords(column) || inNumbers(column, columns))
        .min(Comparator.comparing(column -> column.heading.simple().equals("choice")));
  }

  /** Returns whether the ranks are spelled out, so that the column can be nothing else. */
  public static boolean inWords(ColumnProfile column) {
    return Notation.of(column) == Notation.RANKS;
  }

  /** Small numbers under a title such as "rank" are ranks if at least half the people have a 1. */
  private static boolean inNumbers(ColumnProfile column, List<ColumnProfile> columns) {
    long firsts = Collections.frequency(column.cells, "1");
    return Ranks.isNameOfRanks(column.heading.words())
        && column.isWhole()
        && column.values().allMatch(rank -> rank >= 1 && rank <= Ranks.LARGEST)
        && columns.stream()
            .filter(other -> other.index != column.index && !other.heading.isRowId())
            .limit(1)
            .allMatch(people -> firsts > 0 && 2 * firsts >= people.distinct.size());
  }
}
