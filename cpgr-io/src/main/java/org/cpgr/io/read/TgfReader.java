package org.cpgr.io.read;

import java.io.IOException;
import java.util.List;
import org.cpgr.core.GraphKind;
import org.cpgr.io.model.Draft;
import org.cpgr.io.model.NodeTable;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Rows;
import org.cpgr.io.text.TextInput;

/** Reads the Trivial Graph Format of yEd: ids with their labels, a lone #, and then the edges. */
final class TgfReader {
  private TgfReader() {}

  /** The nodes count up from 1 as yEd writes them, with labels that an edge list would not have. */
  static boolean recognizes(List<String> lines) {
    int nodes = lines.indexOf("#");
    for (int i = 0; i < nodes; i++) {
      if (!lines.get(i).matches((i + 1) + "(?: \\D.*)?")) {
        return false;
      }
    }
    return nodes > 1
        && lines.stream().skip(nodes + 1L).allMatch(line -> line.matches("|\\d++ \\d++(?: .*)?"));
  }

  static void read(TextInput text, Draft draft) throws IOException {
    draft.declare(GraphKind.DIRECTED);
    Rows rows = Rows.of(text, Rows.SPACES);
    NodeTable nodes = new NodeTable();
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
      draft.add(nodes.vertex(rows.string(0)), nodes.vertex(rows.string(1)));
    }
    nodes.nameVertices(draft);
  }
}
