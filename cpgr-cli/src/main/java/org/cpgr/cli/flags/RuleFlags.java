package org.cpgr.cli.flags;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cpgr.io.rules.TableRule;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;

/** The options that make a graph from the rows of a table and a rule. */
public final class RuleFlags {
  @Option(
      names = "--rule",
      paramLabel = "EXPR",
      description =
          "Each row of FILE is a vertex. Join the rows a and b if this holds, as in 'a.end + 5min"
              + " <= b.start'.")
  private @Nullable String rule;

  @Option(
      names = "--with",
      paramLabel = "FILE2",
      description = "With --rule: b is a row of this table, and the graph is bipartite.")
  private @Nullable Path with;

  @Option(names = "--cost", paramLabel = "EXPR", description = "With --rule: the weight of a pair.")
  private @Nullable String cost;

  @Option(
      names = "--lookup",
      paramLabel = "NAME=FILE",
      description = "With --rule: a table of keys and then a value, called as NAME(x, y).")
  private List<String> lookups = new ArrayList<>();

  @Option(
      names = "--id",
      paramLabel = "COLUMN",
      description = "With --rule: the names of the rows. Default: a column id, else their numbers.")
  private @Nullable String id;

  /** Returns the rule, if there is one, or throws an {@link IllegalArgumentException}. */
  public Optional<TableRule> toRule(ParseResult given) {
    if (rule == null) {
      refuse(given, "needs --rule", "--with", "--cost", "--lookup", "--id");
      return Optional.empty();
    }
    refuse(
        given,
        "does not go with --rule, which reads a table with a vertex in each row",
        "--format",
        "--source",
        "--target",
        "--groups",
        "--split",
        "--no-margins",
        "--no-directions",
        "--repeats",
        "--drop-zeros",
        "--through-zones");
    refuse(given, "does not go with --rule; give the weight as --cost", "--weight", "--invert");
    if (cost == null) {
      refuse(given, "needs --cost when there is a rule", "--weighted");
    }
    if (with == null) {
      refuse(given, "needs --with when there is a rule; it may name FILE again", "--bipartite");
    } else {
      refuse(
          given,
          "does not go with --with, which makes the graph bipartite",
          "--directed",
          "--undirected",
          "--chains");
    }
    return Optional.of(new TableRule(rule, cost, with, lookups, id));
  }

  /** Throws an {@link IllegalArgumentException} if one of these flags was given. */
  public static void refuse(ParseResult given, String reason, String... flags) {
    for (String flag : flags) {
      if (given.hasMatchedOption(flag)) {
        throw new IllegalArgumentException(flag + " " + reason);
      }
    }
  }
}
