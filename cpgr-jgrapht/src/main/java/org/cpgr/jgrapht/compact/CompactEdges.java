package org.cpgr.jgrapht.compact;

import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.compact.ChangingGraph;
import org.cpgr.core.util.Lazy;
import org.cpgr.jgrapht.ImpliedEdge;
import org.cpgr.jgrapht.edges.EdgeObjects;
import org.cpgr.jgrapht.numbering.Edges;
import org.cpgr.jgrapht.numbering.VertexIndex;

/** The edges that a compact graph had at one moment. */
final class CompactEdges<V> implements Edges<ImpliedEdge<V>> {
  private final VertexIndex<V> vertices;
  private final HubGraph hubGraph;
  private final CompactQueries<V> graph;
  private final EdgeObjects<V> edgeObjects;

  /** The graph's count of changes at that moment. */
  private final long stamp;

  /**
   * A copy in which one edge can be looked up quickly, which the plain lists of G* do not allow.
   */
  private final Lazy<ChangingGraph> searchable;

  CompactEdges(VertexIndex<V> vertices, HubGraph hubGraph, CompactQueries<V> graph) {
    this.vertices = vertices;
    this.hubGraph = hubGraph;
    this.graph = graph;
    this.edgeObjects = new EdgeObjects<>(graph.edgeObjects);
    this.stamp = graph.changes();
    this.searchable = new Lazy<>(() -> ChangingGraph.ofSimple(hubGraph));
  }

  @Override
  public ImpliedEdge<V> between(int u, int v) {
    boolean turned = v < u && hubGraph.kind() != GraphKind.DIRECTED;
    return edgeObjects.make(
        vertices.get(turned ? v : u), vertices.get(turned ? u : v), weightBetween(u, v), stamp);
  }

  @Override
  public double weightBetween(int u, int v) {
    return hubGraph.isWeighted() ? searchable.get().weight(u, v) : 1;
  }

  @Override
  public boolean areOutdated() {
    return graph.changes() != stamp;
  }
}
