package org.cpgr.jgrapht;

import static org.cpgr.core.storage.WeightedEdgeBuffer.checkedCosts;

import it.unimi.dsi.fastutil.objects.Object2IntLinkedOpenHashMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.GraphKind;
import org.cpgr.core.GroupGraphBuilder;
import org.cpgr.core.storage.WeightedEdgeBuffer;
import org.cpgr.jgrapht.input.JgraphtVersion;
import org.cpgr.jgrapht.numbering.Sides;
import org.cpgr.jgrapht.numbering.VertexIndex;
import org.cpgr.jgrapht.snapshot.DefaultRestructuredGraph;
import org.jspecify.annotations.Nullable;

/**
 * Builds a graph from groups without ever listing its edges: a group is already a hub. Memory is
 * linear in the memberships, so a clique of 50,000 costs 100,000 arcs, not 1.25 billion edges.
 *
 * <pre>{@code
 * RestructuredGraph<String, ImpliedEdge<String>> stations =
 *     GroupsBuilder.<String>undirected()
 *         .addClique(List.of("harbour", "market", "castle"))
 *         .addClique(List.of("castle", "museum", "zoo"))
 *         .addEdge("zoo", "airport")
 *         .build();
 * double rides = new CpgrShortestPaths<>(stations).getPathWeight("harbour", "airport"); // 3
 * }</pre>
 *
 * <p>G is the simple graph that the groups imply: an edge counts once however often it is implied.
 * A group never joins a vertex to itself; only {@link #addEdge} makes a loop. A builder is not
 * thread-safe.
 *
 * <p>A membership may have a cost, of up to half the largest double. An implied edge then weighs
 * the sum of the costs of its two ends, and the least such sum if it is implied several times.
 * Whatever has no cost weighs 1.
 *
 * @param <V> the vertex type
 */
public final class GroupsBuilder<V> {
  private final GraphKind kind;
  private final @Nullable Sides<V> sides;
  private final Object2IntLinkedOpenHashMap<V> numbers = new Object2IntLinkedOpenHashMap<>();
  private final WeightedEdgeBuffer edges = new WeightedEdgeBuffer();

  /** The groups, to be replayed on a builder over ints once the number of vertices is known. */
  private final List<Consumer<GroupGraphBuilder>> groups = new ArrayList<>();

  private GroupsBuilder(GraphKind kind, @Nullable Sides<V> sides) {
    JgraphtVersion.requireSupported();
    this.kind = kind;
    this.sides = sides;
  }

  /** Starts an undirected graph. Its vertices come in the order in which they are first named. */
  public static <V> GroupsBuilder<V> undirected() {
    return new GroupsBuilder<>(GraphKind.UNDIRECTED, null);
  }

  /** Starts a directed graph. Its vertices come in the order in which they are first named. */
  public static <V> GroupsBuilder<V> directed() {
    return new GroupsBuilder<>(GraphKind.DIRECTED, null);
  }

  /**
   * Starts an undirected graph on exactly these two sides. Sources must be on the left and targets
   * on the right.
   *
   * @throws IllegalArgumentException if a vertex is on both sides
   */
  public static <V> GroupsBuilder<V> bipartite(Set<V> left, Set<V> right) {
    List<V> all = new ArrayList<>(left);
    right.stream().filter(vertex -> !left.contains(vertex)).forEach(all::add);
    return new GroupsBuilder<>(GraphKind.BIPARTITE, Sides.of(all, left, right));
  }

  /**
   * Adds a vertex, which matters only for one that is in no group and no edge.
   *
   * @throws IllegalStateException if the graph is bipartite, as its vertices are given at the start
   */
  public GroupsBuilder<V> addVertex(V vertex) {
    requireNoSides("takes no further vertices");
    number(vertex, true);
    return this;
  }

  /**
   * Joins every two members, in both directions if the graph is directed.
   *
   * @throws IllegalStateException if the graph is bipartite
   */
  public GroupsBuilder<V> addClique(Collection<? extends V> members) {
    requireNoSides("has no cliques; use addBiclique");
    int[] clique = numbers(members, true);
    groups.add(builder -> builder.addClique(clique));
    return this;
  }

