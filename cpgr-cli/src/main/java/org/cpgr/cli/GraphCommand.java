package org.cpgr.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.LimitExceededException;
import org.cpgr.io.ReadOptions;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** What all commands share: check the arguments, get the graph, do the work, print the report. */
@Command(
    mixinStandardHelpOptions = true,
    abbreviateSynopsis = true,
    sortOptions = false,
    usageHelpWidth = 100,
    footerHeading = "%nExamples:%n")
abstract class GraphCommand {

  @Option(names = "--json", description = "Print one JSON object instead of the summary.")
  private boolean json;

  @Option(names = "--quiet", description = "Print no notes and no progress.")
  private boolean quiet;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The most threads to use. Default: one a processor.")
  private int threads = CpgrOptions.defaults().threads();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "For generators and hashing. Default: 1.")
  private long seed = CpgrOptions.defaults().seed();

  /** Returns the FILE or SPEC argument. */
  abstract String argument();

  /** Returns how to read, or throws an {@link IllegalArgumentException} for bad usage. */
  abstract ReadOptions readOptions();

  /** Returns the files that will be written, so that they are checked before any long work. */
  List<Output> outputs() {
    return List.of();
  }

  /** Adds the command's own options, or throws an {@link IllegalArgumentException}. */
  CpgrOptions adjust(CpgrOptions options) {
    return options;
  }

  abstract void work(Job job) throws IOException;

  final void run(Terminal terminal, CommandLine parser) throws IOException {
    CpgrOptions options =
        asUsage(parser, () -> adjust(CpgrOptions.defaults().withThreads(threads).withSeed(seed)));
    ReadOptions reading = asUsage(parser, this::readOptions);
    List<Path> taken = new ArrayList<>(reading.rightGroups().stream().toList());
    for (Output output : outputs()) {
      output.check(parser, argument(), taken);
      taken.add(output.file());
    }
    if (!quiet) {
      options = options.withProgress(terminal.progress());
      reading = reading.withProgress(terminal.progress());
    }
    String name = Input.nameOf(argument());
    try {
      long start = System.nanoTime();
      Input input = load(terminal, parser, reading);
      Job job = new Job(name, input, options, Duration.ofNanos(System.nanoTime() - start));
      tell(input.notes(), terminal);
      work(job);
      Report report = job.finish();
      tell(job.notes().toList(), terminal);
      terminal.print(json ? report.asJson() : report.asSummary());
    } catch (LimitExceededException e) {
      throw new Failure(name, String.valueOf(e.getMessage()), e);
    }
  }

  private Input load(Terminal terminal, CommandLine parser, ReadOptions reading)
      throws IOException {
    if (!GeneratorSpec.isSpec(argument())) {
      return Input.read(argument(), terminal.in(), reading);
    }
    if (reading.groups()) {
      throw new ParameterException(parser, "--groups needs a file, not a generator");
    }
    return Input.generated(
        asUsage(parser, () -> GeneratorSpec.generate(argument(), seed)), reading);
  }

  private void tell(List<String> notes, Terminal terminal) {
    if (!quiet) {
      notes.forEach(terminal::note);
    }
  }

  /** The libraries check their own arguments; here a bad one is bad usage. */
  private static <T> T asUsage(CommandLine parser, Supplier<T> step) {
    try {
      return step.get();
    } catch (IllegalArgumentException e) {
      throw new ParameterException(parser, e.getMessage(), e);
    }
  }
}
