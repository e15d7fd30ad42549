package org.cpgr.io.read.table;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cpgr.io.assembly.NeighborLists;
import org.cpgr.io.assembly.PendingGraph;
import org.cpgr.io.read.table.TableSample.Line;
import org.cpgr.io.settings.ReadSettings;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Dialect;
import org.cpgr.io.text.Notes;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.text.RowCursor;
import org.cpgr.io.text.Spaces;
import org.cpgr.io.text.TextInput;

/**
 * The plan for rows that hold a vertex and then its neighbours.
 *
 * @param body the rows below the titles
 * @param marked whether a colon or an arrow follows each vertex
 */
record ListPlan(TableSample body, boolean marked) implements TablePlan {
  private static final int MOST_TITLES = 3;
  private static final Pattern MARK = Pattern.compile(":(?: |$)|(?:^| )->(?: |$)");

  /** The start of a marked row: {@code neighbor} is what follows the mark within its field. */
  record Head(String vertex, String neighbor, int nextField) {
    /** Split at spaces, the name before the mark may take several cells. */
    static Optional<Head> of(List<String> cells, Dialect dialect) {
      for (int field = 0; field < (dialect.isWords() ? cells.size() : 1); field++) {
        String cell = cells.get(field);
        Matcher mark = MARK.matcher(cell);
        if (mark.find()) {
          String vertex =
              (String.join(" ", cells.subList(0, field)) + " " + cell.substring(0, mark.start()))
                  .strip();
          return Optional.of(new Head(vertex, cell.substring(mark.end()).strip(), field + 1))
              .filter(head -> !vertex.isEmpty());
        }
      }
      return Optional.empty();
    }
  }

  static ListPlan of(TableSample sample, boolean asked, ReadSettings settings, Notes notes)
      throws BadInput {
    TableSample table = sample.from(settings.header.orElse(false) ? Math.min(1, sample.size()) : 0);
    ListPlan found = find(table);
    TableSample body = settings.header.orElse(true) ? found.body : table;
    if (body.size() == 0) {
      throw new BadInput("the file has no vertices, only comments or a header; check the export");
    }
    table.noteTitlesAbove(body, notes);
    if (!asked
        && found.marked
        && !body.dialect().isWords()
        && !body.all(line -> line.cell(0).endsWith(":"))) {
      notes.add("the rows were read as lists of neighbours; --format edges reads one edge a row");
    }
    Line first = body.first();
    if (settings.header.isEmpty()
        && !found.marked
        && body.size() > 2
        && !Numbers.isNumber(first.cell(0))
        && body.from(1).all(line -> Collections.disjoint(line.cells(), first.cells()))) {
      notes.add(first + ", was read as data; if it is a title or a header, pass --header");
    }
    return new ListPlan(body, found.marked);
  }

  private static ListPlan find(TableSample sample) {
    for (int titles = 0; titles <= MOST_TITLES && 2 * titles < sample.size(); titles++) {
      TableSample body = sample.from(titles);
      if (body.all(line -> Head.of(line.cells(), body.dialect()).isPresent())) {
        ListPlan plan = new ListPlan(body, true);
        return plan.startsWithCaption() ? new ListPlan(body.from(1), true) : plan;
      }
    }
    boolean titled =
        sample.size() > 2
            && !Numbers.isNumber(sample.first().cell(0))
            && sample.from(1).all(line -> line.cells().stream().allMatch(Column::isValue));
    return new ListPlan(sample.from(titled ? 1 : 0), false);
  }

  private Head head(Line line) {
    return Head.of(line.cells(), dialect()).orElseThrow();
  }

  /** "Adjacency list:" looks like a vertex without neighbours, but is the only one with a space. */
  private boolean startsWithCaption() {
    Head first = head(body.first());
    return first.neighbor.isEmpty()
        && first.nextField == body.first().width()
        && first.vertex.contains(" ")
        && body.from(1)
            .all(
                line ->
                    !head(line).vertex.contains(" ")
                        && !String.join(" ", line.cells()).contains(first.vertex));
  }

  /** Returns whether the rows cannot well be edges, such as "a -> b 3" or "user: 1,item: 2". */
  static boolean isEvident(TableSample sample) {
    ListPlan plan = find(sample);
    if (!plan.marked || plan.body.all(line -> line.cell(0).endsWith(":"))) {
      return plan.marked;
    }
    List<String> vertices = plan.body.lines().stream().map(line -> plan.head(line).vertex).toList();
    if (sample.dialect().isWords()) {
      // If no row has its colon right after the first word, it belongs to an attribute of an edge.
      return plan.body.all(line -> line.cell(plan.head(line).nextField - 1).endsWith(":"))
          && vertices.stream().anyMatch(vertex -> !vertex.contains(" "));
    }
    return vertices.size() > 1 && vertices.stream().distinct().count() == vertices.size();
  }

  @Override
  public Arrangement arrangement() {
    return Arrangement.LISTS;
  }

  @Override
  public Dialect dialect() {
    return body.dialect();
  }

  @Override
  public void read(TextInput text, PendingGraph pending) throws IOException {
    pending.describe("each row is a vertex and its neighbours", List.of());
    if (pending.settings().groups) {
      pending.weights().waive();
    }
    NeighborLists lists = new NeighborLists(pending);
    for (RowCursor rows = RowCursor.of(text, dialect()); rows.next(); ) {
      if (rows.line() >= body.first().number()) {
        Optional<Head> head = marked ? Head.of(rows.strings(), dialect()) : Optional.empty();
        Head start = head.orElse(new Head(Spaces.strip(rows.string(0)), "", 1));
        lists.add(start.vertex, start.neighbor, rows, start.nextField);
      }
    }
    if (dialect().isWords()) {
      lists.noteSplitNames();
    }
    lists.finish();
  }
}
