package org.cpgr.io.read.table;

import java.io.IOException;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cpgr.io.assembly.PendingGraph;
import org.cpgr.io.read.table.edges.EdgePlan;
import org.cpgr.io.read.table.edges.EdgeTableReader;
import org.cpgr.io.read.table.grid.DistanceChart;
import org.cpgr.io.read.table.grid.GridEvidence;
import org.cpgr.io.read.table.grid.GridReader;
import org.cpgr.io.read.table.grid.GridShape;
import org.cpgr.io.read.table.lists.AdjacencyLists;
import org.cpgr.io.read.table.lists.MultilineLists;
import org.cpgr.io.read.table.lists.RankedChoices;
import org.cpgr.io.settings.ReadSettings;
import org.cpgr.io.table.TableSample;
import org.cpgr.io.table.TableText;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Notes;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.Setting;

/** Decides from a sample what the rows of a table stand for, and hands it to the reader of that. */
public final class TableReader {
  /** What the rows of a table stand for. */
  public enum Arrangement {
    /** Each row is an edge. */
    EDGES,
    /** Each cell tells whether its row and its column are adjacent. */
    GRID,
    /** Each row is a vertex and its neighbours. */
    LISTS
  }

  /** Matches a number with a currency or a unit, such as $5 or 5 km. */
  private static final Pattern AMOUNT =
      Pattern.compile("-?(?:\\p{Sc} ?\\d[\\d.,]*+|\\d[\\d.,]*+ ?(?:[\\p{Sc}%]|\\p{L}{1,7}))");

  /** A table with more columns than this is hardly a table of edges. */
  private static final int WIDEST_TRIED = 32;

  /** A reading that has been decided on, and has yet to be done. */
  private record Plan(Arrangement arrangement, Setting.Work reading) {}

  private final TableText table;
  private final TableSample sample;
  private final Optional<Arrangement> asked;
  private final PendingGraph pending;
  private final ReadSettings settings;

  private TableReader(TableText table, Optional<Arrangement> asked, PendingGraph pending)
      throws IOException {
    this.table = table;
    this.sample = TableSample.of(table);
    this.asked = asked;
    this.pending = pending;
    this.settings = pending.settings();
  }

  /**
   * Reads the one plausible graph, or refuses the table with the settings for each of several.
   *
   * @param asked the arrangement, if the caller or the name of the file gives it
   * @return the arrangement that was read
   */
  public static Arrangement read(TableText table, Optional<Arrangement> asked, PendingGraph pending)
      throws IOException {
    TableReader reader = new TableReader(table, asked, pending);
    Plan plan;
    try {
      plan = reader.planSpecialForm().orElse(null);
      plan = plan == null ? reader.plan() : plan;
    } catch (BadInput refusal) {
      throw reader.withAmountsExplained(refusal);
    }
    plan.reading.run();
    return plan.arrangement;
  }

  /** Returns the plan for a table whose form leaves no doubt about what it is. */
  private Optional<Plan> planSpecialForm() throws BadInput {
    if (asked.orElse(Arrangement.LISTS) == Arrangement.LISTS) {
      if (!settings.namesEnds() && MultilineLists.recognizes(sample)) {
        return Optional.of(new Plan(Arrangement.LISTS, () -> MultilineLists.read(table, pending)));
      }
      Optional<RankedChoices> choices = RankedChoices.find(sample, asked.isPresent(), settings);
      if (choices.isPresent() && !EdgeTableReader.hasEndsInHeader(choices.get().header())) {
        return Optional.of(new Plan(Arrangement.LISTS, () -> choices.get().read(table, pending)));
      }
    }
    if (asked.orElse(Arrangement.GRID) == Arrangement.GRID && !picksColumns()) {
      return DistanceChart.find(sample)
          .map(chart -> new Plan(Arrangement.GRID, () -> chart.read(table, pending)));
    }
    return Optional.empty();
  }

  private boolean picksColumns() {
    return settings.split.filter(text -> !text.isEmpty()).isPresent()
        || settings.namesEnds()
        || settings.weightName().isPresent();
  }

  private Plan plan() throws BadInput {
    Arrangement arrangement =
        asked.isPresent() ? asked.get() : picksColumns() ? Arrangement.EDGES : guessArrangement();
    if (arrangement != Arrangement.EDGES && picksColumns()) {
      throw new BadInput(
          "%s, %s, %s and %s are for a table of edges; leave them out, or pass %s"
              .formatted(
                  Setting.SOURCE,
                  Setting.TARGET,
                  Setting.WEIGHT,
                  Setting.SPLIT,
                  Setting.FORMAT_EDGES));
    }
    boolean isAsked = asked.isPresent();
    return switch (arrangement) {
      case EDGES -> {
        EdgePlan edges = EdgePlan.of(sample, isAsked, settings, pending.notes());
        yield new Plan(arrangement, () -> EdgeTableReader.read(edges, table, pending));
      }
      case GRID ->
          new Plan(
              arrangement,
              () -> GridReader.read(table, sample, isAsked, this::readsAsEdges, pending));
      case LISTS ->
          new Plan(arrangement, () -> AdjacencyLists.read(table, sample, isAsked, pending));
    };
  }

  private Arrangement guessArrangement() throws BadInput {
    if (sample.size() == 0 || EdgeTableReader.declaresKind(sample)) {
      return Arrangement.EDGES;
    }
    GridShape shape = GridShape.of(sample.withoutTitles(), settings);
    if (!shape.hasSameLabels() && EdgeTableReader.namesEnds(sample, settings)) {
      return Arrangement.EDGES;
    }
    if (AdjacencyLists.recognizes(sample)) {
      return Arrangement.LISTS;
    }
    return switch (GridEvidence.weigh(shape, settings)) {
      case GRID -> Arrangement.GRID;
      case EDGES -> Arrangement.EDGES;
      case EITHER ->
          throw new BadInput(
              "the table could be a matrix or one edge a row; pass "
                  + Setting.FORMAT_MATRIX
                  + (readsAsEdges()
                      ? ", or " + Setting.FORMAT_EDGES
                      : ", or name its columns with %s, %s and %s"
                          .formatted(Setting.SOURCE, Setting.TARGET, Setting.WEIGHT)));
    };
  }

  /** Tries the sample as one edge a row, so that no message offers that reading in vain. */
  private boolean readsAsEdges() {
    if (sample.width() > WIDEST_TRIED) {
      return false;
    }
    PendingGraph trial = new PendingGraph(settings, new Notes());
    try {
      EdgePlan edges = EdgePlan.of(sample, true, settings, trial.notes());
      EdgeTableReader.read(edges, new TableText(table.text().sample(), table.dialect()), trial);
      return true;
    } catch (IOException refusal) {
      return false;
    }
  }

  /** Amounts are taken for names, so a table that has them as weights fails for another reason. */
  private BadInput withAmountsExplained(BadInput refusal) {
    Optional<String> amount =
        sample.rows().stream()
            .flatMap(row -> row.cells().stream().skip(2))
            .filter(AMOUNT.asMatchPredicate())
            .findFirst();
    if (amount.isEmpty() || !settings.wantsWeights() || settings.weightName().isPresent()) {
      return refusal;
    }
    return new BadInput(
        0,
        "values like "
            + Printable.quoted(amount.get())
            + " are weights only without their sign or unit; as it is, "
            + refusal.getMessage(),
        refusal);
  }
}
