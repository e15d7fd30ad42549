package org.cpgr.io.capacity;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.cpgr.io.capacity.VertexFinder.Side;
import org.cpgr.io.table.CellType;
import org.cpgr.io.table.CellWords;
import org.cpgr.io.table.Column;
import org.cpgr.io.table.Table;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Printable;
import org.cpgr.io.weights.Heading;

/**
 * The roles of the columns in a table of capacities.
 *
 * @param sides the column called "side", which says for each row where its vertex is
 */
record CapacityColumns(Column names, Column capacities, Optional<Column> sides) {
  /** Chooses by the header where it can, and otherwise by what the columns hold. */
  static CapacityColumns of(Table table, VertexFinder finder) throws BadInput {
    Optional<Column> sides =
        table
            .column("side")
            .filter(column -> column.all(cell -> finder.sideCalled(cell) != Side.EITHER));
    List<Column> columns = new ArrayList<>(table.columns());
    sides.ifPresent(columns::remove);
    boolean hasHeader = columns.stream().anyMatch(column -> !column.title.isEmpty());
    columns.removeIf(column -> column.title.isEmpty() && column.distinct.isEmpty());
    // Pandas and R number their rows in a column without a title.
    if (hasHeader
        && columns.size() > 2
        && columns.get(0).title.isEmpty()
        && columns.get(0).isAscending()) {
      columns.remove(0);
    }
    if (columns.size() < 2) {
      throw new BadInput(table.line(0), "a row must hold a vertex and its capacity");
    }
    List<Column> titled =
        columns.stream()
            .filter(column -> Heading.of(column.title).namesCapacity() && holdsNumbers(column))
            .toList();
    Column names =
        namesAmong(
            columns.stream()
                .filter(column -> !titled.contains(column) || titled.size() == columns.size())
                .toList(),
            finder);
    columns.remove(names);
    return new CapacityColumns(names, capacitiesAmong(columns, titled), sides);
  }

  /** Small numbers name vertices by chance, so a column of numbers counts only by its title. */
  private static Column namesAmong(List<Column> columns, VertexFinder finder) {
    Predicate<Column> namesSide = column -> finder.sideCalled(column.title) != Side.EITHER;
    ToLongFunction<Column> known =
        column -> column.distinct.stream().filter(finder::isName).count();
    Comparator<Column> preference =
        Comparator.comparing(
                (Column column) -> namesSide.test(column) && known.applyAsLong(column) > 0)
            .thenComparing(column -> column.type == CellType.NUMBER ? 0 : known.applyAsLong(column))
            .thenComparing(namesSide::test)
            .thenComparing(column -> -column.index);
    return Collections.max(columns, preference);
  }

  private static Column capacitiesAmong(List<Column> columns, List<Column> titled) throws BadInput {
    List<Predicate<Column>> tests =
        List.of(
            column -> Heading.of(column.title).simple().equals("capacity"),
            titled::contains,
            column -> holdsNumbers(column) && mayBeCapacity(Heading.of(column.title)),
            column -> columns.size() == 1 && !Heading.of(column.title).namesMinimum());
    List<Column> likeliest =
        tests.stream()
            .map(test -> columns.stream().filter(test).toList())
            .filter(found -> !found.isEmpty())
            .findFirst()
            .orElse(List.of());
    if (likeliest.size() != 1) {
      throw new BadInput(
          (likeliest.isEmpty()
                  ? "no column holds the capacities"
                  : "the capacities could be in any of the columns "
                      + Printable.quoted(likeliest.stream().map(Column::name).toList()))
              + "; give the right one the title 'capacity'");
    }
    return likeliest.get(0);
  }

  private static boolean mayBeCapacity(Heading heading) {
    return !heading.namesMinimum() && !heading.isId() && !heading.isTime();
  }

  private static boolean holdsNumbers(Column column) {
    return 2 * column.distinct.stream().filter(CellWords::isNumber).count()
        >= column.distinct.size();
  }
}
