package org.cpgr.spark;

import java.util.Arrays;
import java.util.function.Supplier;
import org.apache.spark.api.java.JavaRDD;
import org.cpgr.alg.scoring.measure.RangeKernel;
import org.cpgr.alg.scoring.measure.Workers;
import org.cpgr.alg.shortestpath.allpairs.DistanceMeasure;
import org.cpgr.core.UnsuitableWeightsException;
import org.jspecify.annotations.Nullable;

/** The executors as the driver sees them. Each call runs a job with one task for each range. */
final class Executors implements Workers {
  private final Cluster cluster;
  private final BroadcastValue<ExecutorGraph> shipped;
  private final VertexIds ids;
  private @Nullable DistanceFigures figures;

  Executors(Cluster cluster, BroadcastValue<ExecutorGraph> shipped, VertexIds ids) {
    this.cluster = cluster;
    this.shipped = shipped;
    this.ids = ids;
  }

  /** Returns what follows from all distances. Only the first call runs a job. */
  synchronized DistanceFigures figures() {
    if (figures == null) {
      BroadcastValue<ExecutorGraph> graph = shipped;
      var shares = cluster.ranges(ids.count()).map(range -> graph.value().distanceShare(range));
      figures = namingIds(() -> new DistanceFigures(cluster, shares, ids.count()));
    }
    return figures;
  }

  @Override
  public double[] distanceScores(DistanceMeasure measure) {
    return figures().scores(measure);
  }

  @Override
  public long[] sumOverSources(RangeKernel kernel, int length) {
    return sum(kernel, cluster.ranges(ids.count()), length);
  }

  @Override
  public long[] sumOverBatches(RangeKernel kernel, int from, int to, int length) {
    return sum(kernel, cluster.batches(from, to), length);
  }

  private long[] sum(RangeKernel kernel, JavaRDD<SourceRange> ranges, int length) {
    BroadcastValue<ExecutorGraph> graph = shipped;
    JavaRDD<long[]> shares = ranges.map(range -> graph.value().share(kernel, range));
    return namingIds(
        () ->
            new ShareMerge<>(long[].class, Executors::addUp, sum -> sum)
                .run(cluster, shares, length));
  }

  private static long[] addUp(long[] some, long[] others) {
    Arrays.setAll(some, i -> some[i] + others[i]);
    return some;
  }

  /** Runs a job, and puts ids in place of the vertex numbers in a refusal of its tasks. */
  private <T> T namingIds(Supplier<T> job) {
    try {
      return job.get();
    } catch (UnsuitableWeightsException refusal) {
      throw new UnsuitableWeightsException(refusal.describe(ids::name));
    }
  }
}
