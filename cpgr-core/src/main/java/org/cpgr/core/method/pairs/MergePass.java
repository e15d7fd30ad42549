package org.cpgr.core.method.pairs;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.cpgr.core.method.MethodSettings;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;

/**
 * One greedy pass over the rows. Each waits in the tier of the most heads that it may still share;
 * the tiers are worked off from the top, so large merges come first without a heap.
 */
final class MergePass {
  private static final int STEP_BITS = 2;

  /** A merge reads both rows, so it must share at least one head in so many. */
  private static final int MOST_READS_PER_HEAD = 256;

  private static final int ROWS_BETWEEN_CHECKS = 1 << 10;
  private static final int NO_PARTNER = -1;

  private final RowStore rows;
  private final PartnerSearch search;
  private final int leastCommon;

  /** Each entry is a row and then the partner that it last found. */
  private final IntArrayList[] tiers = new IntArrayList[tierOf(Integer.MAX_VALUE) + 1];

  private MergePass(RowStore rows, int leastCommon, long seed) {
    this.rows = rows;
    this.search = new PartnerSearch(rows, seed);
    this.leastCommon = leastCommon;
    Arrays.setAll(tiers, tier -> new IntArrayList());
  }

  /** Returns the lists after merging rows that share at least {@code leastCommon} heads. */
  static Adjacency run(Adjacency lists, int[] order, int leastCommon, MethodSettings settings) {
    MergePass pass = new MergePass(new RowStore(lists, order), leastCommon, settings.seed());
    int topTier = 1;
    for (int row : order) {
      topTier = Math.max(topTier, tierOf(lists.degree(row)));
      pass.defer(row, lists.degree(row), NO_PARTNER);
    }
    for (int tier = topTier; tier >= 0; tier--) {
      pass.workOff(tier);
      settings.workers().report("merging", topTier - tier, topTier);
    }
    return pass.rows.toLists();
  }

  /** Returns a logarithm with several steps for each doubling. */
  private static int tierOf(int common) {
    int shift = Math.max(0, Integer.SIZE - 1 - STEP_BITS - Integer.numberOfLeadingZeros(common));
    return (shift << STEP_BITS) + (common >>> shift);
  }

  private void defer(int row, int mostCommon, int partner) {
    if (mostCommon >= leastCommon && mostCommon >= rows.size[row] / MOST_READS_PER_HEAD) {
      enqueue(row, partner, tierOf(mostCommon));
    }
  }

  private void enqueue(int row, int partner, int tier) {
    tiers[tier].add(row);
    tiers[tier].add(partner);
  }

  private void workOff(int tier) {
    IntArrayList waiting = tiers[tier];
    for (int i = 0; i < waiting.size(); i += 2) {
      if (i % ROWS_BETWEEN_CHECKS == 0) {
        Parallel.checkInterrupt();
      }
      visit(waiting.getInt(i), waiting.getInt(i + 1), tier);
    }
    waiting.clear();
    waiting.trim();
  }

  private boolean suffices(int common, int tier) {
    return common >= leastCommon && tierOf(common) >= tier;
  }

  private void visit(int row, int lastPartner, int tier) {
    if (!suffices(rows.size[row], tier)) {
      defer(row, rows.size[row], NO_PARTNER);
      return;
    }
    rows.mark(row);
    int partner = lastPartner;
    int common = partner == NO_PARTNER ? 0 : rows.overlap(partner);
    if (!suffices(common, tier)) {
      int found = search.search(row);
      if (found > common) {
        common = found;
        partner = search.partner();
      }
    }
    if (suffices(common, tier)) {
      int hub = rows.merge(row, partner);
      enqueue(hub, NO_PARTNER, tier);
      enqueue(row, NO_PARTNER, tier);
    } else {
      defer(row, common, partner);
    }
  }
}
