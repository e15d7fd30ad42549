package org.cpgr.core.method.pairs;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Finds a row that shares many heads with a given one, at a cost that long columns do not raise: a
 * few of its heads vote for the rows that are near it in their columns, and the favourites are
 * compared exactly.
 */
final class PartnerSearch {
  private static final int VOTERS = 8;

  /** How far a voter looks along its column, each way. */
  private static final int REACH = 12;

  private static final int FINALISTS = 3;

  /** A row this many times longer is not compared; it has its own search. */
  private static final int MOST_SKEW = 32;

  private final RowStore rows;
  private final SplittableRandom random;
  private final int[] nominees = new int[VOTERS * 2 * REACH + 1];

  /** Votes above a row, most votes first; 0 where there is none. */
  private final long[] finalists = new long[FINALISTS];

  /** By row, shifted by one so that an empty slot needs no test. */
  private short[] votes = new short[0];

  private int partner;

  PartnerSearch(RowStore rows, long seed) {
    this.rows = rows;
    this.random = new SplittableRandom(seed);
  }

  /** Returns the row that the last search found. */
  int partner() {
    return partner;
  }

  /** Returns how many heads the marked row shares with the best partner found, or 0. */
  int search(int row) {
    pickFinalists(row, collectVotes(row));
    int best = 0;
    for (long finalist : finalists) {
      int other = (int) finalist;
      if (finalist != 0 && rows.size[other] > best && best < rows.size[row]) {
        int common = rows.overlap(other);
        if (common > best) {
          best = common;
          partner = other;
        }
      }
    }
    return best;
  }

  private int collectVotes(int row) {
    if (votes.length <= rows.rowCount()) {
      votes = new short[rows.size.length + 1];
    }
    int[] owner = rows.owner;
    int size = rows.size[row];
    int voters = Math.min(size, VOTERS);
    int stride = size / voters;
    int arc = rows.start[row] + random.nextInt(size - (voters - 1) * stride);
    int count = 0;
    for (int voter = 0; voter < voters; voter++, arc += stride) {
      int head = rows.heads[arc];
      int columnEnd = rows.columnStart[head + 1];
      int from =
          Math.max(
              rows.columnStart[head], Math.min(rows.slots[arc] + REACH, columnEnd) - 2 * REACH);
      for (int slot = from, to = Math.min(from + 2 * REACH, columnEnd); slot < to; slot++) {
        int nominee = owner[slot] - RowStore.NOBODY;
        nominees[count] = nominee;
        count += (votes[nominee] - 1) >>> 31;
        votes[nominee]++;
      }
    }
    return count;
  }

  /** Keeps the nominees with the most votes, and clears the votes. */
  private void pickFinalists(int row, int nomineeCount) {
    Arrays.fill(finalists, 0);
    votes[row + 1] = 0;
    votes[0] = 0;
    long longest = (long) MOST_SKEW * rows.size[row];
    for (int i = 0; i < nomineeCount; i++) {
      int other = nominees[i] - 1;
      long score = (long) votes[other + 1] << Integer.SIZE;
      votes[other + 1] = 0;
      if (score > finalists[FINALISTS - 1] && rows.size[other] <= longest) {
        int place = FINALISTS - 1;
        for (; place > 0 && finalists[place - 1] < score; place--) {
          finalists[place] = finalists[place - 1];
        }
        finalists[place] = score | other;
      }
    }
  }
}
