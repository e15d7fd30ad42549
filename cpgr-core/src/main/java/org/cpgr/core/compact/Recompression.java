package org.cpgr.core.compact;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.Restructuring;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.CountingSort;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.Shape;

/**
 * Finds hubs for some rows afresh, a batch of similar rows at a time, so that G is never held. A
 * row whose hubs save little is expanded first; any other takes part as it is, its hubs passing for
 * vertices. So the time is linear in G*, however large G is.
 */
final class Recompression {
  private static final int MOST_BATCH_ARCS = 1 << 21;

  /** The methods take up to a quarter of this. */
  private static final int HEAP_BYTES_PER_BATCH_ARC = 256;

  private final RowTable table;
  private final ListPool pool;
  private final int leastSaving;
  private final CpgrOptions options;
  private final HeadList list;

  /** A head as a <em>key</em> from 0, in the same order: first the old hubs, then the vertices. */
  private final int oldHubs;

  /** By key, its column in the batch plus one; all 0 between batches. */
  private final int[] columnOf;

  private Recompression(RowTable table, int leastSaving, CpgrOptions options) {
    this.table = table;
    this.leastSaving = leastSaving;
    this.options = options;
    pool = table.pool;
    list = table.newList();
    oldHubs = pool.hubCount();
    columnOf = new int[oldHubs + table.vertexCount];
  }

  /**
   * Returns a table for the same G with new rows, still to be swept.
   *
   * @param onlyWorn whether the rows that have not changed are left alone
   * @param leastSaving a row keeps its hubs if they stand for this many times its length
   * @param options how a batch is restructured
   */
  static RowTable of(RowTable table, boolean onlyWorn, int leastSaving, CpgrOptions options) {
    int[] rows =
        IntStream.range(0, table.vertexCount)
            .filter(v -> table.rowLength(v) > 0 && (!onlyWorn || table.is(v, RowTable.WORN)))
            .toArray();
    Recompression repair = new Recompression(table.copy(), leastSaving, options);
    repair.run(rows);
    return repair.table;
  }

  private void run(int[] rows) {
    long batchArcs =
        Math.min(MOST_BATCH_ARCS, Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_BATCH_ARC);
    long total = Arrays.stream(rows).mapToLong(this::lengthInBatch).sum();
    int[] order = total > batchArcs ? bySimilarity(rows) : rows;
    long batches = (total + batchArcs - 1) / batchArcs;
    for (int first = 0, end = 0; first < order.length; first = end) {
      long arcs = 0;
      while (end < order.length && arcs * batches < total) {
        arcs += lengthInBatch(order[end++]);
      }
      restructure(Arrays.copyOfRange(order, first, end), (int) arcs);
    }
  }

  private boolean isExpanded(int vertex) {
    return table.pathCount(vertex) < (long) leastSaving * table.rowLength(vertex);
  }

  /** Returns a bound, with room for a helper loop. */
  private long lengthInBatch(int vertex) {
    return 1 + (isExpanded(vertex) ? table.pathCount(vertex) : table.rowLength(vertex));
  }

  /** Rows of one dense part mostly have the same lowest vertex within two steps, or one. */
  private int[] bySimilarity(int[] rows) {
    int[] oneStep = leastAmongNeighbors(CountingSort.indexes(table.vertexCount), rows);
    int[] twoSteps = leastAmongNeighbors(oneStep, rows);
    int[] byOneStep = CountingSort.group(rows, oneStep, table.vertexCount).heads();
    return CountingSort.group(byOneStep, twoSteps, table.vertexCount).heads();
  }

  private int[] leastAmongNeighbors(int[] values, int[] rows) {
    int[] ofHub = new int[oldHubs];
    for (int index : pool.childrenFirst()) {
      list.size = 0;
      pool.copy(-pool.hubAt(index), 0, list);
      ofHub[index] = leastInList(values, ofHub);
    }
    int[] least = values.clone();
    for (int row : rows) {
      Parallel.checkInterrupt();
      table.readRow(row, list);
      least[row] = leastInList(values, ofHub);
    }
    return least;
  }

