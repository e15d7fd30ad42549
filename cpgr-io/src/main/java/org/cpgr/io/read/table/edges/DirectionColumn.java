package org.cpgr.io.read.table.edges;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cpgr.io.read.table.columns.ColumnProfile;
import org.cpgr.io.table.CellWords;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Notes;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.RowCursor;
import org.cpgr.io.text.Setting;
import org.jspecify.annotations.Nullable;

/**
 * A column that says in which directions the edge of each row can be used, such as OpenStreetMap's
 * {@code oneway} or the {@code directed} of GMNS.
 *
 * @param meanings the direction that each word stands for, in lower case
 */
record DirectionColumn(ColumnProfile column, Map<String, Direction> meanings) {
  /** The ways in which the edge of a row can be used. */
  enum Direction {
    NEITHER,
    FORWARD,
    BACKWARD,
    BOTH;

    static Direction of(boolean forward, boolean backward) {
      return forward ? (backward ? BOTH : FORWARD) : (backward ? BACKWARD : NEITHER);
    }

    boolean forward() {
      return this == FORWARD || this == BOTH;
    }

    boolean backward() {
      return this == BACKWARD || this == BOTH;
    }
  }

  private static final Pattern YES_IS_FORWARD =
      Pattern.compile("(?:is|tags?|osm|road|street)?oneway(?:flag|yn)?|(?:is)?directed");
  private static final Pattern YES_IS_BOTH =
      Pattern.compile("(?:is)?(?:twoway|bothways|bothdirections|bidirectional|undirected)");
  private static final Pattern NAMES_DIRECTION =
      Pattern.compile("(?:travel)?dir(?:ection)?(?:flag|travel)?");

  /** Matches the values that give a direction under any title. */
  private static final Pattern SPEAKS_OF_WAYS = Pattern.compile("TF|(?i:(?:two|2)[- ]?way)");

  /** Matches the titles of yes-or-no columns that may close a way, or may mean something else. */
  private static final Pattern MAY_CLOSE_WAYS =
      Pattern.compile("(?:is)?(?:forward|backward|reversible|symmetric|closed|blocked|einbahn.*)");

  /** Returns the first column that gives directions, and notes any that only seems to. */
  static Optional<DirectionColumn> among(List<ColumnProfile> columns, Notes notes) {
    for (ColumnProfile column : columns) {
      String name = column.heading.simple();
      boolean isFlag = isTitledAsFlag(column);
      boolean isNamed = isFlag || NAMES_DIRECTION.matcher(name).matches();
      boolean speaksOfWays = column.distinct.stream().anyMatch(SPEAKS_OF_WAYS.asMatchPredicate());
      boolean mayCloseWays =
          MAY_CLOSE_WAYS.matcher(name).matches()
              && column.all(cell -> CellWords.isYesOrNo(cell) || cell.matches("[01]"));
      if (column.distinct.isEmpty() || !(isNamed || speaksOfWays || mayCloseWays)) {
        continue;
      }
      DirectionColumn found = new DirectionColumn(column, meaningsUnder(column, isFlag));
      if (isFlag ? found.explainsMostCells() : found.explainsAllCells()) {
        return Optional.of(found);
      }
      // Some road data numbers its directions, but 0 means both ways in one and forward in another.
      boolean hasCodes = column.values().anyMatch(value -> value == 0);
      if (isFlag || hasCodes || mayCloseWays || (speaksOfWays && found.explainsMostCells())) {
        notes.add(
            column
                + " was not used; to give directions, call it oneway and write yes, no, closed, or"
                + " -1 for the other way");
      }
    }
    return Optional.empty();
  }

  /** Returns whether the title asks a question about direction, as "oneway" does. */
  static boolean isTitledAsFlag(ColumnProfile column) {
    String name = column.heading.simple();
    return YES_IS_FORWARD.matcher(name).matches() || YES_IS_BOTH.matcher(name).matches();
  }

