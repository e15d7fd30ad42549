package org.cpgr.alg.matching.problem;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.cpgr.alg.matching.kernel.Kuhn;
import org.cpgr.alg.matching.kernel.Mates;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.jgrapht.input.GraphInput;
import org.cpgr.jgrapht.numbering.Edges;
import org.cpgr.jgrapht.numbering.Sides;
import org.cpgr.jgrapht.numbering.VertexIndex;
import org.jgrapht.Graph;
import org.jspecify.annotations.Nullable;

/**
 * A tiny bipartite graph as a table with a cell for each pair. Setting up the general reader and
 * kernel takes longer than JGraphT needs for the whole matching, above all before they have been
 * compiled. So this class shares no code with them until it is asked for a {@link
 * BipartiteProblem}.
 *
 * @param <V> the vertex type
 * @param <E> the edge type
 */
public final class TinyGraph<V, E> implements Edges<E> {
  private static final int LARGEST_SIDE = 16;
  private static final int SLOTS = 4 * LARGEST_SIDE;

  /** The left vertices and then the right ones, each side in the graph's order. */
  private final Object[] vertices;

  private final int[] graphOrder;

  /** A hash table, with linear probing, of the numbers of the vertices plus one. */
  private final byte[] slots = new byte[SLOTS];

  /** For each left vertex, a bit for each right vertex that it is joined to. */
  private final int[] rows;

  private final int columnCount;

  /** The edge of each pair, row by row. */
  private final @Nullable Object[] cells;

  private TinyGraph(int leftCount, int rightCount) {
    vertices = new Object[leftCount + rightCount];
    graphOrder = new int[vertices.length];
    rows = new int[leftCount];
    columnCount = rightCount;
    cells = new Object[leftCount * rightCount];
  }

  /**
   * Reads a graph. Returns null unless it is tiny and simple, and the sides split its vertices and
   * its edges; the general reader takes such a graph, or names what is wrong with it.
   */
  static <V, E> @Nullable TinyGraph<V, E> read(Graph<V, E> graph, Set<V> left, Set<V> right) {
    if (left.size() > LARGEST_SIDE || right.size() > LARGEST_SIDE) {
      return null;
    }
    Parallel.checkInterrupt();
    TinyGraph<V, E> table = new TinyGraph<>(left.size(), right.size());
    return table.readVertices(graph, left, right) && table.readEdges(graph) ? table : null;
  }

  private boolean readVertices(Graph<V, E> graph, Set<V> left, Set<V> right) {
    int nextLeft = 0;
    int nextRight = rows.length;
    int position = 0;
    for (V vertex : graph.vertexSet()) {
      int number;
      if (nextLeft < rows.length && left.contains(vertex)) {
        number = nextLeft++;
      } else if (nextRight < vertices.length && right.contains(vertex)) {
        number = nextRight++;
      } else {
        return false;
      }
      vertices[number] = vertex;
      graphOrder[position++] = number;
      slots[slotOf(vertex)] = (byte) (number + 1);
    }
    return position == vertices.length;
  }

  /** Returns the slot that holds the vertex, or else the free one where it belongs. */
  private int slotOf(Object vertex) {
    int slot = vertex.hashCode() & (SLOTS - 1);
    while (slots[slot] != 0 && !vertex.equals(vertices[slots[slot] - 1])) {
      slot = (slot + 1) & (SLOTS - 1);
    }
    return slot;
  }

  private boolean readEdges(Graph<V, E> graph) {
    for (E edge : graph.edgeSet()) {
      int u = slots[slotOf(graph.getEdgeSource(edge))] - 1;
      int v = slots[slotOf(graph.getEdgeTarget(edge))] - 1;
      int row = Math.min(u, v);
      int column = Math.max(u, v) - rows.length;
      if (row < 0 || row >= rows.length || column < 0 || (rows[row] & 1 << column) != 0) {
        return false;
      }
      rows[row] |= 1 << column;
      cells[row * columnCount + column] = edge;
    }
    return true;
  }

  @Override
  public E between(int left, int right) {
    return edgeIn(left * columnCount + right - rows.length);
  }

  @SuppressWarnings("unchecked") // Only edges are stored.
  private E edgeIn(int cell) {
    return (E) Objects.requireNonNull(cells[cell]);
  }

  /** Returns a new set of the edges of a maximum matching, in the order of their left ends. */
  public Set<E> maximumMatching() {
    int[] columnOfRow = Kuhn.match(rows);
    Set<E> edges = new LinkedHashSet<>();
    for (int row = 0; row < rows.length; row++) {
      if (columnOfRow[row] != Mates.FREE) {
        edges.add(edgeIn(row * columnCount + columnOfRow[row]));
      }
    }
    return edges;
  }

  /** Returns the problem without weights, for the graph as it was read from the input. */
  public BipartiteProblem<V, E> toProblem(GraphInput<V, E> input) {
    return toProblem(input, null);
  }

  /** Reads the weights too. Returns null if one is not finite. */
  @Nullable BipartiteProblem<V, E> toWeightedProblem(GraphInput<V, E> input) {
    double[] weights = new double[cells.length];
    int arcs = 0;
    for (int cell = 0; cell < cells.length; cell++) {
      if (cells[cell] != null) {
        // Adding zero turns a negative zero into a plain one.
        weights[arcs] = input.graph().getEdgeWeight(edgeIn(cell)) + 0.0;
        if (!Double.isFinite(weights[arcs++])) {
          return null;
        }
      }
    }
    return toProblem(input, Arrays.copyOf(weights, arcs));
  }

  @SuppressWarnings("unchecked") // Only vertices are stored.
  private BipartiteProblem<V, E> toProblem(GraphInput<V, E> input, double @Nullable [] weights) {
    int[] offsets = new int[vertices.length + 1];
    for (int row = 0; row < rows.length; row++) {
      offsets[row + 1] = Integer.bitCount(rows[row]);
    }
    int[] heads = Adjacency.allocate(offsets);
    for (int cell = 0, arc = 0; cell < cells.length; cell++) {
      if (cells[cell] != null) {
        heads[arc++] = rows.length + cell % columnCount;
      }
    }
    VertexIndex<V> index = new VertexIndex<>((List<V>) Arrays.asList(vertices), graphOrder);
    Sides<V> sides = new Sides<>(index, rows.length, columnCount);
    Adjacency arcs = new Adjacency(offsets, heads, weights);
    return new BipartiteProblem<>(input, sides, ListGraph.withoutHubs(sides.shape(), arcs), this);
  }
}
