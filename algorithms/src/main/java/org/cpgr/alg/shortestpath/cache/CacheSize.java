package org.cpgr.alg.shortestpath.cache;

import org.cpgr.core.util.Limits;

/** How many rows or trees a cache may keep. A path finder has up to three caches. */
public final class CacheSize {
  private static final long MOST_BYTES = 512L << 20;
  private static final int HEAP_SHARES = 16;
  private static final int FREE_HEAP_SHARES_OF_TABLE = 4;

  /** Below this the heap is not asked for its size, which takes longer than a tiny search. */
  private static final long NEGLIGIBLE_BYTES = 1L << 18;

  private CacheSize() {}

  /** Returns how many entries of this size fit a small share of the heap, at least one. */
  public static int entries(int vertexCount, int bytesPerVertex) {
    long bytesEach = (long) bytesPerVertex * Math.max(1, vertexCount);
    if (bytesEach * vertexCount <= NEGLIGIBLE_BYTES) {
      return Math.max(1, vertexCount);
    }
    long bytes = Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / HEAP_SHARES);
    return (int) Math.max(1, bytes / bytesEach);
  }

  /**
   * As {@link #entries}, but allows an entry for every vertex if a quarter of the free heap holds
   * them all. It is for a class whose counterpart in JGraphT keeps the whole table.
   */
  public static int entriesOfTable(int vertexCount, int bytesPerVertex) {
    int entries = entries(vertexCount, bytesPerVertex);
    long tableBytes = (long) bytesPerVertex * vertexCount * vertexCount;
    return entries < vertexCount && tableBytes <= Limits.freeHeap() / FREE_HEAP_SHARES_OF_TABLE
        ? vertexCount
        : entries;
  }
}
