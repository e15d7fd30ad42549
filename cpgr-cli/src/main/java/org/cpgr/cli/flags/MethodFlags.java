package org.cpgr.cli.flags;

import org.cpgr.core.CpgrOptions;
import org.cpgr.core.RestructuringMethod;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to restructure. */
public final class MethodFlags {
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

  /** Returns the options with the method and the delta of these flags. */
  public CpgrOptions addTo(CpgrOptions options) {
    return (delta == null ? options : options.withDelta(delta)).withMethod(method);
  }
}
