package org.cpgr.alg.connectivity;

import java.util.List;
import java.util.Set;
import org.cpgr.core.CpgrOptions;
import org.cpgr.jgrapht.RestructuredGraph;
import org.cpgr.jgrapht.input.GraphInput;
import org.jgrapht.Graph;
import org.jgrapht.event.GraphEdgeChangeEvent;
import org.jgrapht.event.GraphListener;
import org.jgrapht.event.GraphVertexChangeEvent;

/**
 * Connected components, in place of JGraphT's {@link
 * org.jgrapht.alg.connectivity.ConnectivityInspector}. Directions and weights are ignored.
 *
 * <pre>{@code
 * List<Set<V>> components = new CpgrConnectivityInspector<>(graph).connectedSets();
 * }</pre>
 *
 * <p>A question about one vertex searches only its component, and all components take time linear
 * in G*. Like JGraphT's class, the inspector keeps the component of each vertex that it was asked
 * about, and all components once they were listed or counted. It answers any other question for the
 * graph as it is then. Register it as a listener of the graph to keep all answers up to date.
 * Instances are thread-safe.
 *
 * @param <V> the vertex type
 * @param <E> the edge type
 */
public final class CpgrConnectivityInspector<V, E> implements GraphListener<V, E> {
  private final GraphInput<V, E> input;
  private volatile ConnectedSets<V> sets;

  /** Inspects a graph. */
  public CpgrConnectivityInspector(Graph<V, E> graph) {
    this(GraphInput.of(graph));
  }

  /** Inspects a restructured graph. */
  public CpgrConnectivityInspector(RestructuredGraph<V, E> graph) {
    this(GraphInput.of(graph));
  }

  private CpgrConnectivityInspector(GraphInput<V, E> input) {
    this.input = input;
    this.sets = new ConnectedSets<>(input);
  }

  /** Returns a new instance that works with these options. */
  public CpgrConnectivityInspector<V, E> withOptions(CpgrOptions options) {
    return new CpgrConnectivityInspector<>(input.withOptions(options));
  }

  /** Returns whether there is exactly one component. An empty graph has none. */
  public boolean isConnected() {
    return sets.all().size() == 1;
  }

  /** Returns a new list of the components, each unmodifiable, in order of their first vertex. */
  public List<Set<V>> connectedSets() {
    return new DeferredCopy<>(sets.all());
  }

  /**
   * Returns the component of a vertex, unmodifiable.
   *
   * @throws IllegalArgumentException if the graph has no such vertex
   */
  public Set<V> connectedSetOf(V vertex) {
    return sets.of(vertex);
  }

  /**
   * Returns whether two vertices are in one component; false if the target is no vertex.
   *
   * @throws IllegalArgumentException if the source is no vertex
   */
  public boolean pathExists(V sourceVertex, V targetVertex) {
    return connectedSetOf(sourceVertex).contains(targetVertex);
  }

  @Override
  public void vertexAdded(GraphVertexChangeEvent<V> event) {
    if (sets.areListed()) {
      sets.addVertex(event.getVertex());
    } else {
      forget();
    }
  }

  @Override
  public void edgeAdded(GraphEdgeChangeEvent<V, E> event) {
    if (sets.areListed()) {
      sets.addEdge(event.getEdgeSource(), event.getEdgeTarget());
    } else {
      forget();
    }
  }

  @Override
  public void vertexRemoved(GraphVertexChangeEvent<V> event) {
    forget();
  }

  @Override
  public void edgeRemoved(GraphEdgeChangeEvent<V, E> event) {
    forget();
  }

  private void forget() {
    sets = new ConnectedSets<>(input.reread());
  }
}
