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
 * Finds the fewest vertices whose removal disconnects a graph, by Even's algorithm ("An algorithm
 * for determining whether the connectivity of a graph is at least k", 1975).
 *
 * <p>Let k be the size of the best cut so far, and put the vertices in any order; a vertex's
 * <em>rank</em> is its place in it. A smaller cut separates two of the first k vertices, or else
 * some later vertex from all vertices before it. So a later vertex needs only k disjoint paths to
 * <em>any</em> earlier vertices. In a random order those are near, and most searches stay small.
 *
 * <p>That makes at most k² + 2n searches by {@link DisjointPaths}. {@link CutCandidates} spares
 * most of them in a graph of large groups.
 */
public final class MinimumVertexCut {

  /**
   * Vertices are tried in rounds that double up to this size. All searches of a round start from
   * the best cut of the rounds before it.
   */
  private static final int LONGEST_ROUND = 1 << 16;

  private static final int TASKS_PER_ROUND = 256;

  /** The graph, and its transpose if that differs. */
  private final List<ListGraph> directions;

  private final int[] order;
  private final int[] ranks;
  private final CutCandidates candidates;
  private final Queue<Worker> idleWorkers = new ConcurrentLinkedQueue<>();

  private final class Worker {
    final List<DisjointPaths> searches = directions.stream().map(DisjointPaths::new).toList();

    /** By vertex: 0 if it has an arc to the target of the pairs in hand, and otherwise 1. */
    final int[] pairTerminals = new int[order.length];

    /** Searches from the vertices of these ranks, and returns the best cut or a smaller one. */
    int[] improve(int[] best, int fromRank, int toRank) {
      int[] cut = best;
      for (int rank = fromRank; rank < toRank; rank++) {
        if (!candidates.needsSearch(rank, cut.length)) {
          continue;
        }
        for (int direction = 0; direction < searches.size() && cut.length > 1; direction++) {
          DisjointPaths search = searches.get(direction);
          if (rank < cut.length) {
            cut = tryPairs(search, directions.get(directions.size() - 1 - direction), rank, cut);
          } else if (search.find(order[rank], ranks, rank, cut.length, Long.MAX_VALUE)
              < cut.length) {
            cut = search.cut();
          }
        }
      }
      return cut;
    }

    /** Tries to separate each earlier vertex from the one of this rank. */
    private int[] tryPairs(DisjointPaths search, ListGraph backwards, int rank, int[] best) {
      int[] cut = best;
      Arrays.fill(pairTerminals, 1);
      neighborsOf(backwards, order[rank]).forEach((int v) -> pairTerminals[v] = 0);
      for (int earlier = 0; earlier < rank; earlier++) {
        if (candidates.representsItsTwins(earlier)
            && pairTerminals[order[earlier]] != 0
            && search.find(order[earlier], pairTerminals, 1, cut.length, Long.MAX_VALUE)
                < cut.length) {
          cut = search.cut();
        }
      }
      return cut;
    }
  }

  /**
   * Shuffles the vertices, and moves those of the first cut to the front. They are the neighbours
   * of one vertex, so many of their pairs are adjacent and need no search.
   */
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
    candidates = new CutCandidates(directions, order, first.length);
  }

  /**
   * Returns the vertices of a minimum cut, ascending. That of a complete graph is all but one.
   *
   * @param transpose gives the graph itself if that is undirected
   */
  public static int[] find(
      ListGraph graph, Supplier<ListGraph> transpose, long seed, Parallel job) {
    int[] best = graph.vertexCount() < 2 ? new int[0] : neighborsOfLeastDegree(graph);
    if (best.length == 0 || !GraphTraversal.reachesAll(graph, 0)) {
      return new int[0];
    }
    if (graph.kind() == GraphKind.UNDIRECTED) {
      return best.length == 1
          ? best
          : new MinimumVertexCut(List.of(graph), best, seed).improve(best, job);
    }
    if (!GraphTraversal.reachesAll(transpose.get(), 0)) {
      return new int[0];
    }
    int[] backwards = neighborsOfLeastDegree(transpose.get());
    best = backwards.length < best.length ? backwards : best;
    return best.length == 1
        ? best
        : new MinimumVertexCut(List.of(graph, transpose.get()), best, seed).improve(best, job);
  }

  /**
   * Returns the first cut. Counts of paths in G* stand in for degrees: any vertex would be correct,
   * and a small degree only saves searches.
   */
  private static int[] neighborsOfLeastDegree(ListGraph graph) {
    long[] paths = PathCounts.byNode(graph.arcs(), graph.vertexCount());
    int least = 0;
    for (int v = 1; v < graph.vertexCount(); v++) {
      least = paths[v] < paths[least] ? v : least;
    }
    return neighborsOf(graph, least).intStream().sorted().toArray();
  }

  /** Returns the other vertices that arcs of G lead to, each once. */
  private static IntArrayList neighborsOf(ListGraph graph, int vertex) {
    GraphTraversal traversal = new GraphTraversal(graph);
    traversal.see(vertex);
    IntArrayList found = new IntArrayList();
    traversal.discover(vertex, found);
    return found;
  }

  /**
   * Runs the rounds. What a task finds depends on its round alone, not on the number of threads.
   */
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
            Worker worker = Objects.requireNonNullElseGet(idleWorkers.poll(), Worker::new);
            int from = start + task * count / cuts.length;
            cuts[task] = worker.improve(known, from, start + (task + 1) * count / cuts.length);
            idleWorkers.add(worker);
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
