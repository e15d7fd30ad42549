package org.cpgr.alg.shortestpath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.cpgr.alg.SampleHubGraphs;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.LimitExceededException;
import org.cpgr.core.SparseGraphBuilder;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.traverse.BreadthFirstIterator;

class DistanceKernelsTest {
  private static final CpgrOptions OPTIONS = CpgrOptions.defaults();

  @Provide
  Arbitrary<HubGraph> graphs() {
    return SampleHubGraphs.upTo(450);
  }

  @Property(seed = "1", tries = 60)
  void everyFormOfTheAnswerEqualsJGraphT(
      @ForAll("graphs") HubGraph graph, @ForAll @IntRange(min = 1, max = 3) int threads) {
    Graph<Integer, DefaultEdge> plain = SampleHubGraphs.toJGraphT(graph);
    int n = graph.vertexCount();
    AllPairsDistances all = AllPairsDistances.of(graph, OPTIONS.withThreads(threads));
    DistanceSummary summary = all.summary(0, n / 3).merge(all.summary(n / 3, n));
    DistanceMatrix matrix = all.matrix();
    long[] histogram = new long[n];
    int[] nextSource = {0};
    all.forEachRow(
        (source, row) -> {
          assertEquals(nextSource[0]++, source);
          assertArrayEquals(distancesFrom(plain, source), row);
          assertArrayEquals(
              row, IntStream.range(0, n).map(t -> matrix.distance(source, t)).toArray());
          int[] positive = Arrays.stream(row).filter(d -> d > 0).toArray();
          Arrays.stream(positive).forEach(d -> histogram[d]++);
          assertEquals(positive.length, summary.reachableCount(source));
          assertEquals(Arrays.stream(positive).sum(), summary.distanceSum(source));
          double harmonic = Arrays.stream(positive).mapToDouble(d -> 1.0 / d).sum();
          assertEquals(harmonic, summary.harmonic(source, false), 1e-9);
        });
    assertEquals(n, nextSource[0]);
    assertArrayEquals(histogram, Arrays.copyOf(summary.histogram(), n));
  }

  @Property(seed = "2", tries = 150)
  void pathsAreShortestWalks(@ForAll("graphs") HubGraph graph) {
    Graph<Integer, DefaultEdge> plain = SampleHubGraphs.toJGraphT(graph);
    int source = graph.vertexCount() / 2;
    int[] expected = distancesFrom(plain, source);
    BreadthFirstSearch search = BreadthFirstSearch.on(graph);
    ShortestPathTree tree = search.from(source);
    for (int target = 0; target < expected.length; target += 1 + target / 8) {
      assertEquals(expected[target], tree.distance(target));
      assertWalk(plain, tree.path(target), source, target, expected[target]);
      assertWalk(plain, search.path(source, target), source, target, expected[target]);
      assertArrayEquals(tree.path(target).orElse(null), search.path(source, target).orElse(null));
    }
  }

  @Example
  void rowsAreAsNarrowAsTheirDistances() {
    assertEndToEnd(255, 1);
    assertEndToEnd(256, 2);
    assertEndToEnd(65_535, 2);
    assertEndToEnd(65_536, 4);
  }

  @Example
  void aSourceMayBeAskedForTwice() {
    DistanceMatrix matrix = AllPairsDistances.of(path(4), OPTIONS).matrix(new int[] {1, 0, 1});
    assertThat(IntStream.range(0, 3).map(row -> matrix.distance(row, 3))).containsExactly(2, 3, 2);
  }

  @Example
  void aMatrixThatCannotFitIsRefusedAtOnce() {
    assertThatThrownBy(() -> AllPairsDistances.of(path(3_000_000), OPTIONS).matrix())
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("-Xmx");
  }

  @Example
  void theEmptyGraphHasNoPairs() {
    DistanceSummary summary = AllPairsDistances.of(path(0), OPTIONS).summary();
    assertThat(summary.histogram()).containsExactly(0);
    assertThat(summary.diameter()).isZero();
  }

  private static void assertEndToEnd(int vertices, int bytes) {
    DistanceMatrix matrix = AllPairsDistances.of(path(vertices), OPTIONS).matrix(new int[] {0, 1});
    assertEquals(vertices - 1, matrix.distance(0, vertices - 1));
    assertEquals(AllPairsDistances.UNREACHABLE, matrix.distance(1, 0));
    assertEquals(bytes, matrix.bytesPerEntry());
  }

  private static HubGraph path(int vertices) {
    SparseGraphBuilder builder = SparseGraphBuilder.directed(vertices);
    IntStream.range(1, vertices).forEach(v -> builder.addEdge(v - 1, v));
    return builder.build();
  }

  private static void assertWalk(
      Graph<Integer, DefaultEdge> graph, Optional<int[]> path, int from, int to, int length) {
    assertEquals(length, path.map(vertices -> vertices.length - 1).orElse(-1));
    path.ifPresent(
        vertices -> {
          assertEquals(from, vertices[0]);
          assertEquals(to, vertices[length]);
          for (int i = 0; i < length; i++) {
            assertTrue(graph.containsEdge(vertices[i], vertices[i + 1]));
          }
        });
  }

  private static int[] distancesFrom(Graph<Integer, DefaultEdge> graph, int source) {
    int[] distances = new int[graph.vertexSet().size()];
    Arrays.fill(distances, -1);
    BreadthFirstIterator<Integer, DefaultEdge> search = new BreadthFirstIterator<>(graph, source);
    search.forEachRemaining(v -> distances[v] = search.getDepth(v));
    return distances;
  }
}
