package org.cpgr.io.read;

import org.cpgr.io.GraphFormat;
import org.cpgr.io.ReadOptions;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Notes;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.Rows;

/**
 * Watches the rows of a table for signs that it is not one pair a row: lists of neighbours, names
 * with a separator in them, or names that are taken for comments.
 */
final class RowShapes {
  private final EdgeColumns columns;
  private final char separator;
  private final boolean trusted;
  private final Notes notes;
  private int usualWidth;
  private boolean usualIsPlain;
  private boolean notedComment;

  RowShapes(EdgeColumns columns, char separator, ReadOptions options, Notes notes) {
    this.columns = columns;
    this.separator = separator;
    this.notes = notes;
    this.trusted =
        !options.groups()
            && (options.format().filter(GraphFormat.EDGE_LIST::equals).isPresent()
                || (options.sourceColumn().isPresent() && options.targetColumn().isPresent()));
  }

  void check(Rows row) throws BadInput {
    if (trusted || (row.size() == usualWidth && columns.header().isEmpty())) {
      return;
    }
    int width = widthOf(row);
    if (!columns.header().isEmpty()) {
      if (width > columns.header().size() && !(width == 3 && Numbers.isNumber(row.string(2)))) {
        throw refuse(row, width + " fields, but the header has " + columns.header().size());
      }
      return;
    }
    boolean plain = hasOnlyValuesAfterNames(row, width);
    if (usualWidth == 0) {
      usualWidth = width;
      usualIsPlain = plain;
    } else if (width != usualWidth) {
      if (!plain || !usualIsPlain) {
        throw refuse(row, width + " fields, but the first has " + usualWidth);
      }
      if (row.plainNumber(1) != Numbers.NONE) {
        notes.add(
            "rows differ in length, and fields after the second were not read as neighbours;"
                + " --format adjacency reads them so");
      }
    }
  }

  /** Leaves out a comment or a Python dictionary at the end of the row. */
  private static int widthOf(Rows row) {
    for (int field = 2; field < row.size(); field++) {
      if (!row.isEmpty(field) && "#%{".indexOf(row.first(field)) >= 0) {
        return field;
      }
    }
    return row.size();
  }

  /** A weight and a time may be missing here and there; more whole numbers look like names. */
  private static boolean hasOnlyValuesAfterNames(Rows row, int width) {
    for (int field = 2; field < width; field++) {
      if (!ColumnNames.isValue(row.string(field))) {
        return false;
      }
    }
    return width <= 4 || row.plainNumber(1) == Numbers.NONE;
  }

  private static BadInput refuse(Rows row, String fields) {
    return row.refuse(
        "the row has "
            + fields
            + "; quote names that hold the separator, or pass --format adjacency for lists of"
            + " neighbours, or --format edges to ignore the extra fields");
  }

  /** Tells of a comment among the data that could as well be a row, such as "#tag,other". */
  void noteComment(Rows row) {
    String comment = row.comment();
    boolean looksLikeRow =
        comment.length() > 2
            && Character.isLetterOrDigit(comment.charAt(1))
            && (separator == Rows.SPACES
                ? comment.split("\\s+", -1).length == Math.max(2, usualWidth)
                : comment.indexOf(separator) > 0);
    if (looksLikeRow && !notedComment) {
      notedComment = true;
      notes.add(
          "line %d, %s, and any like it were skipped as comments; quote a name that starts so"
              .formatted(row.line(), Printable.quoted(comment)));
    }
  }
}
