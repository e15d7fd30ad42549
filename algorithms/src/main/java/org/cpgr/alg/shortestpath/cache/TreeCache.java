package org.cpgr.alg.shortestpath.cache;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import java.util.BitSet;
import java.util.function.IntFunction;
import org.cpgr.alg.search.SourcePaths;
import org.jspecify.annotations.Nullable;

/** Keeps, within a bound, the search trees of the sources that are asked for again. Thread-safe. */
public final class TreeCache {
  private final IntFunction<SourcePaths> search;
  private final int capacity;
  private final BitSet asked = new BitSet();
  private final Int2ObjectLinkedOpenHashMap<SourcePaths> trees =
      new Int2ObjectLinkedOpenHashMap<>();

  /** Keeps at most {@code capacity} trees. */
  public TreeCache(IntFunction<SourcePaths> search, int capacity) {
    this.search = search;
    this.capacity = capacity;
  }

  /** Notes a query from this source, and returns whether there was one before. */
  public synchronized boolean isRepeated(int source) {
    boolean before = asked.get(source);
    asked.set(source);
    return before;
  }

  /** Returns the tree of a source, searching if it is not held. */
  public SourcePaths from(int source) {
    SourcePaths tree = find(source);
    if (tree == null) {
      tree = search.apply(source);
      keep(source, tree);
    }
    return tree;
  }

  private synchronized @Nullable SourcePaths find(int source) {
    return trees.getAndMoveToLast(source);
  }

  private synchronized void keep(int source, SourcePaths tree) {
    if (trees.size() >= capacity) {
      trees.removeFirst();
    }
    trees.put(source, tree);
  }
}
