package org.cpgr.alg.shortestpath.allpairs;

import java.util.Arrays;
import java.util.Optional;

/** A summary that is added up from whole rows of distances. It is not changed once handed out. */
final class RowSummary implements AllPairsSummary {
  private static final long serialVersionUID = 1L;

  private final int[] reached;
  private final double[] farthest;
  private final double[] sums;
  private final double[] reciprocalSums;

  /** The number of pairs at each distance in hops; empty with weights. */
  private final long[] pairsAt;

  RowSummary(int vertexCount, boolean isInHops) {
    reached = new int[vertexCount];
    farthest = new double[vertexCount];
    sums = new double[vertexCount];
    reciprocalSums = new double[vertexCount];
    pairsAt = new long[isInHops ? vertexCount + 1 : 0];
  }

  void add(int source, double[] distances) {
    for (int target = 0; target < distances.length; target++) {
      double distance = distances[target];
      if (target != source && distance < Double.POSITIVE_INFINITY) {
        reached[source]++;
        farthest[source] = Math.max(farthest[source], distance);
        sums[source] += distance;
        reciprocalSums[source] += 1 / distance;
        if (isInHops()) {
          pairsAt[(int) distance]++;
        }
      }
    }
  }

  private boolean isInHops() {
    return pairsAt.length > 0;
  }

  @Override
  public int vertexCount() {
    return reached.length;
  }

  @Override
  public int reachableCount(int vertex) {
    return reached[vertex];
  }

  @Override
  public double farthest(int vertex) {
    return farthest[vertex];
  }

  @Override
  public double distanceSum(int vertex) {
    return sums[vertex];
  }

  @Override
  public Number distanceSum() {
    if (isInHops()) {
      return Arrays.stream(sums).mapToLong(sum -> (long) sum).sum();
    }
    return Arrays.stream(sums).sum();
  }

  @Override
  public double reciprocalSum(int vertex) {
    return reciprocalSums[vertex];
  }

  @Override
  public Optional<long[]> histogram() {
    return isInHops()
        ? Optional.of(Arrays.copyOf(pairsAt, (int) maxDistance() + 1))
        : Optional.empty();
  }

  @Override
  public RowSummary merge(AllPairsSummary other) {
    checkSameSize(other);
    RowSummary both = new RowSummary(vertexCount(), isInHops());
    Arrays.setAll(both.reached, v -> reached[v] + other.reachableCount(v));
    Arrays.setAll(both.farthest, v -> farthest[v] + other.farthest(v));
    Arrays.setAll(both.sums, v -> sums[v] + other.distanceSum(v));
    Arrays.setAll(both.reciprocalSums, v -> reciprocalSums[v] + other.reciprocalSum(v));
    Arrays.setAll(both.pairsAt, hops -> pairsAt[hops] + ((RowSummary) other).pairsAt[hops]);
    return both;
  }
}
