package org.cpgr.core.method.pairs;

import org.cpgr.core.Aim;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.RestructuringMethod;
import org.cpgr.core.internal.Adjacency;
import org.cpgr.core.internal.ListGraph;
import org.cpgr.core.method.Draft;
import org.cpgr.core.method.HubPrice;
import org.cpgr.core.method.MinHashOrder;
import org.cpgr.core.method.Outcome;

/** The method {@code pairs}. */
public final class Pairs {
  private static final int PASSES = 4;

  private Pairs() {}

  /** Restructures a simple graph by merging rows and columns in turn. */
  public static Outcome find(HubGraph simple, CpgrOptions options) {
    int price = HubPrice.of(options.aim());
    int leastCommon = options.aim() == Aim.SIZE ? 2 : 6;
    Draft draft = Draft.withHelperLoops(ListGraph.of(simple), simple);
    for (int pass = 0; pass < PASSES; pass++) {
      Adjacency lists = draft.arcs();
      int[] order = MinHashOrder.sort(lists, MinHashOrder.given(lists), false, options.seed());
      draft =
          draft.with(MergePass.run(lists, order, leastCommon, options).reversed()).pruned(price);
    }
    HubGraph star = draft.withoutIdleLoops().toGraph(simple);
    return new Outcome(star, RestructuringMethod.PAIRS, Outcome.AS_ASKED);
  }
}
