package org.cpgr.alg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.cpgr.alg.WeightedSpecimen.Weights;
import org.cpgr.alg.scoring.Betweenness;
import org.cpgr.alg.scoring.CpgrBetweennessCentrality;
import org.cpgr.alg.scoring.CpgrHarmonicCentrality;
import org.cpgr.alg.scoring.SampledScores;
import org.cpgr.alg.scoring.sampling.PathSampler;
import org.cpgr.alg.scoring.sampling.Sampler;
import org.cpgr.alg.shortestpath.WeightedDistanceSummary;
import org.cpgr.alg.shortestpath.WeightedDistances;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.GraphKind;
import org.cpgr.core.GroupGraphBuilder;
import org.cpgr.core.HubGraph;
import org.cpgr.core.SparseGraphBuilder;
import org.cpgr.core.UnsuitableWeightsException;
import org.jgrapht.Graph;
import org.jgrapht.alg.scoring.BetweennessCentrality;
import org.jgrapht.graph.DefaultEdge;

class SampledScoresTest {
  private static final CpgrOptions OPTIONS = CpgrOptions.defaults().withThreads(1);
  private static final int BATCHES = 24;

  @Provide
  Arbitrary<HubGraph> graphs() {
    return SampleHubGraphs.upTo(30);
  }

  @Property(tries = 60, seed = "1")
  void pathsAreDrawnFairly(@ForAll("graphs") HubGraph graph) {
    Statistics.label("hubs")
        .collect(graph.hubCount() > 0)
        .coverage(coverage -> coverage.check(true).percentage(share -> share > 30));
    Map<Integer, Double> exact =
        new BetweennessCentrality<>(SampleHubGraphs.toJGraphT(graph)).getScores();

    assertFair(graph, IntStream.range(0, graph.vertexCount()).mapToDouble(exact::get).toArray());
  }

  @Property(tries = 25, seed = "2")
  void weightedPathsAreDrawnFairlyAndTieAsInTheExactScores(@ForAll long seed) {
    for (Weights weights : new Weights[] {Weights.WHOLE, Weights.TENTHS}) {
      WeightedSpecimen specimen = WeightedSpecimen.of(seed, weights);
      specimen.requireCoverage();
      HubGraph graph = specimen.restructured().weighted().hubGraph();
      if (graph.vertexCount() > 1) {
        assertFair(graph, Betweenness.of(graph, OPTIONS).scores());
      }
    }
  }

  /** Each count is binomial, and a vertex on no shortest path is never counted. */
  private static void assertFair(HubGraph graph, double[] exact) {
    long[] hits = new PathSampler(graph, OPTIONS).draw(0, BATCHES);
    double pairs =
        exact.length * (exact.length - 1.0) / (graph.kind() == GraphKind.DIRECTED ? 1 : 2);
    for (int v = 0; v < exact.length; v++) {
      double expected = exact[v] / pairs * BATCHES * Sampler.BATCH;
      double allowed = expected == 0 ? 0 : 3 + 5 * Math.sqrt(expected);
      assertThat((double) hits[v]).isBetween(expected - allowed, expected + allowed);
    }
  }

  @Example
  void pathCountsMayPassTheRangeOfADouble() {
    int stages = 700;
    SparseGraphBuilder chain = SparseGraphBuilder.directed(stages + 2);
    for (int v = 0; v < stages; v++) {
      for (int copy = 0; copy < 8; copy++) {
        chain.addEdge(v, v + 1);
      }
    }
    // A ninth of the paths over the middle stages take this way round.
    chain.addEdge(350, stages + 1);
    for (int copy = 0; copy < 8; copy++) {
      chain.addEdge(stages + 1, 352);
    }
    HubGraph graph = chain.build();

    assertFair(graph, Betweenness.of(graph, OPTIONS).scores());
  }

  /** Returns a tree of overlapping groups, whose first vertices are very central. */
  private static HubGraph groups(int vertices, boolean directed, double unit) {
    Random random = new Random(3);
    GroupGraphBuilder groups =
        directed ? GroupGraphBuilder.directed(vertices) : GroupGraphBuilder.undirected(vertices);
    for (int v = 1; v + 3 < vertices; v += 3) {
      int[] members = {random.nextInt(1 + v / 8), v, v + 1, v + 2, v + 3};
      if (unit == 0) {
        groups.addClique(members);
      } else {
        groups.addClique(members, random.ints(5, 1, 4).mapToDouble(cost -> unit * cost).toArray());
      }
      if (directed && v % 2 == 0) {
        groups.addEdge(v, random.nextInt(vertices), 2 * Math.max(unit, 0.5));
      }
    }
    return groups.build();
  }

