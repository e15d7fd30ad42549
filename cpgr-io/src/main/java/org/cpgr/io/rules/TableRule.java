package org.cpgr.io.rules;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.GraphKind;
import org.cpgr.core.UnsuitableWeightsException;
import org.cpgr.core.rules.RuleGraph;
import org.cpgr.core.rules.RulePlan;
import org.cpgr.core.storage.Shape;
import org.cpgr.io.GraphFileException;
import org.cpgr.io.NamedGraph;
import org.cpgr.io.ReadOptions;
import org.cpgr.io.file.Source;
import org.cpgr.io.rules.Binder.Part;
import org.cpgr.io.settings.ReadSettings;
import org.cpgr.io.table.Column;
import org.cpgr.io.text.Notes;
import org.cpgr.io.text.Printable;
import org.jspecify.annotations.Nullable;

/**
 * A rule with its cost and its further tables, which makes a graph of the rows of a table. A
 * mistake in the rule or the cost is an {@link IllegalArgumentException} that shows its place.
 */
public final class TableRule {
  private final List<Syntax> conditions = new ArrayList<>();
  private final @Nullable Syntax cost;
  private final @Nullable Path secondTable;
  private final Map<String, Path> lookups = new LinkedHashMap<>();
  private final @Nullable String id;

  /**
   * Parses the rule and the cost, but reads no file.
   *
   * @param secondTable holds the rows {@code b}, if they are not those of the first table
   * @param lookups each as NAME=FILE
   * @param id the column that names the rows
   */
  public TableRule(
      String rule,
      @Nullable String cost,
      @Nullable Path secondTable,
      List<String> lookups,
      @Nullable String id) {
    addConditions(Parser.rule(rule));
    this.cost = cost == null ? null : Parser.cost(cost);
    this.secondTable = secondTable;
    this.id = id;
    lookups.forEach(this::addLookup);
  }

  private void addConditions(Syntax rule) {
    if (rule instanceof Syntax.Operation and && and.operator() == Operator.AND) {
      addConditions(and.first());
      addConditions(and.second());
    } else {
      conditions.add(rule);
    }
  }

  private void addLookup(String argument) {
    if (!argument.matches(Parser.NAME + "=.+")) {
      throw new RuleException("--lookup takes NAME=FILE, as in drive=times.csv");
    }
    int equals = argument.indexOf('=');
    String name = argument.substring(0, equals).toLowerCase(Locale.ROOT);
    if (Parser.FUNCTIONS.containsKey(name)
        || lookups.put(name, Path.of(argument.substring(equals + 1))) != null) {
      throw new RuleException("--lookup: the name " + Printable.quoted(name) + " is taken");
    }
  }

  /** Returns the files that are read beside the first table. */
  public List<Path> inputs() {
    return Stream.concat(Stream.ofNullable(secondTable), lookups.values().stream()).toList();
  }

  /** Returns the graph of the table in a file. */
  public RuleResult read(Path file, ReadOptions options) throws GraphFileException {
    return read(Source.of(file), options);
  }

  /** Returns the graph of the table in a stream. */
  public RuleResult read(InputStream in, String name, ReadOptions options)
      throws GraphFileException {
    return read(Source.of(in, name), options);
  }

  private RuleResult read(Source source, ReadOptions options) throws GraphFileException {
    Notes notes = new Notes();
    ReadSettings ofLookup = new ReadSettings().with(s -> s.encoding = options.encoding());
    ReadSettings ofRows =
        ofLookup.with(
            s -> {
              s.header = options.header().or(() -> Optional.of(true));
              s.progress = options.progress();
            });
    InputTable left = new InputTable(source, ofRows.with(s -> s.sheet = options.sheet()), notes);
    InputTable right =
        secondTable == null ? left : new InputTable(Source.of(secondTable), ofRows, notes);
    Map<String, InputTable> tables = new LinkedHashMap<>();
    for (Map.Entry<String, Path> lookup : lookups.entrySet()) {
      tables.put(lookup.getKey(), new InputTable(Source.of(lookup.getValue()), ofLookup, notes));
    }
    if (id != null && left.column(id).isEmpty() && right.column(id).isEmpty()) {
      throw new RuleException("--id: " + left.lacks(id));
    }
    Binder binder = new Binder(left, right, tables);
    List<Part> bound = new ArrayList<>();
    for (Syntax condition : conditions) {
      bound.add(binder.bind(condition));
    }
    Part boundCost = cost == null ? null : binder.bind(cost);
    List<String> names = rowNames(left, notes);
    Rows sources = new Rows(Side.A, names, bound, binder);
    Rows targets =
        new Rows(Side.B, secondTable == null ? names : rowNames(right, notes), bound, binder);
    Rows.noteEmptyCells(sources, targets, secondTable == null, notes);

    RulePlan plan = new RulePlan(shape(left.size(), right.size(), options));
    new Planner(plan, sources, targets).add(binder, bound, boundCost);
    List<String> all = new ArrayList<>(names);
    all.addAll(secondTable == null ? List.of() : targets.names);
    RuleGraph built;
    try {
      built = plan.build(CpgrOptions.defaults().withProgress(options.progress()));
    } catch (UnsuitableWeightsException e) {
      throw new IllegalArgumentException(e.describe(all::get), e);
    }
    return new RuleResult(
        NamedGraph.of(built.graph(), all),
        sources.namesOnSide(),
        targets.namesOnSide(),
        built.indexed(),
        built.pairwise(),
        notes.toList());
  }

  private List<String> rowNames(InputTable table, Notes notes) throws GraphFileException {
    Optional<Column> chosen = id == null ? Optional.empty() : table.column(id);
    if (id != null && chosen.isEmpty()) {
      notes.add("--id holds for the other table only: " + table.lacks(id));
    }
    return table.rowNames(chosen, notes);
  }

  private Shape shape(int sources, int targets, ReadOptions options) {
    if (secondTable != null) {
      return Shape.bipartite(sources, targets);
    }
    boolean isUndirected = options.kind().equals(Optional.of(GraphKind.UNDIRECTED));
    return isUndirected ? Shape.undirected(sources) : Shape.directed(sources);
  }
}
