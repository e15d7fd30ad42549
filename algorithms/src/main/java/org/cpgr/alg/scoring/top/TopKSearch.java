package org.cpgr.alg.scoring.top;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cpgr.alg.connectivity.Components;
import org.cpgr.alg.reduction.LocalityOrder;
import org.cpgr.alg.shortestpath.allpairs.DistanceMeasure;
import org.cpgr.alg.shortestpath.allpairs.DistanceMeasure.Formula;
import org.cpgr.alg.shortestpath.bounds.PrunedMultiSourceBfs;
import org.cpgr.alg.shortestpath.bounds.SearchedGraph;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.util.Lazy;

/**
 * Finds the highest scores. The best-connected vertices set the bar; counts of short walks, and the
 * {@link ClusterBounds} of ever smaller teams, rule out most others; the rest are searched in
 * batches.
 */
public final class TopKSearch {
  /** The kernel for all sources is up to so many times faster a source than our batches. */
  private static final int ALL_SOURCES_GAIN = 4;

  // What searches cost, counted in sources of that kernel.
  private static final int CUT_SEARCH_COST = 2;
  private static final int TEAM_COST = 3;
  private static final int TEAM_COST_IF_WIDE = 12;
  private static final int TEAM_COST_BY_WEIGHT = 64;

  /** So many batches, spread over the graph, show what cuts save. */
  private static final int TRIAL_BATCHES = 2;

  /** A search by weight costs what a batch spends on some tens of sources, so teams are larger. */
  private static final int[] TEAMS_BY_WEIGHT = {2048, 256};

  private static final int[] TEAMS_IN_HOPS = {512, 64, 8};

  /** So many teams, spread over the graph, show whether their size rules anything out. */
  private static final int TRIAL_TEAMS = 16;

  /** So few vertices are settled before they could be put in a better order. */
  private static final int FEW = 1024;

  private final SearchedGraph graph;
  private final int vertexCount;
  private final Candidates contenders;
  private final int seedCount;
  private final Lazy<LocalityOrder> nearby = new Lazy<>(this::findNearby);

  private TopKSearch(SearchedGraph graph, Candidates contenders, int wanted) {
    seedCount = Math.max(PrunedMultiSourceBfs.LANES, 2 * wanted);
    this.graph = graph;
    this.contenders = contenders;
    vertexCount = graph.vertexCount();
  }

  /**
   * Returns by vertex its score, or a negative number if that is too low to be or to tie with one
   * of the highest. Returns nothing if it turns out that all scores would come sooner.
   *
   * @param graph has at least two vertices
   * @param wanted at least 1
   */
  public static Optional<double[]> run(SearchedGraph graph, Formula formula, int wanted) {
    boolean needsAll = formula.measure() == DistanceMeasure.CLOSENESS;
    int[] mostReached = needsAll ? reachOfRoots(graph) : reachInComponents(graph);
    Candidates contenders = new Candidates(graph, formula, wanted, mostReached);
    for (int vertex = 0; vertex < mostReached.length; vertex++) {
      if (mostReached[vertex] == 0) {
        contenders.open.clear(vertex);
        contenders.leaders.offer(vertex, 0);
      }
    }
    boolean isDone =
        contenders.open.isEmpty() || new TopKSearch(graph, contenders, wanted).decide();
    return isDone ? Optional.of(contenders.leaders.scores()) : Optional.empty();
  }

  /** Returns n - 1 for the vertices that reach all, and 0 for the others, which score 0. */
  private static int[] reachOfRoots(SearchedGraph graph) {
    int[] reach = new int[graph.vertexCount()];
    Arrays.stream(Components.roots(graph.lists())).forEach(root -> reach[root] = reach.length - 1);
    return reach;
  }

  private static int[] reachInComponents(SearchedGraph graph) {
    Components parts = Components.weak(graph.lists());
    int[] reach = new int[graph.vertexCount()];
    for (int part = 0; part < parts.count(); part++) {
      int[] members = parts.members(part);
      for (int vertex : members) {
        reach[vertex] = graph.arcs().degree(vertex) == 0 ? 0 : members.length - 1;
      }
    }
    return reach;
  }

  private boolean decide() {
    long[] degrees = graph.degrees();
    long[] walks = oneLonger(degrees);
    contenders.settle(
        IntStream.concat(
                Arrays.stream(contenders.highest(v -> (double) degrees[v], seedCount / 2)),
                Arrays.stream(contenders.highest(v -> (double) walks[v], seedCount / 2)))
            .distinct()
            .toArray());
    boolean inHops = !graph.lists().isWeighted();
    if (inHops) {
      ruleOutByWalks(walks);
    }
    ClusterBounds joint = new ClusterBounds(contenders);
    for (int size : inHops ? TEAMS_IN_HOPS : TEAMS_BY_WEIGHT) {
      int open = contenders.open.cardinality();
      if (open > Math.max(FEW, (inHops ? 2 : 8) * TRIAL_TEAMS * size) && pays(open / size, 1)) {
        ruleOutTeams(joint, joint.teams(nearby.get().largeBatches(size), size));
      }
    }
    int[] rest = inHops ? inNearbyOrder() : onlyOpen(graph.orderByWeight());
    // With weights the batches are those of all sources, and so never slower.
    if (inHops
        && rest.length > vertexCount / ALL_SOURCES_GAIN
        && tryCuts(rest) * rest.length * ALL_SOURCES_GAIN > vertexCount) {
      return false;
    }
    contenders.settle(onlyOpen(rest));
    return true;
  }

