package org.cpgr.io.read;

import java.io.IOException;
import org.cpgr.core.GraphKind;
import org.cpgr.io.MatchingRule;
import org.cpgr.io.model.Draft;
import org.cpgr.io.model.NameTable;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Rows;

/** Reads rows that hold a vertex, perhaps with a colon, and then its neighbours. */
final class AdjacencyListReader {
  private AdjacencyListReader() {}

  static void read(Rows rows, TableSample sample, Draft draft) throws IOException {
    draft.declare(GraphKind.DIRECTED, MatchingRule.SOURCES_AGAINST_TARGETS, "lists of neighbours");
    NameTable sources = new NameTable();
    NameTable targets = draft.wantsSides() ? new NameTable() : sources;
    boolean hasColons = sample.all(line -> line.cell(0).endsWith(":"));
    boolean atHeader = draft.options().header().orElse(false);
    while (rows.next()) {
      if (TableSample.isHint(rows)) {
        continue;
      }
      if (atHeader) {
        atHeader = false;
        continue;
      }
      if (rows.isEmpty(0)) {
        throw rows.refuse("the row has neighbours but no vertex in its first column; add it");
      }
      int source =
          hasColons ? sources.add(rows.string(0).replaceFirst(":$", "")) : sources.add(rows, 0);
      for (int field = 1; field < rows.size(); field++) {
        if (!rows.isEmpty(field)) {
          draft.add(source, targets.add(rows, field));
        }
      }
    }
    if (sources.size() == 0) {
      throw new BadInput("the file has no vertices, only comments or a header; check the export");
    }
    draft.name(sources, targets);
  }
}
