package org.cpgr.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.objects.ObjectOpenHashSet;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.cpgr.io.file.Source;
import org.cpgr.io.read.ForeignFormats;
import org.cpgr.io.settings.ReadSettings;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.DecimalMark;
import org.cpgr.io.text.Dialect;
import org.cpgr.io.text.Notes;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.RowCursor;
import org.cpgr.io.text.TextInput;
import org.jspecify.annotations.Nullable;

/**
 * A whole table in memory, as a header and typed columns. Equal cells of a column share one string.
 *
 * <pre>{@code
 * Table trips = Table.read(Source.of(file), new ReadSettings(), row -> false, notes);
 * Column start = trips.column("start").orElseThrow();
 * List<BigDecimal> seconds = trips.values(start);
 * }</pre>
 */
public final class Table {
  /** Further down, an empty row more likely parts the data than ends a block of titles. */
  private static final int MOST_TITLES = 20;

  private final Dialect dialect;
  private final List<String> header = new ArrayList<>();
  private final List<Column> columns = new ArrayList<>();
  private final LongArrayList lines = new LongArrayList();

  private Table(Dialect dialect) {
    this.dialect = dialect;
  }

  /**
   * Reads a text or a sheet, which may be packed. Of the settings it uses the sheet, the encoding,
   * the header and the progress listener. Unless they say otherwise, the first row below the titles
   * is the header if it holds only names.
   *
   * @param isData tells a row that the caller knows to be data, such as one that names a vertex
   */
  public static Table read(Source source, ReadSettings settings, Predicate<Row> isData, Notes notes)
      throws IOException {
    return source.read(
        opening(settings, notes),
        content -> {
          boolean isSheet = content.isSheet();
          TextInput written =
              TextInput.of(content.in(), isSheet ? Optional.of(UTF_8) : settings.encoding, notes);
          TableText text = TableText.of(written, isSheet, Separators.Expected.DELIMITED, notes);
          Table table = new Table(text.dialect());
          long firstLine = table.readHeader(TableSample.of(text), settings, isData, notes);
          table.readRows(text, firstLine, notes);
          return table;
        });
  }

  /** Returns the names of the visible sheets of a workbook; none for any other file. */
  public static List<String> sheetsOf(Source source) throws IOException {
    return source.read(opening(new ReadSettings(), new Notes()), Source.Content::sheets);
  }

  private static Source.Opening opening(ReadSettings settings, Notes notes) {
    return new Source.Opening(
        settings.sheet, ForeignFormats::refuseBinary, name -> true, settings.progress, notes);
  }

  /** Returns the line on which the data starts. */
  private long readHeader(
      TableSample sample, ReadSettings settings, Predicate<Row> isData, Notes notes) {
    if (sample.size() == 0) {
      return 1;
    }
    Predicate<Row> mayBeHeader =
        row -> row.filled().stream().noneMatch(Table::isValue) && !isData.test(row);
    int titles = sample.size() - sample.withoutTitles().size();
    for (int row = 0; row < Math.min(MOST_TITLES, sample.size() - 1); row++) {
      if (isData.test(sample.rows().get(row))) {
        titles = Math.min(titles, row);
        break;
      }
      Row next = sample.rows().get(row + 1);
      if (row >= titles
          && sample.rows().get(row).beforeGap()
          && mayBeHeader.test(next)
          && !mayBeHeader.test(sample.last())
          && next.filled().size() >= sample.last().filled().size()) {
        titles = row + 1;
      }
    }
    TableSample table = sample.from(titles);
    sample.noteTitlesAbove(table, notes);
    Row first = table.first();
    if (!settings.header.orElseGet(() -> mayBeHeader.test(first))) {
      return first.line();
    }
    if (table.from(1).isNumberedBelow(first)) {
      header.add("");
    }
    header.addAll(first.cells());
    return first.line() + 1;
  }

  /** Returns whether a cell has the form of a number, a duration or a date. */
  public static boolean isValue(String cell) {
    return CellWords.isNumber(cell) || Durations.isDuration(cell) || Dates.looksLikeDate(cell);
  }

  /** Returns the value of a text that stands in no column, as {@link #values} counts it. */
  public static Optional<BigDecimal> valueOf(String text) {
    return yesOrNo(text)
        .or(() -> DecimalMark.POINT.exact(text))
        .or(() -> Durations.seconds(text))
        .or(() -> Dates.seconds(text, Dates.orderOf(List.of(text))));
  }

  private static Optional<BigDecimal> yesOrNo(String cell) {
    return Optional.of(CellWords.isYes(cell) ? BigDecimal.ONE : BigDecimal.ZERO)
        .filter(value -> CellWords.isYesOrNo(cell));
  }

