package org.cpgr.io.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.function.UnaryOperator;
import org.cpgr.core.GraphKind;
import org.cpgr.core.util.Limits;
import org.cpgr.io.names.Names;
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
  public static void writeList(FlatGraph flat, TextSink out, Notes notes) throws IOException {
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
    int left = hasSides ? flat.data().graph().leftCount() : 0;
    List<String> own = hasSides ? flat.data().names().shown() : flat.names();
    List<String> names =
        Names.concat(
            WrittenNames.of(own.subList(0, left), Printable::of, true, notes),
            WrittenNames.of(own.subList(left, own.size()), Printable::of, true, notes));
    if (names.stream().anyMatch(name -> !Cells.quotedIfNeeded(name).equals(name))) {
      notes.add(
          "names with spaces or separators are in quotes, which most other readers of edge lists"
              + " do not know; .csv and .graphml suit them better");
    }
    int[] isolated = writeRows(flat, names, ' ', "\n", out);
    for (int node : isolated) {
      boolean onRight = hasSides && node >= left;
      out.put(onRight ? "# isolated right: " : "# isolated: ").put(names.get(node)).put('\n');
    }
    for (int vertex : flat.helperLoops()) {
      out.put("# helper loop: ").put(names.get(vertex)).put('\n');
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
    UnaryOperator<String> spelling =
        name -> Cells.notAFormula(Printable.spelling(name, EdgeTableWriter::isNoText), notes);
    List<String> names = WrittenNames.of(flat.names(), spelling, true, notes);
    int[] isolated = writeRows(flat, names, separator, end, out);
    if (isolated.length > 0) {
      String vertices = Printable.count(isolated.length, "vertex", "vertices");
      notes.add("a table of edges leaves out the " + vertices + " without an edge");
    }
    if (flat.kind() == GraphKind.BIPARTITE) {
      notes.add("a table of edges declares no sides; read it with " + Setting.BIPARTITE);
    }
  }

  /** A zero byte marks a file as binary, and UTF-8 cannot hold half of a surrogate pair. */
  private static boolean isNoText(int c) {
    return c == 0 || Character.getType(c) == Character.SURROGATE;
  }

  /** Returns the nodes that no row names. */
  private static int[] writeRows(
      FlatGraph flat, List<String> names, char separator, String end, TextSink out)
      throws IOException {
    Limits.requireHeap((long) BYTES_PER_NAME * flat.nodeCount(), "writing the names");
    byte[][] cells = new byte[flat.nodeCount()][];
    for (int node = 0; node < cells.length; node++) {
      cells[node] = Cells.quotedIfNeeded(names.get(node)).getBytes(UTF_8);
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
