package org.cpgr.alg.shortestpath.kernel;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cpgr.alg.internal.Explorer;
import org.cpgr.alg.internal.NearbyOrder;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.internal.Adjacency;
import org.cpgr.core.internal.Lazy;
import org.cpgr.core.internal.ListGraph;

/** Runs {@link MultiSourceSearch} on a graph held as lists. What it prepares, it keeps. */
public final class ListDistanceEngine implements DistanceEngine {
  private final ListGraph graph;
  private final Lazy<Backward> backward;
  private final Lazy<Adjacency> inLists;

  /** Takes a walkable graph, and prepares nothing yet. */
  public ListDistanceEngine(ListGraph graph) {
    this.graph = graph;
    this.backward = new Lazy<>(() -> new Backward(graph));
    this.inLists = new Lazy<>(() -> isOwnReverse(graph) ? graph.arcs() : graph.arcs().reversed());
  }

  /**
   * The transpose, renumbered so that batches and components are ranges. Tallies search backwards:
   * the lanes that arrive at a vertex are then the vertices that it reaches, and one population
   * count gives its outgoing figures for 64 of them.
   */
  private static final class Backward {
    final NearbyOrder nearby;
    final int[] order;
    final Adjacency out;
    final Adjacency in;

    Backward(ListGraph graph) {
      HubGraph[] directions = Explorer.ignoringDirection(graph);
      nearby = new NearbyOrder(directions);
      order = nearby.largeBatches(BATCH);
      Adjacency forward = graph.arcs();
      for (int from = 0; from < order.length; ) {
        int to = Math.min(nearby.componentEnd(from), from - from % BATCH + BATCH);
        sortByDegree(order, from, to, forward);
        from = to;
      }
      int[] newNumber = IntStream.range(0, graph.nodeCount()).toArray();
      for (int i = 0; i < order.length; i++) {
        newNumber[order[i]] = i;
      }
      out = ListGraph.of(directions[directions.length - 1]).arcs().renumbered(newNumber);
      in = isOwnReverse(graph) ? out : out.reversed();
    }
  }

  /** Lists of one length in a row let the processor predict where each ends. */
  private static void sortByDegree(int[] vertices, int from, int to, Adjacency arcs) {
    long[] keys = new long[to - from];
    Arrays.setAll(keys, i -> (long) arcs.degree(vertices[from + i]) << 32 | vertices[from + i]);
    Arrays.sort(keys);
    for (int i = 0; i < keys.length; i++) {
      vertices[from + i] = (int) keys[i];
    }
  }

  private static boolean isOwnReverse(ListGraph graph) {
    return graph.kind() == GraphKind.UNDIRECTED && graph.hubCount() == 0;
  }

  @Override
  public Supplier<TallyWorker> tallyWorkers() {
    Backward lists = backward.get();
    return () -> {
      MultiSourceSearch search = new MultiSourceSearch(graph.vertexCount(), lists.out, lists.in);
      return (from, to, tally) ->
          search.run(
              IntStream.range(from, to).toArray(),
              lists.nearby.componentStart(from),
              lists.nearby.componentEnd(to - 1),
              (level, vertices, lanes, size) -> tallyLevel(tally, level, vertices, lanes, size));
    };
  }

  private static void tallyLevel(
      DistanceTally tally, int level, int[] vertices, long[] lanes, int size) {
    if (level == 0) {
      return;
    }
    long pairs = 0;
    tally.startLevel(level);
    for (int i = 0; i < size; i++) {
      int count = 0;
      for (int word = 0; word < MultiSourceSearch.WORDS; word++) {
        count += Long.bitCount(lanes[MultiSourceSearch.WORDS * i + word]);
      }
      tally.addTargets(vertices[i], count);
      pairs += count;
    }
    tally.addPairs(pairs);
  }

  @Override
  public Supplier<RowWorker> rowWorkers() {
    Adjacency in = inLists.get();
    return () -> {
      MultiSourceSearch search = new MultiSourceSearch(graph.vertexCount(), graph.arcs(), in);
      return (sources, rows) ->
          search.run(
              sources,
              0,
              graph.vertexCount(),
              (level, vertices, lanes, size) -> writeLevel(rows, level, vertices, lanes, size));
    };
  }

  private static void writeLevel(int[][] rows, int level, int[] vertices, long[] lanes, int size) {
    // A word at a time: 64 rows stay in the cache where 256 would not.
    for (int word = 0; word < MultiSourceSearch.WORDS; word++) {
      for (int i = 0; i < size; i++) {
        int vertex = vertices[i];
        for (long bits = lanes[MultiSourceSearch.WORDS * i + word]; bits != 0; bits &= bits - 1) {
          rows[word * Long.SIZE + Long.numberOfTrailingZeros(bits)][vertex] = level;
        }
      }
    }
  }

  @Override
  public int[] sourceOrder() {
    return backward.get().order;
  }

  @Override
  public long bytesPerWorker() {
    return MultiSourceSearch.bytesNeeded(graph.nodeCount());
  }
}
