package org.cpgr.alg.scoring;

import java.util.Arrays;
import java.util.BitSet;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.internal.BitGraph;
import org.cpgr.core.internal.BitMatrix;
import org.cpgr.core.internal.Graphs;
import org.cpgr.core.internal.ListGraph;
import org.cpgr.core.internal.Overlaps;

/**
 * Multiplies the adjacency matrix A of G with a vector, in time linear in G*. A[u][w] is the number
 * of arcs from u to w, and is symmetric unless the graph is directed. Thread-safe.
 *
 * <pre>{@code
 * double[] ones = new double[graph.vertexCount()];
 * Arrays.fill(ones, 1);
 * double[] outDegrees = AdjacencyProduct.of(graph, CpgrOptions.defaults()).times(ones);
 * }</pre>
 *
 * <p>A helper loop's term is added and then taken off again, so the rounding error of entry v is
 * relative to x[v] as well as to its true terms, and x must be finite.
 */
public final class AdjacencyProduct {
  private final HubGraph graph;

  private AdjacencyProduct(HubGraph graph) {
    this.graph = graph;
  }

  /**
   * Prepares products on the graph as it is given, after removing any overlaps.
   *
   * @throws org.cpgr.core.LimitExceededException if the overlaps are too many to remove
   */
  public static AdjacencyProduct of(HubGraph graph, CpgrOptions options) {
    HubGraph exact = Overlaps.remove(graph, options);
    // Lists serve both directions as they are; a bit matrix has to be square.
    return new AdjacencyProduct(exact instanceof BitGraph ? Graphs.walkable(exact) : exact);
  }

  /** Returns Ax: for each vertex, the sum of x over the heads of its arcs. */
  public double[] times(double[] x) {
    checkLength(x);
    if (graph instanceof BitGraph bits) {
      return multiplyBits(bits.matrix(), x, false);
    }
    double[] product = gather(ListGraph.of(graph), x);
    if (graph.kind() == GraphKind.BIPARTITE) {
      int left = graph.leftCount();
      System.arraycopy(scatter(ListGraph.of(graph), x), left, product, left, x.length - left);
    }
    return product;
  }

  /** Returns Aᵀx: for each vertex, the sum of x over the tails of the arcs that enter it. */
  public double[] transposeTimes(double[] x) {
    if (graph.kind() != GraphKind.DIRECTED) {
      return times(x);
    }
    checkLength(x);
    return graph instanceof BitGraph bits
        ? multiplyBits(bits.matrix(), x, true)
        : scatter(ListGraph.of(graph), x);
  }

  private void checkLength(double[] x) {
    if (x.length != graph.vertexCount()) {
      throw new IllegalArgumentException(
          "the vector has %d entries for %d vertices".formatted(x.length, graph.vertexCount()));
    }
  }

  private static double[] gather(ListGraph graph, double[] x) {
    int[] offsets = graph.arcs().offsets();
    int[] heads = graph.arcs().heads();
    double[] values = Arrays.copyOf(x, graph.nodeCount());
    double[] product = new double[x.length];
    for (int hub = values.length - 1; hub >= x.length; hub--) {
      values[hub] = sum(values, heads, offsets[hub], offsets[hub + 1]);
    }
    for (int v = 0; v < x.length; v++) {
      product[v] = sum(values, heads, offsets[v], offsets[v + 1]);
    }
    return withoutHelperLoops(graph.helperLoops(), x, product);
  }

  private static double sum(double[] values, int[] indexes, int from, int to) {
    // Two chains, since each addition has to wait for the one before it.
    double even = 0;
    double odd = 0;
    int i = from;
    for (; i < to - 1; i += 2) {
      even += values[indexes[i]];
      odd += values[indexes[i + 1]];
    }
    return i < to ? even + odd + values[indexes[i]] : even + odd;
  }

  private static double[] scatter(ListGraph graph, double[] x) {
    int[] offsets = graph.arcs().offsets();
    int[] heads = graph.arcs().heads();
    double[] received = new double[graph.nodeCount()];
    for (int node = 0; node < received.length; node++) {
      double value = node < x.length ? x[node] : received[node];
      for (int arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
        received[heads[arc]] += value;
      }
    }
    return withoutHelperLoops(graph.helperLoops(), x, Arrays.copyOf(received, x.length));
  }

  private static double[] withoutHelperLoops(BitSet helperLoops, double[] x, double[] product) {
    for (int v = helperLoops.nextSetBit(0); v >= 0; v = helperLoops.nextSetBit(v + 1)) {
      product[v] -= x[v];
    }
    return product;
  }

  private static double[] multiplyBits(BitMatrix matrix, double[] x, boolean transposed) {
    double[] product = new double[x.length];
    int[] heads = new int[x.length];
    for (int v = 0; v < x.length; v++) {
      int degree = BitMatrix.listBits(matrix.row(v), 0, heads, 0);
      if (transposed) {
        for (int i = 0; i < degree; i++) {
          product[heads[i]] += x[v];
        }
      } else {
        product[v] = sum(x, heads, 0, degree);
      }
    }
    return product;
  }
}
