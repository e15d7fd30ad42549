package org.cpgr.alg.scoring;

import java.util.Arrays;
import org.cpgr.alg.shortestpath.AllPairsDistances;
import org.cpgr.alg.shortestpath.DistanceSummary;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.Workload;
import org.cpgr.jgrapht.internal.Input;

/** The scores that follow from the distances out of, or into, each vertex. */
abstract class DistanceScores<V, E> extends LazyScores<V, E> {
  final boolean incoming;
  final boolean normalize;

  DistanceScores(Input<V, E> input, boolean incoming, boolean normalize) {
    super(input);
    this.incoming = incoming;
    this.normalize = normalize;
  }

  abstract double score(DistanceSummary distances, int vertex);

  @Override
  final double[] unweighted() {
    HubGraph star = input.starFor(Workload.ALL_DISTANCES);
    HubGraph walked = (incoming && star.kind() == GraphKind.DIRECTED) ? star.transpose() : star;
    DistanceSummary distances = AllPairsDistances.of(walked, input.options()).summary();
    double[] scores = new double[star.vertexCount()];
    Arrays.setAll(scores, vertex -> score(distances, vertex));
    return scores;
  }
}