  /**
   * Joins every source to every target other than itself.
   *
   * @throws IllegalArgumentException if the graph is bipartite and one is not on its proper side
   */
  public GroupsBuilder<V> addBiclique(
      Collection<? extends V> sources, Collection<? extends V> targets) {
    int[] from = numbers(sources, true);
    int[] to = numbers(targets, false);
    groups.add(builder -> builder.addBiclique(from, to));
    return this;
  }

  /**
   * Adds one edge, which may be a loop.
   *
   * @throws IllegalArgumentException if the graph is bipartite and an end is not on its proper side
   */
  public GroupsBuilder<V> addEdge(V source, V target) {
    edges.add(number(source, true), number(target, false));
    return this;
  }

  /**
   * Joins every two members by an edge that weighs the sum of their costs.
   *
   * @throws IllegalArgumentException if a cost is not finite
   * @throws IllegalStateException if the graph is bipartite
   */
  public GroupsBuilder<V> addClique(Map<? extends V, ? extends Number> memberCosts) {
    requireNoSides("has no cliques; use addBiclique");
    double[] costs = checkedCosts(memberCosts);
    int[] clique = numbers(memberCosts.keySet(), true);
    groups.add(builder -> builder.addClique(clique, costs));
    return this;
  }

  /**
   * Joins every source to every other target by an edge that weighs the sum of their costs.
   *
   * @throws IllegalArgumentException if a cost is not finite, or the graph is bipartite and a
   *     vertex is not on its proper side
   */
  public GroupsBuilder<V> addBiclique(
      Map<? extends V, ? extends Number> sourceCosts,
      Map<? extends V, ? extends Number> targetCosts) {
    double[] fromCosts = checkedCosts(sourceCosts);
    double[] toCosts = checkedCosts(targetCosts);
    int[] from = numbers(sourceCosts.keySet(), true);
    int[] to = numbers(targetCosts.keySet(), false);
    groups.add(builder -> builder.addBiclique(from, fromCosts, to, toCosts));
    return this;
  }

  /**
   * Adds one edge with a weight.
   *
   * @throws IllegalArgumentException if the weight is not finite, or the graph is bipartite and an
   *     end is not on its proper side
   */
  public GroupsBuilder<V> addEdge(V source, V target, double weight) {
    double checked = WeightedEdgeBuffer.checked(weight);
    edges.add(number(source, true), number(target, false), checked);
    return this;
  }

  /** Returns the graph of what was added so far, with the default options. */
  public RestructuredGraph<V, ImpliedEdge<V>> build() {
    return build(CpgrOptions.defaults());
  }

  /**
   * Returns the graph of what was added so far. Under the default method the groups are the hubs;
   * any other method expands them first, which only a small graph survives.
   */
  public RestructuredGraph<V, ImpliedEdge<V>> build(CpgrOptions options) {
    VertexIndex<V> vertices = sides == null ? VertexIndex.of(numbers.keySet()) : sides.vertices();
    GroupGraphBuilder builder = newIntBuilder();
    groups.forEach(group -> group.accept(builder));
    int[] added = {0};
    edges
        .pairs()
        .forEach(
            edges.isWeighted()
                ? (u, v) -> builder.addEdge(u, v, edges.weight(added[0]++))
                : builder::addEdge);
    return DefaultRestructuredGraph.ofGroups(vertices, sides, builder.build(), options);
  }

  private GroupGraphBuilder newIntBuilder() {
    if (sides != null) {
      return GroupGraphBuilder.bipartite(sides.leftCount(), sides.rightCount());
    }
    return kind == GraphKind.DIRECTED
        ? GroupGraphBuilder.directed(numbers.size())
        : GroupGraphBuilder.undirected(numbers.size());
  }

  private int[] numbers(Collection<? extends V> vertices, boolean areSources) {
    return vertices.stream().mapToInt(vertex -> number(vertex, areSources)).toArray();
  }

  private int number(V vertex, boolean isSource) {
    Objects.requireNonNull(vertex, "a vertex must not be null");
    if (sides == null) {
      return numbers.computeIfAbsent(vertex, (Object unused) -> numbers.size());
    }
    int number = sides.vertices().find(vertex);
    if (number < 0 || sides.isLeft(number) != isSource) {
      throw new IllegalArgumentException(
          vertex + " is not on the " + (isSource ? "left" : "right") + " side");
    }
    return number;
  }

  private void requireNoSides(String complaint) {
    if (sides != null) {
      throw new IllegalStateException("a bipartite graph " + complaint);
    }
  }
}
