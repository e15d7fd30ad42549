package org.cpgr.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cpgr.core.Sample.range;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.cpgr.core.rewrite.GraphForms;
import org.cpgr.core.storage.ListGraph;
import org.junit.jupiter.api.Test;

/** The forms that no other test checks against a table of the arcs. */
@StatisticsReport(onFailureOnly = true)
class GraphFormsTest {
  private static final CpgrOptions BLOCKS =
      CpgrOptions.defaults().withMethod(RestructuringMethod.BLOCKS).withAim(Aim.SIZE);

  @Property(seed = "1", tries = 150)
  void theSimpleUndirectedFormJoinsEachAdjacentPairOnce(
      @ForAll(supplier = Sample.Any.class) Sample sample) {
    Table expected = sample.table().turned(GraphKind.UNDIRECTED, 1, 1);
    for (int u : expected.sources()) {
      for (int v : expected.targets()) {
        expected.set(u, v, u == v ? 0 : Math.min(1, expected.get(u, v)));
      }
    }
    HubGraph plain = sample.graph();
    ListGraph restructured = ListGraph.of(Restructuring.of(plain, BLOCKS).graph());
    for (HubGraph graph : List.of(plain, restructured, restructured.withWeights())) {
      HubGraph simple = GraphForms.simpleUndirected(graph);
      expected.assertIsHeldBy(simple);
      assertThat(ListGraph.of(simple).helperLoops().cardinality()).isZero();
      assertThat(simple.isWeighted()).isFalse();
    }
    Statistics.collect(
        GraphForms.simpleUndirected(restructured).hubCount() > 0 && plain.loopCount() > 0);
    Statistics.coverage(coverage -> coverage.check(true).count(count -> count > 20));
  }

  @Property(seed = "2", tries = 100)
  void withoutHelperLoopsEveryPathIsAnArc(@ForAll(supplier = Sample.Any.class) Sample sample) {
    ListGraph restructured = ListGraph.of(Restructuring.of(sample.graph(), BLOCKS).graph());
    ListGraph form = GraphForms.withoutHelperLoops(restructured).lists();

    assertThat(form.helperLoops().cardinality()).isZero();
    Table table = sample.table();
    for (int v = 0; v < form.vertexCount(); v++) {
      assertThat(form.neighbors(v)).isEqualTo(table.neighbors(v));
    }
    Statistics.collect(!restructured.helperLoops().isEmpty());
    Statistics.coverage(coverage -> coverage.check(true).count(count -> count > 20));
  }

  @Test
  void aHugeCliqueStaysSmall() {
    HubGraph clique = GroupGraphBuilder.directed(20_000).addClique(range(0, 20_000)).build();
    HubGraph simple = GraphForms.simpleUndirected(clique);

    assertThat(simple.storedArcCount()).isLessThan(20_000 * 50);
    assertThat(simple.neighbors(0)).isEqualTo(range(1, 20_000));
  }

  /** Sums that tie or round the wrong way for one source must not decide for another. */
  @Property(seed = "3", tries = 300)
  void forAGreatestTotalEachPairKeepsItsLightestPath(@ForAll long seed) {
    Random random = new Random(seed);
    double[] offsets = {0, 0.1, 0.7, 1e18};
    double[] offsetOfSource = random.ints(6, 0, 4).mapToDouble(i -> offsets[i]).toArray();
    GroupGraphBuilder builder = GroupGraphBuilder.bipartite(6, 6);
    for (int group = 0; group < 3; group++) {
      double extra = random.nextInt(4) / 10.0;
      builder.addBiclique(
          range(0, 6),
          Arrays.stream(offsetOfSource).map(offset -> offset + extra).toArray(),
          range(6, 12),
          random.ints(6, 0, 5).mapToDouble(tenths -> tenths / 10.0).toArray());
    }
    HubGraph groups = builder.build();
    HubGraph form = GraphForms.forGreatestTotal(groups);

    assertThat(groups.hasOverlaps()).isTrue();
    assertThat(form.hasOverlaps()).isFalse();
    for (int source = 0; source < 6; source++) {
      assertThat(form.neighbors(source)).isEqualTo(groups.neighbors(source));
      assertThat(form.neighborWeights(source)).isEqualTo(groups.neighborWeights(source));
    }
  }
}
