package org.cpgr.alg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cpgr.alg.WeightedSpecimen.Weights;
import org.cpgr.alg.shortestpath.CpgrBFSShortestPath;
import org.cpgr.alg.shortestpath.CpgrDijkstraShortestPath;
import org.cpgr.alg.shortestpath.CpgrFloydWarshallShortestPaths;
import org.cpgr.alg.shortestpath.CpgrJohnsonShortestPaths;
import org.cpgr.alg.shortestpath.CpgrShortestPaths;
import org.cpgr.core.CpgrOptions;
import org.cpgr.jgrapht.CompactGraph;
import org.cpgr.jgrapht.Cpgr;
import org.cpgr.jgrapht.numbering.EdgeTable;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.Graphs;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.AsUndirectedGraph;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.jgrapht.graph.GraphWalk;
import org.jgrapht.graph.MaskSubgraph;
import org.jgrapht.graph.WeightedPseudograph;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Kept path finders under random edits, queries and threads. JGraphT says which answers are right.
 * A new instance, which has no history, says which of the right answers must come.
 */
class PathFinderModelTest {
  private static final int SIDE = 14;
  private static final int VERTICES = SIDE * SIDE;
  private static final int ROUNDS = 6;
  private static final int PAIRS = 160;
  private static final String CONTRACTING = "contracting";

  enum Kind {
    DIRECTED,
    UNDIRECTED,
    UNDIRECTED_VIEW,
    MASK,
    COMPACT,
    COMPACT_WITH_GROUPS
  }

