package org.cpgr.alg.connectivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.cpgr.alg.SampleHubGraphs;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.GroupGraphBuilder;
import org.cpgr.core.HubGraph;
import org.cpgr.core.SparseGraphBuilder;
import org.cpgr.jgrapht.Cpgr;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.Graphs;
import org.jgrapht.alg.flow.EdmondsKarpMFImpl;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.generate.NamedGraphGenerator;
import org.jgrapht.graph.DefaultDirectedWeightedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.junit.jupiter.api.Test;

class VertexConnectivityTest {
  private static final CpgrOptions OPTIONS = CpgrOptions.defaults();

  @Provide
  Arbitrary<HubGraph> graphs() {
    return SampleHubGraphs.upTo(60);
  }

  @Property(seed = "1", tries = 1000)
  void pathsAndCutProveEachOther(@ForAll("graphs") HubGraph graph, @ForAll Random random) {
    int[] ends = random.ints(0, graph.vertexCount()).distinct().limit(2).toArray();
    VertexConnectivity.Separation found = VertexConnectivity.on(graph).between(ends[0], ends[1]);
    Graph<Integer, DefaultEdge> copy = SampleHubGraphs.toJGraphT(graph);
    List<Integer> inner = new ArrayList<>();
    for (int[] path : found.paths()) {
      assertThat(path).startsWith(ends[0]).endsWith(ends[1]).doesNotHaveDuplicates();
      for (int i = 1; i < path.length; i++) {
        assertThat(copy.containsEdge(path[i - 1], path[i])).isTrue();
      }
      Arrays.stream(path, 1, path.length - 1).forEach(inner::add);
    }
    assertThat(inner).doesNotHaveDuplicates();
    boolean adjacent = !copy.removeAllEdges(ends[0], ends[1]).isEmpty();
    assertThat(found.cut()).hasSize(found.connectivity() - (adjacent ? 1 : 0)).doesNotContain(ends);
    Arrays.stream(found.cut()).forEach(copy::removeVertex);
    assertThat(BFSShortestPath.findPathBetween(copy, ends[0], ends[1])).isNull();
    Statistics.label("met")
        .collect(graph.hubCount() > 0 && found.connectivity() > 1)
        .coverage(c -> c.check(true).percentage(p -> p > 10));
  }

  /** Overlapping groups, whose least cut is often below their least degree. */
  private static HubGraph tangle(Random random) {
    int n = random.nextInt(4, 18);
    GroupGraphBuilder builder =
        random.nextBoolean() ? GroupGraphBuilder.directed(n) : GroupGraphBuilder.undirected(n);
    int[] order = IntArrays.shuffle(IntStream.range(0, n).toArray(), random);
    builder.addClique(Arrays.copyOfRange(order, 0, n / 2 + random.nextInt(2)));
    builder.addClique(Arrays.copyOfRange(order, n / 2, n));
    for (int i = random.nextInt(5); i > 0; i--) {
      builder.addBiclique(random.ints(2, 0, n).toArray(), random.ints(3, 0, n).toArray());
    }
    return builder.build();
  }

  @Property(seed = "2", tries = 200)
  void aWholeGraphIsAsWeakAsItsWeakestPair(
      @ForAll("graphs") HubGraph sample, @ForAll Random random) {
    HubGraph graph = sample.vertexCount() < 14 ? sample : tangle(random);
    Graph<Integer, DefaultEdge> copy = SampleHubGraphs.toJGraphT(graph);
    VertexConnectivity connectivity = VertexConnectivity.on(graph);
    int[] cut = connectivity.minimumCut(OPTIONS.withThreads(1));
    assertThat(cut)
        .hasSize(byFlows(copy))
        .isEqualTo(connectivity.minimumCut(OPTIONS.withThreads(4)));
    int leastDegree =
        copy.vertexSet().stream()
            .mapToInt(v -> Set.copyOf(Graphs.successorListOf(copy, v)).size())
            .min()
            .orElseThrow();
    Arrays.stream(cut).forEach(copy::removeVertex);
    assertThat(copy.vertexSet().size() == 1 || byFlows(copy) == 0).isTrue();
    Statistics.label("met")
        .collect(cut.length > 1 && cut.length < leastDegree)
        .coverage(c -> c.check(true).percentage(p -> p > 10));
  }

  /** Each vertex of a small random graph becomes a class of twins, which may be adjacent. */
  @Property(seed = "3", tries = 150)
  void twinsDoNotHideACut(@ForAll Random random) {
    int classes = random.nextInt(2, 7);
    int[] classOf = random.ints(random.nextInt(4, 13), 0, classes).toArray();
    IntFunction<int[]> members =
        c -> IntStream.range(0, classOf.length).filter(v -> classOf[v] == c).toArray();
    int n = classOf.length;
    GroupGraphBuilder builder =
        random.nextBoolean() ? GroupGraphBuilder.directed(n) : GroupGraphBuilder.undirected(n);
    for (int one = 0; one < classes; one++) {
      for (int other = 0; other < classes; other++) {
        if (random.nextInt(5) < 3) {
          builder.addBiclique(members.apply(one), members.apply(other));
        }
      }
    }
    HubGraph graph = builder.build();
    int[] cut = VertexConnectivity.on(graph).minimumCut(OPTIONS.withSeed(random.nextLong()));
    assertThat(cut).hasSize(byFlows(SampleHubGraphs.toJGraphT(graph)));
    Statistics.label("met")
        .collect(graph.hubCount() > 0 && cut.length > 1 && cut.length < n - 1)
        .coverage(c -> c.check(true).percentage(p -> p > 20));
  }

