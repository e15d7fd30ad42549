package org.cpgr.core.compact;

import org.cpgr.core.Aim;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.LimitExceededException;
import org.cpgr.core.RestructuringMethod;
import org.cpgr.core.method.DraftGraph;

/**
 * Decides when hubs are looked for, so that each change pays for a constant share of the search.
 * The benchmark suite {@code compact} shows what the constants cost and gain.
 */
final class RecompressionPolicy {
  /** Hubs among fewer new arcs would save too little memory to be worth a search. */
  private static final int LEAST_WEAR = 1 << 16;

  /** A row is expanded for the search unless its hubs make it so many times shorter. */
  private static final int LEAST_SAVING = 16;

  /** Detours may add one arc in so many before they are repaired. */
  private static final int ARCS_PER_DETOUR = 4;

  /** The arcs that the method pairs may read for each hub that a row had to leave. */
  private static final int ARCS_PER_CUT = 64;

  /** Once G* is being handed out, one arc in so many may lie in open rows, which copy slowly. */
  private static final int ARCS_PER_OPEN_ARC = 8;

  private static final CpgrOptions QUICK =
      CpgrOptions.defaults().withThreads(1).withMethod(RestructuringMethod.BLOCKS);
  private static final CpgrOptions THOROUGH =
      QUICK.withMethod(RestructuringMethod.PAIRS).withAim(Aim.SIZE);

  /** The arcs of G* when it was last packed, and those changed since. */
  private long packedArcs;

  private long openArcs;

  /** The arcs changed since the last search. */
  private long wear;

  /** Since the last thorough search: how often a row left a hub, and the arcs that it took. */
  private long cuts;

  private long detours;

  /** Set by readers, which may race only with each other. */
  private boolean wasHandedOut;

  RecompressionPolicy(long packedArcs) {
    this.packedArcs = packedArcs;
  }

  long storedArcs() {
    return packedArcs + openArcs;
  }

  /** Takes over the work that is owed, or a graph whose vertices keep going would never do it. */
  void inherit(RecompressionPolicy earlier) {
    wear = earlier.wear;
    cuts = earlier.cuts;
    detours = earlier.detours;
  }

  void noteArcs(int changed) {
    wear += changed;
    openArcs += changed;
  }

  void note(RowEdit edit) {
    noteArcs(edit.size());
    cuts += edit.cuts();
    detours += edit.detours();
  }

  void noteHandedOut() {
    wasHandedOut = true;
  }

  /**
   * Returns a better table for the same G if one is due, or else the argument. A search that fails
   * is not tried again until as much has changed once more.
   *
   * @param arcCount a bound on the arcs of G
   */
  RowTable tend(RowTable table, long arcCount) {
    long size = packedArcs + table.vertexCount;
    if (detours * ARCS_PER_DETOUR > size
        && cuts * ARCS_PER_CUT > Math.min(arcCount, LEAST_SAVING * (size + detours))) {
      cuts = 0;
      detours = 0;
      return repair(table, false, THOROUGH);
    }
    if (wear > Math.max(LEAST_WEAR, size)) {
      return repair(table, true, QUICK);
    }
    if (wasHandedOut && openArcs * ARCS_PER_OPEN_ARC > size) {
      wasHandedOut = false;
      return pack(table, Compaction.of(table, false));
    }
    return table;
  }

  private RowTable repair(RowTable table, boolean onlyWorn, CpgrOptions options) {
    wear = 0;
    try {
      RowTable repaired = Recompression.of(table, onlyWorn, LEAST_SAVING, options);
      DraftGraph swept = Compaction.of(repaired, false);
      if (swept.arcs().arcCount() <= Compaction.arcBound(table)) {
        return pack(repaired, swept);
      }
      RowTable kept = pack(table, Compaction.of(table, false));
      for (int v = 0; v < kept.vertexCount; v++) {
        kept.unmark(v, RowTable.WORN);
      }
      return kept;
    } catch (LimitExceededException e) {
      // The graph is whole without new hubs, and the change itself may well fit.
      return table;
    }
  }

  /** Returns the table of the lists that a sweep made of another. */
  private RowTable pack(RowTable table, DraftGraph swept) {
    RowTable packed = Packing.again(table, swept);
    packedArcs = swept.arcs().arcCount();
    openArcs = 0;
    return packed;
  }
}
