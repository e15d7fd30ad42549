package org.cpgr.alg.scoring.kernel;

import org.cpgr.core.UnsuitableWeightsException;
import org.cpgr.core.internal.Adjacency;
import org.cpgr.core.internal.ExactSums;

/**
 * Brandes' two sweeps for one source whose distances are nearly known. One instance serves one
 * thread.
 *
 * <p>Two paths tie if their weights are equal as added up from the source, as in JGraphT. The given
 * distances were added in another order, so they only pick the <em>links</em>: the arcs that are
 * tight but for rounding. Those form no cycle, and the true sums are then taken along them.
 */
final class TightPaths {
  /** A path count beyond 2 to this is scaled down by as much. */
  private static final int SCALE_STEP = 512;

  private static final double LARGEST_COUNT = 0x1p512;

  private final int[] offsets;
  private final int[] heads;
  private final double[] weights;
  private final int vertexCount;
  private final double slack;

  /** The links of a node are the arcs {@code links[firstLink[node] .. endLink[node] - 1]}. */
  private final int[] links;

  private final int[] firstLink;
  private final int[] endLink;

  /** By node: the links that enter it and have not been followed yet. All 0 between sources. */
  private final int[] waiting;

  private final int[] order;
  private final double[] sums;

  /** By node: its number of shortest paths is {@code counts} times 2 to the {@code scales}. */
  private final double[] counts;

  private final int[] scales;

  /** By node: its dependency, and itself as a target, for each path that reaches it. */
  private final double[] carried;

  TightPaths(Adjacency arcs, int vertexCount, double tolerance) {
    this.vertexCount = vertexCount;
    slack = 1 + tolerance;
    offsets = arcs.offsets();
    heads = arcs.heads();
    weights = arcs.weights();
    int nodes = arcs.nodeCount();
    links = new int[arcs.arcCount() + 1];
    firstLink = new int[nodes];
    endLink = new int[nodes];
    waiting = new int[nodes];
    order = new int[nodes + 1];
    sums = new double[nodes];
    counts = new double[nodes];
    scales = new int[nodes];
    carried = new double[nodes];
  }

  static long bytes(Adjacency arcs) {
    return 48L * arcs.nodeCount() + (long) Integer.BYTES * arcs.arcCount();
  }

  void addDependencies(int source, double[] distances, ExactSums scores) {
    int reached = findLinks(distances);
    if (waiting[source] > 0 || countPaths(source) < reached) {
      throw new UnsuitableWeightsException(
          "some weights are so small beside the distances that adding them changes nothing, so the shortest paths cannot be counted");
    }
    for (int i = reached - 1; i > 0; i--) {
      int node = order[i];
      double share = 0;
      for (int link = firstLink[node]; link < endLink[node]; link++) {
        int head = heads[links[link]];
        if (sums[node] + weights[links[link]] == sums[head]) {
          share += scaled(carried[head], scales[node] - scales[head]);
        }
      }
      carried[node] = node < vertexCount ? share + 1 / counts[node] : share;
      if (node < vertexCount && share > 0) {
        scores.add(node, share * counts[node]);
      }
    }
  }

  /** Returns the number of nodes in reach. */
  private int findLinks(double[] distances) {
    int reached = 0;
    int count = 0;
    for (int node = 0; node < distances.length; node++) {
      double before = distances[node];
      if (before == Double.POSITIVE_INFINITY) {
        continue;
      }
      reached++;
      sums[node] = Double.POSITIVE_INFINITY;
      firstLink[node] = count;
      for (int arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
        // Whether an arc is a link is unpredictable, so the sign bit decides and no branch.
        double spare = distances[heads[arc]] * slack - (before + weights[arc]);
        links[count] = arc;
        count += (int) (~Double.doubleToRawLongBits(spare) >>> 63);
      }
      endLink[node] = count;
    }
    for (int link = 0; link < count; link++) {
      waiting[heads[links[link]]]++;
    }
    return reached;
  }

  /** Follows the links in topological order, and returns the number of nodes that it came to. */
  private int countPaths(int source) {
    order[0] = source;
    sums[source] = 0;
    counts[source] = 1;
    scales[source] = 0;
    int found = 1;
    for (int i = 0; i < found; i++) {
      int node = order[i];
      if (counts[node] > LARGEST_COUNT) {
        counts[node] /= LARGEST_COUNT;
        scales[node] += SCALE_STEP;
      }
      for (int link = firstLink[node]; link < endLink[node]; link++) {
        int head = heads[links[link]];
        passOn(node, head, sums[node] + weights[links[link]]);
        order[found] = head;
        found += (--waiting[head] - 1) >>> 31;
      }
    }
    return found;
  }

  private void passOn(int node, int head, double sum) {
    if (sum < sums[head]) {
      sums[head] = sum;
      counts[head] = counts[node];
      scales[head] = scales[node];
    } else if (sum == sums[head]) {
      int scale = Math.max(scales[node], scales[head]);
      counts[head] =
          scaled(counts[head], scales[head] - scale) + scaled(counts[node], scales[node] - scale);
      scales[head] = scale;
    }
  }

  private static double scaled(double value, int exponent) {
    return exponent == 0 ? value : Math.scalb(value, exponent);
  }
}
