package org.cpgr.alg.matching.kernel.assignment;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.WeightedEdgeBuffer;
import org.cpgr.core.storage.WeightedExpansion;

/**
 * Assigns with capacities or hubs, as a flow through G*: each source supplies its capacity, each
 * target demands its own, and a hub is a node like any other. Two more nodes take up the capacity
 * that stays unused.
 *
 * <p>A flow through a hub could use a pair twice if both its ends have room for that. Only such
 * sources get their arcs of G in place of those of G*.
 */
final class FlowAssignment {
  /** Costs so many times above all that can matter are cut down, and the flow is found again. */
  private static final double OUTLIER = 16;

  /** Each path reads its hubs anew, so single paths cost about a pass over G, not over G*. */
  private static final int MOST_SHRINKING_FOR_PATHS = 32;

  private final AssignmentProblem problem;
  private final ListGraph graph;
  private final int vertices;

  /** The nodes are the sources, the hubs, the targets, the drain and the filler, in this order. */
  private final int firstHub;

  private final int firstTarget;
  private final int drain;
  private final int filler;

  /** By node: the capacity, which is 0 for a vertex without arcs. */
  private final int[] capacities;

  private final boolean targetsShare;

  /** The capacity of either side that an assignment of the largest size leaves unused. */
  private long spareSupply;

  private long spareDemand;

  FlowAssignment(AssignmentProblem problem) {
    this.problem = problem;
    graph = problem.costGraph();
    vertices = graph.vertexCount();
    firstHub = problem.shape.sourceCount();
    firstTarget = firstHub + graph.hubCount();
    drain = firstTarget + problem.shape.targetCount();
    // If any size will do, what the sources do not use is what the targets lack.
    filler = problem.anySize ? drain : drain + 1;
    capacities = new int[drain];
    Adjacency arcs = graph.arcs();
    for (int source = 0; source < firstHub; source++) {
      capacities[source] = arcs.degree(source) == 0 ? 0 : useful(problem.sourceCapacity[source]);
    }
    for (int arc = 0; arc < arcs.arcCount(); arc++) {
      AssignmentProblem.checkMagnitude(arcs.weights()[arc]);
      int head = arcs.heads()[arc];
      capacities[nodeOf(head)] =
          head < vertices ? useful(problem.targetCapacity[head]) : FlowNetwork.UNLIMITED;
    }
    targetsShare = Arrays.stream(capacities, firstTarget, drain).anyMatch(c -> c > 1);
  }

  /** A capacity above the number of vertices is never used up, just as any larger one. */
  private int useful(int capacity) {
    return Math.min(capacity, vertices + 1);
  }

  private int nodeOf(int head) {
    return head < vertices
        ? firstTarget + head - problem.shape.firstTarget()
        : firstHub + head - vertices;
  }

  static PrimalDualSolution solve(AssignmentProblem problem, Parallel job) {
    FlowAssignment flow = new FlowAssignment(problem);
    if (problem.graph.isWeighted()) {
      flow.countSpare(job);
      boolean hasLargeHubs =
          problem.graph.arcCount() / MOST_SHRINKING_FOR_PATHS > problem.graph.storedArcCount();
      return hasLargeHubs
          ? flow.byScaling(job)
          : flow.byPaths(job).orElseGet(() -> flow.byScaling(job));
    }
    FlowNetwork network = new FlowNetwork(flow.supplies(), flow::addPairArcs);
    MaxFlow.send(network);
    return PrimalDualSolution.unweighted(problem, flow.pairsOf(network));
  }

  private long[] supplies() {
    long[] supplies = new long[filler + 1];
    for (int node = 0; node < drain; node++) {
      supplies[node] =
          node < firstHub ? capacities[node] : node < firstTarget ? 0 : -capacities[node];
    }
    return supplies;
  }

