package org.cpgr.io.read;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cpgr.core.GraphKind;
import org.cpgr.io.MatchingRule;
import org.cpgr.io.model.DoubtfulNames;
import org.cpgr.io.model.Draft;
import org.cpgr.io.model.NameTable;
import org.cpgr.io.model.Names;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.Rows;
import org.cpgr.io.text.Value;

/** Reads a matrix from a table. Every cell that is neither zero nor empty is an edge. */
final class AdjacencyMatrixReader {
  private final Rows rows;
  private final Draft draft;
  private final boolean hasRowLabels;
  private final NameTable columnLabels = new NameTable();
  private final NameTable rowLabels = new NameTable();
  private int columnCount;
  private int rowCount;

  private AdjacencyMatrixReader(Rows rows, Draft draft, boolean hasRowLabels) {
    this.rows = rows;
    this.draft = draft;
    this.hasRowLabels = hasRowLabels;
  }

  /** Reads the given columns, or all if none is given. */
  static void read(Rows rows, TableSample sample, List<Integer> columns, Draft draft)
      throws IOException {
    TableSample table = sample.withoutTitles();
    if (table.lines().isEmpty()) {
      throw new BadInput("the file has no rows, only comments; check the export");
    }
    TableStart.noteTitles(sample, table, draft.notes());
    TableSample.Line written = table.lines().get(0);
    noteLeftOut(written, columns, draft);
    table = table.select(columns);
    TableSample.Line first = table.lines().get(0);
    MatrixLayout layout = MatrixLayout.of(table);
    if (!draft.options().header().orElse(true)) {
      layout = new MatrixLayout(List.of(), !ColumnNames.isValue(first.cell(0)));
    }
    AdjacencyMatrixReader reader = new AdjacencyMatrixReader(rows, draft, layout.hasRowLabels());
    while (rows.next()) {
      if (!columns.isEmpty() && rows.line() >= first.number()) {
        rows.select(columns, written.width());
      }
      if (rows.line() == first.number() && !layout.columnLabels().isEmpty()) {
        reader.readLabels(first.width() - layout.columnLabels().size());
      } else if (rows.line() >= first.number()) {
        reader.readRow();
      }
    }
    reader.finish();
    TableSample body = table.from(1);
    boolean mayBeEdges =
        layout.columnLabels().isEmpty()
            || (reader.rowCount != reader.columnCount
                && body.isIndexed()
                && !MatrixLayout.isBinary(body, 1));
    if (draft.options().format().isEmpty() && mayBeEdges) {
      draft.notes().add("the rows were read as a matrix; --format edges reads one edge a row");
    }
  }

  private static void noteLeftOut(TableSample.Line header, List<Integer> columns, Draft draft) {
    if (!columns.isEmpty() && columns.size() < header.width()) {
      Set<Integer> kept = Set.copyOf(columns);
      String names =
          IntStream.range(0, header.width())
              .filter(column -> !kept.contains(column))
              .limit(5)
              .mapToObj(column -> Printable.quoted(header.cell(column)))
              .collect(Collectors.joining(", "));
      draft.notes().add("columns that are no part of the matrix were ignored: " + names);
    }
  }

  private void readLabels(int firstField) throws BadInput {
    for (int field = firstField; field < rows.size(); field++) {
      addLabel(columnLabels, field, "column");
    }
    columnCount = columnLabels.size();
  }

  private void addLabel(NameTable labels, int field, String what) throws BadInput {
    int before = labels.size();
    if (rows.isEmpty(field) || labels.add(rows, field) < before) {
      throw rows.refuse(
          "the %s label %s is empty or repeats; give each %s its own, or try --format edges"
              .formatted(what, Printable.quoted(rows.string(field)), what));
    }
  }

  private void readRow() throws BadInput {
    int skipped = hasRowLabels ? 1 : 0;
    if (hasRowLabels) {
      addLabel(rowLabels, 0, "row");
    }
    int cells = rows.size() - skipped;
    if (rowCount == 0 && columnLabels.size() == 0) {
      columnCount = cells;
    }
    if (cells > columnCount || rows.writtenSize() - skipped < columnCount) {
      throw rows.refuse(
          "the row has %d cells, but the matrix has %d columns; complete it, or try --format edges"
              .formatted(cells, columnCount));
    }
    for (int column = 0; column < cells; column++) {
      if (isEdge(column + skipped)) {
        draft.add(rowCount, column);
      }
    }
    rowCount++;
  }

  private boolean isEdge(int field) throws BadInput {
    Value value = rows.value(field);
    if (value != Value.TEXT && rows.first(field) <= '9') {
      return draft.isEdge(value);
    }
    return switch (rows.string(field).toLowerCase(Locale.ROOT)) {
      case "", "-", "false" -> false;
      case "true", "x" -> true;
      case "na", "n/a", "nan", "null", "none", "inf", "infinity" -> {
        draft.notes().add("cells with a missing or infinite value were read as no edge");
        yield false;
      }
      default -> draft.isEdge(rows.number(field));
    };
  }

  private void finish() throws BadInput {
    List<String> left = hasRowLabels ? rowLabels.names() : Names.counting(1, rowCount);
    List<String> right =
        columnLabels.size() > 0 ? columnLabels.names() : Names.counting(1, columnCount);
    MatchingRule rule = MatchingRule.ROWS_AGAINST_COLUMNS;
    boolean sameVertices = rowCount == columnCount;
    if (hasRowLabels && columnLabels.size() > 0) {
      int[] columnOfRow = columnsOf(left, right);
      long shared = Arrays.stream(columnOfRow).filter(column -> column >= 0).distinct().count();
      sameVertices &= shared == rowCount;
      if (!sameVertices) {
        checkSides(shared, Numbers.isNumber(right.get(0)));
      } else if (!left.equals(right)) {
        draft.renumber(row -> columnOfRow[row], column -> column);
      }
    }
    if (sameVertices) {
      draft.declare(GraphKind.DIRECTED, rule, "a square matrix");
      draft.name(columnLabels.size() > 0 ? right : left, List.of());
    } else {
      draft.declare(GraphKind.BIPARTITE, rule, "a matrix whose rows and columns differ");
      draft.nameSides(left, right);
    }
  }

  /** Returns for each row the column with its label, or -1. Headers are often in another case. */
  private int[] columnsOf(List<String> left, List<String> right) {
    int[] exact = left.stream().mapToInt(columnLabels::find).toArray();
    if (draft.wantsSides() || Arrays.stream(exact).allMatch(column -> column >= 0)) {
      return exact;
    }
    NameTable folded = new NameTable();
    right.forEach(label -> folded.add(DoubtfulNames.folded(label)));
    int[] loose = left.stream().map(DoubtfulNames::folded).mapToInt(folded::find).toArray();
    if (folded.size() < right.size() || Arrays.stream(loose).anyMatch(column -> column < 0)) {
      return exact;
    }
    draft.notes().add("rows were paired with columns whatever their case; --bipartite parts them");
    return loose;
  }

  /** Sides that have labels in common may be a square matrix with a row too few or too many. */
  private void checkSides(long sharedLabels, boolean numbered) throws BadInput {
    if (sharedLabels == 0
        || numbered
        || draft.options().kind().equals(Optional.of(GraphKind.BIPARTITE))) {
      return;
    }
    if (sharedLabels == rowCount) {
      throw BadInput.cutShort(columnCount, rowCount, "rows");
    }
    draft
        .notes()
        .add(
            "some labels are on a row and a column, but not all, so the two were read as two sides; remove any totals, and check the spelling");
  }
}
