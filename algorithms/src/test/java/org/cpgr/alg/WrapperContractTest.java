package org.cpgr.alg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cpgr.alg.connectivity.CpgrConnectivityInspector;
import org.cpgr.alg.connectivity.CpgrStrongConnectivityInspector;
import org.cpgr.alg.connectivity.CpgrVertexConnectivity;
import org.cpgr.alg.matching.CpgrAssignment;
import org.cpgr.alg.matching.CpgrBipartiteMatching;
import org.cpgr.alg.matching.CpgrDulmageMendelsohn;
import org.cpgr.alg.matching.CpgrKuhnMunkresMatching;
import org.cpgr.alg.matching.CpgrMaximumWeightBipartiteMatching;
import org.cpgr.alg.scoring.CpgrBetweennessCentrality;
import org.cpgr.alg.scoring.CpgrClosenessCentrality;
import org.cpgr.alg.scoring.CpgrHarmonicCentrality;
import org.cpgr.alg.scoring.CpgrPageRank;
import org.cpgr.alg.shortestpath.CpgrDijkstraShortestPath;
import org.cpgr.alg.shortestpath.CpgrFloydWarshallShortestPaths;
import org.cpgr.alg.shortestpath.CpgrGraphMeasurer;
import org.cpgr.alg.shortestpath.CpgrJohnsonShortestPaths;
import org.cpgr.alg.shortestpath.CpgrShortestPaths;
import org.cpgr.core.CpgrOptions;
import org.cpgr.jgrapht.Cpgr;
import org.cpgr.jgrapht.RestructuredGraph;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.alg.decomposition.DulmageMendelsohnDecomposition;
import org.jgrapht.alg.interfaces.VertexScoringAlgorithm;
import org.jgrapht.alg.matching.HopcroftKarpMaximumCardinalityBipartiteMatching;
import org.jgrapht.alg.matching.KuhnMunkresMinimalWeightBipartitePerfectMatching;
import org.jgrapht.alg.matching.MaximumWeightBipartiteMatching;
import org.jgrapht.alg.scoring.BetweennessCentrality;
import org.jgrapht.alg.scoring.ClosenessCentrality;
import org.jgrapht.alg.scoring.HarmonicCentrality;
import org.jgrapht.alg.scoring.PageRank;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.alg.shortestpath.FloydWarshallShortestPaths;
import org.jgrapht.alg.shortestpath.GraphMeasurer;
import org.jgrapht.alg.shortestpath.JohnsonShortestPaths;
import org.jgrapht.graph.AbstractBaseGraph;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.GraphDelegator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What every wrapper promises, whatever it computes. */
class WrapperContractTest {
  private static final int SIDE = 350;
  private static final Set<Integer> LEFT = Sketches.range(0, SIDE);
  private static final Set<Integer> RIGHT = Sketches.range(SIDE, 2 * SIDE);
  private static final CpgrOptions DEFAULTS = CpgrOptions.defaults();

  /** Makes a wrapper, and returns a query that can be put to it again and again. */
  private interface Maker
      extends BiFunction<Graph<Integer, DefaultEdge>, CpgrOptions, Supplier<Object>> {}

