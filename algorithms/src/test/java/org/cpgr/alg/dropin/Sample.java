package org.cpgr.alg.dropin;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.cpgr.core.Aim;
import org.cpgr.core.CpgrOptions;
import org.cpgr.jgrapht.CompactGraph;
import org.cpgr.jgrapht.Cpgr;
import org.cpgr.jgrapht.GroupsBuilder;
import org.cpgr.jgrapht.ImpliedEdge;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.MaskSubgraph;
import org.jgrapht.graph.builder.GraphTypeBuilder;
import org.jgrapht.util.SupplierUtil;

/**
 * A random simple graph, made of overlapping bicliques and single edges, in every form that a
 * drop-in takes. Its weights are small whole numbers, so that there are many exact ties.
 */
final class Sample {
  enum Kind {
    DIRECTED,
    UNDIRECTED,
    BIPARTITE,
    COMPLETE_BIPARTITE
  }

  enum Form {
    PLAIN,
    VIEW,
    RESTRUCTURED,
    OVERLAPPING,
    OVERLAPPING_RESTRUCTURED,
    COMPACT
  }

  /** Each pair weighs the sum of the costs of its ends. */
  private record Biclique(Map<Integer, Integer> sources, Map<Integer, Integer> targets) {}

  /** JGraphT's Johnson adds a vertex of its own, which must be a new one. */
  private static final int FIRST_SUPPLIED_VERTEX = 1_000_000;

  final Kind kind;
  final boolean weighted;

  /** Built edge by edge; if there are sides, from left to right, as JGraphT's classes need. */
  final Graph<Integer, DefaultWeightedEdge> plain;

  final Set<Integer> left = new LinkedHashSet<>();
  final Set<Integer> right = new LinkedHashSet<>();
  private final List<Biclique> bicliques = new ArrayList<>();
  private final Random random;
  private final long seed;

  Sample(Kind kind, int size, boolean weighted, long seed) {
    this.kind = kind;
    this.weighted = weighted;
    this.seed = seed;
    random = new Random(seed);
    GraphTypeBuilder<Integer, DefaultWeightedEdge> type =
        kind == Kind.DIRECTED ? GraphTypeBuilder.directed() : GraphTypeBuilder.undirected();
    plain =
        type.weighted(weighted)
            .vertexSupplier(SupplierUtil.createIntegerSupplier(FIRST_SUPPLIED_VERTEX))
            .edgeSupplier(DefaultWeightedEdge::new)
            .buildGraph();
    int count = kind == Kind.COMPLETE_BIPARTITE ? size - size % 2 : size;
    List<Integer> vertices = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    Collections.shuffle(vertices, random);
    Graphs.addAllVertices(plain, vertices);
    if (hasSides()) {
      vertices.forEach(v -> (v % 2 == 0 ? left : right).add(v));
    }
    drawBicliques(count);
    bicliques.forEach(this::expand);
  }

  boolean hasSides() {
    return kind == Kind.BIPARTITE || kind == Kind.COMPLETE_BIPARTITE;
  }

  private void drawBicliques(int count) {
    if (kind == Kind.COMPLETE_BIPARTITE) {
      bicliques.add(new Biclique(pick(left, 1), pick(right, 1)));
    }
    Set<Integer> sources = hasSides() ? left : plain.vertexSet();
    Set<Integer> targets = hasSides() ? right : plain.vertexSet();
    double share = Math.min(0.5, 40.0 / count);
    for (int i = 0; i < 3; i++) {
      bicliques.add(new Biclique(pick(sources, share), pick(targets, share)));
    }
    // With an even seed a ring through all vertices makes the graph strongly connected.
    for (int u = 0; u < count; u++) {
      int v = seed % 2 == 0 ? (u + 1) % count : random.nextInt(count);
      if (mayJoin(u, v) && (seed % 2 == 0 || random.nextBoolean())) {
        boolean reversed = hasSides() && u % 2 == 1;
        Map<Integer, Integer> source = pick(Set.of(reversed ? v : u), 1);
        bicliques.add(new Biclique(source, pick(Set.of(reversed ? u : v), 1)));
      }
    }
  }

  boolean mayJoin(int u, int v) {
    return hasSides() ? u % 2 != v % 2 : u != v;
  }

  /** Half of the time all members cost the same, so that restructuring finds weighted hubs. */
  private Map<Integer, Integer> pick(Set<Integer> vertices, double share) {
    int least = 1 + random.nextInt(3);
    int spread = random.nextBoolean() ? 1 : 3;
    Map<Integer, Integer> costs = new LinkedHashMap<>();
    for (Integer vertex : vertices) {
      if (random.nextDouble() < share) {
        costs.put(vertex, least + random.nextInt(spread));
      }
    }
    return costs;
  }

  private void expand(Biclique biclique) {
    biclique.sources.forEach(
        (u, first) -> biclique.targets.forEach((v, second) -> join(u, v, first + second)));
  }

  private void join(int u, int v, int weight) {
    if (u != v) {
      boolean isNew = plain.addEdge(u, v) != null;
      if (weighted && (isNew || weight < plain.getEdgeWeight(plain.getEdge(u, v)))) {
        plain.setEdgeWeight(u, v, weight);
      }
    }
  }

