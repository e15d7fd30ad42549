package org.cpgr.io.capacity;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.cpgr.io.GraphFileException;
import org.cpgr.io.NamedGraph;
import org.cpgr.io.file.IoProblems;
import org.cpgr.io.file.Source;
import org.cpgr.io.read.ForeignFormats;
import org.cpgr.io.read.table.Separators;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Dialect;
import org.cpgr.io.text.Notes;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.RowCursor;
import org.cpgr.io.text.TextInput;

/** Reads {@code vertex,capacity} rows, with or without a header, from text or a workbook. */
public final class CapacityTable {
  /** Stands for the capacity of a vertex that the table does not list. */
  public static final int UNLISTED = -1;

  private final NamedGraph graph;
  private final int[] capacities;

  private CapacityTable(NamedGraph graph) {
    this.graph = graph;
    capacities = new int[graph.graph().vertexCount()];
    Arrays.fill(capacities, UNLISTED);
  }

  /** Returns the capacity of each vertex of the graph, or {@link #UNLISTED}. */
  public static int[] read(Path file, NamedGraph graph, Optional<Charset> encoding, Notes notes)
      throws GraphFileException {
    try {
      int[] capacities = parse(file, graph, encoding, notes);
      if (Arrays.stream(capacities).allMatch(capacity -> capacity == UNLISTED)) {
        notes.add(file + " lists no capacity, so all vertices have the default");
      }
      return capacities;
    } catch (IOException e) {
      long line = e instanceof BadInput bad ? bad.line() : 0;
      throw new GraphFileException(file.toString(), line, IoProblems.describe(e), e);
    }
  }

  private static int[] parse(Path file, NamedGraph graph, Optional<Charset> encoding, Notes notes)
      throws IOException {
    Source.Opening opening =
        new Source.Opening(
            Optional.empty(),
            ForeignFormats::refuseBinary,
            name -> true,
            (stage, done, total) -> {},
            notes);
    CapacityTable table = new CapacityTable(graph);
    return Source.of(file)
        .read(
            opening,
            content -> {
              boolean isSheet = content.isSheet();
              TextInput text =
                  TextInput.of(content.in(), isSheet ? Optional.of(UTF_8) : encoding, notes);
              Dialect dialect = isSheet ? Dialect.of(',') : Separators.detect(text, true, false);
              return table.readRows(RowCursor.of(text, dialect));
            });
  }

  private int[] readRows(RowCursor row) throws IOException {
    boolean first = true;
    while (row.next()) {
      if (first && row.string(0).matches("(?i)sep=.?")) {
        continue;
      }
      if (row.size() != 2) {
        throw row.refuse(
            "a row must hold a vertex and its capacity, but has "
                + Printable.quoted(row.strings()));
      }
      if (!first || !isHeader(row)) {
        put(row);
      }
      first = false;
    }
    return capacities;
  }

  /** A vertex with a misspelt number must not pass for a header. */
  private boolean isHeader(RowCursor row) {
    try {
      graph.vertex(row.string(0));
      return false;
    } catch (IllegalArgumentException noVertex) {
      return Double.isNaN(row.real(1, true));
    }
  }

  private void put(RowCursor row) throws BadInput {
    int vertex;
    try {
      vertex = graph.vertex(row.string(0));
    } catch (IllegalArgumentException e) {
      throw new BadInput(row.line(), String.valueOf(e.getMessage()), e);
    }
    double value = row.real(1, true);
    if (!(value >= 0 && value == Math.rint(value))) {
      throw row.refuse(
          "a capacity must be a whole number from 0 up, but is " + Printable.quoted(row.string(1)));
    }
    // No vertex can have more partners than an int counts, so the cast may cut a number down.
    int capacity = (int) value;
    if (capacities[vertex] != UNLISTED && capacities[vertex] != capacity) {
      throw row.refuse(
          Printable.quoted(row.string(0))
              + " has the capacity "
              + capacities[vertex]
              + " already; keep one of the rows");
    }
    capacities[vertex] = capacity;
  }
}
