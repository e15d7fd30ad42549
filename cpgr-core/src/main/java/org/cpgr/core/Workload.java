package org.cpgr.core;

/**
 * The work that will run on G*, which tells {@link RestructuringMethod#AUTO} how much effort can
 * pay. Later releases may add constants.
 */
public enum Workload {
  /** A pass or two over the arcs: one path, the components, an easy matching. */
  FEW_PASSES,
  /** Tens of passes over the arcs, as in PageRank. */
  ITERATION,
  /** Distances from all sources: diameter, closeness, the distance matrix. */
  ALL_DISTANCES,
  /** Betweenness from all sources. */
  BETWEENNESS,
  /** Any number of algorithms, not known yet. */
  REUSE
}
