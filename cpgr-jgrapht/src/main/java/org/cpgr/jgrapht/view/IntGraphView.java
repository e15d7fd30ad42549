package org.cpgr.jgrapht.view;

import java.util.Collections;
import java.util.Iterator;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cpgr.jgrapht.numbering.VertexIndex;
import org.jgrapht.GraphType;
import org.jgrapht.util.ArrayUnenforcedSet;
import org.jspecify.annotations.Nullable;

/** A JGraphT graph over numbered vertices whose edge objects are made on demand. */
public abstract class IntGraphView<V, E> extends ReadOnlyGraph<V, E> {
  private final int vertexCount;
  private final GraphType type;

  protected IntGraphView(int vertexCount, GraphType type) {
    this.vertexCount = vertexCount;
    this.type = type;
  }

  protected abstract V vertex(int number);

  /** Returns the number of a vertex, or -1 if it is none. */
  protected abstract int find(@Nullable Object vertex);

  /** Returns, ascending, the far end of each edge that leaves u. */
  protected abstract int[] heads(int u);

  /** Returns, ascending, the far end of each edge that enters v. */
  protected abstract int[] tails(int v);

  /** Returns the length of {@link #heads} or of {@link #tails}, in amortized constant time. */
  protected abstract int degree(int vertex, boolean leaving);

  /** Returns how many edges lead from u to v. */
  protected abstract int multiplicity(int u, int v);

  /** Returns one of the edges from u to v, counting from 0. */
  protected abstract E edge(int u, int v, int copy);

  /**
   * Returns whether an edge between u and v has u as its source. An undirected edge starts at its
   * lower end.
   */
  protected final boolean isStoredOrder(int u, int v) {
    return type.isDirected() || u <= v;
  }

  /** Returns the number of a vertex, and refuses one that is not in the graph. */
  public final int numberOf(V vertex) {
    int number = find(Objects.requireNonNull(vertex, "vertex"));
    if (number < 0) {
      throw VertexIndex.unknown(vertex);
    }
    return number;
  }

  @Override
  public GraphType getType() {
    return type;
  }

  @Override
  public boolean containsVertex(@Nullable V vertex) {
    return find(vertex) >= 0;
  }

  @Override
  public Set<V> vertexSet() {
    return new OnDemandSet<>(
        () -> numbers().mapToObj(this::vertex).iterator(),
        () -> vertexCount,
        vertex -> find(vertex) >= 0);
  }

  @Override
  protected Iterator<E> edgeIterator() {
    return numbers()
        .boxed()
        .flatMap(u -> edges(u, true, v -> isStoredOrder(u, v)).stream())
        .iterator();
  }

  @Override
  public @Nullable E getEdge(V source, V target) {
    int u = find(source);
    int v = find(target);
    return u < 0 || v < 0 || multiplicity(u, v) == 0 ? null : edge(u, v, 0);
  }

  @Override
  public @Nullable Set<E> getAllEdges(V source, V target) {
    int u = find(source);
    int v = find(target);
    if (u < 0 || v < 0) {
      return null;
    }
    Set<E> edges = new ArrayUnenforcedSet<>();
    for (int copy = 0, copies = multiplicity(u, v); copy < copies; copy++) {
      edges.add(edge(u, v, copy));
    }
    return edges;
  }

  @Override
  public Set<E> outgoingEdgesOf(V vertex) {
    return edgesAt(numberOf(vertex), true);
  }

  @Override
  public Set<E> incomingEdgesOf(V vertex) {
    return edgesAt(numberOf(vertex), false);
  }

  @Override
  public Set<E> edgesOf(V vertex) {
    int v = numberOf(vertex);
    if (!type.isDirected()) {
      return edgesAt(v, true);
    }
    Set<E> edges = edges(v, true, head -> true);
    edges.addAll(edges(v, false, tail -> tail != v));
    return Collections.unmodifiableSet(edges);
  }

  /** Returns a set whose size and members can be asked for without listing it. */
  @SuppressWarnings("unchecked") // isEdge accepts only this graph's type of edge.
  private Set<E> edgesAt(int vertex, boolean leaving) {
    return new OnDemandSet<>(
        () -> Collections.unmodifiableSet(edges(vertex, leaving, far -> true)).iterator(),
        () -> degree(vertex, leaving),
        edge -> edge != null && isEdge(edge) && touches((E) edge, vertex, leaving));
  }

  private boolean touches(E edge, int vertex, boolean leaving) {
    return ((leaving || !type.isDirected()) && find(getEdgeSource(edge)) == vertex)
        || ((!leaving || !type.isDirected()) && find(getEdgeTarget(edge)) == vertex);
  }

  @Override
  public int degreeOf(V vertex) {
    int v = numberOf(vertex);
    return degree(v, true) + (type.isDirected() ? degree(v, false) : multiplicity(v, v));
  }

  @Override
  public int outDegreeOf(V vertex) {
    return type.isDirected() ? degree(numberOf(vertex), true) : degreeOf(vertex);
  }

  @Override
  public int inDegreeOf(V vertex) {
    return type.isDirected() ? degree(numberOf(vertex), false) : degreeOf(vertex);
  }

  private IntStream numbers() {
    return IntStream.range(0, vertexCount);
  }

  private Set<E> edges(int near, boolean outgoing, IntPredicate isWanted) {
    int[] far = outgoing ? heads(near) : tails(near);
    Set<E> edges = new ArrayUnenforcedSet<>(far.length);
    int copy = 0;
    for (int i = 0; i < far.length; i++) {
      copy = i > 0 && far[i] == far[i - 1] ? copy + 1 : 0;
      if (isWanted.test(far[i])) {
        edges.add(outgoing ? edge(near, far[i], copy) : edge(far[i], near, copy));
      }
    }
    return edges;
  }
}
