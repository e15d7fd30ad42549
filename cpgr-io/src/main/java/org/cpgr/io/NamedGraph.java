package org.cpgr.io;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cpgr.core.Aim;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.Restructuring;
import org.cpgr.core.RestructuringMethod;
import org.cpgr.core.rewrite.InducedGraphs;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.io.assembly.GraphData;
import org.cpgr.io.names.Names;
import org.cpgr.io.names.VertexNames;
import org.cpgr.io.text.Printable;
import org.cpgr.jgrapht.CompactGraph;
import org.cpgr.jgrapht.RestructuredGraph;
import org.cpgr.jgrapht.compact.DefaultCompactGraph;
import org.cpgr.jgrapht.input.GraphInput;
import org.cpgr.jgrapht.input.JgraphtVersion;
import org.jgrapht.Graph;

/**
 * An immutable graph with the names of its vertices: all that a .cpgr file stores.
 *
 * <pre>{@code
 * NamedGraph roads = GraphFiles.read(Path.of("roads.csv")).namedGraph();
 * for (int next : roads.graph().neighbors(roads.vertex("Harbour"))) {
 *   System.out.println(roads.name(next));
 * }
 * }</pre>
 */
public final class NamedGraph {
  private final GraphData data;

  NamedGraph(GraphData data) {
    this.data = data;
  }

  /** Names the vertices 1, 2, 3 and so on, each side of a bipartite graph from 1. */
  public static NamedGraph of(HubGraph graph) {
    return named(graph, Names.numbered(graph));
  }

  /**
   * Names vertex v {@code names.get(v)}.
   *
   * @throws IllegalArgumentException unless there is one name a vertex, and none twice on one side
   */
  public static NamedGraph of(HubGraph graph, List<String> names) {
    List<String> copy = List.copyOf(names);
    if (copy.size() != graph.vertexCount()) {
      throw new IllegalArgumentException(
          copy.size() + " names were given for " + graph.vertexCount() + " vertices");
    }
    requireDistinct(copy.subList(0, graph.leftCount()));
    requireDistinct(copy.subList(graph.leftCount(), copy.size()));
    return named(graph, copy);
  }

  /**
   * Takes a JGraphT graph with its weights, and restructures it for size. A {@link CompactGraph}
   * keeps the hubs that it has, and is not read.
   *
   * <pre>{@code
   * GraphFiles.write(NamedGraph.of(graph, Object::toString), Path.of("graph.cpgr"));
   * }</pre>
   *
   * @throws IllegalArgumentException if two vertices get one name, a weight is not finite, or the
   *     graph is mixed
   */
  public static <V> NamedGraph of(Graph<V, ?> graph, Function<? super V, String> nameOf) {
    GraphInput<V, ?> input = GraphInput.of(graph);
    HubGraph read = withFiniteWeights(input).asGiven();
    NamedGraph named = named(input, read, nameOf);
    NamedGraph small = named.with(Restructuring.of(read, input.options().withAim(Aim.SIZE)));
    return small.keepingType(graph);
  }

  /**
   * Takes a restructured graph with its hubs, its {@linkplain RestructuredGraph#weighted weights}
   * and its sides.
   *
   * @throws IllegalArgumentException if two vertices of one side get one name, or a weight is not
   *     finite
   */
  public static <V> NamedGraph of(
      RestructuredGraph<V, ?> graph, Function<? super V, String> nameOf) {
    GraphInput<V, ?> input = GraphInput.of(graph);
    HubGraph hubGraph = withFiniteWeights(input).asGiven();
    GraphData data = named(input, hubGraph, nameOf).data.with(hubGraph, graph.weighted().method());
    return new NamedGraph(data).keepingType(graph.original());
  }

  /** The algorithms leave out an edge of infinite weight, but a file must not lose it. */
  private static GraphInput<?, ?> withFiniteWeights(GraphInput<?, ?> input) {
    input.snapshot().requireFiniteWeights();
    return input.weighted();
  }

  private static <V> NamedGraph named(
      GraphInput<V, ?> input, HubGraph hubGraph, Function<? super V, String> nameOf) {
    return of(hubGraph, input.snapshot().vertices().asList().stream().map(nameOf).toList());
  }

  /** A graph of a weighted type comes back as one, even if all its edges weigh 1. */
  private NamedGraph keepingType(Graph<?, ?> original) {
    return original.getType().isWeighted()
        ? new NamedGraph(data.with(ListGraph.of(graph()).withWeights(), method()))
        : this;
  }