  private static Map<String, Direction> meaningsUnder(ColumnProfile column, boolean isFlag) {
    Map<String, Direction> meanings = new HashMap<>();
    define(
        meanings, Direction.FORWARD, "forward,forwards,ft,ab,oneway,one-way,one way,directed,->");
    define(meanings, Direction.BACKWARD, "backward,backwards,reverse,reversed,tf,ba,<-");
    define(meanings, Direction.BOTH, "both,b,both ways,two-way,two way,twoway,bidirectional,<->");
    define(meanings, Direction.BOTH, "2-way,tw,both directions,undirected,reversible,alternating");
    define(meanings, Direction.NEITHER, "closed");
    define(meanings, Direction.FORWARD, "1-way,forward only");
    String name = column.heading.simple();
    boolean yesIsBoth = YES_IS_BOTH.matcher(name).matches();
    Direction yes = yesIsBoth ? Direction.BOTH : Direction.FORWARD;
    Direction no = yesIsBoth ? Direction.FORWARD : Direction.BOTH;
    // In OpenStreetMap a street without the tag is two-way. Elsewhere an edge runs as written.
    define(meanings, name.contains("oneway") ? no : Direction.FORWARD, ",unknown");
    if (isFlag) {
      define(meanings, yes, "yes,1,1.0,t");
      define(meanings, no, "no,0,0.0,f");
      define(meanings, Direction.BACKWARD, "-1,-1.0");
    }
    // Road data writes F for forward and T for backward, beside B for both. The language R writes F
    // and T for false and true. So under "oneway" and without a B, the two letters are refused.
    if (column.distinct.contains("B")) {
      meanings.put("f", Direction.FORWARD);
      meanings.put("t", Direction.BACKWARD);
    } else if (name.contains("oneway")
        && !Collections.disjoint(column.distinct, List.of("F", "T"))) {
      meanings.keySet().removeAll(List.of("f", "t"));
    }
    // Esri's networks write N beside FT and TF for a street that is closed.
    if (!Collections.disjoint(column.distinct, List.of("FT", "TF"))) {
      meanings.put("n", Direction.NEITHER);
    }
    return meanings;
  }

  private static void define(Map<String, Direction> meanings, Direction direction, String words) {
    for (String word : words.split(",", -1)) {
      meanings.put(word, direction);
    }
  }

  private @Nullable Direction meaningOf(String cell) {
    Direction direction = meanings.get(cell.toLowerCase(Locale.ROOT));
    if (direction != null) {
      return direction;
    }
    if (CellWords.isYesOrNo(cell)) {
      return meanings.get(CellWords.isYes(cell) ? "yes" : "no");
    }
    return CellWords.isMissing(cell) ? meanings.get("") : null;
  }

  /** A column of fares or of film directors may have such a name too. */
  private boolean explainsMostCells() {
    long known =
        column.cells.stream()
            .filter(cell -> meaningOf(cell) != null || cell.equals("F") || cell.equals("T"))
            .count();
    return 2 * known >= column.cells.size();
  }

  /** Under the name "direction", forward and reverse alone may be the strands of a gene. */
  private boolean explainsAllCells() {
    return column.all(cell -> meaningOf(cell) != null)
        && column.distinct.stream().anyMatch(cell -> meaningOf(cell) == Direction.BOTH)
        && !column.all(cell -> cell.equalsIgnoreCase("b"));
  }

  /** Returns whether every cell of the sample has a known meaning. */
  boolean isClear() {
    return column.all(cell -> meaningOf(cell) != null);
  }

  Direction read(RowCursor row) throws BadInput {
    Direction direction = meaningOf(row.string(column.index));
    if (direction == null) {
      throw row.refuse(
          "%s in %s is no direction; write yes, no, or -1 for the other way, or pass %s"
              .formatted(
                  Printable.quoted(row.string(column.index)), column, Setting.NO_DIRECTIONS));
    }
    return direction;
  }
}
