package org.cpgr.benchmarks;

import it.unimi.dsi.fastutil.io.BinIO;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cpgr.alg.scoring.Betweenness;
import org.cpgr.alg.scoring.SampledScores;
import org.cpgr.alg.shortestpath.AllPairsDistances;
import org.cpgr.alg.shortestpath.DistanceSummary;
import org.cpgr.benchmarks.harness.Effort;
import org.cpgr.benchmarks.harness.Inputs;
import org.cpgr.benchmarks.harness.Processes;
import org.cpgr.benchmarks.harness.Report;
import org.cpgr.benchmarks.harness.Setup;
import org.cpgr.benchmarks.harness.Suite;
import org.cpgr.benchmarks.harness.Table;
import org.cpgr.benchmarks.harness.Timing;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.Restructuring;
import org.cpgr.core.RestructuringMethod;
import org.cpgr.core.Workload;

/** Centralities with an error of 0.01, beside the exact ones and GDS's sample. */
final class SampledSuite implements Suite {
  private static final List<String> GRAPHS = List.of("email-Enron", "cnr-2000");
  private static final double ERROR = 0.01;
  private static final int SEEDS = 3;

  /** Exact betweenness takes too long on more vertices, and a much larger sample stands in. */
  private static final int MOST_VERTICES_EXACT = 100_000;

  private static final double REFERENCE_ERROR = 0.0025;

  /** The exact time is then extrapolated from so many evenly spread ranges of sources. */
  private static final int EXACT_SHARES = 40;

  private static final int EXACT_SHARE_SIZE = 384;

  private static final String GDS = "org.cpgr.benchmarks.peers.GdsSample";
  private static final int GDS_SOURCES = 500;
  private static final int GDS_LIMIT_SECONDS = 240;

  private final Setup setup;

  private record Timed<T>(double millis, T result) {
    static <T> Timed<T> of(Supplier<T> job) {
      long start = System.nanoTime();
      T result = job.get();
      return new Timed<>((double) (System.nanoTime() - start) / 1e6, result);
    }
  }

  /**
   * The outcome of several seeds: the median time and sample size, and the mean of the largest
   * errors. It is exact if for any seed the exact scores cost less than a sample.
   */
  private record Trial(double millis, int samples, double error, boolean isExact) {}

  private interface Estimation {
    SampledScores estimate(HubGraph graph, CpgrOptions options, double error);
  }

  SampledSuite(Setup setup) {
    this.setup = setup;
  }

  @Override
  public void run(Report report) throws IOException {
    Table table =
        new Table(
            "ms",
            "measure",
            "samples",
            "largest error",
            "on G",
            "auto",
            "exact",
            "sooner",
            "GDS at that error",
            "sooner");
    for (String name : setup.select(GRAPHS)) {
      HubGraph graph = Inputs.load(name);
      addBetweenness(table, name, graph);
      addHarmonic(table, name, graph);
    }
    report.add("sampled", table);
  }

  private void addBetweenness(Table table, String name, HubGraph graph) throws IOException {
    int vertices = graph.vertexCount();
    double pairs =
        (vertices - 1.0) * (vertices - 2.0) / (graph.kind() == GraphKind.DIRECTED ? 1 : 2);
    Timed<HubGraph> hubGraph =
        Timed.of(() -> Restructuring.of(graph, Effort.OPTIONS, Workload.BETWEENNESS).graph());
    Timed<Betweenness> kernel = Timed.of(() -> Betweenness.of(hubGraph.result(), Effort.OPTIONS));
    Timed<double[]> exact =
        vertices <= MOST_VERTICES_EXACT
            ? Timed.of(kernel.result()::scores)
            : new Timed<>(
                scaledMillis(kernel.result(), vertices),
                SampledScores.betweenness(
                        hubGraph.result(), Effort.OPTIONS.withSeed(-1), REFERENCE_ERROR)
                    .scores());
    double exactMillis = hubGraph.millis() + kernel.millis() + exact.millis();
    Trial onG =
        trial(SampledScores::betweenness, graph, RestructuringMethod.NONE, exact.result(), pairs);
    Trial auto =
        trial(SampledScores::betweenness, graph, RestructuringMethod.AUTO, exact.result(), pairs);
    Timing gds = gdsAt(auto.error(), name, exact.result(), pairs);
    table.row(
        name,
        "betweenness",
        cells(onG, auto, exactMillis),
        gds,
        Table.times(gds.millis() / auto.millis()));
  }

