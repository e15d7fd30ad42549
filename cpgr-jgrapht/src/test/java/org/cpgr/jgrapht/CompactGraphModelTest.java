package org.cpgr.jgrapht;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.state.Action;
import net.jqwik.api.state.ActionChain;
import net.jqwik.api.state.Transformer;
import net.jqwik.api.statistics.Statistics;
import org.cpgr.core.HubGraph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Makes random changes to a compact graph and to one of JGraphT's, and compares the two. */
class CompactGraphModelTest {
  private static final int VERTICES = 24;
  private static final Arbitrary<Integer> VERTEX = Arbitraries.integers().between(0, VERTICES - 1);

  /** Runs of vertices, which overlap and nest far more often than random sets do. */
  private static final Arbitrary<List<Integer>> RUN =
      Combinators.combine(VERTEX, Arbitraries.integers().between(0, VERTICES))
          .as((from, size) -> range(from, from + size).stream().map(v -> v % VERTICES).toList());

  private static List<Integer> range(int from, int to) {
    return IntStream.range(from, to).boxed().toList();
  }

  private static Transformer<GraphPair> step(String name, Consumer<GraphPair> change) {
    return Transformer.mutate(name, change);
  }

  private static Action<GraphPair> action(Arbitrary<Transformer<GraphPair>> steps) {
    Action.Independent<GraphPair> action = () -> steps;
    return action;
  }

  private interface PairChange {
    void apply(GraphPair pair, int u, int v);
  }

  private static Action<GraphPair> onPair(String name, PairChange change) {
    return action(
        Combinators.combine(VERTEX, VERTEX)
            .as((u, v) -> step(name + " " + u + " " + v, pair -> change.apply(pair, u, v))));
  }

  @Provide
  Arbitrary<ActionChain<GraphPair>> changes() {
    Arbitrary<Boolean> flag = Arbitraries.of(false, true);
    return Combinators.combine(flag, flag).flatAs(CompactGraphModelTest::chains);
  }

  private static Arbitrary<ActionChain<GraphPair>> chains(boolean directed, boolean weighted) {
    return ActionChain.startWith(() -> new GraphPair(directed, weighted))
        .withAction(4, onPair("add", GraphPair::addEdge))
        .withAction(8, onPair("remove", GraphPair::removeEdge))
        .withAction(8, onPair("look and remove", CompactGraphModelTest::lookAndRemove))
        .withAction(3, onPair("weigh", (pair, u, v) -> pair.setWeight(u, v, (u - v) % 3)))
        .withAction(2, onPair("add a loop", (pair, u, v) -> pair.addEdge(u, u)))
        .withAction(2, onPair("remove a loop", (pair, u, v) -> pair.removeEdge(u, u)))
        .withAction(1, onPair("add a vertex", (pair, u, v) -> pair.addVertex(u)))
        .withAction(2, onPair("remove a vertex", (pair, u, v) -> pair.removeVertex(u)))
        .withAction(3, onPair("keep", GraphPair::keep))
        .withAction(3, onPair("keep and remove", GraphPair::keepAndRemove))
        .withAction(3, onPair("keep, weigh and remove", CompactGraphModelTest::outdateAndRemove))
        .withAction(
            1, onPair("keep all and remove", (pair, u, v) -> pair.keepEdgesAndRemoveVertex(u)))
        .withAction(2, onPair("put back", CompactGraphModelTest::putBack))
        .withAction(
            2, onPair("add from the supplier", (pair, u, v) -> pair.addSupplied(u, v, u % 2 == 0)))
        .withAction(2, onPair("add the caller's", GraphPair::addMade))
        .withAction(1, onPair("compact", (pair, u, v) -> pair.compact.compact()))
        .withAction(1, onPair("compare", (pair, u, v) -> pair.assertAlike()))
        .withAction(action(RUN.map(run -> step("drop " + run, t -> run.forEach(t::removeVertex)))))
        .withAction(action(RUN.map(run -> step("edges " + run, t -> t.addEdges(run, run)))))
        .withAction(2, action(Combinators.combine(RUN, VERTEX).as((a, k) -> group(a, a, k))))
        .withAction(action(Combinators.combine(RUN, RUN, VERTEX).as(CompactGraphModelTest::group)))
        .withMaxTransformations(120);
  }

  private static Transformer<GraphPair> group(
      List<Integer> sources, List<Integer> targets, int salt) {
    return step(
        "group " + sources + " " + targets + " " + salt,
        pair -> pair.addGroup(sources, targets, v -> salt % 2 == 0 ? 5 : v * salt % 7 - 1));
  }

  private static void outdateAndRemove(GraphPair pair, int u, int v) {
    pair.keep(u, v);
    pair.setWeight(u, v, u + 2);
    pair.removeEdge(u, v);
  }

