package org.cpgr.io.weights;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.cpgr.core.HubGraph;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.util.Limits;
import org.cpgr.io.text.Decimals;

/**
 * Makes decimal weights add exactly. It multiplies all weights by the least power of ten that makes
 * them whole numbers, which doubles add without rounding. A kernel runs on the scaled graph, and
 * its results are scaled back. Thus 1.1 + 2.2 ties with 3.3, and is printed as 3.3.
 *
 * @param places the number of places by which the decimal point is moved
 * @param isExact whether the length of every path is sure to be free of rounding
 */
public record DecimalScale(int places, boolean isExact) {
  /** The scale that changes nothing. */
  public static final DecimalScale NONE = new DecimalScale(0, true);

  /**
   * Doubles hold whole numbers up to 2^53. Searches from both ends and potentials need a margin.
   */
  private static final double LONGEST_EXACT_PATH = 0x1p50;

  /** Finds the scale in linear time. Weights that need more than 15 digits are left as they are. */
  public static DecimalScale of(HubGraph graph) {
    if (!graph.isWeighted()) {
      return NONE;
    }
    Adjacency arcs = ListGraph.of(graph).arcs();
    double[] weights = arcs.weights();
    int places = 0;
    double largest = 0;
    // A shortest path leaves each node at most once.
    double longestPath = 0;
    for (int node = 0; node < arcs.nodeCount() && places != Decimals.TOO_MANY_PLACES; node++) {
      double heaviest = 0;
      for (int arc = arcs.offsets()[node]; arc < arcs.offsets()[node + 1]; arc++) {
        places = Decimals.places(weights[arc], places);
        heaviest = Math.max(heaviest, Math.abs(weights[arc]));
      }
      largest = Math.max(largest, heaviest);
      longestPath += heaviest;
    }
    return Decimals.places(largest, places) == Decimals.TOO_MANY_PLACES
        ? new DecimalScale(0, false)
        : new DecimalScale(places, Decimals.toWhole(longestPath, places) <= LONGEST_EXACT_PATH);
  }

  /** Returns G without hubs. Weights that add up along a path through hubs do so as decimals. */
  public static HubGraph expand(HubGraph graph) {
    DecimalScale scale = graph.hubCount() == 0 ? NONE : of(graph);
    return scale.mapWeights(scale.scaled(graph).expand(), scale::unscaled);
  }

  /** Returns what the weights are multiplied by. */
  public double factor() {
    return Decimals.toWhole(1, places);
  }

  /** Returns the graph for which this scale was found, with the same hubs and scaled weights. */
  public HubGraph scaled(HubGraph graph) {
    return mapWeights(graph, weight -> Decimals.toWhole(weight, places));
  }

  /** Returns a weight of the scaled graph, or a sum of such weights, in the unit of the file. */
  public double unscaled(double length) {
    return Decimals.fromWhole(length, places);
  }

  private HubGraph mapWeights(HubGraph graph, DoubleUnaryOperator change) {
    if (places == 0) {
      return graph;
    }
    ListGraph lists = ListGraph.of(graph);
    double[] before = lists.arcs().weights();
    double[] after = Limits.newWeightArray(lists.arcs().arcCount());
    Arrays.setAll(after, arc -> change.applyAsDouble(before[arc]));
    return lists.with(lists.arcs().withWeights(after));
  }
}
