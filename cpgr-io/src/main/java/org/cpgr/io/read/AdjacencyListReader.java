package org.cpgr.io.read;

import java.io.IOException;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.cpgr.core.GraphKind;
import org.cpgr.io.MatchingRule;
import org.cpgr.io.model.Draft;
import org.cpgr.io.model.NameTable;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.Rows;

/** Reads rows that hold a vertex, perhaps with a colon or an arrow, and then its neighbours. */
final class AdjacencyListReader {
  private final Rows rows;
  private final Draft draft;
  private final NameTable sources = new NameTable();
  private final NameTable targets;
  private final BitSet hasRow = new BitSet();

  private AdjacencyListReader(Rows rows, Draft draft) {
    this.rows = rows;
    this.draft = draft;
    this.targets = draft.wantsSides() ? new NameTable() : sources;
    draft.declare(GraphKind.DIRECTED, MatchingRule.SOURCES_AGAINST_TARGETS, "lists of neighbours");
  }

  static void read(Rows rows, TableSample sample, Draft draft) throws IOException {
    Optional<Boolean> header = draft.options().header();
    TableSample table = header.orElse(false) && !sample.lines().isEmpty() ? sample.from(1) : sample;
    ListLayout layout = ListLayout.of(table);
    TableSample body = header.orElse(true) ? layout.body() : table;
    TableStart.noteTitles(table, body, draft.notes());
    long firstLine = body.lines().isEmpty() ? lineAfter(sample) : body.lines().get(0).number();
    AdjacencyListReader reader = new AdjacencyListReader(rows, draft);
    while (rows.next()) {
      if (rows.line() >= firstLine && !TableSample.isHint(rows)) {
        reader.readRow(
            layout.marked() ? ListHead.of(rows.strings(), sample.separator()) : Optional.empty());
      }
    }
    if (sample.separator() == Rows.SPACES) {
      reader.noteSplitNames();
    }
    if (draft.options().format().isEmpty()
        && layout.marked()
        && sample.separator() != Rows.SPACES
        && !body.all(line -> line.cell(0).endsWith(":"))) {
      draft
          .notes()
          .add("the rows were read as lists of neighbours; --format edges reads one edge a row");
    }
    if (header.isEmpty() && !layout.marked()) {
      noteStrayFirstRow(body, draft);
    }
    reader.finish();
  }

  private static long lineAfter(TableSample sample) {
    return sample.lines().isEmpty() ? 1 : sample.lines().get(0).number() + 1;
  }

  /** Reads Cytoscape's SIF, whose second field is the kind of interaction. */
  static void readInteractions(Rows rows, Draft draft) throws IOException {
    AdjacencyListReader reader = new AdjacencyListReader(rows, draft);
    while (rows.next()) {
      if (rows.size() == 2) {
        throw rows.refuse("a row needs a source, an interaction and a target; complete it");
      }
      reader.addNeighbors(reader.firstVertex(), 2);
    }
    reader.finish();
  }

  private void readRow(Optional<ListHead> marked) throws BadInput {
    if (marked.isEmpty()) {
      addNeighbors(firstVertex(), 1);
      return;
    }
    ListHead head = marked.get();
    int source = sources.add(head.vertex());
    if (!head.firstNeighbor().isEmpty()) {
      draft.add(source, targets.add(head.firstNeighbor()));
    }
    addNeighbors(source, head.nextField());
  }

  private int firstVertex() throws BadInput {
    if (rows.isEmpty(0)) {
      throw rows.refuse("the row has neighbours but no vertex in its first column; add it");
    }
    return sources.add(rows, 0);
  }

  private void addNeighbors(int source, int firstField) {
    hasRow.set(source);
    for (int field = firstField; field < rows.size(); field++) {
      if (!rows.isEmpty(field)) {
        draft.add(source, targets.add(rows, field));
      }
    }
  }

  /** The pieces of a name that was split at its spaces have no row of their own. */
  private void noteSplitNames() {
    List<String> names = targets.names();
    for (String name : names) {
      int source = sources.find(name);
      if ((source < 0 || !hasRow.get(source)) && !Numbers.isNumber(name)) {
        draft
            .notes()
            .add(
                "rows were split at spaces, and %s has no row of its own; quote names that hold a space"
                    .formatted(Printable.quoted(name)));
        return;
      }
    }
  }

  private static void noteStrayFirstRow(TableSample body, Draft draft) {
    if (body.lines().size() < 3) {
      return;
    }
    TableSample.Line first = body.lines().get(0);
    if (!Numbers.isNumber(first.cell(0))
        && body.from(1).all(line -> Collections.disjoint(line.cells(), first.cells()))) {
      draft
          .notes()
          .add(TableStart.describe(first) + ", was read as data; if it is a title, pass --header");
    }
  }

  private void finish() throws BadInput {
    if (sources.size() == 0) {
      throw new BadInput("the file has no vertices, only comments or a header; check the export");
    }
    draft.name(sources, targets);
  }
}
