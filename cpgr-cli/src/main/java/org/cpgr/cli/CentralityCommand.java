package org.cpgr.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.cpgr.alg.scoring.Betweenness;
import org.cpgr.alg.scoring.PageRankIteration;
import org.cpgr.alg.shortestpath.AllPairsDistances;
import org.cpgr.alg.shortestpath.DistanceSummary;
import org.cpgr.alg.shortestpath.WeightedDistanceSummary;
import org.cpgr.alg.shortestpath.WeightedDistances;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.Workload;
import org.cpgr.io.NamedGraph;
import org.cpgr.io.ReadOptions;
import org.cpgr.io.output.ResultTable;
import org.cpgr.io.text.Printable;
import org.jgrapht.alg.scoring.PageRank;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = "Scores the vertices, with JGraphT's conventions and defaults.",
    footer = {
      "  cpgr centrality examples/transit.csv --measure betweenness",
      "  cpgr centrality web.cpgr --measure harmonic --incoming -o scores.csv"
    })
final class CentralityCommand extends AlgorithmCommand {
  private enum Measure {
    CLOSENESS,
    HARMONIC,
    BETWEENNESS,
    PAGERANK;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Option(
      names = "--measure",
      required = true,
      paramLabel = "NAME",
      description = "One of ${COMPLETION-CANDIDATES}.")
  private Measure measure = Measure.CLOSENESS;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Write all scores, highest first, as " + Output.TABLE_HELP + ".")
  private @Nullable Path output;

  @Option(names = "--top", paramLabel = "N", description = "How many to print. Default: 10.")
  private int top = 10;

  @Option(
      names = "--incoming",
      description = "For closeness and harmonic: use distances to a vertex, not from it.")
  private boolean incoming;

  @Override
  ReadOptions readOptions() {
    ReadOptions options = super.readOptions();
    if (measure == Measure.PAGERANK && options.inverted()) {
      throw new IllegalArgumentException(
          "PageRank takes weights as strengths already; give --weighted in place of --invert");
    }
    return options;
  }

  @Override
  List<Output> outputs() {
    return Output.of(output, ResultTable.EXTENSIONS);
  }

  @Override
  CpgrOptions adjust(CpgrOptions options) {
    if (top < 0) {
      throw new IllegalArgumentException("--top must not be negative");
    }
    if (incoming && measure != Measure.CLOSENESS && measure != Measure.HARMONIC) {
      throw new IllegalArgumentException("--incoming goes with closeness and harmonic only");
    }
    return super.adjust(options);
  }

  @Override
  void work(Job job) throws IOException {
    double[] scores = scores(job);
    NamedGraph graph = job.graph();
    int shown = Math.min(top, scores.length);
    int[] order = Ranking.highest(scores, output == null ? shown : scores.length);
    ResultTable table =
        new ResultTable(
            List.of("vertex", "score"),
            order.length,
            rank -> List.of(graph.uniqueName(order[rank]), scores[order[rank]]));
    job.results().put("measure", measure.toString());
    job.results().put("top", IntStream.range(0, shown).mapToObj(table::asObject).toList());
    List<String> texts = NameLists.first(order, shown, v -> Report.score(scores[v]));
    int width = texts.stream().mapToInt(String::length).max().orElse(0);
    for (int rank = 0; rank < shown; rank++) {
      String entry = Report.padded(texts.get(rank), width) + "  " + graph.uniqueName(order[rank]);
      job.results().line(rank == 0 ? measure.toString() : "", entry);
    }
    Output.writeTable(job, table, output);
  }

  private double[] scores(Job job) {
    return switch (measure) {
      case CLOSENESS, HARMONIC -> distanceScores(job);
      case BETWEENNESS ->
          Betweenness.of(job.restructure(Workload.BETWEENNESS), job.options()).scores();
      case PAGERANK ->
          PageRankIteration.of(job.restructure(Workload.FEW_PASSES), job.options())
              .scores(
                  PageRank.DAMPING_FACTOR_DEFAULT,
                  PageRank.MAX_ITERATIONS_DEFAULT,
                  PageRank.TOLERANCE_DEFAULT);
    };
  }

  private double[] distanceScores(Job job) {
    HubGraph star = job.restructure(Workload.ALL_DISTANCES);
    HubGraph walked = incoming && star.kind() == GraphKind.DIRECTED ? star.transpose() : star;
    double[] scores = new double[star.vertexCount()];
    boolean closeness = measure == Measure.CLOSENESS;
    if (star.isWeighted()) {
      WeightedDistanceSummary summary = WeightedDistances.of(walked, job.options()).summary();
      Arrays.setAll(
          scores, v -> closeness ? summary.closeness(v, true) : summary.harmonic(v, true));
    } else {
      DistanceSummary summary = AllPairsDistances.of(walked, job.options()).summary();
      Arrays.setAll(
          scores, v -> closeness ? summary.closeness(v, true) : summary.harmonic(v, true));
    }
    long zeros = Arrays.stream(scores).filter(score -> score == 0).count();
    if (measure == Measure.CLOSENESS && zeros > 0) {
      job.notes()
          .add(
              "closeness is 0 for "
                  + Printable.count(zeros, "vertex", "vertices")
                  + " because some other is unreachable (JGraphT's rule); --measure harmonic"
                  + " suits a disconnected graph");
    }
    return scores;
  }
}
