package org.cpgr.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cpgr.alg.connectivity.Components;
import org.cpgr.alg.scoring.Betweenness;
import org.cpgr.alg.scoring.ConvergedScores;
import org.cpgr.alg.scoring.PageRankIteration;
import org.cpgr.alg.scoring.SampledScores;
import org.cpgr.alg.scoring.TopScores;
import org.cpgr.cli.job.Job;
import org.cpgr.cli.job.OutputFile;
import org.cpgr.cli.output.Report;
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

/** The subcommand {@code centrality}. */
@Command(
    description = "Scores the vertices, with JGraphT's conventions.",
    footer = {
      "  cpgr centrality examples/transit.csv --measure betweenness",
      "  cpgr centrality web.cpgr --measure harmonic --incoming -o scores.csv",
      "  cpgr centrality web.cpgr --measure betweenness --error 0.01"
    })
public final class CentralityCommand extends AlgorithmCommand {
  private static final double DEFAULT_TOLERANCE = 1e-8;
  private static final String SAMPLING_ADVICE = "--error 0.01 estimates the scores from a sample";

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
      description = "Write all scores, highest first, as " + OutputFile.TABLE_HELP + ".")
  private @Nullable Path output;

  @Option(names = "--top", paramLabel = "N", description = "How many to print. Default: 10.")
  private int top = 10;

  @Option(
      names = "--incoming",
      description = "For closeness and harmonic: use distances to a vertex, not from it.")
  private boolean incoming;

  @Option(
      names = "--within-reach",
      description = "For closeness: count only the vertices in reach, and scale by their share.")
  private boolean withinReach;

  @Option(
      names = "--error",
      paramLabel = "E",
      description =
          "For betweenness and harmonic: estimate from a sample, with every normalised score within"
              + " E, such as 0.01.")
  private @Nullable Double error;

  @Option(
      names = "--tolerance",
      paramLabel = "T",
      description = "For pagerank: the most error, summed over all vertices. Default: 1e-8.")
  private @Nullable Double tolerance;

  @Option(
      names = "--damping",
      paramLabel = "D",
      description = "For pagerank: the chance of following an edge. Default: 0.85.")
  private @Nullable Double damping;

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
  List<OutputFile> outputs() {
    return OutputFile.of(output, ResultTable.EXTENSIONS);
  }

  @Override
  CpgrOptions adjust(CpgrOptions options) {
    if (top < 0) {
      throw new IllegalArgumentException("--top must not be negative");
    }
    requireMeasure(incoming, "--incoming", Measure.CLOSENESS, Measure.HARMONIC);
    requireMeasure(withinReach, "--within-reach", Measure.CLOSENESS);
    requireMeasure(error != null, "--error", Measure.BETWEENNESS, Measure.HARMONIC);
    requireMeasure(tolerance != null, "--tolerance", Measure.PAGERANK);
    requireMeasure(damping != null, "--damping", Measure.PAGERANK);
    if (error != null && !(error > 0 && error < 1)) {
      throw new IllegalArgumentException("--error must be above 0 and below 1, such as 0.01");
    }
    if (tolerance != null && !(tolerance > 0)) {
      throw new IllegalArgumentException("--tolerance must be above 0");
    }
    if (damping != null && !(damping >= 0 && damping <= 1)) {
      throw new IllegalArgumentException("--damping must be from 0 to 1");
    }
    return super.adjust(options);
  }

  private void requireMeasure(boolean isGiven, String flag, Measure... measures) {
    if (isGiven && !List.of(measures).contains(measure)) {
      String names =
          Arrays.stream(measures).map(Measure::toString).collect(Collectors.joining(" and "));
      throw new IllegalArgumentException(flag + " goes with " + names + " only");
    }
  }

  @Override
  void work(Job job) throws IOException {
    NamedGraph graph = job.graph();
    int shown = Math.min(top, graph.graph().vertexCount());
    TopScores highest = highest(job, output == null ? shown : graph.graph().vertexCount());
    int[] order = highest.vertices();
    double[] scores = highest.scores();
    ResultTable table =
        new ResultTable(
            List.of("vertex", "score"),
            order.length,
            rank -> List.of(graph.uniqueName(order[rank]), scores[rank]));
    job.results().put("measure", measure.toString());
    job.results().put("top", IntStream.range(0, shown).mapToObj(table::asObject).toList());
    List<String> texts = Arrays.stream(scores, 0, shown).mapToObj(Report::score).toList();
    int width = texts.stream().mapToInt(String::length).max().orElse(0);
    for (int rank = 0; rank < shown; rank++) {
      String entry = Report.padded(texts.get(rank), width) + "  " + graph.uniqueName(order[rank]);
      job.results().line(rank == 0 ? measure.toString() : "", entry);
    }
    OutputFile.writeTable(job, table, output);
  }

  private TopScores highest(Job job, int count) {
    if (error != null) {
      return TopScores.of(sampledScores(job, error), count);
    }
    return switch (measure) {
      case CLOSENESS, HARMONIC -> highestByDistance(job, count);
      case BETWEENNESS -> TopScores.of(betweenness(job), count);
      case PAGERANK -> TopScores.of(pageRank(job), count);
    };
  }

  private static double[] betweenness(Job job) {
    HubGraph star = job.restructure(Workload.BETWEENNESS);
    return Betweenness.of(star, job.optionsAdvising(SAMPLING_ADVICE)).scores();
  }

  private double[] sampledScores(Job job, double allowed) {
    HubGraph walked = walked(job, Workload.SAMPLING);
    CpgrOptions options = job.optionsAdvising("a larger --error takes fewer samples");
    SampledScores sampled =
        measure == Measure.BETWEENNESS
            ? SampledScores.betweenness(walked, options, allowed)
            : SampledScores.harmonic(walked, options, allowed);
    job.results().put("error", allowed);
    job.results().put("samples", sampled.samples());
    job.results().put("exact", sampled.isExact());
    if (sampled.isExact()) {
      job.results().line("estimate", "not needed: the scores are exact, which cost no more");
    } else {
      job.results()
          .line(
              "estimate",
              "from "
                  + Printable.number(sampled.samples())
                  + " samples; with probability 0.99 every score is within "
                  + margin(walked, allowed));
    }
    return sampled.scores();
  }

  /** Returns the error on the scale of the scores that are shown. */
  private String margin(HubGraph graph, double allowed) {
    if (measure == Measure.HARMONIC) {
      return Report.score(allowed);
    }
    double pairs =
        (graph.vertexCount() - 1.0)
            * (graph.vertexCount() - 2.0)
            / (graph.kind() == GraphKind.DIRECTED ? 1 : 2);
    return Report.score(allowed * pairs) + " (" + Report.score(allowed) + " normalised)";
  }

  private double[] pageRank(Job job) {
    double chance = Objects.requireNonNullElse(damping, PageRank.DAMPING_FACTOR_DEFAULT);
    double allowed = Objects.requireNonNullElse(tolerance, DEFAULT_TOLERANCE);
    HubGraph star = job.restructure(PageRankIteration.workload(chance, allowed));
    ConvergedScores ranks = PageRankIteration.of(star, job.options()).converge(chance, allowed);
    job.results().put("iterations", ranks.iterations());
    job.results().line("iterations", Printable.number(ranks.iterations()));
    if (ranks.error() > allowed) {
      String reached =
          ranks.error() < 1
              ? String.format(Locale.ROOT, "the errors may add up to %.1e", ranks.error())
              : "the error has no useful bound";
      job.notes()
          .add(
              "PageRank did not reach the tolerance: "
                  + reached
                  + "; lower --damping or raise --tolerance");
    }
    return ranks.scores();
  }

  /** Returns G*, turned so that the distances that count are those from a vertex. */
  private HubGraph walked(Job job, Workload workload) {
    HubGraph star = job.restructure(workload);
    return incoming && star.kind() == GraphKind.DIRECTED ? star.transpose() : star;
  }

  private TopScores highestByDistance(Job job, int count) {
    HubGraph walked = walked(job, TopScores.workload(job.graph().graph(), count));
    if (measure == Measure.HARMONIC) {
      return TopScores.harmonic(walked, job.optionsAdvising(SAMPLING_ADVICE), count);
    }
    CpgrOptions options = job.optionsAdvising("--measure harmonic " + SAMPLING_ADVICE);
    if (withinReach) {
      return TopScores.closenessWithinReach(walked, options, count);
    }
    TopScores highest = TopScores.closeness(walked, options, count);
    int zeros = walked.vertexCount() - Components.roots(walked).length;
    if (zeros > 0) {
      job.notes()
          .add(
              "closeness is 0 for "
                  + Printable.count(zeros, "vertex", "vertices")
                  + " because some other is unreachable (JGraphT's rule); --within-reach or"
                  + " --measure harmonic suits a disconnected graph");
    }
    return highest;
  }
}
