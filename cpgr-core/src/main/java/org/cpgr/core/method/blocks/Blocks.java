package org.cpgr.core.method.blocks;

import java.util.BitSet;
import org.cpgr.core.method.DraftGraph;
import org.cpgr.core.method.MethodSettings;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.StoredGraph;

/**
 * The method {@code blocks}. It orders the rows of the adjacency matrix so that similar ones are
 * adjacent, cuts them into blocks of 64, and finds the hubs of each block independently with {@link
 * WordSharing}. It takes linear time, on all threads. A block here is a run of rows, and has
 * nothing to do with biconnected components.
 *
 * <p>The order is chosen first, and predicts the gain. A caller can therefore ask for the {@link
 * #similarity} before it pays for {@link #run}.
 */
public final class Blocks {
  /**
   * A bipartite graph with more than this many sources for each target is cut into blocks of
   * targets.
   */
  private static final int TALL = 8;

  /**
   * After a pass that shrinks the graph by this factor, another pass is cheap, and can join the
   * hubs of different blocks.
   */
  private static final int WORTH_ANOTHER_PASS = 16;

  private static final double SIMILARITY_FOR_ANOTHER_PASS = 0.4;

  private final StoredGraph simple;
  private final MethodSettings settings;
  private final boolean reversed;
  private final Rows rows;
  private RowOrder order;

  /** Orders the rows of a graph without hubs, mostly without reading its arcs. */
  public Blocks(StoredGraph simple, MethodSettings settings) {
    this.simple = simple;
    this.settings = settings;
    reversed = isTall(simple);
    boolean helperLoops = !simple.shape().isBipartite();
    rows =
        simple.byForm(
            lists -> new ListRows(reversed ? lists.arcs().reversed() : lists.arcs(), helperLoops),
            bits -> new BitRows(bits, reversed));
    order = RowOrder.quick(rows);
  }

  /** Returns whether the method works on the reverse of this graph. */
  public static boolean isTall(StoredGraph graph) {
    return graph.leftCount() > (long) TALL * (graph.vertexCount() - graph.leftCount());
  }

  /** Runs the whole method on a graph without hubs or parallel arcs. */
  public static StoredGraph find(StoredGraph simple, MethodSettings settings) {
    Blocks blocks = new Blocks(simple, settings);
    blocks.improveOrder();
    return blocks.run();
  }

  /** Tries another order, in one pass over the arcs, if the rows seem to have little in common. */
  public void improveOrder() {
    order = order.improved(rows, settings.seed());
  }

  /** Returns the estimated share of the arcs whose head is also in the row before. */
  public double similarity() {
    return order.similarity();
  }

  /** Returns G*, or G if no hub pays. G must have no parallel arcs. */
  public StoredGraph run() {
    BitSet helperLoops = new BitSet();
    Adjacency arcs = BlockPass.run(rows, order.rows(), helperLoops, settings);
    boolean hubsInOrder = true;
    for (long before = simple.arcCount(); before > (long) WORTH_ANOTHER_PASS * arcs.arcCount(); ) {
      before = arcs.arcCount();
      Rows again = new ListRows(arcs, false);
      RowOrder againOrder = RowOrder.quick(again);
      if (againOrder.similarity() >= SIMILARITY_FOR_ANOTHER_PASS) {
        arcs = BlockPass.run(again, againOrder.rows(), helperLoops, settings);
        hubsInOrder = false;
      }
    }
    DraftGraph draft =
        new DraftGraph(simple.vertexCount(), reversed ? arcs.reversed() : arcs, helperLoops);
    if (reversed || !hubsInOrder) {
      draft = draft.pruned(settings.hubPrice()).withoutDirectHelperLoops();
    }
    return draft.toGraph(simple);
  }
}
