package org.cpgr.alg.matching.kernel.assignment;

/**
 * Counts the arcs that each method has scanned for one assignment. The counts do not depend on the
 * machine, so tests use them to see which methods ran and how the work grows.
 */
final class WorkLog {
  long shortestAugmentingPaths;
  long equalitySubgraph;
  long auction;
  long doubledTable;
  long transposedTable;
  long successiveShortestPaths;
  long costScaling;
  long globalPriceUpdate;
  long priceRefinement;
}
