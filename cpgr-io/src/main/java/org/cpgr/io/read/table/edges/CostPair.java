package org.cpgr.io.read.table.edges;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.cpgr.io.read.table.columns.ColumnProfile;
import org.cpgr.io.table.CellType;
import org.cpgr.io.table.CellWords;
import org.cpgr.io.table.Column;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.DecimalMark;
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
      }
    }
    pairs.sort(Comparator.comparing(pair -> !pair.forward.heading.simple().equals("cost")));
    return pairs;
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
      cost = Notation.DURATIONS.parse(cell);
      cost = Double.isNaN(cost) ? DecimalMark.EITHER.parse(cell) : cost;
      if (Double.isNaN(cost) && !CellWords.isMissing(cell)) {
        throw row.refuse(
            "the cost in %s must be a number, but is %s".formatted(column, Printable.quoted(cell)));
      }
    }
    return cost >= 0 && Double.isFinite(cost);
  }
}