  /** Each group shares half of its vertices with the next, and a ring must be cut twice. */
  @Test
  void aRingOfLargeGroupsIsCutAtTwoOverlaps() {
    int n = 24_000;
    GroupGraphBuilder builder = GroupGraphBuilder.undirected(n);
    for (int from = 0; from < n; from += n / 8) {
      builder.addClique(IntStream.range(from, from + n / 4).map(v -> v % n).toArray());
    }
    assertThat(VertexConnectivity.on(builder.build()).minimumCut(OPTIONS)).hasSize(n / 4);
  }

  /** Twins in a directed cycle of bicliques are not adjacent, and the thinnest layer is the cut. */
  @Test
  void aDirectedCycleOfLargeGroupsIsCutAtItsThinnestLayer() {
    int[] bounds = {0, 6000, 11_000, 18_000, 24_000};
    IntFunction<int[]> layer = i -> IntStream.range(bounds[i % 4], bounds[i % 4 + 1]).toArray();
    GroupGraphBuilder builder = GroupGraphBuilder.directed(bounds[4]);
    for (int i = 0; i < 4; i++) {
      builder.addBiclique(layer.apply(i), layer.apply(i + 1));
    }
    assertThat(VertexConnectivity.on(builder.build()).minimumCut(OPTIONS))
        .isEqualTo(layer.apply(1));
  }

  /** Takes JGraphT's flow between every two vertices of G, each split in two. */
  private static int byFlows(Graph<Integer, DefaultEdge> graph) {
    Graph<Integer, DefaultWeightedEdge> split =
        new DefaultDirectedWeightedGraph<>(DefaultWeightedEdge.class);
    for (int v : graph.vertexSet()) {
      Graphs.addEdgeWithVertices(split, v, ~v, 1);
      Set.copyOf(Graphs.successorListOf(graph, v))
          .forEach(w -> Graphs.addEdgeWithVertices(split, ~v, w, 99));
    }
    double least = graph.vertexSet().size() - 1;
    for (int v : graph.vertexSet()) {
      for (int w : graph.vertexSet()) {
        if (v != w && !graph.containsEdge(v, w)) {
          least = Math.min(least, new EdmondsKarpMFImpl<>(split).getMaximumFlowValue(~v, w));
        }
      }
    }
    return (int) least;
  }

  @Test
  void twoCliquesAreCutAtWhatTheyShare() {
    HubGraph graph =
        GroupGraphBuilder.undirected(2000)
            .addClique(IntStream.range(0, 1007).toArray())
            .addClique(IntStream.range(1000, 2000).toArray())
            .build();
    int[] shared = IntStream.range(1000, 1007).toArray();
    assertThat(VertexConnectivity.on(graph).minimumCut(OPTIONS)).isEqualTo(shared);
    assertThat(VertexConnectivity.on(graph).between(0, 1999).cut()).isEqualTo(shared);
  }

  @Test
  void aCompleteGraphLosesAllButOne() {
    for (int n = 0; n < 6; n++) {
      HubGraph graph =
          GroupGraphBuilder.directed(n).addClique(IntStream.range(0, n).toArray()).build();
      assertThat(VertexConnectivity.on(graph).minimumCut(OPTIONS)).hasSize(Math.max(0, n - 1));
    }
  }

  @Test
  void aLongCycleNeedsNeitherAStackNorAFlowThroughAllOfItForEachVertex() {
    int n = 200_000;
    SparseGraphBuilder builder = SparseGraphBuilder.undirected(n);
    IntStream.range(0, n).forEach(v -> builder.addEdge(v, (v + 1) % n));
    VertexConnectivity cycle = VertexConnectivity.on(builder.build());
    assertThat(cycle.minimumCut(OPTIONS)).hasSize(2);
    assertThat(cycle.between(0, 1).paths()).extracting(path -> path.length).containsExactly(2, n);
  }

  @Test
  void theWrapperAnswersInTheCallersObjects() {
    Graph<Integer, DefaultEdge> petersen = NamedGraphGenerator.petersenGraph();
    for (var connectivity :
        List.of(
            new CpgrVertexConnectivity<>(petersen),
            new CpgrVertexConnectivity<>(Cpgr.restructure(petersen)))) {
      assertThat(connectivity.getConnectivity()).isEqualTo(3);
      assertThat(petersen.vertexSet())
          .anyMatch(v -> Graphs.neighborSetOf(petersen, v).equals(connectivity.getMinimumCut()));
      int neighbor = Graphs.neighborListOf(petersen, 0).get(0);
      assertThat(connectivity.getConnectivity(0, neighbor)).isEqualTo(3);
      assertThat(connectivity.getMinimumCut(0, neighbor)).hasSize(2);
      assertThat(connectivity.getDisjointPaths(0, neighbor))
          .allMatch(path -> petersen.edgeSet().containsAll(path.getEdgeList()))
          .extracting(GraphPath::getLength)
          .containsExactly(1, 4, 4);
      assertThatIllegalArgumentException().isThrownBy(() -> connectivity.getConnectivity(0, 0));
      assertThatIllegalArgumentException()
          .isThrownBy(() -> connectivity.getConnectivity(0, 99))
          .withMessageContaining("99");
    }
  }
}
