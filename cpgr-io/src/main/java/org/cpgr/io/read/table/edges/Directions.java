package org.cpgr.io.read.table.edges;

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
 *     declares the kind of the graph, and excludes the others.
 * @param pairs all pairs of columns with a value for each way
 * @param costs the pair that is used
 */
record Directions(
    int kindColumn,
    Optional<DirectionColumn> column,
    List<CostPair> pairs,
    Optional<CostPair> costs) {
  private static final Directions AS_WRITTEN =
      new Directions(-1, Optional.empty(), List.of(), Optional.empty());
  private static final char[] UNDIRECTED = "Undirected".toCharArray();
  private static final char[] DIRECTED = "Directed".toCharArray();

  /** Looks among the columns beside the ends. Edges between two sides have no direction to give. */
  static Directions among(List<ColumnProfile> others, ReadSettings settings, Notes notes) {
    if (!settings.directionColumns) {
      return AS_WRITTEN;
    }
    Optional<ColumnProfile> kinds = others.stream().filter(Directions::declaresKinds).findFirst();
    if (kinds.isPresent() && !settings.groups) {
      return new Directions(kinds.get().index, Optional.empty(), List.of(), Optional.empty());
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
    return new Directions(-1, column, pairs, costs);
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

  /** Returns these directions with the pair that has the column of the weights, if one has it. */
  Directions weighedBy(Column weights) {
    Optional<CostPair> pair = pairs.stream().filter(each -> each.includes(weights)).findFirst();
    return new Directions(kindColumn, column, pairs, pair.or(() -> costs));
  }

  /** Returns the pair in use that has this column, or else a pair of the column with itself. */
  CostPair pairOf(ColumnProfile weights) {
    return costs.filter(pair -> pair.includes(weights)).orElse(new CostPair(weights, weights));
  }

  /** Returns whether every edge runs from its source to its target. */
  boolean areAsWritten() {
    return kindColumn < 0 && column.isEmpty() && costs.isEmpty();
  }

  /** Returns whether a column gives directions, or the values of the way back. */
  boolean includes(Column other) {
    return other.index == kindColumn
        || column.filter(found -> found.column().index == other.index).isPresent()
        || pairs.stream().anyMatch(pair -> pair.backward().index == other.index);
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
    String note = "the ways along each edge were read from %s; %s reads each row as one edge";
    column.ifPresent(found -> notes.add(note.formatted(found.column(), Setting.NO_DIRECTIONS)));
    costs.ifPresent(pair -> notes.add(note.formatted(pair.backward(), Setting.NO_DIRECTIONS)));
  }

  /** Notes a column that may hold the way back of the weights, if a new title would make it so. */
  void noteUnpaired(
      List<ColumnProfile> weights, List<ColumnProfile> unused, ReadSettings settings, Notes notes) {
    if (settings.directionColumns && !settings.wantsSides() && kindColumn < 0 && costs.isEmpty()) {
      weights.stream()
          .filter(weight -> !weight.title.isEmpty() && !CostPair.hintsAtWayBack(weight))
          .filter(weight -> settings.wantsWeights() || pairOf(weight).isNamedAsCosts())
          .findFirst()
          .ifPresent(weight -> CostPair.noteUnpaired(weight, unused, notes));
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
