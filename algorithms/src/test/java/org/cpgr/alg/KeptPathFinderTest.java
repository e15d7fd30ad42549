package org.cpgr.alg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.cpgr.alg.shortestpath.CpgrDijkstraShortestPath;
import org.cpgr.alg.shortestpath.CpgrFloydWarshallShortestPaths;
import org.cpgr.alg.shortestpath.CpgrJohnsonShortestPaths;
import org.cpgr.core.CpgrOptions;
import org.cpgr.jgrapht.Cpgr;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.graph.AsUnmodifiableGraph;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.jgrapht.graph.GraphDelegator;
import org.jgrapht.graph.MaskSubgraph;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.graph.WeightedPseudograph;
import org.jgrapht.traverse.ClosestFirstIterator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Path finders that are kept while the graph changes, and what a new one costs. */
class KeptPathFinderTest {
  private static final int SIDE = 30;
  private static final int LAST = SIDE * SIDE - 1;

  private final Random random = new Random(1);
  private final Graph<Integer, DefaultWeightedEdge> grid =
      new WeightedPseudograph<>(DefaultWeightedEdge.class);
  private final CpgrDijkstraShortestPath<Integer, DefaultWeightedEdge> dijkstra =
      new CpgrDijkstraShortestPath<>(grid);

  KeptPathFinderTest() {
    for (int v = 0; v <= LAST; v++) {
      grid.addVertex(v);
      if (v % SIDE > 0) {
        Graphs.addEdge(grid, v - 1, v, 1 + random.nextInt(9));
      }
      if (v >= SIDE) {
        Graphs.addEdge(grid, v - SIDE, v, 1 + random.nextInt(9));
      }
    }
  }

  private double expected(int source, int sink) {
    return new DijkstraShortestPath<>(grid).getPathWeight(source, sink);
  }

  private void warmUp(ShortestPathAlgorithm<Integer, DefaultWeightedEdge> finder) {
    random.ints(200, 0, LAST).forEach(v -> finder.getPath(v, LAST - v));
  }

