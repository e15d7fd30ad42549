package org.cpgr.jgrapht;

import static org.assertj.core.api.Assertions.assertThat;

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

  private static Transformer<Twins> step(String name, Consumer<Twins> change) {
    return Transformer.mutate(name, change);
  }

  private static Action<Twins> action(Arbitrary<Transformer<Twins>> steps) {
    Action.Independent<Twins> action = () -> steps;
    return action;
  }

  private interface PairChange {
    void apply(Twins twins, int u, int v);
  }

  private static Action<Twins> onPair(String name, PairChange change) {
    return action(
        Combinators.combine(VERTEX, VERTEX)
            .as((u, v) -> step(name + " " + u + " " + v, twins -> change.apply(twins, u, v))));
  }

  @Provide
  Arbitrary<ActionChain<Twins>> changes() {
    Arbitrary<Boolean> flag = Arbitraries.of(false, true);
    return Combinators.combine(flag, flag).flatAs(CompactGraphModelTest::chains);
  }

  private static Arbitrary<ActionChain<Twins>> chains(boolean directed, boolean weighted) {
    return ActionChain.startWith(() -> new Twins(directed, weighted))
        .withAction(4, onPair("add", Twins::addEdge))
        .withAction(8, onPair("remove", Twins::removeEdge))
        .withAction(8, onPair("look and remove", CompactGraphModelTest::lookAndRemove))
        .withAction(3, onPair("weigh", (twins, u, v) -> twins.setWeight(u, v, (u - v) % 3)))
        .withAction(2, onPair("add a loop", (twins, u, v) -> twins.addEdge(u, u)))
        .withAction(2, onPair("remove a loop", (twins, u, v) -> twins.removeEdge(u, u)))
        .withAction(1, onPair("add a vertex", (twins, u, v) -> twins.addVertex(u)))
        .withAction(2, onPair("remove a vertex", (twins, u, v) -> twins.removeVertex(u)))
        .withAction(1, onPair("compact", (twins, u, v) -> twins.compact.compact()))
        .withAction(1, onPair("compare", (twins, u, v) -> twins.assertAlike()))
        .withAction(action(RUN.map(run -> step("drop " + run, t -> run.forEach(t::removeVertex)))))
        .withAction(action(RUN.map(run -> step("edges " + run, t -> t.addEdges(run, run)))))
        .withAction(2, action(Combinators.combine(RUN, VERTEX).as((a, k) -> group(a, a, k))))
        .withAction(action(Combinators.combine(RUN, RUN, VERTEX).as(CompactGraphModelTest::group)))
        .withMaxTransformations(80);
  }

  private static Transformer<Twins> group(List<Integer> sources, List<Integer> targets, int salt) {
    return step(
        "group " + sources + " " + targets + " " + salt,
        twins -> twins.addGroup(sources, targets, v -> salt % 2 == 0 ? 5 : v * salt % 7 - 1));
  }

  private static void lookAndRemove(Twins twins, int u, int v) {
    if (twins.plain.containsEdge(u, v)) {
      HubGraph star = twins.star();
      int number = List.copyOf(twins.plain.vertexSet()).indexOf(u);
      Statistics.label("in a nested hub").collect(twins.depth(u, v) > 1);
      Statistics.label("beside a helper loop").collect(star.hasHelperLoop(number));
      Statistics.label("among overlaps").collect(star.hasOverlaps());
    }
    twins.removeEdge(u, v);
  }

  /** Taking G* after every change also makes the graph pack itself, so half the runs do not. */
  @Property(seed = "16", tries = 120)
  void followsAPlainGraph(@ForAll("changes") ActionChain<Twins> chain, @ForAll boolean watched) {
    Twins twins = (watched ? chain.withInvariant(Twins::verifyStar) : chain).run();
    twins.assertAlike();
    twins.verifyStar();
    for (String met : List.of("in a nested hub", "beside a helper loop", "among overlaps")) {
      Statistics.label(met).coverage(seen -> seen.check(true).count(count -> count >= 50));
    }
  }

  /** Only so many changes make the graph look for hubs among new edges. */
  @ParameterizedTest
  @CsvSource({"false, false", "true, true"})
  void findsAndRepairsHubsUnasked(boolean directed, boolean weighted) {
    Twins twins = new Twins(directed, weighted);
    Random random = new Random(1);
    for (int first = 0; first < 1500; first += 75) {
      List<Integer> clique = range(first, first + 90);
      twins.addEdges(clique, clique);
      twins.removeVertex(random.nextInt(first + 90));
      twins.compact.inDegreeOf(first + 89 - (twins.plain.containsVertex(first + 89) ? 0 : 1));
    }
    twins.verifyStar();
    assertThat(twins.star().storedArcCount()).isLessThan(twins.star().arcCount() / 2);
    for (int change = 1; change <= 20_000; change++) {
      int u = random.nextInt(1500);
      twins.removeEdge(u, u + random.nextInt(90));
      twins.setWeight(u, u + random.nextInt(900), 2);
      if (change % 5000 == 0) {
        twins.verifyStar();
      }
    }
    long worn = twins.star().storedArcCount();
    twins.compact.compact();
    twins.verifyStar();
    assertThat(worn).isLessThan(3 * twins.star().storedArcCount());
  }
}
