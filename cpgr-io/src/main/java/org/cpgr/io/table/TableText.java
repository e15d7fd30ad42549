package org.cpgr.io.table;

import java.io.IOException;
import java.util.List;
import org.cpgr.io.text.Dialect;
import org.cpgr.io.text.Notes;
import org.cpgr.io.text.RowCursor;
import org.cpgr.io.text.TextInput;

/** The text of a table, which can be read once, and the way in which its lines are split. */
public record TableText(TextInput text, Dialect dialect) {
  /**
   * Finds how a text is split into cells.
   *
   * @param isSheet whether it comes from a workbook, and so is plain CSV
   * @param expected what the name of the file, or the caller, says about its rows
   */
  public static TableText of(
      TextInput written, boolean isSheet, Separators.Expected expected, Notes notes) {
    if (isSheet) {
      return new TableText(written, Dialect.of(','));
    }
    TextInput text = PastedText.unwrap(written, notes);
    return new TableText(text, Separators.detect(text, expected));
  }

  /** Returns a cursor before the first line. */
  public RowCursor rows() {
    return RowCursor.of(text, dialect);
  }

  /**
   * Moves a cursor to its next row, and returns whether there is one. A label such as "#1" or "# of
   * seats" makes its row a comment, so a comment below the top line that has cells gets a note.
   */
  public boolean nextRow(RowCursor cursor, long topLine, Notes notes) throws IOException {
    while (cursor.nextLine()) {
      if (cursor.size() > 0) {
        return true;
      }

      if (cursor.line() > topLine && isLikeARow(cursor.comment())) {
        notes.add("rows that start with # or % were skipped as comments; quote such a name");
      }
    }
    return false;
  }

  private boolean isLikeARow(String comment) {
    List<String> cells = dialect.splitPlainly(comment);
    return cells.size() > 1
        && (Character.isLetterOrDigit(comment.charAt(1))
            || cells.stream().skip(1).allMatch(CellWords::isNumberOrMissing));
  }
}
