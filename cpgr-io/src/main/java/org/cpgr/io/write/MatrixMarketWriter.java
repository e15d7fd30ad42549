package org.cpgr.io.write;

import java.io.IOException;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.io.names.Names;
import org.cpgr.io.text.HubMark;
import org.cpgr.io.text.Notes;
import org.cpgr.io.text.Setting;
import org.cpgr.io.text.TextSink;

/**
 * Writes a coordinate matrix, of the weights or a pattern. Hubs are the last rows and columns, as a
 * comment says.
 */
public final class MatrixMarketWriter {
  private MatrixMarketWriter() {}

  /** Writes the matrix. */
  public static void write(FlatGraph flat, TextSink out, Notes notes) throws IOException {
    HubGraph graph = flat.data().graph();
    boolean symmetric = flat.kind() == GraphKind.UNDIRECTED;
    int firstColumn = flat.kind() == GraphKind.BIPARTITE ? graph.leftCount() : 0;
    int rows = flat.kind() == GraphKind.BIPARTITE ? firstColumn : flat.nodeCount();
    int columns = flat.nodeCount() - firstColumn;
    out.put(
        "%%MatrixMarket matrix coordinate "
            + (flat.isWeighted() ? "real" : "pattern")
            + (symmetric ? " symmetric\n" : " general\n"));
    if (flat.hasHubs()) {
      writeHubComments(flat, out);
    }
    out.put(rows + " " + columns + " " + flat.edgeCount() + "\n");
    flat.forEachEdge(
        (source, target, weight) -> {
          // The symmetric form holds the lower triangle.
          out.putNumber(1 + (symmetric ? target : source)).put(' ');
          out.putNumber(1 + (symmetric ? source : target - firstColumn));
          if (flat.isWeighted()) {
            out.put(' ').putReal(weight);
          }
          out.put('\n');
        });
    if (!flat.data().names().shown().equals(Names.numbered(graph))) {
      notes.add("Matrix Market holds no names: the vertices are numbered from 1");
    }
    if (flat.kind() == GraphKind.BIPARTITE && rows == columns) {
      notes.add(
          "the matrix is square, so read it with "
              + Setting.BIPARTITE
              + " to keep its sides apart");
    }
  }

  private static void writeHubComments(FlatGraph flat, TextSink out) throws IOException {
    HubGraph graph = flat.data().graph();
    out.put("% " + HubMark.TEXT + ": rows and columns " + (graph.vertexCount() + 1));
    out.put(" to " + flat.nodeCount() + " are hubs\n");
    if (graph.kind() == GraphKind.BIPARTITE) {
      out.put("% the right side starts at " + (graph.leftCount() + 1) + "\n");
    }
    for (int vertex : flat.helperLoops()) {
      out.put("% helper loop: ").putNumber(vertex + 1).put('\n');
    }
  }
}
