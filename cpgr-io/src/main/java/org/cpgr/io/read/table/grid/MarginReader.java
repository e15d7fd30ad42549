package org.cpgr.io.read.table.grid;

import java.util.List;
import org.cpgr.io.assembly.PendingGraph;
import org.cpgr.io.assembly.ReadDetails;
import org.cpgr.io.read.table.columns.ColumnProfile;
import org.cpgr.io.table.Row;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.DecimalMark;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.RowCursor;
import org.cpgr.io.text.Setting;
import org.cpgr.io.weights.Capacities;

/** Takes the capacities from the margins of a grid, and accounts for the other margins. */
final class MarginReader {
  private static final String MAY_BE_CAPACITY = "(?i)max|cap|(?:.* )?size|needs?|positions";
  private static final String MAY_BE_SUMMARY = "(?i)(?:best|worst|min|max|\\w+est)\\b.*";

  private final GridShape shape;
  private final PendingGraph pending;

  /** The column with the capacity of each row, or -1. */
  private final int capacityColumn;

  private boolean hasCapacityRow;

  MarginReader(GridShape shape, PendingGraph pending) {
    this.shape = shape;
    this.pending = pending;
    int found = -1;
    for (ColumnProfile column : shape.marginColumns) {
      if (account("column", column.title, found < 0)) {
        found = column.index;
      }
    }
    this.capacityColumn = found;
  }

  /** Takes the capacity of the vertex of an ordinary row. */
  void readCapacity(RowCursor row, String vertex) throws BadInput {
    if (capacityColumn >= 0) {
      put(pending.details().left, vertex, row.string(capacityColumn), row.line());
    }
  }

  /** Reads a row of the margin, whose cells stand in these fields and belong to these vertices. */
  void readRow(Row row, String label, int[] fields, List<String> vertices) throws BadInput {
    if (account("row", label, !hasCapacityRow)) {
      hasCapacityRow = true;
      for (int column = 0; column < fields.length; column++) {
        put(pending.details().right, vertices.get(column), row.cell(fields[column]), row.line());
      }
    }
  }

  /** Notes the outer rows and columns that were read as vertices, although they may be margins. */
  void doubtOuter(List<String> rows, List<String> columns) {
    if (!pending.settings().margins || rows.isEmpty() || columns.isEmpty()) {
      return;
    }
    List<ColumnProfile> cells = shape.cells;
    LastValues lastRow =
        new LastValues(shape.body.complete() ? cells.size() : 0, index -> cells.get(index).cells);
    LastValues lastColumn = LastValues.ofLastColumn(cells, shape.body.size());
    doubt(rows.get(rows.size() - 1), lastRow, true);
    doubt(rows.get(0), lastRow.reversed(), false);
    doubt(columns.get(columns.size() - 1), lastColumn, true);
    doubt(columns.get(0), lastColumn.reversed(), false);
  }

  private void doubt(String label, LastValues values, boolean isLast) {
    if (Numbers.isNumber(label)) {
      return;
    }
    // Two lines may look like summaries by chance, so they count only under a telling label.
    boolean isTelling = values.count() > 2 || label.matches(MAY_BE_SUMMARY);
    String doubt;
    if (shape.margins.isKeptForItsValues(label)) {
      doubt = ", since its values are no sums or means; if it is none, call it Total";
    } else if (isTelling && !shape.isBinary() && values.areSummaries()) {
      doubt =
          ", although it holds the sums, means, minima or maxima of the others; if it is none, call it Total";
    } else if (isLast && pending.settings().forMatching && label.matches(MAY_BE_CAPACITY)) {
      doubt = "; if it gives the most partners, call it Capacity";
    } else {
      return;
    }
    pending.note(Printable.quoted(label) + " was read as a vertex" + doubt);
  }

  /** Adds the note on a margin, and returns whether it gives capacities that are to be kept. */
  private boolean account(String line, String label, boolean isFirst) {
    Margins.Kind kind = shape.margins.kindOf(label);
    boolean forMatching = pending.settings().forMatching && !pending.settings().groups;
    boolean used = kind == Margins.Kind.CAPACITY && forMatching && isFirst;
    String fate;
    if (kind == Margins.Kind.SUMMARY) {
      fate = "was ignored as a sum or a mean";
    } else if (used) {
      fate = Setting.either("gives the capacities", "holds capacities, which the graph does not");
    } else {
      boolean mayBeMeant = kind == Margins.Kind.LIMIT && forMatching;
      fate =
          "is no vertex, and was ignored"
              + (mayBeMeant ? "; if it gives the most partners, call it Capacity" : "");
    }
    pending.note(
        "the %s %s %s; %s reads it as a vertex"
            .formatted(line, Printable.quoted(label), fate, Setting.NO_MARGINS));
    return used;
  }

  private static void put(ReadDetails.Side side, String vertex, String cell, long line)
      throws BadInput {
    if (cell.isEmpty()) {
      return;
    }
    try {
      side.capacities.put(vertex, Capacities.parse(cell, DecimalMark.UNKNOWN.exact(cell), line));
    } catch (BadInput e) {
      String remedy = "; if the grid has no capacities, pass " + Setting.NO_MARGINS;
      throw new BadInput(line, e.getMessage() + remedy, e);
    }
  }
}
