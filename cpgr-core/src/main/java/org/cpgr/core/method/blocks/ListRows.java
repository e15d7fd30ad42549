package org.cpgr.core.method.blocks;

import org.cpgr.core.method.MinHashOrder;
import org.cpgr.core.storage.Adjacency;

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
  public int[] sortedQuickly(int[] rows) {
    return MinHashOrder.byEnds(lists, rows, helperLoops);
  }

  @Override
  public int[] sortedByHash(int[] rows, long seed) {
    return MinHashOrder.byHash(lists, rows, helperLoops, seed);
  }

  @Override
  public int commonHeads(int row, int other) {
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
    /** The word of each head. All are zero between blocks. */
    private final long[] wordOfHead = new long[nodeCount()];

    @Override
    public long load(int[] block, Words words) {
      long arcs = 0;
      for (int row : block) {
        arcs += degree(row);
      }
      words.clear((int) Math.min(arcs, nodeCount()));
      // With more arcs than nodes, reading the whole table is quicker than tracking its use.
      boolean scansTable = arcs >= nodeCount();
      for (int i = 0; i < block.length; i++) {
        if (scansTable) {
          addRow(block[i], 1L << i);
        } else {
          words.count = addRow(block[i], 1L << i, words.heads, words.count);
        }
      }
      long looped = helperLoops ? Rows.addHelperLoops(block, wordOfHead) : 0;
      if (scansTable) {
        words.drain(wordOfHead, wordOfHead.length, 0);
      } else {
        collect(words);
      }
      return looped;
    }

    private void addRow(int row, long bit) {
      int[] heads = lists.heads();
      for (int arc = lists.offsets()[row], end = lists.offsets()[row + 1]; arc < end; arc++) {
        wordOfHead[heads[arc]] |= bit;
      }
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
        // This adds 1 if the word was zero. It cannot be negative, since only lower rows have set
        // bits.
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
