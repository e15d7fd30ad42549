package org.cpgr.core.rewrite;

import java.util.BitSet;
import org.cpgr.core.GraphKind;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.BitGraph;
import org.cpgr.core.storage.BitMatrix;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.PathCounts;
import org.cpgr.core.storage.Shape;
import org.cpgr.core.storage.StoredGraph;
import org.cpgr.core.storage.VertexMapping;

/**
 * Makes undirected graphs, as the union of a graph and its transpose. Each direction keeps hubs of
 * its own; with shared hubs, two tails of one hub would become neighbours.
 */
final class UndirectedForms {
  private UndirectedForms() {}

  /** Returns a bipartite graph with an arc in each direction for each edge. */
  static StoredGraph ofBipartite(StoredGraph graph) {
    Shape shape = Shape.undirected(graph.vertexCount());
    StoredGraph backward = graph.transpose();
    return backward.byForm(
        lists ->
            ListGraph.builder(shape, graph.lists().arcs().union(lists.arcs(), graph.vertexCount()))
                .arcCount(2 * graph.arcCount())
                .overlaps(graph.hasOverlaps())
                .build(),
        bits -> {
          // The transpose is a new matrix over both sides, which nobody else holds.
          BitMatrix square = bits.matrix();
          for (int left = 0; left < graph.leftCount(); left++) {
            square.orShifted(left, graph.bits().matrix().row(left), graph.leftCount());
          }
          return new BitGraph(shape, square);
        });
  }

  /** See {@link GraphForms#simpleUndirected}. The graph is not bipartite, and has no weights. */
  static StoredGraph simple(StoredGraph graph) {
    boolean isUndirected = graph.kind() == GraphKind.UNDIRECTED;
    if (isUndirected
        && graph.hubCount() == 0
        && graph.loopCount() == 0
        && graph.byForm(lists -> lists.arcs().isStrictlySorted(), bits -> true)) {
      return graph;
    }
    int vertices = graph.vertexCount();
    Shape shape = Shape.undirected(vertices);
    ListGraph lists = graph.lists();
    Adjacency arcs =
        isUndirected ? lists.arcs() : lists.arcs().union(lists.transpose().arcs(), vertices);
    if (graph.hubCount() == 0) {
      return withRepeatsMerged(shape, arcs.filtered((tail, head) -> tail != head));
    }
    // Real loops are removed as if they were helper loops. Which vertices have one is not stored,
    // so if any does, all are marked.
    BitSet looped = (BitSet) lists.helperLoops().clone();
    looped.set(0, graph.loopCount() > 0 ? vertices : 0);
    ListGraph marked =
        ListGraph.builder(shape, arcs).helperLoops(looped).arcCount(0).overlaps(true).build();
    Adjacency loopless = HelperLoops.remove(marked).lists().arcs();
    return withRepeatsMerged(shape, VertexMapping.withoutDeadHubs(loopless, vertices));
  }

  private static StoredGraph withRepeatsMerged(Shape shape, Adjacency arcs) {
    long pairs = (long) shape.vertexCount() * (shape.vertexCount() - 1);
    return ListGraph.builder(shape, arcs)
        .arcCount(Math.min(pairs, PathCounts.total(arcs, shape.vertexCount())))
        .overlaps(true)
        .buildFromAnyLists();
  }
}
