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
 * Solves an assignment with capacities or hubs as a minimum-cost flow through G*. Each source
 * supplies its capacity, each target demands its own, and a hub is a node like any other.
 *
 * <p>A maximum flow first tells how much capacity must stay unused. Two slack nodes account for
 * exactly that much: the <em>slack sink</em> takes unused supply, and the <em>slack source</em>
 * meets unused demand. Every feasible flow then has the largest size, and {@link
 * SuccessiveShortestPaths} or {@link CostScaling} finds the cheapest. Their prices become the dual
 * values.
 *
 * <p>A flow through a hub could use a pair twice if both its ends have a capacity above 1. So if
 * any target has one, the sources that have one get their arcs of G in place of those of G*.
 */
final class FlowAssignment {

  /** If the largest cost is so many times what an optimum can afford, it is cut down to that. */
  private static final double OUTLIER_FACTOR = 16;

  /**
   * Each shortest path scans its hubs anew, so all paths together cost about a pass over G. They
   * are not tried if G has so many times the arcs of G*.
   */
  private static final int LARGEST_COMPRESSION_FOR_PATHS = 32;

  private final AssignmentProblem problem;
  private final Parallel job;
  private final WorkLog log;
  private final ListGraph graph;
  private final int vertices;

  /** The nodes are the sources, the hubs, the targets, the slack sink and the slack source. */
  private final int firstHub;

  private final int firstTarget;
  private final int slackSink;
  private final int slackSource;

  /** By node: the capacity, which is 0 for a vertex without arcs. */
  private final int[] capacities;

  private final boolean someTargetTakesSeveral;

  /** The capacity of either side that an assignment of the largest size leaves unused. */
  private long spareSupply;

  private long spareDemand;

  private FlowAssignment(AssignmentProblem problem, Parallel job, WorkLog log) {
    this.problem = problem;
    this.job = job;
    this.log = log;
    graph = problem.costGraph();
    vertices = graph.vertexCount();
    firstHub = problem.shape.sourceCount();
    firstTarget = firstHub + graph.hubCount();
    slackSink = firstTarget + problem.shape.targetCount();
    // If any size will do, one slack node passes the unused supply on to the unused demand.
    slackSource = problem.anySize ? slackSink : slackSink + 1;
    capacities = new int[slackSink];
    Adjacency arcs = graph.arcs();
    for (int source = 0; source < firstHub; source++) {
      capacities[source] = arcs.degree(source) == 0 ? 0 : clamped(problem.sourceCapacity[source]);
    }
    for (int arc = 0; arc < arcs.arcCount(); arc++) {
      AssignmentProblem.checkMagnitude(arcs.weights()[arc]);
      int head = arcs.heads()[arc];
      capacities[nodeOf(head)] =
          head < vertices ? clamped(problem.targetCapacity[head]) : FlowNetwork.UNLIMITED;
    }
    someTargetTakesSeveral = Arrays.stream(capacities, firstTarget, slackSink).anyMatch(c -> c > 1);
  }

  /** A capacity above the number of vertices is never used up, so all such capacities act alike. */
  private int clamped(int capacity) {
    return Math.min(capacity, vertices + 1);
  }

  private int nodeOf(int head) {
    return head < vertices
        ? firstTarget + head - problem.shape.firstTarget()
        : firstHub + head - vertices;
  }

  /** Solves by successive shortest paths where they stay short, and otherwise by cost scaling. */
  static PrimalDualSolution solve(AssignmentProblem problem, Parallel job, WorkLog log) {
    FlowAssignment flow = new FlowAssignment(problem, job, log);
    if (problem.graph.isWeighted()) {
      flow.countSpare();
      boolean hasLargeHubs =
          problem.graph.arcCount() / LARGEST_COMPRESSION_FOR_PATHS > problem.graph.storedArcCount();
      return hasLargeHubs ? flow.byScaling() : flow.byPaths().orElseGet(flow::byScaling);
    }
    FlowNetwork network = new FlowNetwork(flow.supplies(), flow::addPairArcs);
    MaxFlow.send(network);
    return PrimalDualSolution.unweighted(problem, flow.pairsOf(network));
  }

  /** Solves by cost scaling, without trying shortest paths first. */
  static PrimalDualSolution solveByScaling(AssignmentProblem problem, Parallel job, WorkLog log) {
    FlowAssignment flow = new FlowAssignment(problem, job, log);
    flow.countSpare();
    return flow.byScaling();
  }

