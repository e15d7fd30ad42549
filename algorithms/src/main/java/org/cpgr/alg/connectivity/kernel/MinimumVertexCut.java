package org.cpgr.alg.connectivity.kernel;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import org.cpgr.alg.search.GraphTraversal;
import org.cpgr.core.GraphKind;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.CountingSort;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.PathCounts;

/**
 * The fewest vertices whose removal disconnects a graph, by Even's method. With k the best so far,
 * put the vertices in any order. A smaller cut parts two of the first k, or else some later vertex
 * from all before it; so each of those needs only k paths to <em>any</em> earlier vertices. In a
 * random order these are near, and most searches stay small.
 */
public final class MinimumVertexCut {
  /** Vertices are tried in rounds that double up to this size, against the best cut before it. */
  private static final int LONGEST_ROUND = 1 << 16;

  private static final int TASKS_PER_ROUND = 256;

  /** The graph, and its transpose if that differs. */
  private final List<ListGraph> directions;

  private final int[] order;
  private final int[] ranks;
  private final Queue<Worker> idle = new ConcurrentLinkedQueue<>();

  private final class Worker {
    final List<DisjointPaths> searches = directions.stream().map(DisjointPaths::new).toList();

    /** 0 for the vertices that lead to the target of the pairs in hand, and otherwise 1. */
    final int[] beforeTarget = new int[order.length];

    /**
     * Returns a smaller cut than the best that has one of these vertices on a side, or the best.
     */
    int[] improve(int[] best, int fromRank, int toRank) {
      int[] cut = best;
      for (int rank = fromRank; rank < toRank; rank++) {
        for (int direction = 0; direction < searches.size() && cut.length > 1; direction++) {
          DisjointPaths search = searches.get(direction);
          if (rank < cut.length) {
            cut = tryPairs(search, directions.get(directions.size() - 1 - direction), rank, cut);
          } else if (search.find(order[rank], ranks, rank, cut.length) < cut.length) {
            cut = search.cut();
          }
        }
      }
      return cut;
    }

    private int[] tryPairs(DisjointPaths search, ListGraph backwards, int rank, int[] best) {
      int[] cut = best;
      Arrays.fill(beforeTarget, 1);
      neighborsOf(backwards, order[rank]).forEach((int v) -> beforeTarget[v] = 0);
      for (int earlier = 0; earlier < rank; earlier++) {
        if (beforeTarget[order[earlier]] != 0
            && search.find(order[earlier], beforeTarget, 1, cut.length) < cut.length) {
          cut = search.cut();
        }
      }
      return cut;
    }
  }

  /** The neighbours of one vertex come first, since few of their pairs lack an edge. */
  private MinimumVertexCut(List<ListGraph> directions, int[] first, long seed) {
    this.directions = directions;
    order =
        IntArrays.shuffle(CountingSort.indexes(directions.get(0).vertexCount()), new Random(seed));
    int placed = 0;
    for (int i = 0; i < order.length; i++) {
      if (Arrays.binarySearch(first, order[i]) >= 0) {
        IntArrays.swap(order, i, placed++);
      }
    }
    ranks = new int[order.length];
    for (int rank = 0; rank < order.length; rank++) {
      ranks[order[rank]] = rank;
    }
  }

  /**
   * Returns the vertices of a least cut, ascending. That of a complete graph is all but one.
   *
   * @param transpose gives the graph itself if that is undirected
   */
  public static int[] find(
      ListGraph graph, Supplier<ListGraph> transpose, long seed, Parallel job) {
    int[] best = graph.vertexCount() < 2 ? new int[0] : aroundLeastDegree(graph);
    if (best.length == 0 || !reachesAll(graph)) {
      return new int[0];
    }
    if (graph.kind() == GraphKind.UNDIRECTED) {
      return best.length == 1
          ? best
          : new MinimumVertexCut(List.of(graph), best, seed).improve(best, job);
    }
    if (!reachesAll(transpose.get())) {
      return new int[0];
    }
    int[] backwards = aroundLeastDegree(transpose.get());
    best = backwards.length < best.length ? backwards : best;
    return new MinimumVertexCut(List.of(graph, transpose.get()), best, seed).improve(best, job);
  }

  private static boolean reachesAll(ListGraph graph) {
    GraphTraversal explorer = new GraphTraversal(graph);
    explorer.see(0);
    IntArrayList found = IntArrayList.of(0);
    for (int next = 0; next < found.size() && found.size() < graph.vertexCount(); next++) {
      explorer.discover(found.getInt(next), found);
    }
    return found.size() == graph.vertexCount();
  }

  /** Counts of paths stand in for degrees; any vertex would do, at the price of more pairs. */
  private static int[] aroundLeastDegree(ListGraph graph) {
    long[] paths = PathCounts.byNode(graph.arcs(), graph.vertexCount());
    int least = 0;
    for (int v = 1; v < graph.vertexCount(); v++) {
      least = paths[v] < paths[least] ? v : least;
    }
    return neighborsOf(graph, least).intStream().sorted().toArray();
  }

  /** Returns the other vertices that arcs of G lead to, each once. */
  public static IntArrayList neighborsOf(ListGraph graph, int vertex) {
    GraphTraversal explorer = new GraphTraversal(graph);
    explorer.see(vertex);
    IntArrayList found = new IntArrayList();
    explorer.discover(vertex, found);
    return found;
  }

  /** What a task finds depends on its round alone, and so not on the number of threads. */
  private int[] improve(int[] first, Parallel job) {
    long nodes = directions.get(0).nodeCount();
    Parallel workers =
        job.silent()
            .fitting(
                "the search for a cut",
                0,
                nodes * directions.size() * (DisjointPaths.BYTES_PER_NODE + Integer.BYTES));
    int[] best = first;
    for (int done = 1; done < order.length && best.length > 1; ) {
      int start = done;
      int count = Math.min(order.length - done, Math.min(done, LONGEST_ROUND));
      int[] known = best;
      int[][] cuts = new int[Math.min(count, TASKS_PER_ROUND)][];
      workers.forEach(
          "",
          cuts.length,
          task -> {
            Worker worker = Objects.requireNonNullElseGet(idle.poll(), Worker::new);
            int from = start + task * count / cuts.length;
            cuts[task] = worker.improve(known, from, start + (task + 1) * count / cuts.length);
            idle.add(worker);
          });
      for (int[] cut : cuts) {
        best = cut.length < best.length ? cut : best;
      }
      done += count;
      job.report("cutting", done, order.length);
    }
    return best;
  }
}
