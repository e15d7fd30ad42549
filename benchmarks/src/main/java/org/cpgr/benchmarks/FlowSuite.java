package org.cpgr.benchmarks;

import static org.cpgr.benchmarks.harness.Effort.OPTIONS;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.cpgr.alg.matching.Assignment;
import org.cpgr.alg.matching.Assignment.Objective;
import org.cpgr.benchmarks.harness.Effort;
import org.cpgr.benchmarks.harness.FlowInput;
import org.cpgr.benchmarks.harness.Processes;
import org.cpgr.benchmarks.harness.Report;
import org.cpgr.benchmarks.harness.Setup;
import org.cpgr.benchmarks.harness.Stopwatch;
import org.cpgr.benchmarks.harness.Suite;
import org.cpgr.benchmarks.harness.Table;
import org.cpgr.benchmarks.harness.Timing;

/**
 * Assignments with capacities or on groups, beside the minimum-cost flow of OR-Tools on the same
 * network. Each runs in a process of its own with a small heap.
 */
final class FlowSuite implements Suite {
  private static final String HEAP = "512m";
  private static final int LIMIT_SECONDS = 45;
  private static final List<String> ROWS =
      List.of("conference-bids/4/3", "lastfm/1/5", "groups:100000", "groups-ties:100000");

  private final Setup setup;

  FlowSuite(Setup setup) {
    this.setup = setup;
  }

  @Override
  public void run(Report report) throws IOException {
    Table table = new Table("ms", "OR-Tools", "**CPGR**", "vs OR-Tools");
    Processes processes = new Processes(setup);
    for (String row : ownRows()) {
      Timing peer = processes.java(HEAP, LIMIT_SECONDS, FlowSuite.class, row, setup.effort(), true);
      report.requirePeers(List.of(peer));
      Timing ours =
          processes.java(HEAP, LIMIT_SECONDS, FlowSuite.class, row, setup.effort(), false);
      if (peer.exists()) {
        ours.require(peer.answer(), row);
      }
      table.row(row, peer, "**" + ours + "**", Table.times(peer.millis() / ours.millis()));
    }
    report.add("flows", table);
  }

  @Override
  public List<String> ownRows() {
    return setup.select(ROWS);
  }

  @Override
  public Map<String, DoubleSupplier> ownJobs(String row) {
    return Map.of("CPGR", job(row));
  }

  private static DoubleSupplier job(String row) {
    FlowInput input = FlowInput.load(row);
    return () ->
        Assignment.of(
                input.graph(),
                Objective.LEAST_TOTAL,
                v -> input.leftCapacity(),
                v -> input.rightCapacity(),
                OPTIONS)
            .total();
  }

  /** The child process: {@code ROW EFFORT IS_PEER}. */
  public static void main(String[] arguments) throws ReflectiveOperationException {
    Effort effort = Effort.valueOf(arguments[1]);
    if (Boolean.parseBoolean(arguments[2])) {
      AssignmentContest.orTools().reply(arguments[0], effort);
    } else {
      Processes.reply(Stopwatch.warmAndTime(effort, job(arguments[0])));
    }
  }
}
