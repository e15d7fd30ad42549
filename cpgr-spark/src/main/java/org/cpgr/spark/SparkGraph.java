package org.cpgr.spark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.cpgr.alg.scoring.kernel.BrandesJob;
import org.cpgr.alg.shortestpath.DistanceSummary;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.GraphKind;
import org.cpgr.core.LimitExceededException;
import org.cpgr.core.Restructuring;
import org.cpgr.core.internal.ExactSums;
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
 * of tasks, and a task that is retried counts once. Distances count edges and follow them forwards;
 * scores have JGraphT's defaults.
 *
 * <p><b>The graph must fit the driver, and G* one executor</b>: about 16 bytes an arc and 256 a
 * node. Otherwise a {@link LimitExceededException} is thrown before any search starts. A session of
 * Spark Connect is refused with an {@link UnsupportedOperationException}.
 */
public final class SparkGraph implements AutoCloseable {
  private final Cluster cluster;
  private final GraphKind kind;
  private final VertexIds ids;
  private final Shipment<ExecutorGraph> shipped;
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
      this.kind = input.graph().kind();
      this.ids = new VertexIds(cluster, input.ids(), input.idType());
      this.shipped = ExecutorGraph.ship(cluster, Restructuring.of(input.graph(), options).graph());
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
   * @param options for restructuring on the driver
   * @throws IllegalArgumentException unless both columns hold integers or both strings, with no
   *     null
   */
  public static SparkGraph fromEdges(Dataset<Row> edges, GraphKind kind, CpgrOptions options) {
    return new SparkGraph(
        new Cluster(edges.sparkSession()), () -> IdentifiedGraph.collect(edges, kind), options);
  }

  /** Reads a .cpgr file, with the default options. */
  public static SparkGraph fromFile(SparkSession spark, String path) throws IOException {
    return fromFile(spark, path, CpgrOptions.defaults());
  }

  /**
   * Reads a .cpgr file from any file system that Spark can reach. Its vertex names are the ids, and
   * under the default method its hubs are used as they are.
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

  /** Returns ({@code id}, {@code harmonic}), normalised. */
  public Dataset<Row> harmonic() {
    return ids.table("harmonic", figures()::harmonic);
  }

  /** Returns ({@code id}, {@code eccentricity}); infinite if some vertex is out of reach. */
  public Dataset<Row> eccentricity() {
    return ids.table("eccentricity", figures()::eccentricity);
  }

  /** Returns ({@code id}, {@code betweenness}), not normalised. Each call runs a job. */
  public Dataset<Row> betweenness() {
    Shipment<ExecutorGraph> graph = shipped;
    JavaRDD<long[]> shares = ranges().map(range -> graph.value().betweennessShare(range));
    long[] limbs =
        new ShareMerge<>(long[].class, SparkGraph::addUp, sum -> sum)
            .run(cluster, shares, ExactSums.LIMBS_PER_SUM * ids.count());
    double[] scores = BrandesJob.scoresOf(kind, limbs);
    return ids.table("betweenness", v -> scores[v]);
  }

  /** Returns ({@code distance}, {@code pairs}), over ordered pairs of different vertices. */
  public Dataset<Row> distanceHistogram() {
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
   * vertices that a path joins. The rows are computed when an action asks for them, which must be
   * before {@link #close}, and never pass through the driver. Each partition is a range of sources,
   * so {@code write().parquet(path)} gives one file a range.
   */
  public Dataset<Row> distances() {
    Shipment<Object[]> names = ids.shipped();
    Shipment<ExecutorGraph> graph = shipped;
    JavaRDD<Row> rows =
        ranges().flatMap(range -> new DistanceRows(graph.value(), names.value(), range));
    StructType schema =
        new StructType()
            .add("src", ids.type(), false)
            .add("dst", ids.type(), false)
            .add("distance", DataTypes.IntegerType, false);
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
      Shipment<ExecutorGraph> graph = shipped;
      JavaRDD<DistanceSummary> shares = ranges().map(range -> graph.value().distanceShare(range));
      figures = DistanceFigures.of(cluster, shares, ids.count());
    }
    return figures;
  }

  private static long[] addUp(long[] some, long[] others) {
    Arrays.setAll(some, i -> some[i] + others[i]);
    return some;
  }

  private JavaRDD<SourceRange> ranges() {
    return cluster.ranges(ids.count());
  }
}
