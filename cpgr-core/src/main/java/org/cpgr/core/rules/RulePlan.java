package org.cpgr.core.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.CountingSort;
import org.cpgr.core.storage.Shape;

/**
 * A rule that says which pairs of rows are edges, and what they cost. All of its conditions must
 * hold, and its costs add up. Without a cost the graph has no weights.
 *
 * <pre>{@code
 * // a.end + drive(a.to, b.from) <= b.start, at the cost drive(a.to, b.from)
 * RuleGraph trips =
 *     new RulePlan(Shape.directed(tripCount))
 *         .lookup("drive", from, (a, b) -> true)
 *         .bound("in time", start, AT_LEAST, (a, b) -> end[a] + drive[to[a]][from[b]])
 *         .lookupCost((a, b) -> drive[to[a]][from[b]])
 *         .build(CpgrOptions.defaults());
 * }</pre>
 *
 * <p>The source of a pair is the row {@code a}, and its target the row {@code b}. A directed shape
 * has one table, and an arc for every two different rows that satisfy the rule. An undirected shape
 * has an edge where the rule holds either way, at the lesser cost if it holds both ways. A
 * bipartite shape has two tables, and the rows of each count from 0.
 *
 * <p>A missing value forbids the pair. That is a negative {@linkplain Keys key}, or NaN as a value,
 * a limit or a cost. Numbers are compared as they are given, so decimals should be scaled to whole
 * numbers below 2<sup>53</sup>, or replaced by ranks. Arrays are not copied. Names serve only for
 * the report and for messages, and may repeat.
 */
public final class RulePlan {
  /** A condition on a source row and a target row. */
  @FunctionalInterface
  public interface PairTest {
    /** Returns whether the pair satisfies the condition. */
    boolean test(int a, int b);
  }

  /** A number that depends on a source row and a target row. */
  @FunctionalInterface
  public interface PairValue {
    /** Returns the number, or NaN to forbid the pair. */
    double of(int a, int b);
  }

  @SuppressWarnings("ArrayRecordComponent") // It is never compared or printed.
  record Bound(String name, double[] ofB, Comparison comparison, PairValue limit)
      implements PairTest {
    @Override
    public boolean test(int a, int b) {
      return comparison.holds(ofB[b], limit.of(a, b));
    }
  }

  @SuppressWarnings("ArrayRecordComponent") // It is never compared or printed.
  record Distance(String name, double[] ofA, double[] ofB, double factor) {}

  final Shape shape;

  /**
   * The combined keys of all equalities, by vertex. They are missing for a row that is left out.
   */
  int[] sourceKeys;

  int[] targetKeys;

  /** The combined keys of all look-ups, by target row. */
  int[] lookupKeys;

  /** For each vertex a key that it shares only with rows that the rule cannot tell from it. */
  int[] rowClasses;

  final List<PairTest> lookups = new ArrayList<>();
  final List<Bound> bounds = new ArrayList<>();
  final List<PairTest> tests = new ArrayList<>();

  boolean isWeighted;
  final double[] sourceCosts;
  final double[] targetCosts;
  final List<PairValue> lookupCosts = new ArrayList<>();
  final List<Distance> distances = new ArrayList<>();
  final List<PairValue> pairCosts = new ArrayList<>();
  double costDivisor = 1;

  final Set<String> names = new LinkedHashSet<>();
  final Set<String> lookupNames = new LinkedHashSet<>();
  final Set<String> pairwiseNames = new LinkedHashSet<>();

  /** Starts the rule that every pair satisfies. */
  public RulePlan(Shape shape) {
    this.shape = shape;
    sourceKeys = new int[shape.sourceCount()];
    targetKeys = new int[shape.targetCount()];
    lookupKeys = new int[shape.targetCount()];
    rowClasses = CountingSort.indexes(shape.vertexCount());
    sourceCosts = new double[shape.sourceCount()];
    targetCosts = new double[shape.targetCount()];
  }

