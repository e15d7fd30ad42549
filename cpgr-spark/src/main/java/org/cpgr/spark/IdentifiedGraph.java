package org.cpgr.spark;

import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.explode;
import static org.apache.spark.sql.functions.min;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.IntegralType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.storage.CountingSort;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.Shape;
import org.cpgr.core.storage.VertexMapping;
import org.cpgr.core.storage.WeightedEdgeBuffer;
import org.cpgr.core.util.Limits;
import org.cpgr.io.GraphFiles;
import org.cpgr.io.GraphFormat;
import org.cpgr.io.NamedGraph;
import org.cpgr.io.ReadOptions;
import org.cpgr.io.weights.DecimalScale;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * A graph on the driver, with the id of each vertex and the type that the ids have in Spark.
 *
 * @param scale has been applied to the weights, and turns distances back into their unit
 */
record IdentifiedGraph(HubGraph graph, List<Object> ids, DataType idType, DecimalScale scale) {
  /** The room that turning an edge into sorted lists takes, beyond holding it. */
  private static final long BYTES_TO_SORT_AN_EDGE = 16;

  private static final long BYTES_TO_SORT_A_WEIGHTED_EDGE = 72;

  /** Shorter strings come first, so that numbers written as text keep their order. */
  private static final Comparator<Object> ID_ORDER =
      (a, b) -> {
        if (a instanceof String some && b instanceof String other) {
          int byLength = Integer.compare(some.length(), other.length());
          return byLength != 0 ? byLength : some.compareTo(other);
        }
        return Long.compare(((Number) a).longValue(), ((Number) b).longValue());
      };

  /**
   * Streams the edges to the driver, a partition at a time, and merges those that repeat into the
   * lightest. Vertices are numbered in the order of their ids, since that of the rows may change
   * from run to run.
   */
  static IdentifiedGraph collect(
      Dataset<Row> edges, GraphKind kind, @Nullable String weightColumn) {
    if (kind == GraphKind.BIPARTITE) {
      throw new IllegalArgumentException(
          "src and dst share their ids, so the kind must be DIRECTED or UNDIRECTED");
    }
    DataType idType = idType(edges, "src");
    if (!idType.equals(idType(edges, "dst"))) {
      throw new IllegalArgumentException("src and dst must have the same type; cast one of them");
    }
    Dataset<Row> ends =
        weightColumn == null
            ? edges.select("src", "dst")
            : edges.select(col("src"), col("dst"), weights(edges, weightColumn).as("weight"));
    if (idType instanceof StringType && !idType.equals(DataTypes.StringType)) {
      ends = spelledAlike(spelledAlike(ends, "src", ends), "dst", ends).selectExpr(ends.columns());
    }
    Object2IntOpenHashMap<Object> numbers = new Object2IntOpenHashMap<>();
    WeightedEdgeBuffer buffer = new WeightedEdgeBuffer();
    if (weightColumn != null) {
      buffer.requireWeights();
    }
    long bytesEach = weightColumn == null ? BYTES_TO_SORT_AN_EDGE : BYTES_TO_SORT_A_WEIGHTED_EDGE;
    EdgePart.forEach(
        ends,
        part -> {
          part.addTo(buffer, numbers);
          Limits.requireHeap(bytesEach * buffer.pairs().size(), "gathering the edges");
        });
    List<Object> ids = numbers.keySet().stream().sorted(ID_ORDER).toList();
    int[] rank =
        VertexMapping.inverse(ids.stream().mapToInt(numbers::getInt).toArray(), ids.size());
    buffer.pairs().renumber(number -> rank[number], number -> rank[number]);
    Shape shape = new Shape(kind, rank.length, 0);
    HubGraph graph = buffer.toGraph(shape, Math::min, shape.isUndirected());
    return new IdentifiedGraph(graph, ids, idType, DecimalScale.NONE);
  }

