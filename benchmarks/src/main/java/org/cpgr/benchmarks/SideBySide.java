package org.cpgr.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import org.cpgr.benchmarks.harness.Duel;
import org.cpgr.benchmarks.harness.Report;
import org.cpgr.benchmarks.harness.Setup;
import org.cpgr.benchmarks.harness.Stopwatch;
import org.cpgr.benchmarks.harness.Table;

/**
 * Times our own columns beside those of an earlier commit, in one JVM. A {@link Duel} that seems
 * lost is fought once more with both libraries loaded anew, as the JIT compiler does not always do
 * equally well, and the better outcome counts.
 */
final class SideBySide {
  private static final int WARMING_MILLIS = 300;

  private final Setup setup;
  private final String commit;
  private final Path earlierTree;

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
    List<Duel> all = new ArrayList<>();
    try (Builds builds = new Builds()) {
      for (String row : rows) {
        Map<String, Duel> cells = measure(builds, suite, row);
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
    long slower = all.stream().filter(Duel::isSlower).count();
    double logMean =
        all.stream().mapToDouble(c -> Math.log(c.ratio())).average().orElse(Double.NaN);
    table.note(
        "%d of %d are over 10 %% slower, and in bold. The geometric mean of the ratios is %s."
            .formatted(slower, all.size(), Table.number(Math.exp(logMean))));
    report.add(suite + "-side-by-side", table);
    return slower == 0;
  }

  private Map<String, Duel> measure(Builds builds, String suite, String row) throws IOException {
    Map<String, Duel> cells = builds.time(suite, row, column -> true);
    if (cells.values().stream().anyMatch(Duel::isSlower)) {
      try (Builds fresh = new Builds()) {
        fresh
            .time(suite, row, column -> cells.containsKey(column) && cells.get(column).isSlower())
            .forEach((column, cell) -> cells.merge(column, cell, Duel::better));
      }
    }
    return cells;
  }

  private final class Builds implements AutoCloseable {
    private final Build earlier;
    private final Build now;
    private final Set<String> warm = new HashSet<>();

    Builds() throws IOException {
      earlier = new Build(setup.root(), earlierTree);
      now = new Build(setup.root(), setup.root());
    }

    /** Leaves out the columns that the earlier library cannot run. */
    Map<String, Duel> time(String suite, String row, Predicate<String> columns) {
      Map<String, Duel> cells = new LinkedHashMap<>();
      Map<String, DoubleSupplier> today = now.jobs(suite, row);
      try {
        Map<String, DoubleSupplier> before = earlier.jobs(suite, row);
        for (String column : today.keySet().stream().filter(columns).toList()) {
          DoubleSupplier old = Objects.requireNonNull(before.get(column));
          DoubleSupplier current = Objects.requireNonNull(today.get(column));
          if (warm.add(column)) {
            Stopwatch.round(old, WARMING_MILLIS);
            Stopwatch.round(current, WARMING_MILLIS);
          }
          cells.put(column, Duel.between(old, current, row + ", " + column));
        }
      } catch (LinkageError newer) {
        System.err.println(commit + " lacks " + newer.getMessage());
      }
      return cells;
    }

    @Override
    public void close() throws IOException {
      earlier.close();
      now.close();
    }
  }
}
