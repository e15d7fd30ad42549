package org.cpgr.benchmarks.harness;

import java.util.stream.IntStream;

/** What a peer is asked: the name of an input, and about how many sources to start from. */
public record Question(String input, int sampleSize) {
  /** Returns evenly spread sources: all, unless the peer {@linkplain Peer#sampling samples}. */
  public int[] sources(int vertexCount) {
    int step = Math.max(1, vertexCount / sampleSize);
    return IntStream.iterate(0, v -> v < vertexCount, v -> v + step).toArray();
  }
}