  /** Requires a condition on {@code a} alone. */
  public RulePlan sources(IntPredicate condition) {
    leaveOutUnless(condition, sourceKeys);
    return this;
  }

  /** Requires a condition on {@code b} alone. */
  public RulePlan targets(IntPredicate condition) {
    leaveOutUnless(condition, targetKeys);
    return this;
  }

  private static void leaveOutUnless(IntPredicate condition, int[] keys) {
    Arrays.setAll(keys, row -> keys[row] >= 0 && condition.test(row) ? keys[row] : Keys.MISSING);
  }

  /** Requires {@code keyOfA[a] == keyOfB[b]}. */
  public RulePlan equal(String name, int[] keyOfA, int[] keyOfB) {
    names.add(name);
    int[] keys = Keys.combine(concat(sourceKeys, targetKeys), concat(keyOfA, keyOfB));
    sourceKeys = Arrays.copyOf(keys, shape.sourceCount());
    targetKeys = Arrays.copyOfRange(keys, shape.sourceCount(), keys.length);
    return this;
  }

  private static int[] concat(int[] first, int[] second) {
    int[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }

  /**
   * Declares a column of {@code b} that has few values, and requires a condition. The condition,
   * the limits of {@link #bound} and each {@link #lookupCost} may read all of {@code a}, but of
   * {@code b} only the columns so declared. They are called for one {@code b} of each combination
   * of values, so each source costs time and arcs in the number of combinations.
   */
  public RulePlan lookup(String name, int[] keyOfB, PairTest condition) {
    names.add(name);
    lookupNames.add(name);
    lookupKeys = Keys.combine(lookupKeys, keyOfB);
    lookups.add(condition);
    return targets(b -> keyOfB[b] >= 0);
  }

  /**
   * Requires {@code ofB[b]} to compare so with a limit, which may read of {@code b} only the
   * columns of {@linkplain #lookup look-ups}. A range is two bounds on one column, and the overlap
   * of intervals is a bound on the start and one on the end. Columns that order the rows alike
   * count as one. Bounds on the first three columns are indexed, and any others are tested.
   */
  public RulePlan bound(String name, double[] ofB, Comparison comparison, PairValue limit) {
    names.add(name);
    bounds.add(new Bound(name, ofB, comparison, limit));
    return targets(b -> !Double.isNaN(ofB[b]));
  }

  /** Requires any condition. It is tested on each pair that the other conditions let through. */
  public RulePlan test(String name, PairTest condition) {
    pairwiseNames.add(name);
    tests.add(condition);
    return this;
  }

  /** Adds {@code ofA[a] + ofB[b]} to the cost. */
  public RulePlan cost(double[] ofA, double[] ofB) {
    Arrays.setAll(sourceCosts, a -> sourceCosts[a] + ofA[a]);
    Arrays.setAll(targetCosts, b -> targetCosts[b] + ofB[b]);
    return weighBy(sourceCosts, targetCosts);
  }

  /** Adds a cost that reads of {@code b} only the columns of {@linkplain #lookup look-ups}. */
  public RulePlan lookupCost(PairValue cost) {
    isWeighted = true;
    lookupCosts.add(cost);
    return this;
  }

  /**
   * Adds {@code factor * abs(ofA[a] - ofB[b])} to the cost. The column of {@code b} counts among
   * the three that can be indexed.
   */
  public RulePlan distanceCost(String name, double[] ofA, double[] ofB, double factor) {
    names.add(name);
    distances.add(new Distance(name, ofA, ofB, factor));
    return weighBy(ofA, ofB);
  }

  private RulePlan weighBy(double[] ofA, double[] ofB) {
    isWeighted = true;
    return sources(a -> !Double.isNaN(ofA[a])).targets(b -> !Double.isNaN(ofB[b]));
  }

  /** Adds any cost. It is computed for each pair that satisfies the rule. */
  public RulePlan pairCost(String name, PairValue cost) {
    isWeighted = true;
    pairwiseNames.add(name);
    pairCosts.add(cost);
    return this;
  }

  /**
   * Divides the whole cost by a positive number, as the last step. Decimal costs that were scaled
   * to whole numbers thus lose no digits when they are split among the arcs of a path.
   */
  public RulePlan divideCostBy(double divisor) {
    costDivisor = divisor;
    return this;
  }

  /**
   * States that rows with equal keys agree in all that the rule and the cost read of them: of
   * {@code a} under the first keys, and of {@code b} under the second. Such rows share their hubs,
   * and only one of them is tested. A row with a missing key is equal to no other.
   */
  public RulePlan equalRows(int[] keyOfA, int[] keyOfB) {
    int[] keys = shape.isBipartite() ? concat(keyOfA, keyOfB) : Keys.combine(keyOfA, keyOfB);
    int[] tables = new int[keys.length];
    Arrays.setAll(tables, v -> keys[v] < 0 ? 2 + v : v < shape.leftCount() ? 0 : 1);
    Arrays.setAll(keys, v -> Math.max(0, keys[v]));
    rowClasses = Keys.combine(tables, keys);
    return this;
  }

  /**
   * Returns the graph. The options serve only to report progress.
   *
   * @throws org.cpgr.core.LimitExceededException if the pairs to test or to hold are too many
   * @throws IllegalArgumentException if the cost of an edge is infinite
   */
  public RuleGraph build(CpgrOptions options) {
    return new RuleHubs(this, Parallel.of(options)).build();
  }

  /**
   * Returns the weight of the edge from one vertex to another by the rule itself, or infinity if
   * there is none. The vertex of a second table's row comes after those of the first table.
   */
  public double weight(int source, int target) {
    double forward = arcWeight(source, target - shape.firstTarget());
    return shape.isUndirected() ? Math.min(forward, arcWeight(target, source)) : forward;
  }

  private double arcWeight(int a, int b) {
    boolean isPair = a < shape.sourceCount() && b >= 0 && a != b + shape.firstTarget();
    if (!isPair || !holds(a, b)) {
      return Double.POSITIVE_INFINITY;
    }
    double weight = isWeighted ? cost(a, b) / costDivisor : 1;
    return Double.isNaN(weight) ? Double.POSITIVE_INFINITY : weight;
  }

  /** Returns whether a pair satisfies all conditions. Its cost may still forbid it. */
  boolean holds(int a, int b) {
    return sourceKeys[a] >= 0
        && sourceKeys[a] == targetKeys[b]
        && allHold(lookups, a, b)
        && allHold(bounds, a, b)
        && allHold(tests, a, b);
  }

  /** Returns the whole cost of a pair, before the division. */
  double cost(int a, int b) {
    double cost = sourceCosts[a] + targetCosts[b] + sum(lookupCosts, a, b) + sum(pairCosts, a, b);
    for (Distance distance : distances) {
      cost += distance.factor * Math.abs(distance.ofA[a] - distance.ofB[b]);
    }
    return cost;
  }

  /** Returns whether the form of the cost shows that it is the same in both directions. */
  boolean hasSymmetricCost() {
    return lookupCosts.isEmpty()
        && pairCosts.isEmpty()
        && Arrays.equals(sourceCosts, targetCosts)
        && distances.stream().allMatch(distance -> Arrays.equals(distance.ofA, distance.ofB));
  }

  static boolean allHold(List<? extends PairTest> conditions, int a, int b) {
    for (int i = 0; i < conditions.size(); i++) {
      if (!conditions.get(i).test(a, b)) {
        return false;
      }
    }
    return true;
  }

  static double sum(List<PairValue> terms, int a, int b) {
    double sum = 0;
    for (int i = 0; i < terms.size(); i++) {
      sum += terms.get(i).of(a, b);
    }
    return sum;
  }
}
