package org.cpgr.core.method.cliques;

import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.CancellationException;
import java.util.function.LongConsumer;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.RestructuringMethod;
import org.cpgr.core.internal.Adjacency;
import org.cpgr.core.internal.BitGraph;
import org.cpgr.core.internal.BitMatrix;
import org.cpgr.core.internal.Limits;
import org.cpgr.core.internal.ListGraph;
import org.cpgr.core.internal.Parallel;
import org.cpgr.core.internal.Shape;
import org.cpgr.core.method.HubFinder;
import org.cpgr.core.method.Outcome;

/** What CPGR and FM share: all but the choice of the columns of each clique. */
public final class CliquePartition implements HubFinder {
  /** Without a given δ, each of these is tried. A trial costs little, as it builds nothing. */
  private static final double[] GRID = {1, 0.9, 0.8, 0.7, 0.6, 0.5};

  private final RestructuringMethod method;
  private final Stripping stripping;

  /** Finds cliques, leaving the matrix as it is, and reports how many arcs are gone so far. */
  private interface Stripping {
    Cliques run(BitMatrix rows, CliqueWidth width, LongConsumer onRemoved);
  }

  private CliquePartition(RestructuringMethod method, Stripping stripping) {
    this.method = method;
    this.stripping = stripping;
  }

  /** Returns the paper's own method. */
  public static HubFinder cpgr() {
    return new CliquePartition(RestructuringMethod.CPGR, DegreeStripping::run);
  }

  /** Returns the method of Feder and Motwani. */
  public static HubFinder federMotwani() {
    return new CliquePartition(RestructuringMethod.FM, FederMotwani::run);
  }

  @Override
  public Outcome find(HubGraph simple, CpgrOptions options) {
    boolean given = options.delta().isPresent();
    CliqueWidth[] widths =
        (given ? options.delta().stream() : Arrays.stream(GRID))
            .mapToObj(delta -> CliqueWidth.of(simple, delta))
            .filter(width -> width.after(0) >= 2)
            .toArray(CliqueWidth[]::new);
    if (widths.length == 0) {
      // Before a sparse graph is turned into n² bits.
      return new Outcome(simple, method, "the graph is too sparse for cliques of two columns");
    }
    BitGraph bits = toBits(simple);
    Cliques[] trials = strip(bits.matrix(), widths, options);
    int best = 0;
    for (int i = 1; i < trials.length; i++) {
      best = trials[i].arcsSaved() > trials[best].arcsSaved() ? i : best;
    }
    if (trials[best].count() == 0) {
      return new Outcome(simple, method, "no clique saves an arc");
    }
    Adjacency arcs = Tripartite.build(bits, trials[best], options);
    String reason = "delta " + widths[best].delta() + (given ? ", as asked" : " saves the most");
    return new Outcome(ListGraph.restructured(simple, arcs, new BitSet()), method, reason);
  }

  private Cliques[] strip(BitMatrix matrix, CliqueWidth[] widths, CpgrOptions options) {
    Cliques[] trials = new Cliques[widths.length];
    Thread caller = Thread.currentThread();
    // Each trial has its own copy of the matrix.
    long copyBytes = 1 + (long) matrix.rowCount() * matrix.columnCount() / Byte.SIZE;
    long fitting = Math.max(1, Limits.freeHeap() / (2 * copyBytes));
    Parallel.forEach(
        options.withThreads((int) Math.min(options.threads(), fitting)),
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
                  options.progress().onProgress("stripping cliques", removed, width.arcs());
                }
              };
          trials[trial] = stripping.run(matrix, width, onRemoved);
        });
    return trials;
  }

  private static BitGraph toBits(HubGraph simple) {
    if (simple instanceof BitGraph bits) {
      return bits;
    }
    Shape shape = Shape.of(simple);
    Adjacency lists = ListGraph.of(simple).arcs();
    BitMatrix matrix = new BitMatrix(shape.sourceCount(), shape.targetCount());
    for (int source = 0; source < shape.sourceCount(); source++) {
      for (int arc = lists.offsets()[source]; arc < lists.offsets()[source + 1]; arc++) {
        matrix.set(source, lists.heads()[arc] - shape.firstTarget());
      }
    }
    return new BitGraph(shape, matrix);
  }
}
