package org.cpgr.jgrapht.compact;

import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Set;
import org.cpgr.core.compact.HeadList;
import org.cpgr.jgrapht.ImpliedEdge;
import org.cpgr.jgrapht.edges.EdgeObjects;
import org.cpgr.jgrapht.numbering.VertexTable;
import org.cpgr.jgrapht.view.OnDemandSet;
import org.jgrapht.util.ArrayUnenforcedSet;

/** The sets of a compact graph: unmodifiable views that follow its changes. */
final class CompactSets<V> {
  private final CompactQueries<V> graph;

  CompactSets(CompactQueries<V> graph) {
    this.graph = graph;
  }

  Set<V> vertices() {
    return Collections.unmodifiableSet(
        new OnDemandSet<>(
            VertexIterator::new,
            () -> graph.vertices.size(),
            vertex -> graph.vertices.find(vertex) >= 0));
  }

  Iterator<ImpliedEdge<V>> edgeIterator() {
    return new EdgeIterator();
  }

  /** Returns the edges that leave a vertex, or that enter it. */
  Set<ImpliedEdge<V>> edgesAt(V vertex, boolean leaving) {
    return new OnDemandSet<>(
        () -> {
          int near = graph.vertices.find(vertex);
          return near < 0 ? Collections.emptyIterator() : new RowIterator(near, leaving, 0);
        },
        () -> {
          int near = graph.vertices.find(vertex);
          return near < 0 ? 0 : graph.numbered.degree(near, leaving);
        },
        element ->
            element instanceof ImpliedEdge<?> edge
                && graph.isEdge(edge)
                && touches(edge, vertex, leaving));
  }

  private boolean touches(ImpliedEdge<?> edge, V vertex, boolean leaving) {
    boolean directed = graph.numbered.isDirected();
    return ((leaving || !directed) && vertex.equals(edge.source()))
        || ((!leaving || !directed) && vertex.equals(edge.target()));
  }

  /**
   * Returns all edges at a vertex of a directed graph. As in JGraphT's graphs, this set is a copy
   * and not a view.
   */
  Set<ImpliedEdge<V>> copyOfEdgesAt(V vertex) {
    Set<ImpliedEdge<V>> edges = new ArrayUnenforcedSet<>(edgesAt(vertex, false));
    for (ImpliedEdge<V> edge : edgesAt(vertex, true)) {
      if (!edge.target().equals(vertex)) {
        edges.add(edge);
      }
    }
    return Collections.unmodifiableSet(edges);
  }

  private final class VertexIterator implements Iterator<V> {
    private final long changes = graph.vertexChanges;
    private final VertexTable<V> vertices = graph.vertices;
    private int left = vertices.size();
    private int next;

    @Override
    public boolean hasNext() {
      return left > 0;
    }

    @Override
    public V next() {
      if (graph.vertexChanges != changes) {
        throw new ConcurrentModificationException("a vertex was added or removed");
      }
      if (left == 0) {
        throw new NoSuchElementException();
      }
      while (vertices.at(next) == null) {
        next++;
      }
      left--;
      return vertices.get(next++);
    }
  }

  /**
   * Lists the edges that a vertex had when the iterator was made, except those to vertices removed
   * since.
   */
  private final class RowIterator implements Iterator<ImpliedEdge<V>> {
    private final VertexTable<V> vertices = graph.vertices;
    private final V near;
    private final EdgeObjects<V> edgeObjects = graph.edgeObjects;
    private final long stamp = graph.changes();
    private final HeadList far;
    private final int end;

    /**
     * The near vertex is the source of its edges to the vertices with this number or a higher one.
     */
    private final int firstTarget;

    private int next;

    RowIterator(int near, boolean leaving, int lowestFar) {
      this.near = vertices.get(near);
      far = graph.numbered.neighbors(near, leaving);
      end = far.size();
      firstTarget = !graph.numbered.isDirected() ? near : leaving ? 0 : Integer.MAX_VALUE;
      while (next < end && far.head(next) < lowestFar) {
        next++;
      }
    }

    @Override
    public boolean hasNext() {
      while (next < end && vertices.at(far.head(next)) == null) {
        next++;
      }
      return next < end;
    }

    @Override
    public ImpliedEdge<V> next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      double weight = far.weight(next);
      int number = far.head(next++);
      V other = vertices.get(number);
      boolean startsHere = number >= firstTarget;
      return edgeObjects.make(startsHere ? near : other, startsHere ? other : near, weight, stamp);
    }
  }

  /** Lists all edges. It keeps its place by vertex number, so weights may change while it runs. */
  private final class EdgeIterator implements Iterator<ImpliedEdge<V>> {
    private final long changes = graph.edgeChanges;
    private Iterator<ImpliedEdge<V>> row = Collections.emptyIterator();
    private int nextVertex;

    @Override
    public boolean hasNext() {
      VertexTable<V> vertices = graph.vertices;
      for (; !row.hasNext() && nextVertex < vertices.end(); nextVertex++) {
        if (vertices.at(nextVertex) != null) {
          row = new RowIterator(nextVertex, true, graph.numbered.isDirected() ? 0 : nextVertex);
        }
      }
      return row.hasNext();
    }

    @Override
    public ImpliedEdge<V> next() {
      if (graph.edgeChanges != changes) {
        throw new ConcurrentModificationException("an edge was added or removed");
      }
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      return row.next();
    }
  }
}
