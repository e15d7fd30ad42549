package org.cpgr.core.compact;

/**
 * Decides when a <em>crowded</em> row, that of a vertex in very many groups, is worth a remedy. A
 * look-up or a change scans all hubs of its row, so one for each edge of such a vertex would take
 * quadratic time. Look-ups can start from the other end, which in a directed graph needs the
 * reverse table. Changes become quick once the row is expanded into direct arcs.
 *
 * <p>Each remedy is due when the scans have cost as much as it will, as in the ski rental problem.
 */
final class CrowdedRows {
  /** Building the reverse costs about as much as scanning this many hubs for each stored arc. */
  private static final int SCANS_PER_REVERSED_ARC = 16;

  /** Expanding a row costs about as much as scanning this many hubs for each of its paths. */
  private static final int SCANS_PER_EXPANDED_ARC = 32;

  /**
   * A crowded row has this many times as many hubs as the average row has arcs. If all rows are
   * long, neither remedy is worth its memory.
   */
  private static final int LEAST_EXCESS = 4;

  /** Readers may race on this count, which affects only when the reverse is built. */
  private long scannedByLookUps;

  private long scannedByChanges;

  /** Notes a look-up in a row, and returns whether the reverse should be built now. */
  boolean isReverseDue(RowTable table, int vertex, long storedSize) {
    if (!isCrowded(table, vertex, storedSize)) {
      return false;
    }
    scannedByLookUps += table.hubCount(vertex);
    if (scannedByLookUps < SCANS_PER_REVERSED_ARC * storedSize) {
      return false;
    }
    scannedByLookUps = 0;
    return true;
  }

  /** Notes a change to a row, and returns whether the row should be expanded first. */
  boolean isExpansionDue(RowTable table, int vertex, long storedSize) {
    if (!isCrowded(table, vertex, storedSize)) {
      return false;
    }
    scannedByChanges += table.hubCount(vertex);
    if (scannedByChanges < SCANS_PER_EXPANDED_ARC * table.pathCount(vertex)) {
      return false;
    }
    scannedByChanges = 0;
    return true;
  }

  private static boolean isCrowded(RowTable table, int vertex, long storedSize) {
    return table.hasManyHubs(vertex)
        && table.hubCount(vertex) > LEAST_EXCESS * (storedSize / table.vertexCount);
  }
}
