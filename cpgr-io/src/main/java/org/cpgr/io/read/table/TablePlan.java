package org.cpgr.io.read.table;

import java.io.IOException;
import java.util.Optional;
import org.cpgr.io.assembly.PendingGraph;
import org.cpgr.io.settings.ReadSettings;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Dialect;
import org.cpgr.io.text.Notes;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.TextInput;

/** How a table is read. It is worked out once, from the first rows, and reading only follows it. */
public sealed interface TablePlan permits EdgePlan, GridPlan, ListPlan {
  /** What the rows of a table stand for. */
  enum Arrangement {
    /** Each row is an edge. */
    EDGES,
    /** Each cell tells whether its row and its column are adjacent. */
    GRID,
    /** Each row is a vertex and its neighbours. */
    LISTS
  }

  /** Returns what the rows stand for. */
  Arrangement arrangement();

  /** Returns how the lines are split. */
  Dialect dialect();

  /** Reads the text that the plan was made for. */
  void read(TextInput text, PendingGraph pending) throws IOException;

  /** Returns the one plausible plan, or refuses with the flags for each of several. */
  static TablePlan of(
      TextInput text,
      Dialect dialect,
      Optional<Arrangement> asked,
      ReadSettings settings,
      Notes notes)
      throws IOException {
    TableSample sample = TableSample.of(text, dialect);
    try {
      return of(sample, asked, settings, notes);
    } catch (BadInput refusal) {
      Optional<String> amount = sample.firstAmount();
      if (amount.isEmpty() || !settings.wantsWeights() || settings.weightName().isPresent()) {
        throw refusal;
      }
      throw new BadInput(
          0,
          "values like "
              + Printable.quoted(amount.get())
              + " are weights only without their sign or unit; as it is, "
              + refusal.getMessage(),
          refusal);
    }
  }

  private static TablePlan of(
      TableSample sample, Optional<Arrangement> asked, ReadSettings settings, Notes notes)
      throws BadInput {
    boolean picksColumns = settings.namesEnds() || settings.weightName().isPresent();
    Arrangement arrangement =
        asked.isPresent()
            ? asked.get()
            : picksColumns ? Arrangement.EDGES : arrangementOf(sample, settings);
    if (arrangement != Arrangement.EDGES && picksColumns) {
      throw new BadInput(
          "--source, --target and --weight pick columns of a table of edges; leave them out, or"
              + " pass --format edges");
    }
    return switch (arrangement) {
      case EDGES -> EdgePlan.of(sample, asked.isPresent(), settings, notes);
      case GRID -> GridPlan.of(sample, asked.isPresent(), settings, notes);
      case LISTS -> ListPlan.of(sample, asked.isPresent(), settings, notes);
    };
  }

  private static Arrangement arrangementOf(TableSample sample, ReadSettings settings)
      throws BadInput {
    if (sample.size() == 0 || EdgeListHeader.of(sample.comments()).kind().isPresent()) {
      return Arrangement.EDGES;
    }
    GridShape shape = GridShape.of(sample.withoutTitles(), settings);
    if (!shape.hasSameLabels() && TableStart.namesEnds(sample, settings)) {
      return Arrangement.EDGES;
    }
    if (ListPlan.isEvident(sample)) {
      return Arrangement.LISTS;
    }
    return switch (shape.verdict(settings)) {
      case GRID -> Arrangement.GRID;
      case EDGES -> Arrangement.EDGES;
      case EITHER ->
          throw new BadInput(
              "the table could be a matrix or one edge a row; pass --format matrix, or --format"
                  + " edges");
    };
  }
}
