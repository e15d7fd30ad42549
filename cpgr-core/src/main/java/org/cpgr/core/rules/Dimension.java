package org.cpgr.core.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.cpgr.core.rules.RulePlan.Bound;
import org.cpgr.core.rules.RulePlan.Distance;
import org.jspecify.annotations.Nullable;

/** One order of the target rows, with the bounds and the distance whose columns have that order. */
final class Dimension {
  /** Each further dimension multiplies the size of a range tree by a logarithm. */
  private static final int MOST = 3;

  final int[] ranks;
  final List<Bound> bounds = new ArrayList<>();
  @Nullable Distance distance;

  private Dimension(int[] ranks) {
    this.ranks = ranks;
  }

  /**
   * The dimensions of a plan, and what did not fit into them.
   *
   * @param dimensions at least one, and those with fewer distinct values first
   * @param otherBounds the bounds that must be tested pair by pair
   * @param pairwise the names of all that must be applied pair by pair
   */
  record Choice(List<Dimension> dimensions, List<Bound> otherBounds, List<String> pairwise) {}

  /** Gives a dimension to each of the first columns of a plan, those of bounds first. */
  static Choice choose(RulePlan plan) {
    List<Dimension> chosen = new ArrayList<>();
    List<Bound> otherBounds = new ArrayList<>();
    List<String> pairwise = new ArrayList<>(plan.pairwiseNames);
    for (Bound bound : plan.bounds) {
      Dimension dimension = findOrAdd(chosen, bound.ofB());
      (dimension == null ? otherBounds : dimension.bounds).add(bound);
    }
    otherBounds.forEach(bound -> pairwise.add(bound.name()));
    // If the pairs are listed anyway, a distance needs no dimension.
    List<Dimension> ofBounds = List.copyOf(chosen);
    for (Distance distance : plan.distances) {
      Dimension dimension = pairwise.isEmpty() ? findOrAdd(chosen, distance.ofB()) : null;
      if (dimension != null) {
        dimension.distance = distance;
      } else {
        plan.distances.forEach(each -> pairwise.add(each.name()));
        chosen.retainAll(ofBounds);
        chosen.forEach(each -> each.distance = null);
        break;
      }
    }
    if (chosen.isEmpty()) {
      chosen.add(new Dimension(new int[plan.shape.targetCount()]));
    }
    chosen.sort(Comparator.comparingInt(dimension -> Keys.count(dimension.ranks)));
    return new Choice(chosen, otherBounds, pairwise.stream().distinct().toList());
  }

  /** Returns a dimension in the column's order that has no distance yet, or null if none fits. */
  private static @Nullable Dimension findOrAdd(List<Dimension> chosen, double[] column) {
    int[] ranks = Keys.ranks(column);
    for (Dimension dimension : chosen) {
      if (dimension.distance == null && Arrays.equals(dimension.ranks, ranks)) {
        return dimension;
      }
    }
    if (chosen.size() == MOST) {
      return null;
    }
    chosen.add(new Dimension(ranks));
    return chosen.get(chosen.size() - 1);
  }

  /** Returns whether some bound is a lower one, or whether some is an upper one. */
  boolean hasBound(boolean lower) {
    return bounds.stream().anyMatch(bound -> bound.comparison().isLowerBound() == lower);
  }
}
