package org.cpgr.alg.matching.kernel.assignment;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.cpgr.alg.search.GraphTraversal;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.StoredGraph;

/**
 * What alternating paths reach from the vertices of one side that have room left. If the assignment
 * has the largest size, all that they reach on the far side is full, and that is the proof.
 *
 * @param near the vertices of that side which some largest assignment leaves short
 * @param far the vertices that they compete for
 */
public record HallViolator(BitSet near, BitSet far) {
  /** Searches from the sources. */
  public static HallViolator ofSources(AssignmentProblem problem, Adjacency pairs) {
    return search(problem.graph, pairs, problem.sourceCapacity, problem.targetCapacity);
  }

  /** Searches from the targets. */
  public static HallViolator ofTargets(AssignmentProblem problem, Adjacency pairs) {
    ListGraph backwards = problem.graph.withoutWeights().transpose();
    return search(backwards, pairs.reversed(), problem.targetCapacity, problem.sourceCapacity);
  }

  private static HallViolator search(
      ListGraph graph, Adjacency pairs, int[] nearCapacity, int[] farCapacity) {
    HallViolator reach = new HallViolator(new BitSet(), new BitSet());
    IntArrayList pending = new IntArrayList();
    for (int v = 0; v < nearCapacity.length; v++) {
      if (pairs.degree(v) < nearCapacity[v]) {
        reach.near.set(v);
        pending.add(v);
      }
    }
    Adjacency holders = pairs.withoutWeights().reversed();
    GraphTraversal explorer = new GraphTraversal(graph);
    StoredGraph.NeighborReader reader = graph.newNeighborReader();
    IntArrayList found = new IntArrayList();
    while (!pending.isEmpty()) {
      Parallel.checkInterrupt();
      int vertex = pending.popInt();
      int[] shared =
          Arrays.stream(pairs.copyOfList(vertex))
              .filter(partner -> farCapacity[partner] > 1 && !explorer.isSeen(partner))
              .toArray();
      if (shared.length == 0) {
        explorer.discover(vertex, found);
      } else {
        // A pair is used once, so no path leads on to these partners; but a hub cannot skip them.
        for (int neighbor : reader.unsortedNeighbors(vertex)) {
          if (!explorer.isSeen(neighbor) && Arrays.binarySearch(shared, neighbor) < 0) {
            explorer.see(neighbor);
            found.add(neighbor);
          }
        }
      }
      while (!found.isEmpty()) {
        reach.far.set(found.topInt());
        for (int holder : holders.copyOfList(found.popInt())) {
          if (!reach.near.get(holder)) {
            reach.near.set(holder);
            pending.add(holder);
          }
        }
      }
    }
    return reach;
  }
}
