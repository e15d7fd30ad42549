package org.cpgr.alg.scoring.kernel;

import java.util.Arrays;
import org.cpgr.core.UnsuitableWeightsException;
import org.cpgr.core.internal.Adjacency;

/**
 * Brandes' two sweeps for one source whose distances are nearly known. One instance serves one
 * thread.
 *
 * <p>Two paths tie if their weights are equal as added up from the source, as in JGraphT. The given
 * distances were added in another order, so they only pick the <em>links</em>: the arcs that are
 * tight but for rounding. Those form no cycle, and the true sums are then taken along them.
 *
 * <p>A node has one or two links at random, so a loop over them would end in a mispredicted branch
 * each time. All loops are therefore flat, over arcs or links, and count in place of branching.
 */
final class TightPaths {
  /** A path count beyond 2 to this is scaled down by as much. */
  private static final int SCALE_STEP = 512;

  private static final double LARGEST_COUNT = 0x1p512;

  /** So many links of a node join the order whether it has them or not. */
  private static final int USUAL_LINKS = 4;

  private final ReachedPart part;
  private final double slack;

  /** The arcs that are links, by tail; and their indexes there in topological order. */
  private final int[] links;

  private final int[] order;

  // By place: where its links end, how many they are, and how many into it are still to come.
  private final int[] endLink;
  private final int[] linkCount;
  private final int[] waiting;

  private final double[] sums;

  /** By place: its number of shortest paths is {@code counts} times 2 to the {@code scales}. */
  private final double[] counts;

  private final int[] scales;
  private boolean isScaled;

  /** By place: its dependency for each path that reaches it. */
  private final double[] shares;

  TightPaths(ReachedPart part, double tolerance) {
    this.part = part;
    slack = 1 + tolerance;
    int nodes = part.nodeAt.length;
    links = new int[part.heads.length + 1];
    order = new int[part.heads.length + USUAL_LINKS];
    endLink = new int[nodes];
    linkCount = new int[nodes];
    waiting = new int[nodes];
    sums = new double[nodes];
    counts = new double[nodes];
    scales = new int[nodes];
    shares = new double[nodes];
  }

  static long bytes(Adjacency arcs) {
    return 40L * arcs.nodeCount() + 2L * Integer.BYTES * arcs.arcCount();
  }

  /**
   * Adds the dependencies of a source, by place.
   *
   * @param isTarget by place, 1 for a vertex and 0 for a hub
   */
  void addDependencies(int source, double[] distances, double[] isTarget, double[] scores) {
    Arrays.fill(linkCount, 0, part.size, 0);
    Arrays.fill(sums, 0, part.size, Double.POSITIVE_INFINITY);
    Arrays.fill(shares, 0, part.size, 0);
    int count = findLinks(distances);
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

  private int findLinks(double[] distances) {
    int[] tails = part.tails;
    int[] heads = part.heads;
    double[] weights = part.weights;
    int count = 0;
    for (int arc = 0, end = part.arcCount; arc < end; arc++) {
      // Out of reach this is minus infinity, or not a number: in bits, above every finite number.
      double spare = distances[heads[arc]] * slack - (distances[tails[arc]] + weights[arc]);
      long bits = Double.doubleToRawLongBits(spare);
      links[count] = arc;
      count += (int) ((~bits & (bits - 0x7FF0_0000_0000_0000L)) >>> 63);
    }
    return count;
  }

  private void indexLinks(int count) {
    for (int link = 0; link < count; link++) {
      int tail = part.tails[links[link]];
      endLink[tail] = link + 1;
      linkCount[tail]++;
      waiting[part.heads[links[link]]]++;
    }
  }

  /** Follows the links in topological order, and returns how many it came to. */
  private int countPaths(int source) {
    sums[source] = 0;
    counts[source] = 1;
    int found = enqueue(source, linkCount[source], 0);
    for (int i = 0; i < found; i++) {
      int arc = links[order[i]];
      int tail = part.tails[arc];
      int head = part.heads[arc];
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
      found = enqueue(head, linkCount[head] & isComplete, found);
    }
    return found;
  }

  /** Appends the last so many links of a node to the order, and returns its new length. */
  private int enqueue(int node, int count, int length) {
    int last = endLink[node] - 1;
    order[length + 3] = last - 3;
    order[length] = last;
    order[length + 1] = last - 1;
    order[length + 2] = last - 2;
    for (int i = USUAL_LINKS; i < count; i++) {
      order[length + i] = last - i;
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
      int arc = links[order[i]];
      int tail = part.tails[arc];
      int head = part.heads[arc];
      if (sums[tail] + part.weights[arc] == sums[head]) {
        double carried = shares[head] + isTarget[head] / counts[head];
        shares[tail] += isScaled ? Math.scalb(carried, scales[tail] - scales[head]) : carried;
      }
    }
  }
}
