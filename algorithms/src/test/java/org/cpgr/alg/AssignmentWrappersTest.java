package org.cpgr.alg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cpgr.alg.connectivity.CpgrVertexConnectivity;
import org.cpgr.alg.matching.Assignment.Objective;
import org.cpgr.alg.matching.CpgrAssignment;
import org.cpgr.alg.matching.CpgrKuhnMunkresMatching;
import org.cpgr.alg.matching.CpgrMaximumWeightBipartiteMatching;
import org.cpgr.core.Aim;
import org.cpgr.core.CpgrOptions;
import org.cpgr.jgrapht.CompactGraph;
import org.cpgr.jgrapht.Cpgr;
import org.cpgr.jgrapht.GroupsBuilder;
import org.cpgr.jgrapht.ImpliedEdge;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.interfaces.MatchingAlgorithm;
import org.jgrapht.alg.interfaces.MatchingAlgorithm.Matching;
import org.jgrapht.alg.matching.KuhnMunkresMinimalWeightBipartitePerfectMatching;
import org.jgrapht.alg.matching.MaximumWeightBipartiteMatching;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.graph.AsUndirectedGraph;
import org.jgrapht.graph.AsUnmodifiableGraph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.jgrapht.graph.WeightedPseudograph;
import org.junit.jupiter.api.Test;

class AssignmentWrappersTest {
  private static final CpgrOptions FOR_SIZE = CpgrOptions.defaults().withAim(Aim.SIZE);
  private static final Set<Integer> LEFT = Set.of(0, 1);
  private static final Set<Integer> RIGHT = Set.of(2, 3);

  private static Graph<Integer, DefaultWeightedEdge> random(
      Random random, int left, int right, double density) {
    List<DoubleSupplier> kinds =
        List.of(
            () -> 1,
            () -> random.nextInt(2),
            () -> random.nextInt(-9, 99) / 10.0,
            random::nextDouble);
    DoubleSupplier weight = kinds.get(random.nextInt(kinds.size()));
    Graph<Integer, DefaultWeightedEdge> graph =
        new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    Sketches.range(0, left + right).forEach(graph::addVertex);
    for (int pair : IntArrays.shuffle(IntStream.range(0, left * right).toArray(), random)) {
      int[] ends = IntArrays.shuffle(new int[] {pair / right, left + pair % right}, random);
      if (random.nextDouble() < density) {
        Graphs.addEdge(graph, ends[0], ends[1], weight.getAsDouble());
      }
    }
    return graph;
  }

  /** Each three numbers are the ends of an edge and its weight. */
  private static Graph<Integer, DefaultWeightedEdge> sketch(double... edges) {
    Graph<Integer, DefaultWeightedEdge> graph =
        new WeightedPseudograph<>(DefaultWeightedEdge.class);
    for (int i = 0; i < edges.length; i += 3) {
      Graphs.addEdgeWithVertices(graph, (int) edges[i], (int) edges[i + 1], edges[i + 2]);
    }
    return graph;
  }

  private static void assertWeighs(Matching<Integer, DefaultWeightedEdge> matching, double weight) {
    Graph<Integer, DefaultWeightedEdge> graph = matching.getGraph();
    assertThat(matching.getWeight()).isCloseTo(weight, within(1e-9));
    assertThat(matching.getEdges().stream().mapToDouble(graph::getEdgeWeight).sum())
        .isCloseTo(weight, within(1e-9));
    assertThat(
            matching.getEdges().stream()
                .flatMap(e -> Stream.of(graph.getEdgeSource(e), graph.getEdgeTarget(e))))
        .doesNotHaveDuplicates();
  }

  @Property(seed = "1", tries = 100)
  void theLeastPerfectMatchingIsJGraphTs(@ForAll Random random) {
    int n = random.nextInt(50);
    var graph = random(random, n, n, 1);
    Set<Integer> left = Sketches.range(0, n);
    Set<Integer> right = Sketches.range(n, 2 * n);
    double least =
        new KuhnMunkresMinimalWeightBipartitePerfectMatching<>(graph, left, right)
            .getMatching()
            .getWeight();
    for (MatchingAlgorithm<Integer, DefaultWeightedEdge> ours :
        List.of(
            new CpgrKuhnMunkresMatching<>(graph, left, right),
            new CpgrKuhnMunkresMatching<>(new AsSubgraph<>(graph), right, left),
            new CpgrKuhnMunkresMatching<>(Cpgr.restructure(graph, FOR_SIZE), left, right),
            new CpgrAssignment<>(Cpgr.restructure(graph, left, right, FOR_SIZE)))) {
      assertWeighs(ours.getMatching(), least);
      assertThat(ours.getMatching().isPerfect()).isTrue();
    }
  }

