package org.cpgr.io.read.table;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cpgr.core.GraphKind;
import org.cpgr.io.MatchingRule;
import org.cpgr.io.assembly.PendingGraph;
import org.cpgr.io.names.DoubtfulNames;
import org.cpgr.io.names.NameTable;
import org.cpgr.io.names.Names;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.DecimalMark;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.RowCursor;
import org.cpgr.io.weights.Weights;

/** Reads a grid of numbers or marks. */
final class GridReader {
  private final GridPlan plan;
  private final RowCursor rows;
  private final PendingGraph pending;
  private final Weights weights;
  private final int labelField;
  private final NameTable columnLabels = new NameTable();
  private final NameTable rowLabels = new NameTable();

  /** Where infinity stands for no edge, a 0 off the diagonal is a length like any other. */
  private final boolean zeroIsLength;

  /** Whether rows end at their last mark. Else a short row shows that the file is cut. */
  private final boolean omitsEmptyCells;

  /** The field of each column of the matrix. */
  private int[] fields = new int[0];

  private int width;
  private int rowCount;

  GridReader(GridPlan plan, RowCursor rows, PendingGraph pending) {
    this.plan = plan;
    this.rows = rows;
    this.pending = pending;
    this.weights = pending.weights();
    GridShape shape = plan.shape();
    this.labelField = shape.labels().map(column -> column.index).orElse(-1);
    boolean onlyMarks =
        shape.cells().stream().allMatch(column -> column.values().findAny().isEmpty());
    List<TableSample.Line> lines = shape.body().lines();
    this.omitsEmptyCells =
        onlyMarks
            && lines.stream()
                .limit(Math.max(0, lines.size() - 1))
                .anyMatch(line -> line.written() < shape.header().size());
    if (pending.settings().groups && shape.isBinary()) {
      weights.waive();
    }
    weights.setOrigin("the cells");
    RowWeights.settleMark(shape.cells(), plan.dialect(), pending);
    this.zeroIsLength =
        weights.wanted()
            && !pending.settings().wantsSides()
            && !pending.settings().inverted
            && shape.cells().stream()
                .flatMap(column -> column.distinct.stream())
                .anyMatch(cell -> Double.isInfinite(DecimalMark.EITHER.parse(cell)));
  }

  void read() throws IOException {
    while (rows.next()) {
      if (rows.line() == plan.top().number()) {
        readTop();
      } else if (rows.line() > plan.top().number()) {
        readRow();
      }
    }
    finish();
  }

  /** The row may be longer than the sample that the plan was made from. */
  private void readTop() throws BadInput {
    List<String> header = plan.shape().header();
    int shift = Math.max(0, header.size() - plan.top().width());
    width =
        header.isEmpty()
            ? Math.max(rows.size(), plan.shape().cells().size() + labelField + 1)
            : rows.size() + shift;
    BitSet skipped = new BitSet();
    plan.shape().asides().forEach(column -> skipped.set(column.index));
    fields =
        IntStream.range(0, width)
            .filter(field -> field != labelField && !skipped.get(field))
            .toArray();
    width = Math.max(width, skipped.length());
    if (header.isEmpty()) {
      readRow();
      return;
    }
    for (int field : fields) {
      addLabel(columnLabels, field - shift, "column");
    }
  }

  private void addLabel(NameTable labels, int field, String what) throws BadInput {
    int before = labels.size();
    if (field < 0 || rows.isEmpty(field) || labels.add(rows, field) < before) {
      throw rows.refuse(
          "the %s label %s is empty or repeats; give each %s its own, or try --format edges"
              .formatted(what, Printable.quoted(field < 0 ? "" : rows.string(field)), what));
    }
  }

  private void readRow() throws BadInput {
    if (labelField >= 0) {
      String label = rows.string(labelField);
      if (GridShape.isTotal(label) && columnLabels.find(label) < 0) {
        pending.notes().add("the row " + Printable.quoted(label) + " was ignored as a sum");
        return;
      }
      addLabel(rowLabels, labelField, "row");
    }
    int needed = fields.length == 0 || omitsEmptyCells ? 0 : fields[fields.length - 1] + 1;
    if (rows.writtenSize() < needed || rows.size() > width) {
      throw rows.refuse(
          "the row has %d cells, but the first has %d; correct it, or try --format edges"
              .formatted(rows.writtenSize(), width));
    }
    for (int column = 0; column < fields.length; column++) {
      if (!rows.isEmpty(fields[column])) {
        readCell(column, fields[column]);
      }
    }
    rowCount++;
  }

