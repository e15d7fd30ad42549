package org.cpgr.alg.connectivity.kernel;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.cpgr.core.storage.ListGraph;
import org.jspecify.annotations.Nullable;

/**
 * Finds the most vertex-disjoint paths between two vertices and a minimum cut, which are equally
 * large by Menger's theorem. An instance keeps its arrays, so that a question costs only what it
 * visits. Not thread-safe.
 *
 * <p>To prove a cut minimal, {@link DisjointPaths} visits all that lies on the root's side of it.
 * That may be nearly the whole graph while the other side is tiny. So the search is first tried
 * from each end in turn, under a budget that grows. These tries take a few per cent of one pass
 * over the arcs at most. Which end wins depends on the question alone.
 */
public final class PairSeparator {
  /** The first budget is so many arcs for each neighbour of the target. */
  private static final int FIRST_ARCS_PER_PATH = 64;

  private static final int BUDGET_GROWTH = 4;

  /** The last budget is at most the arcs of G* divided by this. */
  private static final int LAST_BUDGET_DIVISOR = 64;

  private final ListGraph graph;
  private final ListGraph transpose;
  private final DisjointPaths forwards;
  private @Nullable DisjointPaths backwards;

  /** By vertex: -1 for a terminal of the running search, and otherwise 0. */
  private final int[] ranks;

  /**
   * The answer for one pair.
   *
   * @param paths from the source to the target, shortest first
   * @param cut one inner vertex of each path that has any, ascending
   */
  public record Result(List<IntArrayList> paths, IntArrayList cut) {}

  /** Prepares to search a graph. The transpose of an undirected graph is the graph itself. */
  public PairSeparator(ListGraph graph, ListGraph transpose) {
    this.graph = graph;
    this.transpose = transpose;
    forwards = new DisjointPaths(graph);
    backwards = transpose == graph ? forwards : null;
    ranks = new int[graph.vertexCount()];
  }

  /** Separates two different vertices. */
  public Result separate(int source, int target) {
    int[] beforeTarget = terminals(transpose, source, target);
    for (long budget = FIRST_ARCS_PER_PATH * (beforeTarget.length + 1L);
        budget <= graph.storedArcCount() / LAST_BUDGET_DIVISOR;
        budget *= BUDGET_GROWTH) {
      int count = search(forwards, source, beforeTarget, budget);
      if (count != DisjointPaths.OVER_BUDGET) {
        return result(forwards, count, beforeTarget, target);
      }
      if (backwards == null) {
        backwards = new DisjointPaths(transpose);
      }
      int[] afterSource = terminals(graph, target, source);
      count = search(backwards, target, afterSource, budget);
      if (count != DisjointPaths.OVER_BUDGET) {
        Result reversed = result(backwards, count, afterSource, source);
        reversed.paths().forEach(path -> IntArrays.reverse(path.elements(), 0, path.size()));
        return reversed;
      }
    }
    int count = search(forwards, source, beforeTarget, Long.MAX_VALUE);
    return result(forwards, count, beforeTarget, target);
  }

  /** Returns the arcs that all questions so far have scanned. */
  long scannedArcs() {
    return forwards.scannedArcs()
        + (backwards == null || backwards == forwards ? 0 : backwards.scannedArcs());
  }

  /**
   * Returns where the paths from the root end, ascending: at the vertices that have an arc to the
   * goal. If the root is one of them, that arc is a path, and the goal itself is its end.
   */
  private static int[] terminals(ListGraph reversed, int root, int goal) {
    int[] neighbors = reversed.neighbors(goal);
    int count = 0;
    int last = -1;
    for (int neighbor : neighbors) {
      if (neighbor != goal && neighbor != last) {
        neighbors[count++] = neighbor == root ? goal : neighbor;
      }
      last = neighbor;
    }
    Arrays.sort(neighbors, 0, count);
    return Arrays.copyOf(neighbors, count);
  }

  private int search(DisjointPaths search, int root, int[] terminals, long budget) {
    for (int terminal : terminals) {
      ranks[terminal] = -1;
    }
    int count = search.find(root, ranks, 0, terminals.length, budget);
    for (int terminal : terminals) {
      ranks[terminal] = 0;
    }
    return count;
  }

  private static Result result(DisjointPaths search, int count, int[] terminals, int goal) {
    List<IntArrayList> paths = new ArrayList<>(count);
    for (int terminal : terminals) {
      IntArrayList path = search.pathTo(terminal);
      if (!path.isEmpty()) {
        if (terminal != goal) {
          path.add(goal);
        }
        paths.add(path);
      }
    }
    paths.sort(Comparator.comparingInt(IntArrayList::size));
    IntArrayList cut = new IntArrayList(count < terminals.length ? search.cut() : terminals);
    cut.rem(goal);
    return new Result(paths, cut);
  }
}
