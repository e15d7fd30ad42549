package org.cpgr.cli.job;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cpgr.core.HubGraph;
import org.cpgr.io.GraphFiles;
import org.cpgr.io.GraphFormat;
import org.cpgr.io.NamedGraph;
import org.cpgr.io.ReadOptions;
import org.cpgr.io.ReadResult;
import org.cpgr.io.assembly.ReadDetails;
import org.cpgr.io.rules.RuleResult;
import org.cpgr.io.rules.TableRule;

/**
 * The graph that a FILE argument stands for, and how it was got.
 *
 * @param rule why the graph is of its kind
 * @param ofRule how a {@code --rule} was applied, if one made the graph
 */
public record LoadedGraph(
    NamedGraph graph,
    String format,
    String rule,
    String layout,
    List<String> columns,
    List<String> notes,
    ReadDetails details,
    Optional<RuleResult> ofRule) {
  static final String STANDARD_INPUT = "-";

  /** Returns the name that messages use for a FILE argument. */
  public static String nameOf(String argument) {
    return argument.equals(STANDARD_INPUT) ? "standard input" : argument;
  }

  /** Reads the file that the argument names, or the standard input. */
  public static LoadedGraph read(String argument, InputStream in, ReadOptions options)
      throws IOException {
    ReadResult result =
        argument.equals(STANDARD_INPUT)
            ? GraphFiles.read(in, nameOf(argument), options)
            : GraphFiles.read(pathOf(argument), options);
    return new LoadedGraph(
        result.namedGraph(),
        result.format().toString(),
        result.rule(),
        result.layout(),
        result.columns(),
        result.notes(),
        ReadDetails.of(result),
        Optional.empty());
  }

  /** Makes the graph of a rule from the table that the argument names. */
  public static LoadedGraph read(
      String argument, InputStream in, ReadOptions options, TableRule rule) throws IOException {
    RuleResult result;
    try {
      result =
          argument.equals(STANDARD_INPUT)
              ? rule.read(in, nameOf(argument), options)
              : rule.read(pathOf(argument), options);
    } catch (IllegalArgumentException | ArithmeticException e) {
      throw new Failure(nameOf(argument), String.valueOf(e.getMessage()), e);
    }
    String why =
        switch (result.graph().graph().kind()) {
          case DIRECTED -> "an arc from a to b where the rule holds";
          case UNDIRECTED -> "an edge where the rule holds either way";
          case BIPARTITE -> "a is a row of the first table, and b one of the second";
        };
    return new LoadedGraph(
        result.graph(),
        "table",
        why,
        "",
        List.of(),
        result.notes(),
        new ReadDetails(),
        Optional.of(result));
  }

  /** Returns a part of this graph, with its notes. */
  public LoadedGraph with(NamedGraph part, List<String> allNotes) {
    return new LoadedGraph(part, format, rule, layout, columns, allNotes, details, ofRule);
  }

  private static Path pathOf(String argument) {
    try {
      return Path.of(argument);
    } catch (InvalidPathException e) {
      throw new Failure(argument, "Java cannot spell this path; set LC_ALL=C.UTF-8", e);
    }
  }

  /** Takes a generated graph, as the kind of graph that the options ask for. */
  public static LoadedGraph generated(HubGraph graph, ReadOptions options) throws IOException {
    NamedGraph named = NamedGraph.of(graph);
    if (options.kind().orElse(graph.kind()) == graph.kind()) {
      return new LoadedGraph(
          named,
          "generator",
          "as generated",
          "",
          List.of(),
          List.of(),
          new ReadDetails(),
          Optional.empty());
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
        new ReadDetails(),
        Optional.empty());
  }
}
