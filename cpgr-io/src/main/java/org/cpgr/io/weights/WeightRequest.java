package org.cpgr.io.weights;

import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.cpgr.core.HubGraph;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Printable;

/**
 * What the caller asks about the values of edges.
 *
 * @param name the column or attribute; nothing for the evident one
 * @param repeats min, max or sum; nothing to keep the least length
 */
public record WeightRequest(
    boolean wanted,
    Optional<String> name,
    boolean inverted,
    Optional<String> repeats,
    boolean dropZeros) {
  /** Returns what merges the values of a repeated edge, before they are inverted. */
  public DoubleBinaryOperator merge() {
    return switch (repeats.orElse(inverted ? "max" : "min")) {
      case "sum" -> Double::sum;
      case "max" -> Math::max;
      default -> Math::min;
    };
  }

  /**
   * Returns the graph with its values as weights. Its lists have no parallel arcs, and are changed.
   */
  public HubGraph applyTo(HubGraph merged) throws BadInput {
    double[] weights = ListGraph.of(merged).arcs().weights();
    for (int arc = 0; arc < weights.length; arc++) {
      if (inverted && weights[arc] <= 0) {
        throw new BadInput(
            "an edge weighs "
                + Printable.real(weights[arc])
                + ", but --invert needs strengths above 0");
      }
      boolean overflowed = Double.isInfinite(weights[arc]);
      weights[arc] = inverted ? 1 / weights[arc] : weights[arc];
      if (overflowed || Double.isInfinite(weights[arc])) {
        throw new BadInput("a weight grows past the largest number, 1.8e308; scale the values");
      }
    }
    return merged;
  }
}
