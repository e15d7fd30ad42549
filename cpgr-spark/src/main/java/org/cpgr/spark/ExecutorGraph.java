package org.cpgr.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.apache.spark.TaskContext;
import org.cpgr.alg.scoring.kernel.BrandesJob;
import org.cpgr.alg.scoring.sampling.PathSampler;
import org.cpgr.alg.scoring.sampling.TargetSampler;
import org.cpgr.alg.shortestpath.AllPairsDistances;
import org.cpgr.alg.shortestpath.DistanceMatrix;
import org.cpgr.alg.shortestpath.DistanceSummary;
import org.cpgr.alg.shortestpath.WeightedDistanceSummary;
import org.cpgr.alg.shortestpath.WeightedDistances;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.LimitExceededException;
import org.cpgr.core.util.Lazy;
import org.cpgr.io.GraphFiles;
import org.cpgr.io.GraphFormat;
import org.cpgr.io.NamedGraph;

/**
 * G* in one executor. The tasks there share the kernels' preparation and the heap: an executor's
 * cores are an upper bound, and only as many tasks search at once as have room.
 */
final class ExecutorGraph {
  /** Keeps the encoded graph within one array. */
  private static final long MOST_ARCS_AND_NODES = 400_000_000;

  private static final int WEIGHTED_ARC_IN_ARCS = 3;

  /** A sweep by weight has up to 256 doubles a node, and fewer if the heap is short. */
  private static final long SWEEP_BYTES_PER_NODE = 2048;

  /** The rest is for Spark, the collector, and results that wait to be written. */
  private static final double SEARCH_SHARE_OF_HEAP = 0.5;

  private static final int MILLIS_BETWEEN_KILL_CHECKS = 200;

  private final HubGraph star;
  private final CpgrOptions options;
  private final String heapSetting;

  /** Counts the bytes for each node that searches may still take. */
  private final Semaphore room;

  private final int wholeRoom;
  private final Lazy<AllPairsDistances> distances;
  private final Lazy<WeightedDistances> weightedDistances;
  private final Lazy<BrandesJob> betweenness;
  private final Lazy<PathSampler> paths;
  private final TargetSampler targets;

  ExecutorGraph(HubGraph star, int threads, long seed, long heap, String heapSetting) {
    this.star = star;
    this.options =
        CpgrOptions.defaults()
            .withThreads(threads)
            .withSeed(seed)
            .withProgress((stage, done, total) -> stopIfKilled());
    this.heapSetting = heapSetting;
    double bytes = SEARCH_SHARE_OF_HEAP * (double) (heap - Heaps.graphBytes(star));
    this.wholeRoom = (int) Math.max(1, bytes / (double) (Heaps.nodeCount(star) + 1));
    this.room = new Semaphore(wholeRoom);
    this.distances = new Lazy<>(() -> AllPairsDistances.of(star, options));
    this.weightedDistances = new Lazy<>(() -> WeightedDistances.of(star, options));
    this.betweenness = new Lazy<>(() -> new BrandesJob(star, options));
    this.paths = new Lazy<>(() -> new PathSampler(star, options));
    this.targets = new TargetSampler(star, options);
  }

  /** Broadcasts G* as a .cpgr file. */
  static BroadcastValue<ExecutorGraph> ship(Cluster cluster, HubGraph star, long seed) {
    Heaps.requireExecutorHolds(star, cluster.context().getConf());
    long size =
        (star.isWeighted() ? WEIGHTED_ARC_IN_ARCS : 1) * star.storedArcCount()
            + Heaps.nodeCount(star);
    if (size > MOST_ARCS_AND_NODES) {
      throw new LimitExceededException(
          "G* is as large as %d arcs and nodes, but a broadcast holds %d; restructure it for size first"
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

  /** Returns the range's share of the summary of distances. */
  DistanceSummary distanceShare(SourceRange range) {
    return search(
        Heaps.TASK_BYTES_PER_NODE, () -> distances.get().summary(range.from(), range.to()));
  }

  /** Returns the range's share of betweenness. */
  long[] betweennessShare(SourceRange range) {
    BrandesJob job = search(Heaps.TASK_BYTES_PER_NODE, betweenness::get);
    long bytesPerNode = 1 + job.mostBytesPerThread() / (Heaps.nodeCount(star) + 1);
    return search(bytesPerNode, () -> job.exactShare(range.from(), range.to()));
  }

  /** Returns the range's share of the summary of distances by weight. */
  WeightedDistanceSummary weightedShare(SourceRange range) {
    return search(
        SWEEP_BYTES_PER_NODE, () -> weightedDistances.get().summary(range.from(), range.to()));
  }

  /** Returns the tally of these batches of random paths. */
  long[] samplePaths(int from, int to) {
    PathSampler sampler = search(Heaps.TASK_BYTES_PER_NODE, paths::get);
    long bytesPerNode = 1 + sampler.mostBytesPerThread() / (Heaps.nodeCount(star) + 1);
    return search(bytesPerNode, () -> sampler.draw(from, to));
  }

  /** Returns the tally of these batches of random targets. */
  long[] sampleTargets(int from, int to) {
    return search(
        isWeighted() ? 2 * SWEEP_BYTES_PER_NODE : Heaps.TASK_BYTES_PER_NODE,
        () -> targets.draw(from, to));
  }

  /** Returns the distances from these sources. */
  DistanceRows.Batch distancesFrom(int[] sources) {
    long rowBytes = (long) bytesPerDistance() * sources.length;
    if (isWeighted()) {
      List<double[]> rows =
          search(2 * SWEEP_BYTES_PER_NODE + rowBytes, () -> weightedRows(sources));
      return (place, target) -> rows.get(place)[target];
    }
    DistanceMatrix matrix =
        search(Heaps.TASK_BYTES_PER_NODE + rowBytes, () -> distances.get().matrix(sources));
    return (place, target) -> {
      int distance = matrix.distance(place, target);
      return distance == AllPairsDistances.UNREACHABLE ? Double.POSITIVE_INFINITY : distance;
    };
  }

  private List<double[]> weightedRows(int[] sources) {
    List<double[]> rows = new ArrayList<>();
    weightedDistances.get().forEachRow(sources, (source, row) -> rows.add(row.clone()));
    return rows;
  }

  boolean isWeighted() {
    return star.isWeighted();
  }

  int bytesPerDistance() {
    return isWeighted() ? Double.BYTES : Integer.BYTES;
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
