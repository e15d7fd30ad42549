package org.cpgr.io.text;

import java.util.regex.Pattern;

/** Writes names as the cells of a table, so that every reader takes them for text. */
public final class Cells {
  /** The text of a workbook's cell whose formula was never calculated. It is no name or number. */
  public static final String UNCALCULATED = "(uncalculated formula)";

  private static final Pattern SIGNED_NUMBER = Pattern.compile("[-+]\\d+(?:\\.\\d+)?");

  private Cells() {}

  /** Returns the cell for a CSV or TSV file, which a spreadsheet will not run as a formula. */
  public static String forSpreadsheet(String name, Notes notes) {
    String text = notAFormula(name, notes);
    return text.equals(name) ? quotedIfNeeded(name) : inQuotes(text);
  }

  /** Returns the name, after an apostrophe if a spreadsheet would run it as a formula. */
  public static String notAFormula(String name, Notes notes) {
    String visible = Spaces.strip(name);
    if (!visible.isEmpty()
        && "=+-@".indexOf(visible.charAt(0)) >= 0
        && !SIGNED_NUMBER.matcher(name).matches()) {
      notes.add("a name that a spreadsheet would run as a formula got an apostrophe before it");
      return "'" + name;
    }
    return name;
  }

  /** Returns the name, in quotes if it has anything that a reader could take for a separator. */
  public static String quotedIfNeeded(String name) {
    boolean plain = !name.isEmpty();
    for (int i = 0; i < name.length() && plain; i += Character.charCount(name.codePointAt(i))) {
      char c = name.charAt(i);
      plain =
          "\",;|#%".indexOf(c) < 0
              && !Spaces.isSpace(c)
              && !Printable.isControl(name.codePointAt(i));
    }
    return plain ? name : inQuotes(name);
  }

  private static String inQuotes(String text) {
    return '"' + text.replace("\"", "\"\"") + '"';
  }
}