  private static double scaledMillis(Betweenness kernel, int vertices) {
    double millis = 0;
    for (int share = 0; share < EXACT_SHARES; share++) {
      int from = vertices / EXACT_SHARES * share + vertices / EXACT_SHARES / 2;
      millis += Timed.of(() -> kernel.scores(from, from + EXACT_SHARE_SIZE)).millis();
    }
    return millis * vertices / (EXACT_SHARES * EXACT_SHARE_SIZE);
  }

  private static void addHarmonic(Table table, String name, HubGraph graph) {
    Timed<DistanceSummary> exact =
        Timed.of(
            () ->
                AllPairsDistances.of(
                        Restructuring.of(graph, Effort.OPTIONS, Workload.ALL_DISTANCES).graph(),
                        Effort.OPTIONS)
                    .summary());
    double[] scores =
        IntStream.range(0, graph.vertexCount())
            .mapToDouble(v -> exact.result().harmonic(v, true))
            .toArray();
    Trial onG = trial(SampledScores::harmonic, graph, RestructuringMethod.NONE, scores, 1);
    Trial auto = trial(SampledScores::harmonic, graph, RestructuringMethod.AUTO, scores, 1);
    table.row(name, "harmonic", cells(onG, auto, exact.millis()), "–", "–");
  }

  private static List<Object> cells(Trial onG, Trial auto, double exactMillis) {
    if (auto.isExact()) {
      // A ratio would compare the exact computation with itself.
      return List.of("none: exact is cheaper", "–", onG.millis(), auto.millis(), exactMillis, "–");
    }
    return List.of(
        auto.samples(),
        String.format(Locale.ROOT, "%.4f", auto.error()),
        onG.millis(),
        auto.millis(),
        exactMillis,
        Table.times(exactMillis / auto.millis()));
  }

  private static Trial trial(
      Estimation measure,
      HubGraph graph,
      RestructuringMethod method,
      double[] exact,
      double scale) {
    double[] millis = new double[SEEDS];
    int[] samples = new int[SEEDS];
    double errors = 0;
    boolean isExact = false;
    for (int seed = 0; seed < SEEDS; seed++) {
      CpgrOptions options = Effort.OPTIONS.withMethod(method).withSeed(seed);
      Timed<SampledScores> run =
          Timed.of(
              () ->
                  measure.estimate(
                      Restructuring.of(graph, options, Workload.SAMPLING).graph(), options, ERROR));
      double error = largestError(run.result().scores(), exact) / scale;
      if (error > ERROR) {
        throw new IllegalStateException("a sampled score is off by " + error);
      }
      errors += error;
      isExact |= run.result().isExact();
      millis[seed] = run.millis();
      samples[seed] = run.result().samples();
    }
    Arrays.sort(millis);
    Arrays.sort(samples);
    return new Trial(millis[SEEDS / 2], samples[SEEDS / 2], errors / SEEDS, isExact);
  }

  private static double largestError(double[] scores, double[] exact) {
    return IntStream.range(0, exact.length)
        .mapToDouble(v -> Math.abs(scores[v] - exact[v]))
        .max()
        .orElse(0);
  }

  /**
   * Extrapolates the time that GDS needs for an error. The error of an unbiased sample falls with
   * the square root of its size, and the time grows in proportion to the size.
   */
  private Timing gdsAt(double error, String name, double[] exact, double pairs) throws IOException {
    Class<?> peer;
    try {
      peer = Class.forName(GDS, false, SampledSuite.class.getClassLoader());
    } catch (ClassNotFoundException | NoClassDefFoundError e) {
      return Timing.none("absent");
    }
    Path file = setup.scratch("gds-scores");
    Timing each =
        new Processes(setup).java("2g", GDS_LIMIT_SECONDS, peer, name, GDS_SOURCES, SEEDS, file);
    if (!each.exists()) {
      return each;
    }
    double[] runs = BinIO.loadDoubles(file.toFile());
    Files.delete(file);
    double errors = 0;
    for (int from = 0; from < runs.length; from += exact.length) {
      errors += largestError(Arrays.copyOfRange(runs, from, from + exact.length), exact) / pairs;
    }
    double sources = Math.min(exact.length, GDS_SOURCES * Math.pow(errors / SEEDS / error, 2));
    return new Timing(
        each.millis() * sources / GDS_SOURCES,
        0,
        String.format(Locale.ROOT, "%,.0f sources", sources));
  }
}
