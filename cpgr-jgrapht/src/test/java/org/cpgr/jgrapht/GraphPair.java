package org.cpgr.jgrapht;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.SparseGraphBuilder;
import org.cpgr.core.Verifier;
import org.cpgr.core.storage.GraphCheck;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.jgrapht.snapshot.Snapshot;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.builder.GraphTypeBuilder;
import org.jgrapht.util.SupplierUtil;

/** A compact graph and one of JGraphT's own, which get the same changes. */
final class GraphPair {
  private static final CpgrOptions OPTIONS = CpgrOptions.defaults().withThreads(1);

  /** The first vertex that a supplier gives; the tests name only lower ones. */
  private static final int SUPPLIED = 1_000_000;

  final CompactGraph<Integer> compact;
  final Graph<Integer, DefaultWeightedEdge> plain;
  final boolean weighted;

  /** The objects that the two graphs handed out for one edge, kept to be put back later. */
  private record Kept(int u, int v, ImpliedEdge<Integer> ours, DefaultWeightedEdge theirs) {}

  private final Deque<Kept> kept = new ArrayDeque<>();

  GraphPair(boolean directed, boolean weighted) {
    this.weighted = weighted;
    if (directed) {
      compact = weighted ? CompactGraph.directedWeighted() : CompactGraph.directed();
    } else {
      compact = weighted ? CompactGraph.undirectedWeighted() : CompactGraph.undirected();
    }
    GraphTypeBuilder<Integer, DefaultWeightedEdge> type =
        directed ? GraphTypeBuilder.directed() : GraphTypeBuilder.undirected();
    plain =
        type.allowingSelfLoops(true)
            .weighted(weighted)
            .edgeClass(DefaultWeightedEdge.class)
            .vertexSupplier(SupplierUtil.createIntegerSupplier(SUPPLIED))
            .buildGraph();
    compact.setVertexSupplier(SupplierUtil.createIntegerSupplier(SUPPLIED));
  }

  void addVertex(int vertex) {
    assertThat(compact.addVertex(vertex)).isEqualTo(plain.addVertex(vertex));
  }

  void removeVertex(int vertex) {
    assertThat(compact.removeVertex(vertex)).isEqualTo(plain.removeVertex(vertex));
  }

  void addEdge(int u, int v) {
    addVertex(u);
    addVertex(v);
    assertThat(compact.addEdge(u, v) == null).isEqualTo(plain.addEdge(u, v) == null);
  }

  void removeEdge(int u, int v) {
    assertThat(compact.removeEdge(u, v) == null).isEqualTo(plain.removeEdge(u, v) == null);
  }

  void setWeight(int u, int v, double weight) {
    if (weighted && plain.containsEdge(u, v)) {
      compact.setEdgeWeight(u, v, weight);
      plain.setEdgeWeight(u, v, weight);
    }
  }

  /** Keeps the objects of an edge, which later changes by way of its ends then leave behind. */
  void keep(int u, int v) {
    if (plain.containsEdge(u, v)) {
      kept.add(new Kept(u, v, compact.getEdge(u, v), plain.getEdge(u, v)));
    }
  }

  void keepAndRemove(int u, int v) {
    keep(u, v);
    assertThat(compact.removeEdge(plain.containsEdge(u, v) ? kept.getLast().ours : null))
        .isEqualTo(plain.removeEdge(u, v) != null);
  }

  void keepEdgesAndRemoveVertex(int vertex) {
    if (plain.containsVertex(vertex)) {
      for (ImpliedEdge<Integer> edge : compact.edgesOf(vertex)) {
        kept.add(
            new Kept(
                edge.source(), edge.target(), edge, plain.getEdge(edge.source(), edge.target())));
      }
    }
    removeVertex(vertex);
  }

  /** Adds each kept edge object again, and returns how many of them came with a weight. */
  int putBack() {
    int withWeight = 0;
    Set<DefaultWeightedEdge> seen = new HashSet<>();
    while (!kept.isEmpty()) {
      Kept edge = kept.removeFirst();
      addVertex(edge.u);
      addVertex(edge.v);
      if (seen.add(edge.theirs)) {
        Integer source = plain.getEdgeSource(edge.theirs);
        boolean isNew = plain.addEdge(source, plain.getEdgeTarget(edge.theirs), edge.theirs);
        assertThat(compact.addEdge(edge.u, edge.v, edge.ours)).isEqualTo(isNew);
        assertThat(compact.getEdgeWeight(edge.ours))
            .isEqualTo(plain.getEdgeWeight(plain.getEdge(edge.u, edge.v)));
        withWeight += isNew && plain.getEdgeWeight(edge.theirs) != 1 ? 1 : 0;
      }
    }
    return withWeight;
  }

  /** Adds an edge that the supplier made before another, and that is perhaps a key already. */
  void addSupplied(int u, int v, boolean isKey) {
    addVertex(u);
    addVertex(v);
    ImpliedEdge<Integer> edge = compact.getEdgeSupplier().get();
    assertThat(compact.getEdgeSupplier().get()).isNotEqualTo(edge);
    Map<ImpliedEdge<Integer>, String> labels = new HashMap<>();
    if (isKey) {
      labels.put(edge, "label");
    }
    boolean isNew = plain.addEdge(u, v) != null;
    assertThat(compact.addEdge(u, v, edge)).isEqualTo(isNew);
    assertThat(compact.containsEdge(edge)).isEqualTo(isNew);
    labels.putIfAbsent(edge, "label");
    assertThat(labels.containsKey(compact.getEdge(u, v))).isEqualTo(isNew);
    assertThat(labels.keySet().containsAll(compact.getAllEdges(u, v))).isEqualTo(isNew);
  }

