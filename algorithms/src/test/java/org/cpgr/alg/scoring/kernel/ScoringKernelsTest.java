package org.cpgr.alg.scoring.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.cpgr.alg.SampleHubGraphs;
import org.cpgr.alg.WeightedSpecimen;
import org.cpgr.alg.scoring.AdjacencyProduct;
import org.cpgr.alg.scoring.Betweenness;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.SparseGraphBuilder;
import org.cpgr.core.parallel.ExactSums;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.rewrite.GraphForms;
import org.cpgr.core.storage.ListGraph;
import org.jgrapht.Graph;
import org.jgrapht.alg.scoring.BetweennessCentrality;

class ScoringKernelsTest {
  private static final CpgrOptions OPTIONS = CpgrOptions.defaults();

  @Provide
  Arbitrary<HubGraph> graphs() {
    return SampleHubGraphs.upTo(90);
  }

  @Property(seed = "3", tries = 250)
  void sharesOfBetweennessAddUpToJGraphTs(@ForAll("graphs") HubGraph graph) {
    Map<Integer, Double> expected =
        new BetweennessCentrality<>(SampleHubGraphs.toJGraphT(graph)).getScores();
    Betweenness betweenness = Betweenness.of(graph, OPTIONS);
    int n = graph.vertexCount();
    double[] first = betweenness.scores(0, n / 3);
    double[] second = betweenness.scores(n / 3, n);
    for (int v = 0; v < n; v++) {
      assertEquals(expected.get(v), first[v] + second[v], 1e-9 * expected.get(v));
    }
  }

  /** Small graphs get the plain algorithm, so the two batched kernels are called directly. */
  @Property(seed = "8", tries = 200)
  void theKernelForHopsEqualsJGraphT(@ForAll("graphs") HubGraph graph) {
    assertScores(
        SampleHubGraphs.toJGraphT(graph),
        new UnweightedBrandes(GraphForms.forCountingPaths(graph, OPTIONS)));
  }

  @Property(seed = "9", tries = 150)
  void theKernelForWeightsEqualsJGraphT(
      @ForAll int seed, @ForAll WeightedSpecimen.Weights weights) {
    Assume.that(
        weights != WeightedSpecimen.Weights.NEGATIVE
            && weights != WeightedSpecimen.Weights.WITH_ZEROS);
    WeightedSpecimen specimen = WeightedSpecimen.of(seed, weights);
    ListGraph lists =
        GraphForms.forCountingPaths(specimen.restructured().weighted().hubGraph(), OPTIONS);
    assertScores(specimen.graph(), new WeightedBrandes(lists.withWeights(), Parallel.of(OPTIONS)));
  }

  private static void assertScores(Graph<Integer, ?> graph, BrandesEngine engine) {
    ExactSums sums = new ExactSums(graph.vertexSet().size());
    BrandesEngine.Worker worker = engine.newWorker();
    for (int batch = 0; batch < engine.batchCount(); batch++) {
      worker.addBatch(batch, sums);
    }
    double scale = graph.getType().isDirected() ? 1 : 0.5;
    new BetweennessCentrality<>(graph)
        .getScores()
        .forEach(
            (v, score) -> assertEquals(score, scale * sums.get(engine.indexOf(v)), 1e-9 * score));
  }

  @Property(seed = "7", tries = 100)
  void exactSharesAddUpToTheVeryScoresOfOneCall(@ForAll("graphs") HubGraph graph) {
    BrandesJob job = new BrandesJob(graph, OPTIONS);
    long[] sum = job.exactShare(0, 0);
    for (int v = 0; v < graph.vertexCount(); v++) {
      long[] share = job.exactShare(v, v + 1);
      Arrays.setAll(sum, i -> sum[i] + share[i]);
    }
    assertArrayEquals(job.scores(0, graph.vertexCount()), BrandesJob.scoresOf(graph.kind(), sum));
  }

  @Property(seed = "4", tries = 200)
  void theFallbackForHugeCountsAgreesWithTheLanes(@ForAll("graphs") HubGraph graph) {
    ListGraph lists = GraphForms.forCountingPaths(graph, OPTIONS);
    FoldedBlocks blocks = new FoldedBlocks(lists);
    MultiSourcePathDag paths = new MultiSourcePathDag(blocks);
    paths.search(0, Math.min(MultiSourcePathDag.LANES, blocks.vertexCount));
    ExactSums expected = new ExactSums(graph.vertexCount());
    ExactSums actual = new ExactSums(graph.vertexCount());
    new DependencyAccumulation(blocks).accumulate(paths, expected);
    ScaledDependencyAccumulation.accumulate(blocks, paths, actual);
    for (int v = 0; v < graph.vertexCount(); v++) {
      assertEquals(expected.get(v), actual.get(v), 1e-9);
    }
  }

  /** Within one level the counts then differ by more than a double can span. */
  @Example
  void aSinglePathKeepsItsScoreBesideOneOfHugeMultiplicity() {
    int length = 1200;
    SparseGraphBuilder builder = SparseGraphBuilder.directed(2 * length + 1);
    for (int i = 1; i <= length; i++) {
      builder.addEdge(i - 1, i).addEdge(i - 1, i).addEdge(i == 1 ? 0 : length + i - 1, length + i);
    }
    double[] scores = Betweenness.of(builder.build(), OPTIONS).scores();
    for (int i = 1; i <= length; i++) {
      assertEquals((double) i * (length - i), scores[i], 1e-6);
      assertEquals((double) i * (length - i), scores[length + i], 1e-6);
    }
  }

  @Property(seed = "5", tries = 300)
  void productsEqualSumsOverTheArcs(@ForAll("graphs") HubGraph graph) {
    int n = graph.vertexCount();
    double[] x = new Random(n).ints(n, -100, 100).asDoubleStream().toArray();
    double[] forward = new double[n];
    double[] backward = graph.kind() == GraphKind.BIPARTITE ? forward : new double[n];
    for (int v = 0; v < n; v++) {
      for (int w : graph.neighbors(v)) {
        forward[v] += x[w];
        backward[w] += x[v];
      }
    }
    AdjacencyProduct product = AdjacencyProduct.of(graph, OPTIONS);
    assertArrayEquals(forward, product.times(x), 0);
    assertArrayEquals(backward, product.transposeTimes(x), 0);
  }
}
