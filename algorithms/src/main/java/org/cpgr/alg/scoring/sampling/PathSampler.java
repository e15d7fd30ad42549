package org.cpgr.alg.scoring.sampling;

import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.stream.IntStream;
import org.cpgr.alg.connectivity.kernel.PathBasedStrongComponents;
import org.cpgr.alg.scoring.kernel.WeightedBrandes;
import org.cpgr.alg.shortestpath.weighted.WeightedEngine;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.rewrite.GraphForms;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.ListGraph;

/**
 * Draws samples for betweenness. A sample is a random pair of vertices and a uniformly random one
 * of its shortest paths, as in KADABRA (Borassi and Natale, 2016). It costs one bidirectional
 * search. The sums hold, for each vertex, the number of paths that pass through it. One more sum at
 * the end holds the steps that the searches took. Thread-safe.
 */
public final class PathSampler implements Sampler {
  private static final String STAGE = "sampling";

  // The heap that a search takes when it starts, and once it has seen the whole graph.
  private static final int LEAST_BYTES_PER_NODE = 28;
  private static final int MOST_BYTES_PER_NODE = 64;

  private final int vertexCount;
  private final Adjacency out;
  private final Adjacency in;
  private final int[] ranks;
  private final long seed;
  private final Parallel threads;

  /** Finds all shortest paths of one pair. One instance serves one thread. */
  interface PairSearch {
    /** Puts the paths between two different vertices into an empty DAG; returns the steps taken. */
    long search(int source, int target, PathDag paths);
  }

  /** Prepares the graph as the exact kernel does, and refuses the same weights. */
  public PathSampler(HubGraph graph, CpgrOptions options) {
    this.vertexCount = graph.vertexCount();
    this.seed = options.seed();
    this.threads = Parallel.of(options);
    ListGraph searched = GraphForms.forCountingPaths(graph, options);
    if (searched.isWeighted()) {
      searched = WeightedBrandes.countable(searched);
      new WeightedEngine(searched, threads).requireSummable();
    }
    this.out = searched.arcs();
    this.in = searched.reversedArcs();
    boolean ranksHelp = graph.kind() == GraphKind.DIRECTED && !graph.isWeighted();
    this.ranks = ranksHelp ? new PathBasedStrongComponents(searched).label() : new int[0];
  }

  /** Returns the most heap that one thread takes. */
  public long mostBytesPerThread() {
    return (long) MOST_BYTES_PER_NODE * out.nodeCount() + (long) Integer.BYTES * out.arcCount();
  }

  @Override
  public long[] draw(int from, int to) {
    AtomicLongArray sums = new AtomicLongArray(vertexCount + 1);
    long copyBytes = (long) Long.BYTES * vertexCount;
    record Worker(PairSearch search, PathDag paths) {}
    threads
        .atMost(to - from)
        .fitting(STAGE, copyBytes, (long) LEAST_BYTES_PER_NODE * out.nodeCount())
        .within(copyBytes, mostBytesPerThread())
        .run(
            STAGE,
            to - from,
            () -> new Worker(newSearch(), new PathDag()),
            (worker, batch) -> drawBatch(from + batch, worker.search(), worker.paths(), sums));
    return IntStream.rangeClosed(0, vertexCount).mapToLong(sums::get).toArray();
  }

  private PairSearch newSearch() {
    return out.isWeighted()
        ? new BidirectionalDijkstra(out, in)
        : new BidirectionalBfs(vertexCount, out, in, ranks);
  }

  private void drawBatch(int batch, PairSearch search, PathDag paths, AtomicLongArray sums) {
    SplittableRandom random = Sampler.randomOf(seed, batch);
    long steps = 0;
    for (int sample = 0; sample < BATCH; sample++) {
      Parallel.checkInterrupt();
      int source = random.nextInt(vertexCount);
      int target = (source + 1 + random.nextInt(vertexCount - 1)) % vertexCount;
      paths.clear();
      steps += search.search(source, target, paths);
      paths.drawPath(
          random,
          node -> {
            if (node < vertexCount && node != source && node != target) {
              sums.incrementAndGet(node);
            }
          });
    }
    sums.addAndGet(vertexCount, steps);
  }
}
