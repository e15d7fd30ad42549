package org.cpgr.io.read.table.lists;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cpgr.core.GraphKind;
import org.cpgr.io.MatchingRule;
import org.cpgr.io.assembly.PendingGraph;
import org.cpgr.io.names.NameTable;
import org.cpgr.io.read.table.columns.ColumnProfile;
import org.cpgr.io.read.table.columns.Respondents;
import org.cpgr.io.settings.ReadSettings;
import org.cpgr.io.table.CellWords;
import org.cpgr.io.table.ColumnNames;
import org.cpgr.io.table.TableSample;
import org.cpgr.io.table.TableText;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.RowCursor;
import org.cpgr.io.text.Setting;
import org.cpgr.io.weights.Ranks;

/**
 * A sheet with one row a person and one column a rank, such as "First choice" and "Second choice".
 * Each person is joined to each choice, and the edge weighs the rank. A person who chose nothing
 * stays a vertex.
 *
 * @param sample the whole sample, with the titles
 * @param header the column names; empty if the caller asks to rank plain lists of neighbours
 * @param body the rows below the header
 * @param person the column that names the people; without one they are numbered
 * @param choices the columns of the choices, best first; empty for plain lists
 */
public record RankedChoices(
    TableSample sample,
    List<String> header,
    TableSample body,
    Optional<ColumnProfile> person,
    List<ColumnProfile> choices) {
  private static final int MOST_COLUMNS = 200;

  /** Matches what a form offers to someone who has no further choice. */
  private static final Pattern NO_CHOICE =
      Pattern.compile(
          "(?i)no (?:\\w+ )?(?:preference|choice)s?|not applicable|none of the(?:se| above)"
              + "|(?:I )?don.t (?:care|mind)");

  /**
   * Returns the sheet that a sample shows, if it shows one.
   *
   * @param asked whether the rows are known to be lists of neighbours
   */
  public static Optional<RankedChoices> find(
      TableSample sample, boolean asked, ReadSettings settings) {
    Optional<String> weight = settings.weightName();
    if (sample.size() == 0
        || settings.target.isPresent()
        || !weight.map(name -> Ranks.isNameOfRanks(ColumnNames.words(name))).orElse(true)) {
      return Optional.empty();
    }
    TableSample table = sample.withoutTitles();
    Optional<RankedChoices> headed =
        settings.header.orElse(true) ? belowHeader(sample, table, settings) : Optional.empty();
    TableSample lists = sample.from(settings.header.orElse(false) ? 1 : 0);
    if (headed.isPresent() || !asked || weight.isEmpty() || lists.size() == 0) {
      return headed;
    }
    Optional<ColumnProfile> first = Optional.of(ColumnProfile.of(lists, 0, List.of()));
    return Optional.of(new RankedChoices(sample, List.of(), lists, first, List.of()));
  }

  private static Optional<RankedChoices> belowHeader(
      TableSample sample, TableSample table, ReadSettings settings) {
    TableSample body = table.from(1);
    List<String> header = new ArrayList<>(table.first().cells());
    if (body.isNumberedBelow(table.first())) {
      header.add(0, "");
    }
    List<Integer> places =
        header.size() > MOST_COLUMNS ? List.of() : ChoiceColumns.find(header, body, settings);
    if (places.isEmpty()
        || settings.weightName().filter(name -> ColumnNames.find(header, name) >= 0).isPresent()) {
      return Optional.empty();
    }
    List<ColumnProfile> columns = ColumnProfile.allOf(body, header);
    List<ColumnProfile> others =
        columns.stream().filter(column -> !places.contains(column.index)).toList();
    int asked =
        settings.source.map(name -> ColumnNames.findByNameOrNumber(header, name)).orElse(-1);
    Optional<ColumnProfile> person =
        settings.source.isEmpty()
            ? Respondents.among(others)
            : others.stream().filter(column -> column.index == asked).findFirst();
    if (others.isEmpty() || (person.isEmpty() && settings.source.isPresent())) {
      return Optional.empty();
    }
    List<ColumnProfile> choices = places.stream().map(columns::get).toList();
    return Optional.of(new RankedChoices(sample, header, body, person, choices));
  }

  /** Reads the text from which the sample was taken. */
  public void read(TableText table, PendingGraph pending) throws IOException {
    ReadSettings settings = pending.settings();
    if (body.size() == 0) {
      throw new BadInput("the sheet has a header but no choices; check the export");
    }
    describe(pending);
    // Pupils who choose their friends make one graph, unless two sides are asked for.
    boolean chooseEachOther =
        person.isPresent()
            && !person.get().isNumeric()
            && choices.stream().anyMatch(person.get()::shares);
    boolean twoSides = settings.wantsSides() || (settings.kind.isEmpty() && !chooseEachOther);
    NameTable people = new NameTable();
    NameTable options = twoSides ? new NameTable() : people;
    pending.declare(
        twoSides ? GraphKind.BIPARTITE : GraphKind.DIRECTED,
        MatchingRule.SOURCES_AGAINST_TARGETS,
        "people and their choices");
    BitSet hasRow = new BitSet();
    List<String> choseNothing = new ArrayList<>();
    long top = sample.first().line();
    for (RowCursor row = table.rows(); table.nextRow(row, top, pending.notes()); ) {
      if (row.line() < body.first().line() || row.strings().equals(header)) {
        continue;
      }
      String name = person.isPresent() ? row.string(person.get().index) : "" + (people.size() + 1);
      if (name.isEmpty() || hasRow.get(people.add(name))) {
        throw row.refuse(
            name.isEmpty()
                ? "the row names nobody in " + person.orElseThrow() + "; complete or remove it"
                : Printable.quoted(name) + " has a row already; keep one, or tell the two apart");
      }
      hasRow.set(people.add(name));
      if (!readChoices(row, people.add(name), options, pending)) {
        choseNothing.add(name);
      }
    }
    if (!choseNothing.isEmpty()) {
      String count = Printable.count(choseNothing.size(), "row has", "rows have");
      pending.note(count + " no choice: " + Printable.quoted(choseNothing));
    }
    pending.name(people, options);
  }

  /** Adds the edges of one person, and returns whether there is any. */
  private boolean readChoices(RowCursor row, int vertex, NameTable options, PendingGraph pending)
      throws BadInput {
    if (!header.isEmpty() && row.size() > header.size()) {
      throw row.refuse(
          "the row has %d cells, but the header has %d; quote a name that holds the separator"
              .formatted(row.size(), header.size()));
    }
    IntSet chosen = new IntOpenHashSet();
    for (int rank = 1; rank <= (header.isEmpty() ? row.size() - 1 : choices.size()); rank++) {
      int field = header.isEmpty() ? rank : choices.get(rank - 1).index;
      String cell = row.string(field);
      if (CellWords.isMissing(cell)) {
        continue;
      }
      if (NO_CHOICE.matcher(cell).matches()) {
        pending.note(Printable.quoted(cell) + " was read as no choice");
        continue;
      }
      int option = options.add(row, field);
      if (chosen.add(option)) {
        pending.add(vertex, option, rank);
      } else {
        pending.note("a choice that one row names twice has the better of its ranks");
      }
    }
    return !chosen.isEmpty();
  }

  private void describe(PendingGraph pending) {
    ReadSettings settings = pending.settings();
    sample.noteTitlesAbove(header.isEmpty() ? sample : sample.withoutTitles(), pending.notes());
    if (settings.groups) {
      pending.weights().waive();
    } else if (settings.forMatching) {
      pending.weights().require();
    }
    pending.weights().setOrigin("the ranks");
    pending.details().ranked = pending.weights().wanted();
    pending.details().left.heading = person.map(column -> column.title).orElse("");
    pending.describe(
        person.map(column -> "people in " + column).orElse("numbered people")
            + (header.isEmpty()
                ? ", and their choices after them, best first"
                : ", and their ranked choices from %s to %s"
                    .formatted(choices.get(0), choices.get(choices.size() - 1))),
        List.of());
    List<String> ignored = new ArrayList<>(header);
    Stream.concat(person.stream(), choices.stream())
        .forEach(column -> ignored.remove(column.title));
    ignored.removeIf(String::isEmpty);
    if (!ignored.isEmpty()) {
      pending.note("columns that hold no choice were ignored: " + Printable.quoted(ignored));
    }
    if (!header.isEmpty() && choices.stream().allMatch(ColumnProfile::isNumeric)) {
      pending.note(
          "the numbers were read as the names of ranked choices; if they are costs, pass "
              + Setting.FORMAT_MATRIX);
    }
  }
}