  @Example
  void betweennessKeepsItsBoundForEverySeed() {
    for (HubGraph graph : new HubGraph[] {groups(2000, false, 0), groups(2000, true, 1)}) {
      double pairs = 1999.0 * 1998 / (graph.kind() == GraphKind.DIRECTED ? 1 : 2);
      assertBound(
          Betweenness.of(graph, OPTIONS).scores(),
          0.08 * pairs,
          options -> SampledScores.betweenness(graph, options, 0.08));
    }
  }

  @Example
  void harmonicCentralityKeepsItsBoundForEverySeed() {
    for (double unit : new double[] {0, 0.45, 50}) {
      HubGraph graph = groups(2600, unit > 0, unit);
      WeightedDistanceSummary exact = WeightedDistances.of(graph, OPTIONS).summary();
      assertBound(
          IntStream.range(0, 2600).mapToDouble(v -> exact.harmonic(v, true)).toArray(),
          0.12 / Math.max(1, 2 * unit),
          options -> SampledScores.harmonic(graph, options, 0.12));
    }
  }

  private static void assertBound(
      double[] exact, double bound, Function<CpgrOptions, SampledScores> sample) {
    int seeds = 20;
    double[] means = new double[exact.length];
    assertThat(Arrays.stream(exact).max().orElseThrow()).isGreaterThan(1.5 * bound);
    for (int seed = 0; seed < seeds; seed++) {
      SampledScores sampled = sample.apply(OPTIONS.withSeed(seed));
      double[] scores = sampled.scores();
      assertThat(sampled.isExact()).isFalse();
      assertThat(largestDifference(scores, exact)).isPositive().isLessThan(bound);
      Arrays.setAll(means, v -> means[v] + scores[v] / seeds);
    }
    assertThat(largestDifference(means, exact)).as("the bias").isLessThan(bound / 8);
    assertThat(sample.apply(OPTIONS.withThreads(5)).scores())
        .isEqualTo(sample.apply(OPTIONS).scores())
        .isNotEqualTo(sample.apply(OPTIONS.withSeed(7)).scores());
  }

  private static double largestDifference(double[] some, double[] others) {
    return IntStream.range(0, some.length)
        .mapToDouble(v -> Math.abs(some[v] - others[v]))
        .max()
        .orElseThrow();
  }

  @Example
  void whereASampleCostsMoreTheScoresAreExact() {
    for (int side : new int[] {0, 1, 2, 12}) {
      HubGraph grid = SampleHubGraphs.grid(side);
      SampledScores sampled = SampledScores.betweenness(grid, OPTIONS, 0.01);

      assertThat(sampled.isExact()).isTrue();
      assertThat(sampled.scores()).isEqualTo(Betweenness.of(grid, OPTIONS).scores());
      assertThat(SampledScores.harmonic(grid, OPTIONS, 1e-300).isExact()).isTrue();
    }
  }

  @Example
  void aWeightOfZeroLeavesNoBound() {
    HubGraph graph = SparseGraphBuilder.directed(5000).addEdge(0, 1, 0).build();

    assertThat(SampledScores.harmonic(graph, OPTIONS, 0.5).scores()[0]).isInfinite();
    assertThatThrownBy(() -> SampledScores.betweenness(graph, OPTIONS, 0.5))
        .isInstanceOf(UnsuitableWeightsException.class);
  }

  @Example
  void theWrappersKeepTheirScaleAndDirection() {
    SparseGraphBuilder tree = SparseGraphBuilder.directed(3000);
    IntStream.range(1, 3000).forEach(v -> tree.addEdge(v / 20, v));
    Graph<Integer, DefaultEdge> inwards = SampleHubGraphs.toJGraphT(tree.build().transpose());
    Graph<Integer, DefaultEdge> grid = SampleHubGraphs.toJGraphT(SampleHubGraphs.grid(50));
    var harmonic = new CpgrHarmonicCentrality<>(inwards, true, false);
    var betweenness = new CpgrBetweennessCentrality<>(grid, true);

    assertThat(
            harmonic.withError(0.2).withOptions(OPTIONS).getVertexScore(0)
                - harmonic.getVertexScore(0))
        .isNotZero()
        .isBetween(-150.0, 150.0);
    assertThat(
            betweenness.withError(0.05).withOptions(OPTIONS).getVertexScore(1275)
                - betweenness.getVertexScore(1275))
        .isNotZero()
        .isBetween(-0.025, 0.025);
    assertThatThrownBy(() -> harmonic.withError(0)).hasMessageContaining("above 0");
    assertThatThrownBy(() -> betweenness.withError(Double.NaN)).hasMessageContaining("above 0");
  }
}
