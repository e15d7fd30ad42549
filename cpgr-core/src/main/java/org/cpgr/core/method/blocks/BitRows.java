package org.cpgr.core.method.blocks;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.cpgr.core.method.Strips;
import org.cpgr.core.storage.BitGraph;
import org.cpgr.core.storage.BitMatrix;

/** Rows held as a bit matrix. */
final class BitRows implements Rows {
  private final BitGraph graph;
  private final BitMatrix matrix;

  /** The nodes that row 0 and column 0 of the matrix stand for. */
  private final int firstRow;

  private final int firstHead;
  private final int[] degrees;

  BitRows(BitGraph graph, boolean reversed) {
    this.graph = graph;
    matrix = reversed ? graph.matrix().transposed() : graph.matrix();
    firstRow = reversed ? graph.leftCount() : 0;
    firstHead = reversed ? 0 : graph.leftCount();
    degrees = new int[graph.vertexCount()];
    for (int row = 0; row < matrix.rowCount(); row++) {
      degrees[firstRow + row] = BitMatrix.cardinality(matrix.row(row));
    }
  }

  @Override
  public int nodeCount() {
    return degrees.length;
  }

  @Override
  public int degree(int row) {
    return degrees[row];
  }

  @Override
  public int[] givenOrder() {
    int[] rows = new int[degrees.length];
    int count = 0;
    for (int row = 0; row < degrees.length; row++) {
      if (degrees[row] > 0) {
        rows[count++] = row;
      }
    }
    return Arrays.copyOf(rows, count);
  }

  /** Sorts the rows as strings of bits, since dense rows all have the same min-hash. */
  @Override
  public int[] sortedQuickly(int[] rows) {
    int[] sorted = rows.clone();
    IntArrays.mergeSort(sorted, (a, b) -> Arrays.compareUnsigned(bits(a), bits(b)));
    return sorted;
  }

  private long[] bits(int row) {
    return matrix.row(row - firstRow);
  }

  @Override
  public int commonHeads(int row, int other) {
    long[] first = bits(row);
    long[] second = bits(other);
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
      int[] matrixRows = block.clone();
      for (int i = 0; i < block.length; i++) {
        matrixRows[i] -= firstRow;
      }
      Strips.read(matrix, matrixRows, wordOfColumn);
      long looped = graph.shape().isBipartite() ? 0 : Rows.addHelperLoops(block, wordOfColumn);
      words.clear(matrix.columnCount());
      words.drain(wordOfColumn, matrix.columnCount(), firstHead);
      return looped;
    };
  }
}
