package org.cpgr.core.method.blocks;

import java.util.Arrays;
import org.cpgr.core.method.HubPrice;

/**
 * The lists of one block while they grow: first its rows, then its hubs, widest first. A hub points
 * only at hubs that were made before it.
 *
 * <p>Each list has a range of one shared array. Its arcs to new hubs fill that range from the back,
 * and its other heads from the front, so that those can be copied in bulk.
 */
final class BlockLists {
  private static final int DISSOLVED = -1;

  private final Rows source;
  private final int firstHub;
  private final int hubPrice;
  private int[] block = new int[0];
  private int[] pool = new int[0];
  private int listCount;

  /**
   * For each list: where its range starts, where its heads end, and where its arcs to new hubs
   * start.
   */
  private int[] start = new int[2 * Long.SIZE];

  private int[] headsEnd = new int[start.length];
  private int[] hubArcsStart = new int[start.length];

  BlockLists(Rows source, int hubPrice) {
    this.source = source;
    this.firstHub = source.nodeCount();
    this.hubPrice = hubPrice;
  }

  /** Starts a block with empty rows. */
  void reset(int[] rows) {
    block = rows;
    listCount = 0;
    for (int row : rows) {
      newList(source.degree(row) + 1);
    }
  }

  /** Adds an empty list with room for this many heads, and returns its index. */
  int newList(int room) {
    int list = listCount++;
    if (listCount == start.length) {
      start = Arrays.copyOf(start, 2 * listCount);
      headsEnd = Arrays.copyOf(headsEnd, start.length);
      hubArcsStart = Arrays.copyOf(hubArcsStart, start.length);
    }
    start[listCount] = Math.addExact(start[list], room);
    headsEnd[list] = start[list];
    hubArcsStart[list] = start[listCount];
    if (pool.length < start[listCount]) {
      pool = Arrays.copyOf(pool, Math.max(start[listCount], 2 * pool.length));
    }
    return list;
  }

  /** Appends a head; a hub of this block is given as the complement of its index. */
  void add(int list, int head) {
    if (head >= 0) {
      pool[headsEnd[list]++] = head;
    } else {
      pool[--hubArcsStart[list]] = ~head;
    }
  }

  /** Gives each row the heads that no hub took, drops the hubs that do not pay, and packs. */
  Block finish(Words words, long helperLoops) {
    for (int left = dropEmpty(words.bits, words.heads, words.count); left > 0; ) {
      left = giveHeadsToFirstRows(words.bits, words.heads, left);
    }
    int[] newIndex = new int[listCount];
    int[] heads = new int[keepWhatPays(newIndex)];
    int[] offsets = new int[listCount + 1];
    long usedLoops = helperLoops;
    int kept = 0;
    for (int turn = 0; turn < listCount; turn++) {
      int list = listAt(turn);
      if (newIndex[list] != DISSOLVED) {
        int end = write(list, newIndex, heads, offsets[kept]);
        boolean looped = list < block.length && (helperLoops & 1L << list) != 0;
        if (looped && remove(block[list], heads, offsets[kept], end)) {
          usedLoops ^= 1L << list;
          end--;
        }
        offsets[++kept] = end;
      }
    }
    return new Block(block, Arrays.copyOf(offsets, kept + 1), heads, usedLoops);
  }

  private static int dropEmpty(long[] bits, int[] heads, int count) {
    int left = 0;
    for (int word = 0; word < count; word++) {
      long rows = bits[word];
      bits[left] = rows;
      heads[left] = heads[word];
      left += Words.oneUnlessZero(rows);
    }
    return left;
  }

  /**
   * Gives each head to the first row of its word, and returns how many words have rows left.
   * Looping over the bits of one word at a time would cost a mispredicted branch for each word.
   */
  private int giveHeadsToFirstRows(long[] bits, int[] heads, int count) {
    int left = 0;
    for (int word = 0; word < count; word++) {
      long rows = bits[word];
      int head = heads[word];
      add(Long.numberOfTrailingZeros(rows), head);
      rows &= rows - 1;
      bits[left] = rows;
      heads[left] = head;
      left += Words.oneUnlessZero(rows);
    }
    return left;
  }

  /** Overwrites a head with the last of its list, and returns whether it was there. */
  private static boolean remove(int head, int[] heads, int from, int to) {
    for (int i = from; i < to; i++) {
      if (heads[i] == head) {
        heads[i] = heads[to - 1];
        return true;
      }
    }
    return false;
  }

  /** Returns the lists in topological order: the rows, then the hubs from the last made. */
  private int listAt(int turn) {
    return turn < block.length ? turn : listCount - 1 - (turn - block.length);
  }

  private int length(int list) {
    return headsEnd[list] - start[list] + start[list + 1] - hubArcsStart[list];
  }

  /**
   * Numbers the lists that stay, and returns their total length. A hub was made as if its rows
   * pointed at it, but narrower hubs may have replaced them since.
   */
  private int keepWhatPays(int[] newIndex) {
    int[] tails = new int[listCount];
    int kept = 0;
    int arcs = 0;
    for (int turn = 0; turn < listCount; turn++) {
      int list = listAt(turn);
      boolean stays = list < block.length || HubPrice.saving(tails[list], length(list)) > hubPrice;
      newIndex[list] = stays ? kept++ : DISSOLVED;
      int copies = stays ? 1 : tails[list];
      arcs += copies * length(list) - (stays ? 0 : tails[list]);
      for (int arc = hubArcsStart[list]; arc < start[list + 1]; arc++) {
        tails[pool[arc]] += copies;
      }
    }
    return arcs;
  }

  /**
   * Writes a list with its dissolved hubs replaced by their heads. Hubs nest at most five deep,
   * which bounds the recursion.
   */
  private int write(int list, int[] newIndex, int[] out, int at) {
    int next = at + headsEnd[list] - start[list];
    System.arraycopy(pool, start[list], out, at, next - at);
    for (int arc = hubArcsStart[list]; arc < start[list + 1]; arc++) {
      int hub = pool[arc];
      if (newIndex[hub] == DISSOLVED) {
        next = write(hub, newIndex, out, next);
      } else {
        out[next++] = firstHub + newIndex[hub] - block.length;
      }
    }
    return next;
  }
}
