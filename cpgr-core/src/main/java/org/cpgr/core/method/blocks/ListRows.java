package org.cpgr.core.method.blocks;

import org.cpgr.core.internal.Adjacency;
import org.cpgr.core.method.MinHashOrder;

/** Rows held as lists, in any order within a list. */
final class ListRows implements Rows {
  private final Adjacency lists;
  private final boolean helperLoops;
  private final int[] lastRowWith;

  ListRows(Adjacency lists, boolean helperLoops) {
    this.lists = lists;
    this.helperLoops = helperLoops;
    this.lastRowWith = new int[lists.nodeCount()];
  }

  @Override
  public int nodeCount() {
    return lists.nodeCount();
  }

  @Override
  public int degree(int row) {
    return lists.degree(row);
  }

  @Override
  public int[] givenOrder() {
    return MinHashOrder.given(lists);
  }

  @Override
  public int[] sorted(int[] rows, long seed) {
    return MinHashOrder.sort(lists, rows, helperLoops, seed);
  }

  @Override
  public int overlap(int row, int other) {
    int[] offsets = lists.offsets();
    int[] heads = lists.heads();
    for (int arc = offsets[row], end = offsets[row + 1]; arc < end; arc++) {
      lastRowWith[heads[arc]] = row + 1;
    }
    int common = 0;
    for (int arc = offsets[other], end = offsets[other + 1]; arc < end; arc++) {
      common += ((lastRowWith[heads[arc]] ^ (row + 1)) - 1) >>> 31;
    }
    return common;
  }

  @Override
  public Loader newLoader() {
    return new ListLoader();
  }

  private final class ListLoader implements Loader {
    /** All zero between blocks. */
    private final long[] wordOfHead = new long[nodeCount()];

    @Override
    public long load(int[] block, Words words) {
      long arcs = 0;
      for (int row : block) {
        arcs += degree(row);
      }
      words.count = 0;
      words.reserve((int) Math.min(arcs, nodeCount()));
      for (int i = 0; i < block.length; i++) {
        words.count = addRow(block[i], 1L << i, words.heads, words.count);
      }
      long looped = 0;
      for (int i = 0; helperLoops && i < block.length; i++) {
        long loop = Rows.helperLoop(wordOfHead[block[i]], i);
        wordOfHead[block[i]] |= loop;
        looped |= loop;
      }
      collect(words);
      return looped;
    }

    /** Sets a row's bit in the word of each of its heads, and lists the heads that are new. */
    private int addRow(int row, long bit, int[] met, int metCount) {
      int[] heads = lists.heads();
      int count = metCount;
      for (int arc = lists.offsets()[row], end = lists.offsets()[row + 1]; arc < end; arc++) {
        int head = heads[arc];
        long word = wordOfHead[head];
        wordOfHead[head] = word | bit;
        met[count] = head;
        // The bits so far are below this row's, so the word is not negative.
        count += (int) ((word - 1) >>> 63);
      }
      return count;
    }

    private void collect(Words words) {
      for (int i = 0; i < words.count; i++) {
        words.bits[i] = wordOfHead[words.heads[i]];
        wordOfHead[words.heads[i]] = 0;
      }
    }
  }
}
