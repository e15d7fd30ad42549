package org.cpgr.alg.shortestpath.weighted;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;

/**
 * The distances from a batch of sources to some nodes, the <em>columns</em>, with one row for each
 * source. A sweep delivers the distances node by node, so they have to be transposed. They are
 * first appended to the rows in the order of the sweep, which keeps the end of every row in the
 * cache. Each row is then put in the order of the columns.
 */
final class LaneBlock {
  private static final int UNREACHED = -1;

  private final double[][] rows;
  private double[] spare;
  private final int[] placeOf;
  private int found;
  private int firstSource;
  private int sourceCount;

  LaneBlock(int lanes, int columnCount) {
    rows = new double[lanes][columnCount];
    spare = new double[columnCount];
    placeOf = new int[columnCount];
  }

  static long bytes(int lanes, int columnCount) {
    return Double.BYTES * (lanes + 2L) * (columnCount + 2L);
  }

  /**
   * Searches from one batch of the sources, in place of the last.
   *
   * @param columnOf gives the column of a node; a node whose column is out of range is left out
   */
  LaneBlock fill(Phast phast, int[] sources, int batch, IntUnaryOperator columnOf) {
    Arrays.fill(placeOf, UNREACHED);
    found = 0;
    firstSource = batch * rows.length;
    sourceCount = Math.min(rows.length, sources.length - firstSource);
    phast.run(
        sources,
        firstSource,
        firstSource + sourceCount,
        (node, distances) -> keep(columnOf.applyAsInt(node), distances));
    for (int lane = 0; lane < sourceCount; lane++) {
      double[] asFound = rows[lane];
      rows[lane] = inOrder(asFound, spare);
      spare = asFound;
    }
    return this;
  }

  private void keep(int column, double[] distances) {
    if (column >= 0 && column < placeOf.length) {
      int place = found++;
      placeOf[column] = place;
      for (int lane = 0; lane < rows.length; lane++) {
        rows[lane][place] = distances[lane];
      }
    }
  }

  private double[] inOrder(double[] asFound, double[] into) {
    for (int column = 0; column < into.length; column++) {
      into[column] =
          placeOf[column] == UNREACHED ? Double.POSITIVE_INFINITY : asFound[placeOf[column]];
    }
    return into;
  }

  /** Returns the distances of one source, which the next batch overwrites. */
  double[] row(int lane) {
    return rows[lane];
  }

  /** Hands over the row of each source, with its index in the sources. */
  void forEachRow(ObjIntConsumer<double[]> consumer) {
    for (int lane = 0; lane < sourceCount; lane++) {
      consumer.accept(rows[lane], firstSource + lane);
    }
  }
}