  private int leastInList(int[] ofVertex, int[] ofHub) {
    int least = table.vertexCount - 1;
    for (int i = 0; i < list.size; i++) {
      int head = list.heads[i];
      least = Math.min(least, head < 0 ? ofHub[pool.indexOf(head)] : ofVertex[head]);
    }
    return least;
  }

  /** The batch is a bipartite graph from its rows to the heads that they have. */
  private void restructure(int[] rows, int mostArcs) {
    HeadList batch = new HeadList(pool.weighted, mostArcs);
    int[] starts = new int[rows.length + 1];
    for (int i = 0; i < rows.length; i++) {
      Parallel.checkInterrupt();
      read(rows[i]);
      batch.addAll(list.heads, list.weights, 0, list.size, 0);
      starts[i + 1] = batch.size;
    }
    int[] headOfColumn = numberColumns(batch, rows.length);
    int[] offsets = Arrays.copyOf(starts, starts.length + headOfColumn.length);
    Arrays.fill(offsets, starts.length, offsets.length, batch.size);
    ListGraph simple =
        ListGraph.withoutHubs(
            Shape.bipartite(rows.length, headOfColumn.length),
            new Adjacency(offsets, batch.heads, pool.weighted ? batch.weights : null));
    store(ListGraph.of(Restructuring.of(simple, options).graph()), rows, headOfColumn);
  }

  /** A vertex joins its own row, so that the rows of a clique are equal. */
  private void read(int vertex) {
    if (isExpanded(vertex)) {
      table.readNeighbors(vertex, list);
      table.unmark(vertex, RowTable.HELPER_LOOP);
      table.degrees[vertex] = list.size;
    } else {
      table.readRow(vertex, list);
      table.dropRemoved(list);
      list.sort();
    }
    if (list.size > 1 && !table.is(vertex, RowTable.LOOP | RowTable.HELPER_LOOP)) {
      int place = -1 - Arrays.binarySearch(list.heads, 0, list.size, vertex);
      double weight = Math.max(0, list.weight(list.size - 1));
      list.reserve(1);
      for (int i = list.size++; i > place; i--) {
        list.set(i, list.heads[i - 1], list.weight(i - 1));
      }
      list.set(place, vertex, weight);
      table.mark(vertex, RowTable.HELPER_LOOP);
    }
    table.unmark(vertex, RowTable.WORN);
  }

  /** Replaces each head by the node of its column, and returns the head of each column. */
  private int[] numberColumns(HeadList batch, int firstColumn) {
    IntArrayList met = new IntArrayList();
    int[] heads = batch.heads;
    for (int arc = 0; arc < batch.size; arc++) {
      int key = oldHubs + (heads[arc] < 0 ? -1 - pool.indexOf(heads[arc]) : heads[arc]);
      heads[arc] = key;
      if (columnOf[key] == 0) {
        columnOf[key] = 1;
        met.add(key);
      }
    }
    int[] keys = met.toIntArray();
    IntArrays.radixSort(keys);
    for (int column = 0; column < keys.length; column++) {
      columnOf[keys[column]] = column + 1;
    }
    for (int arc = 0; arc < batch.size; arc++) {
      heads[arc] = firstColumn + columnOf[heads[arc]] - 1;
    }
    for (int column = 0; column < keys.length; column++) {
      int key = keys[column];
      columnOf[key] = 0;
      keys[column] = key < oldHubs ? pool.hubAt(oldHubs - 1 - key) : key - oldHubs;
    }
    return keys;
  }

  private void store(ListGraph star, int[] rows, int[] headOfColumn) {
    int[] headOf = new int[star.nodeCount()];
    System.arraycopy(headOfColumn, 0, headOf, rows.length, headOfColumn.length);
    for (int hub = star.nodeCount() - 1; hub >= star.vertexCount(); hub--) {
      headOf[hub] = pool.addHub(translate(star.arcs(), hub, headOf));
    }
    for (int i = 0; i < rows.length; i++) {
      table.replaceRow(rows[i], pool.addList(translate(star.arcs(), i, headOf)));
    }
  }

  private HeadList translate(Adjacency arcs, int node, int[] headOf) {
    list.load(arcs, node);
    for (int i = 0; i < list.size; i++) {
      list.heads[i] = headOf[list.heads[i]];
    }
    list.sort();
    return list;
  }
}
