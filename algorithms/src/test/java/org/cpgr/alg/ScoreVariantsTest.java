package org.cpgr.alg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cpgr.alg.WeightedSpecimen.Weights;
import org.cpgr.alg.scoring.CpgrClosenessCentrality;
import org.cpgr.alg.scoring.CpgrPageRank;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.Generators;
import org.jgrapht.Graph;
import org.jgrapht.alg.scoring.PageRank;
import org.jgrapht.alg.shortestpath.FloydWarshallShortestPaths;
import org.jgrapht.graph.DefaultEdge;

/** The forms of the scores that JGraphT lacks. */
class ScoreVariantsTest {
  @Property(tries = 60, seed = "1")
  void closenessWithinReachFollowsItsDefinition(@ForAll long seed) {
    WeightedSpecimen specimen = WeightedSpecimen.of(seed, Weights.WHOLE);
    specimen.requireCoverage();
    var graph = specimen.graph();
    var paths = new FloydWarshallShortestPaths<>(graph);
    var closeness =
        new CpgrClosenessCentrality<>(specimen.restructured())
            .withinReach()
            .withOptions(CpgrOptions.defaults());

    for (int source : graph.vertexSet()) {
      var reach =
          graph.vertexSet().stream()
              .filter(target -> target != source)
              .mapToDouble(target -> paths.getPathWeight(source, target))
              .filter(Double::isFinite)
              .summaryStatistics();
      double share = reach.getCount() / (graph.vertexSet().size() - 1.0);
      assertThat(closeness.getVertexScore(source))
          .isCloseTo(reach.getCount() == 0 ? 0 : share / reach.getAverage(), within(1e-12));
    }
  }

  @Example
  void convergedPageRankIsWithinItsTotalError() {
    Graph<Integer, DefaultEdge> graph = SampleHubGraphs.toJGraphT(Generators.gnp(3000, 0.001, 1));
    Map<Integer, Double> limit = new PageRank<>(graph, 0.9, 400, 1e-17).getScores();
    CpgrPageRank<Integer, DefaultEdge> ranks = new CpgrPageRank<>(graph, 0.9, 1);

    assertThat(totalError(new CpgrPageRank<>(graph, 0.9).getScores(), limit)).isGreaterThan(1e-3);
    assertThat(totalError(ranks.converged().getScores(), limit)).isLessThan(1e-8);
    assertThat(
            totalError(
                ranks.converged(1e-3).withOptions(CpgrOptions.defaults()).getScores(), limit))
        .isBetween(1e-8, 1e-3);
    assertThatThrownBy(ranks.converged(1e-20)::getScores).isInstanceOf(ArithmeticException.class);
  }

  private static double totalError(Map<Integer, Double> scores, Map<Integer, Double> limit) {
    return limit.entrySet().stream()
        .mapToDouble(entry -> Math.abs(entry.getValue() - scores.getOrDefault(entry.getKey(), 0.0)))
        .sum();
  }
}
