package org.cpgr.alg.scoring.measure;

import java.io.Serializable;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;

/**
 * A kernel whose work can be cut into ranges, of sources or of batches of samples, and sent to
 * other machines. The share of a range is an array of whole numbers. Shares are merged by adding
 * them place by place, so the result does not depend on how the work was cut.
 *
 * @param name tells this kernel from the others, so that a machine prepares it only once
 */
public record RangeKernel(String name, Factory factory) implements Serializable {
  /** Does the preparation that all ranges on one machine have in common. */
  @FunctionalInterface
  public interface Factory extends Serializable {
    /** Prepares to work on the graph as it is given. */
    Prepared prepare(HubGraph graph, CpgrOptions options);
  }

  /** Computes shares. Thread-safe. */
  @FunctionalInterface
  public interface Shares {
    /** Returns a new array with the share of the range {@code from .. to - 1}. */
    long[] of(int from, int to);
  }

  /** A kernel that is ready, with the most heap that each of its threads takes. */
  public record Prepared(Shares shares, long bytesPerThread) {}
}
