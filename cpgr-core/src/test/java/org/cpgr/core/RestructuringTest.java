package org.cpgr.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cpgr.core.RestructuringMethod.BLOCKS;
import static org.cpgr.core.RestructuringMethod.NONE;
import static org.cpgr.core.RestructuringMethod.PAIRS;
import static org.cpgr.core.Sample.range;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.cpgr.core.storage.ListGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.EnumSource.Mode;

/** What blocks, pairs and auto find in graphs whose best G* is known, and when auto declines. */
class RestructuringTest {
  private static final CpgrOptions SPEED = CpgrOptions.defaults();
  private static final CpgrOptions SIZE = SPEED.withAim(Aim.SIZE);

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "BLOCKS", "PAIRS"})
  void aCliqueIsOneHub(RestructuringMethod method) {
    HubGraph restructured =
        Restructuring.of(Generators.gnp(40, 1, 1), SIZE.withMethod(method)).graph();
    assertThat(restructured.hubCount()).isOne();
    assertThat(restructured.storedArcCount()).isEqualTo(80);
    assertThat(restructured.hasHelperLoop(17)).isTrue();
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "BLOCKS", "PAIRS"})
  void aBicliqueOfManyBlocksShrinksToItsSides(RestructuringMethod method) {
    HubGraph graph = Generators.bipartite(600, 1, 1);
    HubGraph restructured = Restructuring.of(graph, SPEED.withMethod(method)).graph();
    assertThat(restructured.storedArcCount()).isBetween(1200L, 1210L);
    Verifier.verify(graph, restructured, SPEED);
  }

  @ParameterizedTest
  @EnumSource(names = {"BLOCKS", "PAIRS"})
  void aSmallHubSavesAnArcButNoTime(RestructuringMethod method) {
    HubGraph graph =
        GroupGraphBuilder.bipartite(2, 3).addBiclique(range(0, 2), range(2, 5)).build().expand();
    assertThat(Restructuring.of(graph, SIZE.withMethod(method)).graph().storedArcCount())
        .isEqualTo(5);
    assertThat(Restructuring.of(graph, SPEED.withMethod(method)).graph()).isSameAs(graph);
  }

  @Test
  void blocksFindsShuffledCliquesWhoseRowsAllHaveTheSameEnds() {
    int[] cliqueOf = new Random(1).ints(1000, 0, 50).toArray();
    SparseGraphBuilder builder = SparseGraphBuilder.undirected(cliqueOf.length);
    for (int v = 0; v < cliqueOf.length; v++) {
      for (int w = 0; w < v; w++) {
        if (cliqueOf[v] == cliqueOf[w] || w == 0 || v == cliqueOf.length - 1) {
          builder.addEdge(v, w);
        }
      }
    }
    HubGraph restructured = Restructuring.of(builder.build(), SPEED.withMethod(BLOCKS)).graph();
    assertThat(restructured.storedArcCount()).isLessThan(restructured.arcCount() / 5);
  }

  /** So many words are sampled before they are hashed; the sample must not hide the repeats. */
  @ParameterizedTest
  @CsvSource({"6000, 0.3", "2000, 0.2", "1, 0.04"})
  void blocksFindsRepeatedColumnsInAWideMatrix(int distinctColumns, double mostArcsLeft) {
    long[] words = new Random(1).longs(distinctColumns).toArray();
    BitMatrixBuilder builder = BitMatrixBuilder.bipartite(64, 6000);
    for (int column = 0; column < 6000; column++) {
      for (long rows = words[column % distinctColumns]; rows != 0; rows &= rows - 1) {
        builder.addEdge(Long.numberOfTrailingZeros(rows), 64 + column);
      }
    }
    HubGraph graph = builder.build();
    HubGraph restructured = Restructuring.of(graph, SIZE.withMethod(BLOCKS)).graph();
    Verifier.verify(graph, restructured, SIZE);
    assertThat((double) restructured.storedArcCount() / graph.arcCount()).isLessThan(mostArcsLeft);
  }

  @Test
  void pairsCopesWithVerticesOfHugeDegree() {
    int leaves = 100_000;
    SparseGraphBuilder builder = SparseGraphBuilder.directed(2 * leaves);
    for (int leaf = 0; leaf < leaves; leaf++) {
      builder.addEdge(leaves + leaf / 4, leaf).addEdge(0, leaf).addEdge(1, leaf);
      builder.addEdge(leaf, leaves).addEdge(leaf, leaves + 1);
    }
    HubGraph graph = builder.build();
    HubGraph restructured = Restructuring.of(graph, SIZE.withMethod(PAIRS)).graph();
    assertThat(restructured.storedArcCount()).isLessThan(3L * leaves + 10);
    Verifier.verify(graph, restructured, SIZE);
  }

  @Test
  void theDefaultsGiveHubsWhereTheyGain() {
    HubGraph graph =
        GroupGraphBuilder.undirected(100).addBiclique(range(0, 50), range(50, 100)).build();
    Restructuring result = Restructuring.of(ListGraph.of(graph.expand()), SPEED);
    assertThat(result.method()).isEqualTo(BLOCKS);
    assertThat(result.graph().storedArcCount()).isLessThan(300);
  }

  @Test
  void autoWeighsTheWorkAgainstTheGain() {
    HubGraph staircase = ListGraph.of(Generators.staircase(300, 1));
    assertThat(chosen(staircase, Workload.FEW_PASSES)).isEqualTo(NONE);
    assertThat(chosen(staircase, Workload.ITERATION)).isEqualTo(BLOCKS);
    assertThat(chosen(staircase, Workload.ALL_DISTANCES)).as("dense").isEqualTo(NONE);
    HubGraph dense = Generators.gnp(1000, 0.5, 1);
    assertThat(chosen(dense, Workload.BETWEENNESS)).isEqualTo(BLOCKS);
    assertThat(chosen(dense, Workload.ALL_DISTANCES)).isEqualTo(NONE);
    for (Workload workload : Workload.values()) {
      assertThat(chosen(Generators.gnp(5000, 0.0005, 1), workload)).isEqualTo(NONE);
      assertThat(chosen(Generators.gnp(5000, 0.004, 1), workload)).isEqualTo(NONE);
    }
  }

  @Test
  void longWorkRepaysPairs() {
    Random random = new Random(1);
    GroupGraphBuilder builder = GroupGraphBuilder.undirected(90_000);
    for (int group = 0; group < 1800; group++) {
      builder.addClique(random.ints(25, 0, 90_000).toArray());
    }
    HubGraph graph = builder.build().expand();
    assertThat(chosen(graph, Workload.BETWEENNESS)).isEqualTo(PAIRS);
    assertThat(chosen(graph, Workload.ALL_DISTANCES)).isEqualTo(BLOCKS);
  }

  private static RestructuringMethod chosen(HubGraph graph, Workload workload) {
    return Restructuring.of(graph, SPEED, workload).method();
  }

  @ParameterizedTest
  @EnumSource
  void onlyAutoKeepsExistingHubs(RestructuringMethod method) {
    HubGraph groups =
        GroupGraphBuilder.undirected(40).addClique(range(0, 30)).addClique(range(10, 40)).build();
    HubGraph restructured = Restructuring.of(groups, SIZE.withMethod(method)).graph();
    assertThat(restructured == groups).isEqualTo(method == RestructuringMethod.AUTO);
    assertThat(restructured.hasOverlaps()).isEqualTo(restructured == groups);
    Verifier.verify(groups, restructured, SIZE);
  }

  @ParameterizedTest
  @EnumSource(names = "NONE", mode = Mode.EXCLUDE)
  void everyMethodReportsProgressAndStopsOnInterruption(RestructuringMethod method) {
    HubGraph graph = Generators.bipartite(300, 0.9, 1);
    AtomicInteger reports = new AtomicInteger();
    CpgrOptions options =
        SIZE.withMethod(method)
            .withDelta(0.8)
            .withThreads(1)
            .withProgress(
                (stage, done, total) -> {
                  assertThat(done).isBetween(0L, total);
                  reports.incrementAndGet();
                  Thread.currentThread().interrupt();
                });
    try {
      assertThatThrownBy(() -> Restructuring.of(graph, options))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(reports).hasValueBetween(1, 5);
  }

  @Test
  void aTallGraphIsCutIntoBlocksOfTargets() {
    Table table = new Table(GraphKind.BIPARTITE, 1220, 1200);
    for (int kind = 0; kind < 100; kind++) {
      int remainder = kind;
      int[] rows = Arrays.stream(table.sources()).filter(u -> u % 100 == remainder).toArray();
      int[] columns = new Random(kind).ints(12, 1200, 1220).toArray();
      table.joinAll(rows, columns, 1, new Random(1));
    }
    for (HubGraph graph : new HubGraph[] {table.toBits(), table.toLists()}) {
      HubGraph restructured = Restructuring.of(graph, SIZE.withMethod(BLOCKS)).graph();
      table.assertIsHeldBy(restructured);
      assertThat(restructured.storedArcCount()).isLessThan(graph.arcCount() / 5);
    }
  }
}
