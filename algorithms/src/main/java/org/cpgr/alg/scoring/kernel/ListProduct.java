package org.cpgr.alg.scoring.kernel;

import java.util.Arrays;
import java.util.BitSet;
import org.cpgr.core.storage.ListGraph;

/**
 * Products on lists without overlaps. A hub holds the sum over its targets, which is computed once
 * and shared by all that enter it. Helper loops are subtracted at the end.
 */
public final class ListProduct implements Product {
  private final ListGraph graph;

  /** Takes any kind of graph. The one-way lists of a bipartite graph serve for both directions. */
  public ListProduct(ListGraph graph) {
    this.graph = graph;
  }

  @Override
  public double[] times(double[] x) {
    double[] product = gather(x);
    if (graph.shape().isBipartite()) {
      int left = graph.leftCount();
      System.arraycopy(transposeTimes(x), left, product, left, x.length - left);
    }
    return product;
  }

  private double[] gather(double[] x) {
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

  /** Returns the sum of the values at {@code indexes[from .. to - 1]}. */
  public static double sum(double[] values, int[] indexes, int from, int to) {
    // Two running sums let the additions overlap, as each has to wait for the one before it.
    double even = 0;
    double odd = 0;
    int i = from;
    for (; i < to - 1; i += 2) {
      even += values[indexes[i]];
      odd += values[indexes[i + 1]];
    }
    return i < to ? even + odd + values[indexes[i]] : even + odd;
  }

  @Override
  public double[] transposeTimes(double[] x) {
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
}
