package org.cpgr.core;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.BitGraph;
import org.cpgr.core.storage.BitMatrix;
import org.cpgr.core.storage.EdgeBuffer;
import org.cpgr.core.storage.Shape;
import org.cpgr.core.util.Limits;

/**
 * Seeded graphs for tests and benchmarks. The same arguments give the same graph. A dense one is
 * made as a bit matrix, 64 pairs at a time; a sparse one as lists, in time linear in its edges.
 *
 * <pre>{@code
 * HubGraph dense = Generators.bipartite(4096, 0.8, 1);
 * }</pre>
 */
public final class Generators {
  /** From this density on, one bit for each pair takes less room than one int for each arc. */
  private static final double DENSE = 1.0 / Integer.SIZE;

  private static final int BYTES_WHILE_BUILDING_AN_EDGE = 24;

  private Generators() {}

  /**
   * Returns an undirected graph without loops in which each pair is an edge with probability p.
   *
   * @throws IllegalArgumentException if n is negative or p is outside [0, 1]
   * @throws LimitExceededException if the graph cannot fit the heap
   */
  public static HubGraph gnp(int n, double p, long seed) {
    return random(Shape.undirected(n), p, seed);
  }

  /**
   * Returns a bipartite graph of n vertices a side in which each pair is an edge with probability
   * p.
   *
   * @throws IllegalArgumentException if n is negative or p is outside [0, 1]
   * @throws LimitExceededException if the graph cannot fit the heap
   */
  public static HubGraph bipartite(int n, double p, long seed) {
    return random(Shape.bipartite(n, n), p, seed);
  }

  /**
   * Returns the bipartite graph that joins left vertex i to the right vertices i to n, with both
   * sides shuffled. Its only perfect matching is hard to find greedily.
   *
   * @throws IllegalArgumentException if n is negative
   * @throws LimitExceededException if the graph cannot fit the heap
   */
  public static HubGraph staircase(int n, long seed) {
    Shape shape = Shape.bipartite(n, n);
    BitMatrix matrix = new BitMatrix(n, n);
    Random random = new Random(seed);
    int[] left = permutation(n, random);
    int[] right = permutation(n, random);
    for (int step = n - 1; step >= 0; step--) {
      if (step + 1 < n) {
        matrix.orShifted(left[step], matrix.row(left[step + 1]), 0);
      }
      matrix.set(left[step], right[step]);
    }
    return new BitGraph(shape, matrix);
  }

  private static int[] permutation(int n, Random random) {
    int[] labels = new int[n];
    Arrays.setAll(labels, i -> i);
    return IntArrays.shuffle(labels, random);
  }

  private static HubGraph random(Shape shape, double p, long seed) {
    if (!(p >= 0 && p <= 1)) {
      throw new IllegalArgumentException("the probability must be between 0 and 1, but is " + p);
    }
    SplittableRandom random = new SplittableRandom(seed);
    return p >= DENSE ? dense(shape, p, random) : sparse(shape, p, random);
  }

  /** An undirected graph draws only the pairs below the diagonal. */
  private static int pairsInRow(Shape shape, int row) {
    return shape.kind() == GraphKind.UNDIRECTED ? row : shape.targetCount();
  }

  private static HubGraph dense(Shape shape, double p, SplittableRandom random) {
    BitMatrix matrix = new BitMatrix(shape.sourceCount(), shape.targetCount());
    for (int row = 0; row < matrix.rowCount(); row++) {
      Parallel.checkInterrupt();
      long[] words = matrix.row(row);
      for (int i = 0, left = pairsInRow(shape, row); left > 0; i++, left -= Long.SIZE) {
        words[i] = biasedWord(p, random) & (left >= Long.SIZE ? -1L : (1L << left) - 1);
      }
    }
    if (shape.kind() == GraphKind.UNDIRECTED) {
      BitMatrix mirror = matrix.transposed();
      for (int row = 0; row < matrix.rowCount(); row++) {
        matrix.orShifted(row, mirror.row(row), 0);
      }
    }
    return new BitGraph(shape, matrix);
  }

  /**
   * Draws 64 pairs at once, by comparing 64 uniform numbers with p one binary digit at a time. Each
   * digit decides half of the pairs that are left.
   */
  private static long biasedWord(double p, SplittableRandom random) {
    if (p == 1) {
      return -1L;
    }
    long below = 0;
    long undecided = -1L;
    for (long digits = (long) (p * 0x1p63) << 1; undecided != 0 && digits != 0; digits <<= 1) {
      long settled = undecided & random.nextLong();
      below |= settled & (digits >> 63);
      undecided ^= settled;
    }
    return below;
  }

  private static HubGraph sparse(Shape shape, double p, SplittableRandom random) {
    double pairs = (double) shape.sourceCount() * pairsInRow(shape, shape.sourceCount() / 2);
    long expectedEdges = Limits.checkArcs((long) (p * pairs));
    Limits.requireHeap(BYTES_WHILE_BUILDING_AN_EDGE * expectedEdges, "generating the graph");
    EdgeBuffer edges = new EdgeBuffer();
    double logMiss = Math.log1p(-p);
    for (int row = 0; row < shape.sourceCount() && p > 0; row++) {
      Parallel.checkInterrupt();
      int end = pairsInRow(shape, row);
      double column = gap(logMiss, random);
      for (; column < end; column += 1 + gap(logMiss, random)) {
        edges.add(row, shape.firstTarget() + (int) column);
      }
    }
    return edges.toGraph(shape, false);
  }

  /** Returns the number of misses before the next edge, which is geometric. */
  private static double gap(double logMiss, SplittableRandom random) {
    return Math.floor(Math.log(1 - random.nextDouble()) / logMiss);
  }
}
