package org.cpgr.core.rewrite;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.cpgr.core.HubGraph;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.EdgeBuffer;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.StoredGraph;
import org.cpgr.core.storage.WeightedEdgeBuffer;
import org.cpgr.core.util.Limits;

/**
 * Rewrites G* so that no helper loop is left, for the kernels that cannot tell one of those who
 * enter a hub to skip one target. Weights are kept.
 *
 * <p>A vertex stops pointing at the hubs that lead back to it, and points at their other successors
 * instead. A long list gets a binary tree of new hubs, so that all of it but one takes a
 * logarithmic number of arcs and a clique is never expanded.
 */
public final class HelperLoops {
  private static final int LONGEST_COPIED_LIST = 16;

  private final ListGraph graph;
  private final int vertices;
  private final int[] offsets;
  private final int[] heads;

  /** By node: the arcs that enter it from hubs. */
  private final Adjacency arcsFromHubs;

  /** By arc out of a hub, counted from the first such: that hub. */
  private final int[] tails;

  /** By hub: the new number of the root of its tree, less one. Trees come before the old hubs. */
  private final int[] treeBase;

  private final int treeNodes;

  /** By node: the last vertex that it was found to lead to, and the last that bypassed it. */
  private final int[] leadsTo;

  private final int[] bypassedBy;
  private final WeightedEdgeBuffer newArcs = new WeightedEdgeBuffer();

  private HelperLoops(ListGraph graph) {
    this.graph = graph;
    vertices = graph.vertexCount();
    offsets = graph.arcs().offsets();
    heads = graph.arcs().heads();
    tails = new int[offsets[graph.nodeCount()] - offsets[vertices]];
    treeBase = new int[graph.nodeCount()];
    EdgeBuffer entering = new EdgeBuffer();
    long nextNode = vertices;
    for (int hub = vertices; hub < graph.nodeCount(); hub++) {
      for (int arc = offsets[hub]; arc < offsets[hub + 1]; arc++) {
        entering.add(heads[arc], arc);
        tails[arc - offsets[vertices]] = hub;
      }
      treeBase[hub] = Limits.checkNodes(nextNode) - 1;
      nextNode += hasTree(hub) ? graph.arcs().degree(hub) - 1 : 0;
    }
    treeNodes = Limits.checkNodes(nextNode) - vertices;
    arcsFromHubs = entering.toLists(graph.nodeCount(), false);
    leadsTo = new int[graph.nodeCount()];
    bypassedBy = new int[graph.nodeCount()];
    Arrays.fill(leadsTo, -1);
    Arrays.fill(bypassedBy, -1);
  }

  /** Returns the same G without helper loops: the argument, if it has none. */
  public static StoredGraph remove(HubGraph graph) {
    StoredGraph stored = StoredGraph.of(graph);
    boolean hasAny = graph.hubCount() > 0 && !stored.lists().helperLoops().isEmpty();
    return hasAny ? new HelperLoops(stored.lists()).rewrite() : stored;
  }

  private ListGraph rewrite() {
    if (graph.isWeighted()) {
      newArcs.requireWeights();
    }
    for (int node = 0; node < graph.nodeCount(); node++) {
      if (graph.helperLoops().get(node)) {
        bypassLoops(node);
      } else {
        copy(renumbered(node), 0, offsets[node], offsets[node + 1]);
      }
      if (hasTree(node)) {
        for (int inner = 1; inner < graph.arcs().degree(node); inner++) {
          linkToTree(treeBase[node] + inner, 0, node, 2 * inner);
          linkToTree(treeBase[node] + inner, 0, node, 2 * inner + 1);
        }
      }
    }
    return new ListGraph(
        graph.shape(),
        newArcs.toLists(graph.nodeCount() + treeNodes, false),
        new BitSet(),
        graph.arcCount(),
        graph.loopCount(),
        graph.hasOverlaps());
  }

