package org.cpgr.core.rewrite;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.cpgr.core.HubGraph;
import org.cpgr.core.internal.Adjacency;
import org.cpgr.core.internal.EdgeBuffer;
import org.cpgr.core.internal.Limits;
import org.cpgr.core.internal.ListGraph;
import org.cpgr.core.internal.StoredGraph;

/**
 * Rewrites G* so that no helper loop is left, for matching: all who enter a hub share its current
 * arc, so none of them can be told to skip one target.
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
  private final EdgeBuffer newArcs = new EdgeBuffer();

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
    for (int node = 0; node < graph.nodeCount(); node++) {
      if (graph.helperLoops().get(node)) {
        bypassLoops(node);
      } else {
        copy(renumbered(node), offsets[node], offsets[node + 1]);
      }
      if (hasTree(node)) {
        for (int inner = 1; inner < graph.arcs().degree(node); inner++) {
          newArcs.add(treeNode(node, inner), treeNode(node, 2 * inner));
          newArcs.add(treeNode(node, inner), treeNode(node, 2 * inner + 1));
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

  /** Tree node i has the children 2i and 2i + 1; those from the degree on are the list itself. */
  private int treeNode(int hub, int index) {
    int degree = graph.arcs().degree(hub);
    return index < degree
        ? treeBase[hub] + index
        : renumbered(heads[offsets[hub] + index - degree]);
  }

  private void copy(int tail, int fromArc, int toArc) {
    for (int arc = fromArc; arc < toArc; arc++) {
      newArcs.add(tail, renumbered(heads[arc]));
    }
  }

  private void bypassLoops(int vertex) {
    int[] arcsTowards = arcsTowards(vertex);
    IntArrayList hubsOnLoops = new IntArrayList();
    for (int arc = offsets[vertex]; arc < offsets[vertex + 1]; arc++) {
      if (leadsTo[heads[arc]] == vertex) {
        hubsOnLoops.add(heads[arc]);
      } else {
        copy(vertex, arc, arc + 1);
      }
    }
    bypassedBy[vertex] = vertex;
    while (!hubsOnLoops.isEmpty()) {
      int hub = hubsOnLoops.popInt();
      if (bypassedBy[hub] == vertex) {
        continue;
      }
      bypassedBy[hub] = vertex;
      int from = offsets[hub];
      int found = Arrays.binarySearch(arcsTowards, from);
      for (int i = found < 0 ? -found - 1 : found;
          i < arcsTowards.length && arcsTowards[i] < offsets[hub + 1];
          i++) {
        cover(vertex, hub, from, arcsTowards[i]);
        hubsOnLoops.add(heads[arcsTowards[i]]);
        from = arcsTowards[i] + 1;
      }
      cover(vertex, hub, from, offsets[hub + 1]);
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
  private void cover(int vertex, int hub, int fromArc, int toArc) {
    if (!hasTree(hub)) {
      copy(vertex, fromArc, toArc);
      return;
    }
    int first = offsets[hub];
    SegmentTree.cover(
        graph.arcs().degree(hub),
        fromArc - first,
        toArc - first,
        index -> newArcs.add(vertex, treeNode(hub, index)));
  }
}
