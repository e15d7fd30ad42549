package org.cpgr.spark;

import static org.apache.spark.sql.functions.lit;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.cpgr.alg.scoring.SampledScores;
import org.cpgr.alg.scoring.kernel.BrandesJob;
import org.cpgr.alg.scoring.sampling.BetweennessEstimator;
import org.cpgr.alg.scoring.sampling.Estimator;
import org.cpgr.alg.scoring.sampling.Estimator.Estimate;
import org.cpgr.alg.scoring.sampling.GraphOutline;
import org.cpgr.alg.scoring.sampling.HarmonicEstimator;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.LimitExceededException;
import org.cpgr.core.Restructuring;
import org.cpgr.core.UnsuitableWeightsException;
import org.cpgr.core.parallel.ExactSums;
import org.jspecify.annotations.Nullable;

/**
 * A graph that is restructured on the driver and broadcast, so that each Spark task can run the
 * local kernels from its own range of sources.
 *
 * <pre>{@code
 * try (SparkGraph graph = SparkGraph.fromEdges(edges, GraphKind.UNDIRECTED)) {
 *   graph.betweenness().orderBy(desc("betweenness")).show();
 * }
 * }</pre>
 *
 * <p>A job takes O(n m*) time for m* arcs of G*, shared among the tasks, of which there are {@code
 * spark.cpgr.tasks}: by default four a core. Results are the same on every run and for any number
 * of tasks, and a task that is retried counts once. Distances follow edges forwards, and count them
 * unless the graph has weights; scores have JGraphT's defaults.
 *
 * <p><b>The graph must fit the driver, and G* one executor</b>: about 16 bytes an arc and 256 a
 * node. Otherwise a {@link LimitExceededException} is thrown before any search starts. A session of
 * Spark Connect is refused with an {@link UnsupportedOperationException}.
 */
public final class SparkGraph implements AutoCloseable {
  private final Cluster cluster;
  private final GraphOutline outline;
  private final VertexIds ids;
  private final BroadcastValue<ExecutorGraph> shipped;
  private @Nullable DistanceFigures figures;

  /** Brings a graph to the driver. */
  interface Source<X extends Exception> {
    IdentifiedGraph read() throws X;
  }

  /** Does all the work of the driver's heap, and so rewords the advice on raising it. */
  <X extends Exception> SparkGraph(Cluster cluster, Source<X> source, CpgrOptions options)
      throws X {
    this.cluster = cluster;
    try {
      IdentifiedGraph input = source.read();
      this.ids = new VertexIds(cluster, input.ids(), input.idType());
      HubGraph star = Restructuring.of(input.graph(), options).graph();
      this.outline = GraphOutline.of(star);
      this.shipped = ExecutorGraph.ship(cluster, star, options.seed());
    } catch (LimitExceededException refusal) {
      throw Heaps.advising(Heaps.DRIVER, refusal);
    }
  }

  /** Takes a graph from its edges, with the default options. */
  public static SparkGraph fromEdges(Dataset<Row> edges, GraphKind kind) {
    return fromEdges(edges, kind, CpgrOptions.defaults());
  }

  /**
   * Takes a graph from the columns {@code src} and {@code dst}, whose type the results keep. Other
   * columns, weights among them, are ignored, and repeated edges count once. Strings that their
   * collation holds equal are one id.
   *
   * @param kind {@code DIRECTED} or {@code UNDIRECTED}
   * @param options for restructuring on the driver, and the seed of a sample
   * @throws IllegalArgumentException unless both columns hold integers or both strings, with no
   *     null
   */
  public static SparkGraph fromEdges(Dataset<Row> edges, GraphKind kind, CpgrOptions options) {
    return new SparkGraph(
        new Cluster(edges.sparkSession()),
        () -> IdentifiedGraph.collect(edges, kind, null),
        options);
  }

  /** Takes a weighted graph from its edges, with the default options. */
  public static SparkGraph fromEdges(Dataset<Row> edges, GraphKind kind, String weightColumn) {
    return fromEdges(edges, kind, weightColumn, CpgrOptions.defaults());
  }

