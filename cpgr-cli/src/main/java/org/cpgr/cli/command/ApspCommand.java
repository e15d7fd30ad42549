package org.cpgr.cli.command;

import static org.cpgr.io.text.Printable.number;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cpgr.alg.shortestpath.AllPairsDistances;
import org.cpgr.alg.shortestpath.allpairs.AllPairs;
import org.cpgr.alg.shortestpath.allpairs.AllPairsSummary;
import org.cpgr.cli.job.Job;
import org.cpgr.cli.job.OutputFile;
import org.cpgr.cli.job.Routes;
import org.cpgr.cli.output.Report;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.Workload;
import org.cpgr.io.NamedGraph;
import org.cpgr.io.output.Destination;
import org.cpgr.io.output.DistanceFile;
import org.cpgr.io.output.ResultTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The subcommand {@code apsp}. */
@Command(
    description =
        "Finds all distances: diameter, radius, mean, histogram, and the matrix if asked.",
    footer = {
      "  cpgr apsp examples/transit.csv",
      "  cpgr apsp examples/transit.csv -o distances.npy --vertices stops.csv"
    })
public final class ApspCommand extends AlgorithmCommand {
  private static final int MOST_BARS = 15;
  private static final int LONGEST_BAR = 30;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description =
          "Write the matrix as .csv or .tsv (no path: empty), or .npy (no path: -1, or with weights"
              + " inf).")
  private @Nullable Path output;

  @Option(
      names = "--vertices",
      paramLabel = "OUT",
      description =
          "Write the vertices in the order of the rows, as " + OutputFile.TABLE_HELP + ".")
  private @Nullable Path vertices;

  @Override
  List<OutputFile> outputs() {
    return OutputFile.both(
        OutputFile.of(output, DistanceFile.EXTENSIONS),
        OutputFile.of(vertices, ResultTable.EXTENSIONS));
  }

  @Override
  void work(Job job) throws IOException {
    NamedGraph graph = job.graph();
    int size = graph.graph().vertexCount();
    if (output != null) {
      DistanceFile.checkRoom(job.destination(output), size);
    }
    Routes routes = Routes.of(job, Workload.ALL_DISTANCES);
    AllPairs distances = routes.allPairs(job.options());
    AllPairsSummary summary = distances.summary();
    report(job.results(), summary, routes);
    if (output != null) {
      Destination file = job.destination(output);
      if (routes.isWeighted()) {
        DistanceFile.writeWeights(file, graph, lengths(distances, routes), job.notes());
      } else {
        DistanceFile.Matrix<int[]> rows = hops(distances, routes, job.options());
        DistanceFile.writeHops(file, graph, (int) summary.maxDistance(), rows, job.notes());
      }
      OutputFile.written(job, output);
      if (vertices == null && file.extension().equals("npy")) {
        job.notes()
            .add("a .npy file holds no names; --vertices writes them in the order of its rows");
      }
    }
    ResultTable order =
        new ResultTable(List.of("row", "vertex"), size, v -> List.of(v, graph.uniqueName(v)));
    OutputFile.writeTable(job, order, vertices);
  }

  private static DistanceFile.Matrix<double[]> lengths(AllPairs distances, Routes routes) {
    double[] row = new double[distances.vertexCount()];
    return consumer ->
        distances.forEachRow(
            IntStream.range(0, row.length).toArray(),
            (source, scaled) -> {
              Arrays.setAll(row, target -> routes.scale().unscaled(scaled[target]));
              consumer.accept(row);
            });
  }

  private static DistanceFile.Matrix<int[]> hops(
      AllPairs distances, Routes routes, CpgrOptions options) {
    if (!routes.graph().hasZones()) {
      // These rows come as ints, which spares converting every entry twice.
      AllPairsDistances hops = AllPairsDistances.of(routes.graph().split(), options);
      return consumer -> hops.forEachRow((source, row) -> consumer.accept(row));
    }
    int[] row = new int[distances.vertexCount()];
    return consumer ->
        lengths(distances, routes)
            .forEachRow(
                lengths -> {
                  Arrays.setAll(row, v -> Double.isFinite(lengths[v]) ? (int) lengths[v] : -1);
                  consumer.accept(row);
                });
  }

  private static void report(Report results, AllPairsSummary summary, Routes routes) {
    long pairs = summary.reachablePairs();
    Number sum =
        routes.isWeighted()
            ? routes.shown(summary.distanceSum().doubleValue())
            : summary.distanceSum();
    double mean = routes.scale().unscaled(summary.meanDistance());
    Number longest = routes.shown(summary.maxDistance());
    Number diameter = routes.shownIfFinite(summary.diameter());
    Number radius = routes.shownIfFinite(summary.radius());
    Optional<long[]> histogram = summary.histogram();
    results.put("reachablePairs", pairs);
    results.put("distanceSum", sum);
    results.put("maxDistance", longest);
    results.put("meanDistance", mean);
    results.put("diameter", diameter);
    results.put("radius", radius);
    results.put(
        "histogram", histogram.map(all -> Arrays.stream(all).boxed().toList()).orElse(null));

    long allPairs = summary.vertexCount() * (summary.vertexCount() - 1L);
    results.line("pairs", number(pairs) + " of " + number(allPairs) + " have a path");
    DiameterCommand.describe(results, diameter, radius, longest);
    if (pairs > 0) {
      String shown = Math.abs(mean) < 1 ? Report.score(mean) : Report.decimal(mean, 3);
      results.line("mean", shown + " (sum " + Report.distance(sum) + ")");
      histogram.ifPresent(pairsAt -> drawHistogram(pairsAt, results));
    }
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
