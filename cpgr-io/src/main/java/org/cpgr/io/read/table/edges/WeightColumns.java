package org.cpgr.io.read.table.edges;

import java.util.List;
import org.cpgr.io.read.table.columns.ColumnProfile;
import org.cpgr.io.read.table.columns.Ends;
import org.cpgr.io.read.table.columns.RankColumn;
import org.cpgr.io.settings.ReadSettings;
import org.cpgr.io.table.CellType;
import org.cpgr.io.table.ColumnNames;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.text.Setting;
import org.cpgr.io.weights.Heading;

/** Chooses the column of a table of edges that holds the weights. */
final class WeightColumns {
  private WeightColumns() {}

  /**
   * Returns the columns that are likeliest to hold the weights. There is just one if it is named or
   * evident, and none if no column will do.
   *
   * @param others the columns that have no other role
   */
  static List<ColumnProfile> choose(
      List<ColumnProfile> others, Ends ends, TableStart start, ReadSettings settings)
      throws BadInput {
    if (start.hasDictionaries()) {
      return List.of();
    }
    if (settings.weightName().isPresent()) {
      return named(settings.weightName().get(), ends, start, settings);
    }
    int after = Math.max(ends.source().index, ends.target().index) + 1;
    List<ColumnProfile> next =
        others.stream().filter(column -> column.index == after && column.holdsMeasures()).toList();
    List<ColumnProfile> likeliest = start.header().isEmpty() ? next : byHeading(others);
    if (likeliest.isEmpty()) {
      likeliest =
          others.stream()
              .filter(column -> column.index == after || !start.header().isEmpty())
              .filter(WeightColumns::mayHoldDurations)
              .toList();
    }
    if (likeliest.size() == 1 || settings.wantsWeights() || !settings.dropZeros) {
      return likeliest;
    }
    // Naming a column would also turn the weights on. To drop zeros alone, one must be picked here.
    return others.stream()
        .filter(column -> column.heading.simple().matches("weights?|value|val|w|cost|score|count"))
        .findFirst()
        .map(List::of)
        .orElse(start.header().size() == after + 1 ? next : likeliest);
  }

  private static List<ColumnProfile> named(
      String name, Ends ends, TableStart start, ReadSettings settings) throws BadInput {
    // Of two tables of groups, one may have no costs.
    if (settings.groups
        && Numbers.plain(name) == Numbers.NONE
        && ColumnNames.find(start.header(), name) < 0) {
      return List.of();
    }
    ColumnProfile column = start.column(name, Setting.WEIGHT);
    if (ends.include(column)) {
      throw new BadInput(
          "%s names a column of ends; name another, or pass %s and %s too"
              .formatted(Setting.WEIGHT, Setting.SOURCE, Setting.TARGET));
    }
    return List.of(column);
  }

  private static List<ColumnProfile> byHeading(List<ColumnProfile> others) {
    return Heading.likeliestWeights(
        others.stream().filter(column -> column.index > 0 || !column.heading.isRowId()).toList(),
        column -> column.heading,
        column -> column.holdsMeasures() || RankColumn.inWords(column));
  }

  /** Under a name such as "time", or under none, 0:05:30 is a weight only if nothing else is. */
  private static boolean mayHoldDurations(ColumnProfile column) {
    return column.type == CellType.DURATION && !column.heading.namesMoment();
  }
}
