package org.cpgr.jgrapht.compact;

import java.util.function.Supplier;
import org.cpgr.jgrapht.ImpliedEdge;
import org.jspecify.annotations.Nullable;

/**
 * The edge supplier of a compact graph. {@code Graphs.addEdge} and JGraphT's builders ask for an
 * edge before they tell its ends. Only the latest can be given ends: an earlier one may be a key in
 * the tables of another graph.
 */
final class BlankEdges<V> implements Supplier<ImpliedEdge<V>> {
  private record Blank(Object edge, BlankEnd source, BlankEnd target) {}

  private @Nullable Blank latest;

  @Override
  @SuppressWarnings("unchecked") // Until it is filled, only graphs that keep the ends hold it.
  public ImpliedEdge<V> get() {
    BlankEnd source = new BlankEnd();
    BlankEnd target = new BlankEnd();
    ImpliedEdge<V> edge = new ImpliedEdge<>((V) source, (V) target);
    latest = new Blank(edge, source, target);
    return edge;
  }

  boolean canFill(ImpliedEdge<V> edge) {
    return latest != null && latest.edge.equals(edge);
  }

  /** Makes the latest blank edge equal to this one. */
  void fill(ImpliedEdge<V> like) {
    if (latest != null) {
      latest.source.fill(like.source());
      latest.target.fill(like.target());
      latest = null;
    }
  }
}
