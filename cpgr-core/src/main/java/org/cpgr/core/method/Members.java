package org.cpgr.core.method;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cpgr.core.storage.WeightedEdgeBuffer;

/**
 * Distinct vertices, ascending, each with the cost of its membership in a group.
 *
 * @param costs empty if the group has none
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or handed out.
public record Members(int[] vertices, double[] costs) {
  /** Takes over vertices that are distinct and ascending. */
  public static Members withoutCosts(int[] vertices) {
    return new Members(vertices, new double[0]);
  }

  /**
   * Returns the distinct vertices, each with the least of the costs that it was given.
   *
   * @param named the members as the caller gave them, perhaps with repeats
   * @throws IllegalArgumentException unless there is one finite cost for each of those
   */
  public static Members withCosts(int[] distinct, int[] named, double[] costs) {
    if (named.length != costs.length) {
      throw new IllegalArgumentException(
          "there are " + costs.length + " costs for " + named.length + " members");
    }
    double[] least = new double[distinct.length];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    for (int i = 0; i < named.length; i++) {
      int place = Arrays.binarySearch(distinct, named[i]);
      least[place] = Math.min(least[place], WeightedEdgeBuffer.checkedCost(costs[i]));
    }
    return new Members(distinct, least);
  }

  boolean hasCosts() {
    return costs.length > 0;
  }

  /** Returns the cost of the member at a place, or {@code otherwise} if the group has none. */
  public double cost(int place, double otherwise) {
    return hasCosts() ? costs[place] : otherwise;
  }

  /** Returns the number of members. */
  public int size() {
    return vertices.length;
  }

  /** Returns whether the vertex is a member, by binary search. */
  public boolean contains(int vertex) {
    return Arrays.binarySearch(vertices, vertex) >= 0;
  }

  Members only(IntPredicate isKept) {
    int[] places = IntStream.range(0, size()).filter(i -> isKept.test(vertices[i])).toArray();
    return new Members(
        Arrays.stream(places).map(i -> vertices[i]).toArray(),
        hasCosts() ? Arrays.stream(places).mapToDouble(i -> costs[i]).toArray() : costs);
  }
}
