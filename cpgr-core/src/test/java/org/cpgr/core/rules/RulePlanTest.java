package org.cpgr.core.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cpgr.core.rules.Comparison.ABOVE;
import static org.cpgr.core.rules.Comparison.AT_LEAST;
import static org.cpgr.core.rules.Comparison.AT_MOST;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.LimitExceededException;
import org.cpgr.core.storage.GraphCheck;
import org.cpgr.core.storage.Shape;
import org.cpgr.core.storage.StoredGraph;
import org.junit.jupiter.api.Test;

class RulePlanTest {
  private static final CpgrOptions OPTIONS = CpgrOptions.defaults();
  private static final int[] SIZES = {0, 1, 2, 9, 40, 90, 130, 200};

  @Test
  void randomRulesGiveTheEdgesAndWeightsOfTheDoubleLoop() {
    int withHubs = 0;
    int withOverlaps = 0;
    for (int seed = 0; seed < 800; seed++) {
      RandomRule rule = new RandomRule(seed, SIZES[seed % SIZES.length]);
      StoredGraph graph = rule.plan.build(OPTIONS).graph();
      assertIsGraphOf(rule, graph, "seed " + seed);
      withHubs += graph.hubCount() > 0 ? 1 : 0;
      withOverlaps += graph.hasOverlaps() ? 1 : 0;
    }
    assertThat(withHubs).isGreaterThan(260);
    assertThat(withOverlaps).isGreaterThan(20);
  }

