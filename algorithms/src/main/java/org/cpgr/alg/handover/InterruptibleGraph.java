package org.cpgr.alg.handover;

import java.util.Set;
import org.cpgr.core.parallel.Parallel;
import org.jgrapht.Graph;
import org.jgrapht.graph.GraphDelegator;

/**
 * A view of a graph under which JGraphT's own searches stop on interruption.
 *
 * @param <V> the vertex type
 * @param <E> the edge type
 */
public final class InterruptibleGraph<V, E> extends GraphDelegator<V, E> {
  private static final long serialVersionUID = 1L;

  /** Wraps a graph. */
  public InterruptibleGraph(Graph<V, E> graph) {
    super(graph);
  }

  /** JGraphT never looks at the interrupt flag, but its searches come here at each step. */
  @Override
  public Set<E> outgoingEdgesOf(V vertex) {
    Parallel.checkInterrupt();
    return super.outgoingEdgesOf(vertex);
  }

  /** Counts an undirected loop once, or JGraphT's PageRank invents an edge for its second end. */
  @Override
  public int inDegreeOf(V vertex) {
    return incomingEdgesOf(vertex).size();
  }
}
