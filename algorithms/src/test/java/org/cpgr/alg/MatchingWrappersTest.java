package org.cpgr.alg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import org.cpgr.alg.matching.CpgrBipartiteMatching;
import org.cpgr.alg.matching.CpgrDulmageMendelsohn;
import org.cpgr.alg.matching.Shortfall;
import org.cpgr.core.Aim;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.RestructuringMethod;
import org.cpgr.jgrapht.Cpgr;
import org.cpgr.jgrapht.GroupsBuilder;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.decomposition.DulmageMendelsohnDecomposition;
import org.jgrapht.alg.interfaces.MatchingAlgorithm.Matching;
import org.jgrapht.alg.interfaces.MatchingAlgorithm.MatchingImpl;
import org.jgrapht.alg.matching.HopcroftKarpMaximumCardinalityBipartiteMatching;
import org.jgrapht.graph.AsUndirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;

@StatisticsReport(onFailureOnly = true)
class MatchingWrappersTest {
  private static final Set<String> AB = Set.of("a", "b");
  private static final Set<String> XY = Set.of("x", "y");

  /** JGraphT is right only without loops and parallel edges, and with each edge left to right. */
  private static Graph<Integer, DefaultEdge> tidy(Specimen<?> specimen) {
    Graph<Integer, DefaultEdge> tidy = new SimpleGraph<>(DefaultEdge.class);
    Graphs.addAllVertices(tidy, specimen.oracle().vertexSet());
    for (Integer u : specimen.left()) {
      Graphs.neighborSetOf(specimen.oracle(), u).stream()
          .filter(specimen.right()::contains)
          .forEach(v -> tidy.addEdge(u, v));
    }
    return tidy;
  }

  @Property(seed = "41", tries = 300)
  void matchingsAreValidAndAsLargeAsJGraphTs(
      @ForAll long seed, @ForAll RestructuringMethod method) {
    Specimen<?> specimen = Specimen.of(seed, method, Specimen.Kind.BIPARTITE);
    specimen.requireCoverage(false);
    Graph<Integer, DefaultEdge> tidy = tidy(specimen);
    Set<Integer> left = specimen.left();
    Set<Integer> right = specimen.right();
    Matching<Integer, DefaultEdge> theirs =
        new HopcroftKarpMaximumCardinalityBipartiteMatching<>(tidy, left, right).getMatching();

    for (CpgrBipartiteMatching<Integer, ?> ours :
        List.of(
            new CpgrBipartiteMatching<>(specimen.graph(), left, right),
            new CpgrBipartiteMatching<>(specimen.graph(), right, left)
                .withOptions(specimen.restructured().options()),
            new CpgrBipartiteMatching<>(specimen.graph()),
            new CpgrBipartiteMatching<>(specimen.restructured(), left, right),
            new CpgrBipartiteMatching<>(specimen.restructured(), right, left),
            new CpgrBipartiteMatching<>(specimen.restructured()))) {
      int size = theirs.getEdges().size();
      assertThat(ours.getMatching().getGraph() == specimen.graph()).isTrue();
      assertValid(ours.getMatching(), size);
      assertEquals(theirs.isPerfect(), ours.getMatching().isPerfect());
      Set<Integer> cover = ours.getVertexCover();
      assertThat(cover).hasSize(size);
      assertThat(tidy.edgeSet())
          .allMatch(
              e -> cover.contains(tidy.getEdgeSource(e)) || cover.contains(tidy.getEdgeTarget(e)));
      assertExplains(tidy, ours.getPartition1(), size, ours.getPartition1Shortfall());
      assertExplains(tidy, ours.getPartition2(), size, ours.getPartition2Shortfall());
    }
  }

  private static <V, E> void assertValid(Matching<V, E> matching, int size) {
    Graph<V, E> graph = matching.getGraph();
    Set<V> ends = new HashSet<>();
    for (E edge : matching) {
      assertEquals(graph.getEdge(graph.getEdgeSource(edge), graph.getEdgeTarget(edge)), edge);
      ends.add(graph.getEdgeSource(edge));
      ends.add(graph.getEdgeTarget(edge));
    }
    assertEquals(size, matching.getEdges().size());
    assertEquals(size, matching.getWeight());
    assertEquals(2 * size, ends.size());
  }

