package org.cpgr.alg.scoring.top;

import it.unimi.dsi.fastutil.doubles.DoubleHeapPriorityQueue;
import java.util.Arrays;

/** The exact scores so far, and the least that can still be among the highest. Thread-safe. */
final class TopK {
  /** Below every score. */
  static final double UNKNOWN = -1;

  /** Far above the rounding of a bound, and above what the ranking takes for a tie. */
  private static final double MARGIN = 1e-9;

  private final int wanted;
  private final double[] scores;
  private final DoubleHeapPriorityQueue highest = new DoubleHeapPriorityQueue();
  private volatile double bar = UNKNOWN;

  TopK(int vertexCount, int wanted) {
    this.wanted = wanted;
    scores = new double[vertexCount];
    Arrays.fill(scores, UNKNOWN);
  }

  /** Takes the score of a vertex that had none. */
  synchronized void offer(int vertex, double score) {
    scores[vertex] = score;
    if (score >= bar) {
      highest.enqueue(score);
      if (highest.size() > wanted) {
        highest.dequeueDouble();
      }
      if (highest.size() == wanted) {
        bar = highest.firstDouble() * (1 - MARGIN);
      }
    }
  }

  /** Returns whether a vertex that scores at most this is out of the race. */
  boolean rulesOut(double bound) {
    return bound < bar;
  }

  /** Returns the scores by vertex, not a copy. */
  double[] scores() {
    return scores;
  }
}
