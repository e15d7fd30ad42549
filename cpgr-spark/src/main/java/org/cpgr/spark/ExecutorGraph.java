package org.cpgr.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.apache.spark.TaskContext;
import org.cpgr.alg.scoring.kernel.BrandesJob;
import org.cpgr.alg.shortestpath.AllPairsDistances;
import org.cpgr.alg.shortestpath.DistanceMatrix;
import org.cpgr.alg.shortestpath.DistanceSummary;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.LimitExceededException;
import org.cpgr.io.GraphFiles;
import org.cpgr.io.GraphFormat;
import org.cpgr.io.NamedGraph;
import org.jspecify.annotations.Nullable;

/**
 * G* in one executor. The tasks there share the kernels' preparation and the heap: an executor's
 * cores are an upper bound, and only as many tasks search at once as have room.
 */
final class ExecutorGraph {
  /** Keeps the encoded graph within one array. */
  private static final long MOST_ARCS_AND_NODES = 400_000_000;

  /** The rest is for Spark, the collector, and results that wait to be written. */
  private static final double SEARCH_SHARE_OF_HEAP = 0.5;

  private static final int MILLIS_BETWEEN_KILL_CHECKS = 200;

  private final HubGraph star;
  private final CpgrOptions options;
  private final String heapSetting;

  /** Counts the bytes for each node that searches may still take. */
  private final Semaphore room;

  private final int wholeRoom;
  private @Nullable AllPairsDistances distances;
  private @Nullable BrandesJob betweenness;

  ExecutorGraph(HubGraph star, int threads, long heap, String heapSetting) {
    this.star = star;
    this.options =
        CpgrOptions.defaults()
            .withThreads(threads)
            .withProgress((stage, done, total) -> stopIfKilled());
    this.heapSetting = heapSetting;
    double bytes = SEARCH_SHARE_OF_HEAP * (double) (heap - Heaps.graphBytes(star));
    this.wholeRoom = (int) Math.max(1, bytes / (double) (Heaps.nodeCount(star) + 1));
    this.room = new Semaphore(wholeRoom);
  }

  /** Broadcasts G* as a .cpgr file. */
  static Shipment<ExecutorGraph> ship(Cluster cluster, HubGraph star) {
    Heaps.requireExecutorHolds(star, cluster.context().getConf());
    long size = star.storedArcCount() + Heaps.nodeCount(star);
    if (size > MOST_ARCS_AND_NODES) {
      throw new LimitExceededException(
          "G* has %d arcs and nodes, but a broadcast holds %d; restructure it for size first"
              .formatted(size, MOST_ARCS_AND_NODES));
    }
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try {
      GraphFiles.write(NamedGraph.of(star), file, GraphFormat.CPGR);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    int threads = cluster.threadsPerTask();
    String heapSetting = Heaps.settingForTasks(cluster.context().getConf());
    return new Shipment<>(
        cluster,
        file.toByteArray(),
        bytes ->
            new ExecutorGraph(
                IdentifiedGraph.decode(new ByteArrayInputStream(bytes), "the broadcast").graph(),
                threads,
                Runtime.getRuntime().maxMemory(),
                heapSetting));
  }

  /** Returns the range's share of the summary of distances. */
  DistanceSummary distanceShare(SourceRange range) {
    return search(Heaps.TASK_BYTES_PER_NODE, () -> distances().summary(range.from(), range.to()));
  }

  /** Returns the range's share of betweenness. */
  long[] betweennessShare(SourceRange range) {
    BrandesJob job = search(Heaps.TASK_BYTES_PER_NODE, this::betweenness);
    long bytesPerNode = 1 + job.mostBytesPerThread() / (Heaps.nodeCount(star) + 1);
    return search(bytesPerNode, () -> job.exactShare(range.from(), range.to()));
  }

  /** Returns the distances from these sources. */
  DistanceMatrix distancesFrom(int[] sources) {
    long rowBytes = (long) Integer.BYTES * sources.length;
    return search(Heaps.TASK_BYTES_PER_NODE + rowBytes, () -> distances().matrix(sources));
  }

  /** Runs a search once the heap has room for it, or once it is the only one. */
  <T> T search(long bytesPerNodeAndThread, Supplier<T> search) {
    int needed = (int) Math.min(wholeRoom, bytesPerNodeAndThread * options.threads());
    try {
      while (!room.tryAcquire(needed, MILLIS_BETWEEN_KILL_CHECKS, TimeUnit.MILLISECONDS)) {
        stopIfKilled();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
    try {
      return search.get();
    } catch (LimitExceededException refusal) {
      throw Heaps.advising(heapSetting, refusal);
    } finally {
      room.release(needed);
    }
  }

  private synchronized AllPairsDistances distances() {
    if (distances == null) {
      distances = AllPairsDistances.of(star, options);
    }
    return distances;
  }

  private synchronized BrandesJob betweenness() {
    if (betweenness == null) {
      betweenness = new BrandesJob(star, options);
    }
    return betweenness;
  }

  /** By default Spark only flags a task that it cancels, and does not interrupt its thread. */
  private static void stopIfKilled() {
    TaskContext task = TaskContext.get();
    if (task != null && task.isInterrupted()) {
      throw new CancellationException("the task was killed");
    }
  }
}
