package org.cpgr.jgrapht.internal;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.List;
import org.cpgr.core.internal.Adjacency;
import org.cpgr.core.internal.EdgeBuffer;
import org.cpgr.core.internal.Parallel;
import org.jgrapht.Graph;

/**
 * The edges of a graph as they were when it was read, numbered in the graph's order.
 *
 * @param <E> the edge type
 */
public final class EdgeTable<E> implements Edges<E> {
  /** Small arrays stay young, where storing a reference costs the collector nothing. */
  private static final int CHUNK_SIZE = 1 << 12;

  private final List<List<E>> chunks = new ArrayList<>();
  private final EdgeBuffer ends = new EdgeBuffer();
  private final DoubleArrayList weights = new DoubleArrayList();
  private final int vertexCount;
  private final boolean directed;
  private final Lazy<PairIndex> index = new Lazy<>(() -> new PairIndex(ends, vertexCount()));
  private boolean hasWeights;
  private boolean hasLoops;

  private EdgeTable(int vertexCount, boolean directed) {
    this.vertexCount = vertexCount;
    this.directed = directed;
  }

  /** Reads the edges in one pass. An undirected edge is kept with its lower end first. */
  static <V, E> EdgeTable<E> read(Graph<V, E> graph, VertexIndex<V> vertices) {
    boolean directed = graph.getType().isDirected();
    boolean weighted = graph.getType().isWeighted();
    EdgeTable<E> table = new EdgeTable<>(vertices.size(), directed);
    List<E> chunk = table.startChunk(0);
    for (E edge : graph.iterables().edges()) {
      if (chunk.size() == CHUNK_SIZE) {
        chunk = table.startChunk(CHUNK_SIZE);
      }
      chunk.add(edge);
      int u = vertices.numberOf(graph.getEdgeSource(edge));
      int v = vertices.numberOf(graph.getEdgeTarget(edge));
      table.ends.add(directed ? u : Math.min(u, v), directed ? v : Math.max(u, v));
      table.hasLoops |= u == v;
      if (weighted) {
        table.addWeight(graph.getEdgeWeight(edge));
      }
    }
    return table;
  }

  private List<E> startChunk(int capacity) {
    Parallel.checkInterrupt();
    List<E> chunk = new ArrayList<>(capacity);
    chunks.add(chunk);
    return chunk;
  }

  private void addWeight(double weight) {
    weights.add(weight);
    hasWeights |= weight != Graph.DEFAULT_EDGE_WEIGHT;
  }

  int vertexCount() {
    return vertexCount;
  }

  boolean isDirected() {
    return directed;
  }

  /** Returns the two ends of each edge, in order. Not a copy. */
  EdgeBuffer ends() {
    return ends;
  }

  /** Returns the neighbours of each vertex in the order of the edges that lead to them. */
  public Adjacency listsInOrder() {
    return ends.toLists(vertexCount, !directed);
  }

  /** Returns whether some weight is not 1. */
  boolean hasWeights() {
    return hasWeights;
  }

  boolean hasLoops() {
    return hasLoops;
  }

  /** Returns the weight of the edge with this number. */
  double weight(int number) {
    return hasWeights ? weights.getDouble(number) : Graph.DEFAULT_EDGE_WEIGHT;
  }

  @Override
  public E between(int u, int v) {
    int number = firstBetween(u, v);
    return chunks.get(number / CHUNK_SIZE).get(number % CHUNK_SIZE);
  }

  @Override
  public double weightBetween(int u, int v) {
    return hasWeights ? weight(firstBetween(u, v)) : Graph.DEFAULT_EDGE_WEIGHT;
  }

  private int firstBetween(int u, int v) {
    return (directed || u <= v) ? index.get().first(u, v) : index.get().first(v, u);
  }
}
