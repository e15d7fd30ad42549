package org.cpgr.io.read.named;

import java.io.IOException;
import java.util.List;
import org.cpgr.io.assembly.NeighborLists;
import org.cpgr.io.assembly.PendingGraph;
import org.cpgr.io.text.Dialect;
import org.cpgr.io.text.RowCursor;
import org.cpgr.io.text.Setting;
import org.cpgr.io.text.Spaces;
import org.cpgr.io.text.TextInput;
import org.cpgr.io.weights.Heading;

/** Reads Cytoscape's SIF: a source, the kind of interaction, and then the targets. */
public final class SifReader {
  private SifReader() {}

  /** Reads the whole text. */
  public static void read(TextInput text, PendingGraph pending) throws IOException {
    // The format's own rule: one tab anywhere makes spaces part of the names.
    RowCursor rows =
        RowCursor.of(text, text.head().indexOf('\t') >= 0 ? Dialect.of('\t') : Dialect.WORDS);
    NeighborLists lists = new NeighborLists(pending);
    for (boolean first = true; rows.next(); first = false) {
      if (rows.size() == 2) {
        throw rows.refuse("a row needs a source, an interaction and a target; complete it");
      }
      if (first && pending.settings().header.orElseGet(() -> isHeader(rows))) {
        pending.note(
            "line "
                + rows.line()
                + " was taken for a header; "
                + Setting.NO_HEADER
                + " reads it as data");
      } else {
        lists.add(Spaces.strip(rows.string(0)), "", rows, 2);
      }
    }
    lists.finish();
  }

  /** The format has none, but Hetionet and Pathway Commons write one. */
  private static boolean isHeader(RowCursor row) {
    String ends = Heading.of(row.string(0)).simple() + " " + Heading.of(row.string(2)).simple();
    return List.of("source target", "from to", "participanta participantb", "node1 node2")
        .contains(ends);
  }
}
