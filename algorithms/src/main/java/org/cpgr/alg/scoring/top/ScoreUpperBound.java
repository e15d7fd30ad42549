package org.cpgr.alg.scoring.top;

import org.cpgr.alg.shortestpath.allpairs.DistanceMeasure.Formula;

/**
 * The best score that a vertex can have, if its targets are no nearer and no more than those that
 * are added here, nearest first. It may reach only some of them. Within a run of one distance each
 * measure is convex in their number, so only the ends of the runs have to be tried.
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

  /** Adds targets that are known. */
  ScoreUpperBound addSums(int count, double distances, double reciprocals) {
    if (count > 0) {
      reached += count;
      sum += distances;
      reciprocalSum += reciprocals;
      best = Math.max(best, formula.score(reached, sum, reciprocalSum));
    }
    return this;
  }

  /** Adds so many targets at one distance, or as many as are left. */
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

  /** Returns the bound if all that are left are at this distance. */
  double withRestAt(double distance) {
    return add(mostReached, distance).best;
  }
}
