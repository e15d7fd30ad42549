package org.cpgr.alg.matching.kernel.assignment;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.cpgr.alg.matching.kernel.Mates;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.util.Limits;

/**
 * The state of a one-to-one assignment of rows to columns: the costs, the pairs so far, and a price
 * for each column. The <em>value</em> of a column to a row is its cost plus its price, and a row
 * prefers the least.
 *
 * <p>A long row is read through a <em>shortlist</em> of its best columns, together with a lower
 * bound on the values of all its other columns. Prices only rise, so the bound stays true. The
 * whole row is read again only when a search gets as far as the bound. On a dense table most rows
 * are therefore read once.
 */
final class CostTable {
  private static final int SHORTLIST = 16;

  /** A row up to this length is its own shortlist. */
  private static final int LONGEST_WHOLE_ROW = 64;

  /**
   * A row is ranked in so many pieces, out of order. Read from start to end, a row of falling costs
   * would insert every arc into the ranking.
   */
  private static final int PIECES = 8;

  private static final int PIECE_STRIDE = 3;
  private static final int ARCS_PER_TASK = 1 << 16;

  final Adjacency arcs;
  final double sign;

  /** The rows that have arcs. */
  final int[] rows;

  final double[] prices;

  /**
   * The shortlist of a row is {@code starts[row] .. starts[row + 1] - 1} in the next two arrays.
   */
  final int[] starts;

  final int[] columns;
  final double[] costs;

  /** By row: no column outside its shortlist has a lower value. */
  final double[] bounds;

  /** By row: its column or {@link Mates#FREE}, and what that costs it. */
  final int[] columnOf;

  final double[] paid;
  final int[] rowOf;

  /** By row: whether its columns are consecutive, so that ranking need not read their numbers. */
  private final boolean[] gapless;

  private final Ranking ranking = new Ranking();

  /** The arcs scanned so far. Those of whole rows count less, since they are read in sequence. */
  long work;

  /** The best arcs of a row so far, by ascending value. The last one gives the bound. */
  private static final class Ranking {
    final double[] values = new double[SHORTLIST + 1];
    final int[] arcs = new int[SHORTLIST + 1];

    /** Returns the value to beat from now on. */
    double insert(int arc, double value) {
      int at = SHORTLIST;
      for (; at > 0 && value < values[at - 1]; at--) {
        values[at] = values[at - 1];
        arcs[at] = arcs[at - 1];
      }
      values[at] = value;
      arcs[at] = arc;
      return values[SHORTLIST];
    }
  }

  /** The cost of an arc is its weight times the sign. */
  CostTable(Adjacency arcs, double sign, Parallel job) {
    this.arcs = arcs;
    this.sign = sign;
    int count = arcs.nodeCount();
    IntArrayList withArcs = new IntArrayList(count);
    starts = new int[count + 1];
    for (int row = 0; row < count; row++) {
      if (arcs.degree(row) > 0) {
        withArcs.add(row);
      }
      starts[row + 1] = arcs.degree(row) > LONGEST_WHOLE_ROW ? SHORTLIST : arcs.degree(row);
    }
    rows = withArcs.toIntArray();
    columns = Adjacency.allocate(starts);
    costs = Limits.newWeightArray(columns.length);
    prices = new double[count];
    bounds = new double[count];
    paid = new double[count];
    gapless = new boolean[count];
    columnOf = new int[count];
    Arrays.fill(columnOf, Mates.FREE);
    rowOf = columnOf.clone();
    int tasks = 1 + arcs.arcCount() / ARCS_PER_TASK;
    job.run("ranking the costs", tasks, Ranking::new, (own, task) -> prepare(task, tasks, own));
  }

  private void prepare(int task, int tasks, Ranking own) {
    int end = (int) ((task + 1L) * rows.length / tasks);
    for (int i = (int) ((long) task * rows.length / tasks); i < end; i++) {
      int row = rows[i];
      gapless[row] = inspect(arcs.offsets()[row], arcs.offsets()[row + 1]);
      if (arcs.degree(row) > LONGEST_WHOLE_ROW) {
        rank(row, own);
      } else {
        bounds[row] = Double.POSITIVE_INFINITY;
        for (int place = 0; place < arcs.degree(row); place++) {
          setShortlistEntry(starts[row] + place, arcs.offsets()[row] + place);
        }
      }
    }
  }

  /** Checks the weights of these arcs, and returns whether their heads have no gap. */
  private boolean inspect(int from, int to) {
    int[] heads = arcs.heads();
    double[] weights = arcs.weights();
    int shift = heads[from] - from;
    int gaps = 0;
    for (int arc = from; arc < to; arc++) {
      gaps |= heads[arc] - arc - shift;
      AssignmentProblem.checkMagnitude(weights[arc]);
    }
    return gaps == 0;
  }

  private void setShortlistEntry(int place, int arc) {
    columns[place] = arcs.heads()[arc];
    costs[place] = sign * arcs.weights()[arc];
  }

