package org.cpgr.io.workbook;

import java.io.IOException;

/** A rectangle of cells. Rows count from 1 and columns from 0, and the last of each is included. */
record CellRange(int firstRow, int lastRow, int firstColumn, int lastColumn) {
  static final int MOST_ROWS = 1 << 20;
  static final int MOST_COLUMNS = 1 << 14;
  private static final int LETTERS = 26;

  /** Parses a range such as B2:C7, or a single cell. */
  static CellRange parse(String range) throws IOException {
    String first = range.substring(0, (range + ":").indexOf(':'));
    String last = range.substring(range.indexOf(':') + 1);
    return new CellRange(row(first), row(last), column(first), column(last));
  }

  private static int row(String address) {
    return Integer.parseInt(address.replaceAll("\\D", ""));
  }

  /** Returns the column of an address such as B2. */
  static int column(String address) throws IOException {
    int column = 0;
    for (int i = 0; i < address.length() && address.charAt(i) >= 'A'; i++) {
      column = LETTERS * column + Character.toUpperCase(address.charAt(i)) - 'A' + 1;
      if (column > MOST_COLUMNS) {
        throw new IOException("a cell lies beyond the last column");
      }
    }
    return column - 1;
  }

  /** Returns the letters by which a spreadsheet calls a column. */
  static String columnName(int column) {
    StringBuilder name = new StringBuilder();
    for (int rest = column; rest >= 0; rest = rest / LETTERS - 1) {
      name.insert(0, (char) ('A' + rest % LETTERS));
    }
    return name.toString();
  }
}
