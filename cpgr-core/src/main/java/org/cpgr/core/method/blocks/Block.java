package org.cpgr.core.method.blocks;

/**
 * The finished lists of one block: those of its rows, then those of its hubs in topological order.
 * Its hubs are numbered as if it were the only block.
 *
 * @param helperLoops bit i says that {@code rows[i]} has a helper loop
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or handed out.
record Block(int[] rows, int[] offsets, int[] heads, long helperLoops) {
  int listCount() {
    return offsets.length - 1;
  }

  int hubCount() {
    return listCount() - rows.length;
  }
}
