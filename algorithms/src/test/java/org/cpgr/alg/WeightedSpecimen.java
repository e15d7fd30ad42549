package org.cpgr.alg;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.statistics.Statistics;
import org.cpgr.core.Aim;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.RestructuringMethod;
import org.cpgr.jgrapht.Cpgr;
import org.cpgr.jgrapht.GroupsBuilder;
import org.cpgr.jgrapht.RestructuredGraph;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.builder.GraphTypeBuilder;

/**
 * A random weighted multigraph with loops: sparse, a mesh, or rich in blocks of one weight.
 *
 * @param restructured made from the graph, or from groups with costs that imply it
 */
public record WeightedSpecimen(
    Graph<Integer, DefaultWeightedEdge> graph, RestructuredGraph<Integer, ?> restructured) {
  /** The kinds of weights. */
  public enum Weights {
    WHOLE,
    REAL,
    TENTHS,
    EQUAL,
    WITH_ZEROS,
    NEGATIVE;

    double draw(Random random) {
      return switch (this) {
        case WHOLE -> 1 + random.nextInt(random.nextBoolean() ? 3 : 1000);
        case REAL -> Math.exp(3 * random.nextGaussian());
        case TENTHS -> (1 + random.nextInt(4)) / 10.0;
        case EQUAL -> 2.5;
        case WITH_ZEROS, NEGATIVE -> random.nextInt(4);
      };
    }
  }

  /** Returns a specimen of fewer than 100 vertices. */
  public static WeightedSpecimen of(long seed, Weights weights) {
    return of(seed, weights, 0);
  }

  /** Returns a specimen that has at least this many vertices, and fewer than 100 more. */
  public static WeightedSpecimen of(long seed, Weights weights, int leastVertices) {
    Random random = new Random(31 * seed + weights.ordinal());
    boolean directed = weights == Weights.NEGATIVE || random.nextBoolean();
    int n =
        leastVertices
            + (random.nextInt(10) == 0
                ? 1 + random.nextInt(3)
                : 10 + random.nextInt(random.nextInt(6) == 0 ? 90 : 30));
    GraphTypeBuilder<Integer, DefaultWeightedEdge> type =
        directed ? GraphTypeBuilder.directed() : GraphTypeBuilder.undirected();
    Graph<Integer, DefaultWeightedEdge> graph =
        type.allowingMultipleEdges(true)
            .allowingSelfLoops(true)
            .weighted(true)
            .edgeClass(DefaultWeightedEdge.class)
            .buildGraph();
    IntStream.range(0, n).forEach(graph::addVertex);
    // Differences of heights make weights negative, but no cycle.
    int[] heights =
        random.ints(n, 0, weights == Weights.NEGATIVE ? 3 : 1).map(level -> 4 * level).toArray();
    if (random.nextInt(5) == 0 && weights != Weights.NEGATIVE) {
      return ofGroups(graph, random, weights);
    }
    for (int block = random.nextInt(3); block > 0; block--) {
      int[] members = random.ints(Math.min(n / 2, 50), 0, n).distinct().toArray();
      double weight = weights.draw(random);
      for (int u : members) {
        Arrays.stream(members)
            .filter(v -> directed ? u != v : u < v)
            .forEach(v -> Graphs.addEdge(graph, u, v, weight + heights[u] - heights[v]));
      }
    }
    boolean mesh = random.nextBoolean();
    for (int i = random.nextInt(random.nextInt(6) == 0 ? 30 * n : 4 * n); i > 0; i--) {
      int u = random.nextInt(n);
      int v =
          mesh
              ? Math.floorMod(u + new int[] {1, -1, 5, -5}[random.nextInt(4)], n)
              : random.nextInt(n);
      Graphs.addEdge(graph, u, v, weights.draw(random) + heights[u] - heights[v]);
    }
    RestructuringMethod method =
        random.nextBoolean() ? RestructuringMethod.BLOCKS : RestructuringMethod.PAIRS;
    return new WeightedSpecimen(
        graph,
        Cpgr.restructure(graph, CpgrOptions.defaults().withAim(Aim.SIZE).withMethod(method)));
  }

  private static WeightedSpecimen ofGroups(
      Graph<Integer, DefaultWeightedEdge> graph, Random random, Weights weights) {
    GroupsBuilder<Integer> groups =
        graph.getType().isDirected() ? GroupsBuilder.directed() : GroupsBuilder.undirected();
    graph.vertexSet().forEach(groups::addVertex);
    int n = graph.vertexSet().size();
    for (int group = random.nextInt(6); group >= 0; group--) {
      Map<Integer, Double> costs = new HashMap<>();
      random.ints(Math.min(n / 3 + 1, 50), 0, n).forEach(v -> costs.put(v, weights.draw(random)));
      groups.addClique(costs);
      costs.forEach(
          (u, first) ->
              costs.forEach(
                  (v, second) -> {
                    if (!u.equals(v)
                        && (!graph.containsEdge(u, v)
                            || first + second < graph.getEdgeWeight(graph.getEdge(u, v)))) {
                      graph.removeEdge(u, v);
                      Graphs.addEdge(graph, u, v, first + second);
                    }
                  }));
    }
    return new WeightedSpecimen(graph, groups.build());
  }

  /** Makes the running property fail unless its specimens included weighted hubs. */
  public void requireCoverage() {
    HubGraph hubs = restructured.weighted().hubGraph();
    Map.of(
            "weighted hubs",
            hubs.isWeighted() && hubs.hubCount() > 0,
            "overlaps",
            hubs.hasOverlaps(),
            "helper loops",
            IntStream.range(0, hubs.vertexCount()).anyMatch(hubs::hasHelperLoop))
        .forEach(
            (feature, present) ->
                Statistics.label(feature)
                    .collect(present)
                    .coverage(coverage -> coverage.check(true).count(count -> count >= 3)));
  }
}
