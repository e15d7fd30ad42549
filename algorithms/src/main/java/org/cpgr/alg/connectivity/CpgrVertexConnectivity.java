package org.cpgr.alg.connectivity;

import java.util.List;
import java.util.Set;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.Workload;
import org.cpgr.core.util.Lazy;
import org.cpgr.jgrapht.RestructuredGraph;
import org.cpgr.jgrapht.input.GraphInput;
import org.cpgr.jgrapht.numbering.VertexIndex;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;

/**
 * Vertex-disjoint paths and minimum vertex cuts, between two vertices or of the whole graph.
 * JGraphT has no such class. Edges are followed in their direction; loops, parallel edges and
 * weights do not count.
 *
 * <pre>{@code
 * var connectivity = new CpgrVertexConnectivity<>(network);
 * Set<V> weakSpot = connectivity.getMinimumCut();
 * List<GraphPath<V, E>> routes = connectivity.getDisjointPaths(a, b);
 * }</pre>
 *
 * <p>{@link VertexConnectivity} states the cost. The graph is read at the first query. A query on a
 * pair throws an {@link IllegalArgumentException} if the two are the same or one is no vertex.
 * Instances are thread-safe.
 *
 * @param <V> the vertex type
 * @param <E> the edge type
 */
public final class CpgrVertexConnectivity<V, E> {
  private final GraphInput<V, E> input;
  private final Lazy<VertexConnectivity> kernel;
  private final Lazy<int[]> minimumCut;

  /** Inspects a graph. */
  public CpgrVertexConnectivity(Graph<V, E> graph) {
    this(GraphInput.of(graph));
  }

  /** Inspects a restructured graph. */
  public CpgrVertexConnectivity(RestructuredGraph<V, E> graph) {
    this(GraphInput.of(graph));
  }

  private CpgrVertexConnectivity(GraphInput<V, E> input) {
    this.input = input;
    kernel = new Lazy<>(() -> VertexConnectivity.on(input.hubGraphFor(Workload.FEW_PASSES)));
    minimumCut = new Lazy<>(() -> kernel.get().minimumCut(input.options()));
  }

  /** Returns a new instance that works with these options. */
  public CpgrVertexConnectivity<V, E> withOptions(CpgrOptions options) {
    return new CpgrVertexConnectivity<>(input.withOptions(options));
  }

  /** Returns the size of {@link #getMinimumCut()}. */
  public int getConnectivity() {
    return minimumCut.get().length;
  }

  /**
   * Returns the fewest vertices after whose removal some vertex cannot reach some other: none if
   * that is so already, and all but one if the graph is complete. The set is unmodifiable.
   */
  public Set<V> getMinimumCut() {
    return input.snapshot().vertices().setOf(minimumCut.get());
  }

  /** Returns the number of {@link #getDisjointPaths}. */
  public int getConnectivity(V source, V sink) {
    return between(source, sink).connectivity();
  }

  /**
   * Returns the most paths that share only their two ends, shortest first. An edge between the two
   * is one of them.
   */
  public List<GraphPath<V, E>> getDisjointPaths(V source, V sink) {
    return between(source, sink).paths().stream().map(input.snapshot()::walk).toList();
  }

  /**
   * Returns the fewest other vertices without which no path leads from source to sink,
   * unmodifiable. No vertex can cut an edge between the two; if there is one, the cut is that of
   * all other paths, and one less than the connectivity.
   */
  public Set<V> getMinimumCut(V source, V sink) {
    return input.snapshot().vertices().setOf(between(source, sink).cut());
  }

  private VertexConnectivity.Separation between(V source, V sink) {
    VertexIndex<V> vertices = input.snapshot().vertices();
    return kernel.get().between(vertices.numberOf(source), vertices.numberOf(sink));
  }
}
