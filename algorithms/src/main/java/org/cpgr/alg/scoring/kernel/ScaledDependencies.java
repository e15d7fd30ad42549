package org.cpgr.alg.scoring.kernel;

import org.cpgr.core.internal.ExactSums;

/**
 * Brandes' two sweeps over {@link LayeredPaths} for path counts beyond the range of a double: each
 * count has an exponent of its own. One lane at a time, and so only a fallback.
 */
final class ScaledDependencies {
  private final LayeredPaths paths;
  private final int laneBit;

  /** The path count of entry e is {@code mantissas[e]} times 2 to the {@code exponents[e]}. */
  private final double[] mantissas;

  private final long[] exponents;

  private ScaledDependencies(LayeredPaths paths, int lane) {
    this.paths = paths;
    this.laneBit = 1 << lane;
    mantissas = new double[paths.entryCount];
    exponents = new long[paths.entryCount];
    mantissas[lane] = 1;
  }

  /** Adds the dependencies of the batch, lane i counting {@code weights[i]} times. */
  static void accumulate(LayeredPaths paths, int sourceCount, double[] weights, ExactSums scores) {
    for (int lane = 0; lane < sourceCount; lane++) {
      ScaledDependencies sweeps = new ScaledDependencies(paths, lane);
      sweeps.countPaths();
      sweeps.addDependencies(sourceCount, weights[lane], scores);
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
        mantissas[successor] = countScaledTo(successor, larger) + countScaledTo(entry, larger);
        exponents[successor] = larger;
      }
    }
  }

  private void addDependencies(int sourceCount, double weight, ExactSums scores) {
    // By entry: its dependency, plus itself as a target if it is a vertex.
    double[] carried = new double[paths.entryCount];
    for (int entry = paths.entryCount - 1; entry >= sourceCount; entry--) {
      if (!inLane(entry)) {
        continue;
      }
      for (int link = paths.firstLink[entry]; link < paths.firstLink[entry + 1]; link++) {
        int successor = paths.links[link];
        if (inLane(successor)) {
          double share = countScaledTo(entry, exponents[successor]) / mantissas[successor];
          carried[entry] += share * carried[successor];
        }
      }
      if (paths.entryNode[entry] < paths.vertexCount) {
        scores.add(paths.entryNode[entry], carried[entry]);
        carried[entry] += weight;
      }
    }
  }
}
