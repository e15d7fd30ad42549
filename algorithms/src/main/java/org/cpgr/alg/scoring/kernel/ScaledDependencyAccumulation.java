package org.cpgr.alg.scoring.kernel;

import org.cpgr.core.parallel.ExactSums;

/**
 * Brandes' two sweeps over {@link MultiSourcePathDag} for path counts beyond the range of a double:
 * each count has an exponent of its own. One lane at a time, and so only a fallback.
 */
final class ScaledDependencyAccumulation {
  private final FoldedBlocks graph;
  private final MultiSourcePathDag paths;
  private final int laneBit;

  /** The path count of entry e is {@code mantissas[e]} times 2 to the {@code exponents[e]}. */
  private final double[] mantissas;

  private final long[] exponents;

  private ScaledDependencyAccumulation(FoldedBlocks graph, MultiSourcePathDag paths, int lane) {
    this.graph = graph;
    this.paths = paths;
    this.laneBit = 1 << lane;
    mantissas = new double[paths.entryCount];
    exponents = new long[paths.entryCount];
    mantissas[paths.sourceEntries[lane]] = 1;
  }

  /** Adds the dependencies of the batch. */
  static void accumulate(FoldedBlocks graph, MultiSourcePathDag paths, ExactSums scores) {
    for (int lane = 0; lane < paths.sourceCount; lane++) {
      ScaledDependencyAccumulation sweeps = new ScaledDependencyAccumulation(graph, paths, lane);
      sweeps.countPaths();
      sweeps.addDependencies(graph.weights[paths.entryNode[paths.sourceEntries[lane]]], scores);
    }
  }

  private boolean inLane(int entry) {
    return (paths.entryLanes[entry] & laneBit) != 0;
  }

  /** Returns the count of an entry over 2 to the {@code exponent}. */
  private double countScaledTo(int entry, long exponent) {
    return Math.scalb(
        mantissas[entry], (int) Math.max(exponents[entry] - exponent, Short.MIN_VALUE));
  }

  /** Returns the twins that a path through the entry may choose from. */
  private double size(int entry) {
    int node = paths.entryNode[entry];
    return paths.isSource(entry) || node >= paths.vertexCount ? 1 : graph.sizes[node];
  }

  private void countPaths() {
    for (int entry = 0; entry < paths.entryCount; entry++) {
      if (!inLane(entry)) {
        continue;
      }
      long normal = exponents[entry] + Math.getExponent(mantissas[entry]);
      mantissas[entry] = countScaledTo(entry, normal);
      exponents[entry] = normal;
      for (int link = paths.firstLink[entry]; link < paths.firstLink[entry + 1]; link++) {
        int successor = paths.links[link];
        long larger = Math.max(normal, exponents[successor]);
        mantissas[successor] =
            countScaledTo(successor, larger) + size(entry) * countScaledTo(entry, larger);
        exponents[successor] = larger;
      }
    }
  }

  private void addDependencies(double weight, ExactSums scores) {
    // By entry: its dependency, plus itself as a target if it is a vertex.
    double[] carried = new double[paths.entryCount];
    for (int entry = paths.entryCount - 1; entry >= 0; entry--) {
      if (!inLane(entry) || paths.isSource(entry)) {
        continue;
      }
      for (int link = paths.firstLink[entry]; link < paths.firstLink[entry + 1]; link++) {
        int successor = paths.links[link];
        if (inLane(successor)) {
          double share = countScaledTo(entry, exponents[successor]) / mantissas[successor];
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
