package org.cpgr.alg.matching;

import java.time.Duration;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.Restructuring;
import org.cpgr.core.RestructuringMethod;
import org.cpgr.core.Workload;
import org.cpgr.core.internal.BitGraph;
import org.cpgr.core.internal.ListGraph;
import org.cpgr.core.internal.Parallel;
import org.cpgr.core.internal.Shape;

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
 * <p>A greedy pass is followed by Dinitz' method on G*: O(√n) phases, each linear in G*, in linear
 * memory. Most matchings are over before restructuring could pay, so {@link
 * RestructuringMethod#AUTO} restructures only once the phases have cost about as much as it would.
 */
public final class MaximumMatching {
  /** Stands for the partner of a vertex that has none. */
  public static final int UNMATCHED = Mates.FREE;

  private static final int PASSES_THAT_RESTRUCTURING_COSTS = 20;

  private final Mates mates;
  private final Shape shape;
  private Restructuring restructuring;
  private HubGraph loopFree;
  private long restructuringNanos;

  /** Grows the given matching into a maximum one. */
  MaximumMatching(HubGraph graph, Mates mates, CpgrOptions options) {
    this.mates = mates;
    this.shape = Shape.of(graph);
    restructuring = restructure(graph, options, Workload.FEW_PASSES);
    loopFree = HelperLoopRemoval.apply(restructuring.graph());
    Augmenter augmenter = newAugmenter();
    augmenter.matchGreedily();
    int largestPossible = Math.min(shape.sourceCount(), shape.targetCount());
    boolean mayRestructure = options.method() == RestructuringMethod.AUTO && graph.hubCount() == 0;
    while (mates.size < largestPossible && augmenter.runPhase()) {
      Parallel.checkInterrupt();
      options.progress().onProgress("matching", mates.size, largestPossible);
      if (mayRestructure
          && augmenter.scannedArcs() > PASSES_THAT_RESTRUCTURING_COSTS * graph.arcCount()) {
        mayRestructure = false;
        restructuring = restructure(graph, options, Workload.ITERATION);
        loopFree = HelperLoopRemoval.apply(restructuring.graph());
        augmenter = newAugmenter();
      }
    }
  }

  /** Matches the graph, restructuring it as the options say. */
  public static MaximumMatching of(HubGraph graph, CpgrOptions options) {
    return new MaximumMatching(graph, new Mates(graph.vertexCount()), options);
  }

  private Restructuring restructure(HubGraph graph, CpgrOptions options, Workload workload) {
    Parallel.checkInterrupt();
    long start = System.nanoTime();
    Restructuring result = Restructuring.of(graph, options, workload);
    restructuringNanos += System.nanoTime() - start;
    return result;
  }

  private Augmenter newAugmenter() {
    return loopFree instanceof BitGraph bits
        ? new DenseAugmenter(bits, mates)
        : new ListAugmenter(ListGraph.of(loopFree), mates);
  }

  /** Returns the G* on which the matching ended, without its helper loops. */
  HubGraph loopFree() {
    return loopFree;
  }

  /** Returns the number of pairs. */
  public int size() {
    return mates.size;
  }

  /** Returns the target that the vertex is matched to as a source, or {@link #UNMATCHED}. */
  public int targetOf(int source) {
    shape.checkVertex(source);
    return mates.targetOf[source];
  }

  /** Returns the source that the vertex is matched to as a target, or {@link #UNMATCHED}. */
  public int sourceOf(int target) {
    shape.checkVertex(target);
    return mates.sourceOf[target];
  }

  /** Returns the G* on which the matching ended, and why it was chosen. */
  public Restructuring restructuring() {
    return restructuring;
  }

  /** Returns how much of the time went into restructuring. */
  public Duration restructuringTime() {
    return Duration.ofNanos(restructuringNanos);
  }
}
