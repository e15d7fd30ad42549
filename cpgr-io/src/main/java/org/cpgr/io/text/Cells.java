package org.cpgr.io.text;

import java.util.regex.Pattern;

/** Writes names as the cells of a table, so that every reader takes them for text. */
public final class Cells {
  private static final Pattern SIGNED_NUMBER = Pattern.compile("[-+]\\d+(?:\\.\\d+)?");

  private Cells() {}

  /** Returns the cell for a CSV or TSV file, which a spreadsheet will not run as a formula. */
  public static String forSpreadsheet(String name, Notes notes) {
    String visible = Spaces.strip(name);
    if (!visible.isEmpty()
        && "=+-@".indexOf(visible.charAt(0)) >= 0
        && !SIGNED_NUMBER.matcher(name).matches()) {
      notes.add("a name that a spreadsheet would run as a formula got an apostrophe before it");
      return inQuotes("'" + name);
    }
    return quotedIfNeeded(name);
  }

  /** Returns the name, in quotes if it has anything that a reader could take for a separator. */
  public static String quotedIfNeeded(String name) {
    boolean plain = !name.isEmpty();
    for (int i = 0; i < name.length() && plain; i++) {
      char c = name.charAt(i);
      plain = "\",;|#%".indexOf(c) < 0 && !Spaces.isSpace(c) && !Printable.isControl(c);
    }
    return plain ? name : inQuotes(name);
  }

  private static String inQuotes(String text) {
    return '"' + text.replace("\"", "\"\"") + '"';
  }
}
