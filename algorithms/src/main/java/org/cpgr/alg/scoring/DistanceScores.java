package org.cpgr.alg.scoring;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.cpgr.alg.handover.NegativeCycles;
import org.cpgr.alg.shortestpath.allpairs.AllPairs;
import org.cpgr.alg.shortestpath.allpairs.DistanceMeasure;
import org.cpgr.alg.shortestpath.weighted.WeightedEngine;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.Workload;
import org.cpgr.jgrapht.input.GraphInput;
import org.cpgr.jgrapht.numbering.VertexIndex;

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
    return WeightedEngine.isSummable(weight);
  }

  @Override
  final double[] byKernel(GraphInput<V, E> weighted) {
    return onWalked(weighted, workload(), this::scoresFrom);
  }

  private <T> T onWalked(GraphInput<V, E> weighted, Workload workload, Function<HubGraph, T> work) {
    HubGraph star = weighted.hubGraphFor(workload);
    boolean reversed = incoming && star.kind() == GraphKind.DIRECTED;
    HubGraph walked = reversed ? star.transpose() : star;
    return NegativeCycles.reporting(weighted.snapshot(), reversed, () -> work.apply(walked));
  }

  /**
   * Returns a new map of so many vertices with the highest scores, or of all if there are fewer,
   * highest first. On a large graph that takes a small part of the time of all scores: see {@link
   * TopScores}.
   *
   * @throws IllegalArgumentException if the count is negative
   */
  public Map<V, Double> getTopScores(int count) {
    VertexIndex<V> vertices = input.snapshot().vertices();
    boolean ranksAll =
        vertices.size() < 2
            || hasScores()
            || workload() != Workload.ALL_DISTANCES
            || !takesAllWeights();
    TopScores top = ranksAll ? rankAll(vertices, count) : searchTop(count);
    int[] numbers = top.vertices();
    double[] scores = top.scores();
    Map<V, Double> highest = new LinkedHashMap<>();
    for (int rank = 0; rank < numbers.length; rank++) {
      highest.put(
          vertices.get(numbers[rank]),
          ranksAll || normalize ? scores[rank] : unnormalized(scores[rank], vertices.size()));
    }
    return highest;
  }

  private TopScores rankAll(VertexIndex<V> vertices, int count) {
    return TopScores.of(
        vertices.asList().stream().mapToDouble(this::getVertexScore).toArray(), count);
  }

  private TopScores searchTop(int count) {
    GraphInput<V, E> weighted = input.weighted();
    return onWalked(
        weighted,
        TopScores.workload(weighted.asGiven(), count),
        walked -> TopScores.by(measure(), walked, input.options(), count));
  }

  private double unnormalized(double score, int vertexCount) {
    int others = vertexCount - 1;
    return measure() == DistanceMeasure.HARMONIC ? score * others : score / others;
  }

  /** Returns the work that G* is made for. */
  Workload workload() {
    return Workload.ALL_DISTANCES;
  }

  /** Returns the scores by the distances out of each vertex. */
  double[] scoresFrom(HubGraph walked) {
    return AllPairs.of(walked, input.options()).summary().scores(measure(), normalize);
  }
}
