package org.cpgr.alg.scoring;

import org.cpgr.alg.scoring.kernel.BrandesJob;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;

/**
 * Exact betweenness of G by Brandes' method on G*, on all threads, by weight if the graph has
 * weights. Ends of paths do not count, parallel edges make distinct paths, and path counts may be
 * of any size. Thread-safe.
 *
 * <pre>{@code
 * HubGraph hubGraph = Restructuring.of(graph, options, Workload.BETWEENNESS).graph();
 * double[] scores = Betweenness.of(hubGraph, options).scores();
 * }</pre>
 *
 * <p>Two paths tie if their weights are equal as added up from the source, as in JGraphT: 0.1 + 0.2
 * and 0.3 are no tie. Hubs would add in another order, so they are used only where no sum is
 * rounded, as with whole weights.
 *
 * <p>Time is at most the vertices times the arcs of G*. A thread takes 100 to 800 bytes a node,
 * more where distances are long, and a few bytes an arc.
 */
public final class Betweenness {
  private final BrandesJob job;

  private Betweenness(BrandesJob job) {
    this.job = job;
  }

  /**
   * Prepares to work on the graph as it is given, after removing any overlaps.
   *
   * @throws org.cpgr.core.UnsuitableWeightsException if an edge other than a loop has no positive
   *     weight; the scores throw it if a weight is too small to change a distance
   * @throws org.cpgr.core.LimitExceededException if the overlaps are too many to remove, or a bit
   *     matrix is too large to hold as lists; restructure it first
   */
  public static Betweenness of(HubGraph graph, CpgrOptions options) {
    return new Betweenness(new BrandesJob(graph, options));
  }

  /** Returns the score of each vertex: not normalised, and halved unless G is directed. */
  public double[] scores() {
    return scores(0, job.vertexCount());
  }

  /**
   * Returns one share of the scores. Shares whose ranges partition {@code 0 .. vertexCount - 1} add
   * up to the whole. A range refers to an internal order of the vertices, which depends only on G*.
   * So one share alone says nothing about particular sources.
   */
  public double[] scores(int from, int to) {
    return job.scores(from, to);
  }
}
