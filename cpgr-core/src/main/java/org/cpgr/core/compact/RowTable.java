package org.cpgr.core.compact;

import java.util.Arrays;
import org.cpgr.core.util.Limits;
import org.jspecify.annotations.Nullable;

/**
 * The arcs of a changing graph in one direction. The row of a vertex is its sorted list in the
 * {@link ListPool}, together with its {@link OpenRow} if arcs were added since the table was
 * packed. Reading changes nothing but the cached degrees, on which all threads agree.
 */
final class RowTable {
  /** The degree of a vertex whose groups may overlap, until it is counted. */
  static final int UNCOUNTED = -1;

  /** The mark of a vertex that has a loop in G. */
  static final int LOOP = 1;

  /** The mark of a vertex whose row leads back to it although G has no loop there. */
  static final int HELPER_LOOP = 2;

  /** The mark of a removed vertex. Hubs and rows may still point at it, so readers must skip it. */
  static final int REMOVED = 4;

  /** The mark of a row that has changed since hubs were last looked for. */
  static final int CHANGED = 8;

  /**
   * A removal from a sorted list shifts its tail, which is too slow for a longer list than this.
   */
  private static final int LONGEST_EDITED_IN_PLACE = 1 << 12;

  /** Scanning up to this many hubs is about as quick as choosing a better way to search. */
  private static final int FEW_HUBS = 64;

  final ListPool pool;
  int[] lists;
  @Nullable OpenRow[] openRows;

  /** The number of arcs of G that leave each vertex. */
  int[] degrees;

  byte[] marks;
  int vertexCount;
  int removedCount;
  boolean mayOverlap;

  /** Starts with vertices that have no arcs. */
  RowTable(ListPool pool, int vertexCount) {
    this.pool = pool;
    this.vertexCount = vertexCount;
    lists = new int[vertexCount];
    openRows = new OpenRow[vertexCount];
    degrees = new int[vertexCount];
    marks = new byte[vertexCount];
  }

  /**
   * Returns a table whose rows can be replaced without affecting this one. The two share their
   * lists, so only one of them may be changed from now on.
   */
  RowTable copy() {
    RowTable copy = new RowTable(new ListPool(pool), vertexCount);
    System.arraycopy(lists, 0, copy.lists, 0, vertexCount);
    System.arraycopy(openRows, 0, copy.openRows, 0, vertexCount);
    System.arraycopy(degrees, 0, copy.degrees, 0, vertexCount);
    System.arraycopy(marks, 0, copy.marks, 0, vertexCount);
    copy.removedCount = removedCount;
    copy.mayOverlap = mayOverlap;
    return copy;
  }

  /** Makes room for one more vertex. */
  void reserveVertex() {
    if (vertexCount == marks.length) {
      int capacity = Limits.checkNodes(vertexCount + 1L) + vertexCount / 2 + 8;
      lists = Arrays.copyOf(lists, capacity);
      openRows = Arrays.copyOf(openRows, capacity);
      degrees = Arrays.copyOf(degrees, capacity);
      marks = Arrays.copyOf(marks, capacity);
    }
  }

  /** Drops the row of a vertex, given the vertices whose rows lead to it. */
  void removeVertex(int vertex, HeadList tails) {
    for (int i = 0; i < tails.size; i++) {
      changeDegree(tails.heads[i], -1);
    }
    replaceRow(vertex, ListPool.EMPTY);
    degrees[vertex] = 0;
    marks[vertex] = REMOVED;
    removedCount++;
  }

  void replaceRow(int vertex, int list) {
    lists[vertex] = list;
    openRows[vertex] = null;
  }

  boolean is(int vertex, int mark) {
    return (marks[vertex] & mark) != 0;
  }

  void mark(int vertex, int mark) {
    marks[vertex] = (byte) (marks[vertex] | mark);
  }

  void unmark(int vertex, int mark) {
    marks[vertex] = (byte) (marks[vertex] & ~mark);
  }

  void changeDegree(int vertex, int change) {
    if (degrees[vertex] != UNCOUNTED) {
      degrees[vertex] += change;
    }
  }

  HeadList newList() {
    return new HeadList(pool.weighted, 0);
  }

  /** Returns the open row of a vertex, which is made if need be. */
  OpenRow open(int vertex) {
    OpenRow row = openRows[vertex];
    if (row == null) {
      row = new OpenRow(pool.weighted);
      openRows[vertex] = row;
    }
    return row;
  }

  /** Removes the arcs from a vertex to a head. Allocates nothing. */
  void removeArc(int vertex, int head) {
    pool.remove(lists[vertex], head);
    OpenRow row = openRows[vertex];
    if (row != null) {
      row.remove(head);
    }
  }

  /** Returns whether the row of u has a direct arc to v. */
  boolean hasArc(int u, int v) {
    OpenRow row = openRows[u];
    return (row != null && row.has(v)) || pool.find(lists[u], v) >= 0;
  }

  /** Moves a list that is too long to be edited in place into the open row. */
  void openIfLong(int vertex) {
    int list = lists[vertex];
    if (pool.length(list) <= LONGEST_EDITED_IN_PLACE) {
      return;
    }
    OpenRow row = open(vertex);
    for (int at = list + 1; at < pool.end(list); at++) {
      row.reserve(pool.cells[at]);
    }
    for (int at = list + 1; at < pool.end(list); at++) {
      row.put(pool.cells[at], pool.weight(at));
    }
    lists[vertex] = ListPool.EMPTY;
  }

