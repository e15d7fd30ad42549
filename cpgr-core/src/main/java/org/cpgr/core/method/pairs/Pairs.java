package org.cpgr.core.method.pairs;

import org.cpgr.core.method.DraftGraph;
import org.cpgr.core.method.MethodSettings;
import org.cpgr.core.method.MinHashOrder;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.StoredGraph;

/**
 * The method {@code pairs}. It repeatedly takes two lists with many heads in common, most first,
 * and moves those heads to a new hub. It then does the same with the arcs reversed. Hubs are lists
 * too, so they nest. It runs on one thread, since each merge changes what the next should be.
 */
public final class Pairs {
  /** The fewest common heads for which a merge saves an arc. */
  private static final int LEAST_FOR_SIZE = 3;

  /**
   * The fewest common heads for a merge when speed is the aim. This is less than a hub's price,
   * because the hub may gain more tails later.
   */
  private static final int LEAST_FOR_SPEED = 8;

  /** A merge of two heads saves nothing by itself, but a third list may join it. */
  private static final int LEAST_FOR_POLISH = 2;

  private static final int REROUTING_STEPS_PER_ARC = 40;
  private static final int MOST_REROUTING_STEPS = 50_000_000;

  private Pairs() {}

  /** Runs the method on a graph without hubs or parallel arcs. */
  public static StoredGraph find(StoredGraph simple, MethodSettings settings) {
    int leastCommon = settings.forSpeed() ? LEAST_FOR_SPEED : LEAST_FOR_SIZE;
    DraftGraph draft = DraftGraph.withHelperLoops(simple.lists(), simple);
    boolean columnsFirst = !simple.shape().isUndirected() && hasLongerColumns(draft.arcs());
    if (columnsFirst) {
      draft =
          merge(merge(draft.reversed(), leastCommon, settings).reversed(), leastCommon, settings);
    } else {
      draft =
          merge(merge(draft, leastCommon, settings).reversed(), leastCommon, settings).reversed();
    }
    return finish(draft, simple, settings);
  }

  /**
   * Returns a G* with fewer arcs than {@code given}, or else {@code given} itself. Each round costs
   * as much as a full run of the method.
   */
  public static StoredGraph polish(
      StoredGraph given, StoredGraph simple, int rounds, MethodSettings settings) {
    DraftGraph draft = DraftGraph.withHelperLoops(given.lists(), simple);
    long steps =
        Math.min(REROUTING_STEPS_PER_ARC * simple.arcCount(), MOST_REROUTING_STEPS / rounds);
    for (int turn = 0; turn < 2 * rounds; turn++) {
      draft = draft.with(Rerouting.run(draft, steps)).pruned(0);
      draft = merge(draft, LEAST_FOR_POLISH, settings.withSeed(settings.seed() + turn + 1));
      draft = draft.reversed().pruned(0);
    }
    StoredGraph polished = finish(draft, simple, settings);
    return polished.storedArcCount() < given.storedArcCount() ? polished : given;
  }

  /**
   * Returns whether the columns should be merged before the rows. Long lists have more in common,
   * and the short lists of the other direction then give more reliable votes.
   */
  private static boolean hasLongerColumns(Adjacency lists) {
    int[] columnLengths = lists.inDegrees();
    long lead = 0;
    for (int node = 0; node < lists.nodeCount(); node++) {
      long column = columnLengths[node];
      long row = lists.degree(node);
      lead += column * column - row * row;
    }
    return lead > 0;
  }

  private static DraftGraph merge(DraftGraph draft, int leastCommon, MethodSettings settings) {
    Adjacency lists = draft.arcs();
    int[] order = MinHashOrder.byHash(lists, MinHashOrder.given(lists), false, settings.seed());
    DraftGraph merged = draft.with(MergePass.run(lists, order, leastCommon, settings));
    return merged.pruned(settings.hubPrice());
  }

  private static StoredGraph finish(DraftGraph draft, StoredGraph simple, MethodSettings settings) {
    return draft.pruned(settings.hubPrice()).withoutDirectHelperLoops().toGraph(simple);
  }
}
