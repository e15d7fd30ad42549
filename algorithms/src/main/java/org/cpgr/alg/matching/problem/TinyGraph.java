package org.cpgr.alg.matching.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.cpgr.alg.matching.kernel.Kuhn;
import org.cpgr.alg.matching.kernel.Mates;
import org.cpgr.core.HubGraph;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.jgrapht.input.GraphInput;
import org.cpgr.jgrapht.numbering.Edges;
import org.cpgr.jgrapht.numbering.Sides;
import org.jgrapht.Graph;
import org.jspecify.annotations.Nullable;

/**
 * A tiny bipartite graph as a table with a cell for each pair, read in one pass over its edges.
 * Setting up either of the other readers takes longer than matching such a graph does.
 *
 * @param <E> the edge type
 */
public final class TinyGraph<E> implements Edges<E> {
  private static final int LARGEST_SIDE = 16;

  private final Sides<?> sides;
  private final int columnCount;

  /** For each left vertex, a bit for each right vertex that it is joined to. */
  private final int[] rows;

  /** The edge of each pair, row by row. */
  private final @Nullable Object[] cells;

  private TinyGraph(Sides<?> sides) {
    this.sides = sides;
    columnCount = sides.rightCount();
    rows = new int[sides.leftCount()];
    cells = new Object[rows.length * columnCount];
  }

  /** Returns whether a graph with these sides is tiny. */
  static boolean suits(Sides<?> sides) {
    return sides.leftCount() <= LARGEST_SIDE && sides.rightCount() <= LARGEST_SIDE;
  }

  /**
   * Returns the problem, or nothing if the graph has a loop, parallel edges, an edge that does not
   * join the sides, or a weight that is wanted and not finite.
   */
  static <V, E> Optional<BipartiteProblem<V, E>> read(
      GraphInput<V, E> input, Sides<V> sides, boolean weighted) {
    Parallel.checkInterrupt();
    Graph<V, E> graph = input.graph();
    TinyGraph<E> table = new TinyGraph<>(sides);
    double[] weights = weighted ? new double[table.cells.length] : null;
    for (E edge : graph.edgeSet()) {
      int u = sides.vertices().find(graph.getEdgeSource(edge));
      int v = sides.vertices().find(graph.getEdgeTarget(edge));
      int cell = table.add(Math.min(u, v), Math.max(u, v), edge);
      if (cell < 0) {
        return Optional.empty();
      }
      if (weights != null) {
        // Adding zero turns a negative zero into a plain one.
        weights[cell] = graph.getEdgeWeight(edge) + 0.0;
        if (!Double.isFinite(weights[cell])) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(new BipartiteProblem<>(input, sides, () -> table.toLists(weights), table));
  }

  /** Returns the cell that takes the edge, or -1 if there is none or it is taken. */
  private int add(int left, int right, E edge) {
    if (left < 0 || !sides.isLeft(left) || !sides.isRight(right)) {
      return -1;
    }
    int cell = cellOf(left, right);
    if (cells[cell] != null) {
      return -1;
    }
    cells[cell] = edge;
    rows[left] |= 1 << (right - rows.length);
    return cell;
  }

  private int cellOf(int left, int right) {
    return left * columnCount + right - rows.length;
  }

  @Override
  @SuppressWarnings("unchecked") // Only edges are stored.
  public E between(int left, int right) {
    return (E) Objects.requireNonNull(cells[cellOf(left, right)]);
  }

  /** Returns the edges of a maximum matching, in the order of their left ends. */
  public List<E> maximumMatching() {
    int[] columnOfRow = Kuhn.match(rows);
    List<E> edges = new ArrayList<>(rows.length);
    for (int left = 0; left < rows.length; left++) {
      if (columnOfRow[left] != Mates.FREE) {
        edges.add(between(left, rows.length + columnOfRow[left]));
      }
    }
    return edges;
  }

  private HubGraph toLists(double @Nullable [] cellWeights) {
    int[] offsets = new int[sides.vertices().size() + 1];
    for (int left = 0; left < rows.length; left++) {
      offsets[left + 1] = Integer.bitCount(rows[left]);
    }
    int[] heads = Adjacency.allocate(offsets);
    double[] weights = new double[heads.length];
    for (int cell = 0, arc = 0; cell < cells.length; cell++) {
      if (cells[cell] != null) {
        heads[arc] = rows.length + cell % columnCount;
        weights[arc++] = cellWeights == null ? 1 : cellWeights[cell];
      }
    }
    return ListGraph.withoutHubs(
        sides.shape(), new Adjacency(offsets, heads, cellWeights == null ? null : weights));
  }
}