  private void addPairArcs(FlowNetwork.ArcSink sink) {
    Adjacency arcs = graph.arcs();
    WeightedExpansion expansion = new WeightedExpansion(graph);
    for (int tail = 0; tail < firstTarget; tail++) {
      Parallel.checkInterrupt();
      if (tail < firstHub && capacities[tail] > 1 && targetsShare) {
        addExpandedArcs(sink, tail, expansion);
      } else if (capacities[tail] > 0) {
        int list = tail < firstHub ? tail : tail - firstHub + vertices;
        for (int arc = arcs.offsets()[list]; arc < arcs.offsets()[list + 1]; arc++) {
          int head = arcs.heads()[arc];
          addArc(
              sink,
              tail,
              head,
              Math.min(capacities[tail], capacities[nodeOf(head)]),
              arcs.weights()[arc]);
        }
      }
    }
  }

  /** Of parallel arcs only the cheapest is added. */
  private void addExpandedArcs(FlowNetwork.ArcSink sink, int source, WeightedExpansion expansion) {
    expansion.expand(source);
    IntArrayList heads = expansion.heads();
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < heads.size(); i++) {
      least = Math.min(least, expansion.weights().getDouble(i));
      if (i + 1 == heads.size() || heads.getInt(i + 1) != heads.getInt(i)) {
        addArc(sink, source, heads.getInt(i), 1, least);
        least = Double.POSITIVE_INFINITY;
      }
    }
  }

  private void addArc(FlowNetwork.ArcSink sink, int tail, int head, int capacity, double cost) {
    if (capacities[nodeOf(head)] > 0) {
      sink.add(tail, nodeOf(head), capacity, cost);
    }
  }

  void countSpare(Parallel job) {
    long size = problem.anySize ? 0 : largestSize(job);
    spareSupply = Arrays.stream(capacities, 0, firstHub).asLongStream().sum() - size;
    spareDemand = Arrays.stream(capacities, firstTarget, drain).asLongStream().sum() - size;
  }

  /** Paths start on the side with less to spare; the other needs no node for what it has left. */
  private Optional<PrimalDualSolution> byPaths(Parallel job) {
    if (problem.anySize || spareSupply <= spareDemand) {
      FlowNetwork network = network(spareSupply, 0);
      int[] hubs = IntArrays.reverse(IntStream.range(firstHub, firstTarget).toArray());
      return SuccessiveShortestPaths.solve(network, hubs, job)
          .map(prices -> priced(network, prices));
    }
    FlowNetwork network = network(0, spareDemand);
    network.reverse();
    Optional<double[]> mirrored =
        SuccessiveShortestPaths.solve(
            network, IntStream.range(firstHub, firstTarget).toArray(), job);
    network.reverse();
    return mirrored.map(prices -> priced(network, Arrays.stream(prices).map(p -> -p).toArray()));
  }

  PrimalDualSolution byScaling(Parallel job) {
    FlowNetwork network = network(spareSupply, spareDemand);
    return priced(network, findFlow(network, job));
  }

  /** Returns the network in which the drain takes so much, and the filler gives so much. */
  private FlowNetwork network(long drained, long filled) {
    long[] supplies = supplies();
    supplies[drain] -= drained;
    supplies[filler] += filled;
    return new FlowNetwork(
        supplies,
        sink -> {
          addPairArcs(sink);
          for (int node = 0; node < drain; node++) {
            if (capacities[node] > 0 && node < firstHub && drained > 0) {
              sink.add(node, drain, capacities[node], 0);
            } else if (capacities[node] > 0 && node >= firstTarget && filled > 0) {
              sink.add(filler, node, capacities[node], 0);
            }
          }
        });
  }

  private PrimalDualSolution priced(FlowNetwork network, double[] prices) {
    tighten(network, prices);
    if (!problem.anySize && spareSupply == 0) {
      prices[drain] = pricesOf(prices, 0, firstHub).max().orElse(0);
    }
    if (!problem.anySize && spareDemand == 0) {
      prices[filler] = pricesOf(prices, firstTarget, drain).min().orElse(0);
    }
    return withDuals(pairsOf(network), prices);
  }

  private long largestSize(Parallel job) {
    return problem.isOneToOne()
        ? problem.maximumMatching(job).size
        : MaxFlow.send(new FlowNetwork(supplies(), this::addPairArcs));
  }

  /**
   * Costs are rounded to a share of the largest. So that a prohibitive cost does not blur the small
   * ones, it is cut down to what no better flow could afford.
   */
  private double[] findFlow(FlowNetwork network, Parallel job) {
    double ceiling = Arrays.stream(network.costs).max().orElse(0);
    while (true) {
      double[] prices = CostScaling.solve(network, ceiling > 0 ? ceiling : 1, job);
      double affordable = affordable(network);
      if (affordable == 0) {
        return new double[prices.length];
      }
      if (ceiling <= OUTLIER * affordable) {
        return prices;
      }
      ceiling = affordable;
    }
  }

  /** Returns a power of two above the cost of any arc in a flow that is as cheap as this one. */
  private double affordable(FlowNetwork network) {
    double bound = 0;
    // By node: the most that negative arcs can take off a path from it.
    double[] rebates = new double[network.nodeCount];
    for (int node = firstTarget - 1; node >= 0; node--) {
      for (int arc = network.offsets[node]; arc < network.ownEnds[node]; arc++) {
        double cost = network.costs[arc];
        bound += Math.abs(cost) * network.flow(arc);
        rebates[node] = Math.max(rebates[node], Math.max(0, -cost) + rebates[network.heads[arc]]);
      }
      bound += node < firstHub ? rebates[node] * capacities[node] : 0;
    }
    return bound == 0 ? 0 : Math.scalb(2.0, Math.getExponent(bound));
  }

  /**
   * A full arc may have a negative reduced cost, which other pairs through its hub would share. If
   * it carries all that a vertex has, that vertex's price can make up the difference.
   */
  private void tighten(FlowNetwork network, double[] prices) {
    for (int tail = 0; tail < firstTarget; tail++) {
      for (int arc = network.offsets[tail]; arc < network.ownEnds[tail]; arc++) {
        int head = network.heads[arc];
        if (network.room[arc] > 0 || head == drain) {
          continue;
        }
        if (network.flow(arc) == capacities[tail]) {
          prices[tail] = Math.min(prices[tail], prices[head] + network.costs[arc]);
        } else if (network.flow(arc) == capacities[head]) {
          prices[head] = Math.max(prices[head], prices[tail] - network.costs[arc]);
        }
      }
    }
  }

  private DoubleStream pricesOf(double[] prices, int from, int to) {
    return IntStream.range(from, to).filter(v -> capacities[v] > 0).mapToDouble(v -> prices[v]);
  }

  private PrimalDualSolution withDuals(Adjacency pairs, double[] prices) {
    double[] sourceDuals = new double[vertices];
    double[] targetDuals = new double[vertices];
    for (int v = 0; v < vertices; v++) {
      if (v < firstHub && pairs.degree(v) == problem.sourceCapacity[v] && capacities[v] > 0) {
        sourceDuals[v] = Math.max(0, prices[drain] - prices[v]);
      }
    }
    int[] loads = new int[vertices];
    for (int pair = 0; pair < pairs.arcCount(); pair++) {
      int target = pairs.heads()[pair];
      if (++loads[target] == problem.targetCapacity[target]) {
        targetDuals[target] = Math.max(0, prices[nodeOf(target)] - prices[filler]);
      }
    }
    return new PrimalDualSolution(pairs, sourceDuals, targetDuals, prices[drain] - prices[filler]);
  }

  /**
   * Takes the flow apart into pairs, and uses it up. Any way through a hub is as good as another.
   */
  private Adjacency pairsOf(FlowNetwork network) {
    WeightedEdgeBuffer pairs = new WeightedEdgeBuffer();
    pairs.requireWeights();
    int[] currentArc = network.offsets.clone();
    for (int source = 0; source < firstHub; source++) {
      for (int first = network.offsets[source]; first < network.ownEnds[source]; first++) {
        while (network.heads[first] != drain && network.flow(first) > 0) {
          network.room[network.reverses[first]]--;
          double cost = network.costs[first];
          int node = network.heads[first];
          while (node < firstTarget) {
            while (network.flow(currentArc[node]) == 0) {
              currentArc[node]++;
            }
            network.room[network.reverses[currentArc[node]]]--;
            cost += network.costs[currentArc[node]];
            node = network.heads[currentArc[node]];
          }
          pairs.add(source, node - firstTarget + problem.shape.firstTarget(), cost);
        }
      }
    }
    return pairs.toGraph(problem.shape, null, false).arcs();
  }
}
