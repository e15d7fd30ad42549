package org.cpgr.io.rules;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cpgr.io.rules.Binder.Part;
import org.cpgr.io.text.Notes;
import org.cpgr.io.text.Printable;

/** The rows of a table in the role of {@code a} or of {@code b}, and which of them can take it. */
final class Rows {
  final List<String> names;

  /** The rows that satisfy the conditions on this side alone. */
  private final BitSet onSide = new BitSet();

  /** The rows that no such condition rules out, but that lack a cell. */
  private final BitSet incomplete = new BitSet();

  private final BitSet usable = new BitSet();

  Rows(Side side, List<String> names, List<Part> conditions, Binder binder) {
    this.names = names;
    List<Value> own = ofSide(side, conditions);
    List<Value> cells = ofSide(side, binder.cells);
    List<Value> calls = ofSide(side, binder.calls);
    for (int i = 0; i < size(); i++) {
      int row = i;
      onSide.set(row, own.stream().allMatch(condition -> condition.holds(row, row)));
      incomplete.set(
          row,
          !exist(cells, row)
              && own.stream().noneMatch(condition -> Fraction.ZERO.equals(condition.at(row, row))));
      usable.set(row, onSide.get(row) && !incomplete.get(row) && exist(calls, row));
    }
  }

  private static List<Value> ofSide(Side side, List<Part> parts) {
    return parts.stream()
        .map(Part::value)
        .filter(value -> value.side().with(side) == side)
        .toList();
  }

  private static boolean exist(List<Value> values, int row) {
    return values.stream().allMatch(value -> value.existsAt(row, row));
  }

  int size() {
    return names.size();
  }

  /** Returns whether a row satisfies all that concerns it alone. */
  boolean isUsable(int row) {
    return usable.get(row);
  }

  Set<String> namesOnSide() {
    return onSide.stream().mapToObj(names::get).collect(Collectors.toSet());
  }

  static void noteEmptyCells(Rows sources, Rows targets, boolean areOneTable, Notes notes) {
    IntStream further =
        targets.incomplete.stream().filter(row -> !areOneTable || !sources.incomplete.get(row));
    List<String> names =
        Stream.concat(
                sources.incomplete.stream().mapToObj(sources.names::get),
                further.mapToObj(targets.names::get))
            .toList();
    if (!names.isEmpty()) {
      notes.add(
          Printable.count(
                  names.size(),
                  "row has an empty cell, and joins",
                  "rows have an empty cell, and join")
              + (" nothing where that cell is needed: " + Printable.quoted(names)));
    }
  }
}
