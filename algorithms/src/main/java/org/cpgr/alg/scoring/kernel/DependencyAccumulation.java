package org.cpgr.alg.scoring.kernel;

import static org.cpgr.alg.scoring.kernel.MultiSourcePathDag.LANES;

import java.util.Arrays;
import org.cpgr.core.parallel.ExactSums;
import org.cpgr.core.util.Limits;

/**
 * Counts paths and accumulates dependencies over a {@link MultiSourcePathDag}, for eight sources at
 * once. These are the two passes of Brandes, "A Faster Algorithm for Betweenness Centrality", 2001.
 * Each takes time linear in the tight arcs. One instance serves one thread.
 *
 * <p>Every entry has eight doubles, one for each lane. The forward pass fills them with σ, the
 * number of shortest paths. The backward pass overwrites that with (1 + δ) / σ, where δ is the
 * dependency. In this form the value of a vertex is 1 / σ plus the plain sum over its successors,
 * and the value of a hub is just that sum. A lane that an entry lacks holds 0, so no loop over arcs
 * has to test lanes.
 *
 * <p>On the {@linkplain FoldedBlocks folded graph}, the 1 becomes the product of the weights of
 * source and vertex, and paths through a vertex count once for each of its twins.
 *
 * <p>The eight lanes are written out so that they stay in registers. The last comes first, so that
 * one bounds check serves all.
 */
final class DependencyAccumulation {
  /** Above this path count, 1 / σ comes close to underflow. */
  private static final double LARGEST_COUNT = 1e280;

  /** For each set of lanes, 1 in those lanes and 0 in the others. */
  private static final double[] LANE_FACTORS = new double[LANES << LANES];

  static {
    Arrays.setAll(LANE_FACTORS, i -> ((i / LANES) >>> (i % LANES)) & 1);
  }

  private final FoldedBlocks graph;

  /** By lane: the weight of its source. */
  private final double[] weights = new double[LANES];

  private double[] values = new double[0];

  DependencyAccumulation(FoldedBlocks graph) {
    this.graph = graph;
  }

  /**
   * Adds the dependencies of the batch.
   *
   * @return false, having added nothing, if the path counts are too large for doubles
   */
  boolean accumulate(MultiSourcePathDag paths, ExactSums scores) {
    long needed = (long) LANES * paths.entryCount;
    if (needed > values.length) {
      Limits.requireHeap(Double.BYTES * needed, "counting paths");
      values = new double[Limits.checkArcs(needed + needed / 4)];
    } else {
      Arrays.fill(values, 0, (int) needed, 0);
    }
    for (int lane = 0; lane < paths.sourceCount; lane++) {
      values[LANES * paths.sourceEntries[lane] + lane] = 1;
      weights[lane] = graph.weights[paths.entryNode[paths.sourceEntries[lane]]];
    }
    for (int entry = 0; entry < paths.entryCount; entry++) {
      if (paths.hasSuccessors(entry) && !passCountsOn(paths, entry)) {
        return false;
      }
    }
    for (int entry = paths.entryCount - 1; entry >= 0; entry--) {
      if (paths.isSource(entry)) {
        continue;
      }
      if (paths.hasSuccessors(entry) || paths.entryNode[entry] >= paths.vertexCount) {
        gatherDependencies(paths, entry, scores);
      } else {
        settleDeadEnd(
            LANES * entry, LANES * paths.entryLanes[entry], graph.weights[paths.entryNode[entry]]);
      }
    }
    return true;
  }

