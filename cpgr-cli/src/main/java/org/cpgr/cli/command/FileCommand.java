package org.cpgr.cli.command;

import java.util.Optional;
import org.cpgr.cli.flags.GeneratorSpec;
import org.cpgr.cli.flags.ReadFlags;
import org.cpgr.cli.flags.RuleFlags;
import org.cpgr.io.ReadOptions;
import org.cpgr.io.rules.TableRule;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;

/** A command that reads a graph. */
abstract class FileCommand extends GraphCommand {
  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "A path, - for standard input, or " + GeneratorSpec.FORMS + ".")
  private String file = "";

  @Mixin private ReadFlags flags = new ReadFlags();
  @Mixin private RuleFlags ruleFlags = new RuleFlags();

  @Override
  final String argument() {
    return file;
  }

  @Override
  ReadOptions readOptions() {
    return flags.toOptions();
  }

  @Override
  Optional<TableRule> rule(ParseResult given) {
    return ruleFlags.toRule(given);
  }
}
