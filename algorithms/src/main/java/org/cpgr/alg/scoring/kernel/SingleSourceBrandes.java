package org.cpgr.alg.scoring.kernel;

import java.util.Arrays;
import org.cpgr.core.UnsuitableWeightsException;
import org.cpgr.core.storage.Adjacency;

/**
 * Brandes' two sweeps for one source whose distances are nearly known. One instance serves one
 * thread.
 *
 * <p>Two paths tie if their weights are equal as added up from the source, as in JGraphT. The
 * sweeps add in another order, so they only pick the {@link TightArcs}. The true sums are then
 * taken along those.
 *
 * <p>A node has one or two links at random, so a loop over them would end in a mispredicted branch
 * each time. All loops are therefore flat, over the links, and count in place of branching.
 */
final class SingleSourceBrandes {
  /** A path count beyond 2 to this is scaled down by as much. */
  private static final int SCALE_STEP = 512;

  private static final double LARGEST_COUNT = 0x1p512;

  /** So many links of a node join the order whether it has them or not. */
  private static final int USUAL_LINKS = 4;

  private final ReachableSubgraph part;
  private final TightArcs found;

  /** The links, by tail and in topological order; each is its head above the number of its arc. */
  private final long[] links;

  private final long[] order;
  private final int[] tailsInOrder;

  // By place: where its links begin, how many they are, and how many into it are still to come.
  private final int[] firstLink;
  private final int[] linkCount;
  private final int[] waiting;

  private final double[] sums;

  /** By place: its number of shortest paths is {@code counts} times 2 to the {@code scales}. */
  private final double[] counts;

  private final int[] scales;
  private boolean isScaled;

  /** By place: its dependency for each path that reaches it. */
  private final double[] shares;

  SingleSourceBrandes(ReachableSubgraph part, TightArcs found) {
    this.part = part;
    this.found = found;
    int nodes = part.nodeAt.length;
    links = new long[part.heads.length + USUAL_LINKS];
    order = new long[links.length];
    tailsInOrder = new int[links.length];
    firstLink = new int[nodes];
    linkCount = new int[nodes];
    waiting = new int[nodes];
    sums = new double[nodes];
    counts = new double[nodes];
    scales = new int[nodes];
    shares = new double[nodes];
  }

  static long bytes(Adjacency arcs) {
    return 40L * arcs.nodeCount() + 20L * arcs.arcCount();
  }

  /**
   * Adds the dependencies of a source, by place.
   *
   * @param isTarget by place, 1 for a vertex and 0 for a hub
   */
  void addDependencies(int source, int lane, double[] isTarget, double[] scores) {
    Arrays.fill(linkCount, 0, part.size, 0);
    Arrays.fill(sums, 0, part.size, Double.POSITIVE_INFINITY);
    Arrays.fill(shares, 0, part.size, 0);
    int count = listLinks(lane);
    indexLinks(count);

    if (waiting[source] > 0 || countPaths(source) < count) {
      throw new UnsuitableWeightsException(
          "some weights are so small beside the distances that adding them changes nothing, so the"
              + " shortest paths cannot be counted");
    }
    passBack(count, isTarget);
    shares[source] = 0;
    for (int place = 0; place < part.size; place++) {
      scores[place] += shares[place] * counts[place];
    }
    if (isScaled) {
      Arrays.fill(scales, 0, part.size, 0);
      isScaled = false;
    }
  }

  private int listLinks(int lane) {
    int count = 0;
    for (int first = 0; first < part.arcCount; first += TightArcs.ARCS_PER_WORD) {
      for (long bits = found.word(first, lane); bits != 0; bits &= bits - 1) {
        int arc = first + Long.numberOfTrailingZeros(bits);
        links[count++] = (long) part.heads[arc] << Integer.SIZE | arc;
      }
    }
    return count;
  }

  private void indexLinks(int count) {
    for (int link = count - 1; link >= 0; link--) {
      int tail = part.tails[(int) links[link]];
      firstLink[tail] = link;
      linkCount[tail]++;
      waiting[headOf(links[link])]++;
    }
  }

  private static int headOf(long link) {
    return (int) (link >>> Integer.SIZE);
  }

  /** Follows the links in topological order, and returns how many it came to. */
  private int countPaths(int source) {
    sums[source] = 0;
    counts[source] = 1;
    int length = enqueue(source, linkCount[source], 0);
    for (int i = 0; i < length; i++) {
      int arc = (int) order[i];
      int head = headOf(order[i]);
      int tail = part.tails[arc];
      tailsInOrder[i] = tail;
      double sum = sums[tail] + part.weights[arc];
      if (sum < sums[head]) {
        sums[head] = sum;
        counts[head] = counts[tail];
        if (isScaled) {
          scales[head] = scales[tail];
        }
      } else if (sum == sums[head]) {
        addCount(tail, head);
      }
      int isComplete = (--waiting[head] - 1) >> 31;
      length = enqueue(head, linkCount[head] & isComplete, length);
    }
    return length;
  }

  /** Appends so many links of a node to the order, and returns its new length. */
  private int enqueue(int node, int count, int length) {
    int first = firstLink[node];
    order[length + 3] = links[first + 3];
    order[length] = links[first];
    order[length + 1] = links[first + 1];
    order[length + 2] = links[first + 2];
    for (int i = USUAL_LINKS; i < count; i++) {
      order[length + i] = links[first + i];
    }
    return length + count;
  }

  private void addCount(int tail, int head) {
    if (isScaled) {
      int scale = Math.max(scales[tail], scales[head]);
      counts[head] =
          Math.scalb(counts[head], scales[head] - scale)
              + Math.scalb(counts[tail], scales[tail] - scale);
      scales[head] = scale;
    } else {
      counts[head] += counts[tail];
    }
    if (counts[head] > LARGEST_COUNT) {
      counts[head] /= LARGEST_COUNT;
      scales[head] += SCALE_STEP;
      isScaled = true;
    }
  }

  private void passBack(int count, double[] isTarget) {
    for (int i = count - 1; i >= 0; i--) {
      int tail = tailsInOrder[i];
      int head = headOf(order[i]);
      if (sums[tail] + part.weights[(int) order[i]] == sums[head]) {
        double carried = shares[head] + isTarget[head] / counts[head];
        shares[tail] += isScaled ? Math.scalb(carried, scales[tail] - scales[head]) : carried;
      }
    }
  }
}
