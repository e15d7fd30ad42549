package org.cpgr.core.method.blocks;

import java.util.BitSet;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.RestructuringMethod;
import org.cpgr.core.internal.Adjacency;
import org.cpgr.core.internal.BitGraph;
import org.cpgr.core.internal.ListGraph;
import org.cpgr.core.method.Draft;
import org.cpgr.core.method.Outcome;

/** The method {@code blocks}. */
public final class Blocks {
  private Blocks() {}

  /** Restructures a simple graph in linear time. */
  public static Outcome find(HubGraph simple, CpgrOptions options) {
    Rows rows =
        simple instanceof BitGraph bits
            ? new BitRows(bits)
            : new ListRows(ListGraph.of(simple).arcs(), simple.kind() != GraphKind.BIPARTITE);
    BitSet loops = new BitSet();
    Adjacency arcs =
        BlockPass.run(rows, RowOrder.choose(rows, options.seed()).rows(), loops, options);
    Draft draft = new Draft(simple.vertexCount(), arcs, loops);
    return new Outcome(draft.toGraph(simple), RestructuringMethod.BLOCKS, Outcome.AS_ASKED);
  }
}