  @ParameterizedTest
  @ValueSource(strings = {"remove", "raise", "replace"})
  void noPathHasAnEdgeThatHasGoneOrChanged(String change) {
    for (var finder :
        List.<ShortestPathAlgorithm<Integer, DefaultWeightedEdge>>of(
            dijkstra,
            new CpgrFloydWarshallShortestPaths<>(grid),
            new CpgrDijkstraShortestPath<>(Cpgr.restructure(grid)))) {
      for (int round = 0; round < 4; round++) {
        warmUp(finder);
        DefaultWeightedEdge edge = finder.getPath(round, LAST).getEdgeList().get(10);
        if (change.equals("raise")) {
          grid.setEdgeWeight(edge, 50);
        } else {
          Integer source = grid.getEdgeSource(edge);
          Integer target = grid.getEdgeTarget(edge);
          grid.removeEdge(edge);
          if (change.equals("replace")) {
            Graphs.addEdge(grid, source, target, 40);
          }
        }
        assertEquals(expected(round, LAST), finder.getPath(round, LAST).getWeight());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void treesAndTablesOutliveAnEditAsJGraphTsDo(boolean isPrepared) {
    grid.edgeSet().forEach(edge -> grid.setEdgeWeight(edge, 1 + random.nextDouble()));
    if (isPrepared) {
      warmUp(dijkstra);
    }
    var theirs = new DijkstraShortestPath<>(grid).getPaths(0);
    var tree = dijkstra.getPaths(0);
    var table =
        dijkstra.getManyToManyPaths(isPrepared ? grid.vertexSet() : Set.of(0), Set.of(LAST));
    double tabled = table.getWeight(0, LAST);
    List<DefaultWeightedEdge> edges = theirs.getPath(LAST).getEdgeList();

    grid.removeEdge(edges.get(3));
    grid.setEdgeWeight(edges.get(7), 50);
    warmUp(dijkstra);

    assertEquals(theirs.getWeight(LAST), tree.getWeight(LAST));
    assertEquals(tabled, table.getWeight(0, LAST));
    for (var path : List.of(tree.getPath(LAST), table.getPath(0, LAST))) {
      assertEquals(edges, path.getEdgeList());
      assertEquals(theirs.getPath(LAST).getWeight(), path.getWeight());
      assertThat(path.getGraph()).isSameAs(grid);
    }
  }

  /** Each edit comes after a contraction, and makes a shortcut that no earlier path has. */
  @Test
  void weightsThatKeepFallingAreAlwaysNoticed() {
    AtomicInteger contractions = new AtomicInteger();
    var kept =
        dijkstra.withOptions(
            CpgrOptions.defaults()
                .withProgress(
                    (stage, done, total) ->
                        contractions.addAndGet(
                            stage.equals("contracting") && done == total ? 1 : 0)));
    List<DefaultWeightedEdge> express =
        IntStream.range(0, 5).mapToObj(v -> Graphs.addEdge(grid, v, LAST - v, 1000)).toList();
    for (int round = 0; round < express.size(); round++) {
      warmUp(kept);
      assertEquals(round + 1, contractions.get());
      double before = kept.getPathWeight(SIDE, LAST - SIDE);

      grid.setEdgeWeight(express.get(express.size() - 1 - round), 100 - 24 * round);

      assertThat(kept.getPathWeight(SIDE, LAST - SIDE))
          .isEqualTo(expected(SIDE, LAST - SIDE))
          .isLessThan(before);
    }
  }

  @Test
  void aLoweredWeightIsNoticedInTheEndWhereNotAllIsCompared() {
    DefaultWeightedEdge express = Graphs.addEdge(grid, 0, LAST, 1000);
    List<ShortestPathAlgorithm<Integer, DefaultWeightedEdge>> finders =
        List.of(
            new CpgrFloydWarshallShortestPaths<>(grid),
            new CpgrJohnsonShortestPaths<>(grid),
            new CpgrDijkstraShortestPath<>(Cpgr.restructure(grid)));
    finders.forEach(this::warmUp);

    grid.setEdgeWeight(express, 1);

    for (var finder : finders) {
      IntStream.range(0, grid.edgeSet().size() / 2).forEach(i -> finder.getPath(1, LAST / 2));
      assertEquals(1, finder.getPathWeight(0, LAST));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSubclassThatChoosesItsEdgesIsAlwaysAsked(boolean isBehindView) {
    Set<Integer> closed = new HashSet<>();
    var open =
        new GraphDelegator<>(grid) {
          @Override
          public Set<DefaultWeightedEdge> outgoingEdgesOf(Integer vertex) {
            return closed.contains(vertex) ? Set.of() : super.outgoingEdgesOf(vertex);
          }
        };
    var kept =
        new CpgrDijkstraShortestPath<>(isBehindView ? new AsUnmodifiableGraph<>(open) : open);
    warmUp(kept);
    closed.addAll(List.of(LAST - 1, LAST - SIDE));
    assertThat(kept.getPath(0, LAST)).isNull();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSubgraphLosesTheEdgesThatItsBaseLoses(boolean isBehindView) {
    var part = new AsSubgraph<>(grid);
    var kept =
        new CpgrDijkstraShortestPath<>(isBehindView ? new AsUnmodifiableGraph<>(part) : part);
    warmUp(kept);
    grid.removeAllEdges(kept.getPath(0, LAST).getEdgeList().subList(5, 9));
    assertEquals(expected(0, LAST), kept.getPathWeight(0, LAST));
    assertThat(kept.getPath(0, LAST).getEdgeList()).allMatch(grid::containsEdge);
  }

  @Test
  void aWeightThatIsComputedIsAskedForNoMoreOftenThanJGraphTDoes() {
    AtomicInteger weighed = new AtomicInteger();
    var subclass =
        new WeightedPseudograph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class) {
          @Override
          public double getEdgeWeight(DefaultWeightedEdge edge) {
            weighed.incrementAndGet();
            return 1;
          }
        };
    Graphs.addGraph(subclass, grid);
    var view = new AsWeightedGraph<>(grid, subclass::getEdgeWeight, false, false);
    for (var graph : List.<Graph<Integer, DefaultWeightedEdge>>of(subclass, view)) {
      var kept = new CpgrDijkstraShortestPath<>(graph);
      warmUp(kept);
      weighed.set(0);
      new DijkstraShortestPath<>(graph).getPath(0, 15);
      int byJgrapht = weighed.getAndSet(0);
      kept.getPath(0, 15);
      assertThat(weighed).hasValueLessThanOrEqualTo(byJgrapht * 3 / 2);
    }
  }

  /** A route that costs only a little more than a comparison of all edges must not pay for both. */
  @Test
  void routesOfMiddlingLengthEndTheComparisons() {
    AtomicInteger asked = new AtomicInteger();
    var watched =
        new WeightedPseudograph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class) {
          @Override
          public Integer getEdgeSource(DefaultWeightedEdge edge) {
            asked.incrementAndGet();
            return super.getEdgeSource(edge);
          }
        };
    Graphs.addGraph(watched, grid);
    var kept = new CpgrDijkstraShortestPath<>(watched);
    warmUp(kept);
    List<Integer> nearestFirst = new ArrayList<>();
    new ClosestFirstIterator<>(grid, 0).forEachRemaining(nearestFirst::add);
    int middling = nearestFirst.get(60);
    asked.set(0);
    kept.getPath(0, LAST);
    assertThat(asked).hasValueGreaterThanOrEqualTo(grid.edgeSet().size());

    IntStream.range(0, 30).forEach(i -> kept.getPath(0, middling));
    asked.set(0);
    kept.getPath(0, middling);
    assertThat(asked).hasValueLessThan(grid.edgeSet().size() / 2);
  }

  @Test
  void aPathPrintsAsJGraphTsDoes() {
    for (int sink : List.of(0, 1)) {
      var path = dijkstra.getPath(0, sink);
      var theirs = new DijkstraShortestPath<>(grid).getPath(0, sink);

      assertEquals(theirs.getVertexList(), path.getVertexList());
      assertThat(path).isEqualTo(theirs).hasToString(theirs.toString());
    }
  }

  /** The table of this graph takes 7 GB, so single pairs, columns and rows all have their turn. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 0.1})
  void distancesKeepTheirBitsWhereTheTableIsNotKept(double unit) {
    int count = 30_000;
    Graph<Integer, DefaultWeightedEdge> ring =
        new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
    for (int v = 0; v < count; v++) {
      Graphs.addEdgeWithVertices(ring, v, (v + 1) % count, unit * (1 + random.nextInt(9)));
    }
    var johnson = new CpgrJohnsonShortestPaths<>(ring);
    double first = johnson.getPathWeight(count - 1, count / 2);

    IntStream.range(0, count / 10).forEach(v -> johnson.getPathWeight(v, count / 2));
    assertEquals(first, johnson.getPathWeight(count - 1, count / 2));
    IntStream.range(0, 50).forEach(v -> johnson.getPathWeight(count - 1, v));
    assertEquals(first, johnson.getPathWeight(count - 1, count / 2));
    assertEquals(first, johnson.getPath(count - 1, count / 2).getWeight());
    assertEquals(new DijkstraShortestPath<>(ring).getPathWeight(count - 1, count / 2), first, 1e-7);
  }

  @Test
  void aLargeTableOfAMaskEqualsJGraphTs() {
    var mask = new MaskSubgraph<>(grid, v -> v % 7 == 4, edge -> false);
    var table =
        new CpgrDijkstraShortestPath<>(mask)
            .getManyToManyPaths(Set.copyOf(mask.vertexSet()), Set.of(0, LAST));
    var expected = new DijkstraShortestPath<>(mask).getPaths(LAST);

    mask.vertexSet().forEach(v -> assertEquals(expected.getWeight(v), table.getWeight(v, LAST)));
  }

  @Test
  void treesAndTablesNoticeEveryChange() {
    DefaultWeightedEdge express = Graphs.addEdge(grid, 0, LAST, 1000);
    warmUp(dijkstra);
    IntStream.range(0, 50).forEach(dijkstra::getPaths);

    grid.setEdgeWeight(express, 2);
    assertEquals(2, dijkstra.getPaths(0).getWeight(LAST));
    warmUp(dijkstra);
    grid.setEdgeWeight(express, 1);
    assertEquals(1, dijkstra.getManyToManyPaths(Set.of(0, 5), Set.of(LAST)).getWeight(0, LAST));
  }

  @Test
  void aNewVertexIsFound() {
    warmUp(dijkstra);
    Graphs.addEdgeWithVertices(grid, 0, -1, 3);

    assertEquals(3, dijkstra.getPathWeight(-1, 0));
  }

  @Test
  void oneNearbyQueryReadsOnlyItsSurroundings() {
    AtomicInteger weighed = new AtomicInteger();
    var watched =
        new AsWeightedGraph<>(
            grid,
            edge -> {
              weighed.incrementAndGet();
              return 1.0;
            },
            false,
            false);

    assertEquals(1, new CpgrDijkstraShortestPath<>(watched).getPathWeight(0, 1));
    assertThat(weighed).hasValueLessThan(20);
  }

  @Test
  void theRadiusInfiniteAndNegativeWeightsAreAsInJGraphT() {
    grid.edgesOf(LAST).forEach(edge -> grid.setEdgeWeight(edge, Double.POSITIVE_INFINITY));
    var near = new CpgrDijkstraShortestPath<>(grid, 40);
    var expected = new DijkstraShortestPath<>(grid, 40);
    for (int v = 0; v <= LAST; v++) {
      assertEquals(expected.getPathWeight(v % 7, v), near.getPathWeight(v % 7, v));
    }
    assertEquals(
        Double.POSITIVE_INFINITY,
        near.getManyToManyPaths(Set.of(0), Set.of(500)).getWeight(0, 500));
    warmUp(dijkstra);
    assertThat(dijkstra.getPath(0, LAST)).isNull();

    Graphs.addEdge(grid, 400, 401, -1);
    assertEquals(expected(0, 1), dijkstra.getPathWeight(0, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> dijkstra.getPath(0, LAST));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> dijkstra.getManyToManyPaths(grid.vertexSet(), Set.of(1)));
  }

  @Test
  void aTableNoticesAnEdgeObjectThatHasMoved() {
    Graph<Integer, String> line = new SimpleGraph<>(String.class);
    IntStream.range(0, 3).forEach(line::addVertex);
    line.addEdge(0, 1, "fixed");
    line.addEdge(1, 2, "movable");
    var finder = new CpgrDijkstraShortestPath<>(line);
    assertEquals(2, finder.getManyToManyPaths(Set.of(0), Set.of(2)).getWeight(0, 2));

    line.removeEdge("movable");
    line.addEdge(0, 2, "movable");

    assertEquals(1, finder.getManyToManyPaths(Set.of(0), Set.of(2)).getWeight(0, 2));
  }

  @Test
  void aViewOfAMaskIsNotCountedAtEachQuery() {
    AtomicInteger asked = new AtomicInteger();
    var view =
        new AsUnmodifiableGraph<>(
            new MaskSubgraph<>(grid, v -> false, edge -> asked.incrementAndGet() < 0));
    var allPairs = new CpgrFloydWarshallShortestPaths<>(view);
    assertEquals(expected(0, LAST), allPairs.getPathWeight(0, LAST));
    asked.set(0);

    assertEquals(expected(5, LAST), allPairs.getPathWeight(5, LAST));
    assertEquals(expected(0, 1), new CpgrDijkstraShortestPath<>(view).getPathWeight(0, 1));
    assertThat(asked).hasValueLessThan(SIDE * SIDE);
  }
}
