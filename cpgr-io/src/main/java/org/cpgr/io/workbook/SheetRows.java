package org.cpgr.io.workbook;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.Spaces;

/** A cursor over the rows of a sheet, with the cells that each row stores. */
final class SheetRows {
  /** Spreadsheets show this many digits, which hides the rounding errors of their formulas. */
  private static final MathContext DIGITS_SHOWN = new MathContext(15);

  private static final Pattern LINE_BREAK = Pattern.compile("\\r*\\R");

  /** Where the text of a cell comes from. */
  enum Origin {
    CONSTANT,
    /** A formula with a result. */
    FORMULA,
    /** A formula whose result is 0 or "", which is also what a writer stores for lack of one. */
    FORMULA_WITH_BLANK_RESULT,
    /** A formula with no stored result at all. */
    FORMULA_WITHOUT_RESULT
  }

  record Cell(int column, String text, Origin origin) {}

  /** The cells of the row that hold a value or a formula. */
  final List<Cell> cells = new ArrayList<>();

  final BitSet hiddenColumns = new BitSet();

  /** The sheet lists these after its last row. */
  final List<CellRange> mergedRanges = new ArrayList<>();

  int rowNumber;
  boolean isHidden;

  private final Workbook book;
  private final XmlPart xml;

  /** An array formula is stored in its first cell only. This has its last row for each column. */
  private final int[] lastRowOfArrayFormula = new int[CellRange.MOST_COLUMNS];

  SheetRows(Workbook book, XmlPart xml) {
    this.book = book;
    this.xml = xml;
  }

  /** Moves to the next row, and returns false at the end of the sheet. */
  boolean next() throws IOException {
    while (xml.next()) {
      if (xml.is("row")) {
        readRow();
        return true;
      } else if (xml.is("mergeCell")) {
        mergedRanges.add(CellRange.parse(xml.attribute("ref")));
      } else if (xml.is("col") && xml.isTrue("hidden")) {
        hiddenColumns.set(number("min", 1) - 1, Math.min(number("max", 1), CellRange.MOST_COLUMNS));
      }
    }
    return false;
  }

  private int number(String attribute, int otherwise) {
    String text = xml.attribute(attribute);
    return text.isEmpty() ? otherwise : Integer.parseInt(text);
  }

  private void readRow() throws IOException {
    rowNumber = number("r", rowNumber + 1);
    isHidden = xml.isTrue("hidden");
    cells.clear();
    for (int column = -1; xml.nextWithin("row"); ) {
      if (xml.is("c")) {
        String address = xml.attribute("r");
        column = address.isEmpty() ? column + 1 : CellRange.column(address);
        readCell(column);
      }
    }
  }

  private void readCell(int column) throws IOException {
    String type = xml.attribute("t");
    NumberFormat format = book.formatOf(number("s", 0));
    boolean isFormula = lastRowOfArrayFormula[column] >= rowNumber;
    String value = null;
    while (xml.nextWithin("c")) {
      if (xml.is("v")) {
        value = xml.text();
      } else if (xml.is("is")) {
        value = xml.richText();
      } else if (xml.is("f")) {
        isFormula = true;
        if (xml.attribute("t").equals("array") && !xml.attribute("ref").isEmpty()) {
          CellRange range = CellRange.parse(xml.attribute("ref"));
          for (int each = range.firstColumn(); each <= range.lastColumn(); each++) {
            lastRowOfArrayFormula[each] = range.lastRow();
          }
        }
      }
    }
    String text = value == null || value.isBlank() ? "" : text(value, type, format, isFormula);
    if (isFormula) {
      cells.add(new Cell(column, text, originOfResult(value == null ? "" : value, type)));
    } else if (!text.isEmpty()) {
      cells.add(new Cell(column, text, Origin.CONSTANT));
    }
  }

  private static Origin originOfResult(String value, String type) {
    if (value.isEmpty() && !type.equals("str") && !type.equals("inlineStr")) {
      return Origin.FORMULA_WITHOUT_RESULT;
    }
    boolean isZero = !type.equals("s") && (value.equals("0") || value.equals("0.0"));
    return value.isEmpty() || isZero ? Origin.FORMULA_WITH_BLANK_RESULT : Origin.FORMULA;
  }

  private String text(String value, String type, NumberFormat format, boolean isFormula) {
    return switch (type) {
      case "", "n" -> textOfNumber(value, format, isFormula);
      case "s" -> onOneLine(book.sharedString(Integer.parseInt(value.strip())));
      case "b" -> String.valueOf(value.equals("1") || value.equalsIgnoreCase("true"));
      case "d" -> format.textOfIso(value.strip());
      default -> onOneLine(value);
    };
  }

  private String textOfNumber(String value, NumberFormat format, boolean isFormula) {
    if (format == NumberFormat.NUMBER && isShortDecimal(value)) {
      return value;
    }
    double number = Double.parseDouble(value);
    if (isFormula && number != Math.rint(number) && Double.isFinite(number)) {
      number = BigDecimal.valueOf(number).round(DIGITS_SHOWN).doubleValue();
    }
    return format.text(number, book.countsFrom1904());
  }

  /** Returns whether a number is stored just as it would be written, which spares parsing it. */
  private static boolean isShortDecimal(String value) {
    int point = value.indexOf('.');
    if (point < 0) {
      return Numbers.plain(value) != Numbers.NONE;
    }
    return value.length() <= DIGITS_SHOWN.getPrecision()
        && !value.endsWith("0")
        && Numbers.plain(value.substring(0, point)) != Numbers.NONE
        && Numbers.digits(value.toCharArray(), point + 1, value.length()) != Numbers.NONE;
  }

  private static String onOneLine(String text) {
    String stripped = Spaces.strip(text);
    for (int i = 0; i < stripped.length(); i++) {
      if (Printable.isControl(stripped.charAt(i))) {
        return LINE_BREAK.matcher(stripped).replaceAll(" ");
      }
    }
    return stripped;
  }
}
