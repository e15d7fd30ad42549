package org.cpgr.core.compact;

import org.cpgr.core.Aim;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.LimitExceededException;
import org.cpgr.core.RestructuringMethod;
import org.cpgr.core.method.DraftGraph;

/**
 * Decides when to look for hubs again, so that the amortized cost of a change stays constant. The
 * benchmark suite {@code compact} shows what the constants cost and gain.
 *
 * <p>A <em>detour</em> is an arc that a row gained because it had to stop pointing at a hub.
 */
final class RecompressionPolicy {
  /** Hubs among fewer new arcs would save too little memory to be worth a search. */
  private static final int LEAST_CHANGED_ARCS = 1 << 16;

  /**
   * Before a search, a row is expanded unless its hubs make it at least this many times shorter.
   */
  private static final int LEAST_SAVING = 16;

  /** A thorough search needs at least one detour for this many stored arcs. */
  private static final int ARCS_PER_DETOUR = 4;

  /** A thorough search may read this many arcs for each time that a row left a hub. */
  private static final int ARCS_PER_HUB_LEFT = 64;

  /**
   * Open rows are slow to copy. Once snapshots are being taken, the table is packed when one in
   * this many arcs lies in an open row.
   */
  private static final int ARCS_PER_OPEN_ARC = 8;

  private static final CpgrOptions QUICK =
      CpgrOptions.defaults().withThreads(1).withMethod(RestructuringMethod.BLOCKS);
  private static final CpgrOptions THOROUGH =
      QUICK.withMethod(RestructuringMethod.PAIRS).withAim(Aim.SIZE);

  /** The number of arcs of G* when it was last packed. */
  private long packedArcs;

  /** The number of arcs changed since G* was last packed. */
  private long openArcs;

  /** The arcs changed since the last search. */
  private long changedArcs;

  /** How often a row has left a hub since the last thorough search. */
  private long hubsLeft;

  /** The number of detours since the last thorough search. */
  private long detours;

  /**
   * Whether a snapshot was taken since the last packing. Readers set it, and race only with each
   * other.
   */
  private boolean wasHandedOut;

  RecompressionPolicy(long packedArcs) {
    this.packedArcs = packedArcs;
  }

  long storedArcs() {
    return packedArcs + openArcs;
  }

  /**
   * Takes over the counts of changes. Without them, a graph that often closes the gaps of removed
   * vertices would never look for hubs.
   */
  void inherit(RecompressionPolicy earlier) {
    changedArcs = earlier.changedArcs;
    hubsLeft = earlier.hubsLeft;
    detours = earlier.detours;
  }

  void noteArcs(int changed) {
    changedArcs += changed;
    openArcs += changed;
  }

  void note(RowEdit edit) {
    noteArcs(edit.size());
    hubsLeft += edit.hubsLeft();
    detours += edit.detours();
  }

  void noteHandedOut() {
    wasHandedOut = true;
  }

  /**
   * Returns a better table for the same G if one is due, or else the argument. A search that fails
   * is not tried ofCompacted until as much has changed once more.
   *
   * @param arcCount a bound on the arcs of G
   */
  RowTable maintain(RowTable table, long arcCount) {
    long size = packedArcs + table.vertexCount;
    if (detours * ARCS_PER_DETOUR > size
        && hubsLeft * ARCS_PER_HUB_LEFT > Math.min(arcCount, LEAST_SAVING * (size + detours))) {
      hubsLeft = 0;
      detours = 0;
      return recompress(table, false, THOROUGH);
    }
    if (changedArcs > Math.max(LEAST_CHANGED_ARCS, size)) {
      return recompress(table, true, QUICK);
    }
    if (wasHandedOut && openArcs * ARCS_PER_OPEN_ARC > size) {
      wasHandedOut = false;
      return pack(table, Compaction.of(table, false));
    }
    return table;
  }

  private RowTable recompress(RowTable table, boolean onlyChanged, CpgrOptions options) {
    changedArcs = 0;
    try {
      RowTable recompressed = Recompression.of(table, onlyChanged, LEAST_SAVING, options);
      DraftGraph compacted = Compaction.of(recompressed, false);
      if (compacted.arcs().arcCount() <= Compaction.arcBound(table)) {
        return pack(recompressed, compacted);
      }
      RowTable kept = pack(table, Compaction.of(table, false));
      for (int v = 0; v < kept.vertexCount; v++) {
        kept.unmark(v, RowTable.CHANGED);
      }
      return kept;
    } catch (LimitExceededException e) {
      // The graph is correct without new hubs, and the change itself may still fit the heap.
      return table;
    }
  }

  /** Returns a packed table for the lists that a {@link Compaction} made of another table. */
  private RowTable pack(RowTable table, DraftGraph compacted) {
    RowTable packed = Packing.ofCompacted(table, compacted);
    packedArcs = compacted.arcs().arcCount();
    openArcs = 0;
    return packed;
  }
}
