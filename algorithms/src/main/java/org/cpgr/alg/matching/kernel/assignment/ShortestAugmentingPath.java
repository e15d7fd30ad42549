package org.cpgr.alg.matching.kernel.assignment;

import org.cpgr.alg.matching.kernel.Mates;

/**
 * Gives one free row after another a column, along the cheapest alternating path (Dijkstra's search
 * on reduced costs, as in Jonker and Volgenant's method). Each row that has a column must have its
 * best, and keeps that property. No price rises by more than it must.
 */
final class ShortestAugmentingPath extends ReducedCostSearch {

  private final CostTable table;
  private final double[] prices;
  private final int[] rowOf;
  private final boolean rowsMayStayFree;

  /** By column: the row and the cost of the arc that gave it its distance. */
  private final int[] reachedFrom;

  private final double[] reachedAt;

  /** By row: its distance less the value of its column, and whether this search refreshed it. */
  private final double[] offsets;

  private final boolean[] refreshed;

  /** The best end so far: a free column, or the complement of a row that gives its column up. */
  private int end;

  /** Counts the columns that searches settled without raising their price. */
  long ties;

  /** If rows may stay free, that costs them nothing; if not, each must be able to get a column. */
  ShortestAugmentingPath(CostTable table, boolean rowsMayStayFree) {
    // The heap holds columns, and after them each row whose arcs beyond the shortlist are to come.
    super(table.prices.length, 2 * table.prices.length);
    this.table = table;
    this.rowsMayStayFree = rowsMayStayFree;
    prices = table.prices;
    rowOf = table.rowOf;
    reachedFrom = new int[prices.length];
    reachedAt = new double[prices.length];
    offsets = new double[prices.length];
    refreshed = new boolean[prices.length];
  }

  /** Adds a free row, and returns by how much that raised a price at most. */
  double add(int root) {
    endDistance = FAR;
    radius = -FAR;
    read(root, 0);
    return search();
  }

  /** Adds whichever of the free rows has the cheapest path, and raises prices for them all. */
  void addOneOf(int[] roots) {
    endDistance = FAR;
    radius = -FAR;
    for (int root : roots) {
      read(root, -Math.min(table.leastListedValue(root), table.bounds[root]));
    }
    search();
  }

  private double search() {
    for (int next = 0; radius < endDistance; ) {
      if (next < settled.size()) {
        int column = settled.getInt(next++);
        read(rowOf[column], radius - (table.paid[rowOf[column]] + prices[column]));
      } else if (heap.leastKey() < endDistance) {
        takeFromHeap();
      } else {
        break;
      }
    }
    double rise = settled.isEmpty() ? 0 : endDistance - distances[settled.getInt(0)];
    for (int i = 0; i < settled.size(); i++) {
      double lead = endDistance - distances[settled.getInt(i)];
      prices[settled.getInt(i)] += Math.max(0, lead);
      ties += lead <= 0 ? 1 : 0;
    }
    augment();
    reset();
    return rise;
  }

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

  private void read(int row, double offset) {
    offsets[row] = offset;
    refreshed[row] = false;
    if (rowsMayStayFree && offset < endDistance) {
      endDistance = offset;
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
      reach(row, column, cost, distance < radius ? radius : distance);
    }
  }

  private void reach(int row, int column, double cost, double distance) {
    reachedFrom[column] = row;
    reachedAt[column] = cost;
    if (rowOf[column] == Mates.FREE) {
      endDistance = distance;
      end = column;
    } else {
      lower(column, distance);
    }
  }

  private void augment() {
    int column = end;
    if (end < 0) {
      column = table.columnOf[~end];
      table.columnOf[~end] = Mates.FREE;
    }
    while (column != Mates.FREE) {
      int row = reachedFrom[column];
      int released = table.columnOf[row];
      table.assign(row, column, reachedAt[column]);
      column = released;
    }
  }
}
