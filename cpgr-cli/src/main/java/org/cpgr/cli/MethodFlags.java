package org.cpgr.cli;

import org.cpgr.core.CpgrOptions;
import org.cpgr.core.RestructuringMethod;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to restructure. */
final class MethodFlags {
  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "How to find hubs: ${COMPLETION-CANDIDATES}. Default: auto.")
  private RestructuringMethod method = RestructuringMethod.AUTO;

  @Option(
      names = "--delta",
      paramLabel = "D",
      description = "From 0 to 1: the clique width of cpgr and fm. Default: they choose.")
  private @Nullable Double delta;

  CpgrOptions addTo(CpgrOptions options) {
    return (delta == null ? options : options.withDelta(delta)).withMethod(method);
  }
}
