package org.cpgr.core.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.cpgr.core.rules.RulePlan.PairTest;
import org.cpgr.core.rules.RulePlan.PairValue;
import org.cpgr.core.storage.Shape;

/**
 * A random table and rule, both as a plan and as the expressions that a double loop would test. The
 * cells are small whole numbers, so there are many ties and many values at the edge of a range.
 */
final class RandomRule {
  private static final int COLUMNS = 7;
  private static final int KEY = 5;
  private static final int PLACE = 6;
  private static final int PLACES = 3;

  final Shape shape;
  final RulePlan plan;
  private final Random random;

  /** The columns of the first table and of the second, which may be the same table. */
  private final double[][] left;

  private final double[][] right;
  private final List<PairTest> conditions = new ArrayList<>();
  private final List<PairValue> costs = new ArrayList<>();
  private final boolean[] isRead = new boolean[COLUMNS];
  private double divisor = 1;

  RandomRule(long seed, int rows) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    shape =
        List.of(Shape.directed(rows), Shape.undirected(rows), Shape.bipartite(rows / 2, rows))
            .get(random.nextInt(3));
    int[] spreads = random.ints(COLUMNS, 1, 5).map(i -> i * i * i + 1).toArray();
    spreads[KEY] = 2;
    spreads[PLACE] = PLACES;
    left = table(shape.sourceCount(), spreads);
    right = shape.isBipartite() ? table(rows, spreads) : left;
    plan = new RulePlan(shape);
    for (int i = random.nextInt(5); i > 0; i--) {
      addCondition(spreads);
    }
    for (int i = random.nextBoolean() ? 0 : 1 + random.nextInt(3); i > 0; i--) {
      addCost();
    }
    if (random.nextBoolean()) {
      plan.equalRows(classes(left), classes(right));
    }
  }

  private double[][] table(int rows, int[] spreads) {
    double missing = random.nextBoolean() ? 0 : 0.03;
    double[][] table = new double[COLUMNS][rows];
    for (int row = 0; row < rows; row++) {
      int copied = random.nextInt(4) == 0 ? random.nextInt(row + 1) : row;
      for (int column = 0; column < COLUMNS; column++) {
        table[column][row] =
            random.nextDouble() < missing ? Double.NaN : random.nextInt(spreads[column]);
        table[column][row] = table[column][copied];
      }
    }
    return table;
  }

  private int read(int column) {
    isRead[column] = true;
    return column;
  }

  private int anyColumn() {
    return read(random.nextInt(KEY));
  }

  private void addCondition(int[] spreads) {
    int column = anyColumn();
    double[] x = left[random.nextInt(3) == 0 ? anyColumn() : column];
    double[] y = right[column];
    int width = random.nextInt(spreads[column]);
    switch (random.nextInt(10)) {
      case 0 -> {
        plan.sources(a -> x[a] >= 1).targets(b -> y[b] <= width);
        conditions.add((a, b) -> x[a] >= 1 && y[b] <= width);
      }
      case 1 -> {
        plan.equal("equal", keys(left[read(KEY)]), keys(right[KEY]));
        conditions.add((a, b) -> left[KEY][a] == right[KEY][b]);
      }
      case 2, 3, 4 -> {
        plan.bound("near", y, Comparison.AT_LEAST, (a, b) -> x[a] - width);
        plan.bound("near", y, Comparison.AT_MOST, (a, b) -> x[a] + width);
        conditions.add((a, b) -> Math.abs(x[a] - y[b]) <= width);
      }
      case 5 -> {
        plan.bound("after", y, Comparison.ABOVE, (a, b) -> x[a]);
        conditions.add((a, b) -> x[a] < y[b]);
      }
      case 6 -> {
        plan.bound("before", y, Comparison.BELOW, (a, b) -> x[a] + width);
        conditions.add((a, b) -> y[b] < x[a] + width);
      }
      case 7 -> {
        PairValue drive = lookup();
        plan.bound("in time", y, Comparison.AT_LEAST, (a, b) -> x[a] + drive.of(a, b) - width);
        conditions.add((a, b) -> x[a] + drive.of(a, b) - width <= y[b]);
      }
      case 8 -> addOverlap(column, anyColumn());
      default -> {
        PairTest test = (a, b) -> (x[a] * y[b]) % 3 < 2;
        plan.test("test", test);
        conditions.add(test);
      }
    }
  }

  private void addOverlap(int start, int length) {
    double[] leftEnd = new double[shape.sourceCount()];
    double[] rightEnd = new double[shape.targetCount()];
    Arrays.setAll(leftEnd, a -> left[start][a] + left[length][a]);
    Arrays.setAll(rightEnd, b -> right[start][b] + right[length][b]);
    plan.bound("overlap", right[start], Comparison.AT_MOST, (a, b) -> leftEnd[a]);
    plan.bound("overlap", rightEnd, Comparison.AT_LEAST, (a, b) -> left[start][a]);
    conditions.add((a, b) -> left[start][a] <= rightEnd[b] && right[start][b] <= leftEnd[a]);
  }

  /** One of its entries is missing, and its condition forbids another. */
  private PairValue lookup() {
    double[] entries = random.ints(PLACES * PLACES, 0, 4).asDoubleStream().toArray();
    entries[random.nextInt(entries.length)] = Double.NaN;
    int[] from = keys(left[read(PLACE)]);
    int[] to = keys(right[PLACE]);
    PairTest allowed = (a, b) -> from[a] >= 0 && to[b] >= 0 && from[a] != to[b] + 2;
    plan.lookup("drive", to, allowed);
    conditions.add(allowed);
    return (a, b) -> entries[from[a] * PLACES + to[b]];
  }

  private void addCost() {
    int column = anyColumn();
    double[] x = left[random.nextInt(4) == 0 ? anyColumn() : column];
    double[] y = right[column];
    switch (random.nextInt(9)) {
      case 0 -> {
        plan.cost(x, y);
        costs.add((a, b) -> x[a] + y[b]);
      }
      case 1 -> {
        plan.cost(Arrays.stream(x).map(value -> -value).toArray(), y);
        costs.add((a, b) -> y[b] - x[a]);
      }
      case 2 -> {
        PairValue drive = lookup();
        plan.lookupCost(drive);
        costs.add(drive);
      }
      case 3 -> {
        PairValue squared = (a, b) -> (x[a] - y[b]) * (x[a] - y[b]);
        plan.pairCost("squared", squared);
        costs.add(squared);
      }
      default -> {
        int factor = random.nextInt(8) == 0 ? -1 : 1 + random.nextInt(2);
        plan.distanceCost("distance", x, y, factor);
        costs.add((a, b) -> factor * Math.abs(x[a] - y[b]));
      }
    }
    divisor = random.nextBoolean() ? 1 : 4;
    plan.divideCostBy(divisor);
  }

  private static int[] keys(double[] column) {
    return Arrays.stream(column).mapToInt(x -> Double.isNaN(x) ? Keys.MISSING : (int) x).toArray();
  }

  private int[] classes(double[][] table) {
    Map<List<Double>, Integer> numbers = new HashMap<>();
    int[] classes = new int[table[0].length];
    for (int row = 0; row < classes.length; row++) {
      List<Double> cells = new ArrayList<>();
      for (int column = 0; column < COLUMNS; column++) {
        cells.add(isRead[column] ? table[column][row] : 0);
      }
      classes[row] = numbers.computeIfAbsent(cells, unused -> numbers.size());
    }
    return classes;
  }

  /** Returns the weight of the edge between two vertices by the double loop, or infinity. */
  double expected(int u, int v) {
    if (u == v || u >= shape.sourceCount() || v < shape.firstTarget()) {
      return Double.POSITIVE_INFINITY;
    }
    double forward = oneWay(u, v - shape.firstTarget());
    return shape.isUndirected() ? Math.min(forward, oneWay(v, u)) : forward;
  }

  private double oneWay(int a, int b) {
    for (PairTest condition : conditions) {
      if (!condition.test(a, b)) {
        return Double.POSITIVE_INFINITY;
      }
    }
    double sum = 0;
    for (PairValue cost : costs) {
      sum += cost.of(a, b);
    }
    return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : costs.isEmpty() ? 1 : sum / divisor;
  }
}
