package org.cpgr.io.read.table;

import java.io.IOException;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cpgr.io.assembly.PendingGraph;
import org.cpgr.io.read.table.columns.NamedPair;
import org.cpgr.io.read.table.edges.EdgeListHeader;
import org.cpgr.io.read.table.edges.EdgePlan;
import org.cpgr.io.read.table.edges.EdgeTableReader;
import org.cpgr.io.read.table.edges.TableStart;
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
    return new TableReader(table, asked, pending).read();
  }

  private Arrangement read() throws IOException {
    if (mayBe(Arrangement.LISTS) && readSpecialLists()) {
      return Arrangement.LISTS;
    }
    if (mayBe(Arrangement.GRID) && !picksColumns()) {
      Optional<DistanceChart> chart = DistanceChart.find(sample);
      if (chart.isPresent()) {
        chart.get().read(table, pending);
        return Arrangement.GRID;
      }
    }
    Arrangement arrangement = chooseArrangement();
    switch (arrangement) {
      case EDGES -> EdgeTableReader.read(planEdges(), table, pending);
      case GRID -> GridReader.read(table, sample, asked.isPresent(), this::readsAsEdges, pending);
      case LISTS -> AdjacencyLists.read(table, sample, asked.isPresent(), pending);
    }
    return arrangement;
  }

  private boolean mayBe(Arrangement arrangement) {
    return asked.orElse(arrangement) == arrangement;
  }

  /** Reads the table if it has multiline lists or ranked choices, and returns whether it has. */
  private boolean readSpecialLists() throws IOException {
    if (!settings.namesEnds() && MultilineLists.recognizes(sample)) {
      MultilineLists.read(table, pending);
      return true;
    }
    Optional<RankedChoices> choices =
        RankedChoices.find(sample, asked.isPresent(), settings)
            .filter(found -> !NamedPair.isPlainIn(found.header(), false));
    if (choices.isPresent()) {
      choices.get().read(table, pending);
    }
    return choices.isPresent();
  }

  private boolean picksColumns() {
    return settings.split.filter(text -> !text.isEmpty()).isPresent()
        || settings.namesEnds()
        || settings.weightName().isPresent();
  }

  private Arrangement chooseArrangement() throws BadInput {
    if (!picksColumns()) {
      return asked.isPresent() ? asked.get() : guessArrangement();
    }
    if (!mayBe(Arrangement.EDGES)) {
      throw new BadInput(
          "%s, %s, %s and %s are for a table of edges; leave them out, or pass %s"
              .formatted(
                  Setting.SOURCE,
                  Setting.TARGET,
                  Setting.WEIGHT,
                  Setting.SPLIT,
                  Setting.FORMAT_EDGES));
    }
    return Arrangement.EDGES;
  }

  private EdgePlan planEdges() throws BadInput {
    try {
      return EdgePlan.of(sample, asked.isPresent(), settings, pending.notes());
    } catch (BadInput refusal) {
      throw withAmountsExplained(refusal);
    }
  }

  private Arrangement guessArrangement() throws BadInput {
    if (sample.size() == 0 || EdgeListHeader.of(sample.comments()).kind().isPresent()) {
      return Arrangement.EDGES;
    }
    GridShape shape = GridShape.of(sample.withoutTitles(), settings);
    if (!shape.hasSameLabels() && TableStart.namesEnds(sample, settings)) {
      return Arrangement.EDGES;
    }
    if (AdjacencyLists.recognizes(sample)) {
      return Arrangement.LISTS;
    }
    return switch (GridEvidence.weigh(shape, settings)) {
      case GRID -> Arrangement.GRID;
      case EDGES -> Arrangement.EDGES;
      case EITHER -> throw withAmountsExplained(askWhich());
    };
  }

  private BadInput askWhich() {
    String forEdges =
        readsAsEdges()
            ? Setting.FORMAT_EDGES.toString()
            : "name its columns with %s, %s and %s"
                .formatted(Setting.SOURCE, Setting.TARGET, Setting.WEIGHT);
    return new BadInput(
        "the table could be a matrix or one edge a row; pass %s, or %s"
            .formatted(Setting.FORMAT_MATRIX, forEdges));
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
    String cause = "values like %s are weights only without their sign or unit; as it is, %s";
    return new BadInput(
        0, cause.formatted(Printable.quoted(amount.get()), refusal.getMessage()), refusal);
  }
}
