package org.cpgr.core;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/**
 * Thrown when the weights leave a question without an answer, as a negative cycle does for
 * distances. It names the edge or the cycle at fault.
 */
public final class UnsuitableWeightsException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;
  private static final int MOST_VERTICES_SHOWN = 15;

  private final String problem;
  private final int[] walk;

  /**
   * Takes the problem as a phrase, and the vertices of the edge or the cycle that has it, if any.
   */
  public UnsuitableWeightsException(String problem, int... walk) {
    super(describe(problem, walk, Integer::toString));
    this.problem = problem;
    this.walk = walk.clone();
  }

  /**
   * Returns a new array with the two ends of the edge at fault, or the vertices round the cycle
   * with the first again at the end. It is empty if no one place is to blame.
   */
  public int[] walk() {
    return walk.clone();
  }

  /** Returns the message with the vertices under these names. */
  public String describe(IntFunction<String> nameOf) {
    return describe(problem, walk, nameOf);
  }

  private static String describe(String problem, int[] walk, IntFunction<String> nameOf) {
    String shown =
        Arrays.stream(walk)
            .limit(MOST_VERTICES_SHOWN)
            .mapToObj(nameOf)
            .collect(Collectors.joining(" -> "));
    return problem
        + (walk.length == 0 ? "" : ": " + shown)
        + (walk.length > MOST_VERTICES_SHOWN ? " -> ..." : "");
  }
}
