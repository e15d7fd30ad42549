package org.cpgr.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.cpgr.cli.flags.ComponentFlag;
import org.cpgr.cli.flags.GeneratorSpec;
import org.cpgr.cli.job.Failure;
import org.cpgr.cli.job.Job;
import org.cpgr.cli.job.LoadedGraph;
import org.cpgr.cli.job.OutputFile;
import org.cpgr.cli.output.Report;
import org.cpgr.cli.output.Terminal;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.LimitExceededException;
import org.cpgr.core.UnsuitableWeightsException;
import org.cpgr.io.ReadOptions;
import org.cpgr.io.output.Destination;
import org.cpgr.io.rules.TableRule;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** What all commands share: check the arguments, get the graph, do the work, print the report. */
@Command(
    mixinStandardHelpOptions = true,
    abbreviateSynopsis = true,
    sortOptions = false,
    usageHelpWidth = 100,
    footerHeading = "%nExamples:%n")
public abstract class GraphCommand {

  @Option(names = "--json", description = "Print one JSON object instead of the summary.")
  private boolean json;

  @Option(names = "--quiet", description = "Print no notes and no progress.")
  private boolean quiet;

  @Option(
      names = "--output-format",
      paramLabel = "EXT",
      description =
          "The format of an output named -, which is standard output. Default: csv; txt for a"
              + " graph.")
  private @Nullable String outputFormat;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The most threads to use. Default: one a processor.")
  private int threads = CpgrOptions.defaults().threads();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "For generators, hashing and sampling. Default: 1.")
  private long seed = CpgrOptions.defaults().seed();

  @Mixin private ComponentFlag component = new ComponentFlag();

  /** Returns the FILE or SPEC argument. */
  abstract String argument();

  /** Returns how to read, or throws an {@link IllegalArgumentException} for bad usage. */
  abstract ReadOptions readOptions();

  /** Returns the rule that makes the graph, or throws an {@link IllegalArgumentException}. */
  Optional<TableRule> rule(ParseResult given) {
    return Optional.empty();
  }

  /** Returns the files that will be written, so that they are checked before any long work. */
  List<OutputFile> outputs() {
    return List.of();
  }

  /** Returns the files that the command reads itself, so that no output replaces them. */
  List<Path> furtherInputs() {
    return List.of();
  }

  /** Adds the command's own options, or throws an {@link IllegalArgumentException}. */
  CpgrOptions adjust(CpgrOptions options) {
    return options;
  }

  abstract void work(Job job) throws IOException;

  /** Checks the arguments, loads the graph, does the work and prints the report. */
  public final void run(Terminal terminal, CommandLine parser) throws IOException {
    CpgrOptions options =
        asUsage(parser, () -> adjust(CpgrOptions.defaults().withThreads(threads).withSeed(seed)));
    ReadOptions reading = asUsage(parser, this::readOptions).withThreads(threads);
    Optional<TableRule> rule = asUsage(parser, () -> rule(parser.getParseResult()));
    List<Path> inputs = new ArrayList<>(furtherInputs());
    reading.rightGroups().ifPresent(inputs::add);
    rule.map(TableRule::inputs).ifPresent(inputs::addAll);
    Map<Path, Destination> destinations = destinations(terminal, parser, inputs);
    if (!quiet) {
      options = options.withProgress(terminal.progress());
      reading = reading.withProgress(terminal.progress());
    }
    String name = LoadedGraph.nameOf(argument());
    try {
      long start = System.nanoTime();
      LoadedGraph input = component.select(load(terminal, parser, reading, rule));
      Job job =
          new Job(
              name,
              input,
              options,
              destinations,
              Duration.ofNanos(System.nanoTime() - start),
              note -> tell(List.of(note), terminal));
      tell(input.notes(), terminal);
      try {
        work(job);
      } catch (UnsuitableWeightsException e) {
        throw new Failure(name, e.describe(job::nameInSearch), e);
      }
      Report report = job.finish();
      tell(job.notes().toList(), terminal);
      if (outputs().stream().noneMatch(OutputFile::isStandard)) {
        terminal.print(json ? report.asJson() : report.asSummary());
      } else if (!quiet) {
        terminal.printAside(report.asSummary());
      }
    } catch (Terminal.ReaderLeft e) {
      // A reader such as head may leave early. That is an error only if another output was still to
      // be written.
      if (destinations.size() > 1) {
        throw e;
      }
    } catch (LimitExceededException e) {
      throw new Failure(name, String.valueOf(e.getMessage()), e);
    }
  }

  private Map<Path, Destination> destinations(
      Terminal terminal, CommandLine parser, List<Path> inputs) throws IOException {
    long piped = outputs().stream().filter(OutputFile::isStandard).count();
    if (piped + (json ? 1 : 0) > 1) {
      throw new ParameterException(
          parser,
          "standard output takes one thing: --json, or one output named -; for rows as JSON pass"
              + " --output-format json");
    }
    if (piped == 0 && outputFormat != null) {
      throw new ParameterException(
          parser, "--output-format goes with -o -; the extension of a file picks its format");
    }
    List<Path> taken = new ArrayList<>(inputs);
    Map<Path, Destination> destinations = new HashMap<>();
    for (OutputFile output : outputs()) {
      destinations.put(
          output.file(),
          output.isStandard()
              ? output.toStream(parser, terminal.results(), outputFormat)
              : output.toFile(parser, argument(), taken));
      taken.add(output.file());
    }
    return destinations;
  }

  private LoadedGraph load(
      Terminal terminal, CommandLine parser, ReadOptions reading, Optional<TableRule> rule)
      throws IOException {
    if (!GeneratorSpec.isSpec(argument())) {
      return rule.isPresent()
          ? LoadedGraph.read(argument(), terminal.in(), reading, rule.get())
          : LoadedGraph.read(argument(), terminal.in(), reading);
    }
    if (reading.groups() || rule.isPresent()) {
      throw new ParameterException(
          parser, (rule.isPresent() ? "--rule" : "--groups") + " needs a file, not a generator");
    }
    if (reading.weighted()) {
      throw new ParameterException(parser, "a generated graph has no weights");
    }
    return LoadedGraph.generated(
        asUsage(parser, () -> GeneratorSpec.generate(argument(), seed)), reading);
  }

  private void tell(List<String> notes, Terminal terminal) {
    if (!quiet) {
      notes.forEach(terminal::note);
    }
  }

  /** Runs a step, and reports an argument that the library refuses as bad usage. */
  private static <T> T asUsage(CommandLine parser, Supplier<T> step) {
    try {
      return step.get();
    } catch (IllegalArgumentException e) {
      throw new ParameterException(parser, e.getMessage(), e);
    }
  }
}
