package org.cpgr.alg.dropin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.cpgr.alg.connectivity.CpgrConnectivityInspector;
import org.cpgr.alg.connectivity.CpgrStrongConnectivityInspector;
import org.cpgr.alg.dropin.Sample.Form;
import org.cpgr.alg.dropin.Sample.Kind;
import org.cpgr.core.CpgrOptions;
import org.cpgr.jgrapht.numbering.EdgeTable;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultListenableGraph;
import org.jgrapht.graph.MaskSubgraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * JGraphT's inspectors keep some answers and find others in the live graph. Kept instances of
 * theirs and of ours must agree through any run of edits and queries.
 */
class ConnectivityModelTest {
  @ParameterizedTest
  @CsvSource({"DIRECTED, 6", "UNDIRECTED, 12", "DIRECTED, 110", "UNDIRECTED, 200"})
  void anInspectorKeepsJustWhatJGraphTsKeeps(Kind kind, int size) {
    AtomicInteger readings = new AtomicInteger();
    CpgrOptions counting =
        CpgrOptions.defaults()
            .withProgress(
                (stage, done, total) -> readings.addAndGet(stage.equals(EdgeTable.STAGE) ? 1 : 0));
    for (int seed = 0; seed < 4; seed++) {
      Random random = new Random(seed);
      Sample sample = new Sample(kind, size, false, seed);
      Graph<Integer, ?> compact = sample.compact();
      var theirs = new ConnectivityInspector<>(sample.plain);
      List<CpgrConnectivityInspector<Integer, ?>> ours =
          List.of(
              new CpgrConnectivityInspector<>(sample.plain).withOptions(counting),
              new CpgrConnectivityInspector<>(sample.view()),
              new CpgrConnectivityInspector<>(compact));
      for (int step = 0; step < 20; step++) {
        List<Integer> asked = new ArrayList<>(sample.plain.vertexSet());
        Collections.shuffle(asked, random);
        asked.subList(Math.min(asked.size(), step % 6 == 2 ? 20 : 2), asked.size()).clear();
        List<Set<Integer>> expected = asked.stream().map(theirs::connectedSetOf).toList();
        for (var inspector : ours) {
          Threads.runAtOnce(
              step % 4 == 2 ? 3 : 1,
              () -> assertEquals(expected, asked.stream().map(inspector::connectedSetOf).toList()));
        }
        if (step >= 15) {
          ours.forEach(
              inspector -> assertEquals(theirs.connectedSets(), inspector.connectedSets()));
        }
        for (int edits = random.nextInt(4); edits > 0; edits--) {
          sample.edit(List.of(compact));
        }
      }
    }
    // Listing the components accounts for one reading of each graph at most.
    assertThat(readings.get()).isGreaterThan(size > 100 ? 8 : -1);
  }

  @Test
  void manyQuestionsAboutAnUnchangedGraphReadItOnceAndShareTheirSet() {
    Sample sample = new Sample(Kind.UNDIRECTED, 200, false, 2);
    sample.plain.addVertex(-1);
    List<String> stages = new ArrayList<>();
    var inspector =
        new CpgrConnectivityInspector<>(sample.plain)
            .withOptions(CpgrOptions.defaults().withProgress((stage, a, b) -> stages.add(stage)));

    sample.plain.vertexSet().stream().sorted().forEach(inspector::connectedSetOf);

    assertThat(stages).containsExactly(EdgeTable.STAGE);
    assertThat(inspector.connectedSetOf(100)).isSameAs(inspector.connectedSetOf(199));
  }

  @Test
  void aMaskedGraphIsReadWithoutTestingEveryEdgeBeneathIt() {
    var graph = new Sample(Kind.COMPLETE_BIPARTITE, 100, false, 1).plain;
    AtomicInteger tests = new AtomicInteger();
    var masked = new MaskSubgraph<>(graph, v -> v >= 4, edge -> tests.incrementAndGet() < 0);

    assertThat(new CpgrConnectivityInspector<>(masked).connectedSets())
        .containsExactly(Set.of(0, 1, 2, 3));
    assertThat(tests.get()).isLessThan(graph.edgeSet().size() / 4);
  }

  @Test
  void aLocalQuestionDoesNotReadTheGraph() {
    Sample sample = new Sample(Kind.UNDIRECTED, 500, false, 2);
    sample.plain.addVertex(-1);
    List<String> stages = new ArrayList<>();
    var inspector =
        new CpgrConnectivityInspector<>(sample.plain)
            .withOptions(CpgrOptions.defaults().withProgress((stage, a, b) -> stages.add(stage)));

    assertThat(inspector.pathExists(-1, 0)).isFalse();
    assertThat(stages).isEmpty();
    assertThat(inspector.connectedSets()).hasSize(2);
    assertThat(stages).contains(EdgeTable.STAGE);
  }

  @ParameterizedTest
  @CsvSource({"DIRECTED, 6", "UNDIRECTED, 100"})
  void aListeningInspectorAlwaysAnswersForTheLiveGraph(Kind kind, int size) {
    Random random = new Random(1);
    Sample sample = new Sample(kind, size, false, 1);
    var graph = new DefaultListenableGraph<>(new Sample(kind, size, false, 1).plain);
    var ours = new CpgrConnectivityInspector<>(graph);
    graph.addGraphListener(ours);

    for (int step = 0; step < 300; step++) {
      var theirs = new ConnectivityInspector<>(sample.plain);
      int vertex = List.copyOf(graph.vertexSet()).get(random.nextInt(graph.vertexSet().size()));
      assertEquals(theirs.connectedSetOf(vertex), ours.connectedSetOf(vertex));
      List<Set<Integer>> given = random.nextBoolean() ? ours.connectedSets() : null;
      List<Set<Integer>> expected = theirs.connectedSets();
      sample.edit(List.of(graph));
      if (given != null) {
        assertThat(given).containsExactlyInAnyOrderElementsOf(expected);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"PLAIN, 10", "COMPACT, 10", "PLAIN, 30", "COMPACT, 30"})
  void aCondensationJoinsTheKeptSetsByTheLiveEdges(Form form, int size) {
    Random random = new Random(1);
    Sample sample = new Sample(Kind.DIRECTED, size, false, 1);
    Graph<Integer, ?> graph = form == Form.PLAIN ? sample.plain : sample.compact();
    var theirs = new KosarajuStrongConnectivityInspector<>(sample.plain);
    var ours = new CpgrStrongConnectivityInspector<>(graph);
    Answers answers = new Answers(false, false);

    for (int step = 0; step < 12; step++) {
      assertEquals(answers.of(theirs.getCondensation()), answers.of(ours.getCondensation()));
      if (step > 5) {
        assertEquals(
            answers.of(theirs.getStronglyConnectedComponents()),
            answers.of(ours.getStronglyConnectedComponents()));
      }
      int u = random.nextInt(size);
      int v = (u + 1 + random.nextInt(size - 1)) % size;
      var first = sample.plain.edgeSet().iterator().next();
      int source = sample.plain.getEdgeSource(first);
      int target = sample.plain.getEdgeTarget(first);
      for (Graph<Integer, ?> edited : List.of(graph, sample.plain)) {
        edited.removeEdge(source, target);
        edited.addEdge(u, v);
      }
    }
  }
}
