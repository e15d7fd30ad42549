package org.cpgr.io.read.table;

import java.io.IOException;
import java.util.List;
import org.cpgr.io.assembly.PendingGraph;
import org.cpgr.io.settings.ReadSettings;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Dialect;
import org.cpgr.io.text.Notes;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.RowCursor;
import org.cpgr.io.text.TextInput;

/** The plan for a grid whose header, or else first row, is {@code top}. */
record GridPlan(GridShape shape, TableSample.Line top, boolean asked) implements TablePlan {
  static GridPlan of(TableSample sample, boolean asked, ReadSettings settings, Notes notes)
      throws BadInput {
    if (sample.size() == 0) {
      throw new BadInput("the file has no rows, only comments; check the export");
    }
    TableSample table = sample.withoutTitles();
    sample.noteTitlesAbove(table, notes);
    GridShape shape = GridShape.of(table, settings);
    List<String> ignored =
        shape.asides().stream()
            .filter(column -> !column.distinct.isEmpty())
            .map(Column::name)
            .toList();
    if (!ignored.isEmpty()) {
      notes.add(
          "columns that are no part of the matrix were ignored: " + Printable.quoted(ignored));
    }

    if (!asked && (shape.header().isEmpty() || (!shape.isBinary() && !shape.hasSameLabels()))) {
      notes.add("the rows were read as a matrix; --format edges reads one edge a row");
    }
    return new GridPlan(shape, table.first(), asked);
  }

  @Override
  public Arrangement arrangement() {
    return Arrangement.GRID;
  }

  @Override
  public Dialect dialect() {
    return shape.body().dialect();
  }

  @Override
  public void read(TextInput text, PendingGraph pending) throws IOException {
    String rows = shape.labels().map(column -> "rows named in " + column).orElse("numbered rows");
    String columns =
        shape.header().isEmpty() ? "numbered columns" : "columns named in line " + top.number();
    pending.describe(
        "a matrix with " + rows + " and " + columns + (asked ? ", as asked" : ""), List.of());
    new GridReader(this, RowCursor.of(text, dialect()), pending).read();
  }
}
