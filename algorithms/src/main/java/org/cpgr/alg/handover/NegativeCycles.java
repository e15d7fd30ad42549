package org.cpgr.alg.handover;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.function.Supplier;
import org.cpgr.core.UnsuitableWeightsException;
import org.cpgr.jgrapht.snapshot.Snapshot;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.shortestpath.NegativeCycleDetectedException;

/** Reports a negative cycle as JGraphT does, in the caller's own vertices and edges. */
public final class NegativeCycles {

  private NegativeCycles() {}

  /**
   * Does work on a weighted snapshot or on its transpose. If the work meets a negative cycle, this
   * throws a {@link NegativeCycleDetectedException} that holds the cycle.
   */
  public static <T> T reporting(Snapshot<?, ?> snapshot, boolean transposed, Supplier<T> work) {
    try {
      return work.get();
    } catch (UnsuitableWeightsException e) {
      int[] cycle = transposed ? IntArrays.reverse(e.walk()) : e.walk();
      if (cycle.length == 0) {
        throw e;
      }
      GraphPath<?, ?> walk = snapshot.walk(cycle);
      String message =
          new UnsuitableWeightsException("a cycle weighs " + walk.getWeight(), cycle)
              .describe(v -> String.valueOf(snapshot.vertices().get(v)));
      throw new NegativeCycleDetectedException(message, walk);
    }
  }
}
