package org.cpgr.core;

/**
 * The work that will run on G*, which tells {@link RestructuringMethod#AUTO} how much effort can
 * pay. Later releases may add constants.
 */
public enum Workload {
  /**
   * Up to some tens of passes over the arcs: a path, the components, an easy matching, PageRank at
   * JGraphT's default tolerance.
   */
  FEW_PASSES,
  /** About a hundred passes over the arcs: a hard matching, PageRank until it converges. */
  ITERATION,
  /** Distances from all sources: diameter, closeness, the distance matrix. */
  ALL_DISTANCES,
  /** Betweenness from all sources. */
  BETWEENNESS,
  /** Any number of algorithms, not known yet. */
  REUSE,
  /** Some hundreds of searches: scores from a sample, or only the highest. */
  SAMPLING
}