  private static void putBack(GraphPair pair, int u, int v) {
    Statistics.label("put back with a weight").collect(pair.putBack() > 0);
  }

  private static void lookAndRemove(GraphPair pair, int u, int v) {
    if (pair.plain.containsEdge(u, v)) {
      HubGraph held = pair.hubGraph();
      int number = List.copyOf(pair.plain.vertexSet()).indexOf(u);
      Statistics.label("in a nested hub").collect(pair.depth(u, v) > 1);
      Statistics.label("beside a helper loop").collect(held.hasHelperLoop(number));
      Statistics.label("among overlaps").collect(held.hasOverlaps());
    }
    pair.removeEdge(u, v);
  }

  /** Taking G* after every change also makes the graph pack itself, so half the runs do not. */
  @Property(seed = "16", tries = 120)
  void followsAPlainGraph(
      @ForAll("changes") ActionChain<GraphPair> chain, @ForAll boolean watched) {
    GraphPair pair = (watched ? chain.withInvariant(GraphPair::verifyHubGraph) : chain).run();
    pair.assertAlike();
    pair.verifyHubGraph();
    for (String met :
        List.of(
            "in a nested hub",
            "beside a helper loop",
            "among overlaps",
            "put back with a weight")) {
      Statistics.label(met).coverage(seen -> seen.check(true).count(count -> count >= 50));
    }
  }

  /**
   * Vertex 0 gets so many groups that look-ups start from the other end, and its row is expanded.
   */
  @ParameterizedTest
  @CsvSource({"false, false", "false, true", "true, false", "true, true"})
  void aVertexMayBeInVeryManyGroups(boolean directed, boolean weighted) {
    GraphPair pair = new GraphPair(directed, weighted);
    Random random = new Random(4);
    int vertices = 1200;
    boolean wasExpanded = false;
    for (int round = 0; round < 2; round++) {
      for (int first = 1 + round; first + 4 < vertices; first += 3) {
        List<Integer> clique = List.of(0, first, first + 1, first + 2, first + 3);
        int salt = first;
        pair.addGroup(clique, first % 5 == 0 ? clique.subList(0, 3) : clique, v -> (v + salt) % 7);
        if (round == 1) {
          assertThat(pair.compact.inDegreeOf(first)).isEqualTo(pair.plain.inDegreeOf(first));
          assertThat(pair.compact.edgeSet().size()).isEqualTo(pair.plain.edgeSet().size());
        }
      }
      for (int v = 0; v < vertices; v++) {
        DefaultWeightedEdge edge = pair.plain.getEdge(0, v);
        assertThat(pair.compact.containsEdge(0, v)).isEqualTo(edge != null);
        if (edge != null) {
          assertThat(pair.compact.getEdgeWeight(new ImpliedEdge<>(0, v)))
              .isEqualTo(pair.plain.getEdgeWeight(edge));
        }
      }
      for (int change = 0; change < 300; change++) {
        if (change % 20 == 0) {
          wasExpanded |= Arrays.stream(pair.hubGraph().successors(0)).allMatch(v -> v < vertices);
        }
        pair.removeEdge(0, random.nextInt(vertices));
        pair.removeEdge(random.nextInt(vertices), 0);
        pair.setWeight(0, random.nextInt(vertices), 9);
      }
      assertThat(pair.compact.degreeOf(0)).isEqualTo(pair.plain.degreeOf(0));
      pair.verifyHubGraph();
    }
    assertThat(wasExpanded).isTrue();
  }

  /** Only so many changes make the graph look for hubs among new edges. */
  @ParameterizedTest
  @CsvSource({"false, false", "true, true"})
  void findsAndRepairsHubsUnasked(boolean directed, boolean weighted) {
    GraphPair pair = new GraphPair(directed, weighted);
    Random random = new Random(1);
    for (int first = 0; first < 1500; first += 75) {
      List<Integer> clique = range(first, first + 90);
      pair.addEdges(clique, clique);
      pair.removeVertex(random.nextInt(first + 90));
      pair.compact.inDegreeOf(first + 89 - (pair.plain.containsVertex(first + 89) ? 0 : 1));
    }
    pair.verifyHubGraph();
    assertThat(pair.hubGraph().storedArcCount()).isLessThan(pair.hubGraph().arcCount() / 2);
    for (int change = 1; change <= 20_000; change++) {
      int u = random.nextInt(1500);
      pair.removeEdge(u, u + random.nextInt(90));
      pair.setWeight(u, u + random.nextInt(900), 2);
      if (change % 5000 == 0) {
        pair.verifyHubGraph();
      }
    }
    long worn = pair.hubGraph().storedArcCount();
    pair.compact.compact();
    pair.verifyHubGraph();
    assertThat(worn).isLessThan(3 * pair.hubGraph().storedArcCount());
  }
}
