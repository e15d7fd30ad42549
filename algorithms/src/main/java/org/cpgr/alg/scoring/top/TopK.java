package org.cpgr.alg.scoring.top;

import it.unimi.dsi.fastutil.doubles.DoubleHeapPriorityQueue;
import java.util.Arrays;

/**
 * The exact scores that are known so far, and the threshold: the lowest score that can still be
 * among the k highest, or tie with one of them. Thread-safe.
 */
final class TopK {
  /** Stands for a score that is not known. It is below every real score. */
  static final double UNKNOWN = -1;

  /** The threshold is lowered by this share, which exceeds both rounding and the width of a tie. */
  private static final double MARGIN = 1e-9;

  private final int wanted;
  private final double[] scores;
  private final DoubleHeapPriorityQueue highest = new DoubleHeapPriorityQueue();
  private volatile double threshold = UNKNOWN;

  TopK(int vertexCount, int wanted) {
    this.wanted = wanted;
    scores = new double[vertexCount];
    Arrays.fill(scores, UNKNOWN);
  }

  /** Records the score of a vertex. Each vertex is offered at most once. */
  synchronized void offer(int vertex, double score) {
    scores[vertex] = score;
    if (score >= threshold) {
      highest.enqueue(score);
      if (highest.size() > wanted) {
        highest.dequeueDouble();
      }
      if (highest.size() == wanted) {
        threshold = highest.firstDouble() * (1 - MARGIN);
      }
    }
  }

  /** Returns whether a vertex that scores at most this cannot be among the highest. */
  boolean rulesOut(double bound) {
    return bound < threshold;
  }

  /** Returns the scores by vertex, not a copy. */
  double[] scores() {
    return scores;
  }
}
