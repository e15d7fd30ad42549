package org.cpgr.io.read.table.grid;

import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cpgr.io.assembly.PendingGraph;
import org.cpgr.io.names.DoubtfulNames;
import org.cpgr.io.names.NameTable;
import org.cpgr.io.names.Names;
import org.cpgr.io.read.table.columns.ColumnProfile;
import org.cpgr.io.settings.ReadSettings;
import org.cpgr.io.table.CellWords;
import org.cpgr.io.table.Row;
import org.cpgr.io.table.TableSample;
import org.cpgr.io.table.TableText;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Cells;
import org.cpgr.io.text.DecimalMark;
import org.cpgr.io.text.Dialect;
import org.cpgr.io.text.Notes;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.RowCursor;
import org.cpgr.io.text.Setting;
import org.cpgr.io.text.Spaces;
import org.cpgr.io.weights.Weights;

/** Reads a grid of numbers or marks, in which a cell joins its row to its column. */
public final class GridReader {
  private final GridShape shape;
  private final BooleanSupplier readsAsEdges;
  private final PendingGraph pending;
  private final ReadSettings settings;
  private final Weights weights;
  private final MarginReader margins;
  private final Triangles triangles = new Triangles();
  private final int labelField;
  private final NameTable columnLabels = new NameTable();
  private final Object2IntMap<String> columnOfFoldedLabel = new Object2IntOpenHashMap<>();
  private final NameTable rowLabels = new NameTable();

  /** Rows with a label such as "Mean". They are margins unless an ordinary row follows. */
  private final List<Row> possibleMargins = new ArrayList<>();

  /** Where infinity stands for no edge, a 0 off the diagonal is a length like any other. */
  private final boolean zeroIsLength;

  /** Whether rows end at their last entry. Otherwise a short row shows that the file is cut. */
  private final boolean omitsEmptyCells;

  /** The field of each column of the matrix. */
  private int[] fields = new int[0];

  private int width;
  private int rowCount;

  private GridReader(
      GridShape shape, Dialect dialect, BooleanSupplier readsAsEdges, PendingGraph pending) {
    this.shape = shape;
    this.readsAsEdges = readsAsEdges;
    this.pending = pending;
    this.settings = pending.settings();
    this.weights = pending.weights();
    this.margins = new MarginReader(shape, pending);
    this.labelField = shape.labels.map(column -> column.index).orElse(-1);
    boolean onlyMarks =
        shape.cells.stream().allMatch(column -> column.values().findAny().isEmpty());
    this.omitsEmptyCells =
        GridShape.isStaircase(shape.body)
            || (onlyMarks
                && shape.body.rows().stream()
                    .limit(Math.max(0, shape.body.size() - 1))
                    .anyMatch(row -> row.writtenWidth() < shape.header.size()));
    if (settings.groups && shape.isBinary()) {
      weights.waive();
    }
    weights.setOrigin("the cells");
    weights.adaptTo(shape.cells, shape.notation, dialect, pending.notes());
    this.zeroIsLength =
        weights.wanted()
            && !settings.wantsSides()
            && !settings.inverted
            && shape.cells.stream()
                .flatMap(column -> column.distinct.stream())
                .anyMatch(cell -> Double.isInfinite(DecimalMark.EITHER.parse(cell)));
  }

  /**
   * Reads the text from which the sample was taken.
   *
   * @param asked whether the caller has said that the table is a grid
   * @param readsAsEdges tells whether it is of any use to offer the reading of one edge a row
   */
  public static void read(
      TableText table,
      TableSample sample,
      boolean asked,
      BooleanSupplier readsAsEdges,
      PendingGraph pending)
      throws IOException {
    if (sample.size() == 0) {
      throw new BadInput("the file has no rows, only comments; check the export");
    }
    TableSample body = sample.withoutTitles();
    sample.noteTitlesAbove(body, pending.notes());
    GridShape shape = GridShape.of(body, pending.settings());
    describe(shape, asked, readsAsEdges, pending);
    GridReader reader = new GridReader(shape, table.dialect(), readsAsEdges, pending);
    for (RowCursor rows = table.rows(); table.nextRow(rows, shape.top.line(), pending.notes()); ) {
      if (rows.line() == shape.top.line()) {
        reader.readTop(rows);
      } else if (rows.line() > shape.lastLineOfHeader()) {
        reader.readRowOrMargin(rows);
      }
    }
    reader.readMargins();
    new GridVertices(reader.rowNames(), reader.columnNames(), reader.triangles, pending)
        .name(reader.labelField >= 0, reader.columnLabels);
  }

