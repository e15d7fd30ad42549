package org.cpgr.benchmarks.compact;

import static org.cpgr.benchmarks.harness.Effort.OPTIONS;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.management.JMException;
import javax.management.ObjectName;
import org.cpgr.alg.matching.CpgrBipartiteMatching;
import org.cpgr.benchmarks.harness.Inputs;
import org.cpgr.benchmarks.harness.Report;
import org.cpgr.benchmarks.harness.Setup;
import org.cpgr.benchmarks.harness.Stopwatch;
import org.cpgr.benchmarks.harness.Suite;
import org.cpgr.benchmarks.harness.Table;
import org.cpgr.benchmarks.harness.Timing;
import org.cpgr.core.HubGraph;
import org.cpgr.jgrapht.CompactGraph;
import org.jgrapht.Graph;
import org.jgrapht.alg.matching.HopcroftKarpMaximumCardinalityBipartiteMatching;
import org.jgrapht.alg.util.Pair;
import org.jgrapht.traverse.BreadthFirstIterator;

/** A compact graph beside JGraphT's own: memory, the basic operations, changes and matching. */
public final class CompactSuite implements Suite {
  private static final List<String> GRAPHS =
      List.of("WormNet-v3", "bcsstk16", "wiki-squirrel", "email-Enron", "power", "orani678");
  private static final List<String> FOR_MATCHING =
      List.of("cari", "beacxc", "beaflw", "mushroom", "retail", "orani678", "psmigr_1");
  private static final List<String> COLUMNS =
      List.of("`SimpleGraph`", "fastutil", "sparse", "**as built**", "**compacted**");
  private static final int QUERIES = 50_000;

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
      timeBuilding(speed, List.of(name, "building"), list);
      timeBuilding(speed, List.of("", "building, shuffled"), list.shuffled());
      timeReading(speed, list);
      changes.row(name, new Churn(list).cells());
    }
    report.add("compact-memory", memory);
    report.add("compact-speed", speed);
    report.add("compact-changes", changes);
    report.add("compact-matching", matching());
  }

  private static List<Supplier<Graph<Integer, ?>>> builders(EdgeList list) {
    return List.of(list::simple, list::fastutil, list::sparse, list::asBuilt, list::compacted);
  }

  private static List<Double> bytesAnEdge(EdgeList list) {
    List<Double> bytes = new ArrayList<>();
    for (Supplier<Graph<Integer, ?>> builder : builders(list)) {
      long withIt = liveBytesWith(builder);
      bytes.add((double) (withIt - liveBytes()) / list.edges().size());
    }
    return bytes;
  }

  private static long liveBytesWith(Supplier<Graph<Integer, ?>> builder) {
    Graph<Integer, ?> graph = builder.get();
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

  private void timeBuilding(Table table, List<String> title, EdgeList list) {
    Stream<DoubleSupplier> jobs =
        builders(list).stream().limit(4).map(builder -> () -> builder.get().edgeSet().size());
    addRow(table, title, jobs, list.edges().size());
  }

  /** Half the pairs asked for are edges, and the others random. */
  private void timeReading(Table table, EdgeList list) {
    List<Graph<Integer, ?>> graphs =
        builders(list).stream().<Graph<Integer, ?>>map(Supplier::get).toList();
    addRow(
        table,
        List.of("", "JGraphT's BFS"),
        graphs.stream().map(graph -> () -> sumOfDepths(graph)),
        list.edges().size());
    Random random = new Random(1);
    List<Pair<Integer, Integer>> pairs = new ArrayList<>();
    while (pairs.size() < QUERIES) {
      Pair<Integer, Integer> edge = list.edges().get(random.nextInt(list.edges().size()));
      Pair<Integer, Integer> pair = random.nextBoolean() ? edge : list.randomPair(random);
      pairs.add(Pair.of(pair.getFirst(), pair.getSecond()));
    }
    addRow(
        table,
        List.of("", "`containsEdge`"),
        graphs.stream().map(graph -> () -> countEdges(graph, pairs)),
        QUERIES);
  }

  private static double sumOfDepths(Graph<Integer, ?> graph) {
    BreadthFirstIterator<Integer, ?> search = new BreadthFirstIterator<>(graph);
    double sum = 0;
    while (search.hasNext()) {
      sum += search.getDepth(search.next());
    }
    return sum;
  }

  private static double countEdges(Graph<Integer, ?> graph, List<Pair<Integer, Integer>> pairs) {
    int found = 0;
    for (Pair<Integer, Integer> pair : pairs) {
      found += graph.containsEdge(pair.getFirst(), pair.getSecond()) ? 1 : 0;
    }
    return found;
  }

  private void addRow(Table table, List<String> title, Stream<DoubleSupplier> jobs, int units) {
    List<Double> nanos = time(jobs).stream().map(millis -> millis * 1e6 / units).toList();
    double worse = Math.max(nanos.get(3), nanos.get(nanos.size() - 1));
    table.row(
        title,
        nanos,
        nanos.size() < COLUMNS.size() ? List.of("") : List.of(),
        Table.times(worse / nanos.get(0)));
  }

  /** Returns the milliseconds of jobs that must all give the same answer. */
  private List<Double> time(Stream<DoubleSupplier> jobs) {
    List<Timing> timings = Stopwatch.compare(setup.effort(), jobs.toArray(DoubleSupplier[]::new));
    return timings.stream()
        .map(timing -> timing.require(timings.get(0).answer(), "a graph").millis())
        .toList();
  }

  private Table matching() {
    Table table =
        new Table(
            "ms", "JGraphT", "drop-in", "**compact, changed**", "**compact, unchanged**", "gains");
    List<String> names = setup.select(FOR_MATCHING);
    double[] means = {1, 1, 1};
    for (String name : names) {
      List<Double> millis = timeMatching(Inputs.loadForMatching(name));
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

  private List<Double> timeMatching(HubGraph graph) {
    EdgeList list = EdgeList.of(graph);
    Graph<Integer, ?> simple = list.simple();
    CompactGraph<Integer> compact = list.compacted();
    Set<Integer> left = Inputs.range(0, graph.leftCount());
    Set<Integer> right = Inputs.range(graph.leftCount(), graph.vertexCount());
    Pair<Integer, Integer> edge = list.edges().get(0);
    return time(
        Stream.of(
            () ->
                new HopcroftKarpMaximumCardinalityBipartiteMatching<>(simple, left, right)
                    .getMatching()
                    .getWeight(),
            () -> match(simple, left, right),
            () -> {
              compact.removeEdge(edge.getFirst(), edge.getSecond());
              compact.addEdge(edge.getFirst(), edge.getSecond());
              return match(compact, left, right);
            },
            () -> match(compact, left, right)));
  }

  private static double match(Graph<Integer, ?> graph, Set<Integer> left, Set<Integer> right) {
    return new CpgrBipartiteMatching<>(graph, left, right)
        .withOptions(OPTIONS)
        .getMatching()
        .getWeight();
  }
}
