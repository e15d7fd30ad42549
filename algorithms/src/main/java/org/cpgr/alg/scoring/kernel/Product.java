package org.cpgr.alg.scoring.kernel;

import org.cpgr.core.CpgrOptions;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.rewrite.GraphForms;
import org.cpgr.core.storage.StoredGraph;

/** Multiplies vectors by the adjacency matrix A of G, in time linear in G*. Thread-safe. */
public interface Product {
  /**
   * Returns the product that suits a graph, after removing any overlaps. Weights are the entries.
   *
   * @throws org.cpgr.core.LimitExceededException if the overlaps are too many to remove
   */
  static Product of(HubGraph graph, CpgrOptions options) {
    StoredGraph form = GraphForms.withoutOverlaps(graph, options);
    Product product = form.isWeighted() ? new WeightedProduct(form.lists()) : unweighted(form);
    return graph.kind() == GraphKind.DIRECTED ? product : new Symmetric(product);
  }

  private static Product unweighted(StoredGraph graph) {
    return graph.byForm(
        ListProduct::new,
        bits -> GraphForms.forSearching(bits).byForm(ListProduct::new, DenseProduct::new));
  }

  /** Returns Ax. */
  double[] times(double[] x);

  /** Returns Aᵀx. The classes for each storage form need give it only for a directed graph. */
  double[] transposeTimes(double[] x);

  /** The product with a matrix that is its own transpose. */
  record Symmetric(Product product) implements Product {
    @Override
    public double[] times(double[] x) {
      return product.times(x);
    }

    @Override
    public double[] transposeTimes(double[] x) {
      return product.times(x);
    }
  }
}
