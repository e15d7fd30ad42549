package org.cpgr.jgrapht;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.UnsuitableWeightsException;
import org.cpgr.core.rules.Comparison;
import org.cpgr.core.rules.RulePlan;
import org.cpgr.core.storage.Shape;
import org.cpgr.jgrapht.input.JgraphtVersion;
import org.cpgr.jgrapht.numbering.Sides;
import org.cpgr.jgrapht.numbering.VertexIndex;
import org.cpgr.jgrapht.snapshot.DefaultRestructuredGraph;
import org.cpgr.jgrapht.snapshot.ImpliedGraph;
import org.jspecify.annotations.Nullable;

/**
 * Builds a graph from a rule that says which pairs of objects are edges, in place of a double loop.
 * Equalities, inequalities and look-ups become hubs, so the pairs are never listed.
 *
 * <pre>{@code
 * RestructuredGraph<Patient, ImpliedEdge<Patient>> candidates =
 *     RuleBuilder.bipartite(treated, controls)
 *         .equal(Patient::sex)
 *         .within(Patient::age, 5)
 *         .addDistanceCost(Patient::age)
 *         .build();
 * }</pre>
 *
 * <p>Below, {@code a} is the source of a pair and {@code b} its target. A pair of two different
 * vertices is an edge if all conditions hold. It weighs the sum of all costs, and without a cost
 * the graph has no weights. A key that is null, or a number that is NaN, forbids the pair.
 *
 * <p>Hubs serve inequalities and distances on up to three numbers of {@code b}. Any further ones
 * are applied to each pair that the rest lets through, as are {@link #where(BiPredicate)} and
 * {@link #addCost(ToDoubleBiFunction)}. The edges are then right, but are held one by one.
 *
 * <p>Numbers compare exactly as doubles do, so give decimals as whole numbers of a small unit, such
 * as cents. A cost is split among the arcs of a path through hubs. That is exact for whole numbers
 * below 2<sup>53</sup>. Other weights are rounded at about the 16th digit of their largest term.
 *
 * <p>The functions are called only by {@link #build}, on its thread, and some more than once. The
 * result does not follow later changes to the objects. A builder is not thread-safe.
 *
 * @param <V> the vertex type
 * @since 0.2.0
 */
public final class RuleBuilder<V> {
  /**
   * A table with a number for a key of {@code a} and a key of {@code b}, such as the driving time
   * from the place where one trip ends to the place where another starts. The keys should have few
   * values: each source may get an arc for each key of the targets.
   *
   * @param <V> the vertex type
   * @since 0.2.0
   */
  public static final class Lookup<V> {
    final Function<? super V, ? extends @Nullable Object> sourceKey;
    final Function<? super V, ? extends @Nullable Object> targetKey;
    final BiFunction<V, V, @Nullable Number> entry;

    private <S, T> Lookup(
        Function<? super V, ? extends @Nullable S> sourceKey,
        Function<? super V, ? extends @Nullable T> targetKey,
        BiFunction<? super S, ? super T, ? extends @Nullable Number> table) {
      this.sourceKey = requireNonNull(sourceKey);
      this.targetKey = requireNonNull(targetKey);
      this.entry =
          (a, b) ->
              table.apply(requireNonNull(sourceKey.apply(a)), requireNonNull(targetKey.apply(b)));
    }

    /**
     * Returns the look-up {@code table(sourceKey(a), targetKey(b))}. The table is asked once for
     * each pair of keys, and forbids a pair by returning null.
     */
    public static <V, S, T> Lookup<V> of(
        Function<? super V, ? extends @Nullable S> sourceKey,
        Function<? super V, ? extends @Nullable T> targetKey,
        BiFunction<? super S, ? super T, ? extends @Nullable Number> table) {
      return new Lookup<>(sourceKey, targetKey, requireNonNull(table));
    }
  }

  private final Shape shape;
  private final VertexIndex<V> vertices;
  private final @Nullable Sides<V> sides;
  private Predicate<V> isSource = vertex -> true;
  private Predicate<V> isTarget = vertex -> true;

  /** The conditions and costs, to be replayed once it is known which vertices they apply to. */
  private final List<Consumer<RuleTranslation<V>>> steps = new ArrayList<>();

