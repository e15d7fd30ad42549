package org.cpgr.io.read.table.edges;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cpgr.core.GraphKind;
import org.cpgr.io.MatchingRule;
import org.cpgr.io.assembly.NumericIds;
import org.cpgr.io.assembly.PendingGraph;
import org.cpgr.io.names.NameTable;
import org.cpgr.io.read.table.columns.Ends;
import org.cpgr.io.settings.ReadSettings;
import org.cpgr.io.table.Row;
import org.cpgr.io.table.TableSample;
import org.cpgr.io.table.TableText;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.BlockPipeline;
import org.cpgr.io.text.Notes;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.Setting;

/** Reads one edge a row. Blocks of rows are parsed on all cores, and added in their order. */
public final class EdgeTableReader {
  private final EdgePlan plan;
  private final PendingGraph pending;
  private final ReadSettings settings;
  private final EdgeListHeader header;
  private final NameTable sources = new NameTable();
  private final NameTable targets;
  private final NumericIds ids;
  private final Map<String, String> doubts = new LinkedHashMap<>();
  private long entries;
  private long rowsWithoutWeight;
  private long closedRows;
  private long lines;

  private EdgeTableReader(EdgePlan plan, PendingGraph pending) {
    this.plan = plan;
    this.pending = pending;
    this.settings = pending.settings();
    this.header = EdgeListHeader.of(plan.start().data().comments());
    GraphKind kind = header.kind().orElse(GraphKind.DIRECTED);
    // A comment that says "directed" says what is assumed anyway, so it must not change a matching.
    boolean declares =
        (kind != GraphKind.DIRECTED || plan.directions().kindColumn() >= 0) && !settings.groups;
    if (declares) {
      pending.declare(kind);
    } else {
      boolean stated = header.kind().isPresent() || !plan.directions().areAsWritten();
      String reason = stated ? "as the file declares" : "edges that declare no kind";
      pending.declare(kind, MatchingRule.SOURCES_AGAINST_TARGETS, reason);
    }
    boolean twoSides = declares ? kind == GraphKind.BIPARTITE : settings.wantsSides();
    this.targets = twoSides ? new NameTable() : sources;
    this.ids = new NumericIds(sources, targets, pending);
  }

  /** Reads the text from whose sample the plan was made. */
  public static void read(EdgePlan plan, TableText table, PendingGraph pending) throws IOException {
    new EdgeTableReader(plan, pending).read(table);
  }

  private void read(TableText table) throws IOException {
    RowWeights weights = RowWeights.of(plan, pending);
    describe();
    BlockPipeline.run(
        table.text(),
        table.dialect(),
        weights.isThreadSafe() ? settings.threads : 1,
        () -> new EdgeBatch(sources, targets),
        new EdgeRows(plan, weights)::parse,
        this::add);
    ids.finish();
    doubts.values().forEach(pending.notes()::add);
    if (entries < header.edges()) {
      throw BadInput.cutShort(header.edges(), entries, "edges");
    }
    if (settings.groups
        ? entries == 0
        : sources.size() + targets.size() == 0 && header.kind().isEmpty()) {
      throw new BadInput(
          "the file has no edges, only comments or a header; check the export"
              + (plan.start().header().isEmpty() ? "" : ", or see " + Setting.NO_HEADER));
    }
    accountForRowsLeftOut();
    noteCountLine();
    pending.name(sources, targets);
  }

  private void describe() {
    Ends ends = plan.ends();
    List<String> columns = new ArrayList<>(List.of(ends.source().name(), ends.target().name()));
    String layout =
        (settings.groups ? "members in %s, groups in %s, %s" : "edges from %s to %s, %s")
            .formatted(ends.source(), ends.target(), plan.why());
    if (pending.weights().wanted() && plan.weights().size() == 1) {
      columns.add(plan.weights().get(0).name());
      layout += (plan.ranked() ? "; ranks in " : "; weights in ") + plan.weights().get(0);
      pending.details().ranked = plan.ranked();
    }
    pending.describe(layout + plan.directions().describe(), columns);
    if (settings.groups) {
      pending.details().otherGroupings = plan.otherGroupings();
    } else {
      pending.details().left.heading = ends.source().title;
      pending.details().right.heading = ends.target().title;
    }
  }

  private void add(EdgeBatch batch) {
    boolean declaresEach = plan.directions().kindColumn() >= 0 && sources.equals(targets);
    boolean plain = !declaresEach && batch.twoWay.isEmpty() && batch.absent.isEmpty();
    for (int row = 0; row < batch.values.size(); row++) {
      long source = batch.sources.number(row);
      long target = batch.targets.number(row);
      boolean numeric = ids.accept(source, target);
      int tail = numeric ? (int) source : batch.sources.entry(row);
      int head = numeric ? (int) target : batch.targets.entry(row);
      if (tail < 0 || head < 0) {
        continue;
      }
      entries++;
      if (plain) {
        pending.add(tail, head, batch.values.getDouble(row));
      } else if (!batch.absent.get(row)) {
        add(tail, head, batch.values.getDouble(row), batch.twoWay.get(row));
      }
    }
    batch.doubts.forEach(
        (doubt, line) -> doubts.putIfAbsent(doubt, "line " + (lines + line) + " " + doubt));
    rowsWithoutWeight += batch.rowsWithoutWeight;
    closedRows += batch.closedRows;
    lines += batch.lines;
  }

  private void add(int tail, int head, double value, boolean twoWay) {
    boolean oneSide = sources.equals(targets);
    if (oneSide && plan.directions().kindColumn() >= 0) {
      pending.add(tail, head, value, !twoWay);
    } else if (oneSide && twoWay) {
      pending.addTwoWay(tail, head, value);
    } else {
      pending.add(tail, head, value);
    }
  }

  private void accountForRowsLeftOut() throws BadInput {
    Notes notes = pending.notes();
    if (closedRows > 0) {
      notes.add(
          Printable.count(closedRows, "row is", "rows are")
              + " closed both ways, and gave no edge");
    }
    if (rowsWithoutWeight == 0) {
      return;
    }
    String cells = " an empty, missing or infinite value in " + pending.weights().origin();
    String rows = Printable.count(rowsWithoutWeight, "row has", "rows have") + cells;
    if (!pending.weights().wanted()) {
      if (plan.weights().stream().anyMatch(column -> column.heading.isWeight())) {
        notes.add(rows + "; such a row is an edge unless " + Setting.WEIGHTED + " is given");
      }
    } else if (rowsWithoutWeight >= entries) {
      throw new BadInput(
          "every row has" + cells + "; fill them in, or read the file without weights");
    } else {
      notes.add(rows + "; such a row was read as no edge");
    }
  }

  /** Many hand-made lists start with the numbers of vertices and edges, which look like an edge. */
  private void noteCountLine() {
    TableSample data = plan.start().data();
    if (entries < 4
        || data.size() == 0
        || !plan.start().header().isEmpty()
        || settings.header.isPresent()) {
      return;
    }
    Row first = data.first();
    if (Numbers.plain(first.cell(first.width() - 1)) == entries - 1
        && Numbers.plain(first.cell(0)) >= Math.min(sources.size(), targets.size()) - 2) {
      pending.note(
          first + ", was read as an edge; if it counts vertices and edges, pass " + Setting.HEADER);
    }
  }
}
