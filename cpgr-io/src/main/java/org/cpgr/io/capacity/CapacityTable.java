package org.cpgr.io.capacity;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cpgr.core.GraphKind;
import org.cpgr.io.GraphFileException;
import org.cpgr.io.NamedGraph;
import org.cpgr.io.assembly.ReadDetails;
import org.cpgr.io.capacity.VertexFinder.Side;
import org.cpgr.io.file.IoProblems;
import org.cpgr.io.file.Source;
import org.cpgr.io.names.DoubtfulNames;
import org.cpgr.io.settings.ReadSettings;
import org.cpgr.io.table.Row;
import org.cpgr.io.table.Table;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Notes;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.Setting;
import org.cpgr.io.weights.Capacities;
import org.cpgr.io.weights.Heading;

/**
 * The capacities that are given for single vertices: in the margins of the graph's own grid, or in
 * a table that has a vertex and its capacity in each row. The table overrules the margins.
 */
public final class CapacityTable {
  private static final int UNLISTED = -1;

  private final NamedGraph graph;
  private final VertexFinder finder;
  private final Notes notes;
  private final int[] capacities;

  /** Starts with the capacities that were read with the graph. */
  public CapacityTable(NamedGraph graph, ReadDetails details, Notes notes) {
    this.graph = graph;
    this.finder = new VertexFinder(graph, details);
    this.notes = notes;
    this.capacities = new int[graph.graph().vertexCount()];
    Arrays.fill(capacities, UNLISTED);
    takeMargin(Side.LEFT, details.left.capacities);
    takeMargin(Side.RIGHT, details.right.capacities);
  }

  private void takeMargin(Side side, Map<String, Integer> margin) {
    // A graph that has no sides has all its vertices where the right side would be.
    Side searched = graph.graph().kind() == GraphKind.BIPARTITE ? side : Side.RIGHT;
    margin.forEach(
        (name, capacity) -> {
          int vertex = finder.findOn(searched, name);
          if (vertex != VertexFinder.NONE) {
            capacities[vertex] = capacity;
          }
        });
  }

  /** Returns the capacity of a vertex, or the usual one if none is given for it. */
  public int capacityOf(int vertex, int usual) {
    return capacities[vertex] == UNLISTED ? usual : capacities[vertex];
  }

  /**
   * Returns the sheet that holds the capacities in the workbook of the graph itself, or nothing if
   * the file has no other sheet.
   *
   * @param graphSheet the name or number of the graph's sheet; nothing for the first
   */
  public static Optional<String> sheetBeside(Path file, Optional<String> graphSheet)
      throws GraphFileException {
    try {
      List<String> sheets = new ArrayList<>(Table.sheetsOf(Source.of(file)));
      String taken = graphSheet.orElse("1").strip();
      int named =
          sheets.stream().map(DoubtfulNames::folded).toList().indexOf(DoubtfulNames.folded(taken));
      long place = named >= 0 ? named : Numbers.plain(taken) - 1;
      if (place >= 0 && place < sheets.size()) {
        sheets.remove((int) place);
      }
      List<String> titled =
          sheets.stream().filter(name -> Heading.of(name).namesCapacity()).toList();
      List<String> possible = titled.isEmpty() ? sheets : titled;
      if (possible.size() > 1) {
        throw new BadInput(
            "several sheets could hold the capacities; pass "
                + possible.stream()
                    .map(
                        name ->
                            Setting.either("--capacities-sheet ", "") + Printable.forShell(name))
                    .collect(Collectors.joining(" or ")));
      }
      return possible.stream().findFirst();
    } catch (IOException e) {
      throw refusal(file, e);
    }
  }

  /** Adds the capacities of a table. */
  public void read(Path file, Optional<String> sheet, Optional<Charset> encoding)
      throws GraphFileException {
    ReadSettings settings =
        new ReadSettings()
            .with(
                copy -> {
                  copy.sheet = sheet;
                  copy.encoding = encoding;
                });
    Source source = Source.of(file);
    Notes own = new Notes();
    try {
      Table table = Table.read(source, settings, this::isData, own);
      if (table.size() == 0) {
        own.add("the table lists no capacity, so all vertices have the default");
      } else {
        CapacityColumns columns = CapacityColumns.of(table, finder);
        source.refuseUncalculated(columns.names().cells);
        source.refuseUncalculated(columns.capacities().cells);
        take(table, columns, own);
      }
    } catch (IOException e) {
      throw refusal(file, e);
    }
    own.toList().forEach(note -> notes.add(file.getFileName() + ": " + note));
  }

  private static GraphFileException refusal(Path file, IOException e) {
    long line = e instanceof BadInput bad ? bad.line() : 0;
    return new GraphFileException(file.toString(), line, IoProblems.describe(e), e);
  }

  /** A vertex with a misspelt number must not pass for a header. */
  private boolean isData(Row row) {
    List<String> cells = row.filled();
    return cells.size() > 1
        && finder.isName(cells.get(0))
        && cells.stream().noneMatch(cell -> Heading.of(cell).namesCapacity());
  }

  private void take(Table table, CapacityColumns columns, Notes own) throws BadInput {
    Function<String, Optional<BigDecimal>> numbers = table.numberParser(columns.capacities());
    Side usualSide = finder.sideOf(columns.names());
    BitSet listed = new BitSet();
    List<String> unknown = new ArrayList<>();
    for (int row = 0; row < table.size(); row++) {
      String name = columns.names().cells.get(row);
      String cell = columns.capacities().cells.get(row);
      long line = table.line(row);
      Side side =
          columns.sides().isPresent()
              ? finder.sideCalled(columns.sides().get().cells.get(row))
              : usualSide;
      int vertex = vertexOf(name, side, line, own);
      if (vertex == VertexFinder.NONE) {
        unknown.add(name);
        continue;
      }
      int capacity = Capacities.parse(cell, numbers.apply(cell), line);
      if (listed.get(vertex) && capacities[vertex] != capacity) {
        throw new BadInput(
            line,
            "%s has the capacity %d already; keep one of the rows"
                .formatted(Printable.quoted(name), capacities[vertex]));
      }
      listed.set(vertex);
      capacities[vertex] = capacity;
    }
    if (listed.isEmpty()) {
      throw new BadInput(
          table.line(0),
          "no vertex is named %s, and no other name in %s is a vertex either; check that the table belongs to the graph"
              .formatted(Printable.quoted(unknown.get(0)), columns.names()));
    }
    if (!unknown.isEmpty()) {
      own.add(
          Printable.count(unknown.size(), "row names", "rows name")
              + " nothing in the graph, and had no effect: "
              + Printable.quoted(unknown));
    }
    String title = columns.capacities().title;
    if (table.columns().size() > 2 || !(title.isEmpty() || Heading.of(title).namesCapacity())) {
      own.add(
          "the vertices are in %s, their capacities in %s"
              .formatted(columns.names(), columns.capacities()));
    }
  }

  private int vertexOf(String name, Side side, long line, Notes own) throws BadInput {
    int vertex = finder.find(name, side, line);
    int alike = vertex == VertexFinder.NONE ? finder.findAlike(name, side) : VertexFinder.NONE;
    if (alike != VertexFinder.NONE) {
      own.add("names were matched to the vertices whatever their case and spaces");
    }
    return Math.max(vertex, alike);
  }
}
