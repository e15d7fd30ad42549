package org.cpgr.alg.util;

import org.jspecify.annotations.Nullable;

/**
 * A set of nodes, one bit each, that is emptied a word at a time and in ascending order. An index
 * over the words makes that cost what the set holds, not what it could hold; so a search that
 * touches few nodes a level, as on a path or in a small component, stays linear.
 */
public final class SparseBits {
  /** What {@link #nextWord} returns if there is none. */
  public static final int NONE = Integer.MAX_VALUE;

  /** Scanning so few words costs less than the mispredicted branches of keeping an index. */
  private static final int MOST_WORDS_TO_SCAN = 1024;

  private final long[] words;

  /** The words that are not zero; null if there are few. */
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
