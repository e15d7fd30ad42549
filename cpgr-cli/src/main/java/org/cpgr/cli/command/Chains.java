package org.cpgr.cli.command;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cpgr.alg.connectivity.Components;
import org.cpgr.alg.shortestpath.BreadthFirstSearch;
import org.cpgr.cli.job.Job;
import org.cpgr.cli.output.NameLists;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.io.NamedGraph;
import org.cpgr.io.output.ResultTable;

/**
 * The fewest disjoint paths that cover an acyclic graph. A matching of each vertex to a successor
 * is such a cover, and each of its pairs saves one path.
 */
final class Chains {
  private static final int NONE = -1;

  private Chains() {}

  /** Refuses a graph with a cycle, around which a matching could run without making a chain. */
  static void requireAcyclic(Job job) {
    HubGraph graph = job.graph().graph();
    if (graph.kind() != GraphKind.DIRECTED) {
      throw job.failure("--chains needs a directed graph");
    }
    Components parts = Components.strong(graph);
    if (parts.count() == graph.vertexCount() && graph.loopCount() == 0) {
      return;
    }
    for (int v = 0; v < graph.vertexCount(); v++) {
      int component = parts.componentOf(v);
      if (graph.loopCount() == 0 && parts.members(component).length == 1) {
        continue;
      }
      for (int next : graph.neighbors(v)) {
        if (parts.componentOf(next) == component) {
          int[] cycle = BreadthFirstSearch.on(graph).path(next, v).orElseThrow();
          throw job.failure(
              "--chains needs an order, but in this cycle each follows the one before it, and the"
                  + " first follows the last: "
                  + NameLists.some(cycle, cycle.length, job.graph()::name));
        }
      }
    }
  }

  /** Returns a row for each vertex, chain by chain. Its cost is that of the step to it. */
  static ResultTable toTable(NamedGraph graph, Pairs pairs) {
    int vertices = graph.graph().vertexCount();
    int[] next = new int[vertices];
    int[] pairInto = new int[vertices];
    Arrays.fill(next, NONE);
    Arrays.fill(pairInto, NONE);
    for (int pair = 0; pair < pairs.lefts.length; pair++) {
      next[pairs.lefts[pair]] = pairs.rights[pair];
      pairInto[pairs.rights[pair]] = pair;
    }
    int[] firsts = IntStream.range(0, vertices).filter(v -> pairInto[v] == NONE).toArray();
    int[] order = new int[vertices];
    int[] chains = new int[vertices];
    int[] positions = new int[vertices];
    for (int chain = 0, row = 0; chain < firsts.length; chain++) {
      for (int v = firsts[chain], position = 1; v != NONE; v = next[v], position++, row++) {
        order[row] = v;
        chains[row] = chain + 1;
        positions[row] = position;
      }
    }
    int columns = graph.graph().isWeighted() ? 4 : 3;
    return new ResultTable(
        List.of("chain", "position", "vertex", "cost").subList(0, columns),
        vertices,
        row -> {
          int pair = pairInto[order[row]];
          Object cost = pair == NONE ? 0 : pairs.cost.apply(pair);
          return List.of(chains[row], positions[row], graph.name(order[row]), cost)
              .subList(0, columns);
        });
  }
}
