package org.cpgr.benchmarks.calls;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.cpgr.benchmarks.calls.Pattern.Job;
import org.cpgr.benchmarks.calls.Scenario.Library;
import org.cpgr.benchmarks.harness.Report;
import org.cpgr.benchmarks.harness.Setup;
import org.cpgr.benchmarks.harness.Stopwatch;
import org.cpgr.benchmarks.harness.Suite;
import org.cpgr.benchmarks.harness.Table;
import org.cpgr.benchmarks.harness.Timing;

/**
 * Checks that a rename never makes a program much slower. Each cell gives the drop-in's time as a
 * multiple of JGraphT's, and then JGraphT's time for one call. The answers must be equal.
 */
public final class CallsSuite implements Suite {
  /** The greatest acceptable multiple of JGraphT's time. */
  static final double TARGET = 1.5;

  private static final int TURN_MILLIS = 30;
  private static final int FEWEST_TURNS = 4;

  /** A job that misses its target may still await the compiler, so both get further turns. */
  private static final int MOST_TURNS = 16;

  private final Setup setup;
  private int cells;
  private int misses;

  /** Prepares the suite. */
  public CallsSuite(Setup setup) {
    this.setup = setup;
  }

  @Override
  public void run(Report report) throws IOException {
    Table patterns = new Table("", Arrays.stream(Pattern.values()).map(p -> p.heading).toList());
    for (Subject subject : selected(Subjects.ALL, Subject::name)) {
      List<String> row = new ArrayList<>();
      for (Pattern pattern : Pattern.values()) {
        row.add(subject.patterns().contains(pattern) ? cell(subject, pattern) : "");
      }
      patterns.row(subject.name(), row);
    }
    report.add("calls", patterns);

    Table scenarios = new Table("", "target", "time");
    for (Scenario scenario : selected(Scenario.ALL, Scenario::name)) {
      Job theirs = scenario.job().apply(Library.JGRAPHT);
      Job ours = scenario.job().apply(Library.CPGR);
      String cell = compare(theirs, ours, scenario.target(), 0, scenario.name());
      scenarios.row(scenario.name(), Table.times(scenario.target()), cell);
    }
    scenarios.note(
        (cells - misses) + " of " + cells + " meet their target; the others are in bold.");
    report.add("calls-scenarios", scenarios);
  }

  private <T> List<T> selected(List<T> rows, Function<T, String> name) {
    List<String> names = setup.select(rows.stream().map(name).toList());
    return rows.stream().filter(row -> names.contains(name.apply(row))).toList();
  }

  private String cell(Subject subject, Pattern pattern) {
    return compare(
        pattern.prepare(subject, subject.theirs()),
        pattern.prepare(subject, subject.ours()),
        TARGET,
        pattern.allowance(),
        subject.name() + ", " + pattern.heading);
  }

  /** The two take turns, and the fastest run of each counts. */
  private String compare(Job theirs, Job ours, double target, double allowance, String what) {
    double theirMicros = Double.POSITIVE_INFINITY;
    double ourMicros = Double.POSITIVE_INFINITY;
    for (int turn = 0;
        turn < FEWEST_TURNS || (turn < MOST_TURNS && ourMicros > target * theirMicros);
        turn++) {
      Timing their = Stopwatch.round(theirs.run(), TURN_MILLIS);
      Timing our = Stopwatch.round(ours.run(), TURN_MILLIS).require(their.answer(), what);
      theirMicros = Math.min(theirMicros, 1000 * their.millis() / theirs.calls());
      ourMicros = Math.min(ourMicros, 1000 * our.millis() / ours.calls());
    }
    boolean missed = ourMicros > target * theirMicros + allowance;
    cells++;
    misses += missed ? 1 : 0;
    String text = Table.times(ourMicros / theirMicros) + " of " + Table.number(theirMicros) + " µs";
    return missed ? "**" + text + "**" : text;
  }
}