  /** Makes the shortlist of a long row anew, at the current prices. */
  void refresh(int row) {
    work += arcs.degree(row) / 4;
    rank(row, ranking);
  }

  /** Each row starts at a place of its own, so that ties do not give all rows one shortlist. */
  private void rank(int row, Ranking best) {
    Arrays.fill(best.values, Double.POSITIVE_INFINITY);
    int first = arcs.offsets()[row];
    int length = arcs.degree(row);
    int start = (int) ((Integer.toUnsignedLong(HashCommon.mix(row)) * length) >>> Integer.SIZE);
    for (int i = 0; i < PIECES; i++) {
      long piece = (long) i * PIECE_STRIDE % PIECES;
      long from = start + piece * length / PIECES;
      long to = start + (piece + 1) * length / PIECES;
      if (from < length) {
        rankRange(row, first + (int) from, first + (int) Math.min(to, length), best);
      }
      if (to > length) {
        rankRange(row, first + (int) Math.max(0, from - length), first + (int) (to - length), best);
      }
    }
    for (int place = 0; place < SHORTLIST; place++) {
      setShortlistEntry(starts[row] + place, best.arcs[place]);
    }
    bounds[row] = best.values[SHORTLIST];
  }

  private void rankRange(int row, int from, int to, Ranking best) {
    int[] heads = arcs.heads();
    double[] weights = arcs.weights();
    double toBeat = best.values[SHORTLIST];
    if (gapless[row]) {
      int shift = heads[arcs.offsets()[row]] - arcs.offsets()[row];
      for (int arc = from; arc < to; arc++) {
        double value = sign * weights[arc] + prices[arc + shift];
        if (value < toBeat) {
          toBeat = best.insert(arc, value);
        }
      }
    } else {
      for (int arc = from; arc < to; arc++) {
        double value = sign * weights[arc] + prices[heads[arc]];
        if (value < toBeat) {
          toBeat = best.insert(arc, value);
        }
      }
    }
  }

  /** Returns the value of the row's own column, or 0 if it has none. */
  double valueOf(int row) {
    return columnOf[row] == Mates.FREE ? 0 : paid[row] + prices[columnOf[row]];
  }

  /** Frees all rows and sets all prices to 0, to take a solution found elsewhere. */
  void clear() {
    Arrays.fill(columnOf, Mates.FREE);
    Arrays.fill(rowOf, Mates.FREE);
    Arrays.fill(prices, 0);
  }

  /** Gives the row a column, whatever either had. */
  void assign(int row, int column, double cost) {
    columnOf[row] = column;
    rowOf[column] = row;
    paid[row] = cost;
  }

  /** Frees each row whose column is not within the slack of its best, and returns all free rows. */
  int[] freeRowsBeyond(double slack) {
    IntArrayList free = new IntArrayList();
    for (int row : rows) {
      if (columnOf[row] != Mates.FREE && hasValueBelow(row, valueOf(row) - slack)) {
        rowOf[columnOf[row]] = Mates.FREE;
        columnOf[row] = Mates.FREE;
      }
      if (columnOf[row] == Mates.FREE) {
        free.add(row);
      }
    }
    return free.toIntArray();
  }

  private boolean hasValueBelow(int row, double value) {
    if (bounds[row] < value && leastListedValue(row) >= value) {
      refresh(row);
    }
    return leastListedValue(row) < value;
  }

  /** Returns the value of the column at this place in the shortlists. */
  double valueAt(int place) {
    return costs[place] + prices[columns[place]];
  }

  double leastListedValue(int row) {
    double least = Double.POSITIVE_INFINITY;
    for (int place = starts[row], end = starts[row + 1]; place < end; place++) {
      least = Math.min(least, valueAt(place));
    }
    return least;
  }

  /**
   * Returns the mean gap between the values in a shortlist, as a median over a sample of the rows.
   */
  double typicalValueGap() {
    double[] gaps = new double[Math.min(rows.length, 63)];
    for (int i = 0; i < gaps.length; i++) {
      int row = rows[(int) ((long) i * rows.length / gaps.length)];
      DoubleSummaryStatistics values =
          IntStream.range(starts[row], starts[row + 1])
              .mapToDouble(this::valueAt)
              .summaryStatistics();
      gaps[i] = (values.getMax() - values.getMin()) / values.getCount();
    }
    Arrays.sort(gaps);
    return gaps[gaps.length / 2];
  }

  boolean hasWholeCosts() {
    return Arrays.stream(arcs.weights(), 0, arcs.arcCount())
        .allMatch(weight -> weight == Math.rint(weight));
  }

  /** Rounds prices and bounds down, which keeps the bounds true if all costs are whole. */
  void roundPrices() {
    Arrays.setAll(prices, column -> Math.floor(prices[column]));
    Arrays.setAll(bounds, row -> Math.floor(bounds[row]));
  }
}
