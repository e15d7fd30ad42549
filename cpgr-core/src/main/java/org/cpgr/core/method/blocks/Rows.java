package org.cpgr.core.method.blocks;

/**
 * The lists to be restructured, held as adjacency lists or as a bit matrix. Row r is the list of
 * node r.
 */
interface Rows {
  /** Returns the number of nodes; heads are below it, and new hubs are numbered from it. */
  int nodeCount();

  /** Returns the length of a row. */
  int degree(int row);

  /** Returns the rows that are not empty, ascending. */
  int[] givenOrder();

  /** Returns the same rows with similar ones mostly adjacent, without reading all the arcs. */
  int[] sortedQuickly(int[] rows);

  /** Returns an order that does not rely on the numbering, or the argument if there is none. */
  default int[] sortedByHash(int[] rows, long seed) {
    return rows;
  }

  /** Returns how many heads two rows share. Not thread-safe. */
  int commonHeads(int row, int other);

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
   * Gives a helper loop to each row that has no loop while an adjacent row of the block points at
   * it, as happens within a clique. Returns the bits of those rows.
   */
  static long addHelperLoops(int[] block, long[] wordOfHead) {
    long looped = 0;
    for (int i = 0; i < block.length; i++) {
      long own = 1L << i;
      long word = wordOfHead[block[i]];
      long loop = own & ~word & (word << 1 | word >>> 1);
      wordOfHead[block[i]] = word | loop;
      looped |= loop;
    }
    return looped;
  }
}