  private void readCell(int column, int field) throws BadInput {
    double value = weights.peek(rows, field);
    if (value == 0) {
      if ((zeroIsLength && column != diagonalColumn()) || pending.isEdge(0)) {
        pending.add(rowCount, column, 0);
      }
    } else if (Double.isFinite(value)) {
      pending.add(rowCount, column, weights.wanted() ? weights.read(rows, field) : value);
    } else if (Column.isIn(Column.YES, rows.string(field))) {
      pending.add(rowCount, column, weights.read(rows, field));
    } else if (Double.isInfinite(value) || Column.isIn(Column.MISSING, rows.string(field))) {
      pending.notes().add("cells with a missing or infinite value were read as no edge");
    } else if (!Column.isIn(Column.NO, rows.string(field))) {
      weights.read(rows, field);
      throw rows.refuse(
          "a number, yes, no or x must stand in the place of "
              + Printable.quoted(rows.string(field)));
    }
  }

  /** Labelled rows may be in another order than the columns. */
  private int diagonalColumn() {
    int labelled = labelField < 0 ? -1 : columnLabels.find(rows.string(labelField));
    return labelled < 0 ? rowCount : labelled;
  }

  private void finish() throws BadInput {
    List<String> left = labelField >= 0 ? rowLabels.names() : Names.counting(1, rowCount);
    List<String> right =
        columnLabels.size() > 0 ? columnLabels.names() : Names.counting(1, fields.length);
    boolean groups = pending.settings().groups;
    boolean sameVertices = rowCount == fields.length && !groups;
    if (labelField >= 0 && columnLabels.size() > 0 && !groups) {
      int[] columnOfRow = columnsOf(left, right);
      long shared = Arrays.stream(columnOfRow).filter(column -> column >= 0).distinct().count();
      sameVertices &= shared == rowCount;
      if (!sameVertices) {
        checkSides(shared, Numbers.isNumber(right.get(0)));
      } else if (!left.equals(right)) {
        pending.renumber(row -> columnOfRow[row], column -> column);
      }
    }
    if (sameVertices) {
      pending.declare(GraphKind.DIRECTED, MatchingRule.ROWS_AGAINST_COLUMNS, "a square matrix");
      pending.name(columnLabels.size() > 0 ? right : left, List.of());
    } else {
      pending.declare(
          GraphKind.BIPARTITE,
          MatchingRule.ROWS_AGAINST_COLUMNS,
          "a matrix whose rows and columns differ");
      pending.nameSides(left, right);
    }
  }

  /** Returns for each row the column with its label, or -1. Headers are often in another case. */
  private int[] columnsOf(List<String> left, List<String> right) {
    int[] exact = left.stream().mapToInt(columnLabels::find).toArray();
    if (pending.settings().wantsSides() || Arrays.stream(exact).allMatch(column -> column >= 0)) {
      return exact;
    }
    NameTable folded = new NameTable();
    right.forEach(label -> folded.add(DoubtfulNames.folded(label)));
    int[] loose = left.stream().map(DoubtfulNames::folded).mapToInt(folded::find).toArray();
    if (folded.size() < right.size() || Arrays.stream(loose).anyMatch(column -> column < 0)) {
      return exact;
    }
    pending
        .notes()
        .add("rows were paired with columns whatever their case; --bipartite parts them");
    return loose;
  }

  /** Sides that have labels in common may be a square matrix with a row too few or too many. */
  private void checkSides(long sharedLabels, boolean numbered) throws BadInput {
    if (sharedLabels == 0
        || numbered
        || pending.settings().kind.equals(Optional.of(GraphKind.BIPARTITE))) {
      return;
    }
    if (sharedLabels == rowCount) {
      throw BadInput.cutShort(fields.length, rowCount, "rows");
    }
    pending
        .notes()
        .add(
            "some labels are on a row and a column, but not all, so the two were read as two sides;"
                + " check the spelling");
  }
}
