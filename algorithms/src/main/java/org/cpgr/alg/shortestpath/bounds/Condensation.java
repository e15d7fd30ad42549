package org.cpgr.alg.shortestpath.bounds;

import java.util.Arrays;
import java.util.BitSet;
import org.cpgr.alg.connectivity.kernel.ComponentLabels;
import org.cpgr.alg.search.DirectionOptimizingBfs;
import org.cpgr.alg.search.SingleSourceDijkstra;
import org.cpgr.alg.search.SingleSourceSearch;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.CountingSort;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.Shape;
import org.cpgr.core.util.Lazy;

/**
 * The strong components of G* with its hubs taken as nodes, numbered so that no arc leads to a
 * lower one. The <em>main</em> part is the one with the most nodes; the others are <em>minor</em>.
 */
final class Condensation {
  final int[] partOf;

  /** By part: its nodes, ascending, and so vertices before hubs. */
  final Adjacency members;

  final int main;
  private final SearchedGraph graph;
  private final Lazy<SingleSourceSearch> minorSearch = new Lazy<>(this::newMinorSearch);
  private final Lazy<Adjacency> leavingArcs = new Lazy<>(() -> select(false));
  private final Lazy<Condensation> reversed = new Lazy<>(this::reverse);

  private Condensation(SearchedGraph graph, int[] partOf, int count, int knownMain) {
    this.graph = graph;
    this.partOf = partOf;
    members = CountingSort.group(partOf, count);
    int largest = partOf[0];
    for (int part = 0; part < count; part++) {
      largest = members.degree(part) > members.degree(largest) ? part : largest;
    }
    main = knownMain < 0 ? largest : knownMain;
  }

  /** For a strongly connected G, in which the hubs do not matter. */
  static Condensation whole(SearchedGraph graph) {
    return new Condensation(graph, new int[graph.vertexCount()], 1, 0);
  }

  static Condensation of(SearchedGraph graph) {
    Adjacency arcs = graph.arcs();
    ListGraph nodes =
        new ListGraph(
            Shape.directed(arcs.nodeCount()), arcs, new BitSet(), arcs.arcCount(), 0, false);
    int[] partOf =
        graph.isDirected() ? ComponentLabels.strong(nodes) : ComponentLabels.weak(graph.lists());
    return new Condensation(graph, partOf, Arrays.stream(partOf).max().orElseThrow() + 1, -1);
  }

  int count() {
    return members.nodeCount();
  }

  /** Returns whether arcs may lead from one part to another; if not, the parts hold no hubs. */
  boolean areLinked() {
    return graph.isDirected() && count() > 1;
  }

  /** Returns the vertices of the first part that has any: no other vertex reaches them. */
  int[] firstVertices() {
    int vertices = graph.vertexCount();
    int first = Arrays.stream(partOf, 0, vertices).min().orElseThrow();
    return Arrays.stream(members.copyOfList(first)).filter(node -> node < vertices).toArray();
  }

  /** Returns the same parts of the transpose. */
  Condensation reversed() {
    return areLinked() ? reversed.get() : this;
  }

  /** The transpose numbers its hubs backwards. */
  private Condensation reverse() {
    int vertices = graph.vertexCount();
    int last = count() - 1;
    int[] mirrored = new int[partOf.length];
    Arrays.setAll(
        mirrored,
        node -> last - partOf[node < vertices ? node : partOf.length - 1 - node + vertices]);
    return new Condensation(graph.reversed(), mirrored, count(), last - main);
  }

  /** Returns a search that stays within the minor parts that it starts in. */
  SingleSourceSearch minorSearch() {
    return minorSearch.get();
  }

  private SingleSourceSearch newMinorSearch() {
    if (!areLinked()) {
      return graph.newSearch();
    }
    Adjacency inner = select(true);
    return inner.isWeighted()
        ? new SingleSourceDijkstra(graph.vertexCount(), inner)
        : new DirectionOptimizingBfs(graph.vertexCount(), inner, new Lazy<>(inner::reversed)::get);
  }

  /** Returns the arcs that lead to another part. */
  Adjacency leavingArcs() {
    return leavingArcs.get();
  }

  /** Returns the arcs within the minor parts, or else those between parts. */
  private Adjacency select(boolean inner) {
    Adjacency arcs = graph.arcs();
    return arcs.filtered(
        (tail, head) ->
            inner
                ? partOf[tail] != main && partOf[tail] == partOf[head]
                : partOf[tail] != partOf[head]);
  }
}
