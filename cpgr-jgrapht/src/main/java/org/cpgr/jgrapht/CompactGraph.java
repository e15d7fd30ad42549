package org.cpgr.jgrapht;

import java.util.Collection;
import java.util.Map;
import java.util.function.Supplier;
import org.cpgr.core.CpgrOptions;
import org.cpgr.jgrapht.compact.DefaultCompactGraph;
import org.cpgr.jgrapht.input.JgraphtVersion;
import org.jgrapht.Graph;
import org.jspecify.annotations.Nullable;

/**
 * A modifiable JGraphT graph that is held as G*. It finds hubs as edges come and go, so G is never
 * in memory, and every {@code Cpgr} algorithm takes its G* without reading it edge by edge.
 *
 * <pre>{@code
 * CompactGraph<String> graph = CompactGraph.undirected();
 * Graphs.addEdgeWithVertices(graph, "harbour", "market");
 * Map<String, Double> ranks = new CpgrPageRank<>(graph).getScores();
 * }</pre>
 *
 * <p>It allows loops. It cannot hold parallel edges, the caller's own edge classes, or weights that
 * are not finite. Vertices are listed in the order in which they were added, and edges in the order
 * of their ends.
 *
 * <p>An edge is a value that is made on demand. In an undirected graph its source is the end that
 * was added to the graph first, whichever way round the edge was added. The graph's methods accept
 * an undirected edge with its ends either way round. Two compact graphs are equal if both are
 * directed or both undirected, and they have the same vertices, edges and weights, whatever the
 * order in which they were built.
 *
 * <p>A change takes little time on average, but now and then one stops to look for hubs, in time
 * linear in G*. If that is interrupted, it throws a {@link
 * java.util.concurrent.CancellationException}. A change that throws, even for lack of memory,
 * leaves the graph as it was. Any number of threads may read the graph while none changes it.
 *
 * @param <V> the vertex type
 */
public sealed interface CompactGraph<V> extends Graph<V, ImpliedEdge<V>>
    permits DefaultCompactGraph {
  /** Returns an empty undirected graph. */
  static <V> CompactGraph<V> undirected() {
    return empty(false, false);
  }

  /** Returns an empty directed graph. */
  static <V> CompactGraph<V> directed() {
    return empty(true, false);
  }

  /** Returns an empty undirected graph with weights. Only edges of equal weight share a hub. */
  static <V> CompactGraph<V> undirectedWeighted() {
    return empty(false, true);
  }

  /** Returns an empty directed graph with weights. Only edges of equal weight share a hub. */
  static <V> CompactGraph<V> directedWeighted() {
    return empty(true, true);
  }

  private static <V> CompactGraph<V> empty(boolean directed, boolean weighted) {
    JgraphtVersion.requireSupported();
    return DefaultCompactGraph.empty(directed, weighted);
  }

  /**
   * Returns a graph with the vertices, edges, weights and vertex supplier of another. A compact
   * graph, or one that was given as groups, is copied as G*; any other is read and restructured.
   *
   * @throws IllegalArgumentException if it is mixed, or has parallel edges or a weight that is not
   *     finite
   */
  static <V> CompactGraph<V> copyOf(Graph<V, ?> graph) {
    JgraphtVersion.requireSupported();
    return DefaultCompactGraph.copyOf(graph);
  }

  /** Sets where {@link #addVertex()} gets its vertices, as generators and importers need. */
  void setVertexSupplier(@Nullable Supplier<V> supplier);

  /**
   * Returns a supplier of blank edges, which have no ends yet. A blank edge gets its ends when it
   * is added to a compact graph, as {@code Graphs.addEdge} does, and is then equal to the edge that
   * {@code getEdge} returns. One that was used as a key in a hash table before that keeps its hash
   * code; the graph then stores that very object, and hands it out for its ends.
   *
   * <p>In any other kind of graph a blank edge stays blank, and only that graph knows its ends.
   */
  @Override
  Supplier<ImpliedEdge<V>> getEdgeSupplier();

  /**
   * Adds the edge between two vertices, unless it is there. An edge that a weighted compact graph
   * handed out brings its weight along, so it can be removed and put back, or added to another
   * compact graph. That reads the graph that it came from, which no other thread may be changing.
   *
   * @throws IllegalArgumentException if a vertex is not in the graph, or the edge has other ends
   */
  @Override
  boolean addEdge(V sourceVertex, V targetVertex, ImpliedEdge<V> edge);

  /**
   * Joins every two members, in both directions if the graph is directed, without listing the
   * edges. They weigh 1, and an edge that is there already keeps its weight only if that is less.
   *
   * @throws IllegalArgumentException if a member is not in the graph
   */
  void addClique(Collection<? extends V> members);

  /**
   * As {@link #addClique(Collection)}, but an edge weighs the sum of the costs of its ends.
   *
   * @throws IllegalArgumentException if a member is not in the graph, or twice its cost is not
   *     finite
   * @throws UnsupportedOperationException if the graph has no weights
   */
  void addClique(Map<? extends V, ? extends Number> memberCosts);

  /**
   * Joins every source to every target other than itself, as {@link #addClique(Collection)} does.
   *
   * @throws IllegalArgumentException if one is not in the graph
   */
  void addBiclique(Collection<? extends V> sources, Collection<? extends V> targets);

  /**
   * As {@link #addBiclique(Collection, Collection)}, but an edge weighs the sum of the costs of its
   * ends.
   *
   * @throws IllegalArgumentException if one is not in the graph, or twice its cost is not finite
   * @throws UnsupportedOperationException if the graph has no weights
   */
  void addBiclique(
      Map<? extends V, ? extends Number> sourceCosts,
      Map<? extends V, ? extends Number> targetCosts);

  /**
   * Makes the graph as small as it can, which takes up to a few microseconds for each edge. If G is
   * too large to be held at once, it is restructured in batches.
   */
  default void compact() {
    compact(CpgrOptions.defaults());
  }

  /** As {@link #compact()}, with the threads, the seed and the progress listener of the options. */
  void compact(CpgrOptions options);
}
