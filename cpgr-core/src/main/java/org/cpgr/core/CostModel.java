package org.cpgr.core;

import org.cpgr.core.method.HubPrice;
import org.cpgr.core.method.blocks.Blocks;
import org.cpgr.core.storage.StoredGraph;

/**
 * What work and restructuring cost, in nanoseconds of processor time for each arc of G. The figures
 * are the "ns an arc" of the benchmark suite {@code restructuring} and the kernels' times "on G";
 * the suite {@code harm} shows whether they still lead to the right choice.
 */
final class CostModel {
  /** One simple pass over the arcs: hashing the rows, or reversing them. */
  static final double PASS = 2;

  /** Sorting the rows by their ends; for each vertex, unlike the other costs. */
  private static final double ORDERING = 30;

  /** What blocks spends, besides a pass, on each arc of a list that the row before lacks. */
  private static final double UNLIKE_ARC = 19;

  /** Blocks saves nothing if rows share no more than this, and all if they share all. */
  private static final double USELESS_LIKENESS = 0.35;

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
    // In a dense graph a search that pulls stops after a few arcs of each vertex.
    double distances = unfolded * vertices / 100 * Math.min(1, 8 * vertices / (degree * degree));
    double betweenness = vertices / 3;
    if (graph.isWeighted()) {
      // Lanes of distances in place of bits, and for betweenness a search for each source.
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

  /** Returns what it costs to order the rows and sample their likeness. */
  static double looking(StoredGraph graph) {
    boolean reversesLists = Blocks.isTall(graph) && !isMatrix(graph);
    return (graph.isWeighted() ? SPLITTING_BY_WEIGHT : 0)
        + ORDERING * graph.vertexCount() / graph.arcCount()
        + (reversesLists ? PASS : 0);
  }

  /** Returns what blocks costs if each row shares so much of its arcs with the one before. */
  static double blocks(StoredGraph graph, double likeness) {
    return PASS + (isMatrix(graph) ? 0 : UNLIKE_ARC * (1 - likeness));
  }

  /** Returns the share of the work that blocks is going to save at this likeness. */
  static double saving(StoredGraph graph, double likeness) {
    return arcShare(graph) * Math.max(0, likeness - USELESS_LIKENESS) / (1 - USELESS_LIKENESS);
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
