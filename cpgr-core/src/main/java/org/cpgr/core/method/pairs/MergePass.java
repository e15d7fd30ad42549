package org.cpgr.core.method.pairs;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.cpgr.core.method.MethodSettings;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;

/**
 * One greedy pass of merges over the rows, with a bucket queue in place of a heap. Each row waits
 * in the bucket for the most heads that it may still share with another. The buckets are drained
 * from the top, so large merges come first.
 */
final class MergePass {
  private static final int STEP_BITS = 2;

  /**
   * A merge reads both rows, so it is made only if it shares one head for this many that it reads.
   */
  private static final int MOST_READS_PER_HEAD = 256;

  private static final int ROWS_BETWEEN_CHECKS = 1 << 10;
  private static final int NO_PARTNER = -1;

  private final RowStore rows;
  private final PartnerSearch search;
  private final int leastCommon;

  /** Each entry is a row and then the partner that it last found. */
  private final IntArrayList[] buckets = new IntArrayList[bucketOf(Integer.MAX_VALUE) + 1];

  private MergePass(RowStore rows, int leastCommon, long seed) {
    this.rows = rows;
    this.search = new PartnerSearch(rows, seed);
    this.leastCommon = leastCommon;
    Arrays.setAll(buckets, bucket -> new IntArrayList());
  }

  /** Returns the lists after merging rows that share at least {@code leastCommon} heads. */
  static Adjacency run(Adjacency lists, int[] order, int leastCommon, MethodSettings settings) {
    MergePass pass = new MergePass(new RowStore(lists, order), leastCommon, settings.seed());
    int topBucket = 1;
    for (int row : order) {
      topBucket = Math.max(topBucket, bucketOf(lists.degree(row)));
      pass.defer(row, lists.degree(row), NO_PARTNER);
    }
    for (int bucket = topBucket; bucket >= 0; bucket--) {
      pass.drain(bucket);
      settings.workers().report("merging", topBucket - bucket, topBucket);
    }
    return pass.rows.toLists();
  }

  /** Returns the bucket for a number of common heads. There are four buckets for each doubling. */
  private static int bucketOf(int common) {
    int shift = Math.max(0, Integer.SIZE - 1 - STEP_BITS - Integer.numberOfLeadingZeros(common));
    return (shift << STEP_BITS) + (common >>> shift);
  }

  private void defer(int row, int mostCommon, int partner) {
    if (mostCommon >= leastCommon && mostCommon >= rows.size[row] / MOST_READS_PER_HEAD) {
      enqueue(row, partner, bucketOf(mostCommon));
    }
  }

  private void enqueue(int row, int partner, int bucket) {
    buckets[bucket].add(row);
    buckets[bucket].add(partner);
  }

  private void drain(int bucket) {
    IntArrayList waiting = buckets[bucket];
    for (int i = 0; i < waiting.size(); i += 2) {
      if (i % ROWS_BETWEEN_CHECKS == 0) {
        Parallel.checkInterrupt();
      }
      visit(waiting.getInt(i), waiting.getInt(i + 1), bucket);
    }
    waiting.clear();
    waiting.trim();
  }

  private boolean suffices(int common, int bucket) {
    return common >= leastCommon && bucketOf(common) >= bucket;
  }

  private void visit(int row, int lastPartner, int bucket) {
    if (!suffices(rows.size[row], bucket)) {
      defer(row, rows.size[row], NO_PARTNER);
      return;
    }
    rows.mark(row);
    int partner = lastPartner;
    int common = partner == NO_PARTNER ? 0 : rows.commonHeads(partner);
    if (!suffices(common, bucket)) {
      int found = search.search(row);
      if (found > common) {
        common = found;
        partner = search.partner();
      }
    }
    if (suffices(common, bucket)) {
      int hub = rows.merge(row, partner);
      enqueue(hub, NO_PARTNER, bucket);
      enqueue(row, NO_PARTNER, bucket);
    } else {
      defer(row, common, partner);
    }
  }
}