  /**
   * As {@link #fromEdges(Dataset, GraphKind, CpgrOptions)}, with the length of each edge in a
   * column of numbers, or of numbers as strings. Of repeated edges the lightest counts. A job
   * throws an {@link UnsuitableWeightsException} for a negative cycle, and betweenness for any
   * weight that is not positive.
   *
   * @throws IllegalArgumentException also if a weight is missing or no finite number
   */
  public static SparkGraph fromEdges(
      Dataset<Row> edges, GraphKind kind, String weightColumn, CpgrOptions options) {
    Objects.requireNonNull(weightColumn, "weightColumn");
    return new SparkGraph(
        new Cluster(edges.sparkSession()),
        () -> IdentifiedGraph.collect(edges, kind, weightColumn),
        options);
  }

  /** Reads a .cpgr file, with the default options. */
  public static SparkGraph fromFile(SparkSession spark, String path) throws IOException {
    return fromFile(spark, path, CpgrOptions.defaults());
  }

  /**
   * Reads a .cpgr file from any file system that Spark can reach. Its vertex names are the ids, its
   * weights count, and under the default method its hubs are used as they are.
   */
  public static SparkGraph fromFile(SparkSession spark, String path, CpgrOptions options)
      throws IOException {
    Cluster cluster = new Cluster(spark);
    return new SparkGraph(cluster, () -> IdentifiedGraph.read(cluster, path), options);
  }

  /** Returns ({@code id}, {@code closeness}), normalised; 0 if some vertex is out of reach. */
  public Dataset<Row> closeness() {
    return ids.table("closeness", figures()::closeness);
  }

  /** Returns ({@code id}, {@code closeness}) over the vertices in reach, scaled by their share. */
  public Dataset<Row> closenessWithinReach() {
    return ids.table("closeness", figures()::closenessWithinReach);
  }

  /** Returns ({@code id}, {@code harmonic}), normalised. */
  public Dataset<Row> harmonic() {
    LongJobs.HARMONIC.warn(cluster, outline);
    return ids.table("harmonic", figures()::harmonic);
  }

  /**
   * Returns {@link #harmonic()} as {@link SampledScores#harmonic} estimates it, with the further
   * columns of {@link #betweenness(double)}.
   */
  public Dataset<Row> harmonic(double error) {
    BroadcastValue<ExecutorGraph> graph = shipped;
    return estimate(
            new HarmonicEstimator(outline, error),
            range -> graph.value().sampleTargets(range.from(), range.to()))
        .map(estimate -> sampled("harmonic", estimate, error))
        .orElseGet(
            () -> described(ids.table("harmonic", figures()::harmonic), error, ids.count(), true));
  }

  /** Returns ({@code id}, {@code eccentricity}); infinite if some vertex is out of reach. */
  public Dataset<Row> eccentricity() {
    return ids.table("eccentricity", figures()::eccentricity);
  }

  /** Returns ({@code id}, {@code betweenness}), not normalised. Each call runs a job. */
  public Dataset<Row> betweenness() {
    LongJobs.BETWEENNESS.warn(cluster, outline);
    return exactBetweenness();
  }

  /**
   * Returns {@link #betweenness()} as {@link SampledScores#betweenness} estimates it: with
   * probability 0.99, every normalised score is within the error. The further columns {@code
   * error}, {@code samples} and {@code exact} say how good it is, alike in all rows. Each call runs
   * jobs.
   *
   * @throws IllegalArgumentException unless the error is above 0 and below 1
   */
  public Dataset<Row> betweenness(double error) {
    BroadcastValue<ExecutorGraph> graph = shipped;
    return estimate(
            new BetweennessEstimator(outline, error),
            range -> graph.value().samplePaths(range.from(), range.to()))
        .map(estimate -> sampled("betweenness", estimate, error))
        .orElseGet(() -> described(exactBetweenness(), error, ids.count(), true));
  }

  private Optional<Estimate> estimate(Estimator estimator, Function<SourceRange, long[]> draw) {
    return estimator.estimate(
        (from, to) -> sumOf(cluster.batches(from, to).map(draw), estimator.tallyLength()));
  }

