package org.cpgr.io.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cpgr.core.util.Limits;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Notes;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.Setting;

/**
 * What the sheets of a workbook have in common: their list, the shared strings and the number
 * formats.
 *
 * <p>The XML is read directly, because the small libraries for workbooks do not show merged cells,
 * hidden rows or the state of formulas, and do not open strict files.
 */
public final class Workbook {
  /** The file by which an archive is known to be a workbook. */
  public static final String MAIN_PART = "xl/workbook.xml";

  private static final int BYTES_PER_STRING = 48;

  /** The files of the archive. */
  @FunctionalInterface
  public interface Parts {
    /** Opens a file, if the archive has it. The stream is closed with the archive. */
    Optional<InputStream> open(String name) throws IOException;
  }

  private record Sheet(String name, String part, boolean isVisibleTable) {}

  private final Parts parts;
  private final List<Sheet> sheets = new ArrayList<>();
  private final List<String> sharedStrings = new ArrayList<>();
  private final List<NumberFormat> formatOfStyle = new ArrayList<>();
  private boolean countsFrom1904;
  private boolean wasCalculated;

  private Workbook(Parts parts) {
    this.parts = parts;
  }

  /** Opens the sheet with this name or number, or else the first that is visible. */
  public static SheetText openSheet(Parts parts, Optional<String> asked, Notes notes)
      throws IOException {
    Workbook book = new Workbook(parts);
    book.readCommonParts();
    Sheet sheet = book.choose(asked);
    String name = "the sheet " + Printable.quoted(sheet.name);
    String others = "; " + Setting.SHEET + " picks one of " + book.sheetNames();
    if (asked.isEmpty() && book.sheets.size() > 1) {
      notes.add(name + " was read" + others);
    }
    SheetText text = new SheetText(book, sheet.part, notes);
    if (!text.hasMore()) {
      throw new BadInput(name + " is empty" + others);
    }
    return text;
  }

  private Sheet choose(Optional<String> asked) throws BadInput {
    Optional<Sheet> found =
        asked.isEmpty()
            ? sheets.stream().filter(Sheet::isVisibleTable).findFirst()
            : sheets.stream()
                .filter(sheet -> sheet.name.strip().equalsIgnoreCase(asked.get().strip()))
                .findFirst()
                .or(
                    () ->
                        IntStream.range(0, sheets.size())
                            .filter(i -> i + 1 == Numbers.plain(asked.get()))
                            .mapToObj(sheets::get)
                            .findFirst());
    return found.orElseThrow(
        () -> new BadInput(Setting.SHEET + " must name one of " + sheetNames()));
  }

  List<String> visibleSheets() {
    return sheets.stream().filter(Sheet::isVisibleTable).map(Sheet::name).toList();
  }

  private String sheetNames() {
    return Printable.quoted(sheets.stream().map(Sheet::name).toList());
  }

  private void readCommonParts() throws IOException {
    Map<String, String> partOfId = new HashMap<>();
    Map<String, String> partOfType = new HashMap<>();
    for (XmlPart xml = xml("xl/_rels/workbook.xml.rels"); xml.next(); ) {
      String target = xml.attribute("Target");
      String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
      String type = xml.attribute("Type");
      partOfId.put(xml.attribute("Id"), part);
      partOfType.put(type.substring(type.lastIndexOf('/') + 1), part);
    }
    for (XmlPart xml = xml(MAIN_PART); xml.next(); ) {
      if (xml.is("sheet")) {
        String part = partOfId.getOrDefault(xml.attribute("id"), "");
        boolean visible = List.of("", "visible").contains(xml.attribute("state"));
        sheets.add(
            new Sheet(xml.attribute("name"), part, visible && !part.contains("chartsheets/")));
      } else if (xml.is("workbookPr")) {
        countsFrom1904 |= xml.isTrue("date1904");
      } else if (xml.is("calcPr")) {
        wasCalculated = !xml.isTrue("fullCalcOnLoad");
      }
    }
    Optional<InputStream> strings =
        parts.open(partOfType.getOrDefault("sharedStrings", "xl/sharedStrings.xml"));
    if (strings.isPresent()) {
      readSharedStrings(new XmlPart(strings.get()));
    }
    Optional<InputStream> styles = parts.open(partOfType.getOrDefault("styles", "xl/styles.xml"));
    if (styles.isPresent()) {
      readStyles(new XmlPart(styles.get()));
    }
  }

  private void readSharedStrings(XmlPart xml) throws IOException {
    long held = 0;
    long checked = 0;
    while (xml.next()) {
      if (xml.is("si")) {
        String text = xml.richText();
        sharedStrings.add(text);
        held += BYTES_PER_STRING + text.length();
        if (held > checked) {
          Limits.requireHeap(held / 2, "holding the texts of the workbook");
          checked = held + held / 2;
        }
      }
    }
  }

  private void readStyles(XmlPart xml) throws IOException {
    Map<String, String> codeOfId = new HashMap<>();
    while (xml.next()) {
      if (xml.is("numFmt")) {
        codeOfId.putIfAbsent(xml.attribute("numFmtId"), xml.attribute("formatCode"));
      } else if (xml.is("cellXfs")) {
        while (xml.nextWithin("cellXfs")) {
          if (xml.is("xf")) {
            String id = xml.attribute("numFmtId");
            String code = codeOfId.get(id);
            formatOfStyle.add(
                code == null ? NumberFormat.builtIn(Numbers.plain(id)) : NumberFormat.of(code));
          }
        }
      }
    }
  }

  InputStream bytes(String part) throws IOException {
    return parts.open(part).orElseThrow(() -> new IOException("a part is missing: " + part));
  }

  XmlPart xml(String part) throws IOException {
    return new XmlPart(bytes(part));
  }

  String sharedString(int index) {
    return sharedStrings.get(index);
  }

  NumberFormat formatOf(int style) {
    return style < formatOfStyle.size() ? formatOfStyle.get(style) : NumberFormat.NUMBER;
  }

  boolean countsFrom1904() {
    return countsFrom1904;
  }

  /**
   * Returns whether a spreadsheet has calculated the formulas. A library that cannot calculate asks
   * for it to be done on loading, or says nothing of calculation.
   */
  boolean wasCalculated() {
    return wasCalculated;
  }
}
