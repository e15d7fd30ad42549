package org.cpgr.io.rules;

import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cpgr.core.rules.Comparison;
import org.cpgr.core.rules.Keys;
import org.cpgr.core.rules.RulePlan;
import org.cpgr.core.rules.RulePlan.PairValue;
import org.cpgr.io.rules.Binder.Part;
import org.cpgr.io.text.Printable;
import org.jspecify.annotations.Nullable;

/**
 * Translates conditions and a cost into a {@link RulePlan}, each in the cheapest form that means
 * exactly the same. A comparison is rearranged into a {@link Sum}, and becomes equal keys or bounds
 * on its term in {@code b}. What reads only a few values of {@code b} becomes a look-up. Anything
 * else is evaluated pair by pair.
 *
 * <p>The plan compares doubles, so it gets whole numbers that doubles hold exactly, or else ranks.
 */
final class Planner {
  private static final long LARGEST_GRID = 1 << 22;
  private static final int MOST_BOUNDS_OF_A_COMPARISON = 8;

  /** Each class of b costs every row an arc. Only a look-up of the user may make more classes. */
  private static final int FEW_CLASSES = 16;

  private final RulePlan plan;
  private final Rows sources;
  private final Rows targets;
  private int[] lookupClasses;

  Planner(RulePlan plan, Rows sources, Rows targets) {
    this.plan = plan;
    this.sources = sources;
    this.targets = targets;
    this.lookupClasses = new int[targets.size()];
  }

  void add(Binder binder, List<Part> conditions, @Nullable Part cost) {
    plan.sources(sources::isUsable).targets(targets::isUsable);
    List<Value> cells = binder.cells.stream().map(Part::value).toList();
    plan.equalRows(classesOfA(cells), classesOfB(cells));
    for (Part call : ofBothRows(binder.calls)) {
      // A value equals itself unless it is missing.
      test(
          call.place().text(),
          Value.of(Operator.EQUAL, call.value(), call.value()),
          targets.size());
    }
    for (Part condition : ofBothRows(conditions)) {
      String name = condition.place().text();
      if (!index(name, (Value.Operation) condition.value())) {
        test(name, condition.value(), FEW_CLASSES);
      }
    }
    if (cost != null && !splitCost(cost)) {
      plan.pairCost(cost.place().text(), (a, b) -> costOfPair(cost, a, b));
    }
  }

  private static List<Part> ofBothRows(List<Part> parts) {
    return parts.stream().filter(part -> part.value().side() == Side.BOTH).toList();
  }

  private int[] classesOfA(List<Value> values) {
    return Classes.of(values, Side.A, sources.size());
  }

  private int[] classesOfB(List<Value> values) {
    return Classes.of(values, Side.B, targets.size());
  }

  /** Adds any condition, as a look-up if it can be one. */
  private void test(String name, Value condition, int mostClasses) {
    Optional<Grid> grid = gridOf(condition, mostClasses);
    if (grid.isPresent()) {
      PairValue truth = grid.get().times(Fraction.ONE);
      plan.lookup(name, grid.get().classOfB, (a, b) -> truth.of(a, b) == 1);
    } else {
      plan.test(name, condition::holds);
    }
  }

  /** Tabulates a value of both rows, unless it is large or makes too many new classes of b. */
  private Optional<Grid> gridOf(Value value, int mostClasses) {
    int[] classOfA = classesOfA(List.of(value));
    int[] classOfB = classesOfB(List.of(value));
    int[] combined = Keys.combine(lookupClasses, classOfB);
    if (Classes.count(combined) > Math.max(mostClasses, Classes.count(lookupClasses))
        || (long) Classes.count(classOfA) * Classes.count(classOfB) > LARGEST_GRID) {
      return Optional.empty();
    }
    lookupClasses = combined;
    return Optional.of(new Grid(value, classOfA, classOfB));
  }

  /** Tabulates a value of at most one row. */
  private Grid gridOfRow(Value value) {
    return new Grid(value, classesOfA(List.of(value)), classesOfB(List.of(value)));
  }

