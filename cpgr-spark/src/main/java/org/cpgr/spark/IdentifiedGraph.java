package org.cpgr.spark;

import it.unimi.dsi.fastutil.objects.Object2IntLinkedOpenHashMap;
import java.io.IOException;
import java.io.InputStream;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.IntegralType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.internal.EdgeBuffer;
import org.cpgr.core.internal.Limits;
import org.cpgr.core.internal.Shape;
import org.cpgr.io.GraphFiles;
import org.cpgr.io.GraphFormat;
import org.cpgr.io.NamedGraph;
import org.cpgr.io.ReadOptions;

/** A graph on the driver, with the id of each vertex and the ids' type in Spark. */
record IdentifiedGraph(HubGraph graph, List<Object> ids, DataType idType) {
  private static final int EDGES_BETWEEN_HEAP_CHECKS = 1 << 20;

  /** The room that turning an edge into sorted lists takes, beyond holding it. */
  private static final long BYTES_TO_SORT_AN_EDGE = 16;

  /** Streams the edges to the driver, a partition at a time, and merges those that repeat. */
  static IdentifiedGraph collect(Dataset<Row> edges, GraphKind kind) {
    if (kind == GraphKind.BIPARTITE) {
      throw new IllegalArgumentException(
          "src and dst share their ids, so the kind must be DIRECTED or UNDIRECTED");
    }
    DataType idType = idType(edges, "src");
    if (!idType.equals(idType(edges, "dst"))) {
      throw new IllegalArgumentException("src and dst must have the same type; cast one of them");
    }
    Object2IntLinkedOpenHashMap<Object> numbers = new Object2IntLinkedOpenHashMap<>();
    EdgeBuffer pairs = new EdgeBuffer();
    for (Iterator<Row> rows = edges.select("src", "dst").toLocalIterator(); rows.hasNext(); ) {
      Row row = rows.next();
      if (row.anyNull()) {
        throw new IllegalArgumentException(
            "the edge " + row + " has a null end; drop such rows with na().drop()");
      }
      pairs.add(number(numbers, row.get(0)), number(numbers, row.get(1)));
      if (pairs.size() % EDGES_BETWEEN_HEAP_CHECKS == 0) {
        Limits.requireHeap(
            BYTES_TO_SORT_AN_EDGE * pairs.size(), "gathering the edges in spark.driver.memory");
      }
    }
    HubGraph graph = pairs.toGraph(new Shape(kind, numbers.size(), 0), true);
    return new IdentifiedGraph(graph, List.copyOf(numbers.keySet()), idType);
  }

  private static int number(Object2IntLinkedOpenHashMap<Object> numbers, Object id) {
    return numbers.computeIfAbsent(id, (Object unused) -> numbers.size());
  }

  private static DataType idType(Dataset<Row> edges, String column) {
    for (StructField field : edges.schema().fields()) {
      if (field.name().equalsIgnoreCase(column)) {
        DataType type = field.dataType();
        if (type instanceof IntegralType || type instanceof StringType) {
          return type;
        }
        throw new IllegalArgumentException(
            column + " must hold integers or strings, not " + type.simpleString());
      }
    }
    throw new IllegalArgumentException(
        "the edges need a column " + column + ", but have " + List.of(edges.columns()));
  }

  /** Reads a .cpgr file from any file system that Spark can reach. */
  static IdentifiedGraph read(SparkSession spark, String location) throws IOException {
    Path path = new Path(location);
    try (InputStream in =
        path.getFileSystem(spark.sparkContext().hadoopConfiguration()).open(path)) {
      NamedGraph named = decode(in, location);
      List<Object> ids =
          IntStream.range(0, named.graph().vertexCount())
              .<Object>mapToObj(named::uniqueName)
              .toList();
      return new IdentifiedGraph(named.graph(), ids, DataTypes.StringType);
    }
  }

  static NamedGraph decode(InputStream in, String name) throws IOException {
    return GraphFiles.read(in, name, ReadOptions.defaults().withFormat(GraphFormat.CPGR))
        .namedGraph();
  }
}
