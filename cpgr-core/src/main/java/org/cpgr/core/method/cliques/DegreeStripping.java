package org.cpgr.core.method.cliques;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;
import java.util.function.LongConsumer;
import org.cpgr.core.storage.BitMatrix;

/**
 * The method {@code cpgr}: Algorithms 1 and 2 of the paper. Each pass takes the k̂ columns of
 * highest degree, with all that tie with the last of them, and strips them k̂ at a time. A column
 * is a bit set, so finding the rows of a clique takes k̂ intersections. A heap replaces the paper's
 * sorting in each pass.
 */
final class DegreeStripping {
  private final BitMatrix columns;
  private final long[] commonRows;
  private final Cliques cliques = new Cliques();

  /**
   * Each key has a column's negated degree in its upper half and its index in the lower. The
   * highest degree comes first, and ties go to the lower index.
   */
  private final LongHeapPriorityQueue byDegree = new LongHeapPriorityQueue();

  private DegreeStripping(BitMatrix rows) {
    columns = rows.transposed();
    commonRows = new long[BitMatrix.wordsFor(rows.rowCount())];
    for (int column = 0; column < columns.rowCount(); column++) {
      byDegree.enqueue((long) -BitMatrix.cardinality(columns.row(column)) << 32 | column);
    }
  }

  static Cliques run(BitMatrix rows, CliqueWidth width, LongConsumer onRemoved) {
    DegreeStripping stripping = new DegreeStripping(rows);
    int k = width.after(0);
    // A pass that removes nothing would repeat for ever.
    while (k >= 2 && stripping.pass(k)) {
      onRemoved.accept(stripping.cliques.arcsRemoved());
      k = width.after(stripping.cliques.arcsRemoved());
    }
    return stripping.cliques;
  }

  /** Returns whether the pass removed an arc. */
  private boolean pass(int width) {
    LongArrayList selected = select(width);
    int before = cliques.count();
    int[] clique = new int[width];
    for (int first = 0; first < selected.size(); first += width) {
      int end = Math.min(first + width, selected.size());
      for (int i = first; i < end; i++) {
        clique[i - first] = (int) selected.getLong(i);
      }
      long degreeLost = end - first == width ? strip(clique) : 0;
      for (int i = first; i < end; i++) {
        byDegree.enqueue(selected.getLong(i) + (degreeLost << 32));
      }
    }
    return cliques.count() > before;
  }

  private LongArrayList select(int width) {
    LongArrayList selected = new LongArrayList();
    while (selected.size() < width
        || (!byDegree.isEmpty() && byDegree.firstLong() >> 32 == selected.topLong() >> 32)) {
      selected.add(byDegree.dequeueLong());
    }
    return selected;
  }

  /**
   * Strips a clique, and returns the number of its rows. It strips nothing and returns 0 if they
   * are too few to save an arc.
   */
  private int strip(int[] clique) {
    Arrays.fill(commonRows, -1L);
    for (int column : clique) {
      long[] rows = columns.row(column);
      for (int i = 0; i < commonRows.length; i++) {
        commonRows[i] &= rows[i];
      }
    }
    int rowCount = BitMatrix.cardinality(commonRows);
    if (!cliques.addIfItPays(clique, rowCount)) {
      return 0;
    }
    for (int column : clique) {
      long[] rows = columns.row(column);
      for (int i = 0; i < commonRows.length; i++) {
        rows[i] ^= commonRows[i];
      }
    }
    return rowCount;
  }
}
