package org.cpgr.alg.scoring;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.cpgr.alg.handover.NegativeCycles;
import org.cpgr.alg.shortestpath.allpairs.AllPairs;
import org.cpgr.alg.shortestpath.allpairs.DistanceMeasure;
import org.cpgr.alg.util.WeightSums;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.Workload;
import org.cpgr.jgrapht.input.GraphInput;
import org.cpgr.jgrapht.numbering.VertexIndex;
import org.cpgr.jgrapht.snapshot.Snapshot;

/** The scores that follow from the distances out of, or into, each vertex. */
abstract class DistanceScores<V, E> extends LazyScores<V, E> {
  final boolean incoming;
  final boolean normalize;

  DistanceScores(GraphInput<V, E> input, boolean incoming, boolean normalize) {
    super(input);
    this.incoming = incoming;
    this.normalize = normalize;
  }

  abstract DistanceMeasure measure();

  @Override
  final boolean takes(double weight) {
    return WeightSums.isSummable(weight);
  }

  /** Returns whether the scores come from a sample. */
  boolean isEstimate() {
    return false;
  }

  @Override
  double[] byKernel(GraphInput<V, E> weighted) {
    return inDirection(
        weighted,
        Workload.ALL_DISTANCES,
        graph -> AllPairs.of(graph, weighted.options()).summary().scores(measure(), normalize));
  }

  /** Does work on G*, reversed if the distances that count are those into a vertex. */
  final <T> T inDirection(
      GraphInput<V, E> weighted, Workload workload, Function<HubGraph, T> work) {
    HubGraph hubGraph = weighted.hubGraphFor(workload);
    boolean reversed = incoming && hubGraph.kind() == GraphKind.DIRECTED;
    HubGraph searched = reversed ? hubGraph.transpose() : hubGraph;
    return NegativeCycles.reporting(weighted.snapshot(), reversed, () -> work.apply(searched));
  }

  /**
   * Returns a new map of so many vertices with the highest scores, or of all if there are fewer,
   * highest first. On a large graph that takes a small part of the time of all scores: see {@link
   * TopScores}. With weights whose sums are rounded, the last bits may differ from those of {@link
   * #getScores}.
   *
   * @throws IllegalArgumentException if the count is negative
   */
  public Map<V, Double> getTopScores(int count) {
    TopScores.checkCount(count);
    GraphInput<V, E> read = input();
    VertexIndex<V> vertices = read.snapshot().vertices();
    TopScores top =
        rereadIfFails(() -> searchTop(read, count)).orElseGet(() -> rankAll(vertices, count));
    int[] numbers = top.vertices();
    double[] scores = top.scores();
    Map<V, Double> highest = new LinkedHashMap<>();
    for (int rank = 0; rank < numbers.length; rank++) {
      highest.put(vertices.get(numbers[rank]), scores[rank]);
    }
    return highest;
  }

  private TopScores rankAll(VertexIndex<V> vertices, int count) {
    return TopScores.of(vertices.asList().stream().mapToDouble(getScores()::get).toArray(), count);
  }

  /**
   * Returns the highest scores as the bounds find them, or nothing if all scores should be ranked.
   * In hops both ways give the same bits, so scores that are known are used. By weight they may
   * not, and so the way must not depend on what was asked before.
   */
  private Optional<TopScores> searchTop(GraphInput<V, E> read, int count) {
    Snapshot<V, E> snapshot = read.snapshot();
    if (isEstimate()
        || !TopScores.isLargeEnoughForBounds(snapshot.vertices().size(), count)
        || (hasScores() && !snapshot.hasWeights())
        || !takesAllWeights(snapshot)) {
      return Optional.empty();
    }
    GraphInput<V, E> weighted = read.weighted();
    Workload workload = TopScores.workload(weighted.asGiven(), count);
    if (workload == Workload.ALL_DISTANCES) {
      return Optional.empty();
    }
    return inDirection(
        weighted,
        workload,
        graph -> TopScores.byBounds(measure(), normalize, graph, read.options(), count));
  }
}
