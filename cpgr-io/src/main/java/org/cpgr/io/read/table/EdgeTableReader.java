package org.cpgr.io.read.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cpgr.core.GraphKind;
import org.cpgr.io.MatchingRule;
import org.cpgr.io.assembly.HeldNumbers;
import org.cpgr.io.assembly.PendingGraph;
import org.cpgr.io.names.NameTable;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.BlockPipeline;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.text.TextInput;

/** Reads one edge a row. Blocks of rows are parsed on all cores, and added in their order. */
final class EdgeTableReader {
  private final EdgePlan plan;
  private final PendingGraph pending;
  private final EdgeListHeader header;
  private final NameTable sources = new NameTable();
  private final NameTable targets;
  private final HeldNumbers numbers;
  private final Map<String, String> doubts = new LinkedHashMap<>();
  private long edges;
  private long lines;

  EdgeTableReader(EdgePlan plan, PendingGraph pending) {
    this.plan = plan;
    this.pending = pending;
    this.header = EdgeListHeader.of(plan.start().data().comments());
    GraphKind kind = header.kind().orElse(GraphKind.DIRECTED);
    // A comment that says "directed" says what is assumed anyway, so it must not change a matching.
    boolean declares =
        (kind != GraphKind.DIRECTED || plan.type() >= 0) && !pending.settings().groups;
    if (declares) {
      pending.declare(kind);
    } else {
      String reason =
          header.kind().isPresent() ? "as the file declares" : "edges that declare no kind";
      pending.declare(kind, MatchingRule.SOURCES_AGAINST_TARGETS, reason);
    }
    boolean twoSides = declares ? kind == GraphKind.BIPARTITE : pending.settings().wantsSides();
    this.targets = twoSides ? new NameTable() : sources;
    this.numbers = new HeldNumbers(sources, targets, pending);
  }

  void read(TextInput text) throws IOException {
    RowWeights weights = RowWeights.of(plan, pending);
    EdgeRows rules = new EdgeRows(plan, weights, pending.settings().groups);
    List<String> columns = new ArrayList<>(List.of(plan.source().name(), plan.target().name()));
    String layout =
        (pending.settings().groups
                ? "members in " + plan.source() + ", groups in "
                : "edges from " + plan.source() + " to ")
            + plan.target()
            + ", "
            + plan.why();
    if (pending.weights().wanted() && plan.weights().size() == 1) {
      columns.add(plan.weights().get(0).name());
      layout += "; weights in " + plan.weights().get(0);
    }
    pending.describe(layout, columns);
    int threads = weights.isThreadSafe() ? pending.settings().threads : 1;
    BlockPipeline.run(
        text,
        plan.dialect(),
        threads,
        () -> new EdgeBatch(sources, targets),
        rules::parse,
        this::add);
    numbers.finish();
    doubts.values().forEach(pending.notes()::add);
    if (edges < header.edges()) {
      throw BadInput.cutShort(header.edges(), edges, "edges");
    }
    if (pending.settings().groups
        ? edges == 0
        : sources.size() + targets.size() == 0 && header.kind().isEmpty()) {
      throw new BadInput(
          "the file has no edges, only comments or a header; check the export, or see --no-header");
    }
    noteCountLine();
    pending.name(sources, targets);
  }

  private void add(EdgeBatch batch) {
    boolean typed = plan.type() >= 0 && sources.equals(targets);
    for (int row = 0; row < batch.values.size(); row++) {
      long source = batch.sources.number(row);
      long target = batch.targets.number(row);
      boolean held = numbers.hold(source, target);
      int tail = held ? (int) source : batch.sources.entry(row);
      int head = held ? (int) target : batch.targets.entry(row);
      if (tail < 0 || head < 0) {
        continue;
      }
      edges++;
      if (typed) {
        pending.add(tail, head, batch.values.getDouble(row), !batch.undirected.get(row));
      } else {
        pending.add(tail, head, batch.values.getDouble(row));
      }
    }
    batch.doubts.forEach(
        (doubt, line) -> doubts.putIfAbsent(doubt, "line " + (lines + line) + " " + doubt));
    lines += batch.lines;
  }

  /** Many hand-made lists start with the numbers of vertices and edges, which look like an edge. */
  private void noteCountLine() {
    if (edges < 4
        || plan.start().data().size() == 0
        || !plan.start().header().isEmpty()
        || pending.settings().header.isPresent()) {
      return;
    }
    TableSample.Line first = plan.start().data().first();
    if (Numbers.plain(first.cell(first.width() - 1)) == edges - 1
        && Numbers.plain(first.cell(0)) >= Math.min(sources.size(), targets.size()) - 2) {
      pending
          .notes()
          .add(first + ", was read as an edge; if it counts vertices and edges, pass --header");
    }
  }
}
