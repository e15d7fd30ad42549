package org.cpgr.alg.scoring.kernel;

import java.util.Arrays;

/**
 * For each source of a batch, its <em>links</em>: the arcs that are on its shortest paths but for
 * rounding. They form no cycle. One instance serves one thread.
 *
 * <p>All lanes of an arc are tested at once. The JIT compiler vectorises no comparison, so the test
 * is arithmetic, and the bits gather in the digits of doubles.
 */
final class TightArcs {
  static final int ARCS_PER_WORD = 52;

  /** Twice this takes the least negative number below -1. */
  private static final double MAGNIFIER = 0x1p600;

  private final ReachableSubgraph part;
  private final double slack;

  /** By word and lane. */
  private final double[][] words;

  private final double[] tailRow;

  TightArcs(ReachableSubgraph part, int lanes, double tolerance) {
    this.part = part;
    slack = 1 + tolerance;
    words = new double[part.heads.length / ARCS_PER_WORD + 1][lanes];
    tailRow = new double[lanes];
  }

  static long bytes(int arcs, int lanes) {
    return Double.BYTES * (lanes + 2L) * (arcs / ARCS_PER_WORD + 2);
  }

  /** Tests the arcs of the batch that the part now holds. */
  void find() {
    int tail = -1;
    for (int arc = part.arcCount - 1; arc >= 0; arc--) {
      double[] word = words[arc / ARCS_PER_WORD];
      if (arc == part.arcCount - 1 || arc % ARCS_PER_WORD == ARCS_PER_WORD - 1) {
        Arrays.fill(word, 0);
      }
      if (part.tails[arc] != tail) {
        tail = part.tails[arc];
        doubleUnreached(part.distances[tail], tailRow);
      }
      appendBit(word, tailRow, part.weights[arc], part.distances[part.heads[arc]], slack);
    }
  }

  /** An arc between two nodes that are out of reach must not look tight. */
  private static void doubleUnreached(double[] from, double[] into) {
    for (int lane = 0; lane < into.length; lane++) {
      into[lane] = from[lane] * (1 + from[lane] * (1 / ReachableSubgraph.UNREACHED));
    }
  }

  private static void appendBit(
      double[] word, double[] tail, double weight, double[] head, double slack) {
    for (int lane = 0; lane < word.length; lane++) {
      double spare = head[lane] * slack - (tail[lane] + weight);
      word[lane] =
          2 * word[lane] + Math.max(0, 1 + (spare - Math.abs(spare)) * MAGNIFIER * MAGNIFIER);
    }
  }

  /** Returns a bit for each arc of the word that begins at this arc, set if it is a link. */
  long word(int firstArc, int lane) {
    return (long) words[firstArc / ARCS_PER_WORD][lane];
  }
}
