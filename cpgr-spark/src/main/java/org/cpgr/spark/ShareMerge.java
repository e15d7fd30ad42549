package org.cpgr.spark;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.api.java.function.Function2;
import org.cpgr.core.LimitExceededException;
import org.cpgr.core.UnsuitableWeightsException;
import scala.Tuple2;

/**
 * Turns the tasks' shares into one result. Each share has figures for every vertex, so they are
 * merged on the executors, and the driver fetches only the result, a few slices a job. No job then
 * passes {@code spark.driver.maxResultSize}, however large the graph and however many the tasks.
 *
 * @param <S> the type of a share
 * @param merge must be exact, since the shares meet in any order
 * @param finish makes the result once all shares have been merged
 */
record ShareMerge<S extends Serializable>(
    Class<S> type, Function2<S, S, S> merge, Function<S, long[]> finish) implements Serializable {
  private static final int SHARES_PER_MERGE = 16;

  /** A slice of half a megabyte is small enough for a task to hand to the driver directly. */
  private static final int LONGEST_SLICE = 1 << 16;

  private static final int SHORTEST_SLICE = 1 << 8;

  /** An upper bound: Kryo takes up to 9 bytes for a long. */
  private static final int BYTES_PER_NUMBER = 10;

  /** A task's metrics count towards the limit too. */
  private static final int BYTES_PER_TASK = 1 << 14;

  /** Returns the result, padded with zeros to the length. Each partition holds one share. */
  long[] run(Cluster cluster, JavaRDD<S> shares, int length) {
    JavaRDD<S> merged = shares;
    while (merged.getNumPartitions() > 1) {
      int mergers = 1 + (merged.getNumPartitions() - 1) / SHARES_PER_MERGE;
      merged =
          merged
              .mapToPair(share -> new Tuple2<>(TaskContext.getPartitionId(), Bytes.of(share)))
              .partitionBy(new HashPartitioner(mergers))
              .values()
              .mapPartitions(some -> List.of(mergeAll(some)).iterator());
    }
    return fetch(merged.map(finish), length, cluster.resultLimit());
  }

  private S mergeAll(Iterator<byte[]> shares) throws Exception {
    S merged = Bytes.read(shares.next(), type);
    while (shares.hasNext()) {
      merged = merge.call(merged, Bytes.read(shares.next(), type));
    }
    return merged;
  }

  private static long[] fetch(JavaRDD<long[]> result, int length, long limit) {
    long affordable = (limit - BYTES_PER_TASK) / BYTES_PER_NUMBER;
    int sliceLength = (int) Math.max(SHORTEST_SLICE, Math.min(LONGEST_SLICE, affordable));
    int sliceCount = 1 + length / sliceLength;
    long sliceBytes = (long) BYTES_PER_NUMBER * sliceLength + BYTES_PER_TASK;
    int slicesPerJob = (int) Math.max(1, Math.min(sliceCount, limit / sliceBytes));
    // The shuffle keeps the slices, so that only the first job searches.
    JavaPairRDD<Integer, long[]> slices =
        result
            .flatMapToPair(whole -> cut(whole, sliceLength))
            .partitionBy(new HashPartitioner(sliceCount));
    long[] fetched = new long[length];
    for (int first = 0; first < sliceCount; first += slicesPerJob) {
      int[] wanted = IntStream.range(first, Math.min(sliceCount, first + slicesPerJob)).toArray();
      for (Tuple2<Integer, long[]> slice : collect(slices, wanted)) {
        System.arraycopy(slice._2(), 0, fetched, slice._1() * sliceLength, slice._2().length);
      }
    }
    return fetched;
  }

  private static Iterator<Tuple2<Integer, long[]>> cut(long[] whole, int sliceLength) {
    return IntStream.iterate(0, from -> from < whole.length, from -> from + sliceLength)
        .mapToObj(
            from ->
                new Tuple2<>(
                    from / sliceLength,
                    Arrays.copyOfRange(whole, from, Math.min(whole.length, from + sliceLength))))
        .iterator();
  }

  /**
   * Collects partitions. If a task refuses the graph, its own exception is thrown, as it is
   * locally.
   */
  private static <K, V> List<Tuple2<K, V>> collect(JavaPairRDD<K, V> pairs, int[] partitions) {
    try {
      return Arrays.stream(pairs.collectPartitions(partitions)).flatMap(List::stream).toList();
    } catch (Exception failure) { // Spark throws its checked exception without declaring it.
      if (failure.getCause() instanceof LimitExceededException refusal) {
        throw refusal;
      }
      if (failure.getCause() instanceof UnsuitableWeightsException refusal) {
        throw refusal;
      }
      throw failure;
    }
  }
}
