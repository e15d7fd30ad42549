package org.cpgr.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.cpgr.benchmarks.harness.Effort;
import org.cpgr.benchmarks.harness.Report;
import org.cpgr.benchmarks.harness.Setup;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command behind {@code benchmarks/run}, which acts on the options that concern the build. */
@Command(
    name = "benchmarks/run",
    description =
        "Runs the benchmarks on the public graphs in $CPGR_DATA, and writes tables and charts to"
            + " benchmarks/target/results. A wrong answer ends the run, unless it is a peer's"
            + " listed fault.")
public final class Main implements Callable<Integer> {
  @Parameters(
      paramLabel = "SUITE",
      completionCandidates = SuiteNames.class,
      description = "Any of ${COMPLETION-CANDIDATES}; default: all.")
  private List<String> suites = List.copyOf(Suites.names());

  @Option(names = "--quick", description = "One input a table, in short rounds.")
  private boolean quick;

  @Option(names = "--only", paramLabel = "INPUT", split = ",", description = "Just these rows.")
  private Set<String> only = Set.of();

  @Option(
      names = "--publish",
      description = "Also rewrite these suites' figures in docs/ and the README. Needs every peer.")
  private boolean publish;

  @Option(names = "--reuse-peers", description = "Time a peer only if no earlier run here did.")
  private boolean reusePeers;

  @Option(
      names = "--against",
      paramLabel = "COMMIT",
      description = "Time our own code beside that commit's; fail if it is over 10 %% slower.")
  private @Nullable String against;

  @Option(
      names = "--heavy-peers",
      description = "Fetch and run the large peers, as --publish does.")
  boolean heavyPeers;

  @Option(names = "--no-build", description = "Run what was built last.")
  boolean noBuild;

  @Option(names = "--help", usageHelp = true, description = "Show this help.")
  boolean help;

  static final class SuiteNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Suites.names().iterator();
    }
  }

  private Main() {}

  /** Runs the suites named in the arguments. */
  public static void main(String[] arguments) {
    System.exit(new CommandLine(new Main()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException {
    if (System.getenv("CPGR_DATA") == null) {
      return usage("Set CPGR_DATA; see docs/maintainers/benchmarks.md.");
    }
    if (!Suites.names().containsAll(suites)) {
      return usage("The suites are " + String.join(", ", Suites.names()) + ".");
    }
    if (publish && (quick || !only.isEmpty() || against != null)) {
      return usage("Only whole suites are published: drop --quick, --only and --against.");
    }
    Path root = Path.of(System.getProperty("cpgr.root", ".")).toAbsolutePath();
    Setup setup = new Setup(root, quick ? Effort.QUICK : Effort.FULL, only, reusePeers);
    Report report = new Report(root, publish);
    if (against != null) {
      Path earlier = Path.of(System.getProperty("cpgr.earlier"));
      return new SideBySide(setup, against, earlier).run(suites, report)
          ? ExitCode.OK
          : ExitCode.SOFTWARE;
    }
    for (String suite : suites) {
      Suites.named(suite, setup).run(report);
    }
    return ExitCode.OK;
  }

  private static int usage(String message) {
    System.err.println(message);
    return ExitCode.USAGE;
  }
}
