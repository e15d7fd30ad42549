package org.cpgr.jgrapht.input;

import org.jgrapht.Graph;

/**
 * Tells a caller whose JGraphT is too old, before the JVM does so with a linkage error. Each way
 * into the library asks here first; the algorithms do so through {@link GraphInput}.
 */
public final class JgraphtVersion {
  private static final String OLDEST = "1.5.1";

  /** JGraphT does not tell its version, so look for what came with the oldest one that works. */
  private static final boolean SUPPORTED = graphsHaveIterables();

  private JgraphtVersion() {}

  /** Throws an {@link UnsupportedOperationException} that names the oldest version that works. */
  public static void requireSupported() {
    if (!SUPPORTED) {
      throw new UnsupportedOperationException(
          "CPGR needs JGraphT "
              + OLDEST
              + " or later, but an older one is loaded; upgrade org.jgrapht:jgrapht-core");
    }
  }

  private static boolean graphsHaveIterables() {
    try {
      Graph.class.getMethod("iterables");
      return true;
    } catch (NoSuchMethodException e) {
      return false;
    }
  }
}
