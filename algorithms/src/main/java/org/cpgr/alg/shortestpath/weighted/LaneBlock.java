package org.cpgr.alg.shortestpath.weighted;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;

/** The distances from a batch of sources to some nodes, kept by node as a sweep finds them. */
public final class LaneBlock {
  /** A row is copied out together with so many others, which share its cache lines. */
  private static final int ROWS_AT_ONCE = 8;

  private final int lanes;
  private final int columnCount;
  private final double[] unreached;
  private final double[][] byColumn;
  private final ArrayDeque<double[]> spare = new ArrayDeque<>();
  private int firstSource;
  private int sourceCount;

  /** Creates an empty block. */
  public LaneBlock(int lanes, int columnCount) {
    this.lanes = lanes;
    this.columnCount = columnCount;
    unreached = new double[lanes];
    Arrays.fill(unreached, Double.POSITIVE_INFINITY);
    byColumn = new double[columnCount][];
    Arrays.fill(byColumn, unreached);
  }

  /** Returns what a full block takes. */
  public static long bytes(int lanes, int columnCount) {
    return (Double.BYTES * (lanes + 3L)) * columnCount;
  }

  /**
   * Searches from the numbered batch of the sources, in place of any earlier one.
   *
   * @param columnOf gives the column of a node; one outside the block drops the node
   */
  public LaneBlock fill(LaneSweep sweep, int[] sources, int batch, IntUnaryOperator columnOf) {
    for (int column = 0; column < columnCount && sourceCount > 0; column++) {
      if (byColumn[column] != unreached) {
        spare.push(byColumn[column]);
        byColumn[column] = unreached;
      }
    }
    firstSource = batch * lanes;
    sourceCount = Math.min(lanes, sources.length - firstSource);
    sweep.run(
        sources,
        firstSource,
        firstSource + sourceCount,
        (node, distances) -> {
          int column = columnOf.applyAsInt(node);
          if (column >= 0 && column < columnCount) {
            byColumn[column] = spare.isEmpty() ? new double[lanes] : spare.pop();
            System.arraycopy(distances, 0, byColumn[column], 0, lanes);
          }
        });
    return this;
  }

  /** Returns one distance, or infinity. */
  public double distance(int lane, int column) {
    return byColumn[column][lane];
  }

  /** Hands over the row of each source, which is then reused, with its index in the sources. */
  public void forEachRow(ObjIntConsumer<double[]> consumer) {
    double[][] rows = new double[Math.min(ROWS_AT_ONCE, sourceCount)][columnCount];
    for (int first = 0; first < sourceCount; first += rows.length) {
      int count = Math.min(rows.length, sourceCount - first);
      for (int column = 0; column < columnCount; column++) {
        for (int i = 0; i < count; i++) {
          rows[i][column] = byColumn[column][first + i];
        }
      }
      for (int i = 0; i < count; i++) {
        consumer.accept(rows[i], firstSource + first + i);
      }
    }
  }
}
