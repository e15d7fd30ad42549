package org.cpgr.core.method.pairs;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Finds a row that shares many heads with a given one. A few of the row's heads each vote for the
 * rows near it in their columns. The rows with the most votes are then compared exactly. The cost
 * does not grow with the lengths of the columns.
 */
final class PartnerSearch {
  private static final int VOTERS = 8;

  /** How far a voter looks along its column, each way. */
  private static final int REACH = 12;

  private static final int FINALISTS = 3;

  /**
   * A row that is this many times longer is not compared. Its own search may still find the pair.
   */
  private static final int MOST_SKEW = 32;

  private final RowStore rows;
  private final SplittableRandom random;
  private final int[] nominees = new int[VOTERS * 2 * REACH + 1];

  /**
   * The rows with the most votes, best first. Each has its votes in the upper half and its number
   * in the lower, and 0 stands for none.
   */
  private final long[] finalists = new long[FINALISTS];

  /**
   * The votes of each row, at its number plus one. Index 0 takes the votes for empty slots, which
   * saves a test.
   */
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
        int common = rows.commonHeads(other);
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