  private static <V> void assertExplains(
      Graph<V, ?> graph, Set<V> side, int matched, Optional<Shortfall<V>> shortfall) {
    assertEquals(side.size() - matched, shortfall.map(Shortfall::size).orElse(0));
    shortfall.ifPresent(
        why -> {
          assertThat(side).containsAll(why.vertices());
          assertEquals(
              why.vertices().stream()
                  .flatMap(v -> Graphs.neighborListOf(graph, v).stream())
                  .collect(Collectors.toSet()),
              why.neighbors());
        });
  }

  @Property(seed = "42", tries = 300)
  void decompositionsEqualJGraphTs(
      @ForAll long seed, @ForAll RestructuringMethod method, @ForAll boolean fine) {
    Specimen<?> specimen = Specimen.of(seed, method, Specimen.Kind.BIPARTITE);
    specimen.requireCoverage(false);
    var theirs =
        new DulmageMendelsohnDecomposition<>(tidy(specimen), specimen.left(), specimen.right())
            .getDecomposition(fine);

    for (CpgrDulmageMendelsohn.Decomposition<Integer, ?> ours : decompositions(specimen, fine)) {
      assertEquals(theirs.getPartition1DominatedSet(), ours.getPartition1DominatedSet());
      assertEquals(theirs.getPartition2DominatedSet(), ours.getPartition2DominatedSet());
      assertThat(ours.getPerfectMatchedSets())
          .containsExactlyInAnyOrderElementsOf(theirs.getPerfectMatchedSets());
    }
  }

  private static <E> List<CpgrDulmageMendelsohn.Decomposition<Integer, E>> decompositions(
      Specimen<E> specimen, boolean fine) {
    var ofGraph = new CpgrDulmageMendelsohn<>(specimen.graph(), specimen.left(), specimen.right());
    var ofRestructured =
        new CpgrDulmageMendelsohn<>(specimen.restructured(), specimen.left(), specimen.right());
    Matching<Integer, E> maximum = new CpgrBipartiteMatching<>(specimen.graph()).getMatching();
    Set<E> some = maximum.getEdges().stream().skip(2).collect(Collectors.toSet());
    return List.of(
        ofGraph.getDecomposition(fine),
        ofRestructured.getDecomposition(fine),
        ofGraph.decompose(maximum, fine),
        ofRestructured.decompose(new MatchingImpl<>(specimen.graph(), some, some.size()), fine));
  }

  private static List<String> matched(String edges, Set<String> left, Set<String> right) {
    var matching = new CpgrBipartiteMatching<>(Sketches.undirected(edges), left, right);
    return matching.getMatching().getEdges().stream().map(Object::toString).sorted().toList();
  }

  @Test
  void repeatedEdgesAndLoopsDoNoHarm() {
    assertThat(matched("a-x a-x a-x a-x a-x a-y b-x", AB, XY))
        .containsExactly("(a : y)", "(b : x)");
    assertThat(matched("a-a a-x", Set.of("a"), Set.of("x"))).containsExactly("(a : x)");
    var oppositeArcs = new AsUndirectedGraph<>(Sketches.directed("a-x x-a"));
    assertValid(
        new CpgrBipartiteMatching<>(oppositeArcs, Set.of("a"), Set.of("x")).getMatching(), 1);
  }

  @Test
  void askingTwiceGivesTheSameAnswer() {
    var matching = new CpgrBipartiteMatching<>(Sketches.undirected("a-x a-y b-x"), AB, XY);

    matching.getMatching().getEdges().clear();

    assertValid(matching.getMatching(), 2);
  }

  @Test
  void theSidesAreReadAtEachMatchingEvenIfTheGraphCannotChange() {
    Set<String> left = new HashSet<>(AB);
    Set<String> right = new HashSet<>(XY);
    var restructured = Cpgr.restructure(Sketches.undirected("a-x b-y"));
    var matching = new CpgrBipartiteMatching<>(restructured, left, right);
    assertValid(matching.getMatching(), 2);

    left.remove("b");
    left.add("y");
    right.remove("y");
    right.add("b");

    assertThat(matching.getPartition1()).isEqualTo(AB);
    assertValid(matching.getMatching(), 2);
    assertThat(matching.getPartition1()).containsOnly("a", "y");
  }

