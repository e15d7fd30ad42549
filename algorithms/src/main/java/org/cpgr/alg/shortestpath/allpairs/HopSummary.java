package org.cpgr.alg.shortestpath.allpairs;

import java.util.Optional;
import java.util.stream.IntStream;
import org.cpgr.alg.shortestpath.kernel.DistanceSums;

/** The summary of distances in hops. Its sums are whole numbers, so shares merge in any order. */
public record HopSummary(DistanceSums sums) implements AllPairsSummary {
  @Override
  public int vertexCount() {
    return sums.vertexCount();
  }

  @Override
  public int reachableCount(int vertex) {
    return sums.reached(vertex);
  }

  @Override
  public double farthest(int vertex) {
    return sums.farthest(vertex);
  }

  @Override
  public double distanceSum(int vertex) {
    return (double) sums.distanceSum(vertex);
  }

  @Override
  public Long distanceSum() {
    return IntStream.range(0, vertexCount()).mapToLong(sums::distanceSum).reduce(0, Math::addExact);
  }

  @Override
  public double reciprocalSum(int vertex) {
    return sums.reciprocalSum(vertex);
  }

  @Override
  public Optional<long[]> histogram() {
    return Optional.of(sums.histogram((int) maxDistance()));
  }

  @Override
  public HopSummary merge(AllPairsSummary other) {
    checkSameSize(other);
    DistanceSums both = new DistanceSums(vertexCount());
    both.addAll(sums);
    both.addAll(((HopSummary) other).sums);
    return new HopSummary(both);
  }
}
