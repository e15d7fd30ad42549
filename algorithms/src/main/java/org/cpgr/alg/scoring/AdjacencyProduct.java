package org.cpgr.alg.scoring;

import org.cpgr.alg.scoring.kernel.Product;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;

/**
 * Multiplies the adjacency matrix A of G with a vector, in time linear in G*. A[u][w] is the number
 * of arcs from u to w, or the sum of their weights, and is symmetric unless the graph is directed.
 * Thread-safe.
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
  private final int vertexCount;
  private final Product product;

  private AdjacencyProduct(int vertexCount, Product product) {
    this.vertexCount = vertexCount;
    this.product = product;
  }

  /**
   * Prepares products on the graph as it is given, after removing any overlaps.
   *
   * @throws org.cpgr.core.LimitExceededException if the overlaps are too many to remove
   */
  public static AdjacencyProduct of(HubGraph graph, CpgrOptions options) {
    return new AdjacencyProduct(graph.vertexCount(), Product.of(graph, options));
  }

  /** Returns Ax: for each vertex, the sum of x over the heads of its arcs. */
  public double[] times(double[] x) {
    checkLength(x);
    return product.times(x);
  }

  /** Returns Aᵀx: for each vertex, the sum of x over the tails of the arcs that enter it. */
  public double[] transposeTimes(double[] x) {
    checkLength(x);
    return product.transposeTimes(x);
  }

  private void checkLength(double[] x) {
    if (x.length != vertexCount) {
      throw new IllegalArgumentException(
          "the vector has %d entries for %d vertices".formatted(x.length, vertexCount));
    }
  }
}
