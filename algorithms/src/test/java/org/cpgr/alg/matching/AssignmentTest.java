package org.cpgr.alg.matching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.cpgr.alg.SampleHubGraphs;
import org.cpgr.alg.matching.Assignment.Objective;
import org.cpgr.alg.matching.kernel.assignment.AssignmentProblem;
import org.cpgr.alg.matching.kernel.assignment.Fallbacks;
import org.cpgr.alg.matching.kernel.assignment.OptimalityCheck;
import org.cpgr.alg.matching.kernel.assignment.PrimalDualSolution;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.GroupGraphBuilder;
import org.cpgr.core.HubGraph;
import org.cpgr.core.SparseGraphBuilder;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.Shape;
import org.cpgr.core.storage.WeightedEdgeBuffer;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.flow.PushRelabelMFImpl;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class AssignmentTest {
  private static final CpgrOptions OPTIONS = CpgrOptions.defaults();

  /** A graph with random weights on any arc of G*, and random capacities. */
  private static final class Case {
    final HubGraph graph;
    final Objective objective;
    final int[] sourceRoom;
    final int[] targetRoom;

    /** Each pair of G as source and target, with its best weight negated if greater is better. */
    final Map<List<Integer>, Double> costs = new HashMap<>();

    Case(HubGraph plain, long seed) {
      Random random = new Random(seed);
      objective = Objective.values()[random.nextInt(3)];
      List<DoubleSupplier> kinds =
          List.of(
              () -> 0,
              () -> random.nextInt(3),
              () -> random.nextInt(-50, 50),
              () -> random.nextInt(30) / 10.0,
              random::nextGaussian,
              () -> random.nextInt(4) == 0 ? sign() * 1e9 : sign() * 1e-9 * random.nextInt(1, 99));
      int kind = random.nextInt(kinds.size() + 1);
      ListGraph lists = ListGraph.of(plain);
      graph = kind == kinds.size() ? plain : weigh(lists, kinds.get(kind));
      sourceRoom = capacities(random);
      targetRoom = capacities(random);
      ListGraph weighted = ListGraph.of(graph).withWeights();
      double[] signed = Arrays.stream(weighted.arcs().weights()).map(w -> sign() * w).toArray();
      HubGraph byCost = weighted.with(weighted.arcs().withWeights(signed));
      for (int v = 0; v < graph.vertexCount(); v++) {
        int[] targets = byCost.neighbors(v);
        double[] weights = byCost.neighborWeights(v);
        for (int i = 0; i < targets.length; i++) {
          costs.merge(List.of(v, targets[i]), weights[i], Math::min);
        }
      }
    }

    private static HubGraph weigh(ListGraph lists, DoubleSupplier weight) {
      double[] weights = DoubleStream.generate(weight).limit(lists.storedArcCount()).toArray();
      return lists.with(lists.arcs().withWeights(weights));
    }

    private int[] capacities(Random random) {
      int[] choices =
          random.nextInt(5) < 3 ? new int[] {1} : new int[] {0, 1, 1, 2, 3, Integer.MAX_VALUE};
      return random.ints(graph.vertexCount(), 0, choices.length).map(i -> choices[i]).toArray();
    }

    double sign() {
      return objective == Objective.LEAST_TOTAL ? 1 : -1;
    }

    Assignment solve() {
      return Assignment.of(graph, objective, v -> sourceRoom[v], v -> targetRoom[v], OPTIONS);
    }

    /** Returns the total by cost scaling, once its dual values have proved it. */
    double totalByScaling() {
      AssignmentProblem problem =
          AssignmentProblem.of(
              graph,
              objective != Objective.LEAST_TOTAL,
              objective == Objective.GREATEST_TOTAL_OF_ANY_SIZE,
              v -> sourceRoom[v],
              v -> targetRoom[v]);
      PrimalDualSolution answer = Fallbacks.byScaling(problem);
      OptimalityCheck.run(problem, answer);
      return sign() * Arrays.stream(answer.pairs.weights()).sum();
    }

    /** Tries every subset of the pairs from this one on, and notes the least cost of each size. */
    void bruteForce(List<List<Integer>> pairs, int size, double cost, Map<Integer, Double> least) {
      least.merge(size, cost, Math::min);
      for (int i = 0; i < pairs.size(); i++) {
        List<Integer> pair = pairs.get(i);
        if (sourceRoom[pair.get(0)] > 0 && targetRoom[pair.get(1)] > 0) {
          sourceRoom[pair.get(0)]--;
          targetRoom[pair.get(1)]--;
          bruteForce(pairs.subList(i + 1, pairs.size()), size + 1, cost + costs.get(pair), least);
          sourceRoom[pair.get(0)]++;
          targetRoom[pair.get(1)]++;
        }
      }
    }

    /** Returns JGraphT's maximum flow on G. */
    int largestSize() {
      int n = graph.vertexCount();
      Graph<Integer, DefaultWeightedEdge> network =
          new SimpleDirectedWeightedGraph<>(DefaultWeightedEdge.class);
      for (int v = 0; v < n; v++) {
        Graphs.addEdgeWithVertices(network, -1, v, Math.min(n, sourceRoom[v]));
        Graphs.addEdgeWithVertices(network, n + v, -2, Math.min(n, targetRoom[v]));
      }
      costs.keySet().forEach(pair -> Graphs.addEdge(network, pair.get(0), n + pair.get(1), 1));
      return (int) new PushRelabelMFImpl<>(network).getMaximumFlowValue(-1, -2);
    }
  }

  @Provide
  Arbitrary<HubGraph> tiny() {
    return SampleHubGraphs.upTo(8).filter(graph -> graph.arcCount() <= 16);
  }

  @Provide
  Arbitrary<HubGraph> graphs() {
    return SampleHubGraphs.upTo(120);
  }

  @Property(seed = "1", tries = 1500)
  void theTotalIsThatOfBruteForce(@ForAll("tiny") HubGraph graph, @ForAll Random random) {
    Case given = new Case(graph, random.nextLong());
    TreeMap<Integer, Double> leastBySize = new TreeMap<>();
    given.bruteForce(List.copyOf(given.costs.keySet()), 0, 0, leastBySize);
    double least =
        given.objective == Objective.GREATEST_TOTAL_OF_ANY_SIZE
            ? Collections.min(leastBySize.values())
            : leastBySize.lastEntry().getValue();
    Assignment found = given.solve();
    for (double total : new double[] {found.total(), given.totalByScaling()}) {
      assertThat(given.sign() * total)
          .isCloseTo(
              least, within(1e-12 * Math.abs(least) + (Math.abs(least) < 1e-5 ? 1e-14 : 1e-12)));
    }
    assertThat(found.largestSize()).isEqualTo(leastBySize.lastKey());
    found.verify();
    Statistics.label("met")
        .collect(graph.hubCount() > 0)
        .coverage(c -> c.check(true).percentage(p -> p > 10));
  }

  /** The duals are checked here on G, as the Javadoc states them, and by the verifier on G*. */
  @Property(seed = "2", tries = 300)
  void theDualsProveTheTotalAndAFlowTheSize(
      @ForAll("graphs") HubGraph graph, @ForAll Random random) {
    Case given = new Case(graph, random.nextLong());
    Assignment found = given.solve();
    found.verify();
    assertThat(found.largestSize()).isEqualTo(given.largestSize());
    Map<List<Integer>, Double> used = new HashMap<>();
    for (int v = 0; v < graph.vertexCount(); v++) {
      int[] targets = found.targetsOf(v);
      for (int i = 0; i < targets.length; i++) {
        used.put(List.of(v, targets[i]), given.sign() * found.weightsOf(v)[i]);
      }
      assertFits(targets.length, given.sourceRoom[v], found.sourceDual(v));
      assertFits(found.sourcesOf(v).length, given.targetRoom[v], found.targetDual(v));
    }
    assertThat(used).hasSize(found.size());
    assertThat(given.costs.keySet().containsAll(used.keySet())).isTrue();
    double slack = 1e-11 * (1 + used.values().stream().mapToDouble(Math::abs).sum());
    assertThat(given.totalByScaling()).isCloseTo(found.total(), within(slack));
    given.costs.forEach(
        (pair, cost) -> {
          double duals = found.sourceDual(pair.get(0)) + found.targetDual(pair.get(1));
          double loss = cost + duals - given.sign() * found.sizeDual();
          if (used.containsKey(pair)) {
            assertThat(used.get(pair)).isCloseTo(cost, within(slack));
            assertThat(loss).isLessThan(slack);
          } else if (given.sourceRoom[pair.get(0)] > 0 && given.targetRoom[pair.get(1)] > 0) {
            assertThat(loss).isGreaterThan(-slack);
          }
        });
    boolean looped = IntStream.range(0, graph.vertexCount()).anyMatch(graph::hasHelperLoop);
    Statistics.label("loops").collect(looped).coverage(c -> c.check(true).percentage(p -> p > 10));
    Statistics.label("overlaps")
        .collect(graph.hasOverlaps())
        .coverage(c -> c.check(true).percentage(p -> p > 5));
  }

  private static void assertFits(int partners, int capacity, double dual) {
    assertThat(partners).isLessThanOrEqualTo(capacity);
    assertThat(dual).isBetween(0.0, partners < capacity ? 0 : Double.MAX_VALUE);
  }

  /** A vertex is in a surplus just if a place less for it leaves the largest size as it is. */
  @Property(seed = "3", tries = 200)
  void aSurplusIsWhoMayBeLeftShort(@ForAll("tiny") HubGraph graph, @ForAll Random random) {
    Case given = new Case(graph, random.nextLong());
    Assignment found = given.solve();
    Shape shape = Shape.of(graph);
    assertThat(found.sourceSurplus().sources())
        .containsExactly(dispensable(given, given.sourceRoom, 0, shape.sourceCount()));
    assertThat(found.targetSurplus().targets())
        .containsExactly(
            dispensable(given, given.targetRoom, shape.firstTarget(), shape.vertexCount()));
  }

  private static int[] dispensable(Case given, int[] room, int from, int to) {
    int size = given.largestSize();
    IntArrayList found = new IntArrayList();
    for (int v = from; v < to; v++) {
      int capacity = room[v];
      room[v] = Math.max(0, Math.min(capacity, given.graph.vertexCount() + 1) - 1);
      if (capacity > 0 && given.largestSize() == size) {
        found.add(v);
      }
      room[v] = capacity;
    }
    return found.toIntArray();
  }

  private static HubGraph table(int rows, int columns, ToDoubleBiFunction<Integer, Integer> cost) {
    SparseGraphBuilder builder = SparseGraphBuilder.bipartite(rows, columns);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        builder.addEdge(i, rows + j, cost.applyAsDouble(i, j));
      }
    }
    return builder.build();
  }

  /** Products are hard for cheapest paths. The least total pairs the largest with the smallest. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 0.1, 1e-30, 1e30})
  void productsPairOffInOppositeOrder(double unit) {
    for (int[] sides : new int[][] {{300, 300}, {300, 310}, {310, 300}}) {
      HubGraph graph = table(sides[0], sides[1], (i, j) -> unit * (i + 1) * (j + 1));
      Assignment found = Assignment.of(graph, Objective.LEAST_TOTAL, OPTIONS);
      assertThat(found.total() / unit).isCloseTo(300 * 301 * 302 / 6, within(1e-4));
      found.verify();
    }
  }

  @ParameterizedTest
  @EnumSource
  void tablesOfEveryKindAreProvedAndTheSameOnAnyThreads(Objective objective) {
    Random random = new Random(4);
    double[] x = random.doubles(800).toArray();
    double[] y = random.doubles(800).toArray();
    List<ToDoubleBiFunction<Integer, Integer>> kinds =
        List.of(
            (i, j) -> 7,
            (i, j) -> random.nextInt(3),
            (i, j) -> random.nextGaussian(),
            (i, j) -> Math.hypot(x[i] - x[400 + j] + 0.3, y[i] - y[400 + j]),
            (i, j) -> Math.floor(5 * x[i]) * Math.floor(5 * y[j]) / 10,
            (i, j) -> Math.rint(1e6 * (x[i] + y[j])) + random.nextInt(100));
    for (ToDoubleBiFunction<Integer, Integer> kind : kinds) {
      HubGraph graph = table(400, 400, kind);
      Assignment alone = Assignment.of(graph, objective, OPTIONS.withThreads(1));
      alone.verify();
      Assignment shared = Assignment.of(graph, objective, OPTIONS.withThreads(5));
      IntStream.range(0, 400)
          .forEach(v -> assertThat(shared.targetsOf(v)).isEqualTo(alone.targetsOf(v)));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aProhibitiveCostDoesNotBlurTheOthers(int capacity) {
    ToDoubleBiFunction<Integer, Integer> small = (i, j) -> 1e-9 * (i + 1) * (j + 1);
    // The best pairs lie near the other diagonal, and none of them is prohibited.
    HubGraph graph =
        table(
            200,
            200,
            (i, j) ->
                Math.abs(i + j - 199) > 9 && i * j % 3 > 0 ? 1e18 : small.applyAsDouble(i, j));
    Assignment found =
        Assignment.of(graph, Objective.LEAST_TOTAL, v -> capacity, v -> capacity, OPTIONS);
    Assignment plain =
        Assignment.of(
            table(200, 200, small), Objective.LEAST_TOTAL, v -> capacity, v -> capacity, OPTIONS);
    assertThat(found.total()).isCloseTo(plain.total(), within(1e-15));
    found.verify();
  }

  /** Prices add up along the chain, far beyond any one cost. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void aLongChainNeedsNoStackAndNoPriceOverflows(int spareCapacity) {
    int n = 20_000;
    SparseGraphBuilder builder = SparseGraphBuilder.bipartite(n + 1, n);
    for (int i = 0; i < n; i++) {
      builder.addEdge(i, n + 1 + i, 1000);
      if (i + 1 < n) {
        builder.addEdge(i, n + 2 + i, 1);
      }
    }
    Assignment found =
        Assignment.of(
            builder.build(),
            Objective.LEAST_TOTAL,
            v -> v < n ? 1 : spareCapacity,
            v -> 1,
            OPTIONS);
    assertThat(found.total()).isEqualTo(1000.0 * n);
    found.verify();
  }

  @Test
  void aPairJoinedThroughAHubIsUsedOnce() {
    HubGraph graph =
        GroupGraphBuilder.bipartite(1, 1)
            .addBiclique(new int[] {0}, new double[] {1}, new int[] {1}, new double[] {2})
            .addBiclique(new int[] {0}, new double[] {4}, new int[] {1}, new double[] {5})
            .build();
    assertThat(Assignment.of(graph, Objective.LEAST_TOTAL, v -> 3, v -> 3, OPTIONS).weightsOf(0))
        .containsExactly(3);
    assertThat(Assignment.of(graph, Objective.GREATEST_TOTAL, v -> 3, v -> 3, OPTIONS).weightsOf(0))
        .containsExactly(9);
  }

  /** Two groups hold 5 billion pairs. All are matched, each through its cheaper group. */
  @Test
  void groupsAreNotExpanded() {
    int n = 50_000;
    int[] left = IntStream.range(0, n).toArray();
    int[] right = IntStream.range(n, 2 * n).toArray();
    GroupGraphBuilder builder = GroupGraphBuilder.bipartite(n, n);
    for (int parity : new int[] {0, 1}) {
      double[] costs =
          Arrays.stream(left).mapToDouble(v -> v % 2 == parity ? 1 : 2 + v % 7).toArray();
      builder.addBiclique(left, costs, right, costs);
    }
    Assignment found =
        Assignment.of(builder.build(), Objective.LEAST_TOTAL, v -> 1, v -> 1, OPTIONS);
    assertThat(found.total()).isEqualTo(2.0 * n);
    found.verify();
  }

  @Test
  void badNumbersAreRefused() {
    HubGraph graph = table(2, 2, (i, j) -> Double.MAX_VALUE);
    for (int capacity : new int[] {1, 2}) {
      assertThatIllegalArgumentException()
          .isThrownBy(
              () -> Assignment.of(graph, Objective.LEAST_TOTAL, v -> capacity, v -> 1, OPTIONS))
          .withMessageContaining("too large");
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Assignment.of(graph, Objective.LEAST_TOTAL, v -> 1, v -> 2 - v, OPTIONS))
        .withMessageContaining("vertex 3 is -1");
  }

  @Test
  void theVerifierFindsEachKindOfFault() {
    HubGraph graph = table(2, 2, (i, j) -> i.equals(j) ? 1 : 5);
    AssignmentProblem problem = AssignmentProblem.of(graph, false, false, v -> 1, v -> 1);
    double[] zeros = new double[4];
    Map<String, PrimalDualSolution> faults =
        Map.of(
            "would save", new PrimalDualSolution(pairs(0, 3, 5, 1, 2, 5), zeros, zeros, 5),
            "too dear", new PrimalDualSolution(pairs(0, 3, 5, 1, 2, 5), zeros, zeros, 1),
            "no arc", new PrimalDualSolution(pairs(0, 3, 1, 1, 2, 1), zeros, zeros, 1),
            "one more pair", new PrimalDualSolution(pairs(0, 2, 1), zeros, zeros, 1),
            "too many", new PrimalDualSolution(pairs(0, 2, 1, 1, 2, 5), zeros, zeros, 1),
            "twice", new PrimalDualSolution(pairs(0, 2, 1, 0, 2, 1), zeros, zeros, 1),
            "the dual",
                new PrimalDualSolution(
                    pairs(0, 2, 1, 1, 3, 1), new double[] {-1, 0, 0, 0}, zeros, 1));
    faults.forEach(
        (fault, answer) ->
            assertThatIllegalStateException()
                .isThrownBy(() -> OptimalityCheck.run(problem, answer))
                .withMessageContaining(fault));
    OptimalityCheck.run(problem, new PrimalDualSolution(pairs(0, 2, 1, 1, 3, 1), zeros, zeros, 1));
  }

  private static Adjacency pairs(int... sourceTargetCost) {
    WeightedEdgeBuffer pairs = new WeightedEdgeBuffer();
    for (int i = 0; i < sourceTargetCost.length; i += 3) {
      pairs.add(sourceTargetCost[i], sourceTargetCost[i + 1], sourceTargetCost[i + 2]);
    }
    return pairs.toLists(4, false);
  }
}
