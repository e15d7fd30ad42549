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
 * A sample is a random pair of vertices and a random one of its shortest paths, as in KADABRA
 * (Borassi and Natale, 2016). A tally has for each vertex the paths that it is inside, and last the
 * steps that the searches took. Thread-safe.
 */
public final class PathSampler implements Sampler {
  private static final String STAGE = "sampling";

  /** What a search takes from the start, at most, and if it comes to see the whole graph. */
  private static final int LEAST_BYTES_PER_NODE = 28;

  private static final int MOST_BYTES_PER_NODE = 64;

  private final int vertexCount;
  private final Adjacency out;
  private final Adjacency in;
  private final int[] ranks;
  private final long seed;
  private final Parallel threads;

  /** Finds all shortest paths of one pair. One instance serves one thread. */
  interface Meeting {
    /** Puts the paths between two different vertices into an empty DAG; returns the steps taken. */
    long search(int source, int target, PathDag paths);
  }

  /** Prepares as the exact kernel does, and refuses what that refuses. */
  public PathSampler(HubGraph graph, CpgrOptions options) {
    this.vertexCount = graph.vertexCount();
    this.seed = options.seed();
    this.threads = Parallel.of(options);
    ListGraph walked = GraphForms.forCountingPaths(graph, options);
    if (walked.isWeighted()) {
      walked = WeightedBrandes.countable(walked);
      new WeightedEngine(walked, threads).requireSummable();
    }
    this.out = walked.arcs();
    this.in = walked.reversedArcs();
    boolean ranksHelp = graph.kind() == GraphKind.DIRECTED && !graph.isWeighted();
    this.ranks = ranksHelp ? new PathBasedStrongComponents(walked).label() : new int[0];
  }

  /** Returns what one thread may come to take. */
  public long mostBytesPerThread() {
    return (long) MOST_BYTES_PER_NODE * out.nodeCount() + (long) Integer.BYTES * out.arcCount();
  }

  @Override
  public long[] draw(int from, int to) {
    AtomicLongArray tally = new AtomicLongArray(vertexCount + 1);
    long copyBytes = (long) Long.BYTES * vertexCount;
    record Worker(Meeting meeting, PathDag paths) {}
    threads
        .atMost(to - from)
        .fitting(STAGE, copyBytes, (long) LEAST_BYTES_PER_NODE * out.nodeCount())
        .within(copyBytes, mostBytesPerThread())
        .run(
            STAGE,
            to - from,
            () -> new Worker(newMeeting(), new PathDag()),
            (worker, batch) -> drawBatch(from + batch, worker.meeting(), worker.paths(), tally));
    return IntStream.rangeClosed(0, vertexCount).mapToLong(tally::get).toArray();
  }

  private Meeting newMeeting() {
    return out.isWeighted()
        ? new BidirectionalDijkstra(out, in)
        : new BidirectionalBfs(vertexCount, out, in, ranks);
  }

  private void drawBatch(int batch, Meeting meeting, PathDag paths, AtomicLongArray tally) {
    SplittableRandom random = Sampler.randomOf(seed, batch);
    long steps = 0;
    for (int sample = 0; sample < BATCH; sample++) {
      Parallel.checkInterrupt();
      int source = random.nextInt(vertexCount);
      int target = (source + 1 + random.nextInt(vertexCount - 1)) % vertexCount;
      paths.clear();
      steps += meeting.search(source, target, paths);
      paths.drawPath(
          random,
          node -> {
            if (node < vertexCount && node != source && node != target) {
              tally.incrementAndGet(node);
            }
          });
    }
    tally.addAndGet(vertexCount, steps);
  }
}
