package org.cpgr.io.read.table.grid;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.cpgr.io.settings.ReadSettings;
import org.cpgr.io.table.CellWords;
import org.cpgr.io.table.Row;
import org.cpgr.io.table.TableSample;
import org.cpgr.io.weights.Heading;

/** Tells the rows and columns at the edge of a grid that are no vertices: totals and capacities. */
final class Margins {
  /** What a row or a column with some label is. */
  enum Kind {
    /** A vertex. */
    NONE,
    /** A total, a mean or another summary of the cells. */
    SUMMARY,
    /** The most partners that each vertex of the other side may have. */
    CAPACITY,
    /** Another limit, such as hours or a supply, which a matching cannot keep. */
    LIMIT
  }

  private static final Pattern SUMMARY =
      Pattern.compile(
          "(?i:(?:(?:row|col|column)[ _])?(?:mean|median|average|avg|sum|count|total)"
              + "|total .*|overall)|\\(?[Aa]ll\\)?");

  /** These may name vertices too. Any other label of a summary counts whatever its values are. */
  private static final List<String> MAY_BE_NAMES = List.of("All", "all", "Mean", "mean");

  private static final Pattern LIMIT =
      Pattern.compile(
          "(?i)supply|demand|minimum\\b.*|maximum\\b.*|(?:min|max)(?:[._].*| (?:hours|days))");

  /** The label of every margin holds one of these. They spare a tall grid the patterns above. */
  private static final String[] STEMS =
      ("tot sum gesamt all mean medi av count min max supp dem need requ capa plac slot seat spot spac"
              + " open vaca quot limi")
          .split(" ");

  /** Whether any row or column may be a margin. */
  private final boolean allowed;

  /** Labels that name both a row and a column of a square matrix. */
  private final List<String> vertices;

  /** The last labels whose values show what they are, whatever their words say. */
  private final Map<String, Kind> shownByValues = new HashMap<>();

  /** Looks at a table that starts with its header. */
  Margins(TableSample table, ReadSettings settings) {
    List<String> header = table.first().cells();
    boolean square = table.size() > 1 && header.contains(table.rows().get(1).filled().get(0));
    this.allowed = settings.margins;
    this.vertices = square && !settings.forMatching ? header : List.of();

    String column = header.get(header.size() - 1);
    String row = labelIn(table.last());
    TableSample body = table.from(1);
    if (row.equals(column) && !square) {
      // A pivot table gives both its margins one label, which may be in any language.
      if (LastValues.ofLastColumn(body).areSummaries()
          && LastValues.ofLastRow(body).areSummaries()) {
        shownByValues.put(row, Kind.SUMMARY);
      }
      return;
    }
    if (MAY_BE_NAMES.contains(column) && LastValues.ofLastColumn(body).cannotBeSummaries()) {
      shownByValues.put(column, Kind.NONE);
    }
    if (MAY_BE_NAMES.contains(row)
        && !row.equals(column)
        && LastValues.ofLastRow(body).cannotBeSummaries()) {
      shownByValues.put(row, Kind.NONE);
    }
  }

  /** Returns whether a label is that of a summary, but its values show it to be a vertex. */
  boolean isKeptForItsValues(String label) {
    return shownByValues.get(label) == Kind.NONE;
  }

  /** Returns the first cell of a row that is no value; the empty string if there is none. */
  static String labelIn(Row row) {
    return row.cells().stream()
        .filter(cell -> !CellWords.isNumberOrMissing(cell))
        .findFirst()
        .orElse("");
  }

  /** Returns what a label stands for at the start or the end of the rows or the columns. */
  Kind kindOf(String label) {
    if (!allowed) {
      return Kind.NONE;
    }
    if (shownByValues.containsKey(label)) {
      return shownByValues.get(label);
    }
    if (!mayBeMargin(label)) {
      return Kind.NONE;
    }
    Heading heading = Heading.of(label);
    if (heading.namesCapacity()) {
      return vertices.contains(label) ? Kind.NONE : Kind.CAPACITY;
    }
    if (CellWords.isTotal(label) || SUMMARY.matcher(label).matches()) {
      return Kind.SUMMARY;
    }
    boolean isLimit = heading.namesMinimum() || LIMIT.matcher(label).matches();
    return isLimit && !vertices.contains(label) ? Kind.LIMIT : Kind.NONE;
  }

  private static boolean mayBeMargin(String label) {
    if (label.isEmpty() || Character.isDigit(label.charAt(label.length() - 1))) {
      return false;
    }
    String lower = label.toLowerCase(Locale.ROOT);
    for (String stem : STEMS) {
      if (lower.contains(stem)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the labelled items without the margins at the start and at the end. */
  <T> List<T> trim(List<T> items, Function<T, String> label) {
    int start = 0;
    int end = items.size();
    while (end > 1 && kindOf(label.apply(items.get(end - 1))) != Kind.NONE) {
      end--;
    }
    while (start < end - 1 && mayLead(label.apply(items.get(start)))) {
      start++;
    }
    return items.subList(start, end);
  }

  /** In a sorted list of words "all" comes first, so at the start it is a vertex. */
  boolean mayLead(String label) {
    Kind kind = kindOf(label);
    return kind == Kind.SUMMARY ? CellWords.isTotal(label) : kind != Kind.NONE;
  }
}