  @Test
  void aVeryLongAugmentingPathNeedsNoStack() {
    int n = 200_000;
    Graph<Integer, DefaultEdge> graph = Sketches.isolated(2 * n, false);
    for (int i = 0; i < n; i++) {
      if (i + 1 < n) {
        graph.addEdge(i, n + i + 1);
      }
      graph.addEdge(i, n + i);
    }
    var matching =
        new CpgrBipartiteMatching<>(graph, Sketches.range(0, n), Sketches.range(n, 2 * n));

    assertThat(matching.getMatching().isPerfect()).isTrue();
  }

  @Test
  void stackedDeadEndsAreSearchedOnce() {
    // An odd number of layers leaves two vertices that no augmenting path can serve.
    var matching = new CpgrBipartiteMatching<>(Sketches.layers(10_001, 2, false));

    assertValid(matching.getMatching(), 10_000);
    assertThat(matching.getPartition1Shortfall().orElseThrow().size()).isEqualTo(2);
  }

  @Test
  void badSidesAreRefusedByName() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> matched("a-x b-y a-b", AB, XY))
        .withMessage("an edge joins a and b, but both are on the left side");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> matched("a-x b-y x-y", AB, XY))
        .withMessage("an edge joins x and y, but both are on the right side");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> matched("a-x b-y a-b x-y", AB, XY))
        .withMessageContaining("a and b");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> matched("a-x b-y", AB, Set.of("b", "x", "y")))
        .withMessage("vertex b is on both sides");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new CpgrBipartiteMatching<>(Sketches.directed("a-x b-y"), AB, XY));
    assertThatIllegalArgumentException()
        .isThrownBy(
            new CpgrBipartiteMatching<>(Sketches.undirected("p-q q-r r-p r-s"))::getMatching)
        .withMessageMatching(".*odd cycle [pqr], [pqr], [pqr]");
  }

  @Test
  void anEdgeWithinASideIsFoundInsideAHub() {
    var clique = GroupsBuilder.<Integer>undirected().addClique(Sketches.range(0, 8)).build();
    var matching = new CpgrBipartiteMatching<>(clique, Sketches.range(0, 4), Sketches.range(4, 8));

    assertThatIllegalArgumentException()
        .isThrownBy(matching::getMatching)
        .withMessage("an edge joins 0 and 1, but both are on the left side");
  }

  @Test
  void aVertexOnNeitherSideIsLeftOutButSpoilsPerfection() {
    Graph<String, DefaultEdge> graph = Sketches.undirected("a-x stray b-y");
    var restructured = Cpgr.restructure(graph, AB, XY, CpgrOptions.defaults().withAim(Aim.SIZE));

    for (var matching :
        List.of(
            new CpgrBipartiteMatching<>(graph, AB, XY),
            new CpgrBipartiteMatching<>(restructured))) {
      assertValid(matching.getMatching(), 2);
      assertThat(matching.getMatching().isPerfect()).isFalse();
      assertThat(matching.getPartition2()).isEqualTo(XY);
      assertThat(matching.getPartition2Shortfall()).isEmpty();
    }
    assertThat(
            new CpgrDulmageMendelsohn<>(restructured)
                .getDecomposition(true)
                .getPartition2DominatedSet())
        .isEmpty();
  }

  @Test
  void theCoverTouchesEveryEdge() {
    assertThat(new CpgrBipartiteMatching<>(Sketches.undirected("0-3 1-3 1-4 2-3")).getVertexCover())
        .hasSize(2)
        .contains("3")
        .containsAnyOf("1", "4");
  }

  @Test
  void eachSideMayHaveASurplus() {
    var parts =
        new CpgrDulmageMendelsohn<>(Sketches.undirected("a-x b-x y"), AB, XY)
            .getDecomposition(false);

    assertThat(parts.getPartition1DominatedSet()).containsOnly("a", "b", "x");
    assertThat(parts.getPartition2DominatedSet()).containsOnly("y");
    assertThat(parts.getPerfectMatchedSets()).containsExactly(Set.of());
  }

  @Test
  void fineBlocksDoNotDependOnTheOrderOfEndpoints() {
    Graph<String, DefaultEdge> graph = Sketches.undirected("a-x a-y x-b b-y");
    var decomposition = new CpgrDulmageMendelsohn<>(graph, AB, XY);

    assertThat(decomposition.getDecomposition(true).getPerfectMatchedSets())
        .containsExactly(graph.vertexSet());
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> decomposition.decompose(new MatchingImpl<>(graph, graph.edgeSet(), 4), true))
        .withMessage("the matching uses vertex a twice");
  }
}
