package org.cpgr.alg.shortestpath.weighted;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.cpgr.alg.search.NodeHeap;
import org.cpgr.alg.search.SearchLabels;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.util.Limits;

/**
 * Takes nodes out of a graph, cheapest first, and adds the shortcuts that keep the distances among
 * the rest (Geisberger and others, "Contraction Hierarchies", 2008). Nodes that would need too many
 * stay as the <em>core</em>: next to none of a road map, much of a social network.
 */
final class Contraction {
  /** What taking a node out saves grows with the graph, and so does the effort that is worth it. */
  private static final int NODES_PER_EFFORT = 6400;

  private static final int MOST_EFFORT = 6;

  /** A node may leave so many shortcuts for each of its arcs. */
  private static final int MOST_GROWTH = 2;

  /** In the order of removal, a level of depth counts as so many pairs. */
  private static final int PAIRS_PER_LEVEL = 2;

  /** About what a node and an arc take until the hierarchy stands. */
  private static final int BYTES_PER_NODE = 160;

  private static final int BYTES_PER_ARC = 140;
  private static final int NODES_BETWEEN_REPORTS = 1 << 12;

  /** A node with more pairs of an arc in and an arc out is not tried. */
  private final int mostPairs;

  /** The search for detours from one neighbour reads at most so many arcs for each arc out. */
  private final int stepsPerArc;

  private final ShortcutGraph graph;
  private final NodeHeap candidates;

  /** By node: the longest chain of removed nodes below it. Shallow hierarchies search faster. */
  private final int[] depth;

  /** By node: its pairs when it was last found too dear. */
  private final int[] refusedAt;

  private final SearchLabels detours;
  private final NodeHeap frontier;

  /** The two parts of each shortcut that the node in hand needs. */
  private final IntArrayList needed = new IntArrayList();

  private Contraction(Adjacency arcs) {
    int nodes = arcs.nodeCount();
    int effort = Math.max(1, Math.min(MOST_EFFORT, nodes / NODES_PER_EFFORT));
    mostPairs = 64 * effort;
    stepsPerArc = 6 + 2 * effort;
    graph = new ShortcutGraph(arcs);
    candidates = new NodeHeap(nodes);
    depth = new int[nodes];
    refusedAt = new int[nodes];
    detours = new SearchLabels(nodes);
    frontier = new NodeHeap(nodes);
  }

  /** Contracts a graph without negative weights, or refuses if the heap is too small for that. */
  static ContractionHierarchy of(Adjacency arcs, Parallel threads) {
    Adjacency backbone = RedundantArcs.forDistances(arcs, threads);
    int nodes = arcs.nodeCount();
    Limits.requireHeap(
        (long) BYTES_PER_NODE * nodes + (long) BYTES_PER_ARC * backbone.arcCount(),
        "contracting the graph");
    Contraction contraction = new Contraction(backbone);
    for (int node = 0; node < nodes; node++) {
      contraction.nominate(node);
    }
    for (int tried = 0, removed = 0; contraction.candidates.size() > 0; tried++) {
      if (tried % NODES_BETWEEN_REPORTS == 0) {
        Parallel.checkInterrupt();
        threads.report("contracting", removed, nodes);
      }
      removed += contraction.tryToRemove(contraction.candidates.takeLeast()) ? 1 : 0;
    }
    threads.report("contracting", nodes, nodes);
    return ContractionHierarchy.of(contraction.graph);
  }

  private long pairs(int node) {
    return (long) graph.in.degree[node] * graph.out.degree[node];
  }

  /** A node that was refused gets another try once it has lost half its pairs. */
  private void nominate(int node) {
    long pairs = pairs(node);
    if (pairs <= mostPairs && (refusedAt[node] == 0 || 2 * pairs <= refusedAt[node])) {
      candidates.put(node, pairs + (double) PAIRS_PER_LEVEL * depth[node]);
    }
  }

  private boolean tryToRemove(int node) {
    if (pairs(node) > mostPairs) {
      return false;
    }
    int[] incoming = graph.in.current(node);
    int[] outgoing = graph.out.current(node);
    int inDegree = graph.in.degree[node];
    int outDegree = graph.out.degree[node];
    needed.clear();
    for (int i = 0; i < inDegree; i++) {
      findShortcuts(incoming[i], outgoing, outDegree);
      if (needed.size() / 2 > MOST_GROWTH * (inDegree + outDegree)) {
        refusedAt[node] = inDegree * outDegree;
        return false;
      }
    }
    graph.remove(node);
    for (int i = 0; i < needed.size(); i += 2) {
      graph.addShortcut(needed.getInt(i), needed.getInt(i + 1));
    }
    for (int i = 0; i < inDegree + outDegree; i++) {
      int neighbor = i < inDegree ? graph.tails[incoming[i]] : graph.heads[outgoing[i - inDegree]];
      depth[neighbor] = Math.max(depth[neighbor], depth[node] + 1);
      nominate(neighbor);
    }
    return true;
  }

  /** Notes the pairs that begin with this arc and that no other way is known to match. */
  private void findShortcuts(int first, int[] outgoing, int outDegree) {
    int tail = graph.tails[first];
    int start = needed.size();
    double longest = 0;
    for (int i = 0; i < outDegree; i++) {
      int head = graph.heads[outgoing[i]];
      double weight = graph.weights[first] + graph.weights[outgoing[i]];
      int direct = head == tail ? -1 : graph.find(tail, head);
      if (head != tail && (direct < 0 || graph.weights[direct] > weight)) {
        needed.add(first);
        needed.add(outgoing[i]);
        longest = Math.max(longest, weight);
      }
    }
    // A link of a chain leaves fewer arcs than it had, with or without a search.
    if (needed.size() == start || pairs(graph.heads[first]) <= 4) {
      return;
    }
    searchDetours(tail, graph.heads[first], longest, stepsPerArc * outDegree);
    int kept = start;
    for (int i = start; i < needed.size(); i += 2) {
      int second = needed.getInt(i + 1);
      if (detours.distance[graph.heads[second]] > graph.weights[first] + graph.weights[second]) {
        needed.set(kept + 1, second);
        kept += 2;
      }
    }
    needed.size(kept);
  }

  private void searchDetours(int source, int avoided, double radius, int mostSteps) {
    detours.reset();
    frontier.clear();
    detours.improve(source, 0, -1);
    frontier.put(source, 0);
    for (int steps = mostSteps; steps > 0 && frontier.size() > 0; ) {
      int node = frontier.takeLeast();
      if (graph.out.degree[node] > mostSteps) {
        steps--;
        continue;
      }
      int[] arcs = graph.out.current(node);
      int degree = graph.out.degree[node];
      steps -= degree + 1;
      double before = detours.distance[node];
      for (int i = 0; i < degree; i++) {
        int head = graph.heads[arcs[i]];
        double distance = before + graph.weights[arcs[i]];
        if (distance <= radius && head != avoided && detours.improve(head, distance, node)) {
          frontier.put(head, distance);
        }
      }
    }
  }
}
