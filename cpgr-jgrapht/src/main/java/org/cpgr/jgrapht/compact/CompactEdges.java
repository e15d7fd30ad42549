package org.cpgr.jgrapht.compact;

import java.util.function.BooleanSupplier;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.compact.ChangingGraph;
import org.cpgr.core.util.Lazy;
import org.cpgr.jgrapht.ImpliedEdge;
import org.cpgr.jgrapht.numbering.Edges;
import org.cpgr.jgrapht.numbering.VertexIndex;

/** The edges that a compact graph had at one moment. */
final class CompactEdges<V> implements Edges<ImpliedEdge<V>> {
  private final VertexIndex<V> vertices;
  private final HubGraph star;
  private final BooleanSupplier hasChanged;

  /** The plain lists of G* cannot be searched for one edge. */
  private final Lazy<ChangingGraph> searchable;

  CompactEdges(VertexIndex<V> vertices, HubGraph star, BooleanSupplier hasChanged) {
    this.vertices = vertices;
    this.star = star;
    this.hasChanged = hasChanged;
    this.searchable = new Lazy<>(() -> ChangingGraph.ofSimple(star));
  }

  @Override
  public ImpliedEdge<V> between(int u, int v) {
    return u <= v || star.kind() == GraphKind.DIRECTED
        ? new ImpliedEdge<>(vertices.get(u), vertices.get(v))
        : new ImpliedEdge<>(vertices.get(v), vertices.get(u));
  }

  @Override
  public double weightBetween(int u, int v) {
    return star.isWeighted() ? searchable.get().weight(u, v) : 1;
  }

  @Override
  public boolean areOutdated() {
    return hasChanged.getAsBoolean();
  }
}