  @Property(seed = "2", tries = 150)
  void theGreatestWeightIsJGraphTsAndItsPotentialsAreExact(@ForAll Random random) {
    int n = random.nextInt(1, 50);
    int all = n + random.nextInt(1, 50);
    var graph = random(random, n, all - n, random.nextDouble());
    Set<Integer> left = Sketches.range(0, n);
    Set<Integer> right = Sketches.range(n, all);
    var theirs = new MaximumWeightBipartiteMatching<>(graph, left, right);
    double greatest = theirs.getMatching().getWeight();
    for (var ours :
        List.of(
            new CpgrMaximumWeightBipartiteMatching<>(graph, left, right),
            new CpgrMaximumWeightBipartiteMatching<>(
                Cpgr.restructure(graph, FOR_SIZE), right, left))) {
      assertWeighs(ours.getMatching(), greatest);
      assertThat(ours.getMatchingWeight()).isEqualByComparingTo(theirs.getMatchingWeight());
      Map<Integer, BigDecimal> potentials = ours.getPotentials();
      assertThat(potentials.values()).hasSize(all).allMatch(value -> value.signum() >= 0);
      assertThat(potentials.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add))
          .isEqualByComparingTo(theirs.getMatchingWeight());
      assertThat(graph.edgeSet())
          .allMatch(
              e ->
                  potentials
                          .get(graph.getEdgeSource(e))
                          .add(potentials.get(graph.getEdgeTarget(e)))
                          .compareTo(BigDecimal.valueOf(graph.getEdgeWeight(e)))
                      >= 0);
    }
  }

  @Test
  void theDropInsRefuseWhatJGraphTRefuses() {
    for (var graph :
        List.of(
            sketch(0, 2, 1, 0, 3, 1, 1, 2, 1, 0, 1, 1),
            sketch(0, 2, 1, 0, 3, 1, 1, 2, 1, 0, 2, 1),
            sketch(0, 2, 1, 0, 3, 1, 1, 2, 1, 1, 1, 1),
            sketch(0, 2, 1, 0, 3, 1, 1, 2, 1, 1, 4, 1))) {
      List.<MatchingAlgorithm<Integer, DefaultWeightedEdge>>of(
              new KuhnMunkresMinimalWeightBipartitePerfectMatching<>(graph, LEFT, RIGHT),
              new MaximumWeightBipartiteMatching<>(graph, LEFT, RIGHT),
              new CpgrKuhnMunkresMatching<>(graph, LEFT, RIGHT),
              new CpgrMaximumWeightBipartiteMatching<>(graph, LEFT, RIGHT))
          .forEach(
              algorithm -> assertThatIllegalArgumentException().isThrownBy(algorithm::getMatching));
    }
    assertThatIllegalArgumentException()
        .isThrownBy(
            new CpgrKuhnMunkresMatching<>(sketch(0, 2, 1, 1, 3, 1), LEFT, RIGHT)::getMatching)
        .withMessageContaining("CpgrAssignment");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new CpgrKuhnMunkresMatching<>(sketch(), LEFT, null));
  }

  @Test
  void kuhnMunkresTakesADirectedGraph() {
    Graph<Integer, DefaultWeightedEdge> graph =
        new SimpleDirectedWeightedGraph<>(DefaultWeightedEdge.class);
    Graphs.addGraph(graph, sketch(0, 2, 5, 0, 3, 2, 1, 2, 2, 1, 3, 1));
    Matching<Integer, DefaultWeightedEdge> matching =
        new CpgrKuhnMunkresMatching<>(graph, LEFT, RIGHT).getMatching();
    assertWeighs(matching, 4);
    assertThat(matching.getGraph()).isSameAs(graph);
  }

  @Test
  void anInfiniteCostForbidsAPairButIsNoGain() {
    double never = Double.POSITIVE_INFINITY;
    var graph = sketch(0, 2, never, 0, 3, 7, 1, 2, 8, 1, 3, 1);
    assertWeighs(new CpgrKuhnMunkresMatching<>(graph, LEFT, RIGHT).getMatching(), 15);
    assertThatIllegalArgumentException()
        .isThrownBy(new CpgrMaximumWeightBipartiteMatching<>(graph, LEFT, RIGHT)::getMatching)
        .withMessageContaining("Infinity");
    graph.setEdgeWeight(0, 3, never);
    assertThatIllegalArgumentException()
        .isThrownBy(new CpgrKuhnMunkresMatching<>(graph, LEFT, RIGHT)::getMatching)
        .withMessageContaining("finite");
    graph.setEdgeWeight(0, 3, Double.NaN);
    assertThatIllegalArgumentException()
        .isThrownBy(new CpgrAssignment<>(graph, LEFT, RIGHT)::getMatching)
        .withMessageContaining("NaN");
  }

  @Test
  void ofParallelEdgesTheBestCountsOnceAndLoopsNotAtAll() {
    var graph = sketch(0, 2, 5, 2, 0, 2, 0, 2, 9, 1, 1, -9, 1, 3, 1);
    var plan = new CpgrAssignment<>(graph, LEFT, RIGHT).withCapacities(v -> 2);
    assertWeighs(plan.getMatching(), 3);
    assertWeighs(plan.withObjective(Objective.GREATEST_TOTAL).getMatching(), 10);
  }

  @Test
  void ofOppositeArcsSeenAsUndirectedTheHeavierIsReturned() {
    Graph<Integer, DefaultWeightedEdge> arcs =
        new SimpleDirectedWeightedGraph<>(DefaultWeightedEdge.class);
    Graphs.addEdgeWithVertices(arcs, 0, 2, 1);
    Graphs.addEdgeWithVertices(arcs, 2, 0, 5);
    CpgrAssignment<Integer, DefaultWeightedEdge> plan =
        new CpgrAssignment<>(new AsUndirectedGraph<>(arcs), Set.of(0), Set.of(2));
    assertWeighs(plan.getMatching(), 1);
    assertWeighs(plan.withObjective(Objective.GREATEST_TOTAL).getMatching(), 5);
  }

  @Property(seed = "3", tries = 150)
  void overlappingGroupsWeighWhatTheirEdgesDo(@ForAll Random random, @ForAll Objective objective) {
    int n = random.nextInt(1, 14);
    Set<Integer> left = Sketches.range(0, n);
    Set<Integer> right = Sketches.range(n, 2 * n);
    CompactGraph<Integer> compact = CompactGraph.undirectedWeighted();
    Graphs.addAllVertices(compact, Sketches.range(0, 2 * n));
    for (int group = 0; group < 10; group++) {
      double share = group % 3 == 0 ? 0.7 : 1.0 / n;
      compact.addBiclique(costs(left, share, random), costs(right, share, random));
      if (group == 3 && random.nextInt(4) == 0) {
        compact.compact();
      }
    }
    Graph<Integer, ImpliedEdge<Integer>> edgeByEdge = new AsUnmodifiableGraph<>(compact);
    int most = random.nextInt(1, 4);

    List<CpgrAssignment<Integer, ImpliedEdge<Integer>>> plans =
        Stream.of(edgeByEdge, compact)
            .map(graph -> new CpgrAssignment<>(graph, left, right).withObjective(objective))
            .map(plan -> plan.withCapacities(v -> 1 + v % most))
            .toList();

    plans.forEach(CpgrAssignment::verify);
    Matching<Integer, ImpliedEdge<Integer>> matching = plans.get(1).getMatching();
    assertThat(matching.getWeight())
        .isCloseTo(plans.get(0).getMatching().getWeight(), within(1e-9))
        .isCloseTo(
            matching.getEdges().stream().mapToDouble(compact::getEdgeWeight).sum(), within(1e-9));
  }

  private static Map<Integer, Double> costs(Set<Integer> side, double share, Random random) {
    int spread = random.nextBoolean() ? 1 : 30;
    int least = random.nextInt(-10, 30);
    return side.stream()
        .filter(v -> random.nextDouble() < share)
        .collect(Collectors.toMap(v -> v, v -> (least + random.nextInt(spread)) / 10.0));
  }

  @Test
  void onlyGroupsThatAreGivenAsSuchAreWeighedByTheOneThatSuitsTheObjective() {
    Set<Integer> left = Set.of(0);
    Set<Integer> right = Set.of(1);
    var groups =
        GroupsBuilder.bipartite(left, right)
            .addBiclique(Map.of(0, 1), Map.of(1, 0))
            .addBiclique(Map.of(0, 9), Map.of(1, 0))
            .build();

    assertThat(
            Stream.of(
                new CpgrAssignment<>(groups),
                new CpgrAssignment<>(groups.original(), left, right),
                new CpgrAssignment<>(Cpgr.restructure(groups.original()), left, right)))
        .map(plan -> plan.withObjective(Objective.GREATEST_TOTAL).getMatching().getWeight())
        .containsExactly(9.0, 1.0, 1.0);
  }

  /** The 400 million edges would not fit the heap of a test. */
  @Test
  void heavierGroupsAreOverruledWithoutListingTheEdges() {
    int n = 20_000;
    Set<Integer> left = Sketches.range(0, n);
    Set<Integer> right = Sketches.range(n, 2 * n);
    GroupsBuilder<Integer> groups = GroupsBuilder.bipartite(left, right);
    groups.addBiclique(atCost(left, 9), atCost(right, 0));
    groups.addBiclique(atCost(left, 4), atCost(Sketches.range(n, n + n / 2), 0));
    IntStream.range(0, 1000).forEach(v -> groups.addEdge(v, n + 17 * v, 1));

    var best = new CpgrMaximumWeightBipartiteMatching<>(groups.build().original(), left, right);

    assertThat(best.getMatching().getWeight()).isEqualTo((4 + 9) * n / 2);
  }

  private static Map<Integer, Integer> atCost(Set<Integer> members, int cost) {
    return members.stream().collect(Collectors.toMap(v -> v, v -> cost));
  }

  /** The 2.5 billion edges would fit neither the heap nor the time of a test. */
  @Test
  void aCompactGraphIsNotRead() {
    int n = 50_000;
    CompactGraph<Integer> graph = CompactGraph.undirectedWeighted();
    Set<Integer> left = Sketches.range(0, n);
    Set<Integer> right = Sketches.range(n, 2 * n);
    Graphs.addAllVertices(graph, Sketches.range(0, 2 * n));
    graph.addBiclique(left, right);
    graph.setEdgeWeight(3, n + 4, -5);
    graph.setEdgeWeight(5, n + 6, 8);
    assertThat(new CpgrAssignment<>(graph, left, right).getMatching().getWeight()).isEqualTo(n - 6);
    assertThat(new CpgrKuhnMunkresMatching<>(graph, right, left).getMatching().getEdges())
        .hasSize(n)
        .contains(graph.getEdge(3, n + 4));
    assertThat(new CpgrMaximumWeightBipartiteMatching<>(graph, left, right).getMatchingWeight())
        .isEqualByComparingTo(BigDecimal.valueOf(n + 7));
    graph.removeEdge(0, n);
    assertThat(new CpgrVertexConnectivity<>(graph).getConnectivity(0, 1)).isEqualTo(n - 1);
  }

  @Test
  void groupsWithCostsAndCapacitiesNameTheirBottleneck() {
    var groups =
        GroupsBuilder.bipartite(Set.of("van", "bus", "truck"), Set.of("early", "late"))
            .addBiclique(Map.of("van", 1, "bus", 2), Map.of("early", 10, "late", 20))
            .addBiclique(Map.of("truck", 3), Map.of("late", 30))
            .build();
    var plan = new CpgrAssignment<>(groups).withCapacities(v -> v.equals("early") ? 3 : 1);
    plan.verify();
    assertThat(plan.getPartners("early")).isEqualTo(Map.of("van", 11.0, "bus", 12.0));
    assertThat(plan.getPartners("truck")).isEqualTo(Map.of("late", 33.0));
    assertThat(plan.getMatching().getEdges())
        .contains(new ImpliedEdge<>("truck", "late"))
        .hasSize(3);
    assertThat(plan.getPartition1Bottleneck()).isEmpty();
    assertThat(plan.getPartition2Bottleneck())
        .contains(new CpgrAssignment.Bottleneck<>(Set.of("early"), Set.of("van", "bus"), 1));
    assertThat(plan.getDuals()).containsEntry("early", 0.0);
    assertThat(plan.getSizeDual() - plan.getDuals().get("van")).isEqualTo(11);
    assertThatIllegalArgumentException()
        .isThrownBy(plan.withCapacities(v -> v.equals("bus") ? -1 : 1)::getMatching)
        .withMessageContaining("bus");
  }

  @Test
  void aWeightThatWasMendedIsNotRefusedAgain() {
    Graph<Integer, DefaultWeightedEdge> graph =
        new WeightedPseudograph<>(DefaultWeightedEdge.class);
    Graphs.addEdgeWithVertices(graph, 0, 1, 5);
    DefaultWeightedEdge parallel = Graphs.addEdge(graph, 0, 1, Double.NaN);
    var assignment = new CpgrAssignment<>(graph, Set.of(0), Set.of(1));
    assertThrows(IllegalArgumentException.class, assignment::getMatching);

    graph.setEdgeWeight(parallel, 2);
    assertEquals(2, assignment.getMatching().getWeight());
  }
}
