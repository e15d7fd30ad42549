package org.cpgr.alg.matching.kernel.assignment;

import org.cpgr.alg.matching.kernel.Mates;

/**
 * The shortest augmenting path algorithm for assignments, as in Jonker and Volgenant (1987). It
 * assigns one free row at a time, along an alternating path that Dijkstra's algorithm finds on the
 * reduced costs.
 *
 * <p>The invariant is that every assigned row has a column of least value. After each search the
 * prices rise by the least amounts that restore it, so a free column keeps its price. A search
 * takes O(m log n) time at worst, but most end within a few rows.
 */
final class ShortestAugmentingPath extends ReducedCostSearch {
  private final CostTable table;
  private final double[] prices;
  private final int[] rowOf;
  private final double costOfStayingFree;

  /** A distance that exceeds the radius by no more than this is a tie. */
  private final double roundingError;

  /** By column: the cost of the arc that gave it its distance. Its label holds that arc's row. */
  private final double[] arcCosts;

  /** By row: its distance less the value of its column, and whether this search refreshed it. */
  private final double[] offsets;

  private final boolean[] refreshed;

  /** The best end so far: a free column, or the complement of a row that gives its column up. */
  private int end;

  /** The columns that searches have settled without raising their price. */
  long ties;

  /** If it costs a row infinitely much to stay free, each must be able to get a column. */
  ShortestAugmentingPath(CostTable table, double costOfStayingFree, double roundingError) {
    // The heap holds the columns. After them it holds each scanned row, keyed by its bound.
    super(table.prices.length, 2 * table.prices.length);
    this.table = table;
    this.roundingError = roundingError;
    this.costOfStayingFree = costOfStayingFree;
    prices = table.prices;
    rowOf = table.rowOf;
    arcCosts = new double[prices.length];
    offsets = new double[prices.length];
    refreshed = new boolean[prices.length];
  }

  /** Assigns a free row, and returns the largest rise of a price. */
  double add(int root) {
    endDistance = INFINITY;
    radius = -INFINITY;
    scan(root, 0);
    return search();
  }

  /** Searches from all these free rows at once, and assigns the one with the shortest path. */
  void addOneOf(int[] roots) {
    endDistance = INFINITY;
    radius = -INFINITY;
    for (int root : roots) {
      scan(root, -Math.min(table.leastListedValue(root), table.bounds[root]));
    }
    search();
  }

  private double search() {
    for (int next = 0; radius + roundingError < endDistance; ) {
      if (next < settled.size()) {
        int column = settled.getInt(next++);
        scan(rowOf[column], radius - (table.paid[rowOf[column]] + prices[column]));
      } else if (heap.leastKey() < endDistance) {
        takeFromHeap();
      } else {
        break;
      }
    }

    double rise = settled.isEmpty() ? 0 : endDistance - distances[settled.getInt(0)];
    for (int i = 0; i < settled.size(); i++) {
      double increase = endDistance - distances[settled.getInt(i)];
      prices[settled.getInt(i)] += Math.max(0, increase);
      ties += increase <= 0 ? 1 : 0;
    }
    augment();
    reset();
    return rise;
  }

  /**
   * Settles a column. At a row's bound it renews the shortlist, and the second time reads all arcs.
   */
  private void takeFromHeap() {
    double key = heap.leastKey();
    int column = heap.takeLeast();
    int row = column - prices.length;
    radius = Math.max(radius, key);
    if (row < 0) {
      if (distances[column] == key) {
        settled.add(column);
      }
    } else if (refreshed[row]) {
      relaxWholeRow(row);
    } else {
      table.refresh(row);
      refreshed[row] = true;
      relaxShortlist(row);
    }
  }

  private void scan(int row, double offset) {
    offsets[row] = offset;
    refreshed[row] = false;
    if (offset + costOfStayingFree < endDistance) {
      endDistance = offset + costOfStayingFree;
      end = ~row;
    }
    relaxShortlist(row);
  }

  private void relaxShortlist(int row) {
    int[] columns = table.columns;
    double[] costs = table.costs;
    double offset = offsets[row];
    int last = table.starts[row + 1];
    table.work += last - table.starts[row];
    for (int place = table.starts[row]; place < last; place++) {
      relax(row, columns[place], costs[place], offset);
    }
    if (offset + table.bounds[row] < endDistance) {
      heap.put(prices.length + row, offset + table.bounds[row]);
    }
  }

  private void relaxWholeRow(int row) {
    int[] heads = table.arcs.heads();
    double[] weights = table.arcs.weights();
    double sign = table.sign;
    double offset = offsets[row];
    int last = table.arcs.offsets()[row + 1];
    table.work += table.arcs.degree(row) / 2;
    for (int arc = table.arcs.offsets()[row]; arc < last; arc++) {
      relax(row, heads[arc], sign * weights[arc], offset);
    }
  }

  private void relax(int row, int column, double cost, double offset) {
    double distance = offset + (cost + prices[column]);
    if (distance < endDistance && distance < distances[column] && distances[column] > radius) {
      reach(row, column, cost, distance <= radius + roundingError ? radius : distance);
    }
  }

  private void reach(int row, int column, double cost, double distance) {

    arcCosts[column] = cost;
    if (rowOf[column] == Mates.FREE) {
      labels.via[column] = row;
      endDistance = distance;
      end = column;
    } else {
      lower(column, distance, row);
    }
  }

  private void augment() {
    int column = end;
    if (end < 0) {
      column = table.columnOf[~end];
      table.columnOf[~end] = Mates.FREE;
    }
    while (column != Mates.FREE) {
      int row = labels.via[column];
      int released = table.columnOf[row];
      table.assign(row, column, arcCosts[column]);
      column = released;
    }
  }
}
