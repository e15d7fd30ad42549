package org.cpgr.spark;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** The caller's id of each vertex, and the way from scores by vertex to a table by id. */
final class VertexIds {
  /**
   * An upper bound on the bytes that a row takes in a task, apart from the characters of its id.
   */
  private static final int BYTES_PER_ROW = 100;

  private static final int MOST_BYTES_PER_CHAR = 3;
  private static final int ROWS_PER_PARTITION = 1 << 20;

  private final Cluster cluster;
  private final Object[] ids;
  private final DataType type;

  /** This broadcast is never destroyed, since tables outlive their graph. */
  private @Nullable BroadcastValue<Object[]> shipped;

  VertexIds(Cluster cluster, List<Object> ids, DataType type) {
    this.cluster = cluster;
    this.ids = ids.toArray();
    this.type = type;
  }

  int count() {
    return ids.length;
  }

  String name(int vertex) {
    return ids[vertex].toString();
  }

  DataType type() {
    return type;
  }

  synchronized BroadcastValue<Object[]> shipped() {
    if (shipped == null) {
      shipped = BroadcastValue.of(cluster, ids, Object[].class);
    }
    return shipped;
  }

  /** Returns the rows ({@code id}, {@code column}), in the order of the vertices. */
  Dataset<Row> table(String column, IntToDoubleFunction score) {
    double[] scores = IntStream.range(0, ids.length).mapToDouble(score).toArray();
    StructType schema =
        new StructType().add("id", type, false).add(column, DataTypes.DoubleType, false);
    return fitsOneTask()
        ? cluster.session().createDataFrame(rows(ids, scores, 0, ids.length).toList(), schema)
        : cluster.session().createDataFrame(broadcastRows(scores), schema);
  }

  /**
   * Returns whether the rows may be a local table. That is cheaper to collect and to join, but
   * Spark copies its rows into the tasks, whose size is limited.
   */
  private boolean fitsOneTask() {
    long bytes = (long) BYTES_PER_ROW * ids.length;
    for (Object id : ids) {
      bytes += id instanceof String text ? (long) MOST_BYTES_PER_CHAR * text.length() : 0;
    }
    return bytes < cluster.taskLimit();
  }

  private JavaRDD<Row> broadcastRows(double[] scores) {
    BroadcastValue<Object[]> names = shipped();
    BroadcastValue<double[]> values = BroadcastValue.of(cluster, scores, double[].class);
    int vertexCount = ids.length;
    int parts = 1 + vertexCount / ROWS_PER_PARTITION;
    return cluster
        .numbers(parts)
        .map(number -> SourceRange.part(number, parts, vertexCount))
        .flatMap(part -> rows(names.value(), values.value(), part.from(), part.to()).iterator());
  }

  private static Stream<Row> rows(Object[] ids, double[] scores, int from, int to) {
    return IntStream.range(from, to).mapToObj(v -> RowFactory.create(ids[v], scores[v]));
  }
}
