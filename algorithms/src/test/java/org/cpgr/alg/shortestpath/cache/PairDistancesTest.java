package org.cpgr.alg.shortestpath.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cpgr.alg.shortestpath.AllPairsDistances;
import org.cpgr.alg.shortestpath.BreadthFirstSearch;
import org.cpgr.alg.shortestpath.DistanceMatrix;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.SparseGraphBuilder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Counts the searches behind loops of single queries on a directed cycle. */
class PairDistancesTest {
  private static final int N = 701;

  private final AtomicInteger searches = new AtomicInteger();
  private final AtomicInteger sweeps = new AtomicInteger();

  private PairDistances onCycle(int capacity) {
    SparseGraphBuilder builder = SparseGraphBuilder.directed(N);
    IntStream.range(0, N).forEach(v -> builder.addEdge(v, (v + 1) % N));
    HubGraph cycle = builder.build();
    return new PairDistances(
        cache(cycle, capacity),
        cache(cycle.transpose(), capacity),
        (u, v) ->
            new PairDistances.Found(
                counted(searches, BreadthFirstSearch.on(cycle)).from(u).distance(v), 1),
        1);
  }

  private RowCache cache(HubGraph graph, int capacity) {
    return new RowCache(
        N,
        capacity,
        sources -> {
          DistanceMatrix matrix =
              counted(
                      sources.length == 1 ? searches : sweeps,
                      AllPairsDistances.of(graph, CpgrOptions.defaults()))
                  .matrix(sources);
          return IntStream.range(0, sources.length)
              .<IntToDoubleFunction>mapToObj(row -> target -> matrix.distance(row, target))
              .toList();
        });
  }

  private static <T> T counted(AtomicInteger counter, T value) {
    counter.incrementAndGet();
    return value;
  }

  private static void ask(PairDistances distances, int source, int target) {
    assertEquals(Math.floorMod(target - source, N), distances.between(source, target));
  }

  @ParameterizedTest
  @CsvSource({
    "true, 1000, 25",
    "false, 1000, 25",
    "true, 130, 50",
    "false, 130, 50",
    "true, 1, 1500"
  })
  void aLoopInEitherOrderSharesItsSearches(boolean sourceOutside, int capacity, int most) {
    PairDistances distances = onCycle(capacity);
    for (int outer = 0; outer < N; outer++) {
      for (int inner = 0; inner < N; inner++) {
        ask(distances, sourceOutside ? outer : inner, sourceOutside ? inner : outer);
      }
    }

    assertThat(searches.get() + sweeps.get()).isLessThan(most);
  }

  @ParameterizedTest
  @ValueSource(ints = {130, 1000})
  void threadsMayShareOneCache(int capacity) {
    PairDistances distances = onCycle(capacity);

    IntStream.range(0, N * N).parallel().forEach(pair -> ask(distances, pair / N, pair % N));

    assertThat(searches.get() + sweeps.get()).isLessThan(4 * N);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 200})
  void unrelatedPairsStartNoSweep(int pairs) {
    PairDistances distances = onCycle(N);

    IntStream.range(0, pairs).forEach(i -> ask(distances, i, N - 1 - i));

    assertThat(sweeps).hasValue(0);
    assertThat(searches).hasValue(pairs);
  }
}
