package org.cpgr.io.read.table.lists;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cpgr.io.assembly.NeighborLists;
import org.cpgr.io.assembly.PendingGraph;
import org.cpgr.io.settings.ReadSettings;
import org.cpgr.io.table.CellWords;
import org.cpgr.io.table.Row;
import org.cpgr.io.table.TableSample;
import org.cpgr.io.table.TableText;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Dialect;
import org.cpgr.io.text.Notes;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.text.RowCursor;
import org.cpgr.io.text.Setting;
import org.cpgr.io.text.Spaces;

/**
 * Rows that each hold a vertex and then its neighbours.
 *
 * @param body the rows below the titles
 * @param marked whether a colon or an arrow follows each vertex
 */
public record AdjacencyLists(TableSample body, boolean marked) {
  private static final int MOST_TITLES = 3;
  private static final Pattern MARK = Pattern.compile(":(?: |$)|(?:^| )->(?: |$)");

  /** The start of a marked row: {@code neighbor} is what follows the mark within its field. */
  record RowStart(String vertex, String neighbor, int nextField) {
    /** Where rows are split at spaces, the name before the mark may take several cells. */
    static Optional<RowStart> of(List<String> cells, Dialect dialect) {
      for (int field = 0; field < (dialect.isWords() ? cells.size() : 1); field++) {
        String cell = cells.get(field);
        Matcher mark = MARK.matcher(cell);
        if (mark.find()) {
          String vertex =
              (String.join(" ", cells.subList(0, field)) + " " + cell.substring(0, mark.start()))
                  .strip();
          return Optional.of(new RowStart(vertex, cell.substring(mark.end()).strip(), field + 1))
              .filter(start -> !vertex.isEmpty());
        }
      }
      return Optional.empty();
    }
  }

  private static AdjacencyLists of(
      TableSample sample, boolean asked, ReadSettings settings, Notes notes) throws BadInput {
    TableSample table = sample.from(settings.header.orElse(false) ? Math.min(1, sample.size()) : 0);
    AdjacencyLists found = find(table);
    TableSample body = settings.header.orElse(true) ? found.body : table;
    if (body.size() == 0) {
      throw new BadInput("the file has no vertices, only comments or a header; check the export");
    }
    table.noteTitlesAbove(body, notes);
    if (!asked
        && found.marked
        && !body.dialect().isWords()
        && !body.all(row -> row.cell(0).endsWith(":"))) {
      notes.add(
          "the rows were read as lists of neighbours; "
              + Setting.FORMAT_EDGES
              + " reads one edge a row");
    }
    Row first = body.first();
    if (settings.header.isEmpty()
        && !found.marked
        && body.size() > 2
        && !Numbers.isNumber(first.cell(0))
        && body.from(1).all(row -> Collections.disjoint(row.cells(), first.cells()))) {
      notes.add(first + ", was read as data; if it is a title or a header, pass " + Setting.HEADER);
    }
    return new AdjacencyLists(body, found.marked);
  }

  private static AdjacencyLists find(TableSample sample) {
    for (int titles = 0; titles <= MOST_TITLES && 2 * titles < sample.size(); titles++) {
      TableSample body = sample.from(titles);
      if (body.all(row -> RowStart.of(row.cells(), body.dialect()).isPresent())) {
        AdjacencyLists lists = new AdjacencyLists(body, true);
        return lists.startsWithCaption() ? new AdjacencyLists(body.from(1), true) : lists;
      }
    }
    boolean titled =
        sample.size() > 2
            && !Numbers.isNumber(sample.first().cell(0))
            && sample
                .from(1)
                .all(row -> row.cells().stream().allMatch(CellWords::isNumberOrMissing));
    return new AdjacencyLists(sample.from(titled ? 1 : 0), false);
  }

  private RowStart start(Row row) {
    return RowStart.of(row.cells(), body.dialect()).orElseThrow();
  }

  /**
   * "Adjacency list:" looks like a vertex without neighbours, but is the only name with a space.
   */
  private boolean startsWithCaption() {
    RowStart first = start(body.first());
    return first.neighbor.isEmpty()
        && first.nextField == body.first().width()
        && first.vertex.contains(" ")
        && body.from(1)
            .all(
                row ->
                    !start(row).vertex.contains(" ")
                        && !String.join(" ", row.cells()).contains(first.vertex));
  }

  /**
   * Returns whether each row starts with a vertex and a colon or an arrow. Rows such as "a -> b 3"
   * and "user: 1,item: 2" have those marks too, but are edges.
   */
  public static boolean recognizes(TableSample sample) {
    AdjacencyLists lists = find(sample);
    if (!lists.marked || lists.body.all(row -> row.cell(0).endsWith(":"))) {
      return lists.marked;
    }
    List<String> vertices = lists.body.rows().stream().map(row -> lists.start(row).vertex).toList();
    if (sample.dialect().isWords()) {
      // If no row has its colon right after the first word, it belongs to an attribute of an edge.
      return lists.body.all(row -> row.cell(lists.start(row).nextField - 1).endsWith(":"))
          && vertices.stream().anyMatch(vertex -> !vertex.contains(" "));
    }
    return vertices.size() > 1 && vertices.stream().distinct().count() == vertices.size();
  }

  /**
   * Reads the text from which the sample was taken.
   *
   * @param asked whether the caller, or the name of the file, says that the rows are lists
   */
  public static void read(TableText table, TableSample sample, boolean asked, PendingGraph pending)
      throws IOException {
    of(sample, asked, pending.settings(), pending.notes()).read(table.rows(), pending);
  }

  private void read(RowCursor rows, PendingGraph pending) throws IOException {
    pending.describe("each row is a vertex and its neighbours", List.of());
    if (pending.settings().groups) {
      pending.weights().waive();
    }
    NeighborLists lists = new NeighborLists(pending);
    while (rows.next()) {
      if (rows.line() >= body.first().line()) {
        Optional<RowStart> found =
            marked ? RowStart.of(rows.strings(), body.dialect()) : Optional.empty();
        RowStart start = found.orElse(new RowStart(Spaces.strip(rows.string(0)), "", 1));
        lists.add(start.vertex, start.neighbor, rows, start.nextField);
      }
    }
    if (body.dialect().isWords()) {
      lists.noteSplitNames();
    }
    lists.finish();
  }
}
