package org.cpgr.spark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.cpgr.alg.shortestpath.DistanceSummary;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.Restructuring;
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
 * spark.cpgr.tasks}: by default four a core. Tasks only return values, so one that is retried
 * counts once. Distances count edges and follow them forwards; scores have JGraphT's defaults.
 *
 * <p><b>The graph must fit the driver, and G* one executor</b>: about 16 bytes an arc and 256 a
 * node. Otherwise a {@link org.cpgr.core.LimitExceededException} is thrown before any search
 * starts.
 */
public final class SparkGraph implements AutoCloseable {
  private static final String TASKS_SETTING = "spark.cpgr.tasks";
  private static final int TASKS_PER_CORE = 4;

  private final SparkSession spark;
  private final JavaSparkContext context;
  private final List<Object> ids;
  private final DataType idType;
  private final Broadcast<ShippedGraph> shipped;
  private @Nullable Broadcast<Object[]> shippedIds;
  private @Nullable DistanceSummary summary;

  private SparkGraph(SparkSession spark, IdentifiedGraph input, CpgrOptions options) {
    this.spark = spark;
    this.context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    this.ids = input.ids();
    this.idType = input.idType();
    HubGraph star = Restructuring.of(input.graph(), options).graph();
    ExecutorLimit.check(star, context.getConf());
    int threads = context.getConf().getInt("spark.task.cpus", 1);
    this.shipped = context.broadcast(new ShippedGraph(star, threads));
  }

  /** Takes a graph from its edges, with the default options. */
  public static SparkGraph fromEdges(Dataset<Row> edges, GraphKind kind) {
    return fromEdges(edges, kind, CpgrOptions.defaults());
  }

  /**
   * Takes a graph from the columns {@code src} and {@code dst}, whose type the results keep. Other
   * columns, weights among them, are ignored, and repeated edges count once.
   *
   * @param kind {@code DIRECTED} or {@code UNDIRECTED}
   * @param options for restructuring on the driver
   * @throws IllegalArgumentException unless both columns hold integers or both strings, with no
   *     null
   */
  public static SparkGraph fromEdges(Dataset<Row> edges, GraphKind kind, CpgrOptions options) {
    return new SparkGraph(edges.sparkSession(), IdentifiedGraph.collect(edges, kind), options);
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
    return new SparkGraph(spark, IdentifiedGraph.read(spark, path), options);
  }

  /** Returns ({@code id}, {@code closeness}), normalised; 0 if some vertex is out of reach. */
  public Dataset<Row> closeness() {
    DistanceSummary distances = summary();
    return byVertex("closeness", v -> distances.closeness(v, true));
  }

  /** Returns ({@code id}, {@code harmonic}), normalised. */
  public Dataset<Row> harmonic() {
    DistanceSummary distances = summary();
    return byVertex("harmonic", v -> distances.harmonic(v, true));
  }

  /** Returns ({@code id}, {@code eccentricity}); infinite if some vertex is out of reach. */
  public Dataset<Row> eccentricity() {
    return byVertex("eccentricity", summary()::eccentricity);
  }

  /** Returns ({@code id}, {@code betweenness}), not normalised. Each call runs a job. */
  public Dataset<Row> betweenness() {
    Broadcast<ShippedGraph> graph = shipped;
    double[] scores =
        ranges()
            .map(range -> graph.value().betweenness().scores(range.from(), range.to()))
            .treeReduce(SparkGraph::addUp);
    return byVertex("betweenness", v -> scores[v]);
  }

  /** Returns ({@code distance}, {@code pairs}), over ordered pairs of different vertices. */
  public Dataset<Row> distanceHistogram() {
    long[] pairs = summary().histogram();
    List<Row> rows = new ArrayList<>();
    for (int distance = 1; distance < pairs.length; distance++) {
      rows.add(RowFactory.create(distance, pairs[distance]));
    }
    StructType schema =
        new StructType()
            .add("distance", DataTypes.IntegerType, false)
            .add("pairs", DataTypes.LongType, false);
    return spark.createDataFrame(rows, schema);
  }

  /**
   * Returns ({@code src}, {@code dst}, {@code distance}) for each ordered pair of different
   * vertices that a path joins. The rows are computed when an action asks for them, which must be
   * before {@link #close}, and never pass through the driver. Each partition is a range of sources,
   * so {@code write().parquet(path)} gives one file a range.
   */
  public synchronized Dataset<Row> distances() {
    if (shippedIds == null) {
      shippedIds = context.broadcast(ids.toArray());
    }
    Broadcast<Object[]> names = shippedIds;
    Broadcast<ShippedGraph> graph = shipped;
    JavaRDD<Row> rows =
        ranges()
            .flatMap(range -> new DistanceRows(graph.value().distances(), names.value(), range));
    StructType schema =
        new StructType()
            .add("src", idType, false)
            .add("dst", idType, false)
            .add("distance", DataTypes.IntegerType, false);
    return spark.createDataFrame(rows, schema);
  }

  /** Frees the executors' copies of the graph. Results other than {@link #distances} stay valid. */
  @Override
  public synchronized void close() {
    if (shipped.isValid()) {
      shipped.destroy();
      if (shippedIds != null) {
        shippedIds.destroy();
      }
    }
  }

  /** One job serves closeness, harmonic, eccentricity and the histogram. */
  private synchronized DistanceSummary summary() {
    if (summary == null) {
      Broadcast<ShippedGraph> graph = shipped;
      summary =
          ranges()
              .map(range -> graph.value().distances().summary(range.from(), range.to()))
              .treeReduce(DistanceSummary::merge);
    }
    return summary;
  }

  private JavaRDD<SourceRange> ranges() {
    String fallback = String.valueOf(TASKS_PER_CORE * context.defaultParallelism());
    String tasks = spark.conf().get(TASKS_SETTING, fallback);
    if (!tasks.matches("[1-9][0-9]{0,8}")) {
      throw new IllegalArgumentException(TASKS_SETTING + " must be a positive integer: " + tasks);
    }
    List<SourceRange> ranges = SourceRange.split(ids.size(), Integer.parseInt(tasks));
    return context.parallelize(ranges, ranges.size());
  }

  private static double[] addUp(double[] some, double[] others) {
    return IntStream.range(0, some.length).mapToDouble(v -> some[v] + others[v]).toArray();
  }

  private Dataset<Row> byVertex(String column, IntToDoubleFunction value) {
    List<Row> rows =
        IntStream.range(0, ids.size())
            .mapToObj(v -> RowFactory.create(ids.get(v), value.applyAsDouble(v)))
            .toList();
    StructType schema =
        new StructType().add("id", idType, false).add(column, DataTypes.DoubleType, false);
    return spark.createDataFrame(rows, schema);
  }
}
