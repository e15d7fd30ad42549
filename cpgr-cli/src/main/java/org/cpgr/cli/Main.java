package org.cpgr.cli;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.cpgr.cli.command.ApspCommand;
import org.cpgr.cli.command.CentralityCommand;
import org.cpgr.cli.command.ComponentsCommand;
import org.cpgr.cli.command.CutCommand;
import org.cpgr.cli.command.DiameterCommand;
import org.cpgr.cli.command.ExpandCommand;
import org.cpgr.cli.command.GenerateCommand;
import org.cpgr.cli.command.GraphCommand;
import org.cpgr.cli.command.InfoCommand;
import org.cpgr.cli.command.MatchCommand;
import org.cpgr.cli.command.PathCommand;
import org.cpgr.cli.command.RestructureCommand;
import org.cpgr.cli.job.Failure;
import org.cpgr.cli.output.Terminal;
import org.cpgr.core.LimitExceededException;
import org.cpgr.io.GraphFormat;
import org.cpgr.io.text.Setting;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The cpgr command. It exits with 0 on success, 1 on bad input or a limit, and 2 on bad usage. */
@Command(
    name = "cpgr",
    mixinStandardHelpOptions = true,
    synopsisSubcommandLabel = "COMMAND",
    description = {
      "Exact graph algorithms on fast parallel kernels.",
      "Hub vertices stand in for bicliques, to save memory and to hold graphs that are too dense to build."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  cpgr apsp examples/transit.csv",
      "  cpgr match examples/workshop.csv -o pairs.csv",
      "  cpgr restructure web.mtx.gz -o web.cpgr",
      "  cpgr centrality --help"
    })
public final class Main {
  private static final int SUCCESS = 0;
  private static final int BAD_INPUT = 1;
  private static final int BAD_USAGE = 2;

  private Main() {}

  /** Runs the command and ends the process. */
  public static void main(String[] args) {
    // These settings shorten the start, by not loading classes that no option needs.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("java.awt.headless", "true");
    System.exit(run(args, Terminal.ofProcess()));
  }

  static int run(String[] args, Terminal terminal) {
    try {
      Setting.nameAsFlagsDuring(() -> execute(args, terminal));
      return SUCCESS;
    } catch (ParameterException e) {
      terminal.error(describe(e));
      return BAD_USAGE;
    } catch (IOException | Failure | LimitExceededException e) {
      terminal.error(String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      terminal.error(
          "the job does not fit the heap of %d MB; raise it (%s-Xmx%dg)"
              .formatted(
                  megabytes,
                  Boolean.getBoolean("cpgr.launcher") ? "JAVA_OPTS=" : "java ",
                  1 + 2 * megabytes / 1024));
    } catch (RuntimeException e) {
      StackTraceElement[] trace = e.getStackTrace();
      terminal.error(
          "internal error; please report it: " + e + (trace.length > 0 ? " in " + trace[0] : ""));
    }
    return BAD_INPUT;
  }

  private static void execute(String[] args, Terminal terminal) throws IOException {
    if (args.length == 1 && args[0].equals("--version")) {
      terminal.print(version());
      return;
    }
    CommandLine parser = parser(args.length == 0 ? "" : args[0]);
    ParseResult parsed = parser.parseArgs(args);
    ParseResult last = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    if (parsed.isVersionHelpRequested() || last.isVersionHelpRequested()) {
      terminal.print(version());
    } else if (parsed.isUsageHelpRequested() || last.isUsageHelpRequested()) {
      terminal.print(last.commandSpec().commandLine().getUsageMessage(CommandLine.Help.Ansi.OFF));
    } else if (last.commandSpec().userObject() instanceof GraphCommand command) {
      command.run(terminal, last.commandSpec().commandLine());
    } else {
      String names = String.join(", ", parser.getSubcommands().keySet());
      throw new ParameterException(parser, "name a command: " + names);
    }
  }

  /** Reading a command's annotations is slow, so only the one that is named is set up. */
  private static CommandLine parser(String firstArgument) {
    Map<String, Supplier<GraphCommand>> commands = new LinkedHashMap<>();
    commands.put("info", InfoCommand::new);
    commands.put("restructure", RestructureCommand::new);
    commands.put("match", MatchCommand::new);
    commands.put("apsp", ApspCommand::new);
    commands.put("diameter", DiameterCommand::new);
    commands.put("path", PathCommand::new);
    commands.put("centrality", CentralityCommand::new);
    commands.put("components", ComponentsCommand::new);
    commands.put("cut", CutCommand::new);
    commands.put("expand", ExpandCommand::new);
    commands.put("generate", GenerateCommand::new);
    if (commands.containsKey(firstArgument)) {
      commands.keySet().retainAll(List.of(firstArgument));
    }
    CommandLine parser = new CommandLine(new Main());
    commands.forEach((name, command) -> parser.addSubcommand(name, command.get()));
    return parser
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .registerConverter(GraphFormat.class, Main::format);
  }

  private static GraphFormat format(String name) {
    try {
      return GraphFormat.named(name);
    } catch (IllegalArgumentException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }

  private static String version() {
    String version = Main.class.getPackage().getImplementationVersion();
    return "cpgr " + (version == null ? "(not packaged)" : version) + "\n";
  }

  private static String describe(ParameterException e) {
    String problem = String.valueOf(e.getMessage());
    if (e instanceof UnmatchedArgumentException unmatched
        && !unmatched.getSuggestions().isEmpty()) {
      problem += " (did you mean " + unmatched.getSuggestions().get(0) + "?)";
    }
    return problem + "; see '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'";
  }
}
