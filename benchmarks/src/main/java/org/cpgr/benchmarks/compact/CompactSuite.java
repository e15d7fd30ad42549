package org.cpgr.benchmarks.compact;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import javax.management.JMException;
import javax.management.ObjectName;
import org.cpgr.benchmarks.harness.Inputs;
import org.cpgr.benchmarks.harness.Report;
import org.cpgr.benchmarks.harness.Setup;
import org.cpgr.benchmarks.harness.Suite;
import org.cpgr.benchmarks.harness.Table;
import org.cpgr.benchmarks.harness.Timing;
import org.jgrapht.Graph;

/** A compact graph beside JGraphT's own: memory, the basic operations, changes and matching. */
public final class CompactSuite implements Suite {
  private static final List<String> GRAPHS =
      List.of("WormNet-v3", "bcsstk16", "wiki-squirrel", "email-Enron", "power", "orani678");
  private static final List<String> FOR_MATCHING =
      List.of("cari", "beacxc", "beaflw", "mushroom", "retail", "orani678", "psmigr_1");
  private static final List<String> COLUMNS =
      List.of("`SimpleGraph`", "fastutil", "sparse", "**as built**", "**compacted**");

  private final Setup setup;

  /** Prepares the suite. */
  public CompactSuite(Setup setup) {
    this.setup = setup;
  }

  @Override
  public void run(Report report) throws IOException {
    Table memory = new Table("bytes an edge", COLUMNS, "times smaller");
    Table speed = new Table("ns an edge or call", "", COLUMNS, "the worse over `SimpleGraph`");
    Table changes = Churn.newTable();
    for (String name : setup.select(GRAPHS)) {
      EdgeList list = EdgeList.of(Inputs.load(name));
      List<Double> bytes = bytesAnEdge(list);
      memory.row(name, bytes, Table.times(bytes.get(0) / bytes.get(bytes.size() - 1)));
      int edges = list.edges().size();
      speed.row(name, "building", cells(Operation.BUILDING, name, edges));
      speed.row("", "building, shuffled", cells(Operation.BUILDING_SHUFFLED, name, edges));
      speed.row("", "JGraphT's BFS", cells(Operation.BFS, name, edges));
      speed.row("", "`containsEdge`", cells(Operation.CONTAINS_EDGE, name, Operation.QUERIES));
      changes.row(name, new Churn(list).cells());
    }
    report.add("compact-memory", memory);
    report.add("compact-speed", speed);
    report.add("compact-changes", changes);
    report.add("compact-matching", matching());
  }

  private static List<Double> bytesAnEdge(EdgeList list) {
    List<Double> bytes = new ArrayList<>();
    for (Holder holder : Holder.values()) {
      long withIt = liveBytesWith(holder, list);
      bytes.add((double) (withIt - liveBytes()) / list.edges().size());
    }
    return bytes;
  }

  private static long liveBytesWith(Holder holder, EdgeList list) {
    Graph<Integer, ?> graph = holder.build(list);
    try {
      return liveBytes();
    } finally {
      Reference.reachabilityFence(graph);
    }
  }

  /** The sum of the sizes of all live objects, which ends the JVM's histogram. */
  private static long liveBytes() {
    try {
      String histogram =
          (String)
              ManagementFactory.getPlatformMBeanServer()
                  .invoke(
                      new ObjectName("com.sun.management:type=DiagnosticCommand"),
                      "gcClassHistogram",
                      new Object[] {new String[0]},
                      new String[] {String[].class.getName()});
      return Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1).strip());
    } catch (JMException e) {
      throw new IllegalStateException("this JVM has no class histogram", e);
    }
  }

  /** Compacting is no part of building, so that cell stays empty. */
  private List<Object> cells(Operation operation, String graph, int units) throws IOException {
    boolean builds = operation == Operation.BUILDING || operation == Operation.BUILDING_SHUFFLED;
    List<Timing> timings = new ArrayList<>();
    List<Holder> holders =
        List.copyOf(EnumSet.range(Holder.SIMPLE, builds ? Holder.AS_BUILT : Holder.COMPACTED));
    for (Holder holder : holders) {
      timings.add(operation.time(setup, holder, graph));
    }
    List<Double> nanos = agreed(timings).stream().map(millis -> millis * 1e6 / units).toList();
    double worse =
        Math.max(nanos.get(holders.indexOf(Holder.AS_BUILT)), nanos.get(nanos.size() - 1));
    List<Object> cells = new ArrayList<>(nanos);
    cells.addAll(builds ? List.of("") : List.of());
    cells.add(Table.times(worse / nanos.get(0)));
    return cells;
  }

  /** Returns the milliseconds of jobs that must all have given the same answer. */
  private static List<Double> agreed(List<Timing> timings) {
    return timings.stream()
        .map(timing -> timing.require(timings.get(0).answer(), "a graph").millis())
        .toList();
  }

  private Table matching() throws IOException {
    Table table =
        new Table(
            "ms", "JGraphT", "drop-in", "**compact, changed**", "**compact, unchanged**", "gains");
    List<String> names = setup.select(FOR_MATCHING);
    double[] means = {1, 1, 1};
    for (String name : names) {
      List<Double> millis =
          agreed(
              List.of(
                  Operation.JGRAPHT_MATCHING.time(setup, Holder.SIMPLE, name),
                  Operation.MATCHING.time(setup, Holder.SIMPLE, name),
                  Operation.MATCHING_AFTER_CHANGE.time(setup, Holder.COMPACTED, name),
                  Operation.MATCHING.time(setup, Holder.COMPACTED, name)));
      for (int i = 0; i < means.length; i++) {
        means[i] *= Math.pow(millis.get(0) / millis.get(i + 1), 1.0 / names.size());
      }
      table.row(
          name,
          millis,
          Table.times(millis.get(0) / millis.get(2))
              + ", "
              + Table.times(millis.get(0) / millis.get(3)));
    }
    if (names.isEmpty()) {
      return table;
    }
    table.note(
        "Geometric means against JGraphT: the drop-in %s, the compact graph %s after a change and %s without."
            .formatted(Table.times(means[0]), Table.times(means[1]), Table.times(means[2])));
    return table;
  }
}
