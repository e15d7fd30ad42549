package org.cpgr.jgrapht;

import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.rules.Comparison;
import org.cpgr.core.rules.Keys;
import org.cpgr.core.rules.RulePlan;
import org.cpgr.core.rules.RulePlan.PairValue;
import org.cpgr.core.storage.Shape;
import org.cpgr.core.util.Limits;
import org.cpgr.jgrapht.RuleBuilder.Lookup;
import org.jspecify.annotations.Nullable;

/**
 * Translates the functions of a {@link RuleBuilder} into a {@link RulePlan}, by reading them into
 * columns. The plan calls only those functions that take a pair.
 */
final class RuleTranslation<V> {
  /** The vertices in one role, as sources or as targets. */
  private final class Rows {
    final List<V> objects;

    /** Whether each row satisfies the conditions on it alone. Only such rows are read. */
    final boolean[] isKept;

    /** Equal for the rows that agree in all columns that were read so far. */
    int[] classes;

    Rows(List<V> objects, Predicate<V> condition) {
      this.objects = objects;
      isKept = new boolean[objects.size()];
      classes = new int[objects.size()];
      for (int row = 0; row < isKept.length; row++) {
        isKept[row] = condition.test(objects.get(row));
        classes[row] = isKept[row] ? 1 : 0;
      }
    }

    double[] numbers(ToDoubleFunction<? super V> function) {
      double[] column = new double[isKept.length];
      Arrays.setAll(
          column, row -> isKept[row] ? function.applyAsDouble(objects.get(row)) : Double.NaN);
      refineClasses(Keys.ranks(column));
      return column;
    }

    int[] keys(
        Function<? super V, ? extends @Nullable Object> function, Object2IntMap<Object> known) {
      int[] column = new int[isKept.length];
      for (int row = 0; row < column.length; row++) {
        Object key = isKept[row] ? function.apply(objects.get(row)) : null;
        column[row] =
            key == null ? Keys.MISSING : known.computeIfAbsent(key, (Object any) -> known.size());
      }
      refineClasses(column);
      return column;
    }

    /** Two missing values count as equal here. */
    private void refineClasses(int[] keys) {
      classes = Keys.combine(classes, Arrays.stream(keys).map(key -> key + 1).toArray());
    }

    /** Returns for each key some object that has it. */
    List<V> examples(int[] keys) {
      int[] rows = new int[Keys.count(keys)];
      for (int row = 0; row < keys.length; row++) {
        if (keys[row] != Keys.MISSING) {
          rows[keys[row]] = row;
        }
      }
      return Arrays.stream(rows).mapToObj(objects::get).toList();
    }
  }

  private final RulePlan plan;
  private final Rows sources;
  private final Rows targets;
  private final Map<Lookup<V>, PairValue> tables = new HashMap<>();

  /** A function of a pair may tell apart rows that agree in all columns. */
  private boolean hasPairFunction;

  RuleTranslation(Shape shape, List<V> vertices, Predicate<V> isSource, Predicate<V> isTarget) {
    sources = new Rows(vertices.subList(0, shape.sourceCount()), isSource);
    targets = new Rows(vertices.subList(shape.firstTarget(), vertices.size()), isTarget);
    plan = new RulePlan(shape).sources(a -> sources.isKept[a]).targets(b -> targets.isKept[b]);
  }

  RulePlan toPlan() {
    return hasPairFunction ? plan : plan.equalRows(sources.classes, targets.classes);
  }

  void equal(
      Function<? super V, ? extends @Nullable Object> ofSource,
      Function<? super V, ? extends @Nullable Object> ofTarget) {
    Object2IntMap<Object> known = new Object2IntOpenHashMap<>();
    plan.equal("equal", sources.keys(ofSource, known), targets.keys(ofTarget, known));
  }

