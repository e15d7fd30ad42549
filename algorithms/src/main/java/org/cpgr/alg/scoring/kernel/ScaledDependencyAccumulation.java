package org.cpgr.alg.scoring.kernel;

import org.cpgr.alg.util.ScaledCounts;
import org.cpgr.core.parallel.ExactSums;

/**
 * The two passes of {@link DependencyAccumulation} for path counts that exceed the range of a
 * double. It keeps them as {@link ScaledCounts} and takes one lane at a time, so it is only a
 * fallback.
 */
final class ScaledDependencyAccumulation {
  private final FoldedBlocks graph;
  private final MultiSourcePathDag paths;
  private final int laneBit;

  /** By entry: its number of shortest paths in this lane. */
  private final ScaledCounts counts;

  private ScaledDependencyAccumulation(FoldedBlocks graph, MultiSourcePathDag paths, int lane) {
    this.graph = graph;
    this.paths = paths;
    this.laneBit = 1 << lane;
    counts = new ScaledCounts(paths.entryCount);
    counts.setOne(paths.sourceEntries[lane]);
  }

  /** Adds the dependencies of the batch. */
  static void accumulate(FoldedBlocks graph, MultiSourcePathDag paths, ExactSums scores) {
    for (int lane = 0; lane < paths.sourceCount; lane++) {
      ScaledDependencyAccumulation passes = new ScaledDependencyAccumulation(graph, paths, lane);
      passes.countPaths();
      passes.addDependencies(graph.weights[paths.entryNode[paths.sourceEntries[lane]]], scores);
    }
  }

  private boolean inLane(int entry) {
    return (paths.entryLanes[entry] & laneBit) != 0;
  }

  /** Returns the number of twins that a path through the entry can choose from. */
  private double size(int entry) {
    int node = paths.entryNode[entry];
    return paths.isSource(entry) || node >= paths.vertexCount ? 1 : graph.sizes[node];
  }

  private void countPaths() {
    for (int entry = 0; entry < paths.entryCount; entry++) {
      if (!inLane(entry)) {
        continue;
      }
      for (int arc = paths.firstSuccessor[entry]; arc < paths.firstSuccessor[entry + 1]; arc++) {
        counts.add(entry, paths.successors[arc], size(entry));
      }
    }
  }

  private void addDependencies(double weight, ExactSums scores) {
    // By entry: its dependency, plus its own weight as a target if it is a vertex.
    double[] carried = new double[paths.entryCount];
    for (int entry = paths.entryCount - 1; entry >= 0; entry--) {
      if (!inLane(entry) || paths.isSource(entry)) {
        continue;
      }
      for (int arc = paths.firstSuccessor[entry]; arc < paths.firstSuccessor[entry + 1]; arc++) {
        int successor = paths.successors[arc];
        if (inLane(successor)) {
          double share =
              counts.over(entry, counts.exponent(successor)) / counts.mantissa(successor);
          carried[entry] += share * carried[successor];
        }
      }
      int node = paths.entryNode[entry];
      if (node < paths.vertexCount) {
        scores.add(graph.classes[node], carried[entry]);
        carried[entry] = size(entry) * carried[entry] + weight * graph.weights[node];
      }
    }
  }
}
