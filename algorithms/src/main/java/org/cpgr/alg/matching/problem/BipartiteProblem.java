package org.cpgr.alg.matching.problem;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.rewrite.GraphForms;
import org.cpgr.jgrapht.input.GraphInput;
import org.cpgr.jgrapht.numbering.EdgeTable;
import org.cpgr.jgrapht.numbering.Edges;
import org.cpgr.jgrapht.numbering.Sides;
import org.cpgr.jgrapht.numbering.VertexIndex;
import org.cpgr.jgrapht.snapshot.Snapshot;
import org.jgrapht.Graph;
import org.jgrapht.GraphTests;

/**
 * A caller's graph made ready for the matching kernel.
 *
 * @param <V> the vertex type
 * @param <E> the edge type
 * @param input what the problem was read from
 * @param graph of the bipartite kind, numbered as the sides are, with the hubs that it came with
 * @param edges may look into the caller's graph, so it must be used in the query that read it
 */
public record BipartiteProblem<V, E>(
    GraphInput<V, E> input, Sides<V> sides, HubGraph graph, Edges<E> edges) {
  /**
   * Reads the graph and checks it against the sides.
   *
   * @throws IllegalArgumentException if it is not undirected, or an edge does not join the sides
   */
  public static <V, E> BipartiteProblem<V, E> of(GraphInput<V, E> given, SideChoice<V> choice) {
    Sides.requireUndirected(given.graph());
    TinyGraph<V, E> tiny = choice.readTiny(given);
    if (tiny != null) {
      return tiny.toProblem(given);
    }
    GraphInput<V, E> input = given.inAnyEdgeOrder();
    Sides<V> sides = choice.of(input);
    return choice.isGiven() && !input.isRestructured()
        ? readQuickly(input, sides, false).orElseGet(() -> readFully(input, sides))
        : renumbered(input, input.snapshot(), input.asGiven(), input.snapshot().edges(), sides);
  }

  /**
   * Reads the graph with its weights. Of parallel edges the lightest stands for all, or if asked
   * the heaviest.
   *
   * @throws IllegalArgumentException as {@link #of} does, or if a weight is not finite; where the
   *     lightest count, +∞ leaves an edge out
   */
  public static <V, E> BipartiteProblem<V, E> weighted(
      GraphInput<V, E> input, SideChoice<V> choice, boolean heaviest) {
    TinyGraph<V, E> tiny = choice.readTiny(input);
    BipartiteProblem<V, E> tinyProblem = tiny == null ? null : tiny.toWeightedProblem(input);
    if (tinyProblem != null) {
      return tinyProblem;
    }
    Sides<V> sides = choice.of(input);
    Optional<BipartiteProblem<V, E>> quick =
        input.isRestructured()
            ? Optional.empty()
            : readQuickly(input, sides, input.graph().getType().isWeighted());
    if (quick.isPresent()) {
      return quick.get();
    }
    if (heaviest) {
      input.snapshot().requireFiniteWeights();
    }
    GraphInput<V, E> weighted = input.weighted();
    Snapshot<V, E> snapshot = weighted.snapshot();
    Edges<E> edges = heaviest ? withHeaviestEdges(snapshot) : snapshot.edges();
    return renumbered(input, snapshot, weighted.asGiven(), edges, sides);
  }

  private static <E> Edges<E> withHeaviestEdges(Snapshot<?, E> snapshot) {
    Int2IntMap heaviest = parallelEdges(snapshot);
    if (heaviest.isEmpty()) {
      return snapshot.edges();
    }
    EdgeTable<E> table = snapshot.edges().table().orElseThrow();
    return (u, v) -> {
      int lightest = table.lightestBetween(u, v);
      return table.edge(heaviest.getOrDefault(lightest, lightest));
    };
  }

  /** Maps the number of the lightest of each set of parallel edges to that of the heaviest. */
  private static <E> Int2IntMap parallelEdges(Snapshot<?, E> snapshot) {
    Graph<?, E> graph = snapshot.graph();
    Int2IntMap heaviest = new Int2IntOpenHashMap();
    // A view may have parallel edges although its type says not.
    if (graph.getType().isAllowingMultipleEdges() || !EdgeTable.allowsConcurrentReads(graph)) {
      EdgeTable<E> table = snapshot.edges().table().orElse(null);
      for (int edge = 0; table != null && edge < table.size(); edge++) {
        int lightest = table.lightestBetween(table.source(edge), table.target(edge));
        if (lightest != edge) {
          int known = heaviest.getOrDefault(lightest, lightest);
          heaviest.put(lightest, table.weight(edge) > table.weight(known) ? edge : known);
        }
      }
    }
    return heaviest;
  }

  /**
   * Returns whether the weights are those of a JGraphT graph that is held as G*. Where its groups
   * overlap, an edge weighs the lightest of its paths, and a kernel must count no other. Groups
   * that were given as such, and not as a JGraphT graph, may be weighed by any of their paths.
   */
  public boolean hasImpliedWeights() {
    return input.isRestructured()
        && !input.isMadeOfGroups()
        && input.snapshot().edges().table().isEmpty()
        && graph.isWeighted();
  }

  /**
   * Returns the same problem on a G* in which each pair has one path, of the weight of its edge.
   */
  public BipartiteProblem<V, E> withoutOverlaps() {
    return new BipartiteProblem<>(input, sides, GraphForms.forGreatestTotal(graph), edges);
  }

  /**
   * Reads any graph, if more slowly than {@link OneSideReader}, and names what is wrong with it.
   */
  private static <V, E> BipartiteProblem<V, E> readFully(GraphInput<V, E> input, Sides<V> sides) {
    Snapshot<V, E> snapshot = Snapshot.of(input.graph(), sides, input.options());
    return renumbered(input, snapshot, snapshot.asRead(), snapshot.edges(), sides);
  }

  private static <V, E> Optional<BipartiteProblem<V, E>> readQuickly(
      GraphInput<V, E> input, Sides<V> sides, boolean weighted) {
    Graph<V, E> graph = input.graph();
    VertexIndex<V> vertices = sides.vertices();
    Edges<E> edges = (u, v) -> graph.getEdge(vertices.get(u), vertices.get(v));
    return OneSideReader.read(graph, sides, weighted, input.options())
        .map(read -> new BipartiteProblem<>(input, sides, read, edges));
  }

  private static <V, E> BipartiteProblem<V, E> renumbered(
      GraphInput<V, E> input,
      Snapshot<V, E> snapshot,
      HubGraph given,
      Edges<E> edges,
      Sides<V> sides) {
    if (given.kind() == GraphKind.BIPARTITE && sides.numbersLike(snapshot.sides())) {
      return new BipartiteProblem<>(input, sides, given, edges);
    }
    int[] newNumber = new int[given.vertexCount()];
    int[] oldNumber = new int[given.vertexCount()];
    for (int old = 0; old < newNumber.length; old++) {
      newNumber[old] = sides.vertices().numberOf(snapshot.vertices().get(old));
      oldNumber[newNumber[old]] = old;
    }
    return new BipartiteProblem<>(
        input, sides, sides.orient(given, newNumber), edges.renumbered(oldNumber));
  }

  /**
   * Checks what JGraphT's weighted matchings ask of the graph that was read.
   *
   * @return this problem
   * @throws IllegalArgumentException if it has a loop, parallel edges, or a vertex on neither side
   */
  public BipartiteProblem<V, E> requireSimple() {
    List<V> all = sides.vertices().asList();
    int onASide = sides.leftCount() + sides.rightCount();
    if (onASide < all.size()) {
      throw new IllegalArgumentException("vertex " + all.get(onASide) + " is on neither side");
    }
    if (!isSimple()) {
      throw new IllegalArgumentException(
          "the graph has a loop or parallel edges; CpgrAssignment takes those");
    }
    return this;
  }

  private boolean isSimple() {
    if (!input.isRestructured()) {
      return GraphTests.isSimple(input.graph());
    }
    return input.snapshot().asRead().loopCount() == 0
        && (!input.graph().getType().isAllowingMultipleEdges()
            || parallelEdges(input.snapshot()).isEmpty());
  }

  /** Returns the vertices with these numbers, but for those that are on neither side. */
  public Set<V> setOf(int[]... numbers) {
    IntArrayList onASide = new IntArrayList();
    for (int[] part : numbers) {
      for (int vertex : part) {
        if (sides.isLeft(vertex) || sides.isRight(vertex)) {
          onASide.add(vertex);
        }
      }
    }
    return sides.vertices().setOf(onASide.toIntArray());
  }
}