  private static void describe(
      GridShape shape, boolean asked, BooleanSupplier readsAsEdges, PendingGraph pending) {
    List<String> ignored =
        shape.ignored.stream()
            .filter(column -> !column.distinct.isEmpty())
            .map(ColumnProfile::name)
            .toList();
    Notes notes = pending.notes();
    if (!ignored.isEmpty()) {
      notes.add(
          "columns that are no part of the matrix were ignored: " + Printable.quoted(ignored));
    }
    shape
        .indexName
        .filter(name -> !shape.header.isEmpty() && !shape.margins.mayLead(name.row().cell(0)))
        .ifPresent(name -> notes.add(name.note()));
    List<ColumnProfile> personal =
        shape.cells.stream()
            .filter(column -> column.heading.isId() || column.heading.describesPerson())
            .toList();
    if (!personal.isEmpty() && 2 * personal.size() < shape.cells.size() && !shape.hasSameLabels()) {
      notes.add(
          personal.get(0) + " was read as a vertex; if it only describes the rows, remove it");
    }
    if (!asked && (shape.header.isEmpty() || (!shape.isBinary() && !shape.hasSameLabels()))) {
      notes.add(
          "the rows were read as a matrix"
              + (readsAsEdges.getAsBoolean()
                  ? "; " + Setting.FORMAT_EDGES + " reads one edge a row"
                  : ""));
    }
    String rows = shape.labels.map(column -> "rows named in " + column).orElse("numbered rows");
    String columns =
        shape.header.isEmpty() ? "numbered columns" : "columns named in line " + shape.top.line();
    pending.describe(
        "a matrix with " + rows + " and " + columns + (asked ? ", as asked" : ""), List.of());
    pending.details().ranked = pending.weights().wanted() && shape.holdsRanks();
    pending.details().left.heading = shape.labels.map(column -> column.title).orElse("");
  }

  /** Reads the first row again, since it may be longer than the sample. */
  private void readTop(RowCursor row) throws IOException {
    int shift = Math.max(0, shape.header.size() - shape.top.width());
    width =
        shape.header.isEmpty()
            ? Math.max(row.size(), shape.cells.size() + labelField + 1)
            : row.size() + shift;
    BitSet skipped = new BitSet();
    shape.ignored.forEach(column -> skipped.set(column.index));
    shape.marginColumns.forEach(column -> skipped.set(column.index));
    fields =
        IntStream.range(0, width)
            .filter(field -> field != labelField && !skipped.get(field))
            .toArray();
    width = Math.max(width, skipped.length());
    if (shape.header.isEmpty()) {
      readRowOrMargin(row);
      return;
    }
    String question = shape.question();
    for (int field : fields) {
      String label = field < shift ? "" : row.string(field - shift);
      if (!question.isEmpty() && label.startsWith(question) && label.endsWith("]")) {
        label = label.substring(question.length(), label.length() - 1);
      }
      columnOfFoldedLabel.putIfAbsent(DoubtfulNames.folded(label), columnLabels.size());
      addLabel(columnLabels, label, "column", row);
    }
  }

  private void addLabel(NameTable labels, String label, String what, RowCursor row)
      throws BadInput {
    int before = labels.size();
    if (label.isEmpty() || labels.add(Spaces.strip(label)) < before) {
      throw row.refuse(
          "the %s label %s is empty or repeats; give each %s its own"
                  .formatted(what, Printable.quoted(label), what)
              + offerEdges(", or pass "));
    }
  }

  private void readRowOrMargin(RowCursor cursor) throws IOException {
    String label =
        labelField < 0 || cursor.isEmpty(labelField) ? cursor.string(0) : cursor.string(labelField);
    if (shape.margins.kindOf(label) == Margins.Kind.NONE || columnLabels.find(label) >= 0) {
      for (Row row : possibleMargins) {
        readAgain(row);
      }
      possibleMargins.clear();
      readRow(cursor);
    } else if (CellWords.isTotal(label) || (rowCount == 0 && shape.margins.mayLead(label))) {
      margins.readRow(Row.at(cursor), label, fields, columnNames());
    } else {
      possibleMargins.add(Row.at(cursor));
    }
  }

