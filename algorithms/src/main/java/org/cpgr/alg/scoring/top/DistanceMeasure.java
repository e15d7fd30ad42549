package org.cpgr.alg.scoring.top;

/** A normalised score that falls as distances grow, by the formulas of the distance summaries. */
public enum DistanceMeasure {
  CLOSENESS,
  CLOSENESS_WITHIN_REACH,
  HARMONIC;

  /** Scores a vertex that reaches so many of at least one other, at distances with these sums. */
  double score(int others, double reached, double sum, double reciprocalSum) {
    return switch (this) {
      case CLOSENESS -> reached == others ? others / sum : 0;
      case CLOSENESS_WITHIN_REACH -> reached == 0 ? 0 : reached / sum * (reached / others);
      case HARMONIC -> reciprocalSum / others;
    };
  }
}
