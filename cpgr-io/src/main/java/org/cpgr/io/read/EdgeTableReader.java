package org.cpgr.io.read;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cpgr.core.GraphKind;
import org.cpgr.io.MatchingRule;
import org.cpgr.io.model.Draft;
import org.cpgr.io.model.NameTable;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.Rows;

/** Reads one edge a row: edge lists, and CSV and TSV edge tables. */
final class EdgeTableReader {
  /** How our own edge lists keep the vertices that no edge names. */
  private static final Pattern ISOLATED = Pattern.compile("# isolated( right)?: (.+)");

  private final Rows rows;
  private final TableSample sample;
  private final Draft draft;
  private final EdgeColumns columns;
  private final EdgeListHeader header;
  private final NameTable sources = new NameTable();
  private final NameTable targets;
  private final boolean typed;
  private final RowShapes shapes;
  private final NumberedEdges numbered;
  private long edges;

  private EdgeTableReader(Rows rows, TableSample sample, Draft draft) throws BadInput {
    this.rows = rows;
    this.sample = sample;
    this.draft = draft;
    this.columns = EdgeColumns.detect(sample, draft.options(), draft.notes());
    this.header = EdgeListHeader.of(sample.comments());
    GraphKind kind = header.kind().orElse(GraphKind.DIRECTED);
    // A comment that says "directed" says what is assumed anyway, so it must not change a matching.
    boolean declares = kind != GraphKind.DIRECTED || columns.type() >= 0;
    if (declares) {
      draft.declare(kind);
    } else {
      String reason =
          header.kind().isPresent() ? "as the file declares" : "edges that declare no kind";
      draft.declare(kind, MatchingRule.SOURCES_AGAINST_TARGETS, reason);
    }
    boolean twoSides = declares ? kind == GraphKind.BIPARTITE : draft.wantsSides();
    this.targets = twoSides ? new NameTable() : sources;
    this.numbered = new NumberedEdges(sources, targets, draft);
    this.typed = columns.type() >= 0 && !twoSides;
    this.shapes = new RowShapes(columns, sample.separator(), draft.options(), draft.notes());
  }

  static void read(Rows rows, TableSample sample, Draft draft) throws IOException {
    new EdgeTableReader(rows, sample, draft).read();
  }

  private void read() throws IOException {
    while (rows.nextLine()) {
      if (columns.holdsPair(rows)) {
        shapes.check(rows);
        addEdge();
      } else if (!rows.comment().isEmpty() && !addIsolated()) {
        shapes.noteComment(rows);
      }
    }
    numbered.finish();
    if (edges < header.edges()) {
      throw BadInput.cutShort(header.edges(), edges, "edges");
    }
    if (sources.size() + targets.size() == 0 && header.kind().isEmpty()) {
      throw new BadInput("the file has no edges, only comments or a header; check the export");
    }
    noteCountLine();
    draft.name(sources, targets);
  }

  private void addEdge() {
    edges++;
    boolean kept = columns.weight() < 0 || draft.keeps(rows.value(columns.weight()));
    if (!rows.isEmpty(2) && rows.first(2) == '{' && rows.string(2).contains("weight")) {
      draft.markWeighted();
    }
    long sourceNumber = rows.plainNumber(columns.source());
    long targetNumber = rows.plainNumber(columns.target());
    if (kept && !typed && numbered.offer(sourceNumber, targetNumber)) {
      return;
    }
    numbered.release();
    int source = sources.add(rows, columns.source());
    int target = targets.add(rows, columns.target());
    if (!kept) {
      return;
    }

    if (typed) {
      draft.add(source, target, !EdgeColumns.saysUndirected(rows.string(columns.type())));
    } else {
      draft.add(source, target);
    }
  }

  private boolean addIsolated() {
    Matcher isolated = ISOLATED.matcher(rows.comment());
    if (!isolated.matches()) {
      return false;
    }
    numbered.release();
    (isolated.group(1) == null ? sources : targets).add(isolated.group(2));
    return true;
  }

  /** Many hand-made lists start with the numbers of vertices and edges, which look like an edge. */
  private void noteCountLine() {
    if (sample.lines().isEmpty() || !columns.header().isEmpty() || edges < 4) {
      return;
    }
    TableSample.Line first = sample.lines().get(0);
    if (draft.options().header().isEmpty()
        && Numbers.plain(first.cell(first.width() - 1)) == edges - 1
        && Numbers.plain(first.cell(0)) >= Math.min(sources.size(), targets.size()) - 2) {
      draft
          .notes()
          .add(
              "line %d, %s, was read as an edge; if it counts vertices and edges, pass --header"
                  .formatted(first.number(), Printable.quoted(String.join(" ", first.cells()))));
    }
  }
}