  /** Adds a comparison as equal keys or as bounds, or returns false and adds nothing. */
  private boolean index(String name, Value.Operation comparison) {
    Operator operator = comparison.operator();
    if (!operator.isComparison() || operator == Operator.UNEQUAL) {
      return false;
    }
    boolean isReversed = operator == Operator.GREATER || operator == Operator.AT_LEAST;
    Value lesser = isReversed ? comparison.second() : comparison.first();
    Value greater = isReversed ? comparison.first() : comparison.second();
    Sum excess = Sum.ofDifference(lesser, greater);
    if (operator == Operator.EQUAL && excess.ofBoth().isEmpty()) {
      equalKeys(name, excess.ofA(), times(Fraction.ONE.negated(), excess.ofB()));
      return true;
    }
    List<Sum> sums = new ArrayList<>(excess.asMaximum(MOST_BOUNDS_OF_A_COMPARISON));
    if (operator == Operator.EQUAL) {
      sums.addAll(Sum.ofDifference(greater, lesser).asMaximum(MOST_BOUNDS_OF_A_COMPARISON));
    }
    List<List<Grid>> limits = new ArrayList<>();
    for (Sum sum : sums) {
      List<Grid> terms = new ArrayList<>(List.of(gridOfRow(sum.ofA())));
      sum.ofBoth().forEach(term -> gridOf(term.product(), FEW_CLASSES).ifPresent(terms::add));
      if (terms.size() <= sum.ofBoth().size()) {
        return false;
      }
      limits.add(terms);
    }
    boolean isStrict = operator == Operator.LESS || operator == Operator.GREATER;
    for (int i = 0; i < sums.size(); i++) {
      bound(name, sums.get(i).ofB(), limits.get(i), isStrict);
    }
    return true;
  }

  private void equalKeys(String name, Value ofA, Value ofB) {
    Object2IntMap<@Nullable Fraction> known = new Object2IntOpenHashMap<>();
    plan.equal(
        name, Classes.keys(ofA, sources.size(), known), Classes.keys(ofB, targets.size(), known));
    plan.sources(a -> ofA.existsAt(a, 0));
  }

  /** Requires {@code ofB} plus the terms to be below 0, or at most 0. The first term is in a. */
  private void bound(String name, Value ofB, List<Grid> terms, boolean isStrict) {
    terms.stream().skip(1).forEach(term -> plan.lookup(name, term.classOfB, (a, b) -> true));
    Fraction sign = orientation(ofB);
    List<Grid> all = new ArrayList<>(terms);
    all.add(gridOfRow(ofB));
    Optional<Fraction> scale = Grid.commonScale(all).map(sign::times);
    PairValue column;
    PairValue limit;
    if (scale.isPresent()) {
      column = all.get(terms.size()).times(scale.get());
      limit = sumOf(terms, scale.get().negated());
    } else {
      List<Fraction> sorted = distinct(ofB).sorted().toList();
      column = (a, b) -> sign.signum() * rank(ofB.at(a, b), sorted);
      limit = (a, b) -> sign.signum() * rank(negatedSum(terms, a, b), sorted);
    }
    if (ofB.side() == Side.B) {
      Comparison upper = isStrict ? Comparison.BELOW : Comparison.AT_MOST;
      Comparison lower = isStrict ? Comparison.ABOVE : Comparison.AT_LEAST;
      plan.bound(name, ofTargets(column), sign.signum() > 0 ? upper : lower, limit);
    } else {
      plan.lookup(
          name,
          new int[targets.size()],
          (a, b) ->
              isStrict ? column.of(a, b) < limit.of(a, b) : column.of(a, b) <= limit.of(a, b));
    }
  }

  /** Returns 1 or -1, such that a column and its negation become the same column to the plan. */
  private Fraction orientation(Value ofB) {
    List<Fraction> two = distinct(ofB).limit(2).toList();
    return Fraction.of(two.size() == 2 && two.get(0).compareTo(two.get(1)) > 0 ? -1 : 1);
  }

  private Stream<Fraction> distinct(Value ofB) {
    return IntStream.range(0, targets.size())
        .mapToObj(b -> ofB.at(0, b))
        .filter(Objects::nonNull)
        .distinct();
  }

  private static PairValue sumOf(List<Grid> terms, Fraction factor) {
    return terms.stream()
        .map(term -> term.times(factor))
        .reduce((x, y) -> (a, b) -> x.of(a, b) + y.of(a, b))
        .orElseThrow();
  }

  private static @Nullable Fraction negatedSum(List<Grid> terms, int a, int b) {
    Fraction sum = Fraction.ZERO;
    for (Grid term : terms) {
      sum = Operator.MINUS.apply(sum, term.at(a, b));
    }
    return sum;
  }

