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
 * Finds new hubs for some rows. It restructures one batch of similar rows at a time, so that G is
 * never held. A row whose hubs save little is expanded first. Any other row takes part as it is,
 * with its hubs treated as vertices. The time is therefore linear in G*, however large G is.
 */
final class Recompression {
  private static final long MOST_ARCS_IN_ONE_PIECE = 40_000_000;
  private static final int HEAP_BYTES_PER_ARC_IN_ONE_PIECE = 64;
  private static final int MOST_BATCH_ARCS = 1 << 21;

  /**
   * A batch has at most one arc for this many bytes of heap. The restructuring methods need up to a
   * quarter of that.
   */
  private static final int HEAP_BYTES_PER_BATCH_ARC = 256;

  private final RowTable table;
  private final ListPool pool;
  private final int leastSaving;
  private final CpgrOptions options;
  private final HeadList list;

  /**
   * The number of hubs at the start. A head's <em>key</em> is its rank among these hubs and then
   * the vertices, so keys sort as heads do.
   */
  private final int oldHubs;

  /** For each key, its column in the current batch plus one. All are 0 between batches. */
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
   * Returns a table for the same G with new rows. It still holds the old lists, until a {@link
   * Compaction} drops them.
   *
   * @param onlyChanged whether the rows that have not changed are left alone
   * @param leastSaving a row keeps its hubs if they stand for this many times its length
   * @param options how a batch is restructured
   */
  static RowTable of(RowTable table, boolean onlyChanged, int leastSaving, CpgrOptions options) {
    int[] rows =
        IntStream.range(0, table.vertexCount)
            .filter(v -> table.rowLength(v) > 0 && (!onlyChanged || table.is(v, RowTable.CHANGED)))
            .toArray();
    Recompression recompression = new Recompression(table.copy(), leastSaving, options);
    recompression.run(rows);
    return recompression.table;
  }

  /** Returns whether a G of this many arcs can be expanded and restructured without batches. */
  static boolean fitsInOnePiece(long arcs) {
    long room = Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_ARC_IN_ONE_PIECE;
    return arcs <= Math.min(MOST_ARCS_IN_ONE_PIECE, room);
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

  /** Returns an upper bound on the arcs that a row has in a batch, a helper loop included. */
  private long lengthInBatch(int vertex) {
    return 1 + (isExpanded(vertex) ? table.pathCount(vertex) : table.rowLength(vertex));
  }

  /**
   * Sorts the rows by the lowest vertex within two steps, and then by the lowest neighbour. The
   * rows of one dense part mostly agree in these.
   */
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

  /**
   * Restructures a batch as a bipartite graph from its rows to their heads, and stores the result.
   */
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

  /** Reads a row for a batch. It gets a helper loop, so that the rows of a clique are equal. */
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
    table.unmark(vertex, RowTable.CHANGED);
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

  private void store(ListGraph restructured, int[] rows, int[] headOfColumn) {
    int[] headOf = new int[restructured.nodeCount()];
    System.arraycopy(headOfColumn, 0, headOf, rows.length, headOfColumn.length);
    for (int hub = restructured.nodeCount() - 1; hub >= restructured.vertexCount(); hub--) {
      headOf[hub] = pool.addHub(translate(restructured.arcs(), hub, headOf));
    }
    for (int i = 0; i < rows.length; i++) {
      table.replaceRow(rows[i], pool.addList(translate(restructured.arcs(), i, headOf)));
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