  private RuleBuilder(Shape shape, VertexIndex<V> vertices, @Nullable Sides<V> sides) {
    JgraphtVersion.requireSupported();
    this.shape = shape;
    this.vertices = vertices;
    this.sides = sides;
  }

  /**
   * Starts a directed graph, with an edge from {@code a} to {@code b} where the rule holds.
   *
   * @throws IllegalArgumentException if two vertices are equal
   */
  public static <V> RuleBuilder<V> directed(Collection<? extends V> vertices) {
    return new RuleBuilder<>(Shape.directed(vertices.size()), distinct(vertices), null);
  }

  /**
   * Starts an undirected graph, with an edge where the rule holds either way. If it holds both
   * ways, the edge has the lesser cost.
   *
   * @throws IllegalArgumentException if two vertices are equal
   */
  public static <V> RuleBuilder<V> undirected(Collection<? extends V> vertices) {
    return new RuleBuilder<>(Shape.undirected(vertices.size()), distinct(vertices), null);
  }

  /**
   * Starts an undirected graph on two sides, in which {@code a} is on the left and {@code b} on the
   * right.
   *
   * @throws IllegalArgumentException if a vertex is on both sides
   */
  public static <V> RuleBuilder<V> bipartite(Set<V> left, Set<V> right) {
    List<V> all = new ArrayList<>(left);
    right.stream().filter(vertex -> !left.contains(vertex)).forEach(all::add);
    Sides<V> sides = Sides.of(List.copyOf(all), left, right);
    return new RuleBuilder<>(sides.shape(), sides.vertices(), sides);
  }

  private static <V> VertexIndex<V> distinct(Collection<? extends V> vertices) {
    Set<V> seen = new HashSet<>();
    for (V vertex : vertices) {
      if (!seen.add(requireNonNull(vertex, "a vertex must not be null"))) {
        throw new IllegalArgumentException("two vertices are equal: " + vertex);
      }
    }
    return VertexIndex.of(List.copyOf(vertices));
  }

  /** Requires {@code condition(a)}. No other function gets a source that fails it. */
  public RuleBuilder<V> whereSource(Predicate<? super V> condition) {
    isSource = isSource.and(condition);
    return this;
  }

  /** Requires {@code condition(b)}. No other function gets a target that fails it. */
  public RuleBuilder<V> whereTarget(Predicate<? super V> condition) {
    isTarget = isTarget.and(condition);
    return this;
  }

  /** Requires {@code key(a).equals(key(b))}. */
  public RuleBuilder<V> equal(Function<? super V, ? extends @Nullable Object> key) {
    return equal(key, key);
  }

  /** Requires {@code ofSource(a).equals(ofTarget(b))}. */
  public RuleBuilder<V> equal(
      Function<? super V, ? extends @Nullable Object> ofSource,
      Function<? super V, ? extends @Nullable Object> ofTarget) {
    return add(rule -> rule.equal(ofSource, ofTarget));
  }

  /** Requires {@code ofSource(a) < ofTarget(b)}. */
  public RuleBuilder<V> lessThan(
      ToDoubleFunction<? super V> ofSource, ToDoubleFunction<? super V> ofTarget) {
    return add(rule -> rule.bound("lessThan", ofTarget, Comparison.ABOVE, ofSource, null));
  }

  /** Requires {@code ofSource(a) > ofTarget(b)}. */
  public RuleBuilder<V> greaterThan(
      ToDoubleFunction<? super V> ofSource, ToDoubleFunction<? super V> ofTarget) {
    return add(rule -> rule.bound("greaterThan", ofTarget, Comparison.BELOW, ofSource, null));
  }

  /** Requires {@code ofSource(a) <= ofTarget(b)}. */
  public RuleBuilder<V> atMost(
      ToDoubleFunction<? super V> ofSource, ToDoubleFunction<? super V> ofTarget) {
    return add(rule -> rule.bound("atMost", ofTarget, Comparison.AT_LEAST, ofSource, null));
  }

  /** Requires {@code ofSource(a) + shift(a, b) <= ofTarget(b)}. */
  public RuleBuilder<V> atMost(
      ToDoubleFunction<? super V> ofSource, Lookup<V> shift, ToDoubleFunction<? super V> ofTarget) {
    requireNonNull(shift);
    return add(rule -> rule.bound("atMost", ofTarget, Comparison.AT_LEAST, ofSource, shift));
  }