  /**
   * Given for each vertex a bound on the vertices so many edges on, returns one for an edge more.
   */
  private long[] oneLonger(long[] shorter) {
    Adjacency arcs = graph.arcs();
    long[] walks = new long[arcs.nodeCount()];
    for (int node = walks.length - 1; node >= 0; node--) {
      long sum = 0;
      for (int arc = arcs.offsets()[node], end = arcs.offsets()[node + 1]; arc < end; arc++) {
        int head = arcs.heads()[arc];
        sum += head < vertexCount ? shorter[head] : walks[head];
      }
      walks[node] = Math.min(sum, Integer.MAX_VALUE);
    }
    return walks;
  }

  private void ruleOutByWalks(long[] walksOfTwo) {
    long[] degrees = graph.degrees();
    long[] walksOfThree = oneLonger(walksOfTwo);
    for (int v = contenders.open.nextSetBit(0); v >= 0; v = contenders.open.nextSetBit(v + 1)) {
      ScoreUpperBound outlook = contenders.outlookOf(v).add(degrees[v], 1).add(walksOfTwo[v], 2);
      contenders.bounds[v] = outlook.add(walksOfThree[v], 3).withRestAt(4);
    }
    contenders.dropHopeless();
  }

  /** The members of the best teams raise the bar, which on a mesh degrees have set too low. */
  private void ruleOutTeams(ClusterBounds joint, Adjacency teams) {
    int step = teams.nodeCount() / TRIAL_TEAMS;
    int[] trial = IntStream.range(0, TRIAL_TEAMS).map(i -> i * step + step / 2).toArray();
    joint.search(teams, trial);
    if (!pays(teams, trial)) {
      int best =
          Arrays.stream(trial)
              .boxed()
              .max(Comparator.comparingDouble(team -> boundOf(teams, team)))
              .orElseThrow();
      contenders.settle(Arrays.stream(teams.copyOfList(best)).limit(seedCount).toArray());
    }
    if (pays(teams, trial)) {
      joint.search(
          teams,
          IntStream.range(0, teams.nodeCount())
              .filter(team -> Arrays.binarySearch(trial, team) < 0)
              .toArray());
      contenders.dropHopeless();
      contenders.settle(contenders.highest(v -> contenders.bounds[v], seedCount));
    }
    contenders.dropHopeless();
  }

  private boolean pays(Adjacency teams, int[] trial) {
    long ruledOut =
        Arrays.stream(trial).filter(t -> contenders.leaders.rulesOut(boundOf(teams, t))).count();
    return pays(teams.nodeCount(), (double) ruledOut / trial.length);
  }

  /** Returns whether so many teams repay their searches if they close this share of the open. */
  private boolean pays(int teams, double share) {
    double open = contenders.open.cardinality();
    return (double) teams * costOfTeam() + costOfSettling((1 - share) * open)
        < costOfSettling(open);
  }

  private int costOfTeam() {
    if (graph.lists().isWeighted()) {
      return TEAM_COST_BY_WEIGHT;
    }
    return nearby.get().isWide() ? TEAM_COST_IF_WIDE : TEAM_COST;
  }

  private double costOfSettling(double vertices) {
    return graph.lists().isWeighted()
        ? vertices
        : Math.min(vertexCount, CUT_SEARCH_COST * vertices);
  }

  private double boundOf(Adjacency teams, int team) {
    return Arrays.stream(teams.copyOfList(team))
        .mapToDouble(member -> contenders.bounds[member])
        .max()
        .orElseThrow();
  }

  private LocalityOrder findNearby() {
    return new LocalityOrder(vertexCount, graph.reversed().arcs());
  }

  private int[] inNearbyOrder() {
    if (contenders.open.cardinality() <= FEW && nearby.ifKnown().isEmpty()) {
      return contenders.open.stream().toArray();
    }
    return onlyOpen(nearby.get().largeBatches(PrunedMultiSourceBfs.LANES));
  }

  private int[] onlyOpen(int[] vertices) {
    return Arrays.stream(vertices).filter(contenders.open::get).toArray();
  }

  /** Settles a few batches of the vertices, and returns the share of the work that cuts left. */
  private double tryCuts(int[] vertices) {
    int batches = vertices.length / PrunedMultiSourceBfs.LANES;
    int step = Math.max(1, batches / TRIAL_BATCHES);
    contenders.takeShareVisited();
    contenders.settle(
        IntStream.range(0, vertices.length)
            .filter(i -> i / PrunedMultiSourceBfs.LANES % step == step / 2)
            .map(i -> vertices[i])
            .toArray());
    return contenders.takeShareVisited();
  }
}
