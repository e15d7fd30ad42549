package org.cpgr.cli.job;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.cpgr.core.HubGraph;
import org.cpgr.io.GraphFiles;
import org.cpgr.io.GraphFormat;
import org.cpgr.io.NamedGraph;
import org.cpgr.io.ReadOptions;
import org.cpgr.io.ReadResult;
import org.cpgr.io.assembly.ReadDetails;

/** The graph that a FILE argument stands for, and how it was got. */
public record LoadedGraph(
    NamedGraph graph,
    String format,
    String rule,
    String layout,
    List<String> columns,
    List<String> notes,
    ReadDetails details) {
  static final String STANDARD_INPUT = "-";

  /** Returns the name that messages use for a FILE argument. */
  public static String nameOf(String argument) {
    return argument.equals(STANDARD_INPUT) ? "standard input" : argument;
  }

  /** Reads the file that the argument names, or the standard input. */
  public static LoadedGraph read(String argument, InputStream in, ReadOptions options)
      throws IOException {
    try {
      ReadResult result =
          argument.equals(STANDARD_INPUT)
              ? GraphFiles.read(in, nameOf(argument), options)
              : GraphFiles.read(Path.of(argument), options);
      return new LoadedGraph(
          result.namedGraph(),
          result.format().toString(),
          result.rule(),
          result.layout(),
          result.columns(),
          result.notes(),
          ReadDetails.of(result));
    } catch (InvalidPathException e) {
      throw new Failure(argument, "Java cannot spell this path; set LC_ALL=C.UTF-8", e);
    }
  }

  /** Takes a generated graph, as the kind of graph that the options ask for. */
  public static LoadedGraph generated(HubGraph graph, ReadOptions options) throws IOException {
    NamedGraph named = NamedGraph.of(graph);
    if (options.kind().orElse(graph.kind()) == graph.kind()) {
      return new LoadedGraph(
          named, "generator", "as generated", "", List.of(), List.of(), new ReadDetails());
    }
    // The kind is changed by the same rules as for a stored graph, so the graph is stored and read
    // back.
    ByteArrayOutputStream stored = new ByteArrayOutputStream();
    GraphFiles.write(named, stored, GraphFormat.CPGR);
    ReadResult result =
        GraphFiles.read(new ByteArrayInputStream(stored.toByteArray()), "the generator", options);
    return new LoadedGraph(
        result.namedGraph(),
        "generator",
        result.rule(),
        "",
        List.of(),
        result.notes(),
        new ReadDetails());
  }
}
