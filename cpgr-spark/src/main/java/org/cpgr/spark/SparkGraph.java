package org.cpgr.spark;

import static org.apache.spark.sql.functions.lit;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.cpgr.alg.scoring.measure.Arguments;
import org.cpgr.alg.scoring.measure.Measure;
import org.cpgr.alg.scoring.measure.Parameter;
import org.cpgr.alg.scoring.measure.SharedScoring;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.LimitExceededException;
import org.cpgr.core.Restructuring;
import org.cpgr.core.UnsuitableWeightsException;
import org.cpgr.io.weights.DecimalScale;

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
  private final boolean isWeighted;
  private final DecimalScale scale;
  private final VertexIds ids;
  private final BroadcastValue<ExecutorGraph> shipped;
  private final Executors executors;
  private final SharedScoring scoring;

  /** Brings a graph to the driver. */
  interface Source<X extends Exception> {
    IdentifiedGraph read() throws X;
  }

  /** Reads and restructures the graph. A refusal for want of heap names the driver's setting. */
  <X extends Exception> SparkGraph(Cluster cluster, Source<X> source, CpgrOptions options)
      throws X {
    this.cluster = cluster;
    try {
      IdentifiedGraph input = source.read();
      this.ids = new VertexIds(cluster, input.ids(), input.idType());
      HubGraph hubGraph = Restructuring.of(input.graph(), options).graph();
      this.scale = input.scale();
      this.isWeighted = hubGraph.isWeighted();
      this.shipped = ExecutorGraph.ship(cluster, hubGraph, options.seed());
      this.executors = new Executors(cluster, shipped, ids);
      this.scoring = new SharedScoring(hubGraph, executors);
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
   * weights count and add as decimals, and under the default method its hubs are used as they are.
   */
  public static SparkGraph fromFile(SparkSession spark, String path, CpgrOptions options)
      throws IOException {
    Cluster cluster = new Cluster(spark);
    return new SparkGraph(cluster, () -> IdentifiedGraph.read(cluster, path), options);
  }

  /** Returns ({@code id}, {@code closeness}), normalised; 0 if some vertex is out of reach. */
  public Dataset<Row> closeness() {
    return scores(Measure.CLOSENESS, Arguments.DEFAULTS);
  }

  /** Returns ({@code id}, {@code closeness}) over the vertices in reach, scaled by their share. */
  public Dataset<Row> closenessWithinReach() {
    return scores(Measure.CLOSENESS, Arguments.DEFAULTS.with(Parameter.WITHIN_REACH));
  }

  /** Returns ({@code id}, {@code harmonic}), normalised. */
  public Dataset<Row> harmonic() {
    return scores(Measure.HARMONIC, Arguments.DEFAULTS);
  }

  /**
   * Returns {@link #harmonic()} as {@link org.cpgr.alg.scoring.SampledScores#harmonic} estimates
   * it, with the further columns of {@link #betweenness(double)}.
   */
  public Dataset<Row> harmonic(double error) {
    return scores(Measure.HARMONIC, Arguments.DEFAULTS.with(Parameter.ERROR, error));
  }

  /** Returns ({@code id}, {@code eccentricity}); infinite if some vertex is out of reach. */
  public Dataset<Row> eccentricity() {
    IntToDoubleFunction scaled = executors.figures()::eccentricity;
    return ids.table("eccentricity", vertex -> scale.unscaled(scaled.applyAsDouble(vertex)));
  }

  /** Returns ({@code id}, {@code betweenness}), not normalised. Each call runs a job. */
  public Dataset<Row> betweenness() {
    return scores(Measure.BETWEENNESS, Arguments.DEFAULTS);
  }

  /**
   * Returns {@link #betweenness()} as {@link org.cpgr.alg.scoring.SampledScores#betweenness}
   * estimates it: with probability 0.99, every normalised score is within the error. The further
   * columns {@code error}, {@code samples} and {@code exact} say how good it is, and are the same
   * in all rows. Each call runs jobs.
   *
   * @throws IllegalArgumentException unless the error is above 0 and below 1
   */
  public Dataset<Row> betweenness(double error) {
    return scores(Measure.BETWEENNESS, Arguments.DEFAULTS.with(Parameter.ERROR, error));
  }

  /** Returns the scores in a column that is named after the measure. */
  Dataset<Row> scores(Measure measure, Arguments arguments) {
    if (!arguments.has(Parameter.ERROR)) {
      scoring
          .nanosThatSamplingSaves(measure)
          .ifPresent(nanos -> LongJobs.warn(cluster, measure, nanos));
    }
    SharedScoring.Scores scores =
        scoring.scores(measure, arguments.withWeightFactor(scale.factor()));
    Dataset<Row> table = ids.table(measure.toString(), vertex -> scores.byVertex()[vertex]);
    return scores
        .sample()
        .map(
            sample ->
                table
                    .withColumn("error", lit(sample.error()))
                    .withColumn("samples", lit(sample.size()))
                    .withColumn("exact", lit(sample.isExact())))
        .orElse(table);
  }

  /**
   * Returns ({@code distance}, {@code pairs}), over ordered pairs of different vertices.
   *
   * @throws UnsupportedOperationException if the graph has weights
   */
  public Dataset<Row> distanceHistogram() {
    if (isWeighted) {
      throw new UnsupportedOperationException(
          "a histogram counts edges, so it is only for a graph without weights");
    }
    long[] pairs = executors.figures().histogram();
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
    double factor = scale.factor();
    JavaRDD<Row> rows =
        cluster
            .ranges(ids.count())
            .flatMap(range -> new DistanceRows(graph.value(), names.value(), range, factor));
    StructType schema =
        new StructType()
            .add("src", ids.type(), false)
            .add("dst", ids.type(), false)
            .add("distance", isWeighted ? DataTypes.DoubleType : DataTypes.IntegerType, false);
    return cluster.session().createDataFrame(rows, schema);
  }

  /** Frees the executors' copies of the graph. Results other than {@link #distances} stay valid. */
  @Override
  public synchronized void close() {
    shipped.destroy();
  }
}
