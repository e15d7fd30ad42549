package org.cpgr.cli.command;

import org.cpgr.cli.flags.MethodFlags;
import org.cpgr.core.CpgrOptions;
import picocli.CommandLine.Mixin;

/** A command that reads a graph and restructures it. */
abstract class AlgorithmCommand extends FileCommand {
  @Mixin private MethodFlags methodFlags = new MethodFlags();

  @Override
  CpgrOptions adjust(CpgrOptions options) {
    return methodFlags.addTo(options);
  }
}