  /** Reads as a vertex a row that was kept back as a possible margin. */
  private void readAgain(Row row) throws IOException {
    String text =
        IntStream.range(0, row.writtenWidth())
            .mapToObj(column -> Cells.quotedIfNeeded(row.cell(column)))
            .collect(Collectors.joining(","));
    RowCursor cursor = RowCursor.of(new StringReader(text), Dialect.of(','));
    try {
      cursor.next();
      readRow(cursor);
    } catch (BadInput e) {
      throw e.after(row.line() - 1);
    }
  }

  private void readMargins() throws BadInput {
    for (Row row : possibleMargins) {
      String label = labelField < 0 ? "" : row.cell(labelField);
      margins.readRow(row, label.isEmpty() ? row.cell(0) : label, fields, columnNames());
    }
    margins.doubtOuter(rowNames(), columnNames());
  }

  private void readRow(RowCursor row) throws BadInput {
    String label = labelField < 0 ? Integer.toString(rowCount + 1) : row.string(labelField);
    if (labelField >= 0) {
      addLabel(rowLabels, label, "row", row);
    }
    int needed = fields.length == 0 || omitsEmptyCells ? 0 : fields[fields.length - 1] + 1;
    if (row.writtenSize() < needed || row.size() > width) {
      throw row.refuse(
          "the row has %d cells, but the first has %d; correct it"
                  .formatted(row.writtenSize(), width)
              + offerEdges(", or pass "));
    }
    margins.readCapacity(row, label);
    int diagonal = weights.wanted() || triangles.mayBeHalf() ? diagonalOf(label) : -1;
    for (int column = 0; column < fields.length; column++) {
      if (!row.isEmpty(fields[column])) {
        readCell(row, column, column == diagonal);
      }
    }
    for (int column = 0; column < fields.length && triangles.mayBeHalf(); column++) {
      triangles.count(column - diagonal, weights.peek(row, fields[column]));
    }
    rowCount++;
  }

  /**
   * Returns the column of the row's own vertex. Labelled rows may be in another order than the
   * columns. In a half table, the first row may come before all columns, or the last after them.
   */
  private int diagonalOf(String label) {
    if (labelField < 0 || columnLabels.size() == 0) {
      return rowCount;
    }
    int column = columnLabels.find(label);
    return column >= 0
        ? column
        : columnOfFoldedLabel.getOrDefault(
            DoubtfulNames.folded(label), rowCount == 0 ? -1 : fields.length);
  }

  private void readCell(RowCursor row, int column, boolean onDiagonal) throws BadInput {
    int field = fields[column];
    double value = weights.peek(row, field);
    if (value == 0) {
      if ((zeroIsLength && !onDiagonal) || pending.isEdge(0)) {
        pending.add(rowCount, column, 0);
      }
    } else if (Double.isFinite(value)) {
      pending.add(rowCount, column, weights.wanted() ? weights.read(row, field) : value);
    } else if (CellWords.isYes(row.string(field))) {
      // Tables of distances cross out their diagonal.
      if (!onDiagonal || !weights.wanted() || settings.wantsSides()) {
        pending.add(rowCount, column, weights.read(row, field));
      }
    } else if (Double.isInfinite(value) || CellWords.isMissing(row.string(field))) {
      pending.note("cells with a missing or infinite value were read as no edge");
    } else if (!CellWords.isNo(row.string(field))) {
      weights.read(row, field);
      throw row.refuse(
          "a number, yes, no or x must stand in the place of "
              + Printable.quoted(row.string(field)));
    }
  }

  private String offerEdges(String lead) {
    return readsAsEdges.getAsBoolean() ? lead + Setting.FORMAT_EDGES : "";
  }

  private List<String> rowNames() {
    return labelField >= 0 ? rowLabels.names() : Names.counting(1, rowCount);
  }

  private List<String> columnNames() {
    return columnLabels.size() > 0 ? columnLabels.names() : Names.counting(1, fields.length);
  }
}
