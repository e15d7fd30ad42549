package org.cpgr.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.apache.spark.TaskContext;
import org.cpgr.alg.scoring.measure.RangeKernel;
import org.cpgr.alg.shortestpath.allpairs.AllPairs;
import org.cpgr.alg.shortestpath.allpairs.AllPairsSummary;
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

  /** In the encoded graph, a weighted arc takes the room of so many plain ones. */
  private static final int WEIGHTED_ARC_IN_ARCS = 3;

  /** A sweep by weight has up to 256 doubles a node, and fewer if the heap is short. */
  private static final long SWEEP_BYTES_PER_NODE = 2048;

  /** The rest is for Spark, the collector, and results that wait to be written. */
  private static final double SEARCH_SHARE_OF_HEAP = 0.5;

  private static final int MILLIS_BETWEEN_KILL_CHECKS = 200;

  private final HubGraph hubGraph;
  private final CpgrOptions options;
  private final String heapSetting;

  /** The heap that searches may still take. One permit stands for one byte for each node. */
  private final Semaphore room;

  private final int wholeRoom;
  private final Map<String, RangeKernel.Prepared> kernelsByName = new ConcurrentHashMap<>();
  private @Nullable AllPairs allPairs;

  ExecutorGraph(HubGraph hubGraph, int threads, long seed, long heap, String heapSetting) {
    this.hubGraph = hubGraph;
    this.options =
        CpgrOptions.defaults()
            .withThreads(threads)
            .withSeed(seed)
            .withProgress((stage, done, total) -> stopIfKilled());
    this.heapSetting = heapSetting;
    double bytes = SEARCH_SHARE_OF_HEAP * (double) (heap - Heaps.graphBytes(hubGraph));
    this.wholeRoom = (int) Math.max(1, bytes / (double) (Heaps.nodeCount(hubGraph) + 1));
    this.room = new Semaphore(wholeRoom);
  }

  /** Broadcasts G* as a .cpgr file. */
  static BroadcastValue<ExecutorGraph> ship(Cluster cluster, HubGraph hubGraph, long seed) {
    Heaps.requireExecutorHolds(hubGraph, cluster.context().getConf());
    long size =
        (hubGraph.isWeighted() ? WEIGHTED_ARC_IN_ARCS : 1) * hubGraph.storedArcCount()
            + Heaps.nodeCount(hubGraph);
    if (size > MOST_ARCS_AND_NODES) {
      throw new LimitExceededException(
          "G* is as large as %d arcs and nodes, but a broadcast holds %d; restructure it for size first"
              .formatted(size, MOST_ARCS_AND_NODES));
    }
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try {
      GraphFiles.write(NamedGraph.of(hubGraph), file, GraphFormat.CPGR);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    int threads = cluster.threadsPerTask();
    String heapSetting = Heaps.settingForTasks(cluster.context().getConf());
    return new BroadcastValue<>(
        cluster,
        file.toByteArray(),
        bytes ->
            new ExecutorGraph(
                IdentifiedGraph.decode(new ByteArrayInputStream(bytes), "the broadcast").graph(),
                threads,
                seed,
                Runtime.getRuntime().maxMemory(),
                heapSetting));
  }

  private synchronized AllPairs allPairs() {
    if (allPairs == null) {
      allPairs = AllPairs.of(hubGraph, options);
    }
    return allPairs;
  }

  /** Returns the range's share of the summary of distances. */
  AllPairsSummary distanceShare(SourceRange range) {
    return search(distanceBytesPerNode(), () -> allPairs().summary(range.from(), range.to()));
  }

  /** Returns the range's share of a kernel's sums. */
  long[] share(RangeKernel kernel, SourceRange range) {
    RangeKernel.Prepared prepared =
        search(
            Heaps.TASK_BYTES_PER_NODE,
            () ->
                kernelsByName.computeIfAbsent(
                    kernel.name(), name -> kernel.factory().prepare(hubGraph, options)));
    long bytesPerNode = 1 + prepared.bytesPerThread() / (Heaps.nodeCount(hubGraph) + 1);
    return search(bytesPerNode, () -> prepared.shares().of(range.from(), range.to()));
  }

  /** Returns the row of distances of each source; they are infinite where there is no path. */
  List<double[]> distancesFrom(int[] sources) {
    // The kernel's own batch of rows may be as large as the copies that are returned.
    long rowBytes = 2L * Double.BYTES * sources.length;
    return search(
        distanceBytesPerNode() + rowBytes,
        () -> {
          List<double[]> rows = new ArrayList<>();
          allPairs().forEachRow(sources, (source, row) -> rows.add(row.clone()));
          return rows;
        });
  }

  private long distanceBytesPerNode() {
    return isWeighted() ? SWEEP_BYTES_PER_NODE : Heaps.TASK_BYTES_PER_NODE;
  }

  boolean isWeighted() {
    return hubGraph.isWeighted();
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

  /** By default Spark only flags a task that it cancels, and does not interrupt its thread. */
  private static void stopIfKilled() {
    TaskContext task = TaskContext.get();
    if (task != null && task.isInterrupted()) {
      throw new CancellationException("the task was killed");
    }
  }
}