  static Stream<Arguments> cases() {
    return Stream.of(Kind.values())
        .flatMap(
            kind ->
                Stream.of(Weights.WITH_ZEROS, Weights.TENTHS, Weights.REAL)
                    .map(weights -> Arguments.of(kind, weights)));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void dijkstraFollowsTheGraph(Kind kind, Weights weights) {
    Model<?> model = Model.of(kind, weights);
    model.checkDijkstra(Double.POSITIVE_INFINITY, false);

    // A view gets a copy only for a large table.
    if (kind != Kind.MASK && kind != Kind.UNDIRECTED_VIEW) {
      assertThat(model.timesDone(CONTRACTING)).isGreaterThanOrEqualTo(ROUNDS - 1);
      assertThat(model.timesDone("distances")).isPositive();
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void dijkstraKeepsToItsRadius(Kind kind, Weights weights) {
    Model.of(kind, weights).checkDijkstra(weights == Weights.TENTHS ? 1.7 : 6, false);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void dijkstraOnARestructuredGraph(Kind kind, Weights weights) {
    Model<?> model = Model.of(kind, weights);
    model.checkDijkstra(Double.POSITIVE_INFINITY, true);

    assertThat(model.timesDone(CONTRACTING)).isPositive();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void breadthFirstSearchFollowsTheGraph(Kind kind, Weights weights) {
    Model<?> model = Model.of(kind, weights);
    model.checkBreadthFirst();

    if (kind == Kind.DIRECTED || kind == Kind.UNDIRECTED) {
      assertThat(model.timesDone(EdgeTable.STAGE)).isGreaterThanOrEqualTo(3);
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void classesThatReadOnceAreRepeatable(Kind kind, Weights weights) {
    Model<?> model = Model.of(kind, weights);
    model.checkAllPairs();

    assertThat(model.timesDone(CONTRACTING)).isPositive();
  }

  private static final class Model<E> {
    private final Kind kind;
    private final Weights weights;
    private final Random random;

    /** The graph that is edited, and the one that the path finders are given. */
    private final Graph<Integer, E> base;

    private final Graph<Integer, E> graph;
    private final Set<E> masked = new HashSet<>();
    private final Map<String, Integer> stagesDone = new ConcurrentHashMap<>();
    private final CpgrOptions options =
        CpgrOptions.defaults()
            .withProgress(
                (stage, done, total) ->
                    stagesDone.merge(stage, done == total ? 1 : 0, Integer::sum));

    static Model<?> of(Kind kind, Weights weights) {
      // Edges of this class do not store their ends, so they can be added again elsewhere.
      return switch (kind) {
        case DIRECTED, UNDIRECTED_VIEW ->
            new Model<>(kind, weights, new DirectedWeightedPseudograph<>(null, Object::new));
        case UNDIRECTED, MASK ->
            new Model<>(kind, weights, new WeightedPseudograph<>(null, Object::new));
        case COMPACT -> new Model<>(kind, weights, CompactGraph.directedWeighted());
        case COMPACT_WITH_GROUPS -> new Model<>(kind, weights, CompactGraph.undirectedWeighted());
      };
    }

    @SuppressWarnings("unchecked")
    Model(Kind kind, Weights weights, Graph<Integer, E> base) {
      this.kind = kind;
      this.weights = weights;
      this.random = new Random(31L * kind.ordinal() + weights.ordinal());
      this.base = base;
      IntStream.range(0, VERTICES).forEach(base::addVertex);
      if (kind == Kind.COMPACT_WITH_GROUPS) {
        ((CompactGraph<Integer>) base)
            .addClique(
                IntStream.range(0, VERTICES / 2)
                    .boxed()
                    .collect(Collectors.toMap(v -> v, v -> 2 + weights.draw(random))));
      }
      for (int v = kind == Kind.COMPACT_WITH_GROUPS ? VERTICES / 2 : 0; v < VERTICES; v++) {
        for (int step : new int[] {1, -1, SIDE, -SIDE, 1}) {
          if (random.nextInt(5) > 0) {
            addEdge(v, Math.floorMod(v + step, VERTICES));
          }
        }
      }
      graph =
          switch (kind) {
            case UNDIRECTED_VIEW -> new AsUndirectedGraph<>(base);
            case MASK -> new MaskSubgraph<>(base, v -> false, masked::contains);
            default -> base;
          };
    }

    int timesDone(String stage) {
      return stagesDone.getOrDefault(stage, 0);
    }

    private void addEdge(int source, int target) {
      E edge = base.addEdge(source, target);
      if (edge != null) {
        base.setEdgeWeight(edge, weights.draw(random));
      }
    }

    private List<Integer> someVertices(int count) {
      List<Integer> all = List.copyOf(graph.vertexSet());
      return random.ints(count, 0, all.size()).mapToObj(all::get).toList();
    }

    /**
     * Makes an edit, most of which keep the size, and returns a pair that it is likely to affect.
     */
    private List<Integer> edit(int round) {
      List<E> edges = new ArrayList<>(base.edgeSet());
      E edge = edges.get(round == 3 ? edges.size() - 1 : random.nextInt(edges.size()));
      int source = base.getEdgeSource(edge);
      int far = (source + VERTICES / 2) % VERTICES;
      switch (round) {
        case 1 ->
            random.ints(30, 0, edges.size()).forEach(i -> base.setEdgeWeight(edges.get(i), 0));
        case 2 -> {
          base.setEdgeWeight(edge, 50);
          random.ints(30, 0, edges.size()).forEach(i -> masked.add(edges.get(i)));
        }
        case 3 -> {
          // The last edge keeps its place and its weight, so only its ends tell of the change.
          double weight = base.getEdgeWeight(edge);
          base.removeEdge(edge);
          if (base instanceof CompactGraph) {
            addEdge(source, far);
          } else {
            base.addEdge(source, far, edge);
            base.setEdgeWeight(edge, weight);
          }
        }
        case 4 -> {
          base.removeEdge(edge);
          addEdge(source, far);
        }
        case 5 -> {
          base.removeVertex(far);
          base.addVertex(-1);
          addEdge(source, -1);
          return List.of(-1, source);
        }
        default -> {}
      }
      return List.of(source, far);
    }

    private static List<Object> exactly(GraphPath<?, ?> path) {
      return path == null ? List.of() : List.of(path.getEdgeList(), path.getWeight());
    }

    private void assertRight(double expected, GraphPath<Integer, E> path, int source, int sink) {
      assertEquals(expected == Double.POSITIVE_INFINITY, path == null);
      if (path != null) {
        ((GraphWalk<Integer, E>) path).verify();
        assertEquals(List.of(source, sink), List.of(path.getStartVertex(), path.getEndVertex()));
        assertClose(expected, path.getWeight());
        assertClose(expected, path.getEdgeList().stream().mapToDouble(graph::getEdgeWeight).sum());
      }
    }

    private static void assertClose(double expected, double actual) {
      assertEquals(expected, actual, Double.isFinite(expected) ? 1e-12 * expected : 0);
    }

    /**
     * Asks first about the edit, then on several threads about other pairs, some from one source.
     */
    private void askPairs(
        List<Integer> edited,
        ShortestPathAlgorithm<Integer, E> kept,
        Supplier<ShortestPathAlgorithm<Integer, E>> fresh,
        ShortestPathAlgorithm<Integer, E> oracle) {

      List<Integer> sources = new ArrayList<>(someVertices(PAIRS));
      List<Integer> sinks = new ArrayList<>(someVertices(PAIRS));
      sources.set(0, edited.get(0));
      sinks.set(0, edited.get(1));
      for (int i = PAIRS * 3 / 4; i < PAIRS; i++) {
        sources.set(i, sources.get(1));
      }
      for (IntStream part : List.of(IntStream.range(0, 8), IntStream.range(8, PAIRS).parallel())) {
        part.forEach(
            i -> {
              GraphPath<Integer, E> path = kept.getPath(sources.get(i), sinks.get(i));
              if (i < 8 || i % 4 == 0) {
                double expected = oracle.getPathWeight(sources.get(i), sinks.get(i));
                assertRight(expected, path, sources.get(i), sinks.get(i));
                assertEquals(
                    exactly(fresh.get().getPath(sources.get(i), sinks.get(i))), exactly(path));
              }
            });
      }
    }

    void checkDijkstra(double radius, boolean isRestructured) {
      var restructured = Cpgr.restructure(graph, options);
      Supplier<CpgrDijkstraShortestPath<Integer, E>> fresh =
          () ->
              isRestructured
                  ? new CpgrDijkstraShortestPath<>(restructured, radius)
                  : new CpgrDijkstraShortestPath<>(graph, radius);
      var kept = fresh.get().withOptions(options);
      var oracle = new DijkstraShortestPath<>(graph, radius);
      int rounds = isRestructured ? 1 : Double.isFinite(radius) ? 2 : ROUNDS;
      for (int round = 0; round < rounds; round++) {
        askPairs(edit(round), kept, fresh::get, oracle);
        for (int source : someVertices(2)) {
          var tree = kept.getPaths(source);
          var expected = oracle.getPaths(source);
          var first = fresh.get().getPaths(source);
          for (int sink : someVertices(20)) {
            assertRight(expected.getWeight(sink), tree.getPath(sink), source, sink);
            assertEquals(exactly(first.getPath(sink)), exactly(tree.getPath(sink)));
            assertEquals(first.getWeight(sink), tree.getWeight(sink));
            if (kind != Kind.COMPACT_WITH_GROUPS) {
              assertEquals(expected.getWeight(sink), tree.getWeight(sink));
              assertEquals(exactly(kept.getPath(source, sink)), exactly(tree.getPath(sink)));
            }
          }
        }
        Set<Integer> sources = Set.copyOf(someVertices(round % 3 == 0 ? 30 : 3));
        Set<Integer> targets = Set.copyOf(someVertices(5));
        var table = kept.getManyToManyPaths(sources, targets);
        var firstTable = fresh.get().getManyToManyPaths(sources, targets);
        for (int source : sources) {
          var expected = oracle.getPaths(source);
          for (int target : targets) {
            assertClose(expected.getWeight(target), table.getWeight(source, target));
            assertRight(expected.getWeight(target), table.getPath(source, target), source, target);
            assertEquals(firstTable.getWeight(source, target), table.getWeight(source, target));
          }
        }
      }
    }

    void checkBreadthFirst() {
      var kept = new CpgrBFSShortestPath<>(graph).withOptions(options);
      var oracle = new BFSShortestPath<>(graph);
      // Through hubs ties fall otherwise than in JGraphT, and so only the lengths can be compared.
      boolean hasOwnTies = kind == Kind.COMPACT_WITH_GROUPS;
      for (int round = 0; round < ROUNDS; round++) {
        List<Integer> edited = edit(round);
        if (hasOwnTies) {
          askPairs(edited, kept, () -> new CpgrBFSShortestPath<>(graph), kept);
        } else {
          askPairs(edited, kept, () -> oracle, oracle);
        }
        var tree = kept.getPaths(edited.get(0));
        var expected = oracle.getPaths(edited.get(0));
        for (int sink : someVertices(20)) {
          assertEquals(expected.getWeight(sink), tree.getWeight(sink));
          GraphPath<Integer, E> path = kept.getPath(edited.get(0), sink);
          assertEquals(
              expected.getWeight(sink), path == null ? Double.POSITIVE_INFINITY : path.getLength());
          if (!hasOwnTies) {
            assertEquals(exactly(expected.getPath(sink)), exactly(tree.getPath(sink)));
          }
        }
      }
    }

    void checkAllPairs() {
      var floydWarshall = new CpgrFloydWarshallShortestPaths<>(graph).withOptions(options);
      List<Integer> sources = someVertices(12);
      List<Integer> sinks = someVertices(12);
      var oracle = new DijkstraShortestPath<>(graph);
      for (ShortestPathAlgorithm<Integer, E> finder :
          List.of(
              floydWarshall,
              new CpgrJohnsonShortestPaths<>(graph),
              new CpgrShortestPaths<>(graph))) {
        Set<List<Object>> answers = new HashSet<>();
        for (int turn = 0; turn < 3; turn++) {
          for (int i = 0; i < sources.size(); i++) {
            int source = sources.get(i);
            int sink = sinks.get(i);
            double weight = finder.getPathWeight(source, sink);
            GraphPath<Integer, E> path = finder.getPath(source, sink);
            answers.add(
                List.of(i, weight, exactly(path), exactly(finder.getPaths(source).getPath(sink))));
            assertEquals(weight, path == null ? Double.POSITIVE_INFINITY : path.getWeight());
            if (!(finder instanceof CpgrShortestPaths)) {
              assertRight(oracle.getPathWeight(source, sink), path, source, sink);
            }
          }
          // The first turn fills columns, and the second one rows and trees.
          boolean byColumn = turn == 0;
          (byColumn ? sinks : sources)
              .parallelStream()
                  .forEach(
                      end -> {
                        for (int v = 0; v < VERTICES; v++) {
                          finder.getPathWeight(byColumn ? v : end, byColumn ? end : v);
                          if (!byColumn) {
                            finder.getPath(end, v);
                          }
                        }
                      });
        }
        assertThat(answers).hasSameSizeAs(sources);
      }
      for (int sink : sinks) {
        GraphPath<Integer, E> path = floydWarshall.getPath(0, sink);
        if (path != null && path.getLength() > 0) {
          List<Integer> stops = path.getVertexList();
          assertEquals(stops.get(1), floydWarshall.getFirstHop(0, sink));
          assertEquals(stops.get(stops.size() - 2), floydWarshall.getLastHop(0, sink));
        }
      }
      Graphs.addEdgeWithVertices(base, 0, -1, 3);
      if (kind != Kind.MASK) {
        assertEquals(3, floydWarshall.getPathWeight(0, -1));
      }
    }
  }
}
