package org.cpgr.alg.shortestpath.allpairs;

import java.util.stream.IntStream;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.rewrite.GraphForms;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.Shape;
import org.cpgr.core.storage.WeightedEdgeBuffer;

/**
 * A graph with zones: vertices at which a path may start or end, but which it may not pass through.
 * The centroids of a road network are such vertices.
 *
 * <p>Each zone is split in two, as is usual in traffic assignment. The zone itself keeps the arcs
 * that leave it, and a new vertex, its <em>arrival</em>, gets the arcs that enter it. The allowed
 * paths from u to another vertex v are then exactly the paths of the split graph from u to the
 * arrival of v, so any kernel can search it. The arrivals follow the vertices, in the order of
 * their zones. The graph is built in time linear in G, and has no hubs.
 *
 * <p>The split graph also has paths from a zone to its own arrival, which are round trips. An arc
 * between the two, as light as the lightest edge, is shorter than any of those if weights are
 * positive. So no round trip adds to the betweenness of a vertex.
 */
public final class ZonedGraph {
  private final HubGraph graph;
  private final int[] zones;
  private final int[] arrivalOf;
  private final HubGraph split;

  /**
   * Splits these zones, which must differ from each other. Without zones the graph stays as it is.
   */
  public ZonedGraph(HubGraph graph, int[] zones) {
    this.zones = zones.clone();
    this.graph = graph;
    this.arrivalOf = IntStream.range(0, graph.vertexCount()).toArray();
    for (int i = 0; i < zones.length; i++) {
      arrivalOf[zones[i]] = graph.vertexCount() + i;
    }
    this.split = zones.length == 0 ? graph : split(GraphForms.forSearching(graph));
  }

  private HubGraph split(HubGraph searchable) {
    WeightedEdgeBuffer arcs = new WeightedEdgeBuffer();
    double lightest = Double.POSITIVE_INFINITY;
    for (int tail = 0; tail < vertexCount(); tail++) {
      Parallel.checkInterrupt();
      int[] heads = searchable.neighbors(tail);
      double[] weights = searchable.neighborWeights(tail);
      for (int arc = 0; arc < heads.length; arc++) {
        if (heads[arc] != tail || arrivalOf[tail] == tail) {
          arcs.add(tail, arrivalOf[heads[arc]], weights[arc]);
          lightest = weights[arc] > 0 ? Math.min(lightest, weights[arc]) : lightest;
        }
      }
    }
    for (int zone : zones) {
      arcs.add(zone, arrivalOf[zone], Double.isFinite(lightest) ? lightest : 1);
    }
    arcs.requireWeights();
    ListGraph weighted = arcs.toGraph(Shape.directed(vertexCount() + zones.length), null, false);
    return graph.isWeighted() ? weighted : weighted.withoutWeights();
  }

  /** Returns the graph with the same zones and all arcs reversed. */
  public ZonedGraph transpose() {
    return isDirected() ? new ZonedGraph(graph.transpose(), zones) : this;
  }

  /** Returns whether there are any zones. */
  public boolean hasZones() {
    return zones.length > 0;
  }

  /** Returns the number of vertices of the original graph. They keep their numbers. */
  public int vertexCount() {
    return arrivalOf.length;
  }

  /** Returns whether the original graph is directed. With zones, the split graph always is. */
  public boolean isDirected() {
    return graph.kind() == GraphKind.DIRECTED;
  }

  /** Returns the graph to search. */
  public HubGraph split() {
    return split;
  }

  /** Returns the vertex of the split graph at which a path from the source to the target ends. */
  public int arrival(int source, int target) {
    return source == target ? source : arrivalOf[target];
  }
}
