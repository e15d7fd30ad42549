package org.cpgr.alg.scoring;

import java.util.Collections;
import java.util.Map;
import java.util.function.Supplier;
import org.cpgr.alg.handover.InterruptibleGraph;
import org.cpgr.core.UnsuitableWeightsException;
import org.cpgr.core.util.Lazy;
import org.cpgr.jgrapht.input.GraphInput;
import org.cpgr.jgrapht.numbering.VertexIndex;
import org.cpgr.jgrapht.snapshot.Snapshot;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.VertexScoringAlgorithm;

/**
 * The base of the classes that replace JGraphT's vertex scores. Like those, it reads the graph at
 * the first query that succeeds, computes all scores and keeps them. If the kernel does not take
 * the graph's weights, JGraphT's class does the work on a copy.
 */
abstract class LazyScores<V, E> implements VertexScoringAlgorithm<V, Double> {
  private final Lazy<Map<V, Double>> scores = new Lazy<>(() -> rereadIfFails(this::compute));
  private volatile GraphInput<V, E> input;

  /** Takes an input that has not been read. */
  LazyScores(GraphInput<V, E> input) {
    this.input = input;
  }

  final GraphInput<V, E> input() {
    return input;
  }

  /**
   * Runs a query. If it fails before there are scores, the copy of the graph is dropped, since the
   * caller may mend the graph and ask again.
   */
  final <T> T rereadIfFails(Supplier<T> query) {
    try {
      return query.get();
    } catch (RuntimeException failure) {
      if (!hasScores()) {
        input = input.refreshed();
      }
      throw failure;
    }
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

  final boolean takesAllWeights(Snapshot<V, E> snapshot) {
    return snapshot.weightedEdges().map(edges -> edges.allWeights(this::takes)).orElse(true);
  }

  /** Returns whether the scores have been computed. */
  final boolean hasScores() {
    return scores.ifKnown().isPresent();
  }

  private Map<V, Double> compute() {
    GraphInput<V, E> read = input;
    Snapshot<V, E> snapshot = read.snapshot();
    if (!usesWeights() || takesAllWeights(snapshot)) {
      try {
        double[] byNumber = byKernel(usesWeights() ? read.weighted() : read);
        return snapshot.vertices().mapOf(number -> byNumber[number]);
      } catch (UnsuitableWeightsException e) {
        // Some weight vanishes in a sum, so the number of shortest paths is not well defined.
        // JGraphT's answer depends on the order of its queue, but is the one that the caller knows.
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
   * Returns the score of a vertex. As in JGraphT, that is null for a vertex that was added to the
   * graph after the scores were computed.
   *
   * @throws IllegalArgumentException if the graph has no such vertex now
   */
  @Override
  @SuppressWarnings("NullAway") // JGraphT's interface does not declare its null.
  public Double getVertexScore(V vertex) {
    if (!input.containsVertex(vertex)) {
      throw VertexIndex.unknown(vertex);
    }
    return getScores().get(vertex);
  }
}
