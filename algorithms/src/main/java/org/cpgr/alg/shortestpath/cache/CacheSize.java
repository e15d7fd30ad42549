package org.cpgr.alg.shortestpath.cache;

/** How much a cache may hold: a small share of the heap, since a path finder has three. */
public final class CacheSize {
  private static final long MOST_BYTES = 512L << 20;
  private static final int HEAP_SHARES = 16;

  private CacheSize() {}

  /** Returns how many rows or trees of this size one cache may keep, at least one. */
  public static int entries(int vertexCount, int bytesPerVertex) {
    long bytes = Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / HEAP_SHARES);
    return (int) Math.max(1, bytes / bytesPerVertex / Math.max(1, vertexCount));
  }
}
