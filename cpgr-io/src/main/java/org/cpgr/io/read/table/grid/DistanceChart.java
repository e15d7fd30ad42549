package org.cpgr.io.read.table.grid;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.cpgr.core.GraphKind;
import org.cpgr.io.MatchingRule;
import org.cpgr.io.assembly.PendingGraph;
import org.cpgr.io.names.NameTable;
import org.cpgr.io.read.table.columns.ColumnProfile;
import org.cpgr.io.table.CellWords;
import org.cpgr.io.table.Row;
import org.cpgr.io.table.TableSample;
import org.cpgr.io.table.TableText;
import org.cpgr.io.text.DecimalMark;
import org.cpgr.io.text.RowCursor;
import org.cpgr.io.weights.Notation;
import org.cpgr.io.weights.Weights;

/**
 * A lower triangle of distances without a header. Each row has a place and its distances to the
 * places above. The name comes last in the chart of a road atlas, and first in PHYLIP's.
 *
 * @param sample the whole sample, with the titles
 * @param body the rows of the triangle
 * @param hasDiagonal whether each row also has the 0 from its place to itself
 */
public record DistanceChart(
    TableSample sample, TableSample body, boolean nameFirst, boolean hasDiagonal) {
  private static final int MOST_TITLES = 3;

  /** Returns the chart that a sample shows, if it shows one. */
  public static Optional<DistanceChart> find(TableSample sample) {
    for (int titles = 0; titles <= MOST_TITLES && titles + 3 <= sample.size(); titles++) {
      TableSample body = sample.from(titles);
      int firstWidth = body.first().width();
      if (firstWidth <= 2 && GridShape.isStaircase(body)) {
        boolean nameFirst = !CellWords.isNumberOrMissing(body.last().cell(0));
        DistanceChart chart = new DistanceChart(sample, body, nameFirst, firstWidth == 2);
        // A header with a name for each place belongs to an ordinary grid.
        boolean hasHeader =
            titles > 0
                && sample.rows().get(titles - 1).cells().contains(chart.nameIn(body.first()));
        return Optional.of(chart).filter(found -> !hasHeader && body.all(found::fits));
      }
    }
    return Optional.empty();
  }

  private String nameIn(Row row) {
    return row.cell(nameFirst ? 0 : row.width() - 1);
  }

  private boolean fits(Row row) {
    List<String> values = row.cells().subList(nameFirst ? 1 : 0, row.width() - (nameFirst ? 0 : 1));
    return !CellWords.isNumberOrMissing(nameIn(row))
        && values.stream().allMatch(CellWords::isNumberOrMissing)
        && (!hasDiagonal || DecimalMark.EITHER.parse(values.get(values.size() - 1)) == 0);
  }

  /** Reads the text from which the sample was taken. */
  public void read(TableText table, PendingGraph pending) throws IOException {
    sample.noteTitlesAbove(body, pending.notes());
    pending.describe("a half table of distances, with a name in each row", List.of());
    pending.declare(
        GraphKind.UNDIRECTED, MatchingRule.TWO_COLORED, "a half table gives each pair once");
    Weights weights = pending.weights();
    weights.setOrigin("the cells");
    weights.adaptTo(
        ColumnProfile.allOf(body, List.of()), Notation.NUMBERS, table.dialect(), pending.notes());
    NameTable places = new NameTable();
    for (RowCursor row = table.rows(); row.next(); ) {
      if (row.line() < body.first().line()) {
        continue;
      }
      int place = places.size();
      if (row.size() != body.first().width() + place
          || places.add(row, nameFirst ? 0 : row.size() - 1) != place) {
        throw row.refuse(
            "a row of a half table must have a new name, and one cell more than the row above");
      }
      for (int other = 0; other < place; other++) {
        double distance = weights.readOrAbsent(row, other + (nameFirst ? 1 : 0));
        if (Double.isInfinite(distance)) {
          pending.note("cells with a missing or infinite value were read as no edge");
        } else if (pending.isEdge(distance)) {
          pending.add(place, other, distance);
        }
      }
    }
    pending.name(places.names(), List.of());
  }
}
