package org.cpgr.cli.command;

import static org.cpgr.io.text.Printable.number;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.cpgr.alg.shortestpath.AllPairsDistances;
import org.cpgr.alg.shortestpath.DistanceSummary;
import org.cpgr.alg.shortestpath.WeightedDistanceSummary;
import org.cpgr.alg.shortestpath.WeightedDistances;
import org.cpgr.cli.job.Job;
import org.cpgr.cli.job.OutputFile;
import org.cpgr.cli.output.Report;
import org.cpgr.core.HubGraph;
import org.cpgr.core.Workload;
import org.cpgr.io.NamedGraph;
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
    HubGraph star = job.restructure(Workload.ALL_DISTANCES);
    if (star.isWeighted()) {
      findByWeight(job, star);
    } else {
      findInHops(job, star);
    }
    if (output != null) {
      OutputFile.written(job, output);
      if (vertices == null && job.destination(output).extension().equals("npy")) {
        job.notes()
            .add("a .npy file holds no names; --vertices writes them in the order of its rows");
      }
    }
    ResultTable order =
        new ResultTable(List.of("row", "vertex"), size, v -> List.of(v, graph.uniqueName(v)));
    OutputFile.writeTable(job, order, vertices);
  }

  private void findInHops(Job job, HubGraph star) throws IOException {
    AllPairsDistances distances = AllPairsDistances.of(star, job.options());
    DistanceSummary summary = distances.summary();
    new Figures(
            summary.reachablePairs(),
            summary.distanceSum(),
            summary.maxDistance(),
            DiameterCommand.finite(summary.diameter(), star),
            DiameterCommand.finite(summary.radius(), star))
        .addTo(job);
    job.results().put("histogram", Arrays.stream(summary.histogram()).boxed().toList());
    if (summary.reachablePairs() > 0) {
      drawHistogram(summary.histogram(), job.results());
    }
    if (output != null) {
      DistanceFile.Matrix<int[]> rows =
          row -> distances.forEachRow((source, all) -> row.accept(all));
      DistanceFile.writeHops(
          job.destination(output), job.graph(), summary.maxDistance(), rows, job.notes());
    }
  }

  private void findByWeight(Job job, HubGraph star) throws IOException {
    WeightedDistances distances = WeightedDistances.of(star, job.options());
    WeightedDistanceSummary summary = distances.summary();
    new Figures(
            summary.reachablePairs(),
            summary.distanceSum(),
            summary.maxDistance(),
            DiameterCommand.finite(summary.diameter(), star),
            DiameterCommand.finite(summary.radius(), star))
        .addTo(job);
    job.results().put("histogram", null);
    if (output != null) {
      DistanceFile.Matrix<double[]> rows =
          row -> distances.forEachRow((source, all) -> row.accept(all));
      DistanceFile.writeWeights(job.destination(output), job.graph(), rows, job.notes());
    }
  }

  /** Whole numbers without weights, real ones with; an infinite diameter or radius is null. */
  private record Figures(
      long pairs, Number sum, Number longest, @Nullable Number diameter, @Nullable Number radius) {
    void addTo(Job job) {
      Report results = job.results();
      double mean = sum.doubleValue() / pairs;
      results.put("reachablePairs", pairs);
      results.put("distanceSum", sum);
      results.put("maxDistance", longest);
      results.put("meanDistance", mean);
      results.put("diameter", diameter);
      results.put("radius", radius);
      long vertices = job.graph().graph().vertexCount();
      results.line(
          "pairs", number(pairs) + " of " + number(vertices * (vertices - 1)) + " have a path");
      DiameterCommand.describe(results, diameter, radius, longest);
      if (pairs > 0) {
        String shown = Math.abs(mean) < 1 ? Report.score(mean) : Report.decimal(mean, 3);
        results.line("mean", shown + " (sum " + Report.distance(sum) + ")");
      }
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
