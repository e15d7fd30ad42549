package org.cpgr.alg.scoring.kernel;

import java.util.Arrays;
import org.cpgr.core.storage.BitGraph;
import org.cpgr.core.storage.BitMatrix;

/** Products on a square bit matrix, which may be too large to hold as lists. */
final class DenseProduct implements Product {
  private final BitMatrix matrix;

  DenseProduct(BitGraph graph) {
    this.matrix = graph.matrix();
  }

  @Override
  public double[] times(double[] x) {
    int[] heads = new int[x.length];
    double[] product = new double[x.length];
    Arrays.setAll(
        product, v -> ListProduct.sum(x, heads, 0, BitMatrix.listBits(matrix.row(v), 0, heads, 0)));
    return product;
  }

  @Override
  public double[] transposeTimes(double[] x) {
    int[] heads = new int[x.length];
    double[] product = new double[x.length];
    for (int v = 0; v < x.length; v++) {
      for (int i = 0, degree = BitMatrix.listBits(matrix.row(v), 0, heads, 0); i < degree; i++) {
        product[heads[i]] += x[v];
      }
    }
    return product;
  }
}
