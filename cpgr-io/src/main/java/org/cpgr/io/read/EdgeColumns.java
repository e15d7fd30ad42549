package org.cpgr.io.read;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cpgr.io.ReadOptions;
import org.cpgr.io.model.DoubtfulNames;
import org.cpgr.io.read.TableSample.Line;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Notes;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.Rows;

/**
 * Where the two ends of an edge, or a member and its group, stand in a table.
 *
 * @param header the column names; empty if there are none
 * @param firstLine the first line that holds data
 * @param weight the column of the weights, or -1
 * @param type the column that says Directed or Undirected, as Gephi's does, or -1
 */
record EdgeColumns(
    List<String> header, long firstLine, int source, int target, int weight, int type) {

  static EdgeColumns detect(TableSample sample, ReadOptions options, Notes notes) throws BadInput {
    TableStart start = TableStart.find(sample, options, notes);
    TableSample data = start.data();
    List<String> header = start.header();
    if (!options.groups()
        && options.sourceColumn().isEmpty()
        && TableStart.namedEnds(header, options).isEmpty()
        && data.all(EdgeColumns::hasCytoscapeName)
        && ColumnNames.find(header, "interaction") >= 0) {
      throw new BadInput(
          "this is Cytoscape's edge table, which has no columns for the ends; export the network as SIF, GraphML or JSON");
    }
    List<Integer> usual = usualColumns(header, data, options);
    int source = pick(options.sourceColumn(), header, "--source");
    int target = pick(options.targetColumn(), header, "--target");
    if (source < 0) {
      source = usual.get(usual.get(0) == target ? 1 : 0);
    }
    if (target < 0) {
      target = usual.get(usual.get(1) == source ? 0 : 1);
    }
    if (source == target) {
      throw new BadInput("--source and --target name the same column; name two");
    }
    int weight = ColumnNames.first(header, ColumnNames::isWeight);
    int after = Math.max(source, target) + 1;
    if (weight < 0 && data.all(line -> ColumnNames.isValue(line.cell(after)))) {
      weight = header.isEmpty() || header.size() == after + 1 ? after : -1;
    }
    int type = ColumnNames.find(header, "type");
    boolean typed =
        type >= 0
            && (data.all(line -> line.cell(type).equalsIgnoreCase("directed"))
                || data.lines().stream().anyMatch(line -> saysUndirected(line.cell(type))));
    EdgeColumns columns =
        new EdgeColumns(
            header,
            start.firstLine(),
            source,
            target,
            weight == source || weight == target ? -1 : weight,
            typed ? type : -1);
    columns.noteGuess(data, options, notes);
    return columns;
  }

  /** Cytoscape names an edge "source (interaction) target", and names may hold brackets too. */
  private static boolean hasCytoscapeName(Line line) {
    return IntStream.range(0, line.width())
        .mapToObj(line::cell)
        .anyMatch(cell -> cell.indexOf(" (") > 0 && cell.lastIndexOf(") ") > cell.indexOf(" ("));
  }

  static boolean saysUndirected(String type) {
    return DoubtfulNames.folded(type).equals("undirected");
  }

  private static List<Integer> usualColumns(
      List<String> header, TableSample data, ReadOptions options) {
    Optional<List<Integer>> named = TableStart.namedEnds(header, options);
    if (named.isPresent()) {
      return named.get();
    }
    int width = data.lines().stream().mapToInt(Line::width).max().orElse(0);
    List<Integer> filled =
        IntStream.range(0, width)
            .filter(column -> !data.all(line -> isFiller(line.cell(column))))
            .boxed()
            .toList();
    List<Integer> likely =
        filled.stream()
            .filter(column -> column < header.size() && !ColumnNames.isExtra(header.get(column)))
            .toList();
    List<Integer> chosen = likely.size() >= 2 ? likely : filled;
    // A third column of numbers is the weight, even if the second is empty throughout.
    boolean lacksEnd =
        chosen.size() < 2
            || (header.size() > 1 && !header.get(1).isEmpty() && !filled.contains(1))
            || (header.size() > 1 && !header.get(0).isEmpty() && !filled.contains(0));
    if (lacksEnd) {
      return List.of(0, 1);
    }
    String sign = options.groups() ? "group" : "target";
    int second = ColumnNames.find(header, sign);
    return second == chosen.get(0) ? List.of(chosen.get(1), second) : chosen.subList(0, 2);
  }

  /** Returns whether a cell is empty, or the arrow of a line like "a -> b". */
  private static boolean isFiller(String cell) {
    return cell.isEmpty() || cell.matches("-+>|=+>|--|\u2192");
  }

  private static int pick(Optional<String> asked, List<String> header, String flag)
      throws BadInput {
    if (asked.isEmpty()) {
      return -1;
    }
    int column = TableStart.columnNamed(header, asked.get());
    long number = Numbers.plain(asked.get());
    if (column < 0 && (number < 1 || number > Integer.MAX_VALUE / 2)) {
      String names =
          header.stream().limit(20).map(Printable::quoted).collect(Collectors.joining(", "));
      throw new BadInput(
          "%s: no column is called %s; give a number from 1%s"
              .formatted(
                  flag,
                  Printable.quoted(asked.get()),
                  header.isEmpty() ? "" : ", or one of " + names));
    }
    return column >= 0 ? column : (int) number - 1;
  }

  private void noteGuess(TableSample data, ReadOptions options, Notes notes) {
    boolean told = options.sourceColumn().isPresent() && options.targetColumn().isPresent();
    boolean hasChoice =
        data.lines().stream()
            .anyMatch(
                line -> line.filled() > (weight < 0 ? 2 : 3) && !line.cell(2).startsWith("{"));
    if (hasChoice && !told && TableStart.namedEnds(header, options).isEmpty()) {
      notes.add(
          "columns %s and %s were read and the others ignored; --source and --target pick others"
                  .formatted(describe(source), describe(target))
              + (data.separator() == Rows.SPACES ? ", and a name with spaces needs quotes" : ""));
    }
  }

  private String describe(int column) {
    return column < header.size() && !header.get(column).isEmpty()
        ? Printable.quoted(header.get(column))
        : Integer.toString(column + 1);
  }

  /** Returns whether a row holds a pair, and refuses one that lacks half of it. */
  boolean holdsPair(Rows row) throws BadInput {
    if (row.size() == 0 || row.line() < firstLine) {
      return false;
    }
    if (row.isEmpty(source) || row.isEmpty(target)) {
      throw row.refuse(
          "column %s is empty or missing in the row %s; %s"
              .formatted(
                  describe(row.isEmpty(source) ? source : target),
                  Printable.quoted(String.join(" ", row.strings()).strip()),
                  "complete or remove it, or pass --format adjacency for lists of neighbours"));
    }
    return !repeatsHeader(row);
  }

  /** Tables that were joined end to end have their header several times. */
  private boolean repeatsHeader(Rows row) {
    return row.size() == header.size()
        && source < header.size()
        && header.get(source).indexOf(row.first(source)) == 0
        && row.strings().equals(header);
  }
}
