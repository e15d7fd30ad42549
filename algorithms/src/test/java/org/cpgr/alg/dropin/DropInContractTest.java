package org.cpgr.alg.dropin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.cpgr.alg.dropin.DropIn.Query;
import org.cpgr.alg.dropin.Sample.Form;
import org.cpgr.alg.dropin.Sample.Kind;
import org.cpgr.alg.scoring.CpgrBetweennessCentrality;
import org.cpgr.alg.scoring.CpgrClosenessCentrality;
import org.cpgr.alg.scoring.CpgrHarmonicCentrality;
import org.cpgr.core.CpgrOptions;
import org.cpgr.jgrapht.Cpgr;
import org.cpgr.jgrapht.RestructuredGraph;
import org.cpgr.jgrapht.numbering.EdgeTable;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.AbstractBaseGraph;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.GraphDelegator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every drop-in promises, whatever it computes. */
class DropInContractTest {
  private static final String ALL = "org.cpgr.alg.dropin.DropIns#all";
  private static final CpgrOptions ONE_THREAD = CpgrOptions.defaults().withThreads(1);
  private static final CpgrOptions FIVE_THREADS = CpgrOptions.defaults().withThreads(5);

  @Test
  void theRegistryHasEveryDropIn() throws IOException, URISyntaxException {
    Class<?> any = CpgrHarmonicCentrality.class;
    Path classes = Path.of(any.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (Stream<Path> files = Files.walk(classes.resolve("org/cpgr/alg"))) {
      assertThat(files.map(file -> file.getFileName().toString()))
          .filteredOn(name -> name.matches("Cpgr\\w+(?<!Test)\\.class"))
          .containsExactlyInAnyOrderElementsOf(
              DropIns.all().stream().map(dropIn -> dropIn + ".class").toList());
    }
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void everyPublicConstructorAndMethodOfTheReplacedClassIsThere(DropIn dropIn)
      throws NoSuchMethodException {
    for (Constructor<?> constructor : dropIn.oracle.getConstructors()) {
      Class<?>[] parameters = constructor.getParameterTypes();
      assertThat(dropIn.ours.getConstructor(parameters)).isNotNull();
      parameters[0] = RestructuredGraph.class;
      assertThat(dropIn.ours.getConstructor(parameters)).isNotNull();
    }
    for (Method method : dropIn.oracle.getMethods()) {
      Method same = dropIn.ours.getMethod(method.getName(), method.getParameterTypes());
      if (!method.isBridge()) {
        assertThat(same.getReturnType().getSimpleName())
            .isEqualTo(method.getReturnType().getSimpleName());
      }
    }
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void aNullGraphIsRefusedAtOnce(DropIn dropIn) {
    Sample sample = new Sample(dropIn.kinds().get(0), 4, false, 1);

    assertThatThrownBy(() -> dropIn.newInstance(null, sample, ONE_THREAD))
        .isInstanceOfAny(NullPointerException.class, IllegalArgumentException.class)
        .hasMessageContaining("graph");
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void anAnswerDependsNeitherOnEarlierQueriesNorOnThreads(DropIn dropIn) {
    for (int run = 0; run < 3; run++) {
      Sample sample = new Sample(dropIn.kinds().get(run % dropIn.kinds().size()), 60, run > 0, 2);
      if (run == 2) {
        // Sums of sevenths depend on the order of their terms.
        var plain = sample.plain;
        plain.edgeSet().forEach(edge -> plain.setEdgeWeight(edge, plain.getEdgeWeight(edge) / 7));
      }
      for (Form form : run == 2 ? List.of(Form.PLAIN, Form.RESTRUCTURED) : List.of(Form.values())) {
        assertRepeatable(dropIn, sample, form);
      }
    }
  }

  private static void assertRepeatable(DropIn dropIn, Sample sample, Form form) {
    Object graph = sample.as(form);
    List<Query> queries = dropIn.queries(sample, 5, new Random(1));
    List<Query> others = dropIn.queries(sample, 100, new Random(2));
    Object alone = dropIn.newInstance(graph, sample, ONE_THREAD);
    List<Object> first = dropIn.exactly(alone, queries);
    others.forEach(query -> query.putTo(alone));
    assertEquals(first, dropIn.exactly(alone, queries), "asked again, " + form + ", " + sample);

    Object shared = dropIn.newInstance(graph, sample, FIVE_THREADS);
    List<Query> backwards = new ArrayList<>(queries);
    Collections.reverse(backwards);
    Threads.runAtOnce(
        3,
        () -> {
          backwards.forEach(query -> query.putTo(shared));
          assertEquals(first, dropIn.exactly(shared, queries), "shared, " + form + ", " + sample);
        });
  }

  static Stream<DropIn> keepingTheirAnswers() {
    return DropIns.all().stream().filter(DropIn::keepsItsAnswers);
  }

  @ParameterizedTest
  @MethodSource("keepingTheirAnswers")
  void answersThatWereGivenOutlastChangesToTheGraph(DropIn dropIn) {
    Sample sample = new Sample(dropIn.kinds().get(0), 30, false, 2);
    List<Query> queries = dropIn.queries(sample, 5, new Random(1));
    Object ours = dropIn.newInstance(sample.plain, sample, ONE_THREAD);
    List<Object> before = dropIn.exactly(ours, queries);

    assertEquals(before, answersWithoutEdges(dropIn, ours, queries, sample));
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void aRestructuredGraphIsNotReachedByChangesToItsOriginal(DropIn dropIn) {
    // These never return a path over an edge that has gone. KeptPathFinderTest checks that.
    assumeFalse(dropIn.followsTheOriginal());
    Sample sample = new Sample(dropIn.kinds().get(0), 30, true, 2);
    Object restructured = sample.as(Form.RESTRUCTURED);
    // Subgraphs are views of the original graph.
    List<Query> queries =
        dropIn.queries(sample, 5, new Random(1)).stream()
            .filter(query -> !query.method().matches("getGraph|getCondensation|.*Components"))
            .toList();
    List<Object> before =
        dropIn.exactly(dropIn.newInstance(restructured, sample, ONE_THREAD), queries);

    Object ours = dropIn.newInstance(restructured, sample, ONE_THREAD);
    assertEquals(before, answersWithoutEdges(dropIn, ours, queries, sample));
  }

  private static List<Object> answersWithoutEdges(
      DropIn dropIn, Object instance, List<Query> queries, Sample sample) {
    Graph<Integer, DefaultWeightedEdge> graph = sample.plain;
    List<DefaultWeightedEdge> edges = List.copyOf(graph.edgeSet());
    graph.removeAllEdges(edges);
    List<Object> answers = queries.stream().map(query -> query.putTo(instance)).toList();
    // A path or a matching is checked against the graph, which needs its edges back for that.
    edges.forEach(
        edge -> graph.addEdge(graph.getEdgeSource(edge), graph.getEdgeTarget(edge), edge));
    return answers.stream().map(dropIn::exactly).toList();
  }

  /** Reading its edges takes long enough for every other thread to join in, if any was asked. */
  private static final class WatchedGraph extends AbstractBaseGraph<Integer, DefaultWeightedEdge> {
    private final Set<Thread> callers = ConcurrentHashMap.newKeySet();

    WatchedGraph(Graph<Integer, DefaultWeightedEdge> content) {
      super(null, null, content.getType());
      Graphs.addGraph(this, content);
    }

    @Override
    public Integer getEdgeTarget(DefaultWeightedEdge edge) {
      callers.add(Thread.currentThread());
      if (edge.hashCode() % 4000 == 0) {
        LockSupport.parkNanos(1_000_000);
      }
      return super.getEdgeTarget(edge);
    }
  }

  /** Returns a sample with enough edges to be read by several threads. */
  private static Sample large(DropIn dropIn) {
    Kind kind = dropIn.kinds().get(0);
    Sample sample = new Sample(kind, 200, false, 2);
    for (int u = 0; u < 200; u += 2) {
      for (int v = 1; v < 200; v += 2) {
        sample.plain.addEdge(u, v);
      }
    }
    assertThat(sample.plain.edgeSet()).hasSizeGreaterThan(EdgeTable.EDGES_PER_TASK);
    return sample;
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void aSubclassIsCalledOnlyByTheThreadThatAsksEvenBehindAView(DropIn dropIn) {
    Sample sample = large(dropIn);
    WatchedGraph graph = new WatchedGraph(sample.plain);

    for (Graph<Integer, DefaultWeightedEdge> seen : List.of(graph, new GraphDelegator<>(graph))) {
      Object ours = dropIn.newInstance(seen, sample, FIVE_THREADS);
      dropIn.queries(sample, 3, new Random(1)).forEach(query -> query.putTo(ours));
    }
    Cpgr.restructure(graph, FIVE_THREADS);

    assertThat(graph.callers).containsExactly(Thread.currentThread());
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void anInterruptedQueryStopsAndCanBeRepeated(DropIn dropIn) {
    Sample sample = large(dropIn);
    List<Query> queries = dropIn.queries(sample, 2, new Random(1));
    Object ours = dropIn.newInstance(sample.plain, sample, FIVE_THREADS);

    Thread.currentThread().interrupt();
    assertCancelled(() -> queries.forEach(query -> query.putTo(ours)));
    assertEquals(
        dropIn.exactly(dropIn.newInstance(sample.plain, sample, FIVE_THREADS), queries),
        dropIn.exactly(ours, queries));
  }

  @Test
  void workThatHasBegunStopsOnInterruption() {
    Thread caller = Thread.currentThread();
    CpgrOptions interrupting = ONE_THREAD.withProgress((stage, done, total) -> caller.interrupt());
    var graph = new Sample(Kind.UNDIRECTED, 2000, false, 2).plain;

    assertCancelled(new CpgrBetweennessCentrality<>(graph).withOptions(interrupting)::getScores);
    assertCancelled(new CpgrHarmonicCentrality<>(graph).withOptions(interrupting)::getScores);
    var weighted =
        new AsWeightedGraph<>(
            graph,
            edge -> {
              caller.interrupt();
              return 2.0;
            },
            false,
            false);
    assertCancelled(new CpgrClosenessCentrality<>(weighted)::getScores);
  }

  private static void assertCancelled(Runnable query) {
    boolean flagStayed;
    try {
      assertThatThrownBy(query::run).isInstanceOf(CancellationException.class);
    } finally {
      flagStayed = Thread.interrupted();
    }
    assertThat(flagStayed).isTrue();
  }
}