  private boolean passCountsOn(MultiSourcePathDag paths, int entry) {
    double[] counts = values;
    int at = LANES * entry;
    int factors = LANES * paths.entryLanes[entry];
    int node = paths.entryNode[entry];
    double size = paths.isSource(entry) || node >= paths.vertexCount ? 1 : graph.sizes[node];
    double count7 = size * counts[at + 7] * LANE_FACTORS[factors + 7];
    double count0 = size * counts[at] * LANE_FACTORS[factors];
    double count1 = size * counts[at + 1] * LANE_FACTORS[factors + 1];
    double count2 = size * counts[at + 2] * LANE_FACTORS[factors + 2];
    double count3 = size * counts[at + 3] * LANE_FACTORS[factors + 3];
    double count4 = size * counts[at + 4] * LANE_FACTORS[factors + 4];
    double count5 = size * counts[at + 5] * LANE_FACTORS[factors + 5];
    double count6 = size * counts[at + 6] * LANE_FACTORS[factors + 6];
    int[] successors = paths.successors;
    for (int arc = paths.firstSuccessor[entry], end = paths.firstSuccessor[entry + 1];
        arc < end;
        arc++) {
      int to = LANES * successors[arc];
      counts[to + 7] += count7;
      counts[to] += count0;
      counts[to + 1] += count1;
      counts[to + 2] += count2;
      counts[to + 3] += count3;
      counts[to + 4] += count4;
      counts[to + 5] += count5;
      counts[to + 6] += count6;
    }
    return count0 + count1 + (count2 + count3) + (count4 + count5 + (count6 + count7))
        < LARGEST_COUNT;
  }

  private void gatherDependencies(MultiSourcePathDag paths, int entry, ExactSums scores) {
    double sum0 = 0;
    double sum1 = 0;
    double sum2 = 0;
    double sum3 = 0;
    double sum4 = 0;
    double sum5 = 0;
    double sum6 = 0;
    double sum7 = 0;
    int[] successors = paths.successors;
    for (int arc = paths.firstSuccessor[entry], end = paths.firstSuccessor[entry + 1];
        arc < end;
        arc++) {
      int from = LANES * successors[arc];
      sum7 += values[from + 7];
      sum0 += values[from];
      sum1 += values[from + 1];
      sum2 += values[from + 2];
      sum3 += values[from + 3];
      sum4 += values[from + 4];
      sum5 += values[from + 5];
      sum6 += values[from + 6];
    }
    int at = LANES * entry;
    int factors = LANES * paths.entryLanes[entry];
    int node = paths.entryNode[entry];
    if (node < paths.vertexCount) {
      double size = graph.sizes[node];
      double weight = graph.weights[node];
      scores.add(
          graph.classes[node],
          settleVertex(at + 7, factors + 7, sum7, size, weight * weights[7])
              + settleVertex(at, factors, sum0, size, weight * weights[0])
              + settleVertex(at + 1, factors + 1, sum1, size, weight * weights[1])
              + settleVertex(at + 2, factors + 2, sum2, size, weight * weights[2])
              + settleVertex(at + 3, factors + 3, sum3, size, weight * weights[3])
              + settleVertex(at + 4, factors + 4, sum4, size, weight * weights[4])
              + settleVertex(at + 5, factors + 5, sum5, size, weight * weights[5])
              + settleVertex(at + 6, factors + 6, sum6, size, weight * weights[6]));
    } else {
      values[at + 7] = sum7 * LANE_FACTORS[factors + 7];
      values[at] = sum0 * LANE_FACTORS[factors];
      values[at + 1] = sum1 * LANE_FACTORS[factors + 1];
      values[at + 2] = sum2 * LANE_FACTORS[factors + 2];
      values[at + 3] = sum3 * LANE_FACTORS[factors + 3];
      values[at + 4] = sum4 * LANE_FACTORS[factors + 4];
      values[at + 5] = sum5 * LANE_FACTORS[factors + 5];
      values[at + 6] = sum6 * LANE_FACTORS[factors + 6];
    }
  }

  /** Replaces one lane's σ by its backward value, and returns its weighted dependency. */
  private double settleVertex(
      int at, int factorAt, double successorSum, double size, double weight) {
    double count = values[at];
    double factor = LANE_FACTORS[factorAt];
    // An absent lane divides by 1 rather than by its count of 0.
    values[at] = factor * (size * successorSum + weight / (count + (1 - factor)));
    return factor * count * successorSum;
  }

  /** Sets the backward values of a vertex without successors, whose dependency is 0. */
  private void settleDeadEnd(int at, int factors, double weight) {
    for (int lane = 0; lane < LANES; lane++) {
      double factor = LANE_FACTORS[factors + lane];
      values[at + lane] = factor * weight * weights[lane] / (values[at + lane] + (1 - factor));
    }
  }
}