  enum Wrapper {
    MATCHING(
        (g, o) -> {
          var matching = new CpgrBipartiteMatching<>(g, LEFT, RIGHT).withOptions(o);
          return () -> matching.getMatching().getEdges();
        }),
    DECOMPOSITION(
        (g, o) -> {
          var parts = new CpgrDulmageMendelsohn<>(g, LEFT, RIGHT).withOptions(o);
          return () -> parts.getDecomposition(true).getPerfectMatchedSets();
        }),
    ASSIGNMENT(
        (g, o) -> {
          var plan = new CpgrAssignment<>(g, LEFT, RIGHT).withOptions(o).withCapacities(v -> 2);
          return () -> plan.getMatching().getEdges();
        }),
    CUT((g, o) -> new CpgrVertexConnectivity<>(g).withOptions(o)::getMinimumCut),
    PATHS(
        (g, o) -> {
          var paths = new CpgrShortestPaths<>(g).withOptions(o);
          return () -> LEFT.stream().map(v -> paths.getPath(v % 7, v).getEdgeList()).toList();
        }),
    MEASURER((g, o) -> new CpgrGraphMeasurer<>(g).withOptions(o)::getGraphPseudoPeriphery),
    CLOSENESS((g, o) -> rounded(new CpgrClosenessCentrality<>(g).withOptions(o))),
    HARMONIC((g, o) -> rounded(new CpgrHarmonicCentrality<>(g).withOptions(o))),
    BETWEENNESS((g, o) -> rounded(new CpgrBetweennessCentrality<>(g).withOptions(o))),
    PAGE_RANK((g, o) -> rounded(new CpgrPageRank<>(g).withOptions(o))),
    WEAK((g, o) -> new CpgrConnectivityInspector<>(g).withOptions(o)::connectedSets),
    STRONG(
        (g, o) -> new CpgrStrongConnectivityInspector<>(g).withOptions(o)::stronglyConnectedSets);

    private final Maker maker;

    Wrapper(Maker maker) {
      this.maker = maker;
    }

    Graph<Integer, DefaultEdge> newGraph() {
      Graph<Integer, DefaultEdge> graph = Sketches.isolated(2 * SIDE, this == STRONG);
      Random random = new Random(5);
      for (int i = 0; i < 50 * SIDE; i++) {
        graph.addEdge(random.nextInt(SIDE), SIDE + random.nextInt(SIDE));
      }
      return graph;
    }
  }

  private static Supplier<Object> rounded(VertexScoringAlgorithm<Integer, Double> algorithm) {
    return () -> algorithm.getScores().values().stream().map(Double::floatValue).toList();
  }

  @ParameterizedTest
  @EnumSource
  void answersDependNeitherOnThreadsNorOnLaterChanges(Wrapper wrapper) {
    Graph<Integer, DefaultEdge> graph = wrapper.newGraph();
    Supplier<Object> alone = wrapper.maker.apply(graph, DEFAULTS.withThreads(1));
    Supplier<Object> shared = wrapper.maker.apply(graph, DEFAULTS.withThreads(5));
    Object expected = alone.get();

    assertThat(Stream.generate(shared).parallel().limit(4).toList()).containsOnly(expected);
    graph.removeAllVertices(Sketches.range(0, 20));
    assertThat(alone.get()).isEqualTo(expected);
  }

  /** Reading its edges takes long enough for every other thread to join in, if any was asked. */
  private static final class WatchedGraph extends AbstractBaseGraph<Integer, DefaultEdge> {
    private final Set<Thread> callers = ConcurrentHashMap.newKeySet();

    WatchedGraph(Graph<Integer, DefaultEdge> content) {
      super(null, null, content.getType());
      Graphs.addGraph(this, content);
    }

