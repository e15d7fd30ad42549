package org.cpgr.alg.matching;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.internal.Adjacency;
import org.cpgr.core.internal.BitGraph;
import org.cpgr.core.internal.BitMatrix;
import org.cpgr.core.internal.ListGraph;
import org.cpgr.core.internal.Parallel;
import org.cpgr.core.internal.Shape;
import org.cpgr.jgrapht.internal.EdgeTable;
import org.cpgr.jgrapht.internal.Sides;
import org.cpgr.jgrapht.internal.VertexIndex;
import org.jgrapht.Graph;

/**
 * The quickest way from one of JGraphT's own graphs to a bipartite graph over ints. An easy
 * matching costs less than reading the graph, so this reads only the edges of the left vertices, on
 * all threads, looks up one end of each, and keeps no edge object. If all of them lead to the right
 * side and are as many as the graph has, the sides are proved right as well.
 */
final class LeftSideReader<V, E> {
  private final Graph<V, E> graph;
  private final Sides<V> sides;
  private final List<Set<E>> edgesOf = new ArrayList<>();
  private final IntArrayList taskStarts = IntArrayList.of(0);
  private long edgeCount;
  private int largestDegree;
  private volatile boolean irregular;

  private LeftSideReader(Graph<V, E> graph, Sides<V> sides) {
    this.graph = graph;
    this.sides = sides;
    for (int left = 0; left < sides.leftCount(); left++) {
      Set<E> edges = graph.edgesOf(sides.vertices().get(left));
      edgesOf.add(edges);
      edgeCount += edges.size();
      largestDegree = Math.max(largestDegree, edges.size());
      if (edgeCount >= (long) taskStarts.size() * EdgeTable.EDGES_PER_TASK) {
        taskStarts.add(left + 1);
      }
    }
    taskStarts.add(sides.leftCount());
  }

  /**
   * Returns the graph, or nothing if it has a loop or an edge that does not join the sides, or is
   * not of a class that promises safe concurrent reads.
   */
  static <V, E> Optional<HubGraph> read(Graph<V, E> graph, Sides<V> sides, CpgrOptions options) {
    if (!EdgeTable.allowsConcurrentReads(graph)) {
      return Optional.empty();
    }
    LeftSideReader<V, E> reader = new LeftSideReader<>(graph, sides);
    if (reader.edgeCount != graph.edgeSet().size()) {
      return Optional.empty();
    }
    Shape shape = sides.shape();
    HubGraph result =
        BitMatrix.isSmallerThanLists(shape.sourceCount(), shape.targetCount(), reader.edgeCount)
            ? reader.readBits(shape, options)
            : reader.readLists(shape, options);
    return reader.irregular ? Optional.empty() : Optional.of(result);
  }

  private HubGraph readBits(Shape shape, CpgrOptions options) {
    BitMatrix matrix = new BitMatrix(shape.sourceCount(), shape.targetCount());
    int firstTarget = shape.firstTarget();
    forEachRow(
        options,
        (left, heads, degree) -> {
          for (int i = 0; i < degree; i++) {
            matrix.set(left, heads[i] - firstTarget);
          }
        });
    return new BitGraph(shape, matrix);
  }

  private HubGraph readLists(Shape shape, CpgrOptions options) {
    int[] offsets = new int[shape.vertexCount() + 1];
    for (int left = 0; left < edgesOf.size(); left++) {
      offsets[left + 1] = edgesOf.get(left).size();
    }
    int[] lists = Adjacency.allocate(offsets);
    forEachRow(
        options,
        (left, heads, degree) -> {
          Arrays.sort(heads, 0, degree);
          System.arraycopy(heads, 0, lists, offsets[left], degree);
        });
    return ListGraph.withoutHubs(shape, new Adjacency(offsets, lists));
  }

  private interface RowSink {
    void accept(int left, int[] heads, int degree);
  }

  private void forEachRow(CpgrOptions options, RowSink sink) {
    Parallel.run(
        options,
        EdgeTable.STAGE,
        taskStarts.size() - 1,
        () -> new int[largestDegree],
        (heads, task) -> {
          for (int left = taskStarts.getInt(task); left < taskStarts.getInt(task + 1); left++) {
            sink.accept(left, heads, readRow(left, heads));
          }
        });
  }

  /** Writes the neighbours of a left vertex to {@code heads} and returns how many there are. */
  private int readRow(int left, int[] heads) {
    VertexIndex<V> vertices = sides.vertices();
    int degree = 0;
    // Edges mostly point the same way as the one before, so one look-up mostly finds the far end.
    boolean pointsRight = true;
    for (E edge : edgesOf.get(left)) {
      int head = vertices.find(end(edge, pointsRight));
      if (head == left) {
        pointsRight = !pointsRight;
        head = vertices.find(end(edge, pointsRight));
      }
      if (!sides.isRight(head)) {
        irregular = true;
        break;
      }
      heads[degree++] = head;
    }
    return degree;
  }

  private V end(E edge, boolean target) {
    return target ? graph.getEdgeTarget(edge) : graph.getEdgeSource(edge);
  }
}
