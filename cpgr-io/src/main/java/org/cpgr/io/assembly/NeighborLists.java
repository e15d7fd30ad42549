package org.cpgr.io.assembly;

import java.util.BitSet;
import org.cpgr.core.GraphKind;
import org.cpgr.io.MatchingRule;
import org.cpgr.io.names.NameTable;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.RowCursor;

/** Collects rows that hold a vertex and its neighbours by name. */
public final class NeighborLists {
  private final PendingGraph pending;
  private final NameTable sources = new NameTable();
  private final NameTable targets;
  private final BitSet hasRow = new BitSet();

  /** Starts a directed graph, or one with two sides if those are asked for. */
  public NeighborLists(PendingGraph pending) {
    this.pending = pending;
    this.targets = pending.settings().wantsSides() ? new NameTable() : sources;
    pending.declare(
        GraphKind.DIRECTED, MatchingRule.SOURCES_AGAINST_TARGETS, "lists of neighbours");
  }

  /** Adds a vertex with one neighbour, unless that is empty, and those from a field on. */
  public void add(String vertex, String neighbor, RowCursor row, int firstField) throws BadInput {
    int source = addVertex(vertex, row);
    if (!neighbor.isEmpty()) {
      pending.add(source, targets.add(neighbor));
    }
    for (int field = firstField; field < row.size(); field++) {
      if (!row.isEmpty(field)) {
        pending.add(source, neighbor(row, field));
      }
    }
  }

  /** Adds the vertex that a row is about, and returns its number. */
  public int addVertex(String vertex, RowCursor row) throws BadInput {
    if (vertex.isEmpty()) {
      throw row.refuse("the row has neighbours but no vertex in its first column; add it");
    }
    int source = sources.add(vertex);
    hasRow.set(source);
    return source;
  }

  /** Returns the number of the neighbour in a field. */
  public int neighbor(RowCursor row, int field) {
    return targets.add(row, field);
  }

  /**
   * Notes a neighbour that has no row, since it may be part of a name that was split at a space.
   */
  public void noteSplitNames() {
    for (String name : targets.names()) {
      int source = sources.find(name);
      if ((source < 0 || !hasRow.get(source)) && !Numbers.isNumber(name)) {
        pending.note(
            "rows were split at spaces, and "
                + Printable.quoted(name)
                + " has no row of its own; quote names that hold a space");
        return;
      }
    }
  }

  /** Names the vertices. */
  public void finish() throws BadInput {
    if (sources.size() == 0) {
      throw new BadInput("the file has no vertices, only comments or a header; check the export");
    }
    pending.name(sources, targets);
  }
}
