package org.cpgr.io.table;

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
}
