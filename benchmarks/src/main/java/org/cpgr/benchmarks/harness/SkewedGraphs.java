package org.cpgr.benchmarks.harness;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cpgr.core.HubGraph;
import org.cpgr.core.SparseGraphBuilder;

/**
 * Connected random graphs whose degrees follow a power law of exponent 2, as those of social
 * networks do: most vertices have a few edges, and some have tens of thousands.
 */
final class SkewedGraphs {
  /** The first vertex is drawn this many times as often as the last. */
  private static final double SKEW = 10_000;

  private SkewedGraphs() {}

  /** Draws so many edges, of which the few that repeat count once. The numbers are shuffled. */
  static HubGraph of(int vertices, int edges, long seed) {
    int[] number = IntArrays.shuffle(IntStream.range(0, vertices).toArray(), new Random(seed));
    SplittableRandom random = new SplittableRandom(seed);
    SparseGraphBuilder builder = SparseGraphBuilder.undirected(vertices).mergeRepeats();
    for (int rank = 1; rank < vertices; rank++) {
      builder.addEdge(number[rank], number[rankBelow(rank, random)]);
    }
    for (int edge = vertices - 1; edge < edges; edge++) {
      builder.addEdge(number[rankBelow(vertices, random)], number[rankBelow(vertices, random)]);
    }
    return builder.build();
  }

  private static int rankBelow(int bound, SplittableRandom random) {
    return (int) (bound / SKEW * (Math.exp(Math.log(SKEW + 1) * random.nextDouble()) - 1));
  }
}
