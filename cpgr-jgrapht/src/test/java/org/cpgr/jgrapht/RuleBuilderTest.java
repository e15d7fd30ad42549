package org.cpgr.jgrapht;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.LimitExceededException;
import org.cpgr.jgrapht.RuleBuilder.Lookup;
import org.jgrapht.Graph;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RuleBuilderTest {
  private record Trip(
      int id, @Nullable String line, int start, int end, int from, int to, double score) {}

  /** A call of the builder, and what it means for a pair. */
  private record Condition(UnaryOperator<RuleBuilder<Trip>> call, BiPredicate<Trip, Trip> holds) {}

  private record Cost(UnaryOperator<RuleBuilder<Trip>> call, ToDoubleBiFunction<Trip, Trip> of) {}

  private static final Lookup<Trip> DRIVE =
      Lookup.of(Trip::to, Trip::from, (to, from) -> to == from + 2 ? null : 2 * to + from);

  private static final List<Condition> CONDITIONS =
      List.of(
          new Condition(rule -> rule.whereSource(t -> t.from > 0), (a, b) -> a.from > 0),
          new Condition(rule -> rule.whereTarget(t -> t.end > 9), (a, b) -> b.end > 9),
          new Condition(
              rule -> rule.equal(Trip::line), (a, b) -> a.line != null && a.line.equals(b.line)),
          new Condition(rule -> rule.equal(Trip::to, Trip::from), (a, b) -> a.to == b.from),
          new Condition(rule -> rule.lessThan(Trip::start, Trip::end), (a, b) -> a.start < b.end),
          new Condition(rule -> rule.greaterThan(Trip::end, Trip::end), (a, b) -> a.end > b.end),
          new Condition(rule -> rule.atMost(Trip::to, Trip::to), (a, b) -> a.to <= b.to),
          new Condition(
              rule -> rule.atLeast(Trip::score, Trip::score), (a, b) -> a.score >= b.score),
          new Condition(
              rule -> rule.atMost(Trip::end, DRIVE, Trip::start),
              (a, b) -> a.end + drive(a, b) <= b.start),
          new Condition(
              rule -> rule.atLeast(t -> t.end + 9, DRIVE, Trip::start),
              (a, b) -> a.end + 9 + drive(a, b) >= b.start),
          new Condition(
              rule -> rule.within(Trip::score, 0.3), (a, b) -> Math.abs(a.score - b.score) <= 0.3),
          new Condition(
              rule -> rule.overlap(Trip::start, Trip::end),
              (a, b) -> a.start <= b.end && b.start <= a.end),
          new Condition(rule -> rule.where(DRIVE), (a, b) -> !Double.isNaN(drive(a, b))),
          new Condition(
              rule -> rule.where((a, b) -> a.id % 3 != b.id % 4), (a, b) -> a.id % 3 != b.id % 4));

  private static final List<Cost> COSTS =
      List.of(
          new Cost(rule -> rule.addCost(t -> -t.end, Trip::start), (a, b) -> b.start - a.end),
          new Cost(rule -> rule.addCost(DRIVE), RuleBuilderTest::drive),
          new Cost(rule -> rule.addDistanceCost(Trip::end), (a, b) -> Math.abs(a.end - b.end)),
          new Cost(rule -> rule.addDistanceCost(Trip::to), (a, b) -> Math.abs(a.to - b.to)),
          new Cost(rule -> rule.addCost((a, b) -> a.id * b.to), (a, b) -> a.id * b.to));

  private static double drive(Trip a, Trip b) {
    return a.to == b.from + 2 ? Double.NaN : 2 * a.to + b.from;
  }

  /** The scores are tenths, whose differences round to either side of 0.3. */
  private static List<Trip> trips(int count, Random random) {
    double[] odd = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, -0.0};
    List<Trip> trips = new ArrayList<>();
    for (int id = 0; id < count; id++) {
      int start = random.nextInt(30);
      trips.add(
          new Trip(
              id,
              random.nextInt(20) == 0 ? null : "line " + random.nextInt(2),
              start,
              start + random.nextInt(12),
              random.nextInt(3),
              random.nextInt(3),
              random.nextInt(10) == 0 ? odd[random.nextInt(4)] : (random.nextInt(13) - 6) / 10.0));
    }
    return trips;
  }

  @ParameterizedTest
  @EnumSource
  void theViewAndTheHubsAreThoseOfTheDoubleLoop(GraphKind kind) {
    Random random = new Random(kind.name().length());
    int withHubs = 0;
    for (int run = 0; run < 4 * CONDITIONS.size(); run++) {
      List<Trip> trips = trips(run % 9 == 0 ? run % 4 : 90, random);
      List<Trip> sources = kind == GraphKind.BIPARTITE ? trips.subList(0, trips.size() / 2) : trips;
      List<Trip> targets =
          kind == GraphKind.BIPARTITE ? trips.subList(sources.size(), trips.size()) : trips;
      RuleBuilder<Trip> builder =
          switch (kind) {
            case DIRECTED -> RuleBuilder.directed(trips);
            case UNDIRECTED -> RuleBuilder.undirected(trips);
            case BIPARTITE ->
                RuleBuilder.bipartite(new LinkedHashSet<>(sources), new LinkedHashSet<>(targets));
          };
      List<Condition> conditions = pick(CONDITIONS, random);
      conditions.add(CONDITIONS.get(run % CONDITIONS.size()));
      List<Cost> costs = pick(COSTS, random);
      conditions.forEach(condition -> condition.call.apply(builder));
      costs.forEach(cost -> cost.call.apply(builder));

      Map<List<Trip>, Double> expected = new HashMap<>();
      for (Trip a : sources) {
        for (Trip b : targets) {
          double weight = costs.stream().mapToDouble(cost -> cost.of.applyAsDouble(a, b)).sum();
          if (a.id != b.id
              && !Double.isNaN(weight)
              && conditions.stream().allMatch(condition -> condition.holds.test(a, b))) {
            expected.merge(List.of(a, b), costs.isEmpty() ? 1 : weight, Math::min);
            if (kind != GraphKind.DIRECTED) {
              expected.merge(List.of(b, a), costs.isEmpty() ? 1 : weight, Math::min);
            }
          }
        }
      }
      RestructuredGraph<Trip, ImpliedEdge<Trip>> built = builder.build();
      assertThat(built.vertices()).isEqualTo(trips);
      assertThat(built.original().getType().isWeighted()).isEqualTo(!costs.isEmpty());
      assertHasEdges(built, expected);
      withHubs += built.hubGraph().hubCount() > 0 ? 1 : 0;
    }
    assertThat(withHubs).isGreaterThan(20);
  }

  private static <T> List<T> pick(List<T> all, Random random) {
    return new ArrayList<>(
        random.ints(random.nextInt(3), 0, all.size()).mapToObj(all::get).toList());
  }

  private static void assertHasEdges(
      RestructuredGraph<Trip, ImpliedEdge<Trip>> built, Map<List<Trip>, Double> expected) {
    Graph<Trip, ImpliedEdge<Trip>> view = built.original();
    HubGraph hubs = built.hubGraph();
    Map<List<Trip>, Double> inView = new HashMap<>();
    Map<List<Trip>, Double> inHubs = new HashMap<>();
    for (Trip a : view.vertexSet()) {
      for (Trip b : view.vertexSet()) {
        if (view.containsEdge(a, b)) {
          inView.put(List.of(a, b), view.getEdgeWeight(view.getEdge(a, b)));
        }
      }
      int[] heads = hubs.neighbors(a.id);
      double[] weights = hubs.neighborWeights(a.id);
      for (int i = 0; i < heads.length; i++) {
        Trip b = built.vertices().get(heads[i]);
        inHubs.put(List.of(a, b), weights[i]);
        if (hubs.kind() == GraphKind.BIPARTITE) {
          inHubs.put(List.of(b, a), weights[i]);
        }
      }
    }
    assertThat(inView.equals(expected)).as("the view").isTrue();
    assertThat(inHubs.equals(expected)).as("G*").isTrue();
    int edges = view.getType().isDirected() ? expected.size() : expected.size() / 2;
    assertThat(view.edgeSet().size()).isEqualTo(edges);
    assertThat(view.edgeSet().stream().filter(view::containsEdge).count()).isEqualTo(edges);
    assertThat(view.vertexSet().stream().mapToInt(view::inDegreeOf).sum())
        .isEqualTo(expected.size());
  }

  private static List<Integer> numbers(int count) {
    return IntStream.range(0, count).boxed().toList();
  }

  @Test
  void theResultCallsNoFunctionOfTheCaller() {
    int[] calls = {0};
    Lookup<Integer> parity = Lookup.of(v -> v % 2, v -> v % 2, (s, t) -> ++calls[0] > 0 ? s : t);
    RuleBuilder<Integer> builder =
        RuleBuilder.directed(numbers(200)).atMost(v -> v, parity, v -> v).addCost(parity);
    Graph<Integer, ImpliedEdge<Integer>> indexed = builder.build().original();
    assertThat(calls[0]).isEqualTo(4);
    Graph<Integer, ImpliedEdge<Integer>> tested =
        builder.where((a, b) -> ++calls[0] > 0).build().original();

    calls[0] = 0;
    for (Graph<Integer, ImpliedEdge<Integer>> graph : List.of(indexed, tested)) {
      assertThat(graph.getEdgeWeight(graph.getEdge(3, 150))).isEqualTo(1);
    }
    assertThat(calls[0]).isZero();
  }

  @Test
  void aVertexThatIsLeftOutIsNotRead() {
    Graph<String, ImpliedEdge<String>> graph =
        RuleBuilder.directed(List.of("2", "none", "1"))
            .lessThan(Integer::parseInt, Integer::parseInt)
            .whereSource(text -> text.length() == 1)
            .whereTarget(text -> text.length() == 1)
            .build()
            .original();
    assertThat(graph.vertexSet()).containsExactly("2", "none", "1");
    assertThat(graph.edgeSet()).containsExactly(new ImpliedEdge<>("1", "2"));
  }

  @Test
  void billionsOfEdgesAreNotListed() {
    RestructuredGraph<Integer, ImpliedEdge<Integer>> built =
        RuleBuilder.undirected(numbers(100_000)).within(v -> v / 4, 10_000).build();
    assertThat(built.hubGraph().edgeCount()).isGreaterThan(3_000_000_000L);
    assertThat(built.hubGraph().storedArcCount()).isLessThan(1_500_000);
    assertThat(built.original().containsEdge(40_003, 0)).isTrue();
    assertThat(built.original().containsEdge(0, 40_004)).isFalse();
  }

  @Test
  void mistakesAreNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RuleBuilder.directed(List.of("x", "y", "x")))
        .withMessage("two vertices are equal: x");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RuleBuilder.bipartite(Set.of("x"), Set.of("x")))
        .withMessageContaining("both sides");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RuleBuilder.directed(numbers(2)).within(v -> v, -1));
    assertThatIllegalArgumentException()
        .isThrownBy(RuleBuilder.bipartite(Set.of(7), Set.of(0)).addCost((a, b) -> 1.0 / b)::build)
        .withMessage("a cost is infinite: 7 -> 0");
    assertThatThrownBy(RuleBuilder.directed(numbers(100_000)).where((a, b) -> true)::build)
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContainingAll("where(BiPredicate)", "9,999,900,000 pairs");
  }
}
