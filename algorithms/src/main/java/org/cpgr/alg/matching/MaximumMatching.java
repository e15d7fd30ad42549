package org.cpgr.alg.matching;

import java.time.Duration;
import org.cpgr.alg.matching.kernel.Augmenter;
import org.cpgr.alg.matching.kernel.Dinitz;
import org.cpgr.alg.matching.kernel.Mates;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.Restructuring;
import org.cpgr.core.RestructuringMethod;
import org.cpgr.core.Workload;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.rewrite.GraphForms;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.StoredGraph;

/**
 * A maximum matching of sources to targets along the arcs of G: left to right in a bipartite graph,
 * and otherwise the rows of the adjacency matrix to its columns, so that a vertex has both roles.
 * For the two sides of an undirected graph see {@link Bipartition}. Immutable.
 *
 * <pre>{@code
 * MaximumMatching matching = MaximumMatching.of(graph, CpgrOptions.defaults());
 * int partner = matching.targetOf(0);
 * }</pre>
 *
 * <p>A greedy pass is followed by the algorithm of Hopcroft and Karp, which is Dinitz' for
 * matchings, on G*: O(√n) phases, each linear in G*, in linear memory. Most matchings are over
 * before restructuring could pay, so {@link RestructuringMethod#AUTO} restructures only once the
 * phases have cost about as much as it would.
 */
public final class MaximumMatching {
  /** Stands for the partner of a vertex that has none. */
  public static final int UNMATCHED = Mates.FREE;

  /** Restructuring costs about so many passes over the arcs. */
  private static final int PASSES_PER_RESTRUCTURING = 20;

  private final Mates mates;
  private final Restructuring restructuring;
  private final StoredGraph loopFree;
  private final Duration restructuringTime;

  private MaximumMatching(
      Mates mates, Restructuring restructuring, StoredGraph loopFree, Duration restructuringTime) {
    this.mates = mates;
    this.restructuring = restructuring;
    this.loopFree = loopFree;
    this.restructuringTime = restructuringTime;
  }

  /** Matches the graph as it is given; of the options, only the progress listener counts. */
  public static MaximumMatching on(HubGraph graph, CpgrOptions options) {
    Mates mates = new Mates(graph.vertexCount());
    StoredGraph loopFree = GraphForms.withoutHelperLoops(graph);
    grow(loopFree, mates, Long.MAX_VALUE, options);
    return new MaximumMatching(mates, Restructuring.asGiven(graph), loopFree, Duration.ZERO);
  }

  /** Matches the graph, restructuring it as the options say. */
  public static MaximumMatching of(HubGraph graph, CpgrOptions options) {
    return of(graph, new Mates(graph.vertexCount()), options);
  }

  /**
   * Extends the given matching. It first takes the G* that suits a few passes over the arcs, and
   * restructures for many passes only if the matching proves hard.
   */
  static MaximumMatching of(HubGraph graph, Mates mates, CpgrOptions options) {
    Duration time = Duration.ZERO;
    for (Workload work = Workload.FEW_PASSES; ; work = Workload.ITERATION) {
      long start = System.nanoTime();
      Restructuring restructuring = Restructuring.of(graph, options, work);
      time = time.plusNanos(System.nanoTime() - start);
      boolean mayAskAgain =
          work == Workload.FEW_PASSES
              && options.method() == RestructuringMethod.AUTO
              && restructuring.graph().hubCount() == 0;
      long mostArcs = mayAskAgain ? PASSES_PER_RESTRUCTURING * graph.arcCount() : Long.MAX_VALUE;
      StoredGraph loopFree = GraphForms.withoutHelperLoops(restructuring.graph());
      if (grow(loopFree, mates, mostArcs, options)) {
        return new MaximumMatching(mates, restructuring, loopFree, time);
      }
    }
  }

  private static boolean grow(StoredGraph graph, Mates mates, long mostArcs, CpgrOptions options) {
    return Dinitz.grow(
        Augmenter.of(graph, mates), mates, graph.shape(), mostArcs, Parallel.of(options));
  }

  /** Returns the G* on which the matching ended, without its helper loops. */
  StoredGraph loopFree() {
    return loopFree;
  }

  /** Returns the pairs, as one list for each vertex. */
  Adjacency pairs() {
    return mates.toLists();
  }

  /** Returns the number of pairs. */
  public int size() {
    return mates.size;
  }

  /** Returns the target that the vertex is matched to as a source, or {@link #UNMATCHED}. */
  public int targetOf(int source) {
    loopFree.shape().checkVertex(source);
    return mates.targetOf[source];
  }

  /** Returns the source that the vertex is matched to as a target, or {@link #UNMATCHED}. */
  public int sourceOf(int target) {
    loopFree.shape().checkVertex(target);
    return mates.sourceOf[target];
  }

  /** Returns the G* on which the matching ended, and why it was chosen. */
  public Restructuring restructuring() {
    return restructuring;
  }

  /** Returns how much of the time went into restructuring. */
  public Duration restructuringTime() {
    return restructuringTime;
  }
}
