package org.cpgr.alg.matching.problem;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.BitGraph;
import org.cpgr.core.storage.BitMatrix;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.Shape;
import org.cpgr.core.util.Limits;
import org.cpgr.jgrapht.numbering.EdgeTable;
import org.cpgr.jgrapht.numbering.Sides;
import org.cpgr.jgrapht.numbering.VertexIndex;
import org.jgrapht.Graph;

/**
 * Reads a bipartite graph of one of JGraphT's own classes from one side only.
 *
 * <p>An easy matching costs less than reading the graph. So this class visits only the edges of the
 * smaller side, on all threads. It looks up one end of each, and keeps no edge object. If all these
 * edges lead to the other side and are as many as the graph has, the sides are proved right too.
 */
final class OneSideReader<V, E> {
  private final Graph<V, E> graph;
  private final Sides<V> sides;
  private final boolean readsLeft;

  /** The number of the first vertex of the side that is read. */
  private final int firstNear;

  /** The number of the first vertex of the other side. */
  private final int firstFar;

  private final int farCount;
  private final List<Set<E>> edgesOf = new ArrayList<>();
  private final IntArrayList taskStarts = IntArrayList.of(0);
  private long edgeCount;
  private int largestDegree;
  private volatile boolean irregular;

  /** Where each vertex's list starts, and the weights beside the lists; empty if not wanted. */
  private int[] offsets = {};

  private double[] weights = {};

  private OneSideReader(Graph<V, E> graph, Sides<V> sides) {
    this.graph = graph;
    this.sides = sides;
    readsLeft = sides.leftCount() <= sides.rightCount();
    firstNear = readsLeft ? 0 : sides.leftCount();
    firstFar = readsLeft ? sides.leftCount() : 0;
    farCount = readsLeft ? sides.rightCount() : sides.leftCount();
    int rows = readsLeft ? sides.leftCount() : sides.rightCount();
    for (int row = 0; row < rows; row++) {
      Set<E> edges = graph.edgesOf(sides.vertices().get(firstNear + row));
      edgesOf.add(edges);
      edgeCount += edges.size();
      largestDegree = Math.max(largestDegree, edges.size());
      if (edgeCount >= (long) taskStarts.size() * EdgeTable.EDGES_PER_TASK) {
        taskStarts.add(row + 1);
      }
    }
    taskStarts.add(rows);
  }

  /**
   * Returns the graph, or nothing if it has a loop or an edge that does not join the sides, or is
   * not of a class that promises safe concurrent reads. With weights, parallel edges and a weight
   * that is not finite give nothing too.
   */
  static <V, E> Optional<HubGraph> read(
      Graph<V, E> graph, Sides<V> sides, boolean weighted, CpgrOptions options) {
    if (!EdgeTable.allowsConcurrentReads(graph)) {
      return Optional.empty();
    }
    OneSideReader<V, E> reader = new OneSideReader<>(graph, sides);
    if (reader.edgeCount != graph.edgeSet().size()) {
      return Optional.empty();
    }
    Shape shape = sides.shape();
    HubGraph result =
        !weighted
                && BitMatrix.isSmallerThanLists(
                    shape.sourceCount(), shape.targetCount(), reader.edgeCount)
            ? reader.readBits(shape, options)
            : reader.readLists(shape, weighted, options);
    return reader.irregular ? Optional.empty() : Optional.of(result);
  }

  private HubGraph readBits(Shape shape, CpgrOptions options) {
    BitMatrix matrix =
        readsLeft
            ? new BitMatrix(shape.sourceCount(), shape.targetCount())
            : new BitMatrix(shape.targetCount(), shape.sourceCount());
    forEachRow(
        options,
        (row, heads, degree) -> {
          for (int i = 0; i < degree; i++) {
            matrix.set(row, heads[i] - firstFar);
          }
        });
    return new BitGraph(shape, readsLeft ? matrix : matrix.transposed());
  }

  private HubGraph readLists(Shape shape, boolean weighted, CpgrOptions options) {
    offsets = new int[shape.vertexCount() + 1];
    for (int row = 0; row < edgesOf.size(); row++) {
      offsets[firstNear + row + 1] = edgesOf.get(row).size();
    }
    int[] lists = Adjacency.allocate(offsets);
    weights = Limits.newWeightArray(weighted ? lists.length : 0);
    forEachRow(
        options,
        (row, heads, degree) -> {
          // In the other cases the lists are reversed below, which sorts them.
          Arrays.sort(heads, 0, readsLeft && !weighted ? degree : 0);
          System.arraycopy(heads, 0, lists, offsets[firstNear + row], degree);
        });
    Adjacency read = new Adjacency(offsets, lists, weighted ? weights : null);
    read = readsLeft ? read : read.reversed();
    if (weighted && !read.isStrictlySorted()) {
      read = read.reversed().reversed();
      if (!read.isStrictlySorted()) {
        irregular = true;
      }
    }
    return ListGraph.withoutHubs(shape, read);
  }

  private interface RowSink {
    void accept(int row, int[] heads, int degree);
  }

  private void forEachRow(CpgrOptions options, RowSink sink) {
    Parallel.of(options)
        .within(0, (long) Integer.BYTES * largestDegree)
        .run(
            EdgeTable.STAGE,
            taskStarts.size() - 1,
            () -> new int[largestDegree],
            (heads, task) -> {
              for (int row = taskStarts.getInt(task); row < taskStarts.getInt(task + 1); row++) {
                sink.accept(row, heads, readRow(row, heads));
              }
            });
  }

  /** Writes the neighbours of a row's vertex to {@code heads} and returns how many there are. */
  @SuppressWarnings("ReferenceEquality") // A short cut before the look-up.
  private int readRow(int row, int[] heads) {
    List<E> edges = new ArrayList<>(edgesOf.get(row));
    if (edges.isEmpty()) {
      return 0;
    }
    VertexIndex<V> vertices = sides.vertices();
    // Edges mostly point the same way as the first, so one look-up mostly finds the far end.
    boolean pointsAway = vertices.find(end(edges.get(0), false)) == firstNear + row;
    // A loop that only fetches the ends lets the cache misses on the edges overlap.
    Object[] ends = new Object[edges.size()];
    for (int i = 0; i < ends.length; i++) {
      ends[i] = end(edges.get(i), pointsAway);
    }
    V own = vertices.get(firstNear + row);
    for (int i = 0; i < ends.length; i++) {
      int head = ends[i] == own ? firstNear + row : vertices.find(ends[i]);
      head = head == firstNear + row ? vertices.find(end(edges.get(i), !pointsAway)) : head;
      if (head < firstFar || head >= firstFar + farCount) {
        irregular = true;
        return 0;
      }
      heads[i] = head;
    }
    if (weights.length > 0) {
      readWeights(edges, offsets[firstNear + row]);
    }
    return ends.length;
  }

  private void readWeights(List<E> edges, int start) {
    for (int i = 0; i < edges.size(); i++) {
      weights[start + i] = graph.getEdgeWeight(edges.get(i)) + 0.0;
      if (!Double.isFinite(weights[start + i])) {
        irregular = true;
      }
    }
  }

  private V end(E edge, boolean target) {
    return target ? graph.getEdgeTarget(edge) : graph.getEdgeSource(edge);
  }
}
