package org.cpgr.io.read.table.lists;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.cpgr.io.assembly.NeighborLists;
import org.cpgr.io.assembly.PendingGraph;
import org.cpgr.io.table.Row;
import org.cpgr.io.table.TableSample;
import org.cpgr.io.table.TableText;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.text.RowCursor;
import org.cpgr.io.weights.AttributeWeights;

/**
 * Reads the multiline adjacency lists of NetworkX. A line with a vertex and its degree is followed
 * by one line for each neighbour, with the attributes of the edge as a Python dictionary.
 */
public final class MultilineLists {
  private MultilineLists() {}

  /** Returns whether the sample has this form throughout, and has at least one dictionary. */
  public static boolean recognizes(TableSample sample) {
    long expected = 0;
    boolean hasDictionary = false;
    for (Row row : sample.rows()) {
      if (expected > 0) {
        expected--;
        hasDictionary |= row.width() > 1;
        if (row.width() > 1 && !row.cell(1).startsWith("{")) {
          return false;
        }
      } else {
        expected = row.width() == 2 ? Numbers.plain(row.cell(1)) : Numbers.NONE;
        if (expected == Numbers.NONE) {
          return false;
        }
      }
    }
    return hasDictionary;
  }

  /** Reads the whole text. */
  public static void read(TableText table, PendingGraph pending) throws IOException {
    pending.describe("multiline adjacency lists, as NetworkX writes them", List.of());
    NeighborLists lists = new NeighborLists(pending);
    AttributeWeights weights = new AttributeWeights(pending.weights(), Set.of());
    for (RowCursor rows = table.rows(); rows.next(); ) {
      int vertex = lists.addVertex(rows.string(0), rows);
      long degree = rows.count(1, "the number of neighbours");
      for (long found = 0; found < degree; found++) {
        if (!rows.next()) {
          throw BadInput.cutShort(degree, found, "neighbours of its last vertex");
        }
        double value = weights.readDictionary(rows.strings(), 1, rows.line());
        pending.add(vertex, lists.neighbor(rows, 0), value);
      }
    }
    lists.finish();
  }
}
