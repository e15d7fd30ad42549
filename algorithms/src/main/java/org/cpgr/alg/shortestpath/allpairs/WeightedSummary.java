package org.cpgr.alg.shortestpath.allpairs;

import java.util.Arrays;
import java.util.Optional;
import org.cpgr.alg.shortestpath.weighted.WeightedDistanceSums;

/**
 * The summary of distances by weight. All figures of one source come from one share and are 0 in
 * the others, so merging rounds nothing.
 */
public record WeightedSummary(WeightedDistanceSums sums) implements AllPairsSummary {
  @Override
  public int vertexCount() {
    return sums.reached.length;
  }

  @Override
  public int reachableCount(int vertex) {
    return sums.reached[vertex];
  }

  @Override
  public double farthest(int vertex) {
    return sums.farthest[vertex];
  }

  @Override
  public double distanceSum(int vertex) {
    return sums.sums[vertex];
  }

  @Override
  public Double distanceSum() {
    return Arrays.stream(sums.sums).sum();
  }

  @Override
  public double reciprocalSum(int vertex) {
    return sums.reciprocalSums[vertex];
  }

  @Override
  public Optional<long[]> histogram() {
    return Optional.empty();
  }

  @Override
  public WeightedSummary merge(AllPairsSummary other) {
    checkSameSize(other);
    WeightedDistanceSums both = new WeightedDistanceSums(vertexCount());
    both.addAll(sums);
    both.addAll(((WeightedSummary) other).sums);
    return new WeightedSummary(both);
  }
}