  private static void assertIsGraphOf(RandomRule rule, StoredGraph graph, String where) {
    GraphCheck.check(graph.lists());
    assertThat(graph.shape()).isEqualTo(rule.shape);
    assertThat(graph.lists().helperLoops().isEmpty()).isTrue();
    long arcs = 0;
    double least = 0;
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      int u = vertex;
      double[] row = new double[graph.vertexCount()];
      Arrays.setAll(row, v -> rule.expected(u, v));
      int[] heads = IntStream.range(0, row.length).filter(v -> Double.isFinite(row[v])).toArray();
      double[] weights = Arrays.stream(row).filter(Double::isFinite).toArray();
      assertThat(graph.neighbors(u)).as(where).isEqualTo(heads);
      assertThat(graph.neighborWeights(u)).as(where).isEqualTo(weights);
      assertThat(IntStream.range(0, row.length).allMatch(v -> rule.plan.weight(u, v) == row[v]))
          .as(where)
          .isTrue();
      arcs += heads.length;
      least = Math.min(least, Arrays.stream(weights).min().orElse(0));
    }
    assertThat(graph.arcCount()).as(where).isBetween(arcs, graph.hasOverlaps() ? 2 * arcs : arcs);
    assertThat(graph.storedArcCount()).as(where).isLessThanOrEqualTo(graph.arcCount());
    if (least == 0 && graph.isWeighted()) {
      assertThat(lightestArc(graph)).as(where).isNotNegative();
    }
  }

  private static double lightestArc(StoredGraph graph) {
    return Arrays.stream(graph.lists().arcs().weights()).min().orElse(0);
  }

  private static double[] column(int rows, long seed) {
    return new Random(seed).doubles(rows).toArray();
  }

  private static RulePlan near(RulePlan plan, String name, double[] x, double width) {
    return plan.bound(name, x, AT_LEAST, (a, b) -> x[a] - width)
        .bound(name, x, AT_MOST, (a, b) -> x[a] + width);
  }

  @Test
  void fractionalDistancesGiveNoNegativeArcAndLoseOnlyRounding() {
    int rows = 600;
    double[] x = Arrays.stream(column(rows, 1)).map(value -> Math.rint(value * 30) / 10).toArray();
    double[] y = Arrays.stream(column(rows, 2)).map(value -> Math.rint(value * 30) / 7).toArray();
    RulePlan plan = new RulePlan(Shape.directed(rows));
    StoredGraph graph =
        plan.distanceCost("x", x, x, 0.3).distanceCost("y", y, y, 1).build(OPTIONS).graph();

    assertThat(graph.hubCount()).isPositive();
    assertThat(lightestArc(graph)).isNotNegative();
    for (int a = 0; a < rows; a++) {
      int[] heads = graph.neighbors(a);
      double[] weights = graph.neighborWeights(a);
      for (int i = 0; i < heads.length; i++) {
        weights[i] -= 0.3 * Math.abs(x[a] - x[heads[i]]) + Math.abs(y[a] - y[heads[i]]);
      }
      assertThat(Arrays.stream(weights).map(Math::abs).max().orElseThrow()).isLessThan(1e-13);
    }
  }

  @Test
  void aPlainEdgeWeighsTheDecimalThatWasScaled() {
    double[] tenths = IntStream.range(0, 200).mapToDouble(row -> row * 7 + row % 5).toArray();
    RulePlan plan = near(new RulePlan(Shape.directed(200)), "near", tenths, 27);
    plan.distanceCost("gap", tenths, tenths, 1).divideCostBy(10);
    StoredGraph graph = plan.build(OPTIONS).graph();

    assertThat(graph.hubCount()).isZero();
    for (int a = 0; a < tenths.length; a++) {
      double own = tenths[a];
      assertThat(graph.neighborWeights(a))
          .isEqualTo(
              Arrays.stream(graph.neighbors(a))
                  .mapToDouble(b -> Math.abs(own - tenths[b]) / 10)
                  .toArray());
    }
  }

  @Test
  void anInequalityIsAChainAndNeedsNoOverlapsWhenUndirected() {
    int rows = 100_000;
    double[] x = column(rows, 1);
    for (Shape shape : new Shape[] {Shape.directed(rows), Shape.undirected(rows)}) {
      RulePlan plan = new RulePlan(shape).bound("later", x, ABOVE, (a, b) -> x[a]);
      StoredGraph graph = plan.build(OPTIONS).graph();
      assertThat(graph.hasOverlaps()).isFalse();
      assertThat(graph.edgeCount()).isEqualTo(rows * (rows - 1L) / 2);
      assertThat(graph.storedArcCount()).isLessThan((shape.isUndirected() ? 6 : 3) * rows + 20);
    }
  }

  @Test
  void aSymmetricRuleIsHeldOnceAndWithoutOverlaps() {
    double[] x = column(5000, 1);
    Arrays.setAll(x, row -> Math.rint(x[row] * 100_000));
    StoredGraph[] graphs = new StoredGraph[2];
    for (int i = 0; i < 2; i++) {
      RulePlan plan = new RulePlan(i == 0 ? Shape.directed(x.length) : Shape.undirected(x.length));
      graphs[i] = near(plan, "near", x, 9000).distanceCost("gap", x, x, 1).build(OPTIONS).graph();
    }
    assertThat(graphs[1].hasOverlaps()).isFalse();
    assertThat(graphs[1].storedArcCount())
        .isEqualTo(graphs[0].storedArcCount())
        .isLessThan(25L * x.length);
  }

  @Test
  void equalRowsAreTestedOnceAndShareTheirHubs() {
    int rows = 60_000;
    int[] keys = IntStream.range(0, rows).map(row -> row % 10).toArray();
    int[] calls = {0};
    RulePlan plan = new RulePlan(Shape.bipartite(rows, rows)).equalRows(keys, keys);
    plan.test("odd sum", (a, b) -> ++calls[0] > 0 && (keys[a] + keys[b]) % 2 == 1);
    StoredGraph graph = plan.build(OPTIONS).graph();

    assertThat(calls[0]).isEqualTo(100);
    assertThat(graph.arcCount()).isEqualTo((long) rows * rows / 2);
    assertThat(graph.storedArcCount()).isEqualTo(2 * rows + 50);
  }

  @Test
  void aCostOfAPairKeepsAllItsBitsBehindTheHubsOfEqualRows() {
    int[] keys = IntStream.range(0, 100).map(row -> row % 10).toArray();
    RulePlan plan = new RulePlan(Shape.bipartite(100, 100)).equalRows(keys, keys);
    plan.pairCost("root", (a, b) -> Math.sqrt(0.01 + keys[a] / 7.0 + keys[b]));
    StoredGraph graph = plan.build(OPTIONS).graph();

    assertThat(graph.hubCount()).isPositive();
    for (int a = 0; a < keys.length; a++) {
      double own = 0.01 + keys[a] / 7.0;
      assertThat(graph.neighborWeights(a))
          .isEqualTo(Arrays.stream(keys).mapToDouble(key -> Math.sqrt(own + key)).toArray());
    }
  }

  @Test
  void theReportNamesWhatWasIndexedAndWhatWasNot() {
    int rows = 50;
    RulePlan plan = new RulePlan(Shape.directed(rows)).equal("key", new int[rows], new int[rows]);
    for (String name : new String[] {"w", "x", "y"}) {
      near(plan, name, column(rows, name.hashCode()), 0.5);
    }
    double[] scaled = Arrays.stream(column(rows, "x".hashCode())).map(x -> 8 * x).toArray();
    RuleGraph all = plan.distanceCost("gap", scaled, scaled, 1).build(OPTIONS);
    assertThat(all.indexed()).containsExactly("key", "w", "x", "y", "gap");
    assertThat(all.pairwise()).isEmpty();

    RuleGraph some = near(plan, "z", column(rows, 1), 0.5).build(OPTIONS);
    assertThat(some.indexed()).containsExactly("key", "w", "x", "y");
    assertThat(some.pairwise()).containsExactly("z", "gap");
  }

  @Test
  void tooManyPairsToTestAreRefusedBeforeAnyIsTested() {
    RulePlan plan = new RulePlan(Shape.bipartite(200_000, 100_000));
    plan.test(
        "opaque",
        (a, b) -> {
          throw new AssertionError();
        });
    assertThatThrownBy(() -> plan.build(OPTIONS))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContainingAll("'opaque'", "20,000,000,000 pairs");
  }

  @Test
  void aLookupWithTooManyValuesIsRefused() {
    int[] places = IntStream.range(0, 100_000).toArray();
    RulePlan plan = new RulePlan(Shape.directed(100_000)).lookup("drive", places, (a, b) -> true);
    assertThatThrownBy(() -> plan.build(OPTIONS))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContainingAll("'drive'", "10,000,000,000 pairs");
  }

  @Test
  void tooManyPairsToHoldAreRefusedAfterASample() {
    long[] calls = {0};
    RulePlan plan = new RulePlan(Shape.bipartite(70_000, 70_000));
    plan.pairCost("squared", (a, b) -> ++calls[0]);
    assertThatThrownBy(() -> plan.build(OPTIONS))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContainingAll("'squared'", "4,900,000,000 pairs");
    assertThat(calls[0]).isLessThan(50_000_000);
  }

  @Test
  void anInfiniteCostIsRefused() {
    RulePlan plan = new RulePlan(Shape.directed(3)).pairCost("ratio", (a, b) -> 1.0 / (b - 2));
    assertThatThrownBy(() -> plan.build(OPTIONS))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage("a cost is infinite: 0 -> 2");
  }

  @Test
  void anInterruptStopsTheWork() {
    RulePlan plan = new RulePlan(Shape.directed(100));
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> plan.build(OPTIONS)).isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }
}
