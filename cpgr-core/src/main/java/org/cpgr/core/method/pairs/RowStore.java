package org.cpgr.core.method.pairs;

import java.util.Arrays;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.EdgeBuffer;
import org.cpgr.core.util.Limits;

/**
 * Lists that shrink as hubs take over their common heads, indexed both by row and by column. Each
 * arc has a <em>slot</em> in the column of its head, which names the row that owns it now. Arcs
 * into the new hubs are kept apart, as each has only two tails and cannot be shared.
 */
final class RowStore {
  /** The owner of a slot whose arc is gone. */
  static final int NOBODY = -1;

  /** The share of the slots in use below which the columns are packed again. */
  private static final double LEAST_FILL = 0.7;

  private static final int BYTES_PER_ARC = 32;
  private static final int BYTES_PER_NODE = 48;

  final int[] heads;
  final int[] slots;
  final int[] columnStart;
  final int[] owner;
  int[] start;
  int[] size;

  /** For each head, the stamp of the last marked row that has it. */
  private final int[] marks;

  private final EdgeBuffer arcsToHubs = new EdgeBuffer();
  private int stamp;
  private int rowCount;
  private int liveArcs;

  /** Copies the lists. Each column holds its rows in the given order. */
  RowStore(Adjacency lists, int[] order) {
    rowCount = lists.nodeCount();
    liveArcs = lists.arcCount();
    Limits.requireHeap(
        (long) BYTES_PER_ARC * liveArcs + (long) BYTES_PER_NODE * rowCount, "the method pairs");
    heads = Arrays.copyOf(lists.heads(), liveArcs);
    start = lists.offsets().clone();
    size = new int[start.length];
    marks = new int[rowCount];
    columnStart = new int[rowCount + 1];
    for (int head : heads) {
      columnStart[head + 1]++;
    }
    owner = Adjacency.allocate(columnStart);
    slots = new int[liveArcs];
    int[] next = columnStart.clone();
    for (int row : order) {
      size[row] = lists.degree(row);
      for (int arc = start[row], end = arc + size[row]; arc < end; arc++) {
        slots[arc] = next[heads[arc]]++;
        owner[slots[arc]] = row;
      }
    }
  }

  int rowCount() {
    return rowCount;
  }

  /** Makes this the row that {@link #commonHeads} and {@link #merge} compare with. */
  void mark(int row) {
    stamp++;
    for (int arc = start[row], end = arc + size[row]; arc < end; arc++) {
      marks[heads[arc]] = stamp;
    }
  }

  /** Returns how many heads a row shares with the marked one. */
  int commonHeads(int row) {
    int common = 0;
    for (int arc = start[row], end = arc + size[row]; arc < end; arc++) {
      common += (stamp - marks[heads[arc]] - 1) >>> 31;
    }
    return common;
  }

  /** Moves the heads that the marked row shares with another to a new hub, and returns it. */
  int merge(int marked, int other) {
    int hub = newRow();
    int common = stamp + 1;
    int kept = start[other];
    for (int arc = kept, end = arc + size[other]; arc < end; arc++) {
      if (marks[heads[arc]] == stamp) {
        marks[heads[arc]] = common;
        owner[slots[arc]] = NOBODY;
      } else {
        heads[kept] = heads[arc];
        slots[kept++] = slots[arc];
      }
    }
    size[hub] = start[other] + size[other] - kept;
    size[other] -= size[hub];
    stamp = common;
    // The hub takes the front of the marked row's place.
    int front = start[marked];
    for (int arc = front, end = arc + size[marked]; arc < end; arc++) {
      if (marks[heads[arc]] == common) {
        owner[slots[arc]] = hub;
        swap(arc, front++);
      }
    }
    start[hub] = start[marked];
    start[marked] = front;
    size[marked] -= size[hub];
    arcsToHubs.add(marked, hub);
    arcsToHubs.add(other, hub);
    liveArcs -= size[hub];
    if (liveArcs + (long) columnStart.length < LEAST_FILL * columnStart[columnStart.length - 1]) {
      closeGaps();
    }
    return hub;
  }

  private int newRow() {
    if (rowCount == size.length) {
      int capacity = Limits.checkNodes(rowCount + 1L) + rowCount / 2;
      start = Arrays.copyOf(start, capacity);
      size = Arrays.copyOf(size, capacity);
    }
    return rowCount++;
  }

  private void swap(int a, int b) {
    int head = heads[a];
    int slot = slots[a];
    heads[a] = heads[b];
    slots[a] = slots[b];
    heads[b] = head;
    slots[b] = slot;
  }

  /**
   * Drops the empty slots, so that a short range of a column still holds enough rows to vote for.
   */
  private void closeGaps() {
    int oldSlots = columnStart[columnStart.length - 1];
    int[] moved = new int[oldSlots + 1];
    int next = 0;
    for (int slot = 0; slot < oldSlots; slot++) {
      int row = owner[slot];
      moved[slot] = next;
      owner[next] = row;
      next += ~row >>> 31;
    }
    moved[oldSlots] = next;
    for (int column = 0; column < columnStart.length; column++) {
      columnStart[column] = moved[columnStart[column]];
    }
    for (int row = 0; row < rowCount; row++) {
      for (int arc = start[row], end = arc + size[row]; arc < end; arc++) {
        slots[arc] = moved[slots[arc]];
      }
    }
  }

  /** Returns the lists as they are now, with the arcs into the new hubs. */
  Adjacency toLists() {
    int[] offsets = new int[rowCount + 1];
    System.arraycopy(size, 0, offsets, 1, rowCount);
    int[] packed = Adjacency.allocate(offsets);
    for (int row = 0; row < rowCount; row++) {
      System.arraycopy(heads, start[row], packed, offsets[row], size[row]);
    }
    return new Adjacency(offsets, packed).followedBy(arcsToHubs.toLists(rowCount, false));
  }
}
