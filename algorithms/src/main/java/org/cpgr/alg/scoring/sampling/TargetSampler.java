package org.cpgr.alg.scoring.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cpgr.alg.shortestpath.WeightedDistances;
import org.cpgr.alg.shortestpath.kernel.ReciprocalMoments;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.parallel.ExactSums;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.rewrite.GraphForms;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.util.Lazy;

/**
 * Draws samples for harmonic centrality. A sample is a random target, and costs one backward
 * search. It gives each other vertex a value from 0 to 1: the weight of the lightest edge, divided
 * by the distance to the target. The sums are the {@linkplain ExactSums#toLimbs limbs} of two
 * numbers for each vertex: the sum of its values, and the sum of their squares. The graph is
 * prepared at the first draw. Thread-safe.
 */
public final class TargetSampler implements Sampler {
  private static final String STAGE = "sampling";

  private static final long BYTES_PER_NODE_IN_HOPS = 256;

  /** A batch by weight keeps 256 doubles for each node, and as many again for its rows. */
  private static final long BYTES_PER_NODE_BY_WEIGHT = 4096;

  private final int vertexCount;
  private final long bytesPerThread;
  private final long seed;
  private final Lazy<Searches> searches;

  /** Searches backwards from the targets, and returns their sums. */
  private interface Searches {
    ExactSums towards(int[] targets);
  }

  /** Takes any G* whose weights, if it has some, are positive. */
  public TargetSampler(HubGraph graph, CpgrOptions options) {
    this.vertexCount = graph.vertexCount();
    this.bytesPerThread =
        (graph.isWeighted() ? BYTES_PER_NODE_BY_WEIGHT : BYTES_PER_NODE_IN_HOPS)
            * ((long) vertexCount + graph.hubCount());
    this.seed = options.seed();
    this.searches =
        new Lazy<>(
            () -> {
              ListGraph searched = GraphForms.forSearching(graph).lists().transpose();
              return graph.isWeighted()
                  ? byWeight(searched, options)
                  : byHops(searched, Parallel.of(options));
            });
  }

  /** Returns about the most heap that one thread takes. */
  public long mostBytesPerThread() {
    return bytesPerThread;
  }

  @Override
  public long[] draw(int from, int to) {
    int[] targets =
        IntStream.range(from, to)
            .flatMap(batch -> Sampler.randomOf(seed, batch).ints(BATCH, 0, vertexCount))
            .sorted() // Vertices with close numbers are often neighbours, and share work.
            .toArray();
    return searches.get().towards(targets).toLimbs(index -> index);
  }

  private Searches byHops(ListGraph transpose, Parallel threads) {
    Adjacency out = transpose.arcs();
    Adjacency in = transpose.reversedArcs();
    long sumBytes = 2L * ExactSums.BYTES_PER_SUM * vertexCount;
    record Worker(ReciprocalMoments search, ExactSums sums) {}
    return targets -> {
      int batches = targets.length / BATCH;
      List<ExactSums> sums =
          threads
              .atMost(batches)
              .fitting(STAGE, 0, sumBytes + ReciprocalMoments.bytes(transpose.nodeCount()))
              .run(
                  STAGE,
                  batches,
                  () ->
                      new Worker(
                          new ReciprocalMoments(vertexCount, out, in),
                          new ExactSums(2 * vertexCount)),
                  (worker, batch) ->
                      worker
                          .search()
                          .add(
                              Arrays.copyOfRange(targets, batch * BATCH, (batch + 1) * BATCH),
                              worker.sums()))
              .stream()
              .map(Worker::sums)
              .toList();
      ExactSums total = sums.isEmpty() ? new ExactSums(2 * vertexCount) : sums.get(0);
      sums.stream().skip(1).forEach(total::addAll);
      return total;
    };
  }

  private Searches byWeight(ListGraph transpose, CpgrOptions options) {
    double lightest = GraphOutline.of(transpose).lightestWeight();
    WeightedDistances backwards = WeightedDistances.of(transpose, options);
    return targets -> {
      ExactSums sums = new ExactSums(2 * vertexCount);
      backwards.forEachRow(
          targets,
          (target, distances) -> {
            for (int v = 0; v < vertexCount; v++) {
              double value = v == target ? 0 : lightest / distances[v];
              sums.add(2 * v, value);
              sums.add(2 * v + 1, value * value);
            }
          });
      return sums;
    };
  }
}
