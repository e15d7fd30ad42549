package org.cpgr.io.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.function.IntFunction;
import org.cpgr.core.GraphKind;
import org.cpgr.core.util.Limits;
import org.cpgr.io.text.Cells;
import org.cpgr.io.text.HubMark;
import org.cpgr.io.text.Notes;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.Setting;
import org.cpgr.io.text.TextSink;

/** Writes one edge a row: an edge list with comments in the manner of SNAP, or CSV or TSV. */
public final class EdgeTableWriter {
  private static final int BYTES_PER_NAME = 32;

  private EdgeTableWriter() {}

  /** Writes an edge list. */
  public static void writeList(FlatGraph flat, TextSink out) throws IOException {
    switch (flat.kind()) {
      case UNDIRECTED -> out.put("# Undirected graph\n");
      case BIPARTITE -> out.put("# Bipartite graph\n");
      case DIRECTED -> out.put("# Directed graph\n");
    }
    if (flat.hasHubs()) {
      out.put("# " + HubMark.TEXT + ": names that start with " + flat.hubPrefix() + " are hubs\n");
    }
    out.put(
        "# Nodes: "
            + flat.nodeCount()
            + " Edges: "
            + flat.edgeCount()
            + "\n# source target"
            + (flat.isWeighted() ? " weight\n" : "\n"));
    boolean hasSides = flat.kind() == GraphKind.BIPARTITE;
    IntFunction<String> name =
        node -> Printable.of(hasSides ? flat.data().names().shown().get(node) : flat.name(node));
    int[] isolated =
        writeRows(flat, node -> Cells.quotedIfNeeded(name.apply(node)), ' ', "\n", out);
    for (int node : isolated) {
      boolean onRight = hasSides && node >= flat.data().graph().leftCount();
      out.put(onRight ? "# isolated right: " : "# isolated: ").put(name.apply(node)).put('\n');
    }
    for (int vertex : flat.helperLoops()) {
      out.put("# helper loop: ").put(name.apply(vertex)).put('\n');
    }
  }

  /** Writes CSV or TSV. */
  public static void writeTable(FlatGraph flat, char separator, TextSink out, Notes notes)
      throws IOException {
    boolean undirected = flat.kind() == GraphKind.UNDIRECTED;
    out.put(
        "source"
            + separator
            + "target"
            + (flat.isWeighted() ? separator + "weight" : "")
            + (undirected ? separator + "type\n" : "\n"));
    String end = undirected ? separator + "Undirected\n" : "\n";
    int[] isolated =
        writeRows(flat, node -> Cells.forSpreadsheet(flat.name(node), notes), separator, end, out);
    if (isolated.length > 0) {
      String vertices = Printable.count(isolated.length, "vertex", "vertices");
      notes.add("a table of edges leaves out the " + vertices + " without an edge");
    }
    if (flat.kind() == GraphKind.BIPARTITE) {
      notes.add("a table of edges declares no sides; read it with " + Setting.BIPARTITE);
    }
  }

  /** Returns the nodes that no row names. */
  private static int[] writeRows(
      FlatGraph flat, IntFunction<String> cell, char separator, String end, TextSink out)
      throws IOException {
    Limits.requireHeap((long) BYTES_PER_NAME * flat.nodeCount(), "writing the names");
    byte[][] cells = new byte[flat.nodeCount()][];
    for (int node = 0; node < cells.length; node++) {
      cells[node] = cell.apply(node).getBytes(UTF_8);
    }
    byte[] rowEnd = end.getBytes(UTF_8);
    return flat.forEachEdgeThenIsolated(
        (source, target, weight) -> {
          out.put(cells[source]).put(separator).put(cells[target]);
          if (flat.isWeighted()) {
            out.put(separator).putReal(weight);
          }
          out.put(rowEnd);
        });
  }
}