  private void readRows(TableText text, long firstLine, Notes notes) throws IOException {
    RowCursor row = text.rows();
    List<List<String>> cells = new ArrayList<>();
    List<ObjectOpenHashSet<String>> known = new ArrayList<>();
    int usualWidth = header.size();
    while (text.nextRow(row, 0, notes)) {
      if (row.line() < firstLine || (row.size() == header.size() && row.strings().equals(header))) {
        continue;
      }
      usualWidth = usualWidth == 0 ? row.writtenSize() : usualWidth;
      // A remark beside the table is harmless, but a number there may be the second half of 1,5.
      if (Numbers.isNumber(row.string(usualWidth))) {
        throw row.refuse(
            "the row has %d cells, but the first has %d; quote a cell that holds the separator"
                .formatted(row.size(), usualWidth));
      }
      while (cells.size() < row.size()) {
        cells.add(new ArrayList<>(Collections.nCopies(size(), "")));
        known.add(new ObjectOpenHashSet<>());
      }
      for (int column = 0; column < cells.size(); column++) {
        cells.get(column).add(known.get(column).addOrGet(row.string(column)));
      }
      lines.add(row.line());
    }
    for (int column = 0; column < Math.max(cells.size(), header.size()); column++) {
      columns.add(
          new Column(
              column,
              column < header.size() ? header.get(column) : "",
              column < cells.size() ? cells.get(column) : Collections.nCopies(size(), "")));
    }
  }

  /** Returns the number of rows below the header. */
  public int size() {
    return lines.size();
  }

  /** Returns the line of a row, counted from 1. */
  public long line(int row) {
    return lines.getLong(row);
  }

  /** Returns the columns from left to right. */
  public List<Column> columns() {
    return Collections.unmodifiableList(columns);
  }

  /** Returns the column with this name. Case and punctuation may differ. */
  public Optional<Column> column(String name) {
    int index = ColumnNames.find(header, name);
    return index < 0 ? Optional.empty() : Optional.of(columns.get(index));
  }

  /**
   * Returns the exact value of each row, or null where the cell is missing. A duration or a time is
   * a number of seconds, a date counts the seconds since 1970, yes is 1 and no is 0.
   *
   * @throws BadInput for the first cell that has no value, or could have two
   */
  public List<@Nullable BigDecimal> values(Column column) throws BadInput {
    CellType type = column.type == CellType.NAME ? typeOfFirst(column) : column.type;
    Function<String, Optional<BigDecimal>> parser = parser(column, type);
    Map<String, Optional<BigDecimal>> parsed = new HashMap<>();
    List<@Nullable BigDecimal> values = new ArrayList<>(size());
    for (String cell : column.cells) {
      boolean missing = !column.distinct.contains(cell);
      Optional<BigDecimal> value =
          missing ? Optional.empty() : parsed.computeIfAbsent(cell, parser);
      if (value.isEmpty() && !missing) {
        throw new BadInput(
            line(values.size()), Printable.quoted(cell) + " in " + column + problem(cell, type));
      }
      values.add(value.orElse(null));
    }
    return values;
  }

  /** Returns the type that a mixed column starts with, so that the odd cell gets the blame. */
  private static CellType typeOfFirst(Column column) {
    List<String> first = column.cells.stream().filter(column.distinct::contains).limit(1).toList();
    return column.all(CellWords::isYesOrNo) ? CellType.YES_NO : new Column(0, "", first).type;
  }

  private Function<String, Optional<BigDecimal>> parser(Column column, CellType type) {
    return switch (type) {
      case DURATION ->
          cell -> cell.equals("0") ? Optional.of(BigDecimal.ZERO) : Durations.seconds(cell);
      case DATE -> {
        Dates.Order order = Dates.orderOf(column.distinct);
        yield cell -> Dates.seconds(cell, order);
      }
      case YES_NO -> Table::yesOrNo;
      default -> numberParser(column);
    };
  }

  /** Returns what reads the exact numbers of a column, and gives nothing for any other cell. */
  public Function<String, Optional<BigDecimal>> numberParser(Column column) {
    DecimalMark mark = Column.decimalMark(List.of(column));
    // Semicolons go with a decimal comma, so there the point of 1.000 may group the thousands.
    boolean doubtsPoints = mark == DecimalMark.UNKNOWN && dialect.separator() == ';';
    return cell ->
        doubtsPoints && DecimalMark.POINT.parse(cell) != DecimalMark.COMMA.parse(cell)
            ? Optional.empty()
            : mark.exact(cell);
  }

  private static String problem(String cell, CellType type) {
    return switch (type) {
      case DURATION -> " must be a duration or a time, such as 0:05:30";
      case DATE -> " is no date, or could be two; write dates as 2024-01-31";
      case YES_NO -> " must be yes or no";
      default ->
          Double.isFinite(DecimalMark.EITHER.parse(cell))
              ? " has a mark that may be decimal or part the thousands; write it without"
              : " must be a finite number";
    };
  }
}
