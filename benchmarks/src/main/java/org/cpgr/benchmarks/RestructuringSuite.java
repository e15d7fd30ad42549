package org.cpgr.benchmarks;

import static org.cpgr.benchmarks.harness.Effort.OPTIONS;
import static org.cpgr.core.RestructuringMethod.AUTO;
import static org.cpgr.core.RestructuringMethod.BLOCKS;
import static org.cpgr.core.RestructuringMethod.PAIRS;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.cpgr.benchmarks.harness.Effort;
import org.cpgr.benchmarks.harness.Inputs;
import org.cpgr.benchmarks.harness.Report;
import org.cpgr.benchmarks.harness.Setup;
import org.cpgr.benchmarks.harness.Stopwatch;
import org.cpgr.benchmarks.harness.Suite;
import org.cpgr.benchmarks.harness.Table;
import org.cpgr.benchmarks.harness.Timing;
import org.cpgr.core.Aim;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.Restructuring;
import org.cpgr.core.RestructuringMethod;
import org.cpgr.core.SparseGraphBuilder;
import org.cpgr.core.Verifier;

/** How far each method shrinks each graph when it aims at size, and at what cost. */
final class RestructuringSuite implements Suite {
  private static final int COPIES = 10;
  private static final String DENSE = "bipartite:32768:0.98";

  private final Setup setup;
  private final Effort effort;

  /** A verified G* and the time that it took. */
  record Shrinking(HubGraph withHubs, double millis) {
    static Shrinking measure(HubGraph graph, CpgrOptions options, Effort effort) {
      HubGraph[] withHubs = {graph};
      Timing timing =
          Stopwatch.compare(
                  effort,
                  () -> {
                    // Two of a billion-edge graph's G* would not fit the heap.
                    withHubs[0] = graph;
                    withHubs[0] = Restructuring.of(graph, options).graph();
                    return withHubs[0].hubCount();
                  })
              .get(0);
      Verifier.verify(graph, withHubs[0], options);
      return new Shrinking(withHubs[0], timing.millis());
    }

    double ratio() {
      return (double) withHubs.arcCount() / (double) withHubs.storedArcCount();
    }

    double percentRemoved() {
      return 100 - 100 / ratio();
    }
  }

  RestructuringSuite(Setup setup) {
    this.setup = setup;
    this.effort = setup.effort();
  }

  @Override
  public void run(Report report) throws IOException {
    Table table =
        new Table(
            "",
            "arcs",
            "blocks: ratio",
            "ns an arc",
            "pairs: ratio",
            "ns an arc",
            "**auto: ratio**",
            "ms");
    CpgrOptions forSize = OPTIONS.withAim(Aim.SIZE);
    for (String name : ownRows()) {
      HubGraph graph = Inputs.load(name);
      Shrinking blocks = Shrinking.measure(graph, forSize.withMethod(BLOCKS), effort);
      Shrinking pairs = Shrinking.measure(graph, forSize.withMethod(PAIRS), effort);
      Shrinking auto = Shrinking.measure(graph, forSize.withMethod(AUTO), effort);
      double perArc = 1e6 / (double) graph.arcCount();
      table.row(
          name,
          graph.arcCount(),
          blocks.ratio(),
          blocks.millis() * perArc,
          pairs.ratio(),
          pairs.millis() * perArc,
          "**" + Table.number(auto.ratio()) + "**",
          auto.millis());
    }
    if (effort == Effort.FULL && setup.only().isEmpty()) {
      HubGraph web = Inputs.load("cnr-2000");
      CpgrOptions blocks = forSize.withMethod(BLOCKS);
      double growth =
          Shrinking.measure(copies(web), blocks, effort).millis()
              / Shrinking.measure(web, blocks, effort).millis();
      Shrinking dense = Shrinking.measure(Inputs.loadForMatching(DENSE), forSize, Effort.QUICK);
      table.note(
          "On %d copies of cnr-2000, blocks takes %s the time. Auto shrinks %s %s, in %s ms."
              .formatted(
                  COPIES,
                  Table.times(growth),
                  DENSE,
                  Table.times(dense.ratio()),
                  Table.number(dense.millis())));
    }
    report.add("restructuring", table);
  }

  @Override
  public List<String> ownRows() {
    List<String> graphs = new ArrayList<>(Inputs.publicGraphs());
    graphs.add("bipartite:4096:0.8");
    return setup.select(graphs);
  }

  @Override
  public Map<String, DoubleSupplier> ownJobs(String row) {
    HubGraph graph = Inputs.load(row);
    Map<String, DoubleSupplier> jobs = new LinkedHashMap<>();
    for (RestructuringMethod method : List.of(BLOCKS, PAIRS, AUTO)) {
      jobs.put(method.toString(), job(graph, OPTIONS.withAim(Aim.SIZE).withMethod(method)));
    }
    return jobs;
  }

  /** Its answer is the number of arcs of G, which every G* of it must agree on. */
  static DoubleSupplier job(HubGraph graph, CpgrOptions options) {
    return () -> (double) Restructuring.of(graph, options).graph().arcCount();
  }

  private static HubGraph copies(HubGraph directed) {
    int vertices = directed.vertexCount();
    SparseGraphBuilder builder = SparseGraphBuilder.directed(COPIES * vertices);
    for (int copy = 0; copy < COPIES; copy++) {
      int shift = copy * vertices;
      Inputs.forEachEdge(directed, (v, w) -> builder.addEdge(shift + v, shift + w));
    }
    return builder.build();
  }
}
