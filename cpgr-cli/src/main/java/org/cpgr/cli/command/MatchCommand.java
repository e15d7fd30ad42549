package org.cpgr.cli.command;

import static org.cpgr.io.text.Printable.count;
import static org.cpgr.io.text.Printable.number;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.cpgr.alg.matching.Assignment;
import org.cpgr.alg.matching.Assignment.Objective;
import org.cpgr.alg.matching.MaximumMatching;
import org.cpgr.cli.flags.CapacityFlags;
import org.cpgr.cli.flags.RuleFlags;
import org.cpgr.cli.job.Job;
import org.cpgr.cli.job.OutputFile;
import org.cpgr.cli.output.Report;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.RestructuringMethod;
import org.cpgr.core.Workload;
import org.cpgr.io.ReadOptions;
import org.cpgr.io.output.ResultTable;
import org.cpgr.io.rules.TableRule;
import org.cpgr.io.text.Printable;
import org.cpgr.io.weights.DecimalScale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;

/** The subcommand {@code match}. */
@Command(
    description =
        "Finds a maximum bipartite matching, the cheapest if there are costs, and explains a"
            + " shortfall.",
    footer = {
      "  cpgr match examples/workshop.csv -o pairs.csv",
      "  cpgr match examples/deliveries.csv --weight minutes --capacities examples/depots.csv -o -",
      "  cpgr match bids.xlsx --weighted --maximize --left-capacity 3 --right-capacity 5",
      "  cpgr match staff-skills.csv --groups --right-groups shift-skills.csv",
      "  cpgr match examples/trips.csv --rule 'a.end + 5min <= b.start' --chains -o -"
    })
public final class MatchCommand extends AlgorithmCommand {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Write the pairs, or the chains, as " + OutputFile.TABLE_HELP + ".")
  private @Nullable Path output;

  @Option(
      names = "--shortfall",
      paramLabel = "OUT",
      description = "Write all vertices that explain a shortfall, in the same formats.")
  private @Nullable Path shortfallOutput;

  @Option(
      names = "--maximize",
      description =
          "Of the largest matchings take that of the greatest total weight, not the least.")
  private boolean maximize;

  @Option(
      names = "--any-size",
      description = "With --maximize: take the greatest total, however few the pairs.")
  private boolean anySize;

  @Option(
      names = "--chains",
      description = "Read a pair as 'b follows a', and cover all vertices with the fewest chains.")
  private boolean chains;

  @Mixin private CapacityFlags capacityFlags = new CapacityFlags();

  @Option(names = "--verify", description = "Prove the result the best from its dual values.")
  private boolean verify;

  @Override
  ReadOptions readOptions() {
    if (anySize && !maximize) {
      throw new IllegalArgumentException("--any-size needs --maximize");
    }
    capacityFlags.check();
    ReadOptions options = super.readOptions();
    return chains ? options.withKind(GraphKind.DIRECTED) : options.withForMatching(true);
  }

  @Override
  Optional<TableRule> rule(ParseResult given) {
    if (chains) {
      RuleFlags.refuse(
          given,
          "does not go with --chains",
          "--undirected",
          "--bipartite",
          "--any-size",
          "--left-capacity",
          "--right-capacity",
          "--capacities",
          "--capacities-sheet");
    }
    return super.rule(given);
  }

  @Override
  List<Path> furtherInputs() {
    return capacityFlags.inputs();
  }

  @Override
  List<OutputFile> outputs() {
    return OutputFile.both(
        OutputFile.of(output, ResultTable.EXTENSIONS),
        OutputFile.of(shortfallOutput, ResultTable.EXTENSIONS));
  }

  @Override
  void work(Job job) throws IOException {
    boolean weighted = job.graph().graph().isWeighted();
    if (maximize && !weighted) {
      String flags =
          job.ofRule().isPresent() ? "--cost" : "--weighted, or --weight with their column";
      throw job.failure("--maximize needs weights; pass " + flags);
    }
    if (chains) {
      if (capacityFlags.areGiven(job)) {
        throw job.failure("--chains does not go with the capacities in the margins of a grid");
      }
      Chains.requireAcyclic(job);
    }
    if (maximize && job.ofRule().isPresent() && job.graph().graph().hasOverlaps()) {
      // An edge that holds both ways has the lesser cost, but the kernel would find the greater.
      job.expand();
    }
    if (maximize && !readOptions().inverted()) {
      adviseOnMaximizing(job);
    }
    if (weighted || capacityFlags.areGiven(job) || verify) {
      assign(job);
      return;
    }
    job.restructure(Workload.FEW_PASSES);
    MatchSides sides = sides(job);
    MaximumMatching matching = match(job, sides.graph());
    reportSize(job, matching.size(), sides);
    int[] matched =
        sides.left().stream()
            .filter(v -> matching.targetOf(v) != MaximumMatching.UNMATCHED)
            .toArray();
    Pairs pairs =
        new Pairs(matched, Arrays.stream(matched).map(matching::targetOf).toArray(), i -> 1);
    finish(job, pairs, () -> ShortfallReport.of(job.graph(), matching, sides));
  }

