package org.cpgr.alg;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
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
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.MaskSubgraph;
import org.jgrapht.graph.builder.GraphTypeBuilder;

/**
 * A small random graph made of groups and stray edges, in the forms that the wrappers take.
 *
 * @param restructured made from the oracle, from a view of it, or straight from the groups
 * @param oracle an ordinary JGraphT graph, built edge by edge
 * @param left empty unless the graph is bipartite, as is {@code right}
 */
record Specimen<E>(
    RestructuredGraph<Integer, E> restructured,
    Graph<Integer, DefaultWeightedEdge> oracle,
    Set<Integer> left,
    Set<Integer> right,
    boolean hasWeights) {

  enum Kind {
    DIRECTED,
    UNDIRECTED,
    BIPARTITE
  }

  private record Group(List<Integer> sources, List<Integer> targets) {}

  static Specimen<?> of(long seed, RestructuringMethod method) {
    return of(seed, method, Kind.values()[Math.floorMod(seed, Kind.values().length)]);
  }

  static Specimen<?> of(long seed, RestructuringMethod method, Kind kind) {
    return new Maker(new Random(31 * seed + method.ordinal()), kind).make(method);
  }

  Graph<Integer, E> graph() {
    return restructured.original();
  }

  /** Makes the running property fail unless its specimens included each of the hard shapes. */
  void requireCoverage(boolean ofHelperLoops) {
    HubGraph hubs = restructured.hubGraph();
    int n = hubs.vertexCount();
    require("hubs", hubs.hubCount() > 0);
    require(
        "nested hubs",
        IntStream.range(n, n + hubs.hubCount())
            .flatMap(hub -> IntStream.of(hubs.successors(hub)))
            .anyMatch(head -> head >= n));
    require("overlaps", hubs.hasOverlaps());
    require("loops", hubs.loopCount() > 0);
    require("weights", hasWeights);
    if (ofHelperLoops) {
      require("helper loops", IntStream.range(0, n).anyMatch(hubs::hasHelperLoop));
    }
  }

  private static void require(String feature, boolean present) {
    Statistics.label(feature).collect(present);
    Statistics.label(feature).coverage(coverage -> coverage.check(true).count(c -> c >= 3));
  }

  private static final class Maker {
    private final Random random;
    private final Kind kind;
    private final List<Integer> vertices = new ArrayList<>();
    private final Set<Integer> left = new LinkedHashSet<>();
    private final Set<Integer> right = new LinkedHashSet<>();
    private final List<Group> groups = new ArrayList<>();

    Maker(Random random, Kind kind) {
      this.random = random;
      this.kind = kind;
      int count = random.nextInt(8) == 0 ? random.nextInt(4) : 8 + random.nextInt(22);
      int step = random.nextBoolean() ? 1 : -1001;
      IntStream.range(0, count).forEach(v -> vertices.add(step * v));
      Collections.shuffle(vertices, random);
      if (kind == Kind.BIPARTITE) {
        vertices.forEach(v -> (random.nextBoolean() ? left : right).add(v));
      }
      for (int i = random.nextInt(4); i > 0; i--) {
        List<Integer> targets = pick(right, 0.2 + 0.6 * random.nextDouble());
        boolean isClique = kind != Kind.BIPARTITE && random.nextBoolean();
        groups.add(new Group(isClique ? targets : pick(left, 0.4), targets));
      }
      for (int i = random.nextInt(2 * count + 1); i > 0; i--) {
        groups.add(new Group(pick(left, 1.0 / count), pick(right, 1.5 / count)));
      }
    }

    private List<Integer> pick(Set<Integer> side, double share) {
      return vertices.stream()
          .filter(v -> (kind != Kind.BIPARTITE || side.contains(v)) && random.nextDouble() < share)
          .toList();
    }

    Specimen<?> make(RestructuringMethod method) {
      CpgrOptions options = CpgrOptions.defaults().withAim(Aim.SIZE).withMethod(method);
      if (random.nextInt(4) == 0) {
        return fromGroups(random.nextBoolean() ? CpgrOptions.defaults() : options);
      }
      boolean weighted = random.nextInt(4) == 0;
      Graph<Integer, DefaultWeightedEdge> graph = expand(random.nextInt(3) == 0, weighted);
      if (random.nextInt(3) == 0) {
        vertices.stream().filter(v -> random.nextInt(4) == 0).forEach(v -> graph.addEdge(v, v));
      }
      if (weighted && random.nextInt(4) > 0) {
        graph.edgeSet().forEach(edge -> graph.setEdgeWeight(edge, 1 + random.nextInt(4) / 2.0));
      }
      Graph<Integer, DefaultWeightedEdge> given =
          random.nextInt(4) == 0 ? new MaskSubgraph<>(graph, v -> false, edge -> false) : graph;
      return new Specimen<>(
          kind == Kind.BIPARTITE && random.nextBoolean()
              ? Cpgr.restructure(given, left, right, options)
              : Cpgr.restructure(given, options),
          graph,
          left,
          right,
          graph.edgeSet().stream().anyMatch(edge -> graph.getEdgeWeight(edge) != 1));
    }

    private Specimen<?> fromGroups(CpgrOptions options) {
      GroupsBuilder<Integer> builder;
      if (kind == Kind.BIPARTITE && random.nextBoolean()) {
        builder = GroupsBuilder.bipartite(left, right);
        vertices.clear();
        vertices.addAll(left);
        vertices.addAll(right);
      } else {
        builder = kind == Kind.DIRECTED ? GroupsBuilder.directed() : GroupsBuilder.undirected();
        vertices.forEach(builder::addVertex);
      }
      groups.forEach(group -> builder.addBiclique(group.sources(), group.targets()));
      return new Specimen<>(builder.build(options), expand(false, false), left, right, false);
    }

    private Graph<Integer, DefaultWeightedEdge> expand(boolean parallel, boolean weighted) {
      GraphTypeBuilder<Integer, DefaultWeightedEdge> type =
          kind == Kind.DIRECTED ? GraphTypeBuilder.directed() : GraphTypeBuilder.undirected();
      Graph<Integer, DefaultWeightedEdge> graph =
          type.allowingSelfLoops(true)
              .allowingMultipleEdges(parallel)
              .weighted(weighted)
              .edgeClass(DefaultWeightedEdge.class)
              .buildGraph();
      vertices.forEach(graph::addVertex);
      for (Group group : groups) {
        for (int u : group.sources()) {
          for (int v : group.targets()) {
            if (u != v) {
              boolean turned = kind != Kind.DIRECTED && random.nextBoolean();
              graph.addEdge(turned ? v : u, turned ? u : v);
            }
          }
        }
      }
      return graph;
    }
  }
}