  private static void requireDistinct(List<String> side) {
    Set<String> seen = new HashSet<>();
    for (String name : side) {
      if (!seen.add(name)) {
        throw new IllegalArgumentException("two vertices are named " + Printable.quoted(name));
      }
    }
  }

  private static NamedGraph named(HubGraph graph, List<String> names) {
    MatchingRule rule =
        graph.kind() == GraphKind.UNDIRECTED
            ? MatchingRule.TWO_COLORED
            : MatchingRule.ROWS_AGAINST_COLUMNS;
    VertexNames vertexNames = new VertexNames(names, List.of(), graph.leftCount());
    return new NamedGraph(new GraphData(graph, vertexNames, rule, RestructuringMethod.NONE));
  }

  /** Returns the graph, with its hubs if it has any. */
  public HubGraph graph() {
    return data.graph();
  }

  /**
   * Returns the name of a vertex: its label if the file has labels, else its id. A label that
   * repeats is followed by the id in brackets. Only the two sides of a bipartite graph share names.
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   */
  public String name(int vertex) {
    return data.names().shown().get(vertex);
  }

  /**
   * Returns a name that no other vertex has: the {@link #name}, after {@code left:} or {@code
   * right:} if the two sides have any name in common.
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   */
  public String uniqueName(int vertex) {
    return data.names().unique(vertex);
  }

  /**
   * Returns the vertex with this name, unique name or id. The first call takes linear time and
   * memory, and later ones constant time.
   *
   * @throws IllegalArgumentException if no vertex has the name, or one on each side has
   */
  public int vertex(String name) {
    return data.names().find(name);
  }

  /**
   * Returns the zones of a road network, in ascending order. A route may start or end in a zone,
   * but may not pass through one. Only TNTP files, and .cpgr files made from them, have zones.
   *
   * <p>Neither {@link #graph} nor {@link #toGraph} knows of this rule. To keep it, leave out the
   * edges that leave a zone other than the start of the route.
   *
   * @since 0.2.0
   */
  public int[] zones() {
    return data.zones().stream().toArray();
  }

  /** Returns the method that made the hubs; {@link RestructuringMethod#NONE} if none did. */
  public RestructuringMethod method() {
    return data.method();
  }

  /** Returns which two sides a matching of this graph joins. */
  public MatchingRule matchingRule() {
    return data.matchingRule();
  }

  /**
   * Returns the restructured graph under these names.
   *
   * @throws IllegalArgumentException if it has other vertices than this graph
   */
  public NamedGraph with(Restructuring restructuring) {
    HubGraph hubGraph = restructuring.graph();
    if (hubGraph.kind() != graph().kind()
        || hubGraph.vertexCount() != graph().vertexCount()
        || hubGraph.leftCount() != graph().leftCount()) {
      throw new IllegalArgumentException(hubGraph + " is not a restructuring of " + graph());
    }
    boolean keptItsHubs = hubGraph.equals(graph()) && hubGraph.hubCount() > 0;
    return keptItsHubs ? this : new NamedGraph(data.with(hubGraph, restructuring.method()));
  }

  /**
   * Returns G without hubs under these names, in time linear in G.
   *
   * @throws org.cpgr.core.LimitExceededException if G is too large to hold
   */
  public NamedGraph expand() {
    return new NamedGraph(data.with(graph().expand(), RestructuringMethod.NONE));
  }

  /**
   * Returns a new, modifiable JGraphT graph with the same hubs and weights, whose vertices are the
   * {@linkplain #uniqueName unique names}. A bipartite graph becomes an undirected one.
   *
   * @throws IllegalArgumentException if there are parallel edges, which only a graph that was built
   *     with them or stored as .cpgr can have
   */
  public CompactGraph<String> toGraph() {
    JgraphtVersion.requireSupported();
    return DefaultCompactGraph.of(
        graph(), IntStream.range(0, graph().vertexCount()).mapToObj(this::uniqueName).toList());
  }

  /**
   * Returns these vertices and the edges among them, with their names, hubs and weights. The i-th
   * becomes vertex i.
   *
   * @throws IllegalArgumentException unless they are vertices, in ascending order
   */
  public NamedGraph subgraph(int[] vertices) {
    int[] kept = vertices.clone();
    HubGraph part = InducedGraphs.of(graph(), kept);
    VertexNames names =
        new VertexNames(
            Names.select(data.names().shown(), kept),
            Names.select(data.names().ids(), kept),
            part.leftCount());
    RestructuringMethod madeBy = part.hubCount() > 0 ? method() : RestructuringMethod.NONE;
    return new NamedGraph(
        new GraphData(part, names, data.matchingRule(), madeBy, data.zonesAmong(kept)));
  }

  GraphData data() {
    return data;
  }
}
