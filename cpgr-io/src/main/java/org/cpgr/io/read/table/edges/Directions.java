package org.cpgr.io.read.table.edges;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cpgr.core.GraphKind;
import org.cpgr.io.names.DoubtfulNames;
import org.cpgr.io.read.table.columns.ColumnProfile;
import org.cpgr.io.read.table.edges.DirectionColumn.Direction;
import org.cpgr.io.settings.ReadSettings;
import org.cpgr.io.table.Column;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Notes;
import org.cpgr.io.text.RowCursor;
import org.cpgr.io.text.Setting;

/**
 * What the columns of a table say about the direction of each edge. If both a direction and a pair
 * of costs are given, a way is open only if neither closes it.
 *
 * @param kindColumn the column that says Directed or Undirected, as Gephi's does, or -1. It
 *     declares the kind of the graph, and excludes the other two.
 */
record Directions(int kindColumn, Optional<DirectionColumn> column, Optional<CostPair> costs) {
  private static final Directions AS_WRITTEN =
      new Directions(-1, Optional.empty(), Optional.empty());
  private static final char[] UNDIRECTED = "Undirected".toCharArray();
  private static final char[] DIRECTED = "Directed".toCharArray();

  /** Looks among the columns beside the ends. Edges between two sides have no direction to give. */
  static Directions among(List<ColumnProfile> others, ReadSettings settings, Notes notes) {
    if (!settings.directionColumns) {
      return AS_WRITTEN;
    }
    Optional<ColumnProfile> kinds = others.stream().filter(Directions::declaresKinds).findFirst();
    if (kinds.isPresent() && !settings.groups) {
      return new Directions(kinds.get().index, Optional.empty(), Optional.empty());
    }
    if (settings.wantsSides()) {
      return AS_WRITTEN;
    }
    List<CostPair> pairs = CostPair.among(others);
    Optional<CostPair> costs = pairs.stream().filter(CostPair::isNamedAsCosts).findFirst();
    Optional<DirectionColumn> column =
        settings.kind.equals(Optional.of(GraphKind.UNDIRECTED))
            ? Optional.empty()
            : DirectionColumn.among(others, notes)
                .filter(found -> costs.isEmpty() || found.isClear());
    return new Directions(-1, column, costs);
  }

  private static boolean declaresKinds(ColumnProfile column) {
    return column.heading.simple().equals("type")
        && !column.cells.isEmpty()
        && (column.cells.stream().allMatch("directed"::equalsIgnoreCase)
            || column.distinct.stream().anyMatch(Directions::saysUndirected));
  }

  private static boolean saysUndirected(String kind) {
    return List.of("undirected", "mutual").contains(DoubtfulNames.folded(kind));
  }

  /** Returns these directions with the costs of each way taken from this pair. */
  Directions withCosts(CostPair pair) {
    return new Directions(kindColumn, column, Optional.of(pair));
  }

  /** Returns whether every edge runs from its source to its target. */
  boolean areAsWritten() {
    return kindColumn < 0 && column.isEmpty() && costs.isEmpty();
  }

  /** Returns whether the directions are read from this column. */
  boolean includes(Column other) {
    return other.index == kindColumn
        || column.filter(found -> found.column().index == other.index).isPresent();
  }

  Direction read(RowCursor row) throws BadInput {
    if (kindColumn >= 0) {
      boolean undirected =
          row.is(kindColumn, UNDIRECTED)
              || (!row.is(kindColumn, DIRECTED) && saysUndirected(row.string(kindColumn)));
      return undirected ? Direction.BOTH : Direction.FORWARD;
    }
    Direction stated = column.isPresent() ? column.get().read(row) : Direction.BOTH;
    Direction open = costs.isPresent() ? costs.get().openWays(row) : Direction.BOTH;
    return Direction.of(stated.forward() && open.forward(), stated.backward() && open.backward());
  }

  /** Notes the columns that were found to give directions, since that is a guess. */
  void note(Notes notes) {
    List<Column> used = new ArrayList<>();
    column.ifPresent(found -> used.add(found.column()));
    costs.ifPresent(pair -> used.add(pair.backward()));
    for (Column each : used) {
      notes.add(
          "the ways along each edge were read from %s; %s reads each row as one edge"
              .formatted(each, Setting.NO_DIRECTIONS));
    }
  }

  /** Returns the part of the layout that tells of the directions; empty if there is none. */
  String describe() {
    return column.map(found -> "; directions in " + found.column()).orElse("")
        + costs
            .map(
                pair ->
                    "; the way back in %s, and a way whose cost is negative is closed"
                        .formatted(pair.backward()))
            .orElse("");
  }
}
