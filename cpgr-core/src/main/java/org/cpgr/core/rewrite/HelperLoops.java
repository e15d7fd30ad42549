package org.cpgr.core.rewrite;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.cpgr.core.HubGraph;
import org.cpgr.core.method.NestedHubBuilder;
import org.cpgr.core.method.RangeCover;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.EdgeBuffer;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.StoredGraph;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites G* so that no helper loop is left. Every other path is kept, with its weight.
 *
 * <p>A vertex with a helper loop stops pointing at the hubs that lead back to it, and points at
 * their other successors instead. Those are a few ranges of each hub's list. A long list gets a
 * {@link RangeCover}, so a range takes a logarithmic number of arcs and a clique is never expanded.
 */
final class HelperLoops {
  private static final int LONGEST_COPIED_LIST = 16;
  private static final int VERTICES_BETWEEN_CHECKS = 1 << 12;

  private final ListGraph graph;
  private final int vertices;
  private final int[] offsets;
  private final int[] heads;

  /** For each node, the indexes of the arcs that enter it from hubs. */
  private final Adjacency arcsFromHubs;

  /** The tail of each arc that leaves a hub, counted from the first such arc. */
  private final int[] tails;

  /** The cover of each long list of a hub, made when it is first needed. */
  private final @Nullable RangeCover[] covers;

  /** For each node, the last vertex that it was found to lead to. */
  private final int[] leadsTo;

  /** For each node, the last vertex that took over its successors. */
  private final int[] bypassedBy;

  private final NestedHubBuilder result;

  /** Scratch space for one vertex. */
  private final IntArrayList pending = new IntArrayList();

  private final DoubleArrayList pendingWeights = new DoubleArrayList();
  private final IntArrayList arcsOnLoops = new IntArrayList();

  private HelperLoops(ListGraph graph) {
    this.graph = graph;
    vertices = graph.vertexCount();
    offsets = graph.arcs().offsets();
    heads = graph.arcs().heads();
    result = new NestedHubBuilder(graph.shape(), graph.isWeighted());
    tails = new int[offsets[graph.nodeCount()] - offsets[vertices]];
    EdgeBuffer entering = new EdgeBuffer();
    for (int hub = vertices; hub < graph.nodeCount(); hub++) {
      result.newHub();
      for (int arc = offsets[hub]; arc < offsets[hub + 1]; arc++) {
        entering.add(heads[arc], arc);
        tails[arc - offsets[vertices]] = hub;
      }
    }
    arcsFromHubs = entering.toLists(graph.nodeCount(), false);
    covers = new RangeCover[graph.hubCount()];
    leadsTo = new int[graph.nodeCount()];
    bypassedBy = new int[graph.nodeCount()];
    Arrays.fill(leadsTo, -1);
    Arrays.fill(bypassedBy, -1);
  }

  /** Returns the same G without helper loops: the argument, if it has none. */
  static StoredGraph remove(HubGraph graph) {
    StoredGraph stored = StoredGraph.of(graph);
    boolean hasAny = graph.hubCount() > 0 && !stored.lists().helperLoops().isEmpty();
    return hasAny ? new HelperLoops(stored.lists()).rewrite() : stored;
  }

  private ListGraph rewrite() {
    for (int node = 0; node < graph.nodeCount(); node++) {
      if (node % VERTICES_BETWEEN_CHECKS == 0) {
        Parallel.checkInterrupt();
      }
      if (graph.helperLoops().get(node)) {
        bypassLoops(node);
      } else {
        copy(inResult(node), 0, offsets[node], offsets[node + 1]);
      }
    }
    return ListGraph.builder(graph.shape(), result.toLists())
        .arcCount(graph.arcCount())
        .loopCount(graph.loopCount())
        .overlaps(graph.hasOverlaps())
        .build();
  }

  /**
   * The old hubs are the builder's first, in reverse, so that each comes after those it points at.
   */
  private int inResult(int node) {
    return node < vertices ? node : graph.nodeCount() - 1 - node + vertices;
  }

  /** Gives the tail a range of arcs, each heavier by the weight of the path that it now skips. */
  private void copy(int tail, double before, int fromArc, int toArc) {
    for (int arc = fromArc; arc < toArc; arc++) {
      result.addArc(tail, inResult(heads[arc]), before + weight(arc));
    }
  }

  private double weight(int arc) {
    return graph.isWeighted() ? graph.arcs().weights()[arc] : 0;
  }

  /** Joins a vertex to every node that branches off one of its paths back to itself. */
  private void bypassLoops(int vertex) {
    findArcsOnLoops(vertex);
    int[] onLoops = arcsOnLoops.elements();
    int count = arcsOnLoops.size();
    for (int arc = offsets[vertex]; arc < offsets[vertex + 1]; arc++) {
      if (leadsTo[heads[arc]] == vertex) {
        pending.add(heads[arc]);
        pendingWeights.add(weight(arc));
      } else {
        copy(vertex, 0, arc, arc + 1);
      }
    }
    bypassedBy[vertex] = vertex;
    while (!pending.isEmpty()) {
      int hub = pending.popInt();
      double before = pendingWeights.popDouble();
      if (bypassedBy[hub] == vertex) {
        continue;
      }
      bypassedBy[hub] = vertex;
      int from = offsets[hub];
      int found = Arrays.binarySearch(onLoops, 0, count, from);
      for (int i = found < 0 ? -found - 1 : found;
          i < count && onLoops[i] < offsets[hub + 1];
          i++) {
        cover(vertex, before, hub, from, onLoops[i]);
        pending.add(heads[onLoops[i]]);
        pendingWeights.add(before + weight(onLoops[i]));
        from = onLoops[i] + 1;
      }
      cover(vertex, before, hub, from, offsets[hub + 1]);
    }
  }

  /** Marks the hubs that lead to the vertex, and lists the arcs by which they do, ascending. */
  private void findArcsOnLoops(int vertex) {
    arcsOnLoops.clear();
    pending.add(vertex);
    leadsTo[vertex] = vertex;
    while (!pending.isEmpty()) {
      int node = pending.popInt();
      for (int i = arcsFromHubs.offsets()[node]; i < arcsFromHubs.offsets()[node + 1]; i++) {
        int arc = arcsFromHubs.heads()[i];
        arcsOnLoops.add(arc);
        int hub = tails[arc - offsets[vertices]];
        if (leadsTo[hub] != vertex) {
          leadsTo[hub] = vertex;
          pending.add(hub);
        }
      }
    }
    Arrays.sort(arcsOnLoops.elements(), 0, arcsOnLoops.size());
  }

  /** Joins the vertex to the heads of a range of the hub's arcs. */
  private void cover(int vertex, double before, int hub, int fromArc, int toArc) {
    if (graph.arcs().degree(hub) <= LONGEST_COPIED_LIST) {
      copy(vertex, before, fromArc, toArc);
      return;
    }
    RangeCover cover = covers[hub - vertices];
    if (cover == null) {
      double[] weights = graph.isWeighted() ? graph.successorWeights(hub) : null;
      int[] items = new int[graph.arcs().degree(hub)];
      Arrays.setAll(items, place -> inResult(heads[offsets[hub] + place]));
      cover = new RangeCover(result, items, weights);
      covers[hub - vertices] = cover;
    }
    cover.addRange(vertex, fromArc - offsets[hub], toArc - offsets[hub], before);
  }
}
