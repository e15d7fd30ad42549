package org.cpgr.alg.scoring.kernel;

import java.util.Arrays;
import org.cpgr.core.rewrite.GraphForms;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.util.Lazy;

/**
 * Products with the matrix of weights. An edge through hubs weighs the sum of its arcs, so each hub
 * holds two sums over its targets: that of their values, and that of their values times the weight
 * of the way from the hub to them.
 */
public final class WeightedProduct implements Product {
  private final ListGraph graph;
  private final Lazy<ListGraph> transpose;

  /** Takes a weighted graph without overlaps. */
  public WeightedProduct(ListGraph given) {
    graph = GraphForms.forSearching(GraphForms.withoutHelperLoops(given)).lists();
    transpose = new Lazy<>(graph::transpose);
  }

  @Override
  public double[] times(double[] x) {
    return gather(graph, x);
  }

  @Override
  public double[] transposeTimes(double[] x) {
    return gather(transpose.get(), x);
  }

  private static double[] gather(ListGraph graph, double[] x) {
    int[] offsets = graph.arcs().offsets();
    int[] heads = graph.arcs().heads();
    double[] weights = graph.arcs().weights();
    double[] plain = Arrays.copyOf(x, graph.nodeCount());
    double[] weighted = new double[plain.length];
    for (int node = plain.length - 1; node >= 0; node--) {
      double sum = 0;
      for (int arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
        int head = heads[arc];
        sum += weights[arc] * plain[head] + (head < x.length ? 0 : weighted[head]);
      }
      weighted[node] = sum;
      if (node >= x.length) {
        plain[node] = ListProduct.sum(plain, heads, offsets[node], offsets[node + 1]);
      }
    }
    return Arrays.copyOf(weighted, x.length);
  }
}
