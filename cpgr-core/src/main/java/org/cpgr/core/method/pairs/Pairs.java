package org.cpgr.core.method.pairs;

import org.cpgr.core.Aim;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.RestructuringMethod;
import org.cpgr.core.internal.Adjacency;
import org.cpgr.core.internal.ListGraph;
import org.cpgr.core.method.Draft;
import org.cpgr.core.method.HubPrice;
import org.cpgr.core.method.MinHashOrder;
import org.cpgr.core.method.Outcome;

/**
 * The method {@code pairs}: again and again, gives a hub to the two lists with the most heads in
 * common; then does the same with the arcs reversed. Hubs are lists too, so they nest. It runs on
 * one thread, since each merge changes what the next should be.
 */
public final class Pairs {
  /** The fewest common heads for which a merge saves an arc. */
  private static final int LEAST_FOR_SIZE = 3;

  /** Below its price, as a hub may gain more tails later. */
  private static final int LEAST_FOR_SPEED = 8;

  /** A merge of two heads saves nothing by itself, but a third list may join it. */
  private static final int LEAST_FOR_POLISH = 2;

  private static final int REROUTING_STEPS_PER_ARC = 40;
  private static final int MOST_REROUTING_STEPS = 50_000_000;

  private Pairs() {}

  /** Runs the method on a graph without hubs or parallel arcs. */
  public static Outcome find(HubGraph simple, CpgrOptions options) {
    int leastCommon = options.aim() == Aim.SIZE ? LEAST_FOR_SIZE : LEAST_FOR_SPEED;
    Draft draft = Draft.withHelperLoops(ListGraph.of(simple), simple);
    boolean columnsFirst = simple.kind() != GraphKind.UNDIRECTED && hasLongerColumns(draft.arcs());
    if (columnsFirst) {
      draft = merge(merge(draft.reversed(), leastCommon, options).reversed(), leastCommon, options);
    } else {
      draft = merge(merge(draft, leastCommon, options).reversed(), leastCommon, options).reversed();
    }
    return new Outcome(finish(draft, simple, options), RestructuringMethod.PAIRS, Outcome.AS_ASKED);
  }

  /** Returns a G* with fewer arcs than {@code star}, or else that; a round costs a full run. */
  public static HubGraph polish(HubGraph star, HubGraph simple, int rounds, CpgrOptions options) {
    Draft draft = Draft.withHelperLoops(ListGraph.of(star), simple);
    long steps =
        Math.min(REROUTING_STEPS_PER_ARC * simple.arcCount(), MOST_REROUTING_STEPS / rounds);
    for (int turn = 0; turn < 2 * rounds; turn++) {
      draft = draft.with(Rerouting.run(draft, steps)).pruned(0);
      draft = merge(draft, LEAST_FOR_POLISH, options.withSeed(options.seed() + turn + 1));
      draft = draft.reversed().pruned(0);
    }
    HubGraph polished = finish(draft, simple, options);
    return polished.storedArcCount() < star.storedArcCount() ? polished : star;
  }

  /** Long lists have more in common, and short columns name their partners more surely. */
  private static boolean hasLongerColumns(Adjacency lists) {
    int[] columnLengths = new int[lists.nodeCount()];
    for (int arc = 0; arc < lists.arcCount(); arc++) {
      columnLengths[lists.heads()[arc]]++;
    }
    long lead = 0;
    for (int node = 0; node < lists.nodeCount(); node++) {
      long column = columnLengths[node];
      long row = lists.degree(node);
      lead += column * column - row * row;
    }
    return lead > 0;
  }

  private static Draft merge(Draft draft, int leastCommon, CpgrOptions options) {
    Adjacency lists = draft.arcs();
    int[] order = MinHashOrder.byHash(lists, MinHashOrder.given(lists), false, options.seed());
    Draft merged = draft.with(MergePass.run(lists, order, leastCommon, options));
    return merged.pruned(HubPrice.of(options.aim()));
  }

  private static HubGraph finish(Draft draft, HubGraph simple, CpgrOptions options) {
    return draft.pruned(HubPrice.of(options.aim())).withoutIdleLoops().toGraph(simple);
  }
}
