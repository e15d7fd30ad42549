package org.cpgr.alg.scoring;

import java.util.Set;
import org.cpgr.core.internal.Parallel;
import org.jgrapht.Graph;
import org.jgrapht.graph.GraphDelegator;

/** A weighted graph as JGraphT's scoring classes get it. */
final class HandedOverGraph<V, E> extends GraphDelegator<V, E> {
  private static final long serialVersionUID = 1L;

  HandedOverGraph(Graph<V, E> graph) {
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
