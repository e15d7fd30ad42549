package org.cpgr.core.storage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.cpgr.core.GraphKind;
import org.cpgr.core.util.Limits;

/** A growing list of int pairs, for input whose size is not known beforehand. */
public final class EdgeBuffer {
  private static final int FIRST_CHUNK_INTS = 1 << 5;

  /** A chunk stays small enough that the garbage collector treats it as an ordinary object. */
  private static final int LARGEST_CHUNK_INTS = 1 << 16;

  private final List<int[]> fullChunks = new ArrayList<>();
  private int[] chunk = new int[FIRST_CHUNK_INTS];
  private int used;
  private long pairsInFullChunks;

  /** Receives the pairs. */
  @FunctionalInterface
  public interface PairConsumer {
    /** Receives one pair. */
    void accept(int source, int target);
  }

  /** Appends a pair. */
  public void add(int source, int target) {
    if (used == chunk.length) {
      startChunk();
    }
    chunk[used++] = source;
    chunk[used++] = target;
  }

  private void startChunk() {
    Limits.checkArcs(size() + 1);
    fullChunks.add(chunk);
    pairsInFullChunks += used / 2;
    chunk = new int[Math.min(2 * used, LARGEST_CHUNK_INTS)];
    used = 0;
  }

  /** Returns the number of pairs. */
  public long size() {
    return pairsInFullChunks + used / 2;
  }

  /** Hands over the pairs in the order in which they came. */
  public void forEach(PairConsumer consumer) {
    for (int index = 0; index <= fullChunks.size(); index++) {
      int[] pairs = chunkAt(index);
      for (int i = 0, end = usedAt(index); i < end; i += 2) {
        consumer.accept(pairs[i], pairs[i + 1]);
      }
    }
  }

  /** Gives new numbers to the sources and the targets, in place. */
  public void renumber(IntUnaryOperator sources, IntUnaryOperator targets) {
    for (int index = 0; index <= fullChunks.size(); index++) {
      int[] pairs = chunkAt(index);
      for (int i = 0, end = usedAt(index); i < end; i += 2) {
        pairs[i] = sources.applyAsInt(pairs[i]);
        pairs[i + 1] = targets.applyAsInt(pairs[i + 1]);
      }
    }
  }

  /** Adds {@code shift} to every target, once the size of a left side is known. */
  public void shiftTargets(int shift) {
    renumber(source -> source, target -> target + shift);
  }

  /** Returns the graph whose edges are the pairs, which must fit the shape. */
  public ListGraph toGraph(Shape shape, boolean mergeRepeats) {
    return toGraph(shape, mergeRepeats, shape.kind() == GraphKind.UNDIRECTED);
  }

  /**
   * Returns the graph whose edges are the pairs, which must fit the shape.
   *
   * @param mirrored whether each pair also gives the opposite arc; false suits an undirected graph
   *     whose edges were added from both ends
   */
  public ListGraph toGraph(Shape shape, boolean mergeRepeats, boolean mirrored) {
    Adjacency lists = toLists(shape.vertexCount(), mirrored);
    return ListGraph.withoutHubs(shape, ListSorter.sort(lists, mergeRepeats));
  }

  /**
   * Returns the pairs as adjacency lists, each in the order in which its pairs were added.
   *
   * @param mirrored whether each pair other than a loop also gives the opposite arc
   */
  public Adjacency toLists(int nodeCount, boolean mirrored) {
    Limits.requireHeap(2L * Integer.BYTES * nodeCount, "indexing the vertices");
    int[] offsets = new int[nodeCount + 1];
    for (int index = 0; index <= fullChunks.size(); index++) {
      int[] pairs = chunkAt(index);
      for (int i = 0, end = usedAt(index); i < end; i += 2) {
        offsets[pairs[i] + 1]++;
        if (mirrored && pairs[i] != pairs[i + 1]) {
          offsets[pairs[i + 1] + 1]++;
        }
      }
    }
    int[] heads = Adjacency.allocate(offsets);
    int[] next = Arrays.copyOf(offsets, nodeCount);
    for (int index = 0; index <= fullChunks.size(); index++) {
      int[] pairs = chunkAt(index);
      for (int i = 0, end = usedAt(index); i < end; i += 2) {
        int source = pairs[i];
        int target = pairs[i + 1];
        heads[next[source]++] = target;
        if (mirrored && source != target) {
          heads[next[target]++] = source;
        }
      }
    }
    return new Adjacency(offsets, heads);
  }

  private int[] chunkAt(int index) {
    return index < fullChunks.size() ? fullChunks.get(index) : chunk;
  }

  private int usedAt(int index) {
    return index < fullChunks.size() ? fullChunks.get(index).length : used;
  }
}
