package org.cpgr.io.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Cells;
import org.cpgr.io.text.Notes;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.Spaces;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** A sheet of an .xlsx workbook as CSV in UTF-8, in which each row is the line of its number. */
final class SheetText extends InputStream {
  private static final int MOST_ROWS = 1 << 20;

  /** What a number format has besides its letters for days and hours: texts, colours, escapes. */
  private static final Pattern LITERAL =
      Pattern.compile("\"[^\"]*+\"|\\[[^]]*+]|[\\\\_*].|(?i:general)");

  private static final Pattern TIME_LETTER = Pattern.compile("(?i)[dmyhs]");

  private final Iterator<Row> rows;
  private final Map<String, Boolean> formatShowsTime = new HashMap<>();
  private ByteArrayInputStream line = new ByteArrayInputStream(new byte[0]);
  private int lines;
  private int width;

  private SheetText(Iterator<Row> rows) {
    this.rows = rows;
  }

  /** The workbook is in memory, so nothing needs closing. */
  @SuppressWarnings("StreamResourceLeak")
  static InputStream open(InputStream bytes, boolean hasStyles, Optional<String> asked, Notes notes)
      throws IOException {
    List<Sheet> sheets =
        new ReadableWorkbook(bytes, new ReadingOptions(hasStyles, true)).getSheets().toList();
    List<String> names = sheets.stream().map(Sheet::getName).toList();
    List<Sheet> found =
        asked.isEmpty()
            ? sheets.stream()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .toList()
            : Stream.concat(
                    sheets.stream()
                        .filter(
                            sheet -> sheet.getName().strip().equalsIgnoreCase(asked.get().strip())),
                    sheets.stream()
                        .filter(sheet -> sheet.getIndex() + 1 == Numbers.plain(asked.get())))
                .toList();
    if (found.isEmpty()) {
      throw new BadInput("--sheet must name one of " + Printable.quoted(names));
    }
    if (asked.isEmpty() && sheets.size() > 1) {
      notes.add(
          "the sheet "
              + Printable.quoted(found.get(0).getName())
              + " was read; --sheet picks one of "
              + Printable.quoted(names));
    }
    Iterator<Row> rows = found.get(0).openStream().iterator();
    if (!rows.hasNext()) {
      throw new BadInput(
          "the sheet "
              + Printable.quoted(found.get(0).getName())
              + " is empty; --sheet picks one of "
              + Printable.quoted(names));
    }
    return new SheetText(rows);
  }

  @Override
  public int read() throws IOException {
    return hasMore() ? line.read() : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    return hasMore() ? line.read(into, offset, length) : -1;
  }

  private boolean hasMore() throws BadInput {
    if (line.available() == 0 && rows.hasNext()) {
      Row row = rows.next();
      int gap = Math.max(0, Math.min(row.getRowNum(), MOST_ROWS) - lines - 1);
      lines += gap + 1;
      List<String> cells = new ArrayList<>();
      for (Cell cell : row) {
        cells.add(cell == null ? "" : text(cell));
      }
      while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
        cells.remove(cells.size() - 1);
      }
      // A sheet stores no empty cells, but a row of CSV without them looks cut short.
      width = Math.max(width, cells.size());
      String text =
          String.join(",", cells) + ",".repeat(cells.isEmpty() ? 0 : width - cells.size());
      line = new ByteArrayInputStream(("\n".repeat(gap) + text + "\n").getBytes(UTF_8));
    }
    return line.available() > 0;
  }

  private String text(Cell cell) throws BadInput {
    Object value = cell.getValue();
    if (value instanceof BigDecimal number) {
      return showsTime(cell) ? time(cell, number) : plain(number.doubleValue());
    }
    if (value == null && cell.getFormula() != null) {
      throw new BadInput(
          lines,
          "the formula in column "
              + cell.getAddress().toString().replaceAll("\\d", "")
              + " has no stored result; open the workbook in a spreadsheet and save it");
    }
    String text = value == null ? "" : Spaces.strip(value.toString()).replaceAll("\\R", " ");
    return text.isEmpty() ? "" : Cells.quotedIfNeeded(text);
  }

  private static String plain(double number) {
    return Double.isFinite(number)
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : "inf";
  }

  private boolean showsTime(Cell cell) {
    String format = cell.getDataFormatString();
    return format != null
        && formatShowsTime.computeIfAbsent(
            format, each -> TIME_LETTER.matcher(LITERAL.matcher(each).replaceAll("")).find());
  }

  private static String time(Cell cell, BigDecimal days) {
    LocalDateTime time = cell.asDate().plusNanos(500_000_000).truncatedTo(ChronoUnit.SECONDS);
    if (days.compareTo(BigDecimal.ONE) < 0) {
      return time.toLocalTime().toString();
    }
    return time.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? time.toLocalDate().toString()
        : time.toString();
  }
}
