package org.cpgr.alg.shortestpath.weighted;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.cpgr.alg.search.NodeHeap;
import org.cpgr.alg.search.SearchLabels;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.util.Limits;

/**
 * Builds a contraction hierarchy (Geisberger, Sanders, Schultes and Delling, "Contraction
 * Hierarchies: Faster and Simpler Hierarchical Routing in Road Networks", 2008). It removes nodes
 * one at a time, those with the fewest pairs of an incoming and an outgoing arc first. Each such
 * pair becomes a shortcut, unless a <em>witness</em> search finds another path that is no longer.
 * So the remaining nodes always keep their distances.
 *
 * <p>Nodes that would need too many shortcuts stay, and form the <em>core</em>. That is almost
 * nothing of a road map, but much of a social network. The pairs of a node and the steps of a
 * witness search are both limited, so the time is about linear in the graph. A witness search that
 * gives up only adds a needless shortcut.
 */
final class Contraction {
  /** A smaller graph is left as it is, since searching it from all nodes costs less than this. */
  private static final int FEWEST_NODES = 32;

  /**
   * Removing a node saves more in a larger graph, so the limits grow by a step for this many nodes.
   */
  private static final int NODES_PER_EFFORT = 6400;

  private static final int MOST_EFFORT = 6;

  /** A node is removed only if it needs at most this many shortcuts for each of its arcs. */
  private static final int MOST_GROWTH = 2;

  /** In the order of removal, each level of a node's depth counts as this many pairs. */
  private static final int PAIRS_PER_LEVEL = 2;

  /** The approximate memory of a node, and then of an arc, during contraction. */
  private static final int BYTES_PER_NODE = 160;

  private static final int BYTES_PER_ARC = 140;
  private static final int NODES_BETWEEN_REPORTS = 1 << 12;

  /** A node with more pairs of an arc in and an arc out is not tried. */
  private final int mostPairs;

  /** A witness search reads at most this many arcs for each outgoing arc of the node. */
  private final int stepsPerArc;

  private final ShortcutGraph graph;
  private final NodeHeap candidates;

  /**
   * By node: the number of levels of removed nodes below it. Shallow hierarchies are faster to
   * search.
   */
  private final int[] depth;

  /** By node: its number of pairs when it last needed too many shortcuts, or 0. */
  private final int[] refusedAt;

  private final SearchLabels witnesses;
  private final NodeHeap frontier;

  /** The two arcs of each shortcut that the current node needs. */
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
    witnesses = new SearchLabels(nodes);
    frontier = new NodeHeap(nodes);
  }

  /** Contracts a graph without negative weights, or refuses if the heap is too small for that. */
  static ContractionHierarchy of(Adjacency arcs, Parallel threads) {
    if (arcs.nodeCount() < FEWEST_NODES) {
      return ContractionHierarchy.flat(arcs, arcs.reversed());
    }
    Adjacency pruned = RedundantArcs.forDistances(arcs, threads);
    int nodes = arcs.nodeCount();
    Limits.requireHeap(
        (long) BYTES_PER_NODE * nodes + (long) BYTES_PER_ARC * pruned.arcCount(),
        "contracting the graph");
    Contraction contraction = new Contraction(pruned);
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

  /**
   * Makes a node a candidate for removal. One that was refused must first lose half of its pairs.
   */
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

  /** Notes the shortcuts that begin with this arc and have no witness. */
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
    // Removing a node with so few pairs adds no more arcs than it takes away, so no search is
    // needed.
    if (needed.size() == start || pairs(graph.heads[first]) <= 4) {
      return;
    }
    searchWitnesses(tail, graph.heads[first], longest, stepsPerArc * outDegree);
    int kept = start;
    for (int i = start; i < needed.size(); i += 2) {
      int second = needed.getInt(i + 1);
      if (witnesses.distance[graph.heads[second]] > graph.weights[first] + graph.weights[second]) {
        needed.set(kept + 1, second);
        kept += 2;
      }
    }
    needed.size(kept);
  }

  private void searchWitnesses(int source, int avoided, double radius, int mostSteps) {
    witnesses.reset();
    frontier.clear();
    witnesses.improve(source, 0, -1);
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
      double before = witnesses.distance[node];
      for (int i = 0; i < degree; i++) {
        int head = graph.heads[arcs[i]];
        double distance = before + graph.weights[arcs[i]];
        if (distance <= radius && head != avoided && witnesses.improve(head, distance, node)) {
          frontier.put(head, distance);
        }
      }
    }
  }
}
