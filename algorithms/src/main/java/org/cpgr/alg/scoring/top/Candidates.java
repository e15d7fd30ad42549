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
 * The vertices that may still be among the highest, and the batches that settle them. Without
 * weights a search is cut off once its bound has fallen too low, after Bergamini and others,
 * "Computing top-k closeness centrality faster in unweighted graphs", 2016.
 */
final class Candidates {
  final SearchedGraph graph;
  final TopK leaders;
  final BitSet open = new BitSet();

  /** By vertex: what it scores at most. */
  final double[] bounds;

  private final Formula formula;
  private final int[] mostReached;
  private final LongAdder visited = new LongAdder();
  private final LongAdder visitedUncut = new LongAdder();

  /** Opens all vertices, given for each a bound on the number of others that it reaches. */
  Candidates(SearchedGraph graph, Formula formula, int wanted, int[] mostReached) {
    this.graph = graph;
    this.formula = formula;
    this.mostReached = mostReached;
    leaders = new TopK(graph.vertexCount(), wanted);
    bounds = new double[graph.vertexCount()];
    Arrays.fill(bounds, Double.POSITIVE_INFINITY);
    open.set(0, graph.vertexCount());
  }

  /** Starts a bound for one vertex. */
  ScoreUpperBound outlookOf(int vertex) {
    return new ScoreUpperBound(formula, mostReached[vertex]);
  }

  /** Starts a bound for any of these. */
  ScoreUpperBound outlookOf(int[] vertices) {
    int reach = Arrays.stream(vertices).map(vertex -> mostReached[vertex]).max().orElse(0);
    return new ScoreUpperBound(formula, reach);
  }

  /** Notes that none of these scores more. Threads may do so for different vertices. */
  void bound(int[] vertices, double bound) {
    for (int vertex : vertices) {
      bounds[vertex] = Math.min(bounds[vertex], bound);
    }
  }

  /** Closes the vertices whose bounds are too low. */
  void dropHopeless() {
    for (int v = open.nextSetBit(0); v >= 0; v = open.nextSetBit(v + 1)) {
      if (leaders.rulesOut(bounds[v])) {
        open.clear(v);
      }
    }
  }

  /** Returns so many open vertices with the highest keys, or all. */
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

  /** Scores or rules out each of some open vertices. Those next to each other share a batch. */
  void settle(int[] vertices) {
    if (vertices.length == 0) {
      return;
    }
    Arrays.stream(vertices).forEach(open::clear);
    if (graph.lists().isWeighted()) {
      WeightedDistanceSums tally = graph.sumsByWeight(vertices);
      for (int v : vertices) {
        leaders.offer(v, formula.score(tally.reached[v], tally.sums[v], tally.reciprocalSums[v]));
      }
      return;
    }
    graph.inLanes(
        "top scores",
        vertices.length,
        (search, from, to) -> search.run(vertices, from, to, new Batch(vertices, from)));
  }

  /** Returns the share of their work that cuts have left to the searches since the last call. */
  double takeShareVisited() {
    return (visited.sumThenReset() + 1.0) / (visitedUncut.sumThenReset() + 1.0);
  }

  /** Adds up the lanes as the summary of all distances would, and cuts them off. */
  private final class Batch implements PrunedMultiSourceBfs.Judge {
    private final int[] sources;
    private final int first;
    private final DistanceSums tally = new DistanceSums(PrunedMultiSourceBfs.LANES);
    private int talliedLevel;

    Batch(int[] sources, int first) {
      this.sources = sources;
      this.first = first;
    }

    @Override
    public boolean goesOn(int lane, int level, int count, long mostNext) {
      if (level > talliedLevel) {
        tally.startLevel(level);
        talliedLevel = level;
      }
      tally.addTargets(lane, count);
      int source = sources[first + lane];
      int reached = tally.reached(lane);
      double sum = (double) tally.distanceSum(lane);
      double reciprocals = tally.reciprocalSum(lane);
      boolean isWhole = count == 0 || reached == mostReached[source];
      if (isWhole) {
        leaders.offer(source, formula.score(reached, sum, reciprocals));
      } else {
        ScoreUpperBound known = outlookOf(source).addSums(reached, sum, reciprocals);
        if (!leaders.rulesOut(known.add(mostNext, level + 1).withRestAt(level + 2))) {
          return true;
        }
      }
      visited.add(reached);
      visitedUncut.add(isWhole ? reached : mostReached[source]);
      return false;
    }
  }
}
