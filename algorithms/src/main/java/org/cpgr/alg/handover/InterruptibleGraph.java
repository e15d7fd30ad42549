package org.cpgr.alg.handover;

import java.util.Set;
import org.cpgr.core.parallel.Parallel;
import org.jgrapht.Graph;
import org.jgrapht.graph.GraphDelegator;

/**
 * A graph as JGraphT's own classes get it: their work stops on interruption, and is counted.
 *
 * @param <V> the vertex type
 * @param <E> the edge type
 */
public final class InterruptibleGraph<V, E> extends GraphDelegator<V, E> {
  private static final long serialVersionUID = 1L;

  private final long mostSteps;
  private long steps;

  /** Ends a search that has had its steps. */
  public static final class OutOfSteps extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private OutOfSteps() {
      super(null, null, false, false);
    }
  }

  /** Wraps a graph, for one thread. */
  public InterruptibleGraph(Graph<V, E> graph) {
    this(graph, Long.MAX_VALUE);
  }

  /** Wraps a graph whose search ends with {@link OutOfSteps} at the first vertex past so many. */
  public InterruptibleGraph(Graph<V, E> graph, long mostSteps) {
    super(graph);
    this.mostSteps = mostSteps;
  }

  /** Returns the vertices and edges that have been searched. */
  public long steps() {
    return steps;
  }

  /** JGraphT never looks at the interrupt flag, but its searches come here at each step. */
  @Override
  public Set<E> outgoingEdgesOf(V vertex) {
    Parallel.checkInterrupt();
    if (steps++ > mostSteps) {
      throw new OutOfSteps();
    }
    return super.outgoingEdgesOf(vertex);
  }

  @Override
  public double getEdgeWeight(E edge) {
    steps++;
    return super.getEdgeWeight(edge);
  }

  /** Counts an undirected loop once, or JGraphT's PageRank invents an edge for its second end. */
  @Override
  public int inDegreeOf(V vertex) {
    return incomingEdgesOf(vertex).size();
  }
}
