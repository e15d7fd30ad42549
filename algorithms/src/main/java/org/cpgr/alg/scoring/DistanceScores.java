package org.cpgr.alg.scoring;

import java.util.stream.IntStream;
import org.cpgr.alg.handover.NegativeCycles;
import org.cpgr.alg.shortestpath.AllPairsDistances;
import org.cpgr.alg.shortestpath.DistanceSummary;
import org.cpgr.alg.shortestpath.WeightedDistanceSummary;
import org.cpgr.alg.shortestpath.WeightedDistances;
import org.cpgr.alg.shortestpath.weighted.WeightedEngine;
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

  abstract double score(WeightedDistanceSummary distances, int vertex);

  @Override
  final boolean takes(double weight) {
    return WeightedEngine.isSummable(weight);
  }

  @Override
  final double[] byKernel(Input<V, E> weighted) {
    HubGraph star = weighted.starFor(workload());
    boolean reversed = incoming && star.kind() == GraphKind.DIRECTED;
    HubGraph walked = reversed ? star.transpose() : star;
    return NegativeCycles.reporting(weighted.snapshot(), reversed, () -> scoresFrom(walked));
  }

  /** Returns the work that G* is made for. */
  Workload workload() {
    return Workload.ALL_DISTANCES;
  }

  /** Returns the scores by the distances out of each vertex. */
  double[] scoresFrom(HubGraph walked) {
    IntStream vertices = IntStream.range(0, walked.vertexCount());
    if (!walked.isWeighted()) {
      DistanceSummary distances = AllPairsDistances.of(walked, input.options()).summary();
      return vertices.mapToDouble(vertex -> score(distances, vertex)).toArray();
    }
    WeightedDistanceSummary distances = WeightedDistances.of(walked, input.options()).summary();
    return vertices.mapToDouble(vertex -> score(distances, vertex)).toArray();
  }
}
