package org.cpgr.alg.scoring;

import java.util.Collections;
import java.util.Map;
import org.cpgr.alg.handover.InterruptibleGraph;
import org.cpgr.core.UnsuitableWeightsException;
import org.cpgr.core.util.Lazy;
import org.cpgr.jgrapht.input.GraphInput;
import org.cpgr.jgrapht.numbering.VertexIndex;
import org.cpgr.jgrapht.snapshot.Snapshot;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.VertexScoringAlgorithm;

/**
 * What the scores share: computed once at the first query, by JGraphT if the weights are of a kind
 * that our kernels do not take.
 */
abstract class LazyScores<V, E> implements VertexScoringAlgorithm<V, Double> {
  final GraphInput<V, E> input;
  private final Lazy<Map<V, Double>> scores = new Lazy<>(this::compute);

  LazyScores(GraphInput<V, E> input) {
    this.input = input;
  }

  /**
   * Returns the score of each vertex number.
   *
   * @param weighted the input, with its weights if it has any
   */
  abstract double[] byKernel(GraphInput<V, E> weighted);

  /** Returns whether {@link #byKernel} takes an edge of this weight. */
  abstract boolean takes(double weight);

  /** Returns JGraphT's scores, given a copy of the graph. */
  abstract Map<V, Double> byJgrapht(Graph<V, ?> graph);

  /** Returns whether the graph's weights count, if it has any. */
  boolean usesWeights() {
    return true;
  }

  final boolean takesAllWeights() {
    return input
        .snapshot()
        .weightedEdges()
        .map(edges -> edges.allWeights(this::takes))
        .orElse(true);
  }

  /** Returns whether the scores have been computed. */
  final boolean hasScores() {
    return scores.ifKnown().isPresent();
  }

  private Map<V, Double> compute() {
    Snapshot<V, E> snapshot = input.snapshot();
    if (!usesWeights() || takesAllWeights()) {
      try {
        double[] byNumber = byKernel(usesWeights() ? input.weighted() : input);
        return snapshot.vertices().mapOf(number -> byNumber[number]);
      } catch (UnsuitableWeightsException e) {
        // What JGraphT counts there depends on its heap, but is what the caller has had so far.
      }
    }
    return Collections.unmodifiableMap(byJgrapht(new InterruptibleGraph<>(snapshot.copy())));
  }

  /** Returns an unmodifiable map with the score of each vertex. */
  @Override
  public Map<V, Double> getScores() {
    return scores.get();
  }

  /**
   * Returns the score of a vertex.
   *
   * @throws IllegalArgumentException if the graph has no such vertex
   */
  @Override
  public Double getVertexScore(V vertex) {
    Double score = getScores().get(vertex);
    if (score == null) {
      throw VertexIndex.unknown(vertex);
    }
    return score;
  }
}