  /** Numbers the vertices of a directed or undirected graph as {@link #collect} would. */
  static IdentifiedGraph inOrderOfNames(NamedGraph named) {
    Object[] names =
        IntStream.range(0, named.graph().vertexCount()).mapToObj(named::name).toArray();
    int[] order = CountingSort.indexes(names.length);
    IntArrays.unstableSort(order, (u, v) -> ID_ORDER.compare(names[u], names[v]));
    HubGraph graph =
        ListGraph.of(named.graph()).renumbered(VertexMapping.inverse(order, order.length));
    List<Object> ids = Arrays.stream(order).mapToObj(vertex -> names[vertex]).toList();
    return new IdentifiedGraph(graph, ids, DataTypes.StringType, DecimalScale.NONE);
  }

  /** Returns this graph with weights that add as decimals, as those from a file do. */
  IdentifiedGraph withDecimalWeights() {
    DecimalScale found = DecimalScale.of(graph);
    if (!found.isExact()) {
      LoggerFactory.getLogger(SparkGraph.class)
          .warn(
              "the weights have too many digits to add exactly, so paths of equal length may not tie");
    }
    return new IdentifiedGraph(found.scaled(graph), ids, idType, found);
  }

  /**
   * Under a collation, strings that differ in Java may be one id. This lets Spark say which, and
   * gives each id in the column the least of its spellings among all the ends.
   */
  private static Dataset<Row> spelledAlike(Dataset<Row> edges, String column, Dataset<Row> ends) {
    Dataset<Row> spellings =
        ends.select(explode(array("src", "dst")).as("id"))
            .groupBy("id")
            .agg(min(col("id").cast(DataTypes.BinaryType)).as("spelling"));
    return edges
        .join(spellings, col(column).equalTo(col("id")), "left")
        .withColumn(column, col("spelling").cast(DataTypes.StringType))
        .drop("id", "spelling");
  }

  private static DataType idType(Dataset<Row> edges, String column) {
    DataType type = field(edges, column).dataType();
    if (type instanceof IntegralType || type instanceof StringType) {
      return type;
    }
    throw new IllegalArgumentException(
        column + " must hold integers or strings, not " + type.simpleString());
  }

  private static Column weights(Dataset<Row> edges, String column) {
    StructField field = field(edges, column);
    if (field.dataType() instanceof NumericType || field.dataType() instanceof StringType) {
      // Quoted, or a dot in the name would stand for a part of a struct.
      return col("`" + field.name().replace("`", "``") + "`");
    }
    throw new IllegalArgumentException(
        column + " must hold numbers, not " + field.dataType().simpleString());
  }

  private static StructField field(Dataset<Row> edges, String column) {
    for (StructField field : edges.schema().fields()) {
      if (field.name().equalsIgnoreCase(column)) {
        return field;
      }
    }
    throw new IllegalArgumentException(
        "the edges need a column " + column + ", but have " + List.of(edges.columns()));
  }

  /** Reads a .cpgr file from any file system that Spark can reach. */
  static IdentifiedGraph read(Cluster cluster, String location) throws IOException {
    Path path = new Path(location);
    try (InputStream in = path.getFileSystem(cluster.hadoopSettings()).open(path)) {
      NamedGraph named = decode(in, location);
      if (named.zones().length > 0) {
        throw new IOException(
            location
                + " has zones, and Spark would let routes pass through them; use the cpgr command,"
                + " or store the graph with --through-zones to allow that");
      }
      List<Object> ids =
          IntStream.range(0, named.graph().vertexCount())
              .<Object>mapToObj(named::uniqueName)
              .toList();
      return new IdentifiedGraph(named.graph(), ids, DataTypes.StringType, DecimalScale.NONE)
          .withDecimalWeights();
    }
  }

  static NamedGraph decode(InputStream in, String name) throws IOException {
    return GraphFiles.read(in, name, ReadOptions.defaults().withFormat(GraphFormat.CPGR))
        .namedGraph();
  }
}
