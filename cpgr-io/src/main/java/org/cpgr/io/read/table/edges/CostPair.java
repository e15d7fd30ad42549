package org.cpgr.io.read.table.edges;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cpgr.io.read.table.columns.ColumnProfile;
import org.cpgr.io.table.CellType;
import org.cpgr.io.table.CellWords;
import org.cpgr.io.table.Column;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.DecimalMark;
import org.cpgr.io.text.Notes;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.RowCursor;
import org.cpgr.io.weights.Notation;

/**
 * Two columns with a cost for each way along an edge, such as pgRouting's {@code cost} and {@code
 * reverse_cost}. A way whose cost is negative, infinite or missing is closed.
 */
record CostPair(ColumnProfile forward, ColumnProfile backward) {
  private static final Set<String> FORWARD_WORDS = Set.of("forward", "fwd", "ft", "ab");
  private static final Set<String> BACKWARD_WORDS =
      Set.of("reverse", "rev", "backward", "back", "bwd", "tf", "ba");

  private static final Pattern TRAVEL_COST =
      Pattern.compile(
          "time|duration|seconds|minutes|mins?|hours|cost|length|dist(?:ance)?|km|miles");

  /** Matches the words of a title that may speak of the way back. */
  private static final Pattern HINTS_AT_WAY_BACK =
      Pattern.compile(
          "\\b(?:return(?:ing)?|rev(?:erse[d]?)?|back(?:wards?)?|bwd|inbound|opposite|b to a|to from)\\b");

  /** A wider table is no road network, and comparing all its names would take long. */
  private static final int MOST_COLUMNS = 200;

  /** Returns the pairs among these columns, with that of the name "cost" first. */
  static List<CostPair> among(List<ColumnProfile> all) {
    List<ColumnProfile> columns =
        all.stream().limit(MOST_COLUMNS).filter(CostPair::mayHoldCosts).toList();
    List<CostPair> pairs = new ArrayList<>();
    for (ColumnProfile backward : columns) {
      List<String> words = backward.heading.words();
      List<String> topic =
          words.equals(List.of("rcost")) ? List.of("cost") : without(words, BACKWARD_WORDS);
      if (!topic.equals(words)) {
        columns.stream()
            .filter(forward -> !topic.isEmpty() || !forward.heading.words().isEmpty())
            .filter(forward -> without(forward.heading.words(), FORWARD_WORDS).equals(topic))
            .findFirst()
            .ifPresent(forward -> pairs.add(new CostPair(forward, backward)));
      } else if (words.contains("return")) {
        columns.stream()
            .map(forward -> new CostPair(forward, backward))
            .filter(CostPair::isPlainReturn)
            .findFirst()
            .ifPresent(pairs::add);
      }
    }
    pairs.sort(Comparator.comparing(pair -> !pair.forward.heading.simple().equals("cost")));
    return pairs;
  }

  /**
   * Beside "time", "return_time" may also be a later moment or a round trip. Neither is ever the
   * smaller of the two, so a row in which it is smaller shows that it is the way back.
   */
  private boolean isPlainReturn() {
    List<String> topic = without(backward.heading.words(), Set.of("return"));
    return without(forward.heading.words(), Set.of("outbound", "outward")).equals(topic)
        && topic.stream().anyMatch(TRAVEL_COST.asMatchPredicate())
        && forward.holdsMeasures()
        && backward.holdsMeasures()
        && IntStream.range(0, forward.cells.size())
            .anyMatch(
                row ->
                    0 < costIn(backward.cells.get(row))
                        && costIn(backward.cells.get(row)) < costIn(forward.cells.get(row)));
  }

  /** Notes an unused column that may hold the way back, with the title that would pair the two. */
  static void noteUnpaired(ColumnProfile forward, List<ColumnProfile> unused, Notes notes) {
    String title = "reverse_" + String.join("_", without(forward.heading.words(), FORWARD_WORDS));
    unused.stream()
        .filter(other -> other.index != forward.index && hintsAtWayBack(other))
        .filter(other -> other.holdsMeasures() && Notation.of(other) == Notation.of(forward))
        .findFirst()
        .ifPresent(
            other ->
                notes.add(
                    "%s was not used; if it is the way back of %s, call it %s"
                        .formatted(other, forward, Printable.quoted(title))));
  }

  static boolean hintsAtWayBack(ColumnProfile column) {
    return HINTS_AT_WAY_BACK.matcher(String.join(" ", column.heading.words())).find();
  }

  private static double costIn(String cell) {
    double duration = Notation.DURATIONS.parse(cell);
    return Double.isNaN(duration) ? DecimalMark.EITHER.parse(cell) : duration;
  }

  private static boolean mayHoldCosts(ColumnProfile column) {
    return column.heading.isWeight()
        || column.holdsMeasures()
        || column.distinct.isEmpty()
        || column.type == CellType.DURATION;
  }

  private static List<String> without(List<String> words, Set<String> unwanted) {
    return words.stream().filter(word -> !unwanted.contains(word)).toList();
  }

  /** Returns whether one of the two is this column. */
  boolean includes(Column column) {
    return column.index == forward.index || column.index == backward.index;
  }

  /**
   * Returns whether the names say that these are costs, unlike lanes_forward and lanes_backward.
   */
  boolean isNamedAsCosts() {
    return forward.heading.isWeight() || forward.heading.words().contains("time");
  }

  /** Returns the ways that are open in a row. Only the sign of each cost is needed. */
  DirectionColumn.Direction openWays(RowCursor row) throws BadInput {
    return DirectionColumn.Direction.of(isOpen(row, forward), isOpen(row, backward));
  }

  private static boolean isOpen(RowCursor row, ColumnProfile column) throws BadInput {
    double cost = row.real(column.index, false);
    if (Double.isNaN(cost)) {
      String cell = row.string(column.index);
      cost = costIn(cell);
      if (Double.isNaN(cost) && !CellWords.isMissing(cell)) {
        throw row.refuse(
            "the cost in %s must be a number, but is %s".formatted(column, Printable.quoted(cell)));
      }
    }
    return cost >= 0 && Double.isFinite(cost);
  }
}
