package org.cpgr.cli;

import static org.cpgr.io.text.Printable.number;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.cpgr.alg.shortestpath.AllPairsDistances;
import org.cpgr.alg.shortestpath.DistanceSummary;
import org.cpgr.core.Workload;
import org.cpgr.io.NamedGraph;
import org.cpgr.io.output.DistanceFile;
import org.cpgr.io.output.ResultTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description =
        "Finds all distances: diameter, radius, mean, histogram, and the matrix if asked.",
    footer = {
      "  cpgr apsp examples/transit.csv",
      "  cpgr apsp examples/transit.csv -o distances.npy --vertices stops.csv"
    })
final class ApspCommand extends AlgorithmCommand {
  private static final int MOST_BARS = 15;
  private static final int LONGEST_BAR = 30;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Write the matrix as .csv or .tsv (no path: empty), or .npy (no path: -1).")
  private @Nullable Path output;

  @Option(
      names = "--vertices",
      paramLabel = "OUT",
      description = "Write the vertices in the order of the rows, as " + Output.TABLE_HELP + ".")
  private @Nullable Path vertices;

  @Override
  List<Output> outputs() {
    return Output.both(
        Output.of(output, DistanceFile.EXTENSIONS), Output.of(vertices, ResultTable.EXTENSIONS));
  }

  @Override
  void work(Job job) throws IOException {
    NamedGraph graph = job.graph();
    int size = graph.graph().vertexCount();
    if (output != null) {
      DistanceFile.checkRoom(job.destination(output), size);
    }
    AllPairsDistances distances =
        AllPairsDistances.of(job.restructure(Workload.ALL_DISTANCES), job.options());
    DistanceSummary summary = distances.summary();
    report(summary, job.results());
    if (output != null) {
      DistanceFile.RowSource rows = row -> distances.forEachRow((source, all) -> row.accept(all));
      DistanceFile.write(job.destination(output), graph, summary.maxDistance(), rows, job.notes());
      Output.written(job, output);
      if (vertices == null && job.destination(output).extension().equals("npy")) {
        job.notes()
            .add("a .npy file holds no names; --vertices writes them in the order of its rows");
      }
    }
    ResultTable order =
        new ResultTable(List.of("row", "vertex"), size, v -> List.of(v, graph.uniqueName(v)));
    Output.writeTable(job, order, vertices);
  }

  private static void report(DistanceSummary summary, Report results) {
    results.put("reachablePairs", summary.reachablePairs());
    results.put("distanceSum", summary.distanceSum());
    results.put("maxDistance", summary.maxDistance());
    results.put("meanDistance", summary.meanDistance());
    results.put("diameter", whole(summary.diameter()));
    results.put("radius", whole(summary.radius()));
    results.put("histogram", Arrays.stream(summary.histogram()).boxed().toList());
    long pairs = (long) summary.vertexCount() * (summary.vertexCount() - 1);
    results.line(
        "pairs", number(summary.reachablePairs()) + " of " + number(pairs) + " have a path");
    String longest = "infinite; the longest distance is " + number(summary.maxDistance());
    Long diameter = whole(summary.diameter());
    Long radius = whole(summary.radius());
    results.line("diameter", diameter == null ? longest : number(diameter));
    results.line("radius", radius == null ? "infinite; no vertex reaches all" : number(radius));
    if (summary.reachablePairs() > 0) {
      String sum = " (sum " + number(summary.distanceSum()) + ")";
      results.line("mean", Report.decimal(summary.meanDistance(), 3) + sum);
      drawHistogram(summary.histogram(), results);
    }
  }

  private static @Nullable Long whole(double distance) {
    return Double.isFinite(distance) ? Long.valueOf((long) distance) : null;
  }

  private static void drawHistogram(long[] pairsAt, Report results) {
    int longest = pairsAt.length - 1;
    int step = (longest + MOST_BARS - 1) / MOST_BARS;
    long[] bars = new long[(longest + step - 1) / step];
    for (int distance = 1; distance <= longest; distance++) {
      bars[(distance - 1) / step] += pairsAt[distance];
    }
    long most = Arrays.stream(bars).max().orElseThrow();
    int labelWidth = (step == 1 ? 1 : 2) * (Integer.toString(longest).length() + 1) - 1;
    for (int bar = 0; bar < bars.length; bar++) {
      int last = Math.min(longest, (bar + 1) * step);
      int first = bar * step + 1;
      results.line(
          bar == 0 ? "histogram" : "",
          String.join(
              "  ",
              Report.rightAligned(first + (last > first ? "-" + last : ""), labelWidth),
              Report.rightAligned(number(bars[bar]), number(most).length()),
              "#".repeat((int) Math.ceil((double) LONGEST_BAR * bars[bar] / most))));
    }
  }
}
