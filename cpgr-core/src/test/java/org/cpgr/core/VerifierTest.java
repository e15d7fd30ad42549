package org.cpgr.core;

import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.Arrays;
import java.util.BitSet;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.EdgeBuffer;
import org.cpgr.core.storage.GraphCheck;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.Shape;
import org.cpgr.core.storage.StoredGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The verifier and the structural check must notice each kind of damage. */
class VerifierTest {
  private static final CpgrOptions OPTIONS = CpgrOptions.defaults().withAim(Aim.SIZE);

  @Property(seed = "1", tries = 100)
  void anyRedirectedArcIsNoticed(
      @ForAll(supplier = Sample.Any.class) Sample sample, @ForAll int choice) {
    HubGraph graph = sample.graph();
    CpgrOptions options = OPTIONS.withMethod(RestructuringMethod.BLOCKS);
    ListGraph restructured = ListGraph.of(Restructuring.of(graph, options).graph());
    Verifier.verify(graph, restructured, OPTIONS);
    Verifier.verify(restructured, graph, OPTIONS);
    Assume.that(restructured.hubCount() > 0);
    int[] heads = restructured.arcs().heads().clone();
    int arc = Math.floorMod(choice, restructured.arcs().arcCount());
    heads[arc] = (heads[arc] + 1) % graph.vertexCount();
    Adjacency damaged = new Adjacency(restructured.arcs().offsets(), heads);
    HubGraph wrong =
        ListGraph.restructured(StoredGraph.of(graph), damaged, restructured.helperLoops());
    assertThatIllegalStateException().isThrownBy(() -> Verifier.verify(graph, wrong, OPTIONS));
  }

  /** G is the triangle; each G* is given by its lists, those of the hubs last. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3;3;3;0 1 2     | 0 1   | 6 | 0 | from 2 to 2, G has 0 arcs but G* has 1 paths
          3;3 2;3;0 1 2   | 0 1 2 | 6 | 0 | from 1 to 2, G has 1 arcs but G* has 2 paths
          3;3;0;0 1 2     | 0 1   | 6 | 0 | from 2 to 1, G has 1 arcs but G* has 0 paths
          3;3;0 1;0 1 2   | 0 1 2 | 6 | 0 | 0 paths and a helper loop mark
          3;3;3;0 1 2     | 0 1 2 | 9 | 0 | G has 6 arcs, G* states 9
          3;3;3;0 1 2     | 0 1 2 | 6 | 3 | G has 0 loops, G* states 3
          3;3;3;0 1 2 3   | 0 1 2 | 6 | 0 | node 3 may not point at node 3
          """)
  void theFirstDifferenceIsNamed(String lists, String marks, int arcs, int loops, String message) {
    HubGraph wrong = graph(Shape.undirected(3), lists, marks, arcs, loops);
    assertThatIllegalStateException()
        .isThrownBy(() -> Verifier.verify(Generators.gnp(3, 1, 1), wrong, OPTIONS))
        .withMessageContaining(message);
  }

  @Test
  void otherVerticesAreNamed() {
    assertThatIllegalStateException()
        .isThrownBy(
            () -> Verifier.verify(Generators.gnp(4, 0, 1), Generators.bipartite(2, 0, 1), OPTIONS))
        .withMessage("G has 4 undirected vertices, G* states 2 left and 2 right");
  }

  @Test
  void aMarkMayNotHideARealLoop() {
    HubGraph looped = SparseGraphBuilder.directed(1).addEdge(0, 0).build();
    HubGraph wrong = graph(Shape.directed(1), "0 1;0", "0", 1, 1);
    assertThatIllegalStateException()
        .isThrownBy(() -> Verifier.verify(looped, wrong, OPTIONS))
        .withMessageContaining("a loop in G but a helper loop mark");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          DIRECTED   | 5;;          | '' | 1 | 0 | node 0 may not point at node 5
          DIRECTED   | 4;;;1;3      | '' | 1 | 0 | hub 3 lies on no path
          DIRECTED   | 3;;;         | '' | 0 | 0 | hub 3 lies on no path
          DIRECTED   | 3;;;4;3      | '' | 1 | 0 | node 4 may not point at node 3
          DIRECTED   | 2 1;;        | '' | 2 | 0 | not ascending
          DIRECTED   | 3;;;1 2      | '' | 3 | 0 | states 3 arcs, but has 2 paths
          DIRECTED   | 0;;          | '' | 1 | 0 | cannot have 0 loops
          DIRECTED   | 3;;;1 2      | 3  | 1 | 0 | on no vertex
          UNDIRECTED | 3;0;;1 2     | '' | 3 | 0 | lacks its opposite
          BIPARTITE  | 0;;          | '' | 1 | 0 | node 0 may not point at node 0
          BIPARTITE  | ;2;          | '' | 1 | 0 | node 1 may not point at node 2
          BIPARTITE  | 3;;;1 2      | 0  | 1 | 0 | helper loops
          """)
  void theLinearCheckNamesTheFault(
      GraphKind kind, String lists, String marks, int arcs, int loops, String message) {
    Shape shape = new Shape(kind, 3, kind == GraphKind.BIPARTITE ? 1 : 0);
    assertThatIllegalStateException()
        .isThrownBy(() -> GraphCheck.check(graph(shape, lists, marks, arcs, loops)))
        .withMessageContaining(message);
  }

  private static ListGraph graph(Shape shape, String lists, String marks, int arcs, int loops) {
    String[] nodes = lists.split(";", -1);
    EdgeBuffer pairs = new EdgeBuffer();
    for (int node = 0; node < nodes.length; node++) {
      for (int head : numbers(nodes[node])) {
        pairs.add(node, head);
      }
    }
    BitSet helperLoops = new BitSet();
    Arrays.stream(numbers(marks)).forEach(helperLoops::set);
    return ListGraph.builder(shape, pairs.toLists(nodes.length, false))
        .helperLoops(helperLoops)
        .arcCount(arcs)
        .loopCount(loops)
        .buildUnchecked();
  }

  private static int[] numbers(String text) {
    return Arrays.stream(text.split(" "))
        .filter(s -> !s.isEmpty())
        .mapToInt(Integer::parseInt)
        .toArray();
  }
}
