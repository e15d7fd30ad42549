package org.cpgr.io.table;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.cpgr.io.text.Cells;
import org.cpgr.io.text.Numbers;

/** The words and marks that people put in a cell for yes, no, a missing value and a total. */
public final class CellWords {
  private static final Set<String> YES =
      Set.of("yes", "y", "true", "x", "ja", "oui", "sí", "✓", "✔", "✅", "☑", "●");
  private static final Set<String> NO =
      Set.of("no", "n", "false", "nein", "non", "✗", "✘", "❌", "☐");
  private static final Set<String> MISSING =
      Set.of("", "-", "–", "—", "na", "n/a", "#n/a", "<na>", "nan", "null", "\\n", "none");

  private static final Pattern TOTAL =
      Pattern.compile("(?i)(?:.* )?(?:sub-?)?totals?:?|sum|gesamt(?:ergebnis)?|summe");

  private CellWords() {}

  /** Returns whether a cell is the label of a row or a column of totals. */
  public static boolean isTotal(String cell) {
    return TOTAL.matcher(cell).matches();
  }

  /** Returns whether a cell says yes. */
  public static boolean isYes(String cell) {
    return YES.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** Returns whether a cell says no. */
  public static boolean isNo(String cell) {
    return NO.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** Returns whether a cell says yes or no. */
  public static boolean isYesOrNo(String cell) {
    return isYes(cell) || isNo(cell);
  }

  /** Returns whether a cell is empty, or holds a usual sign for a missing value. */
  public static boolean isMissing(String cell) {
    return MISSING.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** Returns whether a cell is a number, or a formula of a workbook that is to give one. */
  public static boolean isNumber(String cell) {
    return Numbers.isNumber(cell) || cell.equals(Cells.UNCALCULATED);
  }

  /** Returns whether a cell could stand in a column of numbers. */
  public static boolean isNumberOrMissing(String cell) {
    return isMissing(cell) || isNumber(cell);
  }
}
