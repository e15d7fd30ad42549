package org.cpgr.alg.scoring;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import org.cpgr.core.internal.Lazy;
import org.cpgr.jgrapht.internal.Input;
import org.cpgr.jgrapht.internal.Snapshot;
import org.cpgr.jgrapht.internal.VertexIndex;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.VertexScoringAlgorithm;

/** What the scores share: computed once at the first query, and by JGraphT if there are weights. */
abstract class LazyScores<V, E> implements VertexScoringAlgorithm<V, Double> {
  final Input<V, E> input;
  private final Lazy<Map<V, Double>> scores = new Lazy<>(this::compute);

  LazyScores(Input<V, E> input) {
    this.input = input;
  }

  /** Returns the score of each vertex number of the snapshot, when every weight is 1. */
  abstract double[] unweighted();

  /** Returns JGraphT's scores. */
  abstract Map<V, Double> weighted(Graph<V, ?> graph);

  private Map<V, Double> compute() {
    return Optional.of(input.snapshot())
        .filter(Snapshot::hasWeights)
        .<Graph<V, ?>>map(Snapshot::copy)
        .map(graph -> Collections.unmodifiableMap(weighted(new HandedOverGraph<>(graph))))
        .orElseGet(
            () -> {
              double[] byNumber = unweighted();
              return input.snapshot().vertices().mapOf(number -> byNumber[number]);
            });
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
