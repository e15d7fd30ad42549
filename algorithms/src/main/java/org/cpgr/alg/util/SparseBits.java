package org.cpgr.alg.util;

import org.jspecify.annotations.Nullable;

/**
 * A set of nodes with one bit for each, which is read in ascending order. A large set also keeps an
 * index of its non-zero words, which is a smaller set of the same kind. Reading or clearing the set
 * then costs what it holds, not what it could hold. So a search that touches few nodes at each
 * level, as on a path, stays linear.
 */
public final class SparseBits {
  /** What {@link #next} and {@link #nextWord} return if nothing follows. */
  public static final int NONE = Integer.MAX_VALUE;

  /** Up to this many words, scanning them all is faster than keeping an index. */
  private static final int MOST_WORDS_TO_SCAN = 1024;

  private final long[] words;

  /** The indexes of the words that are not zero, or null if the set is small. */
  private final @Nullable SparseBits usedWords;

  /** Creates an empty set for the nodes below {@code size}. */
  public SparseBits(int size) {
    this(size, MOST_WORDS_TO_SCAN);
  }

  private SparseBits(int size, int mostWordsToScan) {
    words = new long[(size >>> 6) + 1];
    usedWords = words.length > mostWordsToScan ? new SparseBits(words.length, 1) : null;
  }

  /** Adds a node. */
  public void add(int node) {
    long before = words[node >>> 6];
    words[node >>> 6] = before | 1L << node;
    if (usedWords != null && before == 0) {
      usedWords.add(node >>> 6);
    }
  }

  /** Adds some of the 64 nodes of a word. */
  public void addAll(int word, long bits) {
    if (bits != 0) {
      add(word * Long.SIZE + Long.numberOfTrailingZeros(bits));
      words[word] |= bits;
    }
  }

  /** Returns whether the set holds the node. */
  public boolean contains(int node) {
    return (words[node >>> 6] & 1L << node) != 0;
  }

  /** Returns the first word from this one on that holds a node, or {@link #NONE}. */
  public int nextWord(int from) {
    if (usedWords != null) {
      return usedWords.next(from);
    }
    for (int word = from; word < words.length; word++) {
      if (words[word] != 0) {
        return word;
      }
    }
    return NONE;
  }

  /** Returns the first node of the set from this one on, or {@link #NONE}. */
  public int next(int node) {
    long bits = node >>> 6 < words.length ? words[node >>> 6] & -1L << node : 0;
    if (bits != 0) {
      return (node & -Long.SIZE) + Long.numberOfTrailingZeros(bits);
    }
    int word = nextWord((node >>> 6) + 1);
    return word == NONE ? NONE : word * Long.SIZE + Long.numberOfTrailingZeros(words[word]);
  }

  /** Removes a node. */
  public void remove(int node) {
    words[node >>> 6] &= ~(1L << node);
    if (usedWords != null && words[node >>> 6] == 0) {
      usedWords.remove(node >>> 6);
    }
  }

  /** Removes the nodes of a word, and returns them. */
  public long takeWord(int word) {
    long bits = words[word];
    words[word] = 0;
    if (usedWords != null) {
      usedWords.remove(word);
    }
    return bits;
  }

  /** Removes all nodes. */
  public void clear() {
    for (int word = nextWord(0); word != NONE; word = nextWord(word + 1)) {
      takeWord(word);
    }
  }
}
