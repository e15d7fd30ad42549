package org.cpgr.alg.shortestpath.allpairs;

/** The centralities that follow from the distances out of a vertex, and their formulas. */
public enum DistanceMeasure {
  /** One over the sum of the distances, and 0 unless the vertex reaches every other. */
  CLOSENESS,
  /** Closeness over the vertices in reach, scaled by their share, after Wasserman and Faust. */
  CLOSENESS_WITHIN_REACH,
  /** The sum of one over each distance. */
  HARMONIC;

  /** Returns the formula for a graph of so many vertices. */
  public Formula formula(int vertexCount, boolean normalize) {
    return new Formula(this, vertexCount - 1, normalize);
  }

  /**
   * A measure on one graph.
   *
   * @param others the number of vertices less one
   */
  public record Formula(DistanceMeasure measure, int others, boolean normalize) {
    /** Scores a vertex that reaches so many others, at distances that have these two sums. */
    public double score(double reached, double distanceSum, double reciprocalSum) {
      return switch (measure) {
        case CLOSENESS -> reached == others ? (normalize ? others : 1) / distanceSum : 0;
        case CLOSENESS_WITHIN_REACH ->
            reached == 0
                ? 0
                : reached / distanceSum * (reached / others) / (normalize ? 1 : others);
        case HARMONIC -> normalize && others > 0 ? reciprocalSum / others : reciprocalSum;
      };
    }
  }
}
