package org.cpgr.io.workbook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.cpgr.io.workbook.SheetRows.Cell;
import org.cpgr.io.workbook.SheetRows.Origin;

/**
 * What must be known of a whole sheet before its first row can be read: which cells are merged, and
 * which formulas were never calculated. A sheet that shows no sign of either is not parsed twice.
 */
final class SheetSurvey {
  private static final int CHUNK = 1 << 16;
  private static final int OVERLAP = 16;

  /** The merged ranges, ordered by their first rows. */
  final Deque<CellRange> mergedRanges = new ArrayDeque<>();

  /** The columns in which some cell stores a value. It is complete if cells are merged. */
  final BitSet usedColumns = new BitSet();

  private final BitSet columnsWithResults = new BitSet();
  private final boolean wasCalculated;

  private SheetSurvey(boolean wasCalculated) {
    this.wasCalculated = wasCalculated;
  }

  static SheetSurvey of(Workbook book, String part) throws IOException {
    SheetSurvey survey = new SheetSurvey(book.wasCalculated());
    List<String> signs =
        book.wasCalculated() ? List.of("mergeCell") : List.of("mergeCell", "</f>", ":f>");
    if (containsAny(book.bytes(part), signs)) {
      survey.read(new SheetRows(book, book.xml(part)));
    }
    return survey;
  }

  private static boolean containsAny(InputStream in, List<String> signs) throws IOException {
    String text = "";
    for (byte[] chunk = in.readNBytes(CHUNK); chunk.length > 0; chunk = in.readNBytes(CHUNK)) {
      // Without its zero bytes, the ASCII of UTF-16 looks like that of UTF-8.
      text =
          text.substring(Math.max(0, text.length() - OVERLAP))
              + new String(chunk, ISO_8859_1).replace("\0", "");
      if (signs.stream().anyMatch(text::contains)) {
        return true;
      }
    }
    return false;
  }

  private void read(SheetRows rows) throws IOException {
    while (rows.next()) {
      for (Cell cell : rows.cells) {
        usedColumns.set(cell.column());
        if (cell.origin() == Origin.FORMULA) {
          columnsWithResults.set(cell.column());
        }
      }
    }
    rows.mergedRanges.sort(Comparator.comparingInt(CellRange::firstRow));
    mergedRanges.addAll(rows.mergedRanges);
  }

  /**
   * Returns whether the cell is a formula that was never calculated. In a workbook that no
   * spreadsheet has calculated, a 0 is believed only if its writer gave other formulas of the same
   * column a result.
   */
  boolean isUncalculated(Cell cell) {
    return cell.origin() == Origin.FORMULA_WITHOUT_RESULT
        || (isDoubtful(cell) && !columnsWithResults.get(cell.column()));
  }

  /** Returns whether the cell is a formula whose stored result may be a placeholder. */
  boolean isDoubtful(Cell cell) {
    return cell.origin() == Origin.FORMULA_WITH_BLANK_RESULT && !wasCalculated;
  }
}
