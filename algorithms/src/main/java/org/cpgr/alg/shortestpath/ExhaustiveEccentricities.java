package org.cpgr.alg.shortestpath;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.cpgr.alg.util.AllSources;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.storage.CountingSort;

/** What {@link ExtremeDistances} answers from where bounds do not help: a search from all. */
final class ExhaustiveEccentricities {
  private final double[] distances;
  private final int[] roots;

  private ExhaustiveEccentricities(
      int vertices, IntToDoubleFunction farthest, IntUnaryOperator reached) {
    distances = IntStream.range(0, vertices).mapToDouble(farthest).toArray();
    roots =
        IntStream.range(0, vertices).filter(v -> reached.applyAsInt(v) == vertices - 1).toArray();
  }

  static ExhaustiveEccentricities of(HubGraph graph, CpgrOptions options) {
    HubGraph star = AllSources.starFor(graph, options);
    if (star.isWeighted()) {
      WeightedDistanceSummary summary = WeightedDistances.of(star, options).summary();
      return new ExhaustiveEccentricities(
          star.vertexCount(), summary::farthest, summary::reachableCount);
    }
    DistanceSummary summary = AllPairsDistances.of(star, options).summary();
    return new ExhaustiveEccentricities(
        star.vertexCount(), summary::farthest, summary::reachableCount);
  }

  /** Returns the largest finite distance from each vertex. */
  double[] distances() {
    return distances;
  }

  /** Returns the vertices that reach every other, ascending. */
  int[] roots() {
    return roots;
  }

  double longest() {
    return Arrays.stream(distances).max().orElse(0);
  }

  double radius() {
    return Arrays.stream(roots).mapToDouble(vertex -> distances[vertex]).min().orElse(0);
  }

  int[] longestPair(HubGraph graph, CpgrOptions options) {
    int source = farthestOf(vertex -> distances[vertex]);
    if (!graph.isWeighted()) {
      return new int[] {source, farthestOf(BreadthFirstSearch.on(graph).from(source)::distance)};
    }
    int[] targets = CountingSort.indexes(distances.length);
    double[] row = WeightedDistances.of(graph, options).table(new int[] {source}, targets)[0];
    return new int[] {source, farthestOf(vertex -> row[vertex])};
  }

  private int farthestOf(IntToDoubleFunction distance) {
    return IntStream.range(0, distances.length)
        .filter(vertex -> Double.isFinite(distance.applyAsDouble(vertex)))
        .reduce((a, b) -> distance.applyAsDouble(b) > distance.applyAsDouble(a) ? b : a)
        .orElseThrow();
  }
}
