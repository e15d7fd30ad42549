package org.cpgr.io.read;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.cpgr.core.GraphKind;
import org.cpgr.io.MatchingRule;
import org.cpgr.io.model.Draft;
import org.cpgr.io.model.NameTable;
import org.cpgr.io.model.Names;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.Rows;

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

  static void read(Rows rows, TableSample sample, Draft draft) throws IOException {
    TableSample table = sample.withoutTitles();
    if (table.lines().isEmpty()) {
      throw new BadInput("the file has no rows, only comments; check the export");
    }
    TableStart.noteTitles(sample, table, draft.notes());
    TableSample.Line first = table.lines().get(0);
    MatrixLayout layout = MatrixLayout.of(table);
    if (!draft.options().header().orElse(true)) {
      layout = new MatrixLayout(List.of(), !ColumnNames.isValue(first.cell(0)));
    }
    AdjacencyMatrixReader reader = new AdjacencyMatrixReader(rows, draft, layout.hasRowLabels());
    while (rows.next()) {
      if (rows.line() == first.number() && !layout.columnLabels().isEmpty()) {
        reader.readLabels(first.width() - layout.columnLabels().size());
      } else if (rows.line() >= first.number()) {
        reader.readRow();
      }
    }
    reader.finish();
    if (draft.options().format().isEmpty() && layout.columnLabels().isEmpty()) {
      draft.notes().add("the rows were read as a matrix; --format edges reads one edge a row");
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
    if (rows.plainNumber(field) != Numbers.NONE) {
      return !rows.isZero(field) && draft.keeps(rows, field);
    }
    return switch (rows.string(field).toLowerCase(Locale.ROOT)) {
      case "", "-", "false" -> false;
      case "true", "x" -> true;
      case "na", "n/a", "nan", "null", "none", "inf", "infinity" -> {
        draft.notes().add("cells with a missing or infinite value were read as no edge");
        yield false;
      }
      default -> !rows.isZero(field) && draft.keeps(rows, field);
    };
  }

  private void finish() throws BadInput {
    List<String> left = hasRowLabels ? rowLabels.names() : Names.counting(1, rowCount);
    List<String> right =
        columnLabels.size() > 0 ? columnLabels.names() : Names.counting(1, columnCount);
    boolean labelledTwice = hasRowLabels && columnLabels.size() > 0;
    boolean rowsAreColumns =
        labelledTwice && left.stream().allMatch(label -> columnLabels.find(label) >= 0);
    if (rowsAreColumns && rowCount < columnCount && !Numbers.isNumber(right.get(0))) {
      if (!draft.options().kind().filter(GraphKind.BIPARTITE::equals).isPresent()) {
        throw BadInput.cutShort(columnCount, rowCount, "rows");
      }
    }
    MatchingRule rule = MatchingRule.ROWS_AGAINST_COLUMNS;
    if (rowCount != columnCount || (labelledTwice && !rowsAreColumns)) {
      draft.declare(GraphKind.BIPARTITE, rule, "a matrix whose rows and columns differ");
      draft.nameSides(left, right);
      return;
    }
    draft.declare(GraphKind.DIRECTED, rule, "a square matrix");
    if (labelledTwice && !left.equals(right)) {
      int[] vertexOfRow = left.stream().mapToInt(columnLabels::find).toArray();
      draft.renumber(row -> vertexOfRow[row], column -> column);
    }
    draft.name(columnLabels.size() > 0 ? right : left, List.of());
  }
}
