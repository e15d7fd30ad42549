package org.cpgr.spark;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.cpgr.core.storage.WeightedEdgeBuffer;

/**
 * The edges of one partition on their way to the driver. Each id is sent once, and the edges refer
 * to it by its place.
 */
final class EdgePart implements Serializable {
  private static final long serialVersionUID = 1L;

  @SuppressWarnings("serial") // They are numbers or strings.
  private final Object[] ids;

  /** The source and the target of each edge, as places in {@code ids}. */
  private final int[] ends;

  /** Empty without weights; NaN stands for a missing one. */
  private final double[] weights;

  private EdgePart(Iterator<Row> rows) {
    Object2IntMap<Object> places = new Object2IntLinkedOpenHashMap<>();
    IntArrayList read = new IntArrayList();
    DoubleArrayList readWeights = new DoubleArrayList();
    while (rows.hasNext()) {
      Row row = rows.next();
      read.add(number(places, row.get(0)));
      read.add(number(places, row.get(1)));
      if (row.size() > 2) {
        readWeights.add(row.isNullAt(2) ? Double.NaN : numberIn(row.get(2)));
      }
    }
    ids = places.keySet().toArray();
    ends = read.toIntArray();
    weights = readWeights.toDoubleArray();
  }

  /** Spark's own cast would fail or give a null, depending on its version and settings. */
  private static double numberIn(Object cell) {
    try {
      return cell instanceof Number number
          ? number.doubleValue()
          : new BigDecimal(cell.toString().strip()).doubleValue();
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** Fetches the rows (source, target) or (source, target, weight), a partition at a time. */
  static void forEach(Dataset<Row> edges, Consumer<EdgePart> consumer) {
    edges
        .toJavaRDD()
        .mapPartitions(rows -> List.of(Bytes.of(new EdgePart(rows))).iterator())
        .toLocalIterator()
        .forEachRemaining(bytes -> consumer.accept(Bytes.read(bytes, EdgePart.class)));
  }

  /** Adds the edges to the others, and gives each new id the next number. */
  void addTo(WeightedEdgeBuffer edges, Object2IntMap<Object> numbers) {
    int[] numberAt = Arrays.stream(ids).mapToInt(id -> number(numbers, id)).toArray();
    for (int i = 0; i < ends.length; i += 2) {
      Object source = ids[ends[i]];
      Object target = ids[ends[i + 1]];
      if (source == null || target == null) {
        throw new IllegalArgumentException(
            "the edge [%s,%s] has a null end; drop such rows with na().drop()"
                .formatted(source, target));
      }
      if (weights.length == 0) {
        edges.add(numberAt[ends[i]], numberAt[ends[i + 1]]);
      } else if (Double.isFinite(weights[i / 2])) {
        edges.add(numberAt[ends[i]], numberAt[ends[i + 1]], weights[i / 2]);
      } else {
        throw new IllegalArgumentException(
            "the weight of the edge [%s,%s] is missing or no finite number"
                .formatted(source, target));
      }
    }
  }

  /** Returns the number of an id. A new id gets the next one. */
  private static int number(Object2IntMap<Object> numbers, Object id) {
    return numbers.computeIfAbsent(id, (Object unused) -> numbers.size());
  }
}
