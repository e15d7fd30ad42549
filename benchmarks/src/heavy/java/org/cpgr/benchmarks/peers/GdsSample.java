package org.cpgr.benchmarks.peers;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.io.BinIO;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.cpgr.benchmarks.harness.Inputs;
import org.cpgr.benchmarks.harness.Processes;
import org.cpgr.benchmarks.harness.Timing;
import org.neo4j.gds.api.Graph;
import org.neo4j.gds.betweenness.SelectionStrategy;
import org.neo4j.gds.core.concurrency.Concurrency;

/**
 * GDS's betweenness from a sample of sources. Its own choice favours those of high degree, and its
 * scores are not scaled up, so they never come near the exact ones; here it gets a fair sample.
 */
public final class GdsSample implements SelectionStrategy {
  private final int[] sources;
  private final AtomicInteger taken = new AtomicInteger();

  private GdsSample(int vertexCount, int sourceCount, int seed) {
    int[] all = IntStream.range(0, vertexCount).toArray();
    sources = Arrays.copyOf(IntArrays.shuffle(all, new Random(seed)), sourceCount);
  }

  /** {@code GRAPH SOURCES RUNS FILE}: stores the scores of each run, and replies the least time. */
  public static void main(String[] arguments) throws IOException {
    Graph graph = GdsPeer.copyOf(Inputs.load(arguments[0]));
    int vertices = (int) graph.nodeCount();
    int sources = Integer.parseInt(arguments[1]);
    int runs = Integer.parseInt(arguments[2]);
    double[] estimates = new double[runs * vertices];
    long leastNanos = Long.MAX_VALUE;
    for (int run = 0; run < runs; run++) {
      long start = System.nanoTime();
      double[] scores = GdsPeer.betweenness(graph, new GdsSample(vertices, sources, run));
      leastNanos = Math.min(leastNanos, System.nanoTime() - start);
      for (int v = 0; v < vertices; v++) {
        estimates[run * vertices + v] = scores[v] * vertices / sources;
      }
    }
    BinIO.storeDoubles(estimates, arguments[3]);
    Processes.reply(new Timing((double) leastNanos / 1e6, 0));
  }

  @Override
  public void init(Graph graph, ExecutorService executor, Concurrency concurrency) {
    taken.set(0);
  }

  @Override
  public long next() {
    int place = taken.getAndIncrement();
    return place < sources.length ? sources[place] : NONE_SELECTED;
  }
}
