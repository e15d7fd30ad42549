package org.cpgr.core;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ArbitrarySupplier;
import net.jqwik.api.Combinators;

/** A random graph, with a plain table of its arcs as the oracle. */
record Sample(GraphKind kind, Family family, long seed) {
  enum Family {
    DENSE,
    SPARSE,
    BLOCK_STRUCTURED,
    MULTI_ARC,
    LOOPED,
    DEGENERATE
  }

  static final class Any implements ArbitrarySupplier<Sample> {
    @Override
    public Arbitrary<Sample> get() {
      Arbitrary<Long> seeds = Arbitraries.randomValue(Random::nextLong);
      return Combinators.combine(
              Arbitraries.of(GraphKind.class), Arbitraries.of(Family.class), seeds)
          .as(Sample::new);
    }
  }

  /** Returns the graph, as a bit matrix for half the seeds that allow it. */
  HubGraph graph() {
    Table table = table();
    return family != Family.MULTI_ARC && seed % 2 == 0 ? table.toBits() : table.toLists();
  }

  Table table() {
    Random random = new Random(seed);
    int most = family == Family.DEGENERATE ? 4 : 150;
    int left = kind == GraphKind.BIPARTITE ? random.nextInt(most) : 0;
    Table table = new Table(kind, left + random.nextInt(most), left);
    double density =
        switch (family) {
          case DENSE -> Math.min(1, 0.6 + random.nextDouble() / 2);
          case DEGENERATE -> random.nextInt(3) / 2.0;
          default -> random.nextDouble() / 25;
        };
    table.joinAll(table.sources(), table.targets(), density, random);
    if (family == Family.BLOCK_STRUCTURED
        || family == Family.MULTI_ARC
        || family == Family.LOOPED) {
      plantBlocks(table, random);
    }
    for (int source : table.sources()) {
      for (int target : table.targets()) {
        boolean loopsAllowed = family != Family.BLOCK_STRUCTURED && family != Family.SPARSE;
        if (source == target && loopsAllowed && random.nextInt(3) == 0) {
          table.set(source, target, 1);
        }
        if (family == Family.MULTI_ARC && random.nextInt(10) == 0) {
          table.set(source, target, Math.min(3, 2 * table.get(source, target)));
        }
      }
    }
    return table;
  }

  private void plantBlocks(Table table, Random random) {
    for (int block = random.nextInt(6); block >= 0; block--) {
      int[] from = subset(table.sources(), random);
      boolean clique = kind != GraphKind.BIPARTITE && random.nextBoolean();
      int[] to = clique ? from : subset(table.targets(), random);
      table.joinAll(from, to, random.nextBoolean() ? 1 : 0.95, random);
    }
  }

  static int[] subset(int[] vertices, Random random) {
    double share = random.nextDouble() / 2;
    return Arrays.stream(vertices).filter(v -> random.nextDouble() < share).toArray();
  }

  static int[] range(int from, int to) {
    return IntStream.range(from, to).toArray();
  }
}
