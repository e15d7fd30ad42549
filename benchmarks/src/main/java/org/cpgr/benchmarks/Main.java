package org.cpgr.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command behind {@code benchmarks/run}. */
@Command(
    name = "benchmarks/run",
    description =
        "Runs the benchmarks on the public graphs in $CPGR_DATA/graphs, and writes tables and"
            + " charts to benchmarks/target/results. A wrong answer of ours ends the run.")
public final class Main implements Callable<Integer> {
  private enum Suite {
    DISTANCES,
    BETWEENNESS,
    MATCHING,
    RESTRUCTURING,
    HARM,
    SCALE,
    GROUPS,
    COMMAND,
    PAPER
  }

  @Parameters(paramLabel = "SUITE", description = "Any of ${COMPLETION-CANDIDATES}; default: all.")
  private List<Suite> suites = List.of(Suite.values());

  @Option(names = "--quick", description = "Few graphs and short rounds: about two minutes.")
  private boolean quick;

  @Option(names = "--publish", description = "Also rewrite the tables and charts in docs/.")
  private boolean publish;

  @Option(names = "--help", usageHelp = true, description = "Show this help.")
  boolean help;

  private Main() {}

  /** Runs the suites named in the arguments. */
  public static void main(String[] arguments) {
    System.exit(
        new CommandLine(new Main()).setCaseInsensitiveEnumValuesAllowed(true).execute(arguments));
  }

  @Override
  public Integer call() throws IOException {
    if (System.getenv("CPGR_DATA") == null || (quick && publish)) {
      System.err.println("Set CPGR_DATA (see docs/performance.md); publish only a full run.");
      return CommandLine.ExitCode.USAGE;
    }
    Path root = Path.of(System.getProperty("cpgr.root", "."));
    Effort effort = quick ? Effort.QUICK : Effort.FULL;
    Report report = new Report(root, publish);
    Processes processes = new Processes(root, effort);
    for (Suite suite : suites) {
      switch (suite) {
        case DISTANCES -> new AllSourcesSuite(Task.DISTANCES, effort, processes).run(report);
        case BETWEENNESS -> new AllSourcesSuite(Task.BETWEENNESS, effort, processes).run(report);
        case MATCHING -> new MatchingSuite(effort, processes).run(report);
        case RESTRUCTURING -> new RestructuringSuite(effort).run(report);
        case HARM -> new HarmSuite(effort).run(report);
        case SCALE -> new ScaleSuite(effort, processes).run(report);
        case GROUPS -> new GroupsSuite(effort, processes).run(report);
        case COMMAND -> new CommandSuite(effort, root).run(report);
        case PAPER -> new PaperSuite(effort).run(report);
      }
    }
    return CommandLine.ExitCode.OK;
  }
}
