package org.cpgr.core;

import org.cpgr.core.method.HubPrice;
import org.cpgr.core.method.blocks.Blocks;
import org.cpgr.core.storage.StoredGraph;

/**
 * What work and restructuring cost, in nanoseconds of processor time for each arc of G. The figures
 * come from the benchmark suite {@code restructuring} and from the kernels' times on G. The suite
 * {@code harm} shows whether they still lead to the right choice.
 */
final class CostModel {
  /** One simple pass over the arcs: hashing the rows, or reversing them. */
  static final double PASS = 2;

  /** Sorting the rows by their ends. Unlike the other costs, this one is for each vertex. */
  private static final double ORDERING = 30;

  /**
   * What the method blocks spends, besides one pass, on each arc whose head is not in the row
   * before.
   */
  private static final double UNSHARED_ARC = 19;

  /**
   * The method blocks saves nothing up to this similarity of the rows. Above it, the saving grows
   * linearly.
   */
  private static final double USELESS_SIMILARITY = 0.35;

  /** Making a column of each head and weight. */
  private static final double SPLITTING_BY_WEIGHT = 50;

  /** A sample for an error of 0.01, as the suite {@code sampled} times it on G. */
  private static final double SAMPLING = 400;

  private CostModel() {}

  /** Returns what the work costs on G. */
  static double work(StoredGraph graph, Workload workload) {
    double vertices = graph.vertexCount();
    double degree = walkedArcs(graph) / vertices;
    // In an undirected graph the search folds twins, which saves most of what hubs would.
    double unfolded = graph.kind() == GraphKind.UNDIRECTED ? 1.0 / 6 : 1;
    // In a dense graph, a bottom-up step of the search stops after a few arcs of each vertex.
    double distances = unfolded * vertices / 100 * Math.min(1, 8 * vertices / (degree * degree));
    double betweenness = vertices / 3;
    if (graph.isWeighted()) {
      // With weights a lane holds a distance instead of a bit, and betweenness searches from each
      // source alone.
      distances = vertices / 10;
      betweenness = vertices;
    }
    double perWalkedArc =
        switch (workload) {
          case FEW_PASSES -> 0;
          case ITERATION -> 60;
          case ALL_DISTANCES -> distances;
          case BETWEENNESS -> betweenness;
          case SAMPLING -> Math.min(SAMPLING, betweenness);
          case REUSE -> Math.max(400, distances);
        };
    return perWalkedArc * directions(graph);
  }

  /** Returns what it costs to order the rows and sample their similarity. */
  static double probing(StoredGraph graph) {
    boolean reversesLists = Blocks.isTall(graph) && !isMatrix(graph);
    return (graph.isWeighted() ? SPLITTING_BY_WEIGHT : 0)
        + ORDERING * graph.vertexCount() / graph.arcCount()
        + (reversesLists ? PASS : 0);
  }

  /** Returns what the method blocks costs at this similarity of the rows. */
  static double blocks(StoredGraph graph, double similarity) {
    return PASS + (isMatrix(graph) ? 0 : UNSHARED_ARC * (1 - similarity));
  }

  /** Returns the share of the work that blocks is going to save at this similarity. */
  static double saving(StoredGraph graph, double similarity) {
    return arcShare(graph)
        * Math.max(0, similarity - USELESS_SIMILARITY)
        / (1 - USELESS_SIMILARITY);
  }

  /** Returns the share of a kernel's time that goes into arcs, the only part that hubs shrink. */
  static double arcShare(StoredGraph graph) {
    return walkedArcs(graph) / size(graph);
  }

  /** Returns what a kernel pays for one pass, in arcs. */
  static double size(StoredGraph graph) {
    double nodes = graph.vertexCount() + (double) directions(graph) * graph.hubCount();
    return walkedArcs(graph) + HubPrice.AT_RUN_TIME * nodes;
  }

  static boolean isMatrix(StoredGraph graph) {
    return graph.byForm(lists -> false, bits -> true);
  }

  private static double walkedArcs(StoredGraph graph) {
    return (double) directions(graph) * graph.storedArcCount();
  }

  private static int directions(StoredGraph graph) {
    return graph.shape().isBipartite() ? 2 : 1;
  }
}
