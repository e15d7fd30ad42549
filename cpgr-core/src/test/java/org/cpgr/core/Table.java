package org.cpgr.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.cpgr.core.storage.GraphCheck;
import org.cpgr.core.storage.ListGraph;

/** A graph as the number of arcs for each pair. It shares no code with the model. */
final class Table {
  private final GraphKind kind;
  private final int leftCount;
  private final int[][] arcs;

  Table(GraphKind kind, int vertexCount, int leftCount) {
    this.kind = kind;
    this.leftCount = leftCount;
    this.arcs = new int[vertexCount][vertexCount];
  }

  int[] sources() {
    return Sample.range(0, kind == GraphKind.BIPARTITE ? leftCount : arcs.length);
  }

  int[] targets() {
    return Sample.range(leftCount, arcs.length);
  }

  int get(int source, int target) {
    return arcs[source][target];
  }

  void set(int source, int target, int count) {
    arcs[source][target] = count;
    if (kind == GraphKind.UNDIRECTED) {
      arcs[target][source] = count;
    }
  }

  /** Joins each pair of different vertices with this probability. */
  void joinAll(int[] sources, int[] targets, double probability, Random random) {
    for (int source : sources) {
      for (int target : targets) {
        if (source != target && random.nextDouble() < probability) {
          set(source, target, 1);
        }
      }
    }
  }

  /** Returns a table of the given kind with the arcs, or their reverses, or both. */
  Table turned(GraphKind newKind, int forward, int backward) {
    Table turned = new Table(newKind, arcs.length, 0);
    for (int v = 0; v < arcs.length; v++) {
      for (int w = 0; w < arcs.length; w++) {
        turned.arcs[v][w] = forward * arcs[v][w] + backward * arcs[w][v];
      }
    }
    return turned;
  }

  HubGraph toLists() {
    SparseGraphBuilder builder =
        switch (kind) {
          case DIRECTED -> SparseGraphBuilder.directed(arcs.length);
          case UNDIRECTED -> SparseGraphBuilder.undirected(arcs.length);
          case BIPARTITE -> SparseGraphBuilder.bipartite(leftCount, arcs.length - leftCount);
        };
    forEachEdge(builder::addEdge);
    return builder.build();
  }

  HubGraph toBits() {
    BitMatrixBuilder builder =
        switch (kind) {
          case DIRECTED -> BitMatrixBuilder.directed(arcs.length);
          case UNDIRECTED -> BitMatrixBuilder.undirected(arcs.length);
          case BIPARTITE -> BitMatrixBuilder.bipartite(leftCount, arcs.length - leftCount);
        };
    forEachEdge(builder::addEdge);
    return builder.build();
  }

  /** Goes downwards, so that the builders have to sort. */
  private void forEachEdge(BiConsumer<Integer, Integer> consumer) {
    for (int v = arcs.length - 1; v >= 0; v--) {
      for (int w = kind == GraphKind.UNDIRECTED ? v : arcs.length - 1; w >= 0; w--) {
        for (int copy = 0; copy < arcs[v][w]; copy++) {
          consumer.accept(v, w);
        }
      }
    }
  }

  /** Asserts the invariant of the model, by counting the paths of G*, and every stated count. */
  void assertIsHeldBy(HubGraph graph) {
    assertThat(graph.kind()).isEqualTo(kind);
    assertThat(graph.vertexCount()).isEqualTo(arcs.length);
    assertThat(graph.leftCount()).isEqualTo(leftCount);
    int[][] paths = countPaths(graph);
    for (int v = 0; v < arcs.length; v++) {
      int[] expected = arcs[v].clone();
      if (graph.hasHelperLoop(v)) {
        assertThat(expected[v]++).as("real loops under the helper loop of %d", v).isZero();
      }
      int[] found = graph.hasOverlaps() ? signs(paths[v]) : paths[v];
      if (!Arrays.equals(found, expected)) {
        assertThat(found).as("paths from %d", v).isEqualTo(expected);
      }
    }
    long arcCount = Arrays.stream(arcs).flatMapToInt(Arrays::stream).sum();
    assertThat(graph.arcCount()).isBetween(arcCount, graph.hasOverlaps() ? 1L << 40 : arcCount);
    assertThat(graph.loopCount())
        .isEqualTo(IntStream.range(0, arcs.length).map(v -> arcs[v][v]).sum());
    if (graph instanceof ListGraph lists) {
      GraphCheck.check(lists);
    }
  }

  int[] neighbors(int vertex) {
    return IntStream.range(0, arcs.length)
        .flatMap(head -> IntStream.generate(() -> head).limit(arcs[vertex][head]))
        .toArray();
  }

  private static int[] signs(int[] counts) {
    return Arrays.stream(counts).map(Integer::signum).toArray();
  }

  private static int[][] countPaths(HubGraph graph) {
    int vertices = graph.vertexCount();
    int[][] paths = new int[vertices + graph.hubCount()][vertices];
    long stored = 0;
    for (int node = paths.length - 1; node >= 0; node--) {
      for (int head : graph.successors(node)) {
        stored++;
        if (head < vertices) {
          paths[node][head]++;
        }
        for (int v = 0; head >= vertices && v < vertices; v++) {
          paths[node][v] += paths[head][v];
        }
      }
    }
    assertThat(graph.storedArcCount()).isEqualTo(stored);
    return paths;
  }
}
