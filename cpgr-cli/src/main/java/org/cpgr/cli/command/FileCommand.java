package org.cpgr.cli.command;

import org.cpgr.cli.flags.GeneratorSpec;
import org.cpgr.cli.flags.ReadFlags;
import org.cpgr.io.ReadOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that reads a graph. */
abstract class FileCommand extends GraphCommand {
  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "A path, - for standard input, or " + GeneratorSpec.FORMS + ".")
  private String file = "";

  @Mixin private ReadFlags flags = new ReadFlags();

  @Override
  final String argument() {
    return file;
  }

  @Override
  ReadOptions readOptions() {
    return flags.toOptions();
  }
}
