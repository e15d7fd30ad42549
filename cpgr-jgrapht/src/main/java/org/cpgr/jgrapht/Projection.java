package org.cpgr.jgrapht;

import java.util.List;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.GroupGraphBuilder;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.EdgeBuffer;
import org.cpgr.jgrapht.numbering.Sides;
import org.cpgr.jgrapht.numbering.VertexIndex;
import org.cpgr.jgrapht.snapshot.DefaultRestructuredGraph;
import org.jgrapht.Graph;

/** Turns the neighbours of each right vertex of a bipartite graph into a clique. */
final class Projection {
  private Projection() {}

  static <V, E> RestructuredGraph<V, ImpliedEdge<V>> ontoLeft(
      Graph<V, E> graph, Sides<V> sides, CpgrOptions options) {
    VertexIndex<V> all = sides.vertices();
    EdgeBuffer memberships = new EdgeBuffer();
    for (E edge : graph.iterables().edges()) {
      int u = all.numberOf(graph.getEdgeSource(edge));
      int v = all.numberOf(graph.getEdgeTarget(edge));
      if (u != v) {
        sides.checkEdge(u, v);
        memberships.add(Math.max(u, v), Math.min(u, v));
      }
    }
    Adjacency members = memberships.toLists(all.size(), false);
    GroupGraphBuilder builder = GroupGraphBuilder.undirected(sides.leftCount());
    for (int group = sides.leftCount(); group < all.size(); group++) {
      builder.addClique(members.copyOfList(group));
    }
    List<V> left = all.asList().subList(0, sides.leftCount());
    return DefaultRestructuredGraph.ofGroups(VertexIndex.of(left), null, builder.build(), options);
  }
}
