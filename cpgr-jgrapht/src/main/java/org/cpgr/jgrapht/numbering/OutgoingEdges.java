package org.cpgr.jgrapht.numbering;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cpgr.core.HubGraph;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.Shape;
import org.cpgr.core.util.Lazy;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;

/**
 * A copy of a graph with the edges of each vertex in the order of {@link Graph#outgoingEdgesOf}, so
 * that a search of the copy meets them as a search of the graph would. Of parallel edges, the first
 * among the lightest stands for them all.
 *
 * @param <E> the edge type
 */
public final class OutgoingEdges<E> implements Edges<E> {
  /** A list up to this length is read through, and a longer one is searched through an index. */
  private static final int SHORT_LIST = 16;

  private final boolean isUndirected;
  private final Adjacency arcs;
  private final List<E> edgeOfArc = new ArrayList<>();
  private final Lazy<PairIndex> index = new Lazy<>(this::buildIndex);
  private boolean hasInvalidWeight;

  /** Reads a directed or undirected graph. If weights are read, an edge of +∞ is left out. */
  public <V> OutgoingEdges(Graph<V, E> graph, VertexIndex<V> vertices, boolean readsWeights) {
    isUndirected = graph.getType().isUndirected();
    int[] offsets = new int[vertices.size() + 1];
    IntArrayList heads = new IntArrayList();
    DoubleArrayList weights = new DoubleArrayList();
    for (int tail = 0; tail < vertices.size(); tail++) {
      Parallel.checkInterrupt();
      V vertex = vertices.get(tail);
      for (E edge : graph.outgoingEdgesOf(vertex)) {
        if (readsWeights) {
          double weight = graph.getEdgeWeight(edge);
          if (weight == Double.POSITIVE_INFINITY) {
            continue;
          }
          hasInvalidWeight |= !(weight >= 0);
          weights.add(weight);
        }
        heads.add(vertices.numberOf(Graphs.getOppositeVertex(graph, edge, vertex)));
        edgeOfArc.add(edge);
      }
      offsets[tail + 1] = heads.size();
    }
    arcs =
        new Adjacency(offsets, heads.toIntArray(), readsWeights ? weights.toDoubleArray() : null);
  }

  /** Returns whether a weight that was read is negative or not a number. */
  public boolean hasInvalidWeight() {
    return hasInvalidWeight;
  }

  /** Returns the copy. Its lists are not sorted, so it serves only for searches. */
  public HubGraph toGraph() {
    return unsorted(arcs, isUndirected);
  }

  static HubGraph unsorted(Adjacency lists, boolean isUndirected) {
    int count = lists.nodeCount();
    Shape shape = isUndirected ? Shape.undirected(count) : Shape.directed(count);
    return ListGraph.builder(shape, lists).arcCount(lists.arcCount()).buildUnchecked();
  }

  @Override
  public E between(int u, int v) {
    return edgeOfArc.get(lightestArc(u, v));
  }

  @Override
  public double weightBetween(int u, int v) {
    return arcs.isWeighted() ? weight(lightestArc(u, v)) : Graph.DEFAULT_EDGE_WEIGHT;
  }

  private double weight(int arc) {
    return arcs.isWeighted() ? arcs.weights()[arc] : Graph.DEFAULT_EDGE_WEIGHT;
  }

  private int lightestArc(int u, int v) {
    if (arcs.degree(u) > SHORT_LIST) {
      return index.get().lightest(u, v, this::weight);
    }
    int best = -1;
    for (int arc = arcs.offsets()[u]; arc < arcs.offsets()[u + 1]; arc++) {
      if (arcs.heads()[arc] == v && (best < 0 || weight(arc) < weight(best))) {
        best = arc;
      }
    }
    return best;
  }

  private PairIndex buildIndex() {
    int[] tails = new int[arcs.arcCount()];
    for (int tail = 0; tail < arcs.nodeCount(); tail++) {
      Arrays.fill(tails, arcs.offsets()[tail], arcs.offsets()[tail + 1], tail);
    }
    return new PairIndex(tails, arcs.heads(), arcs.nodeCount());
  }
}
