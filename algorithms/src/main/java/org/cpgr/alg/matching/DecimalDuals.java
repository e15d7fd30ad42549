package org.cpgr.alg.matching;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cpgr.core.HubGraph;
import org.cpgr.core.parallel.Parallel;

/**
 * Finds exact dual values for a matching of greatest weight, reading each weight as the decimal
 * that it prints as.
 *
 * <p>This is the Bellman–Ford method on the constraints of the dual program. The targets start at 0
 * and rise as far as their edges demand, and the two values of a matched pair always add up to its
 * weight. It takes O(nm) time at worst.
 */
final class DecimalDuals {
  /** Two doubles that differ by this share compare as their decimals do. */
  private static final double SAFE_MARGIN = 1e-12;

  private final HubGraph graph;
  private final Assignment matching;
  private final BigDecimal[] exact;
  private final double[] rounded;

  /**
   * For each source, the length of the chain of rises that led to its value. A chain longer than
   * the matching is a cycle that would improve the matching.
   */
  private final int[] chainLengths;

  private final IntLinkedOpenHashSet pending = new IntLinkedOpenHashSet();

  private DecimalDuals(HubGraph graph, Assignment matching) {
    this.graph = graph;
    this.matching = matching;
    exact = new BigDecimal[graph.vertexCount()];
    Arrays.fill(exact, BigDecimal.ZERO);
    rounded = new double[exact.length];
    chainLengths = new int[exact.length];
  }

  /** Returns the values by vertex, or nothing if another matching is better in exact decimals. */
  static Optional<List<BigDecimal>> find(HubGraph bipartite, Assignment matching) {
    DecimalDuals duals = new DecimalDuals(bipartite, matching);
    for (int source = 0; source < bipartite.leftCount(); source++) {
      duals.set(source, duals.matchedWeight(source));
      duals.pending.add(source);
    }
    while (!duals.pending.isEmpty()) {
      Parallel.checkInterrupt();
      if (!duals.coverEdgesOf(duals.pending.removeFirstInt())) {
        return Optional.empty();
      }
    }
    return Optional.of(Arrays.asList(duals.exact));
  }

  private BigDecimal matchedWeight(int source) {
    double[] weights = matching.weightsOf(source);
    return weights.length == 0 ? BigDecimal.ZERO : BigDecimal.valueOf(weights[0]);
  }

  private void set(int vertex, BigDecimal value) {
    exact[vertex] = value;
    rounded[vertex] = value.doubleValue();
  }

  private boolean coverEdgesOf(int source) {
    int[] targets = graph.neighbors(source);
    double[] weights = graph.neighborWeights(source);
    for (int i = 0; i < targets.length; i++) {
      int target = targets[i];
      if (weights[i] < (1 - SAFE_MARGIN) * (rounded[source] + rounded[target])) {
        continue;
      }
      BigDecimal needed = BigDecimal.valueOf(weights[i]).subtract(exact[source]);
      if (needed.compareTo(exact[target]) > 0) {
        int[] mate = matching.sourcesOf(target);
        if (mate.length == 0 || chainLengths[source] > matching.size()) {
          return false;
        }
        set(target, needed);
        set(mate[0], matchedWeight(mate[0]).subtract(needed));
        chainLengths[mate[0]] = chainLengths[source] + 1;
        pending.add(mate[0]);
      }
    }
    return exact[source].signum() >= 0;
  }
}
