package org.cpgr.alg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cpgr.alg.scoring.Betweenness;
import org.cpgr.alg.shortestpath.WeightedDistances;
import org.cpgr.alg.shortestpath.allpairs.AllPairs;
import org.cpgr.alg.shortestpath.allpairs.AllPairsSummary;
import org.cpgr.alg.shortestpath.weighted.PhastPlan;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.SparseGraphBuilder;
import org.jgrapht.alg.scoring.BetweennessCentrality;
import org.jgrapht.alg.shortestpath.FloydWarshallShortestPaths;

/** The weighted kernels for all sources, on graphs that fill more than one batch. */
class WeightedKernelsTest {
  private static final CpgrOptions OPTIONS = CpgrOptions.defaults().withThreads(3);

  @Property(tries = 18, seed = "21")
  void severalBatchesEqualJGraphT(@ForAll int seed, @ForAll WeightedSpecimen.Weights weights) {
    WeightedSpecimen specimen = WeightedSpecimen.of(seed, weights, PhastPlan.WIDEST);
    HubGraph graph = specimen.restructured().weighted().hubGraph();
    var oracle = new FloydWarshallShortestPaths<>(specimen.graph());
    WeightedDistances distances = WeightedDistances.of(graph, OPTIONS);
    AllPairsSummary summary = AllPairs.of(graph, OPTIONS).summary();
    distances.forEachRow(
        (source, row) -> {
          double[] expected = new double[row.length];
          Arrays.setAll(expected, target -> oracle.getPathWeight(source, target));
          assertArrayEquals(expected, row, 1e-8);
          var finite = Arrays.stream(expected).filter(Double::isFinite).summaryStatistics();
          assertEquals(finite.getCount() - 1, summary.reachableCount(source));
          assertEquals(finite.getSum(), summary.distanceSum(source), 1e-6);
          assertEquals(finite.getMax(), summary.farthest(source), 1e-8);
        });

    if (weights != WeightedSpecimen.Weights.NEGATIVE
        && weights != WeightedSpecimen.Weights.WITH_ZEROS) {
      double[] scores = Betweenness.of(graph, OPTIONS).scores();
      new BetweennessCentrality<>(specimen.graph())
          .getScores()
          .forEach((v, score) -> assertEquals(score, scores[v], 1e-9 * score));
    }
  }

  /** One branch has 2¹²⁰⁰ shortest paths and the other has one. */
  @Example
  void pathCountsMayExceedADouble() {
    int length = 1200;
    SparseGraphBuilder builder = SparseGraphBuilder.directed(2 * length + 1);
    for (int i = 1; i <= length; i++) {
      builder.addEdge(i - 1, i, 3).addEdge(i - 1, i, 3);
      builder.addEdge(i == 1 ? 0 : length + i - 1, length + i, 2);
    }
    double[] scores = Betweenness.of(builder.build(), OPTIONS).scores();
    for (int i = 1; i <= length; i++) {
      assertEquals((double) i * (length - i), scores[i], 1e-6);
      assertEquals((double) i * (length - i), scores[length + i], 1e-6);
    }
  }
}