  /** Requires {@code ofSource(a) >= ofTarget(b)}. */
  public RuleBuilder<V> atLeast(
      ToDoubleFunction<? super V> ofSource, ToDoubleFunction<? super V> ofTarget) {
    return add(rule -> rule.bound("atLeast", ofTarget, Comparison.AT_MOST, ofSource, null));
  }

  /** Requires {@code ofSource(a) + shift(a, b) >= ofTarget(b)}. */
  public RuleBuilder<V> atLeast(
      ToDoubleFunction<? super V> ofSource, Lookup<V> shift, ToDoubleFunction<? super V> ofTarget) {
    requireNonNull(shift);
    return add(rule -> rule.bound("atLeast", ofTarget, Comparison.AT_MOST, ofSource, shift));
  }

  /**
   * Requires {@code Math.abs(value(a) - value(b)) <= distance}.
   *
   * @throws IllegalArgumentException if the distance is negative or not finite
   */
  public RuleBuilder<V> within(ToDoubleFunction<? super V> value, double distance) {
    if (distance < 0 || !Double.isFinite(distance)) {
      throw new IllegalArgumentException("a distance must be finite and not negative: " + distance);
    }
    return add(rule -> rule.within(value, distance));
  }

  /** Requires {@code start(a) <= end(b) && start(b) <= end(a)}: closed intervals overlap. */
  public RuleBuilder<V> overlap(
      ToDoubleFunction<? super V> start, ToDoubleFunction<? super V> end) {
    return atMost(start, end).atLeast(end, start);
  }

  /** Requires that the look-up has a number for the pair. */
  public RuleBuilder<V> where(Lookup<V> lookup) {
    return add(rule -> rule.table(lookup));
  }

  /** Requires any condition. It is tested on each pair that the other conditions let through. */
  public RuleBuilder<V> where(BiPredicate<? super V, ? super V> condition) {
    return add(rule -> rule.test(condition));
  }

  /** Adds {@code ofSource(a) + ofTarget(b)} to the cost. */
  public RuleBuilder<V> addCost(
      ToDoubleFunction<? super V> ofSource, ToDoubleFunction<? super V> ofTarget) {
    return add(rule -> rule.cost(ofSource, ofTarget));
  }

  /** Adds the look-up's number to the cost. */
  public RuleBuilder<V> addCost(Lookup<V> lookup) {
    return add(rule -> rule.lookupCost(lookup));
  }

  /** Adds any cost. It is computed for each pair that satisfies the conditions. */
  public RuleBuilder<V> addCost(ToDoubleBiFunction<? super V, ? super V> cost) {
    return add(rule -> rule.pairCost(cost));
  }

  /** Adds {@code Math.abs(value(a) - value(b))} to the cost. */
  public RuleBuilder<V> addDistanceCost(ToDoubleFunction<? super V> value) {
    return add(rule -> rule.distanceCost(value));
  }

  private RuleBuilder<V> add(Consumer<RuleTranslation<V>> step) {
    steps.add(step);
    return this;
  }

  /** As {@link #build(CpgrOptions)}, with the default options. */
  public RestructuredGraph<V, ImpliedEdge<V>> build() {
    return build(CpgrOptions.defaults());
  }

  /**
   * Returns the graph of the rule so far. Under the default method the rule's hubs are kept; any
   * other method expands them first, which only a small graph survives.
   *
   * @throws org.cpgr.core.LimitExceededException if the pairs to test or to hold are too many
   * @throws IllegalArgumentException if the cost of an edge is infinite
   */
  public RestructuredGraph<V, ImpliedEdge<V>> build(CpgrOptions options) {
    RuleTranslation<V> rule = new RuleTranslation<>(shape, vertices.asList(), isSource, isTarget);
    steps.forEach(step -> step.accept(rule));
    RulePlan plan = rule.toPlan();
    HubGraph graph;
    try {
      graph = plan.build(options).graph();
    } catch (UnsuitableWeightsException e) {
      throw new IllegalArgumentException(e.describe(v -> String.valueOf(vertices.get(v))), e);
    }
    // A plan that calls the caller's functions gives no hubs, so the result never calls them.
    RulePlan.PairValue weights = graph.hubCount() > 0 ? plan::weight : null;
    return new DefaultRestructuredGraph<>(
        ImpliedGraph.snapshotOf(vertices, sides, graph, weights), options);
  }
}
