package org.cpgr.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cpgr.core.RestructuringMethod.CPGR;
import static org.cpgr.core.RestructuringMethod.FM;
import static org.cpgr.core.Sample.range;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.cpgr.core.PaperOracle.Clique;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** CPGR and FM against the paper. */
@StatisticsReport(onFailureOnly = true)
class CliqueMethodsTest {
  @Test
  void thePapersWorkedExample() {
    String[] rows = {
      "123456", "234567", "2345678", "12345678", "1234568", "12478", "1345678", "12345678"
    };
    SparseGraphBuilder builder = SparseGraphBuilder.bipartite(8, 8);
    for (int u = 0; u < 8; u++) {
      for (char w : rows[u].toCharArray()) {
        builder.addEdge(u, 8 + w - '1');
      }
    }
    HubGraph restructured = run(CPGR, builder.build(), 1);
    assertThat(restructured.arcCount()).isEqualTo(54);
    assertThat(restructured.storedArcCount()).isEqualTo(44);
    // Counted from 0: {w4, w2} without u7, and {w3, w5} without u6.
    assertThat(cliques(restructured))
        .containsExactly(
            new Clique(List.of(0, 1, 2, 3, 4, 5, 7), List.of(3, 1)),
            new Clique(List.of(0, 1, 2, 3, 4, 6, 7), List.of(2, 4)));
  }

  @Property(seed = "1", tries = 60)
  void bothMakeTheChoicesOfThePseudocode(
      @ForAll @IntRange(min = 8, max = 70) int left,
      @ForAll @IntRange(min = -6, max = 6) int moreOnTheRight,
      @ForAll @IntRange(min = 6, max = 10) int tenths,
      @ForAll long seed) {
    Random random = new Random(seed);
    Table table = new Table(GraphKind.BIPARTITE, 2 * left + moreOnTheRight, left);
    table.joinAll(table.sources(), table.targets(), 0.7 + random.nextInt(7) / 20.0, random);
    HubGraph graph = table.toLists();
    List<Clique> expected = new PaperOracle(graph, tenths).cpgr();
    assertThat(cliques(run(CPGR, graph, tenths / 10.0))).isEqualTo(expected);
    assertThat(cliques(run(FM, graph, tenths / 10.0)))
        .isEqualTo(new PaperOracle(graph, tenths).federMotwani(Integer.MAX_VALUE));
    Statistics.label("several cliques")
        .collect(expected.size() > 3)
        .coverage(coverage -> coverage.check(true).percentage(share -> share > 50));
  }

  /** At this size the counts pass 2^64, and a nearly complete graph is full of ties. */
  @ParameterizedTest
  @CsvSource({"0.99", "0.99999"})
  void federMotwaniIsExactWhereLongsOverflow(double density) {
    HubGraph graph = Generators.bipartite(300, density, 3);
    List<Clique> found = cliques(run(FM, graph, 1));
    assertThat(found.get(0).columns()).hasSize(8);
    assertThat(found.subList(0, 6)).isEqualTo(new PaperOracle(graph, 10).federMotwani(6));
  }

  /** In K(n, n) all degrees tie, and k̂ = δ log n is a whole number that rounding may miss. */
  @ParameterizedTest
  @CsvSource({"8, 1, 3", "64, 0.5, 3", "32, 0.6, 3", "1024, 0.3, 3", "1024, 0.7, 7", "16, 0.5, 2"})
  void wholeWidthsAreNotRoundedDown(int side, double delta, int width) {
    HubGraph restructured = run(CPGR, Generators.bipartite(side, 1, 1), delta);
    assertThat(restructured.successors(2 * side)).hasSize(width);
    assertThat(restructured.hubCount()).isEqualTo(side / width);
  }

  @Test
  void aPassThatRemovesNothingEndsTheRun() {
    // The two columns of highest degree share no row.
    Table table = new Table(GraphKind.BIPARTITE, 512, 256);
    table.joinAll(table.sources(), range(258, 512), 0.25, new Random(1));
    table.joinAll(range(0, 128), range(256, 257), 1, new Random(1));
    table.joinAll(range(128, 256), range(257, 258), 1, new Random(1));
    HubGraph graph = table.toBits();
    Restructuring result = Restructuring.of(graph, options(CPGR).withDelta(1));
    assertThat(result.graph()).isSameAs(graph);
    assertThat(result.reason()).contains("no clique");
  }

  @Test
  void aSparseGraphNeverBecomesAMatrix() {
    HubGraph graph = Generators.gnp(600_000, 1e-6, 1);
    assertThat(Restructuring.of(graph, options(CPGR)).graph()).isSameAs(graph);
    assertThat(run(FM, graph, 1)).isSameAs(graph);
  }

  @Test
  void deltaZeroStripsNothing() {
    assertThat(run(CPGR, Generators.bipartite(64, 1, 1), 0).hubCount()).isZero();
  }

  @Test
  void withoutADeltaTheBestOfTheGridIsTaken() {
    HubGraph graph = Generators.bipartite(512, 0.85, 1);
    long fewest =
        IntStream.rangeClosed(5, 10)
            .mapToLong(tenths -> run(CPGR, graph, tenths / 10.0).storedArcCount())
            .min()
            .orElseThrow();
    assertThat(Restructuring.of(graph, options(CPGR)).graph().storedArcCount())
        .isEqualTo(fewest)
        .isLessThan(run(CPGR, graph, 1).storedArcCount());
  }

  @Test
  void thePapersReductionOnALargeRandomGraph() {
    HubGraph restructured = run(CPGR, Generators.bipartite(8192, 0.8, 1), 0.5);
    assertThat(100 - 100.0 * restructured.storedArcCount() / restructured.arcCount())
        .isCloseTo(45.6, within(1.5));
  }

  private static CpgrOptions options(RestructuringMethod method) {
    return CpgrOptions.defaults().withMethod(method);
  }

  private static HubGraph run(RestructuringMethod method, HubGraph graph, double delta) {
    return Restructuring.of(graph, options(method).withDelta(delta)).graph();
  }

  private static List<Clique> cliques(HubGraph restructured) {
    List<Clique> cliques = new ArrayList<>();
    for (int hub = 0; hub < restructured.hubCount(); hub++) {
      int[] heads = restructured.successors(restructured.vertexCount() + hub);
      List<Integer> columns =
          Arrays.stream(heads).mapToObj(w -> w - restructured.leftCount()).toList();
      cliques.add(new Clique(new ArrayList<>(), columns));
    }
    for (int u = 0; u < restructured.leftCount(); u++) {
      for (int head : restructured.successors(u)) {
        if (head >= restructured.vertexCount()) {
          cliques.get(head - restructured.vertexCount()).rows().add(u);
        }
      }
    }
    return cliques;
  }
}