  void bound(
      String name,
      ToDoubleFunction<? super V> ofTarget,
      Comparison comparison,
      ToDoubleFunction<? super V> ofSource,
      @Nullable Lookup<V> shift) {
    double[] limits = sources.numbers(ofSource);
    PairValue table = shift == null ? (a, b) -> 0 : table(shift);
    plan.bound(name, targets.numbers(ofTarget), comparison, (a, b) -> limits[a] + table.of(a, b));
  }

  /**
   * The limits x - distance and x + distance would be rounded otherwise than the difference of two
   * values is. So they are searched for among the values of the targets.
   */
  void within(ToDoubleFunction<? super V> value, double distance) {
    double[] ofA = sources.numbers(value);
    double[] ofB = targets.numbers(value);
    double[] sorted = Arrays.stream(ofB).filter(y -> !Double.isNaN(y)).sorted().toArray();
    double[] firstNear =
        Arrays.stream(ofA).map(x -> first(sorted, y -> x - y <= distance)).toArray();
    double[] firstBeyond =
        Arrays.stream(ofA).map(x -> first(sorted, y -> y - x > distance)).toArray();
    plan.bound("within", ofB, Comparison.AT_LEAST, (a, b) -> firstNear[a]);
    plan.bound("within", ofB, Comparison.BELOW, (a, b) -> firstBeyond[a]);
  }

  /** Returns the value from which on a condition holds, or infinity. */
  private static double first(double[] sorted, DoublePredicate condition) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (condition.test(sorted[middle])) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low < sorted.length ? sorted[low] : Double.POSITIVE_INFINITY;
  }

  /** Returns the entries of a look-up. From now on, a pair must have one. */
  PairValue table(Lookup<V> lookup) {
    return tables.computeIfAbsent(lookup, this::declare);
  }

  private PairValue declare(Lookup<V> lookup) {
    int[] keyOfA = sources.keys(lookup.sourceKey, new Object2IntOpenHashMap<>());
    int[] keyOfB = targets.keys(lookup.targetKey, new Object2IntOpenHashMap<>());
    List<V> from = sources.examples(keyOfA);
    List<V> to = targets.examples(keyOfB);
    Limits.requireHeap(
        (long) Double.BYTES * from.size() * to.size(),
        "a look-up of " + from.size() + " by " + to.size() + " keys");
    double[][] entries = new double[from.size()][to.size()];
    for (int i = 0; i < from.size(); i++) {
      Parallel.checkInterrupt();
      for (int j = 0; j < to.size(); j++) {
        Number entry = lookup.entry.apply(from.get(i), to.get(j));
        entries[i][j] = entry == null ? Double.NaN : entry.doubleValue();
      }
    }
    PairValue table = (a, b) -> entries[keyOfA[a]][keyOfB[b]];
    plan.sources(a -> keyOfA[a] != Keys.MISSING);
    plan.lookup("Lookup", keyOfB, (a, b) -> !Double.isNaN(table.of(a, b)));
    return table;
  }

  void test(BiPredicate<? super V, ? super V> condition) {
    hasPairFunction = true;
    plan.test(
        "where(BiPredicate)",
        (a, b) -> condition.test(sources.objects.get(a), targets.objects.get(b)));
  }

  void cost(ToDoubleFunction<? super V> ofSource, ToDoubleFunction<? super V> ofTarget) {
    plan.cost(sources.numbers(ofSource), targets.numbers(ofTarget));
  }

  void lookupCost(Lookup<V> lookup) {
    plan.lookupCost(table(lookup));
  }

  void distanceCost(ToDoubleFunction<? super V> value) {
    plan.distanceCost("addDistanceCost", sources.numbers(value), targets.numbers(value), 1);
  }

  void pairCost(ToDoubleBiFunction<? super V, ? super V> cost) {
    hasPairFunction = true;
    plan.pairCost(
        "addCost(ToDoubleBiFunction)",
        (a, b) -> cost.applyAsDouble(sources.objects.get(a), targets.objects.get(b)));
  }
}
