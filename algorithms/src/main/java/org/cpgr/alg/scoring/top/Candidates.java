package org.cpgr.alg.scoring.top;

import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cpgr.alg.shortestpath.allpairs.DistanceMeasure.Formula;
import org.cpgr.alg.shortestpath.bounds.PrunedMultiSourceBfs;
import org.cpgr.alg.shortestpath.bounds.SearchedGraph;
import org.cpgr.alg.shortestpath.kernel.DistanceSums;
import org.cpgr.alg.shortestpath.weighted.WeightedDistanceSums;

/**
 * The state of a {@link TopKSearch}. A vertex is <em>open</em> while it may still be among the
 * highest. To <em>settle</em> it is to search from it until its score is known, or known to be too
 * low. Without weights, such a search is pruned as soon as an upper bound on the score falls below
 * the k-th highest, after Bergamini and others, "Computing top-k closeness centrality faster in
 * unweighted graphs", 2016.
 */
final class Candidates {
  final SearchedGraph graph;
  final TopK topK;
  final BitSet open = new BitSet();

  /** An upper bound on the score of each vertex. */
  final double[] bounds;

  private final Formula formula;
  private final int[] mostReached;
  private final LongAdder visited = new LongAdder();
  private final LongAdder visitedWithoutPruning = new LongAdder();

  /** Opens all vertices, given for each a bound on the number of others that it reaches. */
  Candidates(SearchedGraph graph, Formula formula, int wanted, int[] mostReached) {
    this.graph = graph;
    this.formula = formula;
    this.mostReached = mostReached;
    topK = new TopK(graph.vertexCount(), wanted);
    bounds = new double[graph.vertexCount()];
    Arrays.fill(bounds, Double.POSITIVE_INFINITY);
    open.set(0, graph.vertexCount());
  }

  /** Starts an upper bound on the score of one vertex. */
  ScoreUpperBound upperBoundFor(int vertex) {
    return new ScoreUpperBound(formula, mostReached[vertex]);
  }

  /** Starts an upper bound that holds for each of these vertices. */
  ScoreUpperBound upperBoundFor(int[] vertices) {
    int reach = Arrays.stream(vertices).map(vertex -> mostReached[vertex]).max().orElse(0);
    return new ScoreUpperBound(formula, reach);
  }

  /** Lowers the bounds of these vertices. Threads may do so at once for different vertices. */
  void bound(int[] vertices, double bound) {
    for (int vertex : vertices) {
      bounds[vertex] = Math.min(bounds[vertex], bound);
    }
  }

  /** Closes the vertices whose bounds are too low. */
  void closeRuledOut() {
    for (int v = open.nextSetBit(0); v >= 0; v = open.nextSetBit(v + 1)) {
      if (topK.rulesOut(bounds[v])) {
        open.clear(v);
      }
    }
  }

  /** Returns so many open vertices with the highest keys, or all if there are fewer. */
  int[] highest(IntToDoubleFunction key, int count) {
    IntHeapPriorityQueue heap =
        new IntHeapPriorityQueue(
            (u, v) -> Double.compare(key.applyAsDouble(u), key.applyAsDouble(v)));
    double least = Double.NEGATIVE_INFINITY;
    for (int v = open.nextSetBit(0); v >= 0; v = open.nextSetBit(v + 1)) {
      if (key.applyAsDouble(v) > least) {
        heap.enqueue(v);
        if (heap.size() > count) {
          least = key.applyAsDouble(heap.dequeueInt());
        }
      }
    }
    return IntStream.generate(heap::dequeueInt).limit(heap.size()).toArray();
  }

  /** Settles some open vertices. Those that are adjacent in the array share a batch. */
  void settle(int[] vertices) {
    if (vertices.length == 0) {
      return;
    }
    Arrays.stream(vertices).forEach(open::clear);
    if (graph.lists().isWeighted()) {
      WeightedDistanceSums sums = graph.sumsByWeight(vertices);
      for (int v : vertices) {
        topK.offer(v, formula.score(sums.reached[v], sums.sums[v], sums.reciprocalSums[v]));
      }
      return;
    }
    graph.inLanes(
        "top scores",
        vertices.length,
        (search, from, to) -> search.run(vertices, from, to, new Batch(vertices, from)));
  }

  /** Returns the share of their full work that the searches since the last call had to do. */
  double takeShareVisited() {
    return (visited.sumThenReset() + 1.0) / (visitedWithoutPruning.sumThenReset() + 1.0);
  }

  /**
   * Decides when to prune each search of a batch. It adds distances up exactly as the summary of
   * all distances does, so that both give the same bits.
   */
  private final class Batch implements PrunedMultiSourceBfs.Judge {
    private final int[] sources;
    private final int first;
    private final DistanceSums sums = new DistanceSums(PrunedMultiSourceBfs.LANES);
    private int summedLevel;

    Batch(int[] sources, int first) {
      this.sources = sources;
      this.first = first;
    }

    @Override
    public boolean goesOn(int lane, int level, int count, long mostNext) {
      if (level > summedLevel) {
        sums.startLevel(level);
        summedLevel = level;
      }
      sums.addTargets(lane, count);
      int source = sources[first + lane];
      int reached = sums.reached(lane);
      double sum = (double) sums.distanceSum(lane);
      double reciprocals = sums.reciprocalSum(lane);
      boolean isWhole = count == 0 || reached == mostReached[source];
      if (isWhole) {
        topK.offer(source, formula.score(reached, sum, reciprocals));
      } else {
        ScoreUpperBound known = upperBoundFor(source).addSums(reached, sum, reciprocals);
        if (!topK.rulesOut(known.add(mostNext, level + 1).withRestAt(level + 2))) {
          return true;
        }
      }
      visited.add(reached);
      visitedWithoutPruning.add(isWhole ? reached : mostReached[source]);
      return false;
    }
  }
}
