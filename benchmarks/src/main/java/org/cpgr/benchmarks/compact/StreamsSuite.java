package org.cpgr.benchmarks.compact;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cpgr.alg.connectivity.Components;
import org.cpgr.benchmarks.harness.Processes;
import org.cpgr.benchmarks.harness.Report;
import org.cpgr.benchmarks.harness.Setup;
import org.cpgr.benchmarks.harness.Suite;
import org.cpgr.benchmarks.harness.Table;
import org.cpgr.benchmarks.harness.Timing;
import org.cpgr.core.HubGraph;
import org.cpgr.jgrapht.CompactGraph;
import org.cpgr.jgrapht.Cpgr;

/**
 * Feeds disjoint cliques through {@code addEdge} in a small heap, in several orders. One call each.
 */
public final class StreamsSuite implements Suite {
  private static final int CLIQUE = 400;
  private static final int EDGES_A_CLIQUE = CLIQUE * (CLIQUE - 1) / 2;
  private static final String HEAP = "512m";
  private static final int LIMIT_SECONDS = 135;

  /**
   * An order of the edges.
   *
   * @param window the edges of so many cliques at a time are shuffled; 0 leaves them in order
   */
  private record Order(String name, int cliques, boolean scattersLabels, int window) {}

  private static final List<Order> ORDERS =
      List.of(
          new Order("clique after clique", 2500, false, 0),
          new Order("the same, vertices numbered at random", 500, true, 0),
          new Order("shuffled 10 cliques at a time", 250, true, 10),
          new Order("all shuffled", 125, true, 125));

  private final Setup setup;

  /** Prepares the suite. */
  public StreamsSuite(Setup setup) {
    this.setup = setup;
  }

  @Override
  public void run(Report report) throws IOException {
    Table table =
        new Table(
            "in 512 MB",
            "vertices",
            "edges",
            "ns an edge",
            "arcs of G*",
            "`compact()`, s",
            "arcs then");
    List<String> names = setup.select(ORDERS.stream().map(Order::name).toList());
    for (Order order : ORDERS.stream().filter(each -> names.contains(each.name)).toList()) {
      long edges = (long) order.cliques * EDGES_A_CLIQUE;
      Timing timing =
          new Processes(setup).java(HEAP, LIMIT_SECONDS, StreamsSuite.class, ORDERS.indexOf(order));
      List<?> cells = List.of(timing, "", "", "");
      if (timing.exists()) {
        long[] figures =
            Arrays.stream(timing.require((double) edges, order.name).remark().split(" "))
                .mapToLong(Long::parseLong)
                .toArray();
        cells = List.of(timing.millis() * 1e6 / edges, figures[0], figures[1] / 1e3, figures[2]);
      }
      table.row(order.name, order.cliques * CLIQUE, edges, cells);
    }
    report.add("streams", table);
  }

  /**
   * The child process: {@code ORDER}. Its remark is the arcs, the time to compact, and the arcs.
   */
  public static void main(String[] arguments) {
    Order order = ORDERS.get(Integer.parseInt(arguments[0]));
    int count = order.cliques * CLIQUE;
    CompactGraph<Integer> graph = CompactGraph.undirected();
    int[] labels = new int[count];
    Arrays.setAll(labels, v -> order.scattersLabels ? shuffle(v, count) : v);
    long start = System.nanoTime();
    IntStream.range(0, count).forEach(graph::addVertex);
    feed(graph, order, labels);
    double millis = (double) (System.nanoTime() - start) / 1e6;
    long arcs = checkedStar(graph, order, labels).storedArcCount();
    start = System.nanoTime();
    graph.compact();
    long compacting = (System.nanoTime() - start) / 1_000_000;
    String remark =
        arcs + " " + compacting + " " + checkedStar(graph, order, labels).storedArcCount();
    Processes.reply(new Timing(millis, (double) graph.iterables().edgeCount(), remark));
  }

  private static void feed(CompactGraph<Integer> graph, Order order, int[] labels) {
    int[] pairs =
        IntStream.range(0, CLIQUE * CLIQUE).filter(pair -> pair / CLIQUE < pair % CLIQUE).toArray();
    int window = Math.max(1, order.window);
    for (int first = 0; first < order.cliques; first += window) {
      for (int i = 0, edges = window * EDGES_A_CLIQUE; i < edges; i++) {
        int edge = order.window == 0 ? i : shuffle(i, edges);
        int base = (first + edge / EDGES_A_CLIQUE) * CLIQUE;
        int pair = pairs[edge % EDGES_A_CLIQUE];
        graph.addEdge(labels[base + pair / CLIQUE], labels[base + pair % CLIQUE]);
      }
    }
  }

  /** A permutation of {@code 0 .. count - 1} that needs no memory: hashes until it is in range. */
  private static int shuffle(int index, int count) {
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(count);
    int value = index;
    do {
      for (int round = 0; round < 3; round++) {
        value = (value * 0x9E3779B1 + round) & ((1 << bits) - 1);
        value ^= value >>> (bits / 2);
      }
    } while (value >= count);
    return value;
  }

  private static HubGraph checkedStar(CompactGraph<Integer> graph, Order order, int[] labels) {
    HubGraph withHubs = Cpgr.restructure(graph).hubGraph();
    new Timing(0, Components.weak(withHubs).count()).require(order.cliques, "components");
    for (int first = 0; first < labels.length; first += CLIQUE) {
      int[] others = Arrays.stream(labels, first + 1, first + CLIQUE).sorted().toArray();
      if (!Arrays.equals(withHubs.neighbors(labels[first]), others)) {
        throw new IllegalStateException("vertex " + labels[first] + " has the wrong neighbours");
      }
    }
    return withHubs;
  }
}
