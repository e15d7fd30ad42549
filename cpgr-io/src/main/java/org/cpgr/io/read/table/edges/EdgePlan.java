package org.cpgr.io.read.table.edges;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cpgr.io.read.table.columns.ColumnProfile;
import org.cpgr.io.read.table.columns.ColumnProfile.Content;
import org.cpgr.io.read.table.columns.EndChoice;
import org.cpgr.io.read.table.columns.Ends;
import org.cpgr.io.read.table.columns.RankColumn;
import org.cpgr.io.settings.ReadSettings;
import org.cpgr.io.table.TableSample;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Dialect;
import org.cpgr.io.text.Notes;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.Setting;

/**
 * The role of each column in a table that has one edge a row. It is worked out from a sample, and
 * the reading only follows it.
 *
 * @param why the reason for these ends, as a phrase for the layout
 * @param weights the columns that are likeliest to hold the weights; one, if it is evident
 * @param ranked whether that column holds the ranks of people's choices
 * @param ignoresExtraCells whether the caller has said that further cells in a row are no names
 */
public record EdgePlan(
    TableStart start,
    Ends ends,
    String why,
    List<ColumnProfile> weights,
    boolean ranked,
    Directions directions,
    Optional<SplitColumn> lists,
    ReadSettings settings,
    boolean ignoresExtraCells) {
  private static final int MOST_READINGS_SHOWN = 4;

  /**
   * Returns the one plausible plan, or refuses the table with the settings for each of several.
   *
   * @param asked whether the caller has said that each row is an edge
   */
  public static EdgePlan of(TableSample sample, boolean asked, ReadSettings settings, Notes notes)
      throws BadInput {
    TableStart start = TableStart.find(sample, settings, notes);
    List<ColumnProfile> columns = start.columns();
    EndChoice choice = chooseEnds(columns, start, settings);
    refuseUnlessClear(choice, columns, start, asked, settings);
    Ends ends = choice.readings().get(0);
    List<ColumnProfile> others = columns.stream().filter(column -> !ends.include(column)).toList();
    Directions directions = Directions.among(others, settings, notes);
    List<ColumnProfile> free = new ArrayList<>(others);
    free.removeIf(directions::includes);

    List<ColumnProfile> weights = WeightColumns.choose(free, ends, start, settings);
    boolean ranked = false;
    if (weights.size() == 1) {
      ColumnProfile weight = weights.get(0);
      ranked = RankColumn.among(columns).filter(rank -> rank.index == weight.index).isPresent();
      if (settings.wantsWeights()) {
        directions = directions.weighedBy(weight);
        weights = List.of(directions.pairOf(weight).forward());
      }
    } else if (weights.isEmpty() && settings.wantsWeights() && !settings.groups) {
      refuseForLackOfWeights(start);
    }
    directions.note(notes);
    directions.noteUnpaired(weights, free, settings, notes);
    boolean namesBothEnds = settings.source.isPresent() && settings.target.isPresent();
    boolean ignoresExtraCells =
        !settings.groups && (asked || (start.header().isEmpty() && namesBothEnds));
    EdgePlan plan =
        new EdgePlan(
            start,
            ends,
            choice.clear() ? choice.why() : "the first two",
            weights,
            ranked,
            directions,
            SplitColumn.find(ends, settings, notes),
            settings,
            ignoresExtraCells);
    if (!choice.named()) {
      plan.noteDoubts(free, notes);
    }
    return plan;
  }

  /** Naming one end is enough where all plausible readings agree on the other. */
  private static EndChoice chooseEnds(
      List<ColumnProfile> columns, TableStart start, ReadSettings settings) throws BadInput {
    EndChoice found = EndChoice.of(columns, start.header(), start.data().complete(), settings);
    if (!settings.namesEnds()) {
      return found;
    }
    return found.with(
        settings.source.isEmpty() ? null : start.column(settings.source.get(), Setting.SOURCE),
        settings.target.isEmpty() ? null : start.column(settings.target.get(), Setting.TARGET));
  }

  private static void refuseUnlessClear(
      EndChoice choice,
      List<ColumnProfile> columns,
      TableStart start,
      boolean asked,
      ReadSettings settings)
      throws BadInput {
    if (!choice.named() && isFromCytoscape(columns)) {
      throw new BadInput(
          "this is Cytoscape's edge table, which has no columns for the ends; export the network as"
              + " SIF, GraphML or JSON");
    }
    List<Ends> readings = choice.readings();
    if (choice.clear() || (asked && readings.size() > 1 && start.header().isEmpty())) {
      return;
    }
    ColumnProfile source = readings.get(0).source();
    boolean mayBeLists =
        readings.size() > 1
            && source.index == 0
            && source.isUnique()
            && readings.stream().anyMatch(Ends::share)
            && !settings.namesEnds()
            && !settings.wantsWeights();
    throw new BadInput(
        choice.why()
            + "; pass "
            + readings.stream()
                .limit(MOST_READINGS_SHOWN)
                .map(Ends::asSettings)
                .collect(Collectors.joining(", or "))
            + (mayBeLists ? ", or " + start.settingsForLists() : ""));
  }

  /** Cytoscape names an edge "source (interaction) target", and names may hold brackets too. */
  private static boolean isFromCytoscape(List<ColumnProfile> columns) {
    Predicate<String> namesEdge =
        cell -> cell.indexOf(" (") > 0 && cell.lastIndexOf(") ") > cell.indexOf(" (");
    return columns.stream().anyMatch(column -> column.heading.simple().equals("interaction"))
        && columns.stream()
            .anyMatch(
                column -> !column.cells.isEmpty() && column.cells.stream().allMatch(namesEdge));
  }

  private static void refuseForLackOfWeights(TableStart start) throws BadInput {
    if (start.data().size() > 0 && !start.hasDictionaries()) {
      throw new BadInput(
          "no column beside the ends holds weights; name one with "
              + Setting.WEIGHT
              + ", or read the file without them");
    }
  }

  private void noteDoubts(List<ColumnProfile> others, Notes notes) {
    TableSample data = start.data();
    ColumnProfile source = ends.source();
    ColumnProfile target = ends.target();
    List<Integer> used = weights.stream().map(column -> column.index).toList();
    boolean ignoresColumns =
        others.stream()
            .anyMatch(column -> column.content != Content.NOTHING && !used.contains(column.index));
    if (ignoresColumns && !start.hasDictionaries()) {
      notes.add(
          "%s and %s were read and the others ignored; %s and %s pick others"
                  .formatted(source, target, Setting.SOURCE, Setting.TARGET)
              + (dialect().isWords() ? ", and a name with spaces needs quotes" : ""));
    }
    // Under titles such as userId and movieId, equal numbers may be different things.
    if (source.name().length() > 2
        && target.name().length() > 2
        && source.isWhole()
        && target.isWhole()
        && (source.shares(target) || !data.complete())
        && !settings.wantsSides()
        && directions.areAsWritten()) {
      notes.add(
          "a number in %s and the same in %s are one vertex; if they are different kinds of thing, pass %s"
              .formatted(source, target, Setting.BIPARTITE));
    }
    if (!ignoresExtraCells
        && (start.header().isEmpty() || !source.heading.isNoun())
        && data.complete()
        && data.size() > 2
        && data.all(row -> row.width() == data.size())
        && source.isNumeric()
        && target.isNumeric()) {
      notes.add(
          "the rows were read as edges; "
              + Setting.FORMAT_MATRIX
              + " reads them as a square matrix");
    }
  }

  /** Returns the advice to read the rows as lists of neighbours, if that reading is possible. */
  String offerLists(String lead) {
    boolean possible =
        ends.source().index == 0
            && start.header().size() <= 2
            && !settings.wantsWeights()
            && !settings.namesEnds();
    return possible ? lead + start.settingsForLists() : "";
  }

  /** Returns the settings for other readings of a table of groups under which members meet. */
  List<String> otherGroupings() {
    List<String> offers = new ArrayList<>();
    if (settings.split.isEmpty() && lists.isEmpty()) {
      SplitColumn.possibleIn(ends, settings).stream()
          .filter(found -> found.column().equals(ends.source()) || found.namesRecur())
          .limit(1)
          .forEach(
              found -> offers.add(found.setting() + " for " + Printable.quoted(found.example())));
    }
    if (!settings.namesEnds() && !ends.target().heading.stem().contains("group")) {
      Stream.concat(
              start.columns().stream()
                  .filter(column -> !ends.include(column) && !column.holdsMeasures())
                  .map(column -> new Ends(ends.source(), column)),
              Stream.of(new Ends(ends.target(), ends.source())))
          .filter(other -> other.target().content != Content.NOTHING)
          .filter(other -> !other.target().cells.contains("") && !other.source().cells.contains(""))
          .filter(other -> !other.target().determines(other.source()))
          .limit(MOST_READINGS_SHOWN)
          .forEach(other -> offers.add(other.asSettings()));
    }
    return offers;
  }

  Dialect dialect() {
    return start.data().dialect();
  }
}
