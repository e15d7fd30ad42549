package org.cpgr.core.rules;

import java.util.Arrays;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.GraphCheck;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.StoredGraph;

/** The last steps in building the graph of a rule. Each takes time linear in G*. */
final class Finishing {
  private Finishing() {}

  /**
   * Takes over a G* that has one path for each ordered pair that satisfies the rule.
   *
   * @param isCostSplit whether the cost of a pair may be spread over several arcs of its path
   */
  static StoredGraph finish(StoredGraph pairs, RulePlan plan, boolean isCostSplit) {
    if (plan.isWeighted && isCostSplit) {
      reweigh(pairs.lists());
    }
    StoredGraph graph = plan.shape.isUndirected() ? undirected(pairs.lists(), plan) : pairs;
    StoredGraph smaller = graph.arcCount() <= graph.storedArcCount() ? graph.expand() : graph;
    if (plan.isWeighted) {
      double[] weights = smaller.lists().arcs().weights();
      Arrays.setAll(weights, arc -> weights[arc] / plan.costDivisor);
    }
    return smaller;
  }

  /**
   * Reduces the weights by potentials, as Johnson's algorithm does. A hub's potential is the weight
   * of its lightest path to a vertex. So no arc that leaves a hub is negative, and one that leaves
   * a vertex weighs as much as some arc of G.
   */
  private static void reweigh(ListGraph graph) {
    int[] offsets = graph.arcs().offsets();
    int[] heads = graph.arcs().heads();
    double[] weights = graph.arcs().weights();
    double[] potentials = new double[graph.nodeCount()];
    for (int node = graph.nodeCount() - 1; node >= 0; node--) {
      double least = Double.POSITIVE_INFINITY;
      for (int arc = offsets[node]; arc < offsets[node + 1]; arc++) {
        weights[arc] += potentials[heads[arc]];
        least = Math.min(least, weights[arc]);
      }
      potentials[node] = node < graph.vertexCount() ? 0 : least;
      for (int arc = offsets[node]; arc < offsets[node + 1]; arc++) {
        weights[arc] -= potentials[node];
      }
    }
  }

  /**
   * Returns the graph with an edge wherever an arc runs either way. Symmetric arcs are that graph
   * already. Others are united with their transpose, which overlaps them only if a pair has an arc
   * in each direction. Without a cycle, none has.
   */
  private static StoredGraph undirected(ListGraph directed, RulePlan plan) {
    if (plan.hasSymmetricCost() && GraphCheck.isSymmetric(directed)) {
      return ListGraph.builder(plan.shape, directed.arcs()).build();
    }
    Adjacency both = directed.arcs().union(directed.transpose().arcs(), directed.vertexCount());
    long mostArcs = (long) directed.vertexCount() * (directed.vertexCount() - 1);
    return ListGraph.builder(plan.shape, both)
        .arcCount(Math.min(mostArcs, 2 * directed.arcCount()))
        .overlaps(directed.arcs().hasCycle())
        .buildFromAnyLists();
  }
}