  /** Returns a {@link Graph} or a {@link org.cpgr.jgrapht.RestructuredGraph}. */
  Object as(Form form) {
    return switch (form) {
      case PLAIN -> plain;
      case VIEW -> view();
      case RESTRUCTURED -> Cpgr.restructure(plain, CpgrOptions.defaults().withAim(Aim.SIZE));
      case OVERLAPPING -> overlapping();
      case OVERLAPPING_RESTRUCTURED -> Cpgr.restructure(overlapping());
      case COMPACT -> compact();
    };
  }

  Graph<Integer, DefaultWeightedEdge> view() {
    return new MaskSubgraph<>(plain, vertex -> false, edge -> false);
  }

  private Graph<Integer, ImpliedEdge<Integer>> overlapping() {
    GroupsBuilder<Integer> groups =
        kind == Kind.DIRECTED ? GroupsBuilder.directed() : GroupsBuilder.undirected();
    plain.vertexSet().forEach(groups::addVertex);
    for (Biclique biclique : bicliques) {
      if (weighted) {
        groups.addBiclique(biclique.sources, biclique.targets);
      } else {
        groups.addBiclique(biclique.sources.keySet(), biclique.targets.keySet());
      }
    }
    return groups.build().original();
  }

  /** Returns a compact graph that has been edited, and sometimes compacted halfway. */
  CompactGraph<Integer> compact() {
    CompactGraph<Integer> graph;
    if (kind == Kind.DIRECTED) {
      graph = weighted ? CompactGraph.directedWeighted() : CompactGraph.directed();
    } else {
      graph = weighted ? CompactGraph.undirectedWeighted() : CompactGraph.undirected();
    }
    int passing = -1;
    graph.addVertex(passing);
    Graphs.addAllVertices(graph, plain.vertexSet());
    graph.addBiclique(List.of(passing), plain.vertexSet());
    for (int i = 0; i < bicliques.size(); i++) {
      Biclique biclique = bicliques.get(i);
      if (weighted) {
        graph.addBiclique(biclique.sources, biclique.targets);
      } else {
        graph.addBiclique(biclique.sources.keySet(), biclique.targets.keySet());
      }
      if (i == 1 && seed % 3 == 0) {
        graph.compact();
      }
    }
    graph.removeVertex(passing);
    for (DefaultWeightedEdge edge : plain.edgeSet().stream().limit(3).toList()) {
      graph.removeEdge(plain.getEdgeSource(edge), plain.getEdgeTarget(edge));
      ImpliedEdge<Integer> putBack =
          graph.addEdge(plain.getEdgeSource(edge), plain.getEdgeTarget(edge));
      if (weighted) {
        graph.setEdgeWeight(putBack, plain.getEdgeWeight(edge));
      }
    }
    return graph;
  }

  /** Makes one random edit that keeps the kind, both to the plain graph and to its copies. */
  void edit(List<Graph<Integer, ?>> copies) {
    List<Graph<Integer, ?>> graphs = new ArrayList<>(copies);
    graphs.add(plain);
    List<Integer> vertices = List.copyOf(plain.vertexSet());
    int u = vertices.get(random.nextInt(vertices.size()));
    int choice = kind == Kind.COMPLETE_BIPARTITE ? 0 : random.nextInt(10);
    if (choice < 3 && weighted) {
      int weight = 1 + random.nextInt(12);
      successor(u).forEach(v -> graphs.forEach(graph -> graph.setEdgeWeight(u, v, weight)));
    } else if (choice == 9 && vertices.size() > 4) {
      graphs.forEach(graph -> graph.removeVertex(u));
      (u % 2 == 0 ? left : right).remove(u);
    } else if (choice == 8) {
      int added = Collections.max(vertices) + 1 + random.nextInt(2);
      graphs.forEach(graph -> graph.addVertex(added));
      if (hasSides()) {
        (added % 2 == 0 ? left : right).add(added);
      }
      addEdge(graphs, u, added);
    } else if (kind != Kind.COMPLETE_BIPARTITE) {
      // Doing both replaces an edge, and leaves the numbers of vertices and edges as they were.
      if (choice != 7) {
        successor(u).forEach(v -> graphs.forEach(graph -> graph.removeEdge(u, v)));
      }
      if (choice != 6) {
        addEdge(graphs, u, vertices.get(random.nextInt(vertices.size())));
      }
    }
  }

  /** Returns one random successor, if there is any. */
  private List<Integer> successor(int vertex) {
    List<Integer> all = Graphs.successorListOf(plain, vertex);
    return all.isEmpty() ? all : List.of(all.get(random.nextInt(all.size())));
  }

  private void addEdge(List<Graph<Integer, ?>> graphs, int u, int v) {
    boolean reversed = hasSides() && u % 2 == 1;
    if (mayJoin(u, v)) {
      graphs.forEach(graph -> graph.addEdge(reversed ? v : u, reversed ? u : v));
    }
  }

  @Override
  public String toString() {
    return "%s, %d vertices, weighted %b, seed %d"
        .formatted(kind, plain.vertexSet().size(), weighted, seed);
  }
}