    @Override
    public Integer getEdgeTarget(DefaultEdge edge) {
      callers.add(Thread.currentThread());
      if (edge.hashCode() % 1000 == 0) {
        LockSupport.parkNanos(1_000_000);
      }
      return super.getEdgeTarget(edge);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aSubclassIsCalledOnlyByTheThreadThatAsksEvenBehindAView(Wrapper wrapper) {
    WatchedGraph graph = new WatchedGraph(wrapper.newGraph());
    CpgrOptions many = DEFAULTS.withThreads(5);

    for (Graph<Integer, DefaultEdge> seen :
        List.of(graph, new GraphDelegator<>(graph), new AsSubgraph<>(graph))) {
      wrapper.maker.apply(seen, many).get();
      Cpgr.restructure(seen, many);
    }

    assertThat(graph.callers).containsExactly(Thread.currentThread());
  }

  @ParameterizedTest
  @EnumSource
  void anInterruptedQueryStopsAndCanBeRepeated(Wrapper wrapper) {
    Graph<Integer, DefaultEdge> graph = wrapper.newGraph();
    Supplier<Object> query = wrapper.maker.apply(graph, DEFAULTS);

    Thread.currentThread().interrupt();
    assertCancelled(query);
    assertThat(query.get()).isEqualTo(wrapper.maker.apply(graph, DEFAULTS).get());
  }

  @Test
  void workThatHasBegunStopsOnInterruption() {
    Thread caller = Thread.currentThread();
    CpgrOptions interrupting =
        DEFAULTS.withThreads(1).withProgress((stage, done, total) -> caller.interrupt());
    Graph<Integer, DefaultEdge> graph = Sketches.layers(2000, 2, false);

    assertCancelled(Wrapper.BETWEENNESS.maker.apply(graph, interrupting));
    assertCancelled(Wrapper.HARMONIC.maker.apply(graph, interrupting));
    Graph<Integer, DefaultEdge> weighted =
        new AsWeightedGraph<>(
            graph,
            edge -> {
              caller.interrupt();
              return 2.0;
            },
            false,
            false);
    assertCancelled(Wrapper.CLOSENESS.maker.apply(weighted, DEFAULTS));
  }

  private static void assertCancelled(Supplier<Object> query) {
    boolean flagStayed;
    try {
      assertThatThrownBy(query::get).isInstanceOf(CancellationException.class);
    } finally {
      flagStayed = Thread.interrupted();
    }
    assertThat(flagStayed).isTrue();
  }

  @ParameterizedTest
  @EnumSource
  void aNullGraphIsRefusedAtOnce(Wrapper wrapper) {
    assertThatNullPointerException().isThrownBy(() -> wrapper.maker.apply(null, DEFAULTS));
  }

  @Test
  void everyPublicConstructorAndMethodOfTheReplacedClassIsThere() throws NoSuchMethodException {
    Map<Class<?>, Class<?>> replacements =
        Map.ofEntries(
            Map.entry(
                HopcroftKarpMaximumCardinalityBipartiteMatching.class, CpgrBipartiteMatching.class),
            Map.entry(DulmageMendelsohnDecomposition.class, CpgrDulmageMendelsohn.class),
            Map.entry(
                KuhnMunkresMinimalWeightBipartitePerfectMatching.class,
                CpgrKuhnMunkresMatching.class),
            Map.entry(
                MaximumWeightBipartiteMatching.class, CpgrMaximumWeightBipartiteMatching.class),
            Map.entry(BFSShortestPath.class, CpgrShortestPaths.class),
            Map.entry(FloydWarshallShortestPaths.class, CpgrFloydWarshallShortestPaths.class),
            Map.entry(DijkstraShortestPath.class, CpgrDijkstraShortestPath.class),
            Map.entry(JohnsonShortestPaths.class, CpgrJohnsonShortestPaths.class),
            Map.entry(GraphMeasurer.class, CpgrGraphMeasurer.class),
            Map.entry(ClosenessCentrality.class, CpgrClosenessCentrality.class),
            Map.entry(HarmonicCentrality.class, CpgrHarmonicCentrality.class),
            Map.entry(BetweennessCentrality.class, CpgrBetweennessCentrality.class),
            Map.entry(PageRank.class, CpgrPageRank.class),
            Map.entry(ConnectivityInspector.class, CpgrConnectivityInspector.class),
            Map.entry(
                KosarajuStrongConnectivityInspector.class, CpgrStrongConnectivityInspector.class));
    for (Map.Entry<Class<?>, Class<?>> pair : replacements.entrySet()) {
      Class<?> ours = pair.getValue();
      for (Constructor<?> constructor : pair.getKey().getConstructors()) {
        Class<?>[] parameters = constructor.getParameterTypes();
        assertThat(ours.getConstructor(parameters)).isNotNull();
        parameters[0] = RestructuredGraph.class;
        assertThat(ours.getConstructor(parameters)).isNotNull();
      }
      for (Method method : pair.getKey().getMethods()) {
        Method same = ours.getMethod(method.getName(), method.getParameterTypes());
        if (!method.isBridge()) {
          assertThat(same.getReturnType().getSimpleName())
              .isEqualTo(method.getReturnType().getSimpleName());
        }
      }
    }
  }
}
