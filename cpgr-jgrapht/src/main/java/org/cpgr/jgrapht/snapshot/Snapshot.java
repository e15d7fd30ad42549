package org.cpgr.jgrapht.snapshot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.Shape;
import org.cpgr.jgrapht.numbering.EdgeTable;
import org.cpgr.jgrapht.numbering.Edges;
import org.cpgr.jgrapht.numbering.Sides;
import org.cpgr.jgrapht.numbering.VertexIndex;
import org.cpgr.jgrapht.view.Copies;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.graph.GraphWalk;
import org.jspecify.annotations.Nullable;

/**
 * A caller's graph as it was at one moment, over ints, with the maps back to its vertex and edge
 * objects.
 *
 * @param <V> the vertex type
 * @param <E> the edge type
 * @param graph the caller's graph; it may have changed since, so it is only ever handed back and
 *     never read
 * @param sides the two sides, if the caller named them
 * @param asRead the graph before restructuring; that of a JGraphT graph has no weights until they
 *     are {@linkplain #weighted asked for}
 */
public record Snapshot<V, E>(
    Graph<V, E> graph,
    VertexIndex<V> vertices,
    @Nullable Sides<V> sides,
    HubGraph asRead,
    Edges<E> edges) {

  /** Reads a directed or an undirected graph, unless it is held as G*. */
  public static <V, E> Snapshot<V, E> of(Graph<V, E> graph, CpgrOptions options) {
    if (graph instanceof HubBackedGraph<?> held) {
      return sameEdgeType(held.snapshot());
    }
    if (graph.getType().isMixed()) {
      throw new IllegalArgumentException("the graph must be directed or undirected, not mixed");
    }
    VertexIndex<V> vertices = VertexIndex.of(graph.iterables().vertices());
    EdgeTable<E> edges = new EdgeTable<>(graph, vertices, options);
    int count = vertices.size();
    Shape shape = edges.isDirected() ? Shape.directed(count) : Shape.undirected(count);
    return new Snapshot<>(graph, vertices, null, edges.toGraph(shape), edges);
  }

  /** Reads an undirected graph and checks that each edge is a loop or joins the sides. */
  public static <V, E> Snapshot<V, E> of(Graph<V, E> graph, Sides<V> sides, CpgrOptions options) {
    if (graph instanceof HubBackedGraph) {
      return of(graph, options).renumbered(sides);
    }
    EdgeTable<E> edges = new EdgeTable<>(graph, sides.vertices(), options);
    boolean hasLoops = false;
    for (int number = 0; number < edges.size(); number++) {
      if (edges.source(number) == edges.target(number)) {
        hasLoops = true;
      } else {
        sides.checkEdge(edges.source(number), edges.target(number));
      }
    }
    // The bipartite kind has no room for a loop, and PageRank counts loops.
    Shape shape = hasLoops ? Shape.undirected(sides.vertices().size()) : sides.shape();
    return new Snapshot<>(graph, sides.vertices(), sides, edges.toGraph(shape), edges);
  }

  @SuppressWarnings("unchecked") // The snapshot of a graph has that graph's types.
  private static <V, E> Snapshot<V, E> sameEdgeType(Snapshot<?, ?> snapshot) {
    return (Snapshot<V, E>) snapshot;
  }

  /** Returns the snapshot of an undirected G* under the numbers of its sides. */
  private Snapshot<V, E> renumbered(Sides<V> given) {
    int[] newNumber = new int[vertices.size()];
    int[] oldNumber = new int[newNumber.length];
    for (int old = 0; old < newNumber.length; old++) {
      newNumber[old] = given.vertices().numberOf(vertices.get(old));
      oldNumber[newNumber[old]] = old;
    }
    HubGraph oriented = given.orient(asRead, newNumber);
    HubGraph numbered =
        asRead.loopCount() == 0 ? oriented : ListGraph.of(asRead).renumbered(newNumber);
    return new Snapshot<>(graph, given.vertices(), given, numbered, edges.renumbered(oldNumber));
  }

  /** Returns the edges with their weights if some weight is not 1. */
  public Optional<EdgeTable<E>> weightedEdges() {
    return edges.table().filter(EdgeTable::hasWeights);
  }

  /** Throws an {@link IllegalArgumentException} that names an edge whose weight is not finite. */
  public void requireFiniteWeights() {
    EdgeTable<E> table = weightedEdges().orElse(null);
    for (int number = 0; table != null && number < table.size(); number++) {
      if (!Double.isFinite(table.weight(number))) {
        throw new IllegalArgumentException(
            "weights must be finite, but %s weighs %s"
                .formatted(table.edge(number), table.weight(number)));
      }
    }
  }

  /** Returns whether some edge does not weigh 1, or the graph is groups with costs. */
  public boolean hasWeights() {
    return asRead.isWeighted() || weightedEdges().isPresent();
  }

  /**
   * Returns a snapshot whose graph has the weights, or this one if there are none to add. The
   * lightest of parallel edges stands for them all, and an edge that weighs +∞ is left out.
   *
   * @throws IllegalArgumentException if a weight is −∞ or not a number
   */
  public Snapshot<V, E> weighted() {
    return weightedEdges()
        .filter(table -> !asRead.isWeighted())
        .map(
            table ->
                new Snapshot<>(
                    graph,
                    vertices,
                    sides,
                    table.toWeightedGraph(Shape.of(asRead)),
                    table.lightest()))
        .orElse(this);
  }

  /** Returns a new JGraphT graph with the same vertices, edges and weights. */
  public Graph<V, ?> copy() {
    return edges
        .table()
        .<Graph<V, ?>>map(table -> Copies.weighted(vertices, table))
        .orElseGet(() -> Copies.expanded(vertices, asRead));
  }

  /** Returns the walk through the vertices with these numbers. There must be at least one. */
  public GraphPath<V, E> walk(int[] numbers) {
    List<V> visited = new ArrayList<>(numbers.length);
    List<E> followed = new ArrayList<>(numbers.length - 1);
    visited.add(vertices.get(numbers[0]));
    for (int i = 1; i < numbers.length; i++) {
      visited.add(vertices.get(numbers[i]));
      followed.add(edges.between(numbers[i - 1], numbers[i]));
    }
    V end = visited.get(numbers.length - 1);
    return new GraphWalk<>(graph, visited.get(0), end, visited, followed, weightOf(numbers));
  }

  /** Returns the weight of that walk, added up from its end as JGraphT does. */
  public double weightOf(int[] numbers) {
    double weight = 0;
    for (int i = numbers.length - 1; i > 0; i--) {
      weight += edges.weightBetween(numbers[i - 1], numbers[i]);
    }
    return weight;
  }
}