  /** Replaces the row of a vertex by direct arcs to its neighbours. G stays as it is. */
  void expandRow(int vertex) {
    HeadList neighbors = neighbors(vertex, pool.weighted);
    OpenRow row = new OpenRow(pool.weighted);
    for (int i = 0; i < neighbors.size; i++) {
      row.reserve(neighbors.heads[i]);
      row.put(neighbors.heads[i], neighbors.weight(i));
    }
    lists[vertex] = ListPool.EMPTY;
    openRows[vertex] = row;
    degrees[vertex] = neighbors.size;
    unmark(vertex, HELPER_LOOP);
    mark(vertex, CHANGED);
  }

  /** Returns, in constant time, whether either part of a row has more than a few hubs. */
  boolean hasManyHubs(int vertex) {
    OpenRow row = openRows[vertex];
    return pool.hasMoreHubsThan(lists[vertex], FEW_HUBS)
        || (row != null && row.hubCount > FEW_HUBS);
  }

  /** Returns the number of hubs in a row, in logarithmic time. */
  int hubCount(int vertex) {
    OpenRow row = openRows[vertex];
    return pool.hubCount(lists[vertex]) + (row == null ? 0 : row.hubCount);
  }

  /** Returns an upper bound on the number of heads in a row. */
  int rowLength(int vertex) {
    OpenRow row = openRows[vertex];
    return pool.length(lists[vertex]) + (row == null ? 0 : row.size());
  }

  /** Returns a bound on the number of paths from a vertex to vertices. */
  long pathCount(int vertex) {
    long paths = rowLength(vertex);
    int list = lists[vertex];
    for (int at = list + 1, end = pool.endOfHubs(list); at < end; at++) {
      paths += pool.width(pool.cells[at]) - 1;
    }
    OpenRow row = openRows[vertex];
    for (int i = 0; row != null && i < row.hubCount; i++) {
      paths += pool.width(row.hubs[i]) - 1;
    }
    return paths;
  }

  /** Returns a bound on the paths that counting the unknown degrees would follow. */
  long uncountedPaths() {
    long paths = 0;
    for (int v = 0; v < vertexCount; v++) {
      paths += degrees[v] == UNCOUNTED ? pathCount(v) : 0;
    }
    return paths;
  }

  /** Returns whether G* has a path from u to v. A helper loop counts. */
  boolean reaches(int u, int v) {
    OpenRow row = openRows[u];
    if (row != null) {
      if (row.has(v)) {
        return true;
      }
      for (int i = 0; i < row.hubCount; i++) {
        if (pool.mayReach(row.hubs[i], v) && pool.reaches(-row.hubs[i], v)) {
          return true;
        }
      }
    }
    return pool.reaches(lists[u], v);
  }

  /** Returns the weight of the lightest path from u to v, or infinity. */
  double lightest(int u, int v) {
    OpenRow row = openRows[u];
    double least = row == null ? Double.POSITIVE_INFINITY : row.weightTo(v);
    if (least < Double.POSITIVE_INFINITY && !mayOverlap) {
      return least;
    }
    for (int i = 0; row != null && i < row.hubCount; i++) {
      if (pool.mayReach(row.hubs[i], v)) {
        least = Math.min(least, pool.lightest(-row.hubs[i], row.hubWeight(i), v, mayOverlap));
      }
    }
    return Math.min(least, pool.lightest(lists[u], 0, v, mayOverlap));
  }

  /** Fills a list with the row of a vertex, in no order. */
  void readRow(int vertex, HeadList into) {
    into.size = 0;
    pool.copy(lists[vertex], 0, into);
    OpenRow row = openRows[vertex];
    if (row != null) {
      row.copy(into);
    }
  }

  /** Fills a list with the heads of the arcs of G that leave a vertex, ascending. */
  void readNeighbors(int vertex, HeadList into) {
    readRow(vertex, into);
    int helperLoop = is(vertex, HELPER_LOOP) ? vertex : -1;
    int kept = 0;
    for (int i = 0; i < into.size; i++) {
      int head = into.heads[i];
      if (head < 0) {
        pool.copy(-head, into.weight(i), into);
      } else if (head != helperLoop && (removedCount == 0 || !is(head, REMOVED))) {
        into.set(kept++, head, into.weight(i));
      }
    }
    into.size = kept;
    into.sort();
  }

  /** Returns the heads of the arcs of G that leave a vertex, ascending. */
  HeadList neighbors(int vertex, boolean withWeights) {
    HeadList neighbors = new HeadList(withWeights, degrees[vertex] + degrees[vertex] / 2 + 2);
    readNeighbors(vertex, neighbors);
    return neighbors;
  }

  /** Drops the removed vertices from a list. */
  void dropRemoved(HeadList list) {
    if (removedCount == 0) {
      return;
    }
    int kept = 0;
    for (int i = 0; i < list.size; i++) {
      if (list.heads[i] < 0 || !is(list.heads[i], REMOVED)) {
        list.set(kept++, list.heads[i], list.weight(i));
      }
    }
    list.size = kept;
  }

  /** Returns the number of arcs of G that leave a vertex, counting them once if need be. */
  int degree(int vertex) {
    int degree = degrees[vertex];
    if (degree == UNCOUNTED) {
      degree = neighbors(vertex, false).size;
      degrees[vertex] = degree;
    }
    return degree;
  }
}
