package org.cpgr.alg.matching.kernel.assignment;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;

/**
 * Approximates the costs of a table by sums of a term for the row and a term for the column, in
 * linear time. The first terms fit the arcs of a breadth-first spanning forest exactly, and so fit
 * all arcs if the costs are such sums.
 */
final class AdditiveFit {
  /** A close fit leaves at most this share of the differences within the rows unexplained. */
  private static final double CLOSE = 1.0 / 16;

  private static final int SWEEPS = 8;

  /** By column: the rows that have an arc to it, with the weights. */
  final Adjacency byColumn;

  final double[] rowTerms;
  final double[] columnTerms;
  private final CostTable table;

  AdditiveFit(CostTable table) {
    this.table = table;
    byColumn = table.arcs.reversed();
    rowTerms = new double[table.prices.length];
    Arrays.fill(rowTerms, Double.NaN);
    columnTerms = rowTerms.clone();
    IntArrayList rows = new IntArrayList();
    IntArrayList columns = new IntArrayList();
    for (int root : table.rows) {
      if (Double.isNaN(rowTerms[root])) {
        rowTerms[root] = 0;
        rows.add(root);
        while (!rows.isEmpty()) {
          Parallel.checkInterrupt();
          reachNextLevel(table.arcs, rows, rowTerms, columns, columnTerms);
          reachNextLevel(byColumn, columns, columnTerms, rows, rowTerms);
        }
      }
    }
  }

  private void reachNextLevel(
      Adjacency arcs, IntArrayList level, double[] terms, IntArrayList next, double[] nextTerms) {
    while (!level.isEmpty()) {
      int tail = level.popInt();
      for (int arc = arcs.offsets()[tail]; arc < arcs.offsets()[tail + 1]; arc++) {
        int head = arcs.heads()[arc];
        if (Double.isNaN(nextTerms[head])) {
          nextTerms[head] = table.sign * arcs.weights()[arc] - terms[tail];
          next.add(head);
        }
      }
    }
  }

  /** Returns whether the column terms explain nearly all differences between the costs of a row. */
  boolean isClose() {
    Adjacency arcs = table.arcs;
    double differences = 0;
    double errors = 0;
    for (int row : table.rows) {
      int first = arcs.offsets()[row];
      for (int arc = first; arc < arcs.offsets()[row + 1]; arc++) {
        double weight = arcs.weights()[arc];
        differences += Math.abs(weight - arcs.weights()[first]);
        errors += Math.abs(table.sign * weight - rowTerms[row] - columnTerms[arcs.heads()[arc]]);
      }
    }
    return errors < CLOSE * differences;
  }

  /**
   * Moves the terms towards the least-squares fit by Gauss–Seidel sweeps, since noise in the costs
   * adds up along the paths of the forest. If the costs are whole, so are the terms afterwards.
   */
  void smooth() {
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      Parallel.checkInterrupt();
      fitMeans(byColumn, columnTerms, rowTerms);
      fitMeans(table.arcs, rowTerms, columnTerms);
    }
    if (table.hasWholeCosts()) {
      Arrays.setAll(rowTerms, row -> Math.rint(rowTerms[row]));
      Arrays.setAll(columnTerms, column -> Math.rint(columnTerms[column]));
    }
  }

  private void fitMeans(Adjacency arcs, double[] terms, double[] otherTerms) {
    for (int tail = 0; tail < terms.length; tail++) {
      double sum = 0;
      for (int arc = arcs.offsets()[tail]; arc < arcs.offsets()[tail + 1]; arc++) {
        sum += table.sign * arcs.weights()[arc] - otherTerms[arcs.heads()[arc]];
      }
      terms[tail] = sum / Math.max(1, arcs.degree(tail));
    }
  }
}