  private long[] supplies() {
    long[] supplies = new long[slackSource + 1];
    for (int node = 0; node < slackSink; node++) {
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
      if (tail < firstHub && capacities[tail] > 1 && someTargetTakesSeveral) {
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

  /** Adds the arcs of G that leave the source. Of parallel arcs only the cheapest is added. */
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

  private void countSpare() {
    long size = problem.anySize ? 0 : largestSize();
    spareSupply = Arrays.stream(capacities, 0, firstHub).asLongStream().sum() - size;
    spareDemand = Arrays.stream(capacities, firstTarget, slackSink).asLongStream().sum() - size;
  }

  /**
   * Sends from the side that has less unused capacity. The other side needs no slack node, since
   * its capacities are only upper bounds. Returns nothing if the paths grow too long.
   */
  private Optional<PrimalDualSolution> byPaths() {
    if (problem.anySize || spareSupply <= spareDemand) {
      FlowNetwork network = network(spareSupply, 0);
      int[] hubs = IntArrays.reverse(IntStream.range(firstHub, firstTarget).toArray());
      return SuccessiveShortestPaths.solve(network, hubs, job, log)
          .map(prices -> solution(network, prices));
    }
    FlowNetwork network = network(0, spareDemand);
    network.reverse();
    Optional<double[]> reversedPrices =
        SuccessiveShortestPaths.solve(
            network, IntStream.range(firstHub, firstTarget).toArray(), job, log);
    network.reverse();
    return reversedPrices.map(
        prices -> solution(network, Arrays.stream(prices).map(p -> -p).toArray()));
  }

  private PrimalDualSolution byScaling() {
    FlowNetwork network = network(spareSupply, spareDemand);
    return solution(network, findFlow(network));
  }

  /** Returns the network whose slack nodes account for so much unused capacity. */
  private FlowNetwork network(long unusedSupply, long unusedDemand) {
    long[] supplies = supplies();
    supplies[slackSink] -= unusedSupply;
    supplies[slackSource] += unusedDemand;
    return new FlowNetwork(
        supplies,
        sink -> {
          addPairArcs(sink);
          for (int node = 0; node < slackSink; node++) {
            if (capacities[node] > 0 && node < firstHub && unusedSupply > 0) {
              sink.add(node, slackSink, capacities[node], 0);
            } else if (capacities[node] > 0 && node >= firstTarget && unusedDemand > 0) {
              sink.add(slackSource, node, capacities[node], 0);
            }
          }
        });
  }

  private PrimalDualSolution solution(FlowNetwork network, double[] prices) {
    tighten(network, prices);
    if (!problem.anySize && spareSupply == 0) {
      prices[slackSink] = pricesOf(prices, 0, firstHub).max().orElse(0);
    }
    if (!problem.anySize && spareDemand == 0) {
      prices[slackSource] = pricesOf(prices, firstTarget, slackSink).min().orElse(0);
    }
    return withDuals(pairsOf(network), prices);
  }

  private long largestSize() {
    return problem.isOneToOne()
        ? problem.maximumMatching(job).size
        : MaxFlow.send(new FlowNetwork(supplies(), this::addPairArcs));
  }

  /**
   * Runs cost scaling, which rounds costs to a share of the largest. A prohibitive cost would blur
   * the small ones, so it is cut down to what no better flow could afford, and the flow is found
   * again.
   */
  private double[] findFlow(FlowNetwork network) {
    double ceiling = Arrays.stream(network.costs).max().orElse(0);
    while (true) {
      double[] prices = CostScaling.solve(network, ceiling > 0 ? ceiling : 1, job, log);
      double affordable = affordable(network);
      if (affordable == 0) {
        return new double[prices.length];
      }
      if (ceiling <= OUTLIER_FACTOR * affordable) {
        return prices;
      }
      ceiling = affordable;
    }
  }

  /** Returns a power of two above the cost of any arc in a flow that is as cheap as this one. */
  private double affordable(FlowNetwork network) {
    double bound = 0;
    // By node: the most that negative arcs can take off a path from it.
    double[] savings = new double[network.nodeCount];
    for (int node = firstTarget - 1; node >= 0; node--) {
      for (int arc = network.offsets[node]; arc < network.ownEnds[node]; arc++) {
        double cost = network.costs[arc];
        bound += Math.abs(cost) * network.flow(arc);
        savings[node] = Math.max(savings[node], Math.max(0, -cost) + savings[network.heads[arc]]);
      }
      bound += node < firstHub ? savings[node] * capacities[node] : 0;
    }
    return bound == 0 ? 0 : Math.scalb(2.0, Math.getExponent(bound));
  }

  /**
   * Removes negative reduced costs from saturated arcs, because other pairs through the same hub
   * would share them. Such an arc carries the whole capacity of a vertex, whose price can make up
   * for it.
   */
  private void tighten(FlowNetwork network, double[] prices) {
    for (int tail = 0; tail < firstTarget; tail++) {
      for (int arc = network.offsets[tail]; arc < network.ownEnds[tail]; arc++) {
        int head = network.heads[arc];
        if (network.residual[arc] > 0 || head == slackSink) {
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
        sourceDuals[v] = Math.max(0, prices[slackSink] - prices[v]);
      }
    }
    int[] loads = new int[vertices];
    for (int pair = 0; pair < pairs.arcCount(); pair++) {
      int target = pairs.heads()[pair];
      if (++loads[target] == problem.targetCapacity[target]) {
        targetDuals[target] = Math.max(0, prices[nodeOf(target)] - prices[slackSource]);
      }
    }
    return new PrimalDualSolution(
        pairs, sourceDuals, targetDuals, prices[slackSink] - prices[slackSource]);
  }

  /**
   * Decomposes the flow into pairs, which removes it from the network. All ways of joining the flow
   * into a hub with the flow out of it have the same total cost.
   */
  private Adjacency pairsOf(FlowNetwork network) {
    WeightedEdgeBuffer pairs = new WeightedEdgeBuffer();
    pairs.requireWeights();
    int[] currentArc = network.offsets.clone();
    for (int source = 0; source < firstHub; source++) {
      for (int first = network.offsets[source]; first < network.ownEnds[source]; first++) {
        while (network.heads[first] != slackSink && network.flow(first) > 0) {
          network.residual[network.reverses[first]]--;
          double cost = network.costs[first];
          int node = network.heads[first];
          while (node < firstTarget) {
            while (network.flow(currentArc[node]) == 0) {
              currentArc[node]++;
            }
            network.residual[network.reverses[currentArc[node]]]--;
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
