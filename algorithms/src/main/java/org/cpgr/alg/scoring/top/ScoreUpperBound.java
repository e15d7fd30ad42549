package org.cpgr.alg.scoring.top;

import org.cpgr.alg.shortestpath.allpairs.DistanceMeasure.Formula;

/**
 * An upper bound on the score of a vertex, built from lower bounds on its distances. Targets are
 * added nearest first. The vertex may in truth reach only the first few of them, so the bound is
 * the highest score over all prefixes. Among targets at one distance, each measure is convex in
 * their number, so only the prefixes that end with a whole distance have to be tried.
 */
final class ScoreUpperBound {
  private final Formula formula;
  private final int mostReached;
  private int reached;
  private double sum;
  private double reciprocalSum;
  private double best;

  /** Starts with no target, for a vertex that reaches at most so many of the others. */
  ScoreUpperBound(Formula formula, int mostReached) {
    this.formula = formula;
    this.mostReached = mostReached;
  }

  /** Adds so many targets, given the sums of their distances and of the reciprocals. */
  ScoreUpperBound addSums(int count, double distances, double reciprocals) {
    if (count > 0) {
      reached += count;
      sum += distances;
      reciprocalSum += reciprocals;
      best = Math.max(best, formula.score(reached, sum, reciprocalSum));
    }
    return this;
  }

  /** Adds so many targets at one distance, or as many as the vertex can still reach. */
  ScoreUpperBound add(long count, double distance) {
    int added = (int) Math.min(count, mostReached - reached);
    return addSums(added, added * distance, added / distance);
  }

  ScoreUpperBound copy() {
    ScoreUpperBound copy =
        new ScoreUpperBound(formula, mostReached).addSums(reached, sum, reciprocalSum);
    copy.best = best;
    return copy;
  }

  /** Returns the bound if there are no more targets. */
  double best() {
    return best;
  }

  /** Returns the bound if all remaining targets are at this distance. */
  double withRestAt(double distance) {
    return add(mostReached, distance).best;
  }
}
