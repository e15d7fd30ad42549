package org.cpgr.core.method.blocks;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.cpgr.core.GraphKind;
import org.cpgr.core.internal.BitGraph;
import org.cpgr.core.internal.BitMatrix;
import org.cpgr.core.method.Strips;

/** Rows held as a bit matrix. */
final class BitRows implements Rows {
  private final BitGraph graph;
  private final BitMatrix matrix;
  private final int[] degrees;

  BitRows(BitGraph graph) {
    this.graph = graph;
    this.matrix = graph.matrix();
    this.degrees = new int[matrix.rowCount()];
    Arrays.setAll(degrees, row -> BitMatrix.cardinality(matrix.row(row)));
  }

  @Override
  public int nodeCount() {
    return graph.vertexCount();
  }

  @Override
  public int degree(int row) {
    return degrees[row];
  }

  @Override
  public int[] givenOrder() {
    return IntStream.range(0, degrees.length).filter(row -> degrees[row] > 0).toArray();
  }

  /** Dense rows all have the same least hashes, so they are sorted as strings of bits. */
  @Override
  public int[] sorted(int[] rows, long seed) {
    int[] sorted = rows.clone();
    IntArrays.mergeSort(sorted, (a, b) -> Arrays.compareUnsigned(matrix.row(a), matrix.row(b)));
    return sorted;
  }

  @Override
  public int overlap(int row, int other) {
    long[] first = matrix.row(row);
    long[] second = matrix.row(other);
    int common = 0;
    for (int i = 0; i < first.length; i++) {
      common += Long.bitCount(first[i] & second[i]);
    }
    return common;
  }

  @Override
  public Loader newLoader() {
    long[] wordOfColumn = Strips.newStrip(matrix);
    return (block, words) -> {
      Strips.read(matrix, block, wordOfColumn);
      long looped = 0;
      for (int i = 0; graph.kind() != GraphKind.BIPARTITE && i < block.length; i++) {
        long loop = Rows.helperLoop(wordOfColumn[block[i]], i);
        wordOfColumn[block[i]] |= loop;
        looped |= loop;
      }
      words.count = 0;
      words.reserve(matrix.columnCount());
      for (int column = 0, first = graph.leftCount(); column < matrix.columnCount(); column++) {
        words.add(wordOfColumn[column], first + column);
      }
      return looped;
    };
  }
}