  /** A value that is not in the list gets a rank halfway between those of its neighbours. */
  private static double rank(@Nullable Fraction value, List<Fraction> sorted) {
    if (value == null) {
      return Double.NaN;
    }
    int found = Collections.binarySearch(sorted, value);
    return found >= 0 ? found : -found - 1.5;
  }

  /**
   * Adds a cost as terms in one row, distances and look-ups, or returns false and adds nothing. It
   * fails too if the cost may have no value for an edge, which only the listing of the pairs shows.
   */
  private boolean splitCost(Part cost) {
    Sum sum = Sum.of(cost.value());
    Optional<Ends> own = ends(sum, Fraction.ONE);
    if (own.isEmpty()) {
      return false;
    }
    List<Grid> all = new ArrayList<>(List.of(own.get().ofA, own.get().ofB));
    List<Consumer<Fraction>> additions = new ArrayList<>();
    String name = cost.place().text();
    for (Sum.Term term : sum.ofBoth()) {
      Optional<Ends> ends = insideOfAbs(term).flatMap(x -> ends(x, orientation(x.ofB())));
      if (ends.isPresent()) {
        Ends distance = ends.get();
        all.addAll(List.of(distance.ofA, distance.ofB));
        additions.add(
            scale ->
                plan.distanceCost(
                    name,
                    ofSources(distance.ofA.times(scale.negated())),
                    ofTargets(distance.ofB.times(scale)),
                    term.factor().signum()));
        continue;
      }
      Grid grid = gridOf(term.product(), FEW_CLASSES).orElse(null);
      if (grid == null || !(term.value() instanceof Value.Lookup || grid.isComplete())) {
        return false;
      }
      all.add(grid);
      additions.add(
          scale -> plan.lookup(name, grid.classOfB, (a, b) -> true).lookupCost(grid.times(scale)));
    }
    Fraction scale = Grid.commonScale(all).orElse(Fraction.ONE);
    plan.cost(ofSources(own.get().ofA.times(scale)), ofTargets(own.get().ofB.times(scale)));
    additions.forEach(addition -> addition.accept(scale));
    plan.divideCostBy(scale.toDouble());
    return true;
  }

  private record Ends(Grid ofA, Grid ofB) {}

  /**
   * Returns the terms in one row of a sum, times a sign, if each usable row has its term. A
   * constant moves from one to the other, so that the difference of two long timestamps loses no
   * digits.
   */
  private Optional<Ends> ends(Sum sum, Fraction sign) {
    if (!exists(sum.ofA(), sources) || !exists(sum.ofB(), targets)) {
      return Optional.empty();
    }
    Value origin =
        Value.of(
            distinct(sum.ofB()).min(Comparator.comparing(Fraction::abs)).orElse(Fraction.ZERO));
    Value ofA = Value.of(Operator.PLUS, sum.ofA(), origin);
    Value ofB = Value.of(Operator.MINUS, sum.ofB(), origin);
    return Optional.of(new Ends(gridOfRow(times(sign, ofA)), gridOfRow(times(sign, ofB))));
  }

  private double costOfPair(Part cost, int a, int b) {
    Fraction value = cost.value().at(a, b);
    if (value == null) {
      throw cost.place()
          .mistake(
              "the cost divides by zero or takes a root of a negative number for the rows "
                  + Printable.quoted(List.of(sources.names.get(a), targets.names.get(b)))
                  + "; exclude such pairs in the rule");
    }
    return value.toDouble();
  }

  /** Returns what a term is the absolute value of, up to its sign, if that splits by rows. */
  private static Optional<Sum> insideOfAbs(Sum.Term term) {
    return term.value() instanceof Value.Operation abs && abs.operator() == Operator.ABS
        ? Optional.of(Sum.of(times(term.factor(), abs.first())))
            .filter(inside -> inside.ofBoth().isEmpty())
        : Optional.empty();
  }

  private static boolean exists(Value value, Rows rows) {
    return IntStream.range(0, rows.size())
        .filter(rows::isUsable)
        .allMatch(row -> value.existsAt(row, row));
  }

  private static Value times(Fraction factor, Value value) {
    return new Sum.Term(factor, value).product();
  }

  private double[] ofSources(PairValue value) {
    double[] values = new double[sources.size()];
    Arrays.setAll(values, a -> value.of(a, 0));
    return values;
  }

  private double[] ofTargets(PairValue value) {
    double[] values = new double[targets.size()];
    Arrays.setAll(values, b -> value.of(0, b));
    return values;
  }
}
