package org.cpgr.core.method.cliques;

import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.LongConsumer;
import org.cpgr.core.method.MethodSettings;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.BitGraph;
import org.cpgr.core.storage.BitMatrix;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.StoredGraph;

/**
 * The frame of the methods {@code cpgr} and {@code fm}. Both repeatedly strip a biclique, which the
 * paper calls a clique, from the adjacency matrix. They differ only in how they choose its columns.
 */
public final class CliquePartition {
  /** Without a given δ, each of these is tried. A trial costs little, as it builds nothing. */
  private static final double[] GRID = {1, 0.9, 0.8, 0.7, 0.6, 0.5};

  private final Stripping stripping;

  /** Finds cliques, leaving the matrix as it is, and reports how many arcs are gone so far. */
  private interface Stripping {
    Cliques run(BitMatrix rows, CliqueWidth width, LongConsumer onRemoved);
  }

  private CliquePartition(Stripping stripping) {

    this.stripping = stripping;
  }

  /** Returns the paper's own method. */
  public static CliquePartition cpgr() {
    return new CliquePartition(DegreeStripping::run);
  }

  /** Returns the method of Feder and Motwani. */
  public static CliquePartition federMotwani() {
    return new CliquePartition(FederMotwani::run);
  }

  /** The graph G*, or G if no clique saves an arc, with the reason as a phrase for people. */
  public record Result(StoredGraph graph, String reason) {}

  /**
   * Runs the method on a graph without hubs or parallel arcs. If no δ is given, it tries several
   * and keeps the best.
   */
  public Result find(StoredGraph simple, OptionalDouble wanted, MethodSettings settings) {
    boolean given = wanted.isPresent();
    CliqueWidth[] widths =
        (given ? wanted.stream() : Arrays.stream(GRID))
            .mapToObj(delta -> CliqueWidth.of(simple, delta))
            .filter(width -> width.after(0) >= 2)
            .toArray(CliqueWidth[]::new);
    if (widths.length == 0) {
      // This is decided before the graph is turned into n² bits, which a sparse graph might not
      // survive.
      return new Result(simple, "the graph is too sparse for cliques of two columns");
    }
    BitGraph bits = simple.bits();
    Cliques[] trials = strip(bits.matrix(), widths, settings);
    int best = 0;
    for (int i = 1; i < trials.length; i++) {
      best = trials[i].arcsSaved() > trials[best].arcsSaved() ? i : best;
    }
    if (trials[best].count() == 0) {
      return new Result(simple, "no clique saves an arc");
    }
    Adjacency arcs = Tripartite.build(bits, trials[best], settings.workers());
    String reason = "delta " + widths[best].delta() + (given ? ", as asked" : " saves the most");
    return new Result(ListGraph.restructured(simple, arcs, new BitSet()), reason);
  }

  private Cliques[] strip(BitMatrix matrix, CliqueWidth[] widths, MethodSettings settings) {
    Cliques[] trials = new Cliques[widths.length];
    Thread caller = Thread.currentThread();
    // Each trial has its own copy of the matrix.
    long copyBytes = 1 + (long) matrix.rowCount() * matrix.columnCount() / Byte.SIZE;
    settings
        .workers()
        .atMost(widths.length)
        .within(0, copyBytes)
        .forEach(
            "trying deltas",
            widths.length,
            trial -> {
              CliqueWidth width = widths[trial];
              LongConsumer onRemoved =
                  removed -> {
                    if (caller.isInterrupted()) {
                      throw new CancellationException("interrupted");
                    }
                    if (widths.length == 1) {
                      settings.workers().report("stripping cliques", removed, width.arcs());
                    }
                  };
              trials[trial] = stripping.run(matrix, width, onRemoved);
            });
    return trials;
  }
}
