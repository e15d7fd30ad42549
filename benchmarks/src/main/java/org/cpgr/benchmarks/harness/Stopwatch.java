package org.cpgr.benchmarks.harness;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Times jobs with JMH. The jobs of one row take turns in short rounds within one JVM, and each
 * keeps its fastest call: on a shared machine speed drifts by more than the differences of
 * interest, so one long fork after another would compare the minutes and not the jobs.
 */
public class Stopwatch {
  /** A job is not called again once it has had this long; a call so slow warms itself up. */
  private static final double ENOUGH_MILLIS = 4000;

  private static volatile DoubleSupplier currentJob = () -> 0;
  private static volatile double lastAnswer;

  /** Called by JMH. */
  @Benchmark
  public void call() {
    lastAnswer = currentJob.getAsDouble();
  }

  /** Returns one timing a job, in order. */
  public static List<Timing> compare(Effort effort, DoubleSupplier... jobs) {
    List<Timing> best = new ArrayList<>();
    double[] spent = new double[jobs.length];
    for (DoubleSupplier job : jobs) {
      best.add(round(job, effort.roundMillis));
    }
    for (int round = 0; round < effort.rounds; round++) {
      for (int i = 0; i < jobs.length; i++) {
        spent[i] += best.get(i).millis();
        if (spent[i] < ENOUGH_MILLIS) {
          Timing timing = round(jobs[i], effort.roundMillis).require(best.get(i).answer(), "rerun");
          best.set(i, timing.millis() < best.get(i).millis() ? timing : best.get(i));
        }
      }
    }
    return best;
  }

  /** Times one job in a JVM that is still cold. */
  public static Timing warmAndTime(Effort effort, DoubleSupplier job) {
    Timing first = warm(effort, job);
    return first.millis() > ENOUGH_MILLIS ? first : compare(effort, job).get(0);
  }

  /** Calls a job for long enough to have it compiled. */
  static Timing warm(Effort effort, DoubleSupplier job) {
    return round(job, 5 * effort.rounds * effort.roundMillis);
  }

  /** Calls a job for about so long, and at least once, and returns the fastest call. */
  public static Timing round(DoubleSupplier job, int millis) {
    currentJob = job;
    try {
      double fastest =
          new Runner(
                  new OptionsBuilder()
                      .include(Stopwatch.class.getName())
                      .mode(Mode.SampleTime)
                      .timeUnit(TimeUnit.MILLISECONDS)
                      .forks(0)
                      .syncIterations(false)
                      .warmupIterations(0)
                      .measurementIterations(1)
                      .measurementTime(TimeValue.milliseconds(millis))
                      .shouldFailOnError(true)
                      .verbosity(VerboseMode.SILENT)
                      .build())
              .runSingle()
              .getPrimaryResult()
              .getStatistics()
              .getMin();
      return new Timing(fastest, lastAnswer);
    } catch (RunnerException e) {
      // JMH buries the cause, and a caller may want to know that a library is too old for the job.
      for (Throwable cause : Objects.requireNonNullElse(e.getCause(), e).getSuppressed()) {
        if (cause instanceof LinkageError unlinked) {
          throw unlinked;
        }
      }
      throw new IllegalStateException("a timed job failed", e);
    } finally {
      currentJob = () -> 0;
    }
  }
}
