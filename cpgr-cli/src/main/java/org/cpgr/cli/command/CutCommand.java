package org.cpgr.cli.command;

import java.util.List;
import org.cpgr.alg.connectivity.VertexConnectivity;
import org.cpgr.alg.shortestpath.allpairs.ZonedGraph;
import org.cpgr.cli.job.Job;
import org.cpgr.cli.job.Routes;
import org.cpgr.cli.output.NameLists;
import org.cpgr.cli.output.Report;
import org.cpgr.core.HubGraph;
import org.cpgr.core.Workload;
import org.cpgr.io.ReadOptions;
import org.cpgr.io.text.Printable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The subcommand {@code cut}. */
@Command(
    description = "Finds the fewest vertices whose removal separates two vertices, or the graph.",
    footer = {"  cpgr cut examples/transit.csv", "  cpgr cut examples/transit.csv Lake Summit"})
public final class CutCommand extends AlgorithmCommand {
  private static final int MOST_PATHS_SHOWN = 10;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "FROM",
      description = "A label or an id; after left: or right: if both sides have it.")
  private @Nullable String from;

  @Parameters(index = "2", arity = "0..1", paramLabel = "TO", description = "Likewise.")
  private @Nullable String to;

  @Override
  ReadOptions readOptions() {
    if (from != null && to == null) {
      throw new IllegalArgumentException("name both FROM and TO, or neither for the whole graph");
    }
    return super.readOptions();
  }

  @Override
  void work(Job job) {
    if (job.graph().graph().isWeighted()) {
      job.notes().add("weights were ignored: a cut counts vertices");
    }
    if (from == null || to == null) {
      cutGraph(job);
    } else {
      cutPair(job, job.vertex(from), job.vertex(to));
    }
  }

  private static void cutGraph(Job job) {
    if (job.graph().zones().length > 0) {
      throw job.cannotHonourZones("a cut of the whole graph");
    }
    HubGraph hubGraph = job.restructure(Workload.FEW_PASSES);
    int[] cut = VertexConnectivity.on(hubGraph).minimumCut(job.options());
    String remark = "";
    if (cut.length >= hubGraph.vertexCount() - 1) {
      remark = ": every two vertices are adjacent, so a cut leaves one alone";
    } else if (cut.length == 0) {
      remark = ": some vertex cannot reach some other as it is";
    }
    report(job, cut.length, remark, cut);
  }

  private static void cutPair(Job job, int source, int target) {
    if (source == target) {
      throw job.failure("FROM and TO are the same vertex; name two");
    }
    ZonedGraph graph = Routes.of(job, Workload.FEW_PASSES).graph();
    VertexConnectivity.Separation found =
        VertexConnectivity.on(graph.split()).between(source, graph.arrival(source, target));
    int[] cut = found.cut();
    boolean adjacent = cut.length < found.connectivity();
    report(
        job,
        found.connectivity(),
        adjacent ? ", with the edge between the two, which no vertex cuts" : "",
        cut);
    List<List<String>> paths = found.paths().stream().map(path -> names(job, path)).toList();
    Report results = job.results();
    results.put("paths", paths);
    for (int i = 0; i < Math.min(paths.size(), MOST_PATHS_SHOWN); i++) {
      results.line(i == 0 ? "paths" : "", String.join(" -> ", paths.get(i)));
    }
    if (paths.size() > MOST_PATHS_SHOWN) {
      results.line(
          "",
          "and " + Printable.number(paths.size() - MOST_PATHS_SHOWN) + " more; --json lists all");
    }
  }

  private static void report(Job job, int connectivity, String remark, int[] cut) {
    Report results = job.results();
    results.put("connectivity", connectivity);
    results.put("cut", names(job, cut));
    results.line("connectivity", Printable.number(connectivity) + remark);
    if (cut.length > 0) {
      results.line("cut", NameLists.some(cut, cut.length, job.graph()::uniqueName));
    }
  }

  private static List<String> names(Job job, int[] vertices) {
    return NameLists.first(vertices, vertices.length, job::nameInSearch);
  }
}