  /** Adds an edge that the caller made, with its ends either way round. */
  void addMade(int u, int v) {
    addVertex(u);
    addVertex(v);
    ImpliedEdge<Integer> edge = new ImpliedEdge<>(u, v);
    assertThat(compact.addEdge(u, v, edge)).isEqualTo(plain.addEdge(u, v) != null);
    assertThat(compact.containsEdge(edge)).isTrue();
    assertThat(compact.edgeSet().contains(edge) && compact.incomingEdgesOf(v).contains(edge))
        .isTrue();
  }

  /** Checks that a copy whose vertices and edges come in the opposite order is an equal graph. */
  void assertEqualsItsReversedCopy() {
    CompactGraph<Integer> copy = new GraphPair(plain.getType().isDirected(), weighted).compact;
    new ArrayDeque<>(compact.vertexSet()).descendingIterator().forEachRemaining(copy::addVertex);
    new ArrayDeque<>(compact.edgeSet())
        .descendingIterator()
        .forEachRemaining(edge -> Graphs.addEdgeWithVertices(copy, compact, edge));
    assertThat(copy).isEqualTo(compact).hasSameHashCodeAs(compact);
    assertThat(compact).isEqualTo(copy);
  }

  void addEdges(Collection<Integer> sources, Collection<Integer> targets) {
    sources.forEach(u -> targets.stream().filter(v -> !v.equals(u)).forEach(v -> addEdge(u, v)));
  }

  /** Adds a group whole. In a weighted graph its costs are a number of tenths for each vertex. */
  void addGroup(List<Integer> sources, List<Integer> targets, Function<Integer, Integer> tenths) {
    sources.forEach(this::addVertex);
    targets.forEach(this::addVertex);
    Map<Integer, Double> from = costs(sources, tenths);
    Map<Integer, Double> to = costs(targets, tenths);
    if (weighted && sources.equals(targets)) {
      compact.addClique(from);
    } else if (weighted) {
      compact.addBiclique(from, to);
    } else if (sources.equals(targets)) {
      compact.addClique(sources);
    } else {
      compact.addBiclique(sources, targets);
    }
    from.forEach((u, first) -> to.forEach((v, second) -> imply(u, v, first + second)));
  }

  private static Map<Integer, Double> costs(
      List<Integer> members, Function<Integer, Integer> tenths) {
    return members.stream()
        .distinct()
        .collect(Collectors.toMap(member -> member, member -> tenths.apply(member) / 10.0));
  }

  private void imply(int u, int v, double weight) {
    boolean isNew = u != v && plain.addEdge(u, v) != null;
    if (weighted && u != v && (isNew || weight < plain.getEdgeWeight(plain.getEdge(u, v)))) {
      plain.setEdgeWeight(u, v, weight + 0.0);
    }
  }

  HubGraph hubGraph() {
    return Snapshot.of(compact, OPTIONS).asRead();
  }

  /** Returns through how many hubs the longest path from u to v leads; -1 if there is none. */
  int depth(int u, int v) {
    List<Integer> vertices = List.copyOf(plain.vertexSet());
    return depth(hubGraph(), vertices.indexOf(u), vertices.indexOf(v));
  }

  private static int depth(HubGraph held, int node, int target) {
    return Arrays.stream(held.successors(node))
        .map(
            head -> {
              int below = head < held.vertexCount() ? -1 : depth(held, head, target);
              return head == target ? 0 : below < 0 ? -1 : below + 1;
            })
        .max()
        .orElse(-1);
  }

  /** Folds the changes into a G*, and has the verifier compare that with the plain graph. */
  void verifyHubGraph() {
    Map<Integer, Integer> numbers = new HashMap<>();
    plain.vertexSet().forEach(vertex -> numbers.put(vertex, numbers.size()));
    SparseGraphBuilder builder =
        plain.getType().isDirected()
            ? SparseGraphBuilder.directed(numbers.size())
            : SparseGraphBuilder.undirected(numbers.size());
    for (DefaultWeightedEdge edge : plain.edgeSet()) {
      builder.addEdge(
          numbers.get(plain.getEdgeSource(edge)),
          numbers.get(plain.getEdgeTarget(edge)),
          plain.getEdgeWeight(edge));
    }
    ListGraph expected = ListGraph.of(builder.build());
    ListGraph held = ListGraph.of(hubGraph());
    GraphCheck.check(held);
    if (weighted) {
      Verifier.verify(expected.withWeights(), held.withWeights(), OPTIONS);
    } else {
      Verifier.verify(expected.withoutWeights(), held, OPTIONS);
    }
  }

  /** Compares the two through the methods of a graph. */
  void assertAlike() {
    assertThat(List.copyOf(compact.vertexSet())).isEqualTo(List.copyOf(plain.vertexSet()));
    assertThat(GraphFacts.arcsOf(compact)).isEqualTo(GraphFacts.arcsOf(plain));
    GraphFacts.assertAnswersLikeItsCopy(compact);
    for (ImpliedEdge<Integer> edge : compact.edgeSet()) {
      double weight = plain.getEdgeWeight(plain.getEdge(edge.source(), edge.target()));
      assertThat(compact.getEdgeWeight(edge)).isEqualTo(weight);
      assertThat(compact.getEdgeWeight(new ImpliedEdge<>(edge.source(), edge.target())))
          .isEqualTo(weight);
    }
    assertEqualsItsReversedCopy();
  }

  @Override
  public String toString() {
    return plain.getType() + " " + plain;
  }
}
