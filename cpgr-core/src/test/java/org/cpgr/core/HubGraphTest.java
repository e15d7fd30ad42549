package org.cpgr.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cpgr.core.Sample.range;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cpgr.core.rewrite.GraphForms;
import org.junit.jupiter.api.Test;

/** The model and its builders. */
class HubGraphTest {
  private static final CpgrOptions BLOCKS =
      CpgrOptions.defaults().withMethod(RestructuringMethod.BLOCKS).withAim(Aim.SIZE);

  @Property(seed = "1", tries = 150)
  void everyViewAgreesWithTheTable(@ForAll(supplier = Sample.Any.class) Sample sample) {
    Table table = sample.table();
    HubGraph plain = sample.graph();
    boolean bipartite = sample.kind() == GraphKind.BIPARTITE;
    Table reversed = table.turned(bipartite ? GraphKind.DIRECTED : sample.kind(), 0, 1);
    Table walked = bipartite ? table.turned(GraphKind.UNDIRECTED, 1, 1) : table;
    for (HubGraph graph : new HubGraph[] {plain, Restructuring.of(plain, BLOCKS).graph()}) {
      table.assertIsHeldBy(graph);
      table.assertIsHeldBy(graph.expand());
      assertThat(graph.expand().hubCount()).isZero();
      reversed.assertIsHeldBy(graph.transpose());
      walked.assertIsHeldBy(GraphForms.forSearching(graph));
      for (int v = 0; v < graph.vertexCount(); v += 7) {
        assertThat(graph.neighbors(v)).isEqualTo(table.neighbors(v));
      }
    }
  }

  @Test
  void anUndirectedEdgeIsTwoArcsAndALoopOne() {
    SparseGraphBuilder builder =
        SparseGraphBuilder.undirected(3).addEdge(0, 1).addEdge(1, 0).addEdge(2, 2).addEdge(2, 2);
    HubGraph parallel = builder.build();
    assertThat(parallel.arcCount()).isEqualTo(6);
    assertThat(parallel.edgeCount()).isEqualTo(4);
    HubGraph merged = builder.mergeRepeats().build();
    assertThat(merged.arcCount()).isEqualTo(3);
    assertThat(merged.edgeCount()).isEqualTo(2);
    assertThat(parallel.neighbors(0)).containsExactly(1, 1);
  }

  @Test
  void returnedArraysAreCopies() {
    HubGraph graph = SparseGraphBuilder.directed(2).addEdge(0, 1).build();
    graph.successors(0)[0] = 0;
    graph.neighbors(0)[0] = 0;
    assertThat(graph.successors(0)).containsExactly(1);
  }

  @Test
  void badArgumentsAreNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SparseGraphBuilder.bipartite(2, 2).addEdge(0, 1))
        .withMessageContaining("(0, 1)");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BitMatrixBuilder.directed(2).addEdge(-1, 1))
        .withMessageContaining("(-1, 1)");
    assertThatIllegalArgumentException().isThrownBy(() -> SparseGraphBuilder.directed(-1));
    assertThatIllegalArgumentException().isThrownBy(() -> BitMatrixBuilder.bipartite(3, -1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SparseGraphBuilder.directed(2).build().neighbors(2))
        .withMessageContaining("vertex 2");
    for (double delta : new double[] {-0.1, 1.1, Double.NaN}) {
      assertThatIllegalArgumentException().isThrownBy(() -> BLOCKS.withDelta(delta));
    }
    assertThatIllegalArgumentException().isThrownBy(() -> BLOCKS.withThreads(0));
  }

  @Test
  void aBuiltMatrixCannotBeChanged() {
    BitMatrixBuilder builder = BitMatrixBuilder.directed(2);
    builder.build();
    assertThatIllegalStateException().isThrownBy(() -> builder.addEdge(0, 1));
  }

  @Test
  void whatCannotFitIsRefusedWithTheRemedy() {
    assertThatThrownBy(() -> BitMatrixBuilder.directed(5_000_000))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("-Xmx");
    assertThatThrownBy(() -> SparseGraphBuilder.bipartite(Integer.MAX_VALUE, Integer.MAX_VALUE))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("4,294,967,294");
    HubGraph group = GroupGraphBuilder.undirected(1_000_000).addClique(range(0, 60_000)).build();
    assertThatThrownBy(group::expand)
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("stored arcs");
  }
}