  private Dataset<Row> sampled(String column, Estimate estimate, double error) {
    return described(
        ids.table(column, v -> estimate.scores()[v]), error, estimate.samples(), false);
  }

  private static Dataset<Row> described(
      Dataset<Row> scores, double error, int samples, boolean exact) {
    return scores
        .withColumn("error", lit(error))
        .withColumn("samples", lit(samples))
        .withColumn("exact", lit(exact));
  }

  private Dataset<Row> exactBetweenness() {
    BroadcastValue<ExecutorGraph> graph = shipped;
    JavaRDD<long[]> shares = ranges().map(range -> graph.value().betweennessShare(range));
    long[] limbs = sumOf(shares, ExactSums.LIMBS_PER_SUM * ids.count());
    double[] scores = BrandesJob.scoresOf(outline.kind(), limbs);
    return ids.table("betweenness", v -> scores[v]);
  }

  /**
   * Returns ({@code distance}, {@code pairs}), over ordered pairs of different vertices.
   *
   * @throws UnsupportedOperationException if the graph has weights
   */
  public Dataset<Row> distanceHistogram() {
    if (outline.isWeighted()) {
      throw new UnsupportedOperationException(
          "a histogram counts edges, so it is only for a graph without weights");
    }
    long[] pairs = figures().histogram();
    List<Row> rows = new ArrayList<>();
    for (int distance = 1; distance < pairs.length; distance++) {
      rows.add(RowFactory.create(distance, pairs[distance]));
    }
    StructType schema =
        new StructType()
            .add("distance", DataTypes.IntegerType, false)
            .add("pairs", DataTypes.LongType, false);
    return cluster.session().createDataFrame(rows, schema);
  }

  /**
   * Returns ({@code src}, {@code dst}, {@code distance}) for each ordered pair of different
   * vertices that a path joins; the distance is an int, or with weights a double. The rows are
   * computed when an action asks for them, which must be before {@link #close}, and never pass
   * through the driver. Each partition is a range of sources, so {@code write().parquet(path)}
   * gives one file a range.
   */
  public Dataset<Row> distances() {
    BroadcastValue<Object[]> names = ids.shipped();
    BroadcastValue<ExecutorGraph> graph = shipped;
    JavaRDD<Row> rows =
        ranges().flatMap(range -> new DistanceRows(graph.value(), names.value(), range));
    StructType schema =
        new StructType()
            .add("src", ids.type(), false)
            .add("dst", ids.type(), false)
            .add(
                "distance",
                outline.isWeighted() ? DataTypes.DoubleType : DataTypes.IntegerType,
                false);
    return cluster.session().createDataFrame(rows, schema);
  }

  /** Frees the executors' copies of the graph. Results other than {@link #distances} stay valid. */
  @Override
  public synchronized void close() {
    shipped.destroy();
  }

  /** One search serves closeness, harmonic, eccentricity and the histogram. */
  private synchronized DistanceFigures figures() {
    if (figures == null) {
      figures = namingIds(this::searchFigures);
    }
    return figures;
  }

  private DistanceFigures searchFigures() {
    BroadcastValue<ExecutorGraph> graph = shipped;
    return outline.isWeighted()
        ? DistanceFigures.ofWeighted(
            cluster, ranges().map(range -> graph.value().weightedShare(range)), ids.count())
        : DistanceFigures.of(
            cluster, ranges().map(range -> graph.value().distanceShare(range)), ids.count());
  }

  private long[] sumOf(JavaRDD<long[]> shares, int length) {
    return namingIds(
        () ->
            new ShareMerge<>(long[].class, SparkGraph::addUp, sum -> sum)
                .run(cluster, shares, length));
  }

  /** The tasks know the vertices only by their numbers. */
  private <T> T namingIds(Supplier<T> job) {
    try {
      return job.get();
    } catch (UnsuitableWeightsException refusal) {
      throw new UnsuitableWeightsException(refusal.describe(ids::name));
    }
  }

  private static long[] addUp(long[] some, long[] others) {
    Arrays.setAll(some, i -> some[i] + others[i]);
    return some;
  }

  private JavaRDD<SourceRange> ranges() {
    return cluster.ranges(ids.count());
  }
}
