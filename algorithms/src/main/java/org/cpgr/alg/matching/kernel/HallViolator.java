package org.cpgr.alg.matching.kernel;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import org.cpgr.alg.search.GraphTraversal;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.StoredGraph;

/**
 * The vertices that alternating paths reach from those of one side that have unused capacity. If
 * the pairs are as many as can be, all that is reached on the far side is full. The near vertices
 * then violate Hall's condition, which proves the size maximum.
 *
 * <p>The search takes time linear in G*, which must have no helper loops. Only a vertex whose
 * partner has a capacity above 1 may have its arcs of G listed.
 *
 * @param near the vertices of that side which some largest assignment leaves short
 * @param far the vertices that they compete for
 */
public record HallViolator(BitSet near, BitSet far) {
  /**
   * Searches from the sources.
   *
   * @param pairs by source, its targets in ascending order
   */
  public static HallViolator ofSources(
      StoredGraph graph,
      Adjacency pairs,
      IntUnaryOperator sourceCapacity,
      IntUnaryOperator targetCapacity) {
    HallViolator violator = withRoots(0, graph.shape().sourceCount(), pairs, sourceCapacity);
    if (!violator.near.isEmpty()) {
      violator.extend(graph, pairs, pairs.withoutWeights().reversed(), targetCapacity);
    }
    return violator;
  }

  /** Searches from the targets, given the same arguments as {@link #ofSources}. */
  public static HallViolator ofTargets(
      StoredGraph graph,
      Adjacency pairs,
      IntUnaryOperator sourceCapacity,
      IntUnaryOperator targetCapacity) {
    Adjacency byTarget = pairs.withoutWeights().reversed();
    HallViolator violator =
        withRoots(graph.shape().firstTarget(), graph.vertexCount(), byTarget, targetCapacity);
    if (!violator.near.isEmpty()) {
      violator.extend(graph.withoutWeights().transpose(), byTarget, pairs, sourceCapacity);
    }
    return violator;
  }

  private static HallViolator withRoots(
      int from, int to, Adjacency partners, IntUnaryOperator capacity) {
    BitSet roots = new BitSet();
    for (int v = from; v < to; v++) {
      if (partners.degree(v) < capacity.applyAsInt(v)) {
        roots.set(v);
      }
    }
    return new HallViolator(roots, new BitSet());
  }

  private void extend(
      StoredGraph graph, Adjacency byNear, Adjacency byFar, IntUnaryOperator farCapacity) {
    GraphTraversal traversal = new GraphTraversal(graph);
    StoredGraph.NeighborReader reader = graph.newNeighborReader();
    IntArrayList queue = new IntArrayList();
    for (int root = near.nextSetBit(0); root >= 0; root = near.nextSetBit(root + 1)) {
      queue.add(root);
    }
    IntArrayList found = new IntArrayList();
    for (int next = 0; next < queue.size(); next++) {
      Parallel.checkInterrupt();
      int vertex = queue.getInt(next);
      int from = byNear.offsets()[vertex];
      int to = byNear.offsets()[vertex + 1];
      boolean mayPassHubs = true;
      for (int pair = from; pair < to; pair++) {
        int partner = byNear.heads()[pair];
        mayPassHubs &= farCapacity.applyAsInt(partner) <= 1 || traversal.isSeen(partner);
      }
      if (mayPassHubs) {
        traversal.discover(vertex, found);
      } else {
        // A pair is used once, so no path leads on to a partner that may have room. A hub cannot
        // leave that partner out, so the neighbours are listed.
        for (int neighbor : reader.unsortedNeighbors(vertex)) {
          if (!traversal.isSeen(neighbor)
              && (farCapacity.applyAsInt(neighbor) <= 1
                  || Arrays.binarySearch(byNear.heads(), from, to, neighbor) < 0)) {
            traversal.see(neighbor);
            found.add(neighbor);
          }
        }
      }
      while (!found.isEmpty()) {
        addFar(found.popInt(), byFar, queue);
      }
    }
  }

  /** Adds a far vertex, and queues those of its partners that are new. */
  private void addFar(int vertex, Adjacency byFar, IntArrayList queue) {
    far.set(vertex);
    for (int pair = byFar.offsets()[vertex]; pair < byFar.offsets()[vertex + 1]; pair++) {
      int partner = byFar.heads()[pair];
      if (!near.get(partner)) {
        near.set(partner);
        queue.add(partner);
      }
    }
  }
}
