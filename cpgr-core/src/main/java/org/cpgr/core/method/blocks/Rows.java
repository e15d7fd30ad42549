package org.cpgr.core.method.blocks;

/** The lists to be restructured, in either storage form. Row r is the list of node r. */
interface Rows {
  /** Returns the number of nodes; heads are below it, and new hubs are numbered from it. */
  int nodeCount();

  /** Returns the length of a row. */
  int degree(int row);

  /** Returns the rows that are not empty, ascending. */
  int[] givenOrder();

  /** Returns the same rows with similar ones mostly adjacent. */
  int[] sorted(int[] rows, long seed);

  /** Returns how many heads two rows share. Not thread-safe. */
  int overlap(int row, int other);

  /** Returns a loader for one thread. */
  Loader newLoader();

  /** Turns a block of rows into words. */
  interface Loader {
    /**
     * Fills {@code words} with one word for each head of the block: bit i says that {@code
     * block[i]} has it. May add helper loops, and returns the bits of the rows that got one.
     */
    long load(int[] block, Words words);
  }

  /**
   * Returns the bit of a helper loop for the row at this position, or 0. A row gets one if it has
   * no loop and a row next to it points at it, as happens within a clique.
   *
   * @param word the rows of the block that point at the row's own vertex
   */
  static long helperLoop(long word, int position) {
    long own = 1L << position;
    return (word & (own << 1 | own >>> 1)) != 0 ? own & ~word : 0;
  }
}
