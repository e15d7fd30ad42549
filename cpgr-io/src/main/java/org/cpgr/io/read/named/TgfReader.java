package org.cpgr.io.read.named;

import java.io.IOException;
import java.util.List;
import org.cpgr.core.GraphKind;
import org.cpgr.io.assembly.NodeTable;
import org.cpgr.io.assembly.PendingGraph;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Dialect;
import org.cpgr.io.text.RowCursor;
import org.cpgr.io.text.TextInput;

/** Reads the Trivial Graph Format of yEd: ids with their labels, a lone #, and then the edges. */
public final class TgfReader {
  private TgfReader() {}

  /** The nodes count up from 1 as yEd writes them, with labels that an edge list would not have. */
  public static boolean recognizes(List<String> lines) {
    int nodes = lines.indexOf("#");
    for (int i = 0; i < nodes; i++) {
      if (!lines.get(i).matches((i + 1) + "(?: \\D.*)?")) {
        return false;
      }
    }
    return nodes > 1
        && lines.stream().skip(nodes + 1L).allMatch(line -> line.matches("|\\d++ \\d++(?: .*)?"));
  }

  /** Reads the whole text. */
  public static void read(TextInput text, PendingGraph pending) throws IOException {
    pending.declare(GraphKind.DIRECTED);
    RowCursor rows = RowCursor.of(text, Dialect.WORDS);
    NodeTable nodes = new NodeTable();
    pending.weights().setOrigin("the labels of the edges");
    while (!rows.comment().strip().equals("#")) {
      if (!rows.nextLine()) {
        throw new BadInput(
            "the file ends before the # that parts nodes from edges; it is cut short");
      }
      if (rows.size() > 0) {
        nodes.declare(rows.string(0));
        nodes.label(rows.string(0), String.join(" ", rows.strings().subList(1, rows.size())));
      }
    }
    while (rows.next()) {
      if (rows.size() < 2) {
        throw rows.refuse("the edge lacks its target; add it");
      }
      int source = nodes.vertex(rows.string(0));
      pending.add(source, nodes.vertex(rows.string(1)), pending.weights().read(rows, 2));
    }
    nodes.nameVertices(pending);
  }
}
