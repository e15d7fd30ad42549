package org.cpgr.alg.matching.kernel.assignment;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.cpgr.alg.matching.kernel.Augmenter;
import org.cpgr.alg.matching.kernel.ListAugmenter;
import org.cpgr.alg.matching.kernel.Mates;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.Shape;

/**
 * Matches as many free rows as is possible without raising a price. As in the Hungarian method,
 * this is a maximum matching in the equality subgraph: the tight arcs, which lead a row to one of
 * its best columns. Each assigned row thus keeps a best column. Where many costs tie, single
 * augmenting paths would each search the same tight arcs; a phase of Dinitz' algorithm searches
 * them once for all.
 */
final class EqualitySubgraphMatching {
  private EqualitySubgraphMatching() {}

  /** Grows the matching of the table, and returns the number of arcs that it scanned. */
  static long grow(CostTable table, Parallel job) {
    int count = table.prices.length;
    int[] offsets = new int[count + 1];
    IntArrayList tight = new IntArrayList();
    Mates mates = new Mates(count);
    for (int row = 0; row < count; row++) {
      double best = Math.min(table.leastListedValue(row), table.bounds[row]);
      for (int place = table.starts[row]; place < table.starts[row + 1]; place++) {
        if (table.valueAt(place) <= best) {
          tight.add(table.columns[place]);
        }
      }
      offsets[row + 1] = tight.size();
      if (table.columnOf[row] != Mates.FREE) {
        mates.add(row, table.columnOf[row]);
      }
    }
    Adjacency arcs = new Adjacency(offsets, tight.elements());
    // The phases need no order within a list.
    Augmenter augmenter =
        new ListAugmenter(ListGraph.withoutHubs(Shape.directed(count), arcs), mates);
    while (mates.size < table.rows.length && augmenter.runPhase()) {
      Parallel.checkInterrupt();
      job.report("assigning", mates.size, table.rows.length);
    }
    for (int row : table.rows) {
      if (mates.targetOf[row] != table.columnOf[row]) {
        takeBestArc(table, row, mates.targetOf[row]);
      }
    }
    return table.columns.length + augmenter.scannedArcs();
  }

  private static void takeBestArc(CostTable table, int row, int column) {
    double cost = Double.POSITIVE_INFINITY;
    for (int place = table.starts[row]; place < table.starts[row + 1]; place++) {
      cost = table.columns[place] == column ? Math.min(cost, table.costs[place]) : cost;
    }
    table.assign(row, column, cost);
  }
}
