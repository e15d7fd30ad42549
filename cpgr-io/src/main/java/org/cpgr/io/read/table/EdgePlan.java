package org.cpgr.io.read.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cpgr.io.assembly.PendingGraph;
import org.cpgr.io.names.DoubtfulNames;
import org.cpgr.io.settings.ReadSettings;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Dialect;
import org.cpgr.io.text.Notes;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.TextInput;
import org.cpgr.io.weights.Heading;

/**
 * The plan for one edge a row.
 *
 * @param weights the columns that are likeliest to hold the weights; one, if it is evident
 * @param type the column that says Directed or Undirected, as Gephi's does, or -1
 * @param trusted whether the caller vouches that further fields are no names
 */
record EdgePlan(
    TableStart start,
    Column source,
    Column target,
    List<Column> weights,
    int type,
    boolean trusted,
    String why)
    implements TablePlan {
  private static final int MOST_READINGS_SHOWN = 4;

  static EdgePlan of(TableSample sample, boolean asked, ReadSettings settings, Notes notes)
      throws BadInput {
    TableStart start = TableStart.find(sample, settings, notes);
    TableSample data = start.data();
    List<Column> columns = new ArrayList<>(data.columns(start.header()));
    while (columns.size() < 2) {
      columns.add(data.column(columns.size(), ""));
    }
    EndChoice choice = choose(columns, start, settings);
    Ends ends = choice.readings().get(0);
    List<Column> others =
        columns.stream()
            .filter(
                column ->
                    column.index != ends.source().index && column.index != ends.target().index)
            .toList();
    if (isCytoscapes(columns, choice)) {
      throw new BadInput(
          "this is Cytoscape's edge table, which has no columns for the ends; export the network as"
              + " SIF, GraphML or JSON");
    }
    if (!choice.clear() && !(asked && choice.readings().size() > 1 && start.header().isEmpty())) {
      String flags =
          choice.readings().stream()
              .limit(MOST_READINGS_SHOWN)
              .map(Ends::flags)
              .collect(Collectors.joining(", or "));
      boolean mayBeLists =
          choice.readings().size() > 1
              && ends.source().index == 0
              && ends.source().isUnique()
              && choice.readings().stream().anyMatch(Ends::share);
      throw new BadInput(
          choice.why()
              + "; pass "
              + flags
              + (mayBeLists ? ", or --format adjacency for lists of neighbours" : ""));
    }
    int type = Heading.find(start.header(), "type");
    boolean typed =
        type >= 0
            && !settings.groups
            && (data.all(line -> line.cell(type).equalsIgnoreCase("directed"))
                || columns.get(type).distinct.stream().anyMatch(EdgePlan::saysUndirected));
    boolean trusted =
        !settings.groups && (asked || (settings.source.isPresent() && settings.target.isPresent()));
    EdgePlan plan =
        new EdgePlan(
            start,
            ends.source(),
            ends.target(),
            weights(others, ends, start, settings),
            typed ? type : -1,
            trusted,
            choice.clear() ? choice.why() : "the first two");
    if (settings.wantsWeights()
        && !settings.groups
        && plan.weights.isEmpty()
        && data.size() > 0
        && !hasDictionary(start)) {
      throw new BadInput(
          "no column beside the ends holds weights; name one with --weight, or read the file"
              + " without them");
    }
    if (!choice.named()) {
      plan.noteDoubts(others, settings, notes);
    }
    return plan;
  }

  /** Cytoscape names an edge "source (interaction) target", and names may hold brackets too. */
  private static boolean isCytoscapes(List<Column> columns, EndChoice choice) {
    return !choice.named()
        && columns.stream().anyMatch(column -> column.heading.simple().equals("interaction"))
        && columns.stream()
            .anyMatch(
                column ->
                    !column.cells.isEmpty()
                        && column.cells.stream()
                            .allMatch(
                                cell ->
                                    cell.indexOf(" (") > 0
                                        && cell.lastIndexOf(") ") > cell.indexOf(" (")));
  }

  static boolean saysUndirected(String type) {
    return List.of("undirected", "mutual").contains(DoubtfulNames.folded(type));
  }

  /** One flag is enough where all plausible readings agree on the other end. */
  private static EndChoice choose(List<Column> columns, TableStart start, ReadSettings settings)
      throws BadInput {
    EndChoice found = EndChoice.of(columns, start.header(), settings);
    if (!settings.namesEnds()) {
      return found;
    }
    Optional<Column> source = pick(settings.source, "--source", start);
    Optional<Column> target = pick(settings.target, "--target", start);
    int taken = source.or(() -> target).orElseThrow().index;
    Map<String, Ends> readings = new LinkedHashMap<>();
    for (Ends ends : found.readings()) {
      Ends asked =
          new Ends(
              source.orElse(ends.source().index == taken ? ends.target() : ends.source()),
              target.orElse(ends.target().index == taken ? ends.source() : ends.target()));
      if (asked.source().index == asked.target().index) {
        throw new BadInput("--source and --target name the same column; name two");
      }
      readings.put(asked.flags(), asked);
    }
    return new EndChoice(
        List.copyOf(readings.values()),
        readings.size() == 1,
        true,
        readings.size() == 1 ? "as asked" : found.why());
  }

  private static Optional<Column> pick(Optional<String> asked, String flag, TableStart start)
      throws BadInput {
    if (asked.isEmpty()) {
      return Optional.empty();
    }
    List<String> header = start.header();
    int named = Heading.find(header, asked.get());
    long number = Numbers.plain(asked.get());
    if (named < 0 && (number < 1 || number > Integer.MAX_VALUE / 2)) {
      throw new BadInput(
          flag
              + ": no column is called "
              + Printable.quoted(asked.get())
              + "; give a number from 1"
              + (header.isEmpty() ? "" : ", or one of " + Printable.quoted(header)));
    }
    int index = named >= 0 ? named : (int) number - 1;
    return Optional.of(start.data().column(index, index < header.size() ? header.get(index) : ""));
  }

  private static List<Column> weights(
      List<Column> others, Ends ends, TableStart start, ReadSettings settings) throws BadInput {
    Optional<String> asked = settings.weightName();
    // Of two tables of groups, one may have no costs.
    if (hasDictionary(start)
        || (settings.groups
            && asked
                .filter(
                    name ->
                        Numbers.plain(name) == Numbers.NONE
                            && Heading.find(start.header(), name) < 0)
                .isPresent())) {
      return List.of();
    }
    List<Column> picked = pick(asked, "--weight", start).stream().toList();
    if (picked.stream()
        .anyMatch(
            column -> column.index == ends.source().index || column.index == ends.target().index)) {
      throw new BadInput(
          "--weight names a column of ends; name another, or pass --source and --target too");
    }
    if (!picked.isEmpty()) {
      return picked;
    }
    int after = Math.max(ends.source().index, ends.target().index) + 1;
    List<Column> next =
        others.stream().filter(column -> column.index == after && column.holdsMeasures()).toList();
    if (start.header().isEmpty()) {
      return next;
    }
    List<Column> likeliest =
        Heading.likeliestWeights(
            others.stream()
                .filter(column -> column.index > 0 || !column.heading.isRowId())
                .toList(),
            column -> column.heading,
            Column::holdsMeasures);
    if (likeliest.size() == 1 || settings.wantsWeights() || !settings.dropZeros) {
      return likeliest;
    }
    // Zeros are dropped without --weight, so that flag cannot settle which column has them.
    return others.stream()
        .filter(column -> column.heading.simple().matches("weights?|value|val|w|cost|score|count"))
        .findFirst()
        .map(List::of)
        .orElse(start.header().size() == after + 1 ? next : likeliest);
  }

  /** NetworkX writes the attributes of an edge after its ends, as a Python dictionary. */
  static boolean hasDictionary(TableStart start) {
    return start.header().isEmpty() && start.data().all(line -> line.cell(2).startsWith("{"));
  }

  private void noteDoubts(List<Column> others, ReadSettings settings, Notes notes) {
    TableSample data = start.data();
    if (!hasDictionary(start)
        && others.stream()
            .anyMatch(
                column -> column.content != Column.Content.NOTHING && !weights.contains(column))) {
      notes.add(
          source
              + " and "
              + target
              + " were read and the others ignored; --source and --target pick others"
              + (dialect().isWords() ? ", and a name with spaces needs quotes" : ""));
    }
    if (source.name().length() > 2
        && target.name().length() > 2
        && source.isWhole()
        && target.isWhole()
        && (source.shares(target) || !data.complete())
        && !settings.wantsSides()
        && type < 0) {
      notes.add(
          "a number in "
              + source
              + " and the same in "
              + target
              + " are one vertex; if they are different kinds of thing, pass --bipartite");
    }
    if (!trusted
        && (start.header().isEmpty() || !source.heading.isNoun())
        && data.complete()
        && data.size() > 2
        && data.all(line -> line.width() == data.size())
        && source.isNumeric()
        && target.isNumeric()) {
      notes.add("the rows were read as edges; --format matrix reads them as a square matrix");
    }
  }

  @Override
  public Arrangement arrangement() {
    return Arrangement.EDGES;
  }

  @Override
  public Dialect dialect() {
    return start.data().dialect();
  }

  @Override
  public void read(TextInput text, PendingGraph pending) throws IOException {
    new EdgeTableReader(this, pending).read(text);
  }
}
