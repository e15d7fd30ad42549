package org.cpgr.alg.matching.problem;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.jgrapht.internal.Edges;
import org.cpgr.jgrapht.internal.Input;
import org.cpgr.jgrapht.internal.Sides;
import org.cpgr.jgrapht.internal.Snapshot;
import org.cpgr.jgrapht.internal.VertexIndex;
import org.jgrapht.Graph;

/**
 * A caller's graph made ready for the matching kernel.
 *
 * @param <V> the vertex type
 * @param <E> the edge type
 * @param graph of the bipartite kind, numbered as the sides are, with the hubs that it came with
 * @param edges may read the caller's graph, so it must be used within the first query
 */
public record BipartiteProblem<V, E>(Sides<V> sides, HubGraph graph, Edges<E> edges) {
  /**
   * Reads the graph and checks it against the sides.
   *
   * @throws IllegalArgumentException if it is not undirected, or an edge does not join the sides
   */
  public static <V, E> BipartiteProblem<V, E> of(Input<V, E> input, SideChoice<V> choice) {
    Sides.requireUndirected(input.graph());
    Sides<V> sides = choice.of(input);
    return choice.isGiven() && !input.isRestructured()
        ? read(input.graph(), sides, input.options())
        : renumbered(input.snapshot(), input.asGiven(), sides);
  }

  /** Tries the quick reader first; the full one takes any graph, and names what is wrong. */
  private static <V, E> BipartiteProblem<V, E> read(
      Graph<V, E> graph, Sides<V> sides, CpgrOptions options) {
    Optional<HubGraph> regular = OneSideReader.read(graph, sides, options);
    if (regular.isPresent()) {
      VertexIndex<V> vertices = sides.vertices();
      return new BipartiteProblem<>(
          sides, regular.get(), (u, v) -> graph.getEdge(vertices.get(u), vertices.get(v)));
    }
    Snapshot<V, E> snapshot = Snapshot.of(graph, sides, options);
    return renumbered(snapshot, snapshot.asRead(), sides);
  }

  private static <V, E> BipartiteProblem<V, E> renumbered(
      Snapshot<V, E> snapshot, HubGraph star, Sides<V> sides) {
    if (star.kind() == GraphKind.BIPARTITE && sides.numbersLike(snapshot.sides())) {
      return new BipartiteProblem<>(sides, star, snapshot.edges());
    }
    int[] newNumber = new int[star.vertexCount()];
    int[] oldNumber = new int[star.vertexCount()];
    for (int old = 0; old < newNumber.length; old++) {
      newNumber[old] = sides.vertices().numberOf(snapshot.vertices().get(old));
      oldNumber[newNumber[old]] = old;
    }
    Edges<E> edges = (u, v) -> snapshot.edges().between(oldNumber[u], oldNumber[v]);
    return new BipartiteProblem<>(sides, sides.orient(star, newNumber), edges);
  }

  /** Returns the vertices with these numbers, less the strays that are on neither side. */
  public Set<V> setOf(int[]... numbers) {
    int[] onASide =
        Arrays.stream(numbers)
            .flatMapToInt(Arrays::stream)
            .filter(v -> sides.isLeft(v) || sides.isRight(v))
            .toArray();
    return sides.vertices().setOf(onASide);
  }
}
