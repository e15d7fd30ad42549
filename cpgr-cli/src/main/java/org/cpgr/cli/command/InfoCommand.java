package org.cpgr.cli.command;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cpgr.cli.job.Job;
import org.cpgr.cli.output.NameLists;
import org.cpgr.cli.output.Report;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.io.NamedGraph;
import org.cpgr.io.text.Printable;
import picocli.CommandLine.Command;

/** The subcommand {@code info}. */
@Command(
    description = "Shows what was read, and how.",
    footer = {
      "  cpgr info examples/transit.csv",
      "  cpgr info flights.csv --source origin --target destination --undirected"
    })
public final class InfoCommand extends FileCommand {
  private static final int NAMES_SHOWN = 5;
  private static final int EDGES_SHOWN = 5;

  @Override
  void work(Job job) {
    HubGraph graph = job.graph().graph();
    job.results().put("loops", graph.loopCount());
    job.results().line("loops", Printable.number(graph.loopCount()));
    int[] first = IntStream.range(0, Math.min(NAMES_SHOWN, graph.vertexCount())).toArray();
    job.results()
        .line("names", NameLists.some(first, graph.vertexCount(), job.graph()::uniqueName));
    showFirstEdges(job.graph(), job.results());
    if (graph.isWeighted() && graph.hubCount() == 0 && graph.arcCount() > 0) {
      DoubleSummaryStatistics weights =
          IntStream.range(0, graph.vertexCount())
              .mapToObj(graph::successorWeights)
              .flatMapToDouble(Arrays::stream)
              .summaryStatistics();
      job.results()
          .line(
              "weights",
              "from "
                  + Printable.real(weights.getMin())
                  + " to "
                  + Printable.real(weights.getMax()));
    }
  }

  private static void showFirstEdges(NamedGraph named, Report results) {
    HubGraph graph = named.graph();
    boolean undirected = graph.kind() == GraphKind.UNDIRECTED;
    List<Map<String, Object>> edges = new ArrayList<>();
    for (int v = 0; v < graph.vertexCount() && edges.size() < EDGES_SHOWN; v++) {
      if (graph.successors(v).length == 0) {
        continue;
      }
      int[] heads = graph.neighbors(v);
      double[] weights = graph.neighborWeights(v);
      for (int arc = 0; arc < heads.length && edges.size() < EDGES_SHOWN; arc++) {
        if (!undirected || v <= heads[arc]) {
          Map<String, Object> edge = new LinkedHashMap<>();
          edge.put("source", named.name(v));
          edge.put("target", named.name(heads[arc]));
          String text = named.name(v) + (undirected ? " -- " : " -> ") + named.name(heads[arc]);
          if (graph.isWeighted()) {
            edge.put("weight", weights[arc]);
            text += "  (" + Printable.real(weights[arc]) + ")";
          }
          results.line(edges.isEmpty() ? "first edges" : "", text);
          edges.add(edge);
        }
      }
    }
    results.put("firstEdges", edges);
  }
}
