package org.cpgr.alg.dropin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import org.cpgr.alg.dropin.DropIn.Query;
import org.cpgr.alg.dropin.Sample.Kind;
import org.cpgr.core.CpgrOptions;
import org.cpgr.jgrapht.ImpliedEdge;
import org.cpgr.jgrapht.RestructuredGraph;
import org.cpgr.jgrapht.RuleBuilder;
import org.cpgr.jgrapht.RuleBuilder.Lookup;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** On the nested hubs of a rule, every drop-in answers as its oracle does on the listed pairs. */
class RuleGraphsTest {
  private static final int VERTICES = 110;

  /** The columns of a table whose rows are the vertices. Many rows agree in some of them. */
  private static final int[] START = new Random(1).ints(VERTICES, 0, 60).toArray();

  private static final int[] LENGTH = new Random(2).ints(VERTICES, 5, 30).toArray();
  private static final int[] PLACE = new Random(3).ints(VERTICES, 0, 2).toArray();
  private static final Lookup<Integer> DRIVE =
      Lookup.of(v -> PLACE[v], v -> PLACE[v], (from, to) -> 1 + from + 2 * to);

  /** A rule and a cost, each for the builder and for the double loop. */
  private record Rule(
      String name,
      UnaryOperator<RuleBuilder<Integer>> conditions,
      BiPredicate<Integer, Integer> holds,
      UnaryOperator<RuleBuilder<Integer>> costs,
      ToDoubleBiFunction<Integer, Integer> cost) {}

  private static final List<Rule> RULES =
      List.of(
          new Rule(
              "caliper",
              rule -> rule.within(v -> START[v], 14),
              (a, b) -> Math.abs(START[a] - START[b]) <= 14,
              rule -> rule.addDistanceCost(v -> START[v]).addCost(a -> 1, b -> 1),
              (a, b) -> Math.abs(START[a] - START[b]) + 2),
          new Rule(
              "trips",
              rule -> rule.atMost(v -> START[v], DRIVE, v -> START[v]),
              (a, b) -> START[a] + drive(a, b) <= START[b],
              rule -> rule.addCost(DRIVE),
              RuleGraphsTest::drive),
          new Rule(
              "overlap",
              rule -> rule.overlap(v -> START[v], RuleGraphsTest::end),
              (a, b) -> START[a] <= end(b) && START[b] <= end(a),
              rule -> rule.addCost(a -> LENGTH[a], b -> PLACE[b]),
              (a, b) -> LENGTH[a] + PLACE[b]),
          new Rule(
              "ties both ways",
              rule -> rule.equal(v -> PLACE[v]).atLeast(v -> LENGTH[v] / 4, v -> LENGTH[v] / 4),
              (a, b) -> PLACE[a] == PLACE[b] && LENGTH[a] / 4 >= LENGTH[b] / 4,
              rule -> rule.addCost(a -> LENGTH[a] / 4 + 1, b -> -(LENGTH[b] / 4)),
              (a, b) -> LENGTH[a] / 4 + 1 - LENGTH[b] / 4));

  private static int drive(int a, int b) {
    return 1 + PLACE[a] + 2 * PLACE[b];
  }

  private static int end(int v) {
    return START[v] + LENGTH[v];
  }

  @ParameterizedTest
  @MethodSource("org.cpgr.alg.dropin.DropIns#all")
  void answersAreThoseOfTheOracle(DropIn dropIn) {
    for (Kind kind : dropIn.kinds()) {
      for (Rule rule : RULES) {
        compare(dropIn, rule, new Sample(kind, VERTICES, false, 1));
        compare(dropIn, rule, new Sample(kind, VERTICES, true, 2));
      }
    }
  }

  private static void compare(DropIn dropIn, Rule rule, Sample sample) {
    listPairs(rule, sample);
    RestructuredGraph<Integer, ImpliedEdge<Integer>> built = build(rule, sample);
    String where = rule.name + ", " + sample;
    assertThat(built.reason()).as(where).contains("has hubs already");

    Object oracle = dropIn.newOracle(sample.plain, sample);
    List<Object> instances =
        List.of(
            dropIn.newInstance(built, sample, CpgrOptions.defaults()),
            dropIn.newInstance(built.original(), sample, CpgrOptions.defaults()));
    for (Query query : dropIn.queries(sample, 3, new Random(1))) {
      Object expected = dropIn.meaning(oracle, query);
      for (Object ours : instances) {
        Answers.assertAgree(expected, dropIn.meaning(ours, query), query + ", " + where);
      }
    }
  }

  private static RestructuredGraph<Integer, ImpliedEdge<Integer>> build(Rule rule, Sample sample) {
    RuleBuilder<Integer> builder =
        switch (sample.kind) {
          case DIRECTED -> RuleBuilder.directed(sample.plain.vertexSet());
          case UNDIRECTED -> RuleBuilder.undirected(sample.plain.vertexSet());
          default -> RuleBuilder.bipartite(sample.left, sample.right);
        };
    if (sample.kind != Kind.COMPLETE_BIPARTITE) {
      builder = rule.conditions.apply(builder);
    }
    return (sample.weighted ? rule.costs.apply(builder) : builder).build();
  }

  /** Replaces the edges of the sample by those of the rule. */
  private static void listPairs(Rule rule, Sample sample) {
    Graph<Integer, DefaultWeightedEdge> graph = sample.plain;
    graph.removeAllEdges(List.copyOf(graph.edgeSet()));
    for (int a : sample.hasSides() ? sample.left : graph.vertexSet()) {
      for (int b : sample.hasSides() ? sample.right : graph.vertexSet()) {
        if (a != b && (sample.kind == Kind.COMPLETE_BIPARTITE || rule.holds.test(a, b))) {
          boolean isNew = graph.addEdge(a, b) != null;
          double cost = rule.cost.applyAsDouble(a, b);
          if (sample.weighted && (isNew || cost < graph.getEdgeWeight(graph.getEdge(a, b)))) {
            graph.setEdgeWeight(a, b, cost);
          }
        }
      }
    }
  }
}
