package org.cpgr.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import org.cpgr.benchmarks.harness.Effort;
import org.cpgr.benchmarks.harness.Report;
import org.cpgr.benchmarks.harness.Setup;
import org.cpgr.benchmarks.harness.Stopwatch;
import org.cpgr.benchmarks.harness.Table;
import org.cpgr.benchmarks.harness.Timing;

/**
 * Times our own columns beside those of an earlier commit. The two take turns in one JVM, and must
 * give the same answers. Every cell gets a glance. One that seems slower is timed in full, and then
 * once more with both libraries loaded anew, as the JIT compiler does not always do equally well.
 */
final class SideBySide {
  private static final double TOLERATED = 1.1;

  private final Setup setup;
  private final String commit;
  private final Path earlierTree;

  /** The fastest call of each side. */
  private record Cell(double earlier, double now) {
    double ratio() {
      return now / earlier;
    }

    boolean isSlower() {
      return ratio() > TOLERATED;
    }

    Cell best(Cell other) {
      return new Cell(Math.min(earlier, other.earlier), Math.min(now, other.now));
    }
  }

  SideBySide(Setup setup, String commit, Path earlierTree) {
    this.setup = setup;
    this.commit = commit;
    this.earlierTree = earlierTree;
  }

  /** Returns whether no cell of these suites is slower. */
  boolean run(List<String> suites, Report report) throws IOException {
    boolean passed = true;
    for (String suite : suites) {
      List<String> rows = Suites.named(suite, setup).ownRows();
      if (!rows.isEmpty()) {
        passed &= run(suite, rows, report);
      }
    }
    return passed;
  }

  private boolean run(String suite, List<String> rows, Report report) throws IOException {
    Table table = new Table(suite + ", ms", "column", commit, "now", "ratio");
    List<Cell> all = new ArrayList<>();
    try (Builds builds = new Builds()) {
      for (String row : rows) {
        Map<String, Cell> cells = measure(builds, suite, row);
        if (cells.isEmpty()) {
          table.row(row, "", "not there", "", "");
        }
        cells.forEach(
            (column, cell) -> {
              String ratio = Table.number(cell.ratio());
              String shown = cell.isSlower() ? "**" + ratio + "**" : ratio;
              table.row(row, column, cell.earlier(), cell.now(), shown);
            });
        all.addAll(cells.values());
      }
    }
    long slower = all.stream().filter(Cell::isSlower).count();
    double logMean =
        all.stream().mapToDouble(c -> Math.log(c.ratio())).average().orElse(Double.NaN);
    table.note(
        "%d of %d are over 10 %% slower, and in bold. The geometric mean of the ratios is %s."
            .formatted(slower, all.size(), Table.number(Math.exp(logMean))));
    report.add(suite + "-side-by-side", table);
    return slower == 0;
  }

  private Map<String, Cell> measure(Builds builds, String suite, String row) throws IOException {
    Map<String, Cell> cells = builds.time(suite, row, column -> true);
    if (cells.values().stream().anyMatch(Cell::isSlower)) {
      try (Builds fresh = new Builds()) {
        fresh
            .time(suite, row, column -> cells.containsKey(column) && cells.get(column).isSlower())
            .forEach((column, cell) -> cells.merge(column, cell, Cell::best));
      }
    }
    return cells;
  }

  private final class Builds implements AutoCloseable {
    private final Build earlier;
    private final Build now;
    private boolean warm;

    Builds() throws IOException {
      earlier = new Build(setup.root(), earlierTree);
      now = new Build(setup.root(), setup.root());
    }

    /** Leaves out the columns that the earlier library cannot run. */
    Map<String, Cell> time(String suite, String row, Predicate<String> columns) {
      Map<String, Cell> cells = new LinkedHashMap<>();
      Map<String, DoubleSupplier> today = now.jobs(suite, row);
      try {
        Map<String, DoubleSupplier> before = earlier.jobs(suite, row);
        for (String column : today.keySet().stream().filter(columns).toList()) {
          DoubleSupplier old = Objects.requireNonNull(before.get(column));
          cells.put(column, time(old, Objects.requireNonNull(today.get(column)), row));
        }
        warm = true;
      } catch (LinkageError newer) {
        System.err.println(commit + " lacks " + newer.getMessage());
      }
      return cells;
    }

    private Cell time(DoubleSupplier before, DoubleSupplier today, String row) {
      if (!warm) {
        Stopwatch.warm(Effort.GLANCE, before);
        Stopwatch.warm(Effort.GLANCE, today);
      }
      Cell cell = time(Effort.GLANCE, before, today, row);
      return cell.isSlower() ? cell.best(time(Effort.FULL, before, today, row)) : cell;
    }

    private Cell time(Effort effort, DoubleSupplier before, DoubleSupplier today, String row) {
      List<Timing> timings = Stopwatch.compare(effort, before, today);
      timings.get(1).require(timings.get(0).answer(), row + " beside " + commit);
      return new Cell(timings.get(0).millis(), timings.get(1).millis());
    }

    @Override
    public void close() throws IOException {
      earlier.close();
      now.close();
    }
  }
}
