package org.cpgr.core.storage;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.BitSet;
import org.cpgr.core.GraphKind;

/**
 * The checks of a graph that take time linear in G*. A graph that passes them cannot make a kernel
 * index outside its arrays or loop for ever. Which vertices have loops is not checked, as that
 * needs G.
 */
public final class GraphCheck {
  private GraphCheck() {}

  /**
   * Checks the lists, the stated counts and, unless it has overlaps, that an undirected graph is
   * symmetric.
   *
   * @throws IllegalStateException naming the first fault
   */
  public static void check(ListGraph graph) {
    checkLists(graph);
    checkCounts(graph);
    if (graph.kind() == GraphKind.UNDIRECTED && !graph.hasOverlaps()) {
      require(isSymmetric(graph), "the graph is undirected, but an arc lacks its opposite");
    }
  }

  /**
   * Returns whether each pair has as many paths in one direction as in the other. It compares
   * fingerprints of 64 bits, so a wrong yes is about as likely as a collision of two such hashes.
   */
  public static boolean isSymmetric(ListGraph graph) {
    return fingerprint(graph, 1, 2) == fingerprint(graph, 2, 1);
  }

  /**
   * Checks only that the lists are those of a hub graph of this shape.
   *
   * @throws IllegalStateException naming the first fault
   */
  public static void checkLists(ListGraph graph) {
    int[] offsets = graph.arcs().offsets();
    require(graph.hubCount() >= 0, "there are fewer lists than vertices");
    require(offsets[0] == 0, "the first list does not start at 0");
    for (int node = 0; node < graph.nodeCount(); node++) {
      if (offsets[node + 1] < offsets[node] || offsets[node + 1] > graph.arcs().heads().length) {
        throw new IllegalStateException("the list of node " + node + " is out of bounds");
      }
    }
    checkHeads(graph);
    if (graph.isWeighted()) {
      checkWeights(graph);
    }
    require(
        graph.hubCount() > 0 || graph.arcs().isSorted(),
        "there are no hubs, but a list is not ascending");
    checkMarks(graph);
  }

  private static void checkMarks(ListGraph graph) {
    require(graph.hubCount() > 0 || !graph.hasOverlaps(), "there are no hubs, but overlaps");
    require(
        graph.helperLoops().isEmpty()
            || (graph.hubCount() > 0 && graph.kind() != GraphKind.BIPARTITE),
        "only a general graph with hubs can have helper loops");
    require(graph.helperLoops().length() <= graph.vertexCount(), "a helper loop is on no vertex");
  }

  /** Checks, in constant time, that what a graph states about G can be true of its lists. */
  static void checkStatedFacts(ListGraph graph) {
    require(graph.hubCount() >= 0, "there are fewer lists than vertices");
    checkMarks(graph);
    boolean mayHaveLoops = graph.kind() != GraphKind.BIPARTITE;
    require(
        graph.hubCount() > 0 ? graph.arcCount() >= 0 : graph.arcCount() == graph.storedArcCount(),
        "the stated number of arcs does not fit the lists");
    require(
        graph.loopCount() >= 0 && graph.loopCount() <= (mayHaveLoops ? graph.arcCount() : 0),
        "the stated number of loops does not fit the graph");
  }

  private static void checkHeads(ListGraph graph) {
    int[] offsets = graph.arcs().offsets();
    int[] heads = graph.arcs().heads();
    int vertices = graph.vertexCount();
    int nodes = graph.nodeCount();
    int sources = Shape.of(graph).sourceCount();
    int firstTarget = graph.leftCount();
    BitSet entered = new BitSet();
    for (int node = 0; node < nodes; node++) {
      boolean isHub = node >= vertices;
      for (int arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
        int head = heads[arc];
        boolean leadsBack = head >= vertices && head <= node;
        if (head < firstTarget || head >= nodes || leadsBack || (node >= sources && !isHub)) {
          throw new IllegalStateException("node " + node + " may not point at node " + head);
        }
        if (head >= vertices) {
          entered.set(head - vertices);
        }
      }
      if (isHub && (!entered.get(node - vertices) || offsets[node] == offsets[node + 1])) {
        throw new IllegalStateException("hub " + node + " lies on no path");
      }
    }
  }

  private static void checkWeights(ListGraph graph) {
    Adjacency arcs = graph.arcs();
    double[] weights = arcs.weights();
    require(weights.length >= arcs.arcCount(), "an arc has no weight");
    for (int node = 0; node < graph.nodeCount(); node++) {
      for (int first = arcs.offsets()[node], arc = first; arc < arcs.offsets()[node + 1]; arc++) {
        require(Double.isFinite(weights[arc]), "a weight is not finite");
        boolean repeats =
            graph.hubCount() == 0 && arc > first && arcs.heads()[arc] == arcs.heads()[arc - 1];
        require(
            !repeats || weights[arc - 1] <= weights[arc], "parallel arcs are not lightest first");
      }
    }
  }

  private static void checkCounts(ListGraph graph) {
    long allPaths = PathCounts.total(graph.arcs(), graph.vertexCount());
    long paths = allPaths - graph.helperLoops().cardinality();
    long arcs = graph.arcCount();
    boolean fits = graph.hasOverlaps() ? arcs <= paths : arcs == paths && allPaths < Long.MAX_VALUE;
    require(arcs >= 0 && fits, "the graph states " + arcs + " arcs, but has " + paths + " paths");
    long loops = graph.loopCount();
    boolean loopsFit =
        graph.hubCount() == 0
            ? loops == ListGraph.withoutHubs(Shape.of(graph), graph.arcs()).loopCount()
            : loops >= 0 && loops <= (graph.kind() == GraphKind.BIPARTITE ? 0 : arcs);
    require(loopsFit, "the graph cannot have " + loops + " loops");
  }

  /**
   * Returns xᵀAy for the adjacency matrix A and two pseudo-random vectors, as in Freivalds' check.
   * If A is symmetric, exchanging the vectors gives the same value.
   */
  private static long fingerprint(ListGraph graph, long tailSalt, long headSalt) {
    int[] offsets = graph.arcs().offsets();
    int[] heads = graph.arcs().heads();
    int vertices = graph.vertexCount();
    long[] ofHub = new long[graph.hubCount()];
    long total = 0;
    for (int node = graph.nodeCount() - 1; node >= 0; node--) {
      long sum = 0;
      for (int arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
        int head = heads[arc];
        sum += head < vertices ? hash(head, headSalt) : ofHub[head - vertices];
      }
      if (node < vertices) {
        total += sum * hash(node, tailSalt);
      } else {
        ofHub[node - vertices] = sum;
      }
    }
    return total;
  }

  private static long hash(int vertex, long salt) {
    return HashCommon.murmurHash3(salt << Integer.SIZE | vertex);
  }

  private static void require(boolean holds, String fault) {
    if (!holds) {
      throw new IllegalStateException(fault);
    }
  }
}