  private MatchSides sides(Job job) {
    return chains ? MatchSides.forChains(job) : MatchSides.of(job);
  }

  /** The reader takes the values for costs, of which less is better. */
  private static void adviseOnMaximizing(Job job) {
    if (job.details().mergedRepeats > 0) {
      job.notes()
          .add("a repeated pair kept its least weight; with --maximize you may want --repeats max");
    }
    if (job.details().ranked) {
      job.notes()
          .add(
              "the weights look like ranks; if 1 is the best, leave out --maximize, which gives the worst");
    }
  }

  private void assign(Job job) throws IOException {
    CapacityFlags.Capacities capacities = capacityFlags.read(job, argument(), readOptions());
    if (job.options().method() != RestructuringMethod.AUTO) {
      if (maximize && job.graph().graph().hasOverlaps()) {
        job.notes()
            .add("--method was ignored: it would keep the least weight of overlapping groups");
      } else {
        job.restructure(Workload.FEW_PASSES);
      }
    }
    MatchSides sides = sides(job);
    Objective greatest = anySize ? Objective.GREATEST_TOTAL_OF_ANY_SIZE : Objective.GREATEST_TOTAL;
    DecimalScale scale = DecimalScale.of(sides.graph());
    Assignment assignment;
    try {
      assignment =
          Assignment.of(
              scale.scaled(sides.graph()),
              maximize ? greatest : Objective.LEAST_TOTAL,
              capacities.left(),
              capacities.right(),
              job.options());
    } catch (IllegalArgumentException e) {
      throw job.failure(String.valueOf(e.getMessage()));
    }
    reportSize(job, assignment.size(), sides);
    if (job.graph().graph().isWeighted()) {
      reportTotal(job.results(), assignment, scale);
    }
    if (verify) {
      assignment.verify();
      job.results().put("verified", true);
      job.results().line("verified", "no matching is better");
    }
    finish(
        job,
        pairsOf(assignment, scale),
        () -> ShortfallReport.of(job.graph(), assignment, sides, capacities));
  }

  private void reportSize(Job job, int size, MatchSides sides) {
    int left = sides.left().cardinality();
    int right = sides.right().cardinality();
    Report results = job.results();
    results.put("size", size);
    results.put("left", left);
    results.put("right", right);
    results.line(
        "matching",
        count(size, "pair", "pairs")
            + (", of " + number(left) + " left and " + number(right) + " right vertices"));
    if (chains) {
      results.put("chains", left - size);
      results.line("chains", number(left - size) + ", the fewest that cover all vertices");
    }
  }

  private void reportTotal(Report results, Assignment assignment, DecimalScale scale) {
    BigDecimal total = spelled(scale.unscaled(assignment.total()));
    results.put("total", total);
    String among = anySize ? "of any size" : "of that size";
    results.line("total", total + ", the " + (maximize ? "greatest " : "least ") + among);
    int forgone = assignment.largestSize() - assignment.size();
    if (forgone > 0) {
      results.line(
          "", count(forgone, "more pair", "more pairs") + " would fit, but add nothing to it");
    }
  }

  private static BigDecimal spelled(double weight) {
    return new BigDecimal(Printable.real(weight));
  }

  private static Pairs pairsOf(Assignment assignment, DecimalScale scale) {
    int[] lefts = new int[assignment.size()];
    int[] rights = new int[lefts.length];
    double[] costs = new double[lefts.length];
    for (int left = 0, row = 0; row < lefts.length; left++) {
      int[] partners = assignment.targetsOf(left);
      Arrays.fill(lefts, row, row + partners.length, left);
      System.arraycopy(partners, 0, rights, row, partners.length);
      System.arraycopy(assignment.weightsOf(left), 0, costs, row, partners.length);
      row += partners.length;
    }
    return new Pairs(lefts, rights, i -> spelled(scale.unscaled(costs[i])));
  }

  private void finish(Job job, Pairs pairs, Supplier<ShortfallReport> shortfall)
      throws IOException {
    // The last vertex of every chain lacks a partner, which needs no explanation unless asked for.
    Optional<ShortfallReport> report =
        chains && shortfallOutput == null ? Optional.empty() : Optional.of(shortfall.get());
    report.ifPresent(found -> found.addTo(job.results()));
    OutputFile.writeTable(
        job, chains ? Chains.toTable(job.graph(), pairs) : pairs.toTable(job.graph()), output);
    if (report.isPresent()) {
      OutputFile.writeTable(job, report.get().toTable(), shortfallOutput);
    }
  }

  /** Auto waits until the matching has turned out to be hard; any other method has run. */
  private static MaximumMatching match(Job job, HubGraph graph) {
    MaximumMatching matching =
        job.options().method() == RestructuringMethod.AUTO
            ? MaximumMatching.of(graph, job.options())
            : MaximumMatching.on(graph, job.options());
    if (matching.restructuring().method() != RestructuringMethod.NONE) {
      job.record(matching.restructuring(), matching.restructuringTime());
    }
    return matching;
  }
}
