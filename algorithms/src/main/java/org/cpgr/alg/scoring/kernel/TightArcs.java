package org.cpgr.alg.scoring.kernel;

import java.util.Arrays;

/**
 * Finds the tight arcs of each source of a batch: the arcs (u, v) with d(u) + w ≤ d(v), up to a
 * relative tolerance for rounding. They include every arc of a shortest path. The cost is one
 * vectorised loop over the lanes for each arc. One instance serves one thread.
 *
 * <p>The JIT compiler does not vectorise comparisons, so the test is done by arithmetic that yields
 * 0 or 1. The results of 52 arcs are collected as the binary digits of one double.
 */
final class TightArcs {
  static final int ARCS_PER_WORD = 52;

  /** Any negative double, multiplied by this twice, is below -1. */
  private static final double MAGNIFIER = 0x1p600;

  private final ReachableSubgraph subgraph;
  private final double slack;

  /** By group of 52 arcs and then by lane: a whole number with one bit for each arc. */
  private final double[][] words;

  private final double[] tailRow;

  TightArcs(ReachableSubgraph subgraph, int lanes, double tolerance) {
    this.subgraph = subgraph;
    slack = 1 + tolerance;
    words = new double[subgraph.heads.length / ARCS_PER_WORD + 1][lanes];
    tailRow = new double[lanes];
  }

  static long bytes(int arcs, int lanes) {
    return Double.BYTES * (lanes + 2L) * (arcs / ARCS_PER_WORD + 2);
  }

  /** Tests the arcs of the batch that the subgraph now holds. */
  void find() {
    int tail = -1;
    for (int arc = subgraph.arcCount - 1; arc >= 0; arc--) {
      double[] word = words[arc / ARCS_PER_WORD];
      if (arc == subgraph.arcCount - 1 || arc % ARCS_PER_WORD == ARCS_PER_WORD - 1) {
        Arrays.fill(word, 0);
      }
      if (subgraph.tails[arc] != tail) {
        tail = subgraph.tails[arc];
        doubleUnreached(subgraph.distances[tail], tailRow);
      }
      appendBit(
          word, tailRow, subgraph.weights[arc], subgraph.distances[subgraph.heads[arc]], slack);
    }
  }

  /**
   * Copies a row of distances, doubling those that stand for infinity and leaving the others as
   * they are. Otherwise an arc between two unreached nodes would look tight.
   */
  private static void doubleUnreached(double[] from, double[] into) {
    for (int lane = 0; lane < into.length; lane++) {
      into[lane] = from[lane] * (1 + from[lane] * (1 / ReachableSubgraph.UNREACHED));
    }
  }

  /**
   * Appends a binary digit to each lane, which is 1 if the arc is tight. If {@code room} is not
   * negative, {@code room - |room|} is 0 and the digit is 1. Otherwise it is magnified below -1 and
   * the digit is 0.
   */
  private static void appendBit(
      double[] word, double[] tail, double weight, double[] head, double slack) {
    for (int lane = 0; lane < word.length; lane++) {
      double room = head[lane] * slack - (tail[lane] + weight);
      word[lane] =
          2 * word[lane] + Math.max(0, 1 + (room - Math.abs(room)) * MAGNIFIER * MAGNIFIER);
    }
  }

  /** Returns a bit for each arc of the group that begins at this arc, set if the arc is tight. */
  long word(int firstArc, int lane) {
    return (long) words[firstArc / ARCS_PER_WORD][lane];
  }
}