  private boolean hasTree(int node) {
    return node >= vertices && graph.arcs().degree(node) > LONGEST_COPIED_LIST;
  }

  private int renumbered(int node) {
    return node < vertices ? node : node + treeNodes;
  }

  /** Adds an arc to a node of a hub's {@link SegmentTree}, whose leaves are the hub's own arcs. */
  private void linkToTree(int tail, double before, int hub, int index) {
    int degree = graph.arcs().degree(hub);
    if (index < degree) {
      link(tail, treeBase[hub] + index, before);
    } else {
      int arc = offsets[hub] + index - degree;
      copy(tail, before, arc, arc + 1);
    }
  }

  /** Gives the tail these arcs, each heavier by the weight of the way that it now skips. */
  private void copy(int tail, double before, int fromArc, int toArc) {
    for (int arc = fromArc; arc < toArc; arc++) {
      link(tail, renumbered(heads[arc]), before + weight(arc));
    }
  }

  private double weight(int arc) {
    return graph.isWeighted() ? graph.arcs().weights()[arc] : 0;
  }

  private void link(int tail, int head, double weight) {
    if (graph.isWeighted()) {
      newArcs.add(tail, head, weight);
    } else {
      newArcs.add(tail, head);
    }
  }

  private void bypassLoops(int vertex) {
    int[] arcsTowards = arcsTowards(vertex);
    IntArrayList hubsOnLoops = new IntArrayList();
    DoubleArrayList weightsSoFar = new DoubleArrayList();
    for (int arc = offsets[vertex]; arc < offsets[vertex + 1]; arc++) {
      if (leadsTo[heads[arc]] == vertex) {
        hubsOnLoops.add(heads[arc]);
        weightsSoFar.add(weight(arc));
      } else {
        copy(vertex, 0, arc, arc + 1);
      }
    }
    bypassedBy[vertex] = vertex;
    while (!hubsOnLoops.isEmpty()) {
      int hub = hubsOnLoops.popInt();
      double before = weightsSoFar.popDouble();
      if (bypassedBy[hub] == vertex) {
        continue;
      }
      bypassedBy[hub] = vertex;
      int from = offsets[hub];
      int found = Arrays.binarySearch(arcsTowards, from);
      for (int i = found < 0 ? -found - 1 : found;
          i < arcsTowards.length && arcsTowards[i] < offsets[hub + 1];
          i++) {
        cover(vertex, before, hub, from, arcsTowards[i]);
        weightsSoFar.add(before + weight(arcsTowards[i]));
        hubsOnLoops.add(heads[arcsTowards[i]]);
        from = arcsTowards[i] + 1;
      }
      cover(vertex, before, hub, from, offsets[hub + 1]);
    }
  }

  /** Marks the nodes that lead to the vertex through hubs, and returns their arcs, ascending. */
  private int[] arcsTowards(int vertex) {
    IntArrayList arcs = new IntArrayList();
    IntArrayList pending = IntArrayList.of(vertex);
    leadsTo[vertex] = vertex;
    while (!pending.isEmpty()) {
      for (int arc : arcsFromHubs.copyOfList(pending.popInt())) {
        arcs.add(arc);
        int hub = tails[arc - offsets[vertices]];
        if (leadsTo[hub] != vertex) {
          leadsTo[hub] = vertex;
          pending.add(hub);
        }
      }
    }
    int[] sorted = arcs.toIntArray();
    Arrays.sort(sorted);
    return sorted;
  }

  /** Points the vertex at the heads of a range of the hub's arcs. */
  private void cover(int vertex, double before, int hub, int fromArc, int toArc) {
    if (!hasTree(hub)) {
      copy(vertex, before, fromArc, toArc);
      return;
    }
    int first = offsets[hub];
    SegmentTree.cover(
        graph.arcs().degree(hub),
        fromArc - first,
        toArc - first,
        index -> linkToTree(vertex, before, hub, index));
  }
}
