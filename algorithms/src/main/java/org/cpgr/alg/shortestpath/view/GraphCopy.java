package org.cpgr.alg.shortestpath.view;

import org.cpgr.alg.util.LightestEdge;
import org.cpgr.core.HubGraph;
import org.cpgr.jgrapht.input.GraphInput;
import org.cpgr.jgrapht.numbering.EdgeTable;
import org.cpgr.jgrapht.numbering.Edges;
import org.cpgr.jgrapht.numbering.OutgoingEdges;
import org.cpgr.jgrapht.numbering.VertexIndex;
import org.cpgr.jgrapht.snapshot.HubBackedGraph;
import org.cpgr.jgrapht.snapshot.Snapshot;
import org.jgrapht.Graph;
import org.jspecify.annotations.Nullable;

/**
 * A copy over ints of a graph that may change, and the means to tell whether it has.
 *
 * @param paths the paths in the copy, or null if it has a weight that the search does not allow
 */
record GraphCopy<V, E>(@Nullable SnapshotPaths<V, E> paths, ChangeDetector<V, E> changes) {
  /** Copies every edge, in the order that makes the paths those of a {@link LiveSearch}. */
  static <V, E> GraphCopy<V, E> ofEdges(GraphInput<V, E> input, PathLength length) {
    Graph<V, E> graph = input.graph();
    VertexIndex<V> vertices = VertexIndex.of(graph.iterables().vertices());
    Edges<E> asRead =
        graph instanceof HubBackedGraph
            ? input.snapshot().edges()
            : new EdgeTable<>(graph, vertices, input.options());
    OutgoingEdges<E> edges = new OutgoingEdges<>(graph, vertices, length.usesWeights());
    return new GraphCopy<>(
        edges.hasInvalidWeight() ? null : pathsIn(edges.toGraph(), vertices, edges, input, length),
        new ChangeDetector<>(graph, vertices, asRead, length.usesWeights()));
  }

  /** Takes G* as it is given. Its ties and its rounding may differ from a {@link LiveSearch}'s. */
  static <V, E> GraphCopy<V, E> ofHubGraph(GraphInput<V, E> input, PathLength length) {
    Snapshot<V, E> given = input.snapshot();
    ChangeDetector<V, E> changes =
        new ChangeDetector<>(input.graph(), given.vertices(), given.edges(), length.usesWeights());
    if (length.usesWeights() && hasInvalidWeight(given)) {
      return new GraphCopy<>(null, changes);
    }
    GraphInput<V, E> searched = length.usesWeights() ? input.weighted() : input;
    Edges<E> edges = searched.snapshot().edges();
    return new GraphCopy<>(
        pathsIn(
            searched.asGiven(),
            given.vertices(),
            length.usesWeights() ? edges : withoutWeights(edges),
            input,
            length),
        changes);
  }

  /** Looking up a weight in G* takes an index, which a breadth-first search should not pay for. */
  @SuppressWarnings("UnnecessaryMethodReference") // It leaves the other methods behind.
  private static <E> Edges<E> withoutWeights(Edges<E> edges) {
    return edges::between;
  }

  private static boolean hasInvalidWeight(Snapshot<?, ?> snapshot) {
    return snapshot
        .edges()
        .table()
        .map(edges -> !edges.allWeights(weight -> weight >= 0))
        .orElseGet(
            () -> LightestEdge.of(snapshot.asRead()).filter(edge -> edge.weight() < 0).isPresent());
  }

  private static <V, E> SnapshotPaths<V, E> pathsIn(
      HubGraph copy,
      VertexIndex<V> vertices,
      Edges<E> edges,
      GraphInput<V, E> input,
      PathLength length) {
    return SnapshotPaths.of(vertices, edges, length.newFinder(copy, input.options()));
  }
}
