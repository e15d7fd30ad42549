package org.cpgr.benchmarks.harness;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/**
 * Two versions of one job that took turns. A shared machine changes its speed within seconds, so
 * each turn is compared only with the one beside it.
 *
 * @param earlier the earlier version's fastest call, in milliseconds
 * @param now the same for today's
 * @param ratio the median, over the pairs of turns, of today's time over the earlier one
 */
public record Duel(double earlier, double now, double ratio) {
  private static final double TOLERATED = 1.1;
  private static final int TURN_MILLIS = 20;

  /** So many pairs or so much time will do, unless today's version seems slower. */
  private static final int FEW_PAIRS = 3;

  private static final int SHORT_MILLIS = 1500;
  private static final int MANY_PAIRS = 25;
  private static final int LONG_MILLIS = 8000;

  /** Times both, and ends the run unless they give the same answer. */
  public static Duel between(DoubleSupplier earlier, DoubleSupplier now, String what) {
    return ofTurns(
        () -> Stopwatch.round(earlier, TURN_MILLIS), () -> Stopwatch.round(now, TURN_MILLIS), what);
  }

  static Duel ofTurns(Supplier<Timing> earlier, Supplier<Timing> now, String what) {
    DoubleArrayList ratios = new DoubleArrayList();
    Duel duel = new Duel(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.NaN);
    double spent = 0;
    while (duel.isSlower()
        ? ratios.size() < MANY_PAIRS && spent < LONG_MILLIS
        : ratios.size() < FEW_PAIRS && spent < SHORT_MILLIS) {
      // Whoever goes second collects the other's garbage.
      boolean earlierFirst = ratios.size() % 2 == 0;
      Timing first = (earlierFirst ? earlier : now).get();
      Timing second = (earlierFirst ? now : earlier).get().require(first.answer(), what);
      double before = (earlierFirst ? first : second).millis();
      double today = (earlierFirst ? second : first).millis();
      ratios.add(today / before);
      spent += before + today;
      duel = new Duel(Math.min(duel.earlier, before), Math.min(duel.now, today), median(ratios));
    }
    return duel;
  }

  private static double median(DoubleArrayList ratios) {
    double[] sorted = ratios.doubleStream().sorted().toArray();
    return Math.sqrt(sorted[(sorted.length - 1) / 2] * sorted[sorted.length / 2]);
  }

  /** Returns whether today's version is over 10 % slower. */
  public boolean isSlower() {
    return ratio > TOLERATED;
  }

  /** Returns the outcome that is the better for today's version. */
  public Duel better(Duel other) {
    return other.ratio < ratio ? other : this;
  }
}
