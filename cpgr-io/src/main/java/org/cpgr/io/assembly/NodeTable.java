package org.cpgr.io.assembly;

import java.util.BitSet;
import java.util.List;
import org.cpgr.io.names.NameTable;
import org.cpgr.io.text.Printable;

/** The vertices of a format that declares nodes, and whose edges refer to them by id. */
public final class NodeTable {
  private final NameTable ids = new NameTable();
  private final Labels labels = new Labels();
  private final BitSet declared = new BitSet();
  private int declarations;

  /** Declares a node and returns its vertex. */
  public int declare(String id) {
    int vertex = ids.add(id);
    declared.set(vertex);
    declarations++;
    return vertex;
  }

  /** Labels a node, unless the label is blank. */
  public void label(String id, String label) {
    labels.put(ids.add(id), id, label);
  }

  /** Returns the vertex with this id, which may be declared later or never. */
  public int vertex(String id) {
    return ids.add(id);
  }

  /** Returns whether there is a vertex with this id. */
  public boolean has(String id) {
    return ids.find(id) >= 0;
  }

  /** Returns the ids so far, by vertex. */
  public List<String> ids() {
    return ids.names();
  }

  /** Returns the number of vertices. */
  public int size() {
    return ids.size();
  }

  /** Names the vertices of the graph, and notes ids that are not declared exactly once. */
  public void nameVertices(PendingGraph pending) {
    int missing = ids.size() - declared.cardinality();
    if (declarations > 0 && missing > 0) {
      pending.note(
          "edges name %s that no node declares, such as %s; each became a vertex"
              .formatted(
                  Printable.count(missing, "id", "ids"),
                  Printable.quoted(ids.names().get(declared.nextClearBit(0)))));
    }
    if (declarations > declared.cardinality()) {
      pending.note("nodes that have the same id were read as one vertex");
    }
    labels.nameVertices(pending, ids.names(), ids::find, 0);
  }
}
