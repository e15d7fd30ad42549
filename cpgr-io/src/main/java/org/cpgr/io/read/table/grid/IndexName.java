package org.cpgr.io.read.table.grid;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.cpgr.io.settings.ReadSettings;
import org.cpgr.io.table.CellWords;
import org.cpgr.io.table.Row;
import org.cpgr.io.table.TableSample;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.Setting;
import org.cpgr.io.weights.Heading;

/**
 * A label without cells just below the header of a grid. Pandas writes the name of a pivot's index
 * there, but a vertex without edges looks the same.
 *
 * @param isPlain whether the other labels show that it is no vertex
 */
record IndexName(Row row, boolean isPlain) {
  private static final Predicate<String> LOWER_CASE =
      Pattern.compile("[\\p{Ll}_ ]+").asMatchPredicate();

  /** Looks at a table that starts with its header. No other row may be without cells. */
  static Optional<IndexName> find(TableSample table, ReadSettings settings) {
    if (!settings.margins || !settings.header.orElse(true) || table.size() < 3) {
      return Optional.empty();
    }
    List<String> header = table.first().cells();
    Row row = table.rows().get(1);
    String name = row.cell(0);
    TableSample below = table.from(2);
    if (row.width() != 1
        || CellWords.isNumberOrMissing(name)
        || CellWords.isNumberOrMissing(table.first().cell(0))
        || header.stream().anyMatch(name::equalsIgnoreCase)
        || !below.all(other -> other.width() > 1)) {
      return Optional.empty();
    }
    List<String> labels = below.cells(0);
    boolean restIsSquare =
        !settings.wantsSides()
            && labels.size() > 1
            && Set.copyOf(labels).equals(Set.copyOf(header.subList(1, header.size())));
    // Above "Ann" or "17", "worker" is a title. Above "porter", "nurse" is a vertex.
    Heading heading = Heading.of(name);
    boolean standsOut =
        (heading.isNoun() || heading.isId())
            && LOWER_CASE.test(name)
            && labels.stream().noneMatch(LOWER_CASE);
    return Optional.of(new IndexName(row, restIsSquare || standsOut));
  }

  String note() {
    String fate =
        isPlain
            ? "the title of the row labels; " + Setting.NO_MARGINS + " reads it as a vertex"
            : "a vertex without edges; if it is the title of the row labels, move it to the first cell of the header and delete line "
                + row.line();
    return Printable.quoted(row.cell(0)) + " was read as " + fate;
  }
}
