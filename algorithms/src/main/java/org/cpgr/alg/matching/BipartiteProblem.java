package org.cpgr.alg.matching;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cpgr.core.Aim;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.RestructuringMethod;
import org.cpgr.core.Workload;
import org.cpgr.jgrapht.internal.Edges;
import org.cpgr.jgrapht.internal.Input;
import org.cpgr.jgrapht.internal.Sides;
import org.cpgr.jgrapht.internal.Snapshot;
import org.cpgr.jgrapht.internal.VertexIndex;
import org.jgrapht.Graph;

/**
 * A caller's graph made ready for the matching kernel.
 *
 * @param graph of the bipartite kind, numbered as the sides are
 * @param edges may read the caller's graph, so it must be used within the first query
 * @param options for the kernel
 */
record BipartiteProblem<V, E>(Sides<V> sides, HubGraph graph, Edges<E> edges, CpgrOptions options) {
  private static final int MOST_VERTICES_SHOWN = 15;

  /** Returns the way to pose the problem for sides that the caller gives. */
  static <V, E> Function<Input<V, E>, BipartiteProblem<V, E>> between(Set<V> left, Set<V> right) {
    Objects.requireNonNull(left, "partition1");
    Objects.requireNonNull(right, "partition2");
    return input -> {
      Sides.requireUndirected(input.graph());
      return input.isRestructured() ? split(input, left, right) : read(input, left, right);
    };
  }

  /** Poses the problem for the sides that the graph came with, or else for a 2-colouring. */
  static <V, E> BipartiteProblem<V, E> findingSides(Input<V, E> input) {
    Sides.requireUndirected(input.graph());
    Snapshot<V, E> snapshot = input.snapshot();
    Sides<V> known = snapshot.sides();
    if (known != null) {
      return split(input, known);
    }
    VertexIndex<V> vertices = snapshot.vertices();
    Bipartition colouring = Bipartition.of(starOf(input));
    if (!colouring.isBipartite()) {
      throw notBipartite(vertices, colouring.oddCycle());
    }
    Set<V> left = new HashSet<>();
    Set<V> right = new HashSet<>();
    for (int v = 0; v < vertices.size(); v++) {
      (colouring.isLeft(v) ? left : right).add(vertices.get(v));
    }
    return split(input, left, right);
  }

  private static IllegalArgumentException notBipartite(VertexIndex<?> vertices, int[] cycle) {
    String shown =
        Arrays.stream(cycle)
            .limit(MOST_VERTICES_SHOWN)
            .mapToObj(v -> String.valueOf(vertices.get(v)))
            .collect(Collectors.joining(", "));
    return new IllegalArgumentException(
        "the graph is not bipartite: it has the odd cycle "
            + shown
            + (cycle.length > MOST_VERTICES_SHOWN ? ", ..." : ""));
  }

  private static <V, E> BipartiteProblem<V, E> read(Input<V, E> input, Set<V> left, Set<V> right) {
    Graph<V, E> graph = input.graph();
    CpgrOptions options = input.options();
    Sides<V> sides = Sides.of(graph.iterables().vertices(), left, right);
    VertexIndex<V> vertices = sides.vertices();
    Optional<HubGraph> regular = OneSideReader.read(graph, sides, options);
    if (regular.isPresent()) {
      Edges<E> edges = (u, v) -> graph.getEdge(vertices.get(u), vertices.get(v));
      return new BipartiteProblem<>(sides, regular.get(), edges, options);
    }
    Snapshot<V, E> snapshot = Snapshot.of(graph, sides, options);
    return renumbered(snapshot, snapshot.compact(), sides, options);
  }

  private static <V, E> BipartiteProblem<V, E> split(Input<V, E> input, Set<V> left, Set<V> right) {
    return split(input, Sides.of(input.snapshot().vertices().inGraphOrder(), left, right));
  }

  private static <V, E> BipartiteProblem<V, E> split(Input<V, E> input, Sides<V> sides) {
    HubGraph star = starOf(input);
    CpgrOptions options = input.options();
    if (input.isRestructured()) {
      // These settings make the kernel take G* as it is.
      RestructuringMethod keep =
          star.hubCount() > 0 ? RestructuringMethod.AUTO : RestructuringMethod.NONE;
      options = options.withMethod(keep).withAim(Aim.SPEED);
    }
    return renumbered(input.snapshot(), star, sides, options);
  }

  /** The kernel decides for itself when to restructure a graph that came without hubs. */
  private static HubGraph starOf(Input<?, ?> input) {
    return input.isRestructured() ? input.starFor(Workload.FEW_PASSES) : input.snapshot().compact();
  }

  private static <V, E> BipartiteProblem<V, E> renumbered(
      Snapshot<V, E> snapshot, HubGraph star, Sides<V> sides, CpgrOptions options) {
    if (star.kind() == GraphKind.BIPARTITE && sides.numbersLike(snapshot.sides())) {
      return new BipartiteProblem<>(sides, star, snapshot.edges(), options);
    }
    int[] newNumber = new int[star.vertexCount()];
    int[] oldNumber = new int[star.vertexCount()];
    for (int old = 0; old < newNumber.length; old++) {
      newNumber[old] = sides.vertices().numberOf(snapshot.vertices().get(old));
      oldNumber[newNumber[old]] = old;
    }
    Edges<E> edges = (u, v) -> snapshot.edges().between(oldNumber[u], oldNumber[v]);
    return new BipartiteProblem<>(sides, SideSplit.of(star, sides, newNumber), edges, options);
  }

  /** Returns the vertices with these numbers, less the strays that are on neither side. */
  Set<V> setOf(int[]... numbers) {
    int[] onASide =
        Arrays.stream(numbers)
            .flatMapToInt(Arrays::stream)
            .filter(v -> sides.isLeft(v) || sides.isRight(v))
            .toArray();
    return sides.vertices().setOf(onASide);
  }
}
