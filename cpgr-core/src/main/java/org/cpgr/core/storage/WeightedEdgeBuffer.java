package org.cpgr.core.storage;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleIterator;
import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import org.cpgr.core.util.Limits;
import org.jspecify.annotations.Nullable;

/** A growing list of edges that may have weights. It stores none until the first one comes. */
public final class WeightedEdgeBuffer {
  private final EdgeBuffer pairs = new EdgeBuffer();
  private final DoubleArrayList weights = new DoubleArrayList();
  private boolean weighted;

  /**
   * Returns the weight as it is stored, with a negative zero turned into zero.
   *
   * @throws IllegalArgumentException if it is not finite
   */
  public static double checked(double weight) {
    if (!Double.isFinite(weight)) {
      throw new IllegalArgumentException("a weight must be finite, but is " + weight);
    }
    return weight + 0.0;
  }

  /**
   * As {@link #checked}, for the cost of a membership in a group.
   *
   * @throws IllegalArgumentException also if two such costs would not have a finite sum
   */
  public static double checkedCost(double cost) {
    double finite = checked(cost);
    if (!Double.isFinite(2 * finite)) {
      throw new IllegalArgumentException("a cost of " + cost + " is too large to add to another");
    }
    return finite;
  }

  /**
   * Returns the {@linkplain #checkedCost checked costs} of the members, in the order of the map.
   */
  public static double[] checkedCosts(Map<?, ? extends Number> byMember) {
    return byMember.values().stream()
        .mapToDouble(cost -> checkedCost(cost.doubleValue()))
        .toArray();
  }

  /** Makes the result a weighted graph, even if no edge comes with a weight. */
  public void requireWeights() {
    weighted = true;
    while (weights.size() < pairs.size()) {
      weights.add(1);
    }
  }

  /** Returns whether the result is going to have weights. */
  public boolean isWeighted() {
    return weighted;
  }

  /** Appends an edge that weighs 1. */
  public void add(int source, int target) {
    pairs.add(source, target);
    if (weighted) {
      weights.add(1);
    }
  }

  /** Appends an edge. */
  public void add(int source, int target, double weight) {
    if (!weighted) {
      requireWeights();
    }
    pairs.add(source, target);
    weights.add(weight + 0.0);
  }

  /** Returns the ends of the edges, to be read or renumbered but not added to. */
  public EdgeBuffer pairs() {
    return pairs;
  }

  /** Returns the weight of the edge that came at this place. */
  public double weight(int index) {
    return weighted ? weights.getDouble(index) : 1;
  }

  /**
   * Returns the edges as adjacency lists, each in the order in which its edges were added.
   *
   * @param mirrored whether each edge other than a loop also gives the opposite arc
   */
  public Adjacency toLists(int nodeCount, boolean mirrored) {
    Adjacency lists = pairs.toLists(nodeCount, mirrored);
    if (!weighted) {
      return lists;
    }
    double[] placed = Limits.newWeightArray(lists.arcCount());
    int[] next = lists.offsets().clone();
    DoubleIterator inOrder = weights.iterator();
    pairs.forEach(
        (source, target) -> {
          double weight = inOrder.nextDouble();
          placed[next[source]++] = weight;
          if (mirrored && source != target) {
            placed[next[target]++] = weight;
          }
        });
    return lists.withWeights(placed);
  }

  /**
   * Returns the graph of the edges, which must fit the shape.
   *
   * @param merge gives the weight of an edge that came several times, lightest first; null keeps
   *     them as parallel edges
   * @param mirrored whether each edge is to be two arcs
   */
  public ListGraph toGraph(Shape shape, @Nullable DoubleBinaryOperator merge, boolean mirrored) {
    if (!weighted) {
      return pairs.toGraph(shape, merge != null, mirrored);
    }
    Adjacency lists = toLists(shape.vertexCount(), mirrored);
    if (!lists.isSorted()) {
      lists = mirrored ? lists.reversed() : lists.reversed().reversed();
    }
    return ListGraph.withoutHubs(
        shape, lists.isStrictlySorted() ? lists : sortOrMergeRepeats(lists, merge));
  }

  /** Sorts the weights of parallel arcs, and merges them if there is a rule. It works in place. */
  private static Adjacency sortOrMergeRepeats(
      Adjacency sorted, @Nullable DoubleBinaryOperator merge) {
    int[] offsets = sorted.offsets();
    int[] heads = sorted.heads();
    double[] values = sorted.weights();
    int kept = 0;
    for (int node = 0, first = 0; node < sorted.nodeCount(); node++) {
      for (int end = offsets[node + 1]; first < end; ) {
        int last = first;
        while (last + 1 < end && heads[last + 1] == heads[first]) {
          last++;
        }
        Arrays.sort(values, first, last + 1);
        if (merge != null) {
          heads[kept] = heads[first];
          values[kept] = values[first];
          for (int arc = first + 1; arc <= last; arc++) {
            values[kept] = merge.applyAsDouble(values[kept], values[arc]);
          }
        }
        first = last + 1;
        kept = merge != null ? kept + 1 : first;
      }
      offsets[node + 1] = kept;
    }
    return kept == heads.length
        ? sorted
        : new Adjacency(offsets, Arrays.copyOf(heads, kept), Arrays.copyOf(values, kept));
  }
}
