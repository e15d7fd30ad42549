package org.cpgr.alg.matching;

import java.util.Collections;
import java.util.Set;
import org.cpgr.alg.matching.Assignment.Objective;
import org.cpgr.alg.matching.problem.BipartiteProblem;
import org.cpgr.alg.matching.problem.SideChoice;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.rewrite.GraphForms;
import org.cpgr.core.storage.StoredGraph;
import org.cpgr.jgrapht.RestructuredGraph;
import org.cpgr.jgrapht.input.GraphInput;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.MatchingAlgorithm;
import org.jgrapht.graph.AsUndirectedGraph;
import org.jspecify.annotations.Nullable;

/**
 * The perfect matching of least weight in a complete bipartite graph, in place of JGraphT's {@link
 * org.jgrapht.alg.matching.KuhnMunkresMinimalWeightBipartitePerfectMatching}. For unequal sides,
 * missing edges or capacities there is {@link CpgrAssignment}.
 *
 * <pre>{@code
 * Matching<V, E> cheapest = new CpgrKuhnMunkresMatching<>(graph, workers, jobs).getMatching();
 * }</pre>
 *
 * <p>Weights may be negative, and +∞ forbids a pair. Directions are ignored. As in JGraphT, each
 * query reads the graph anew. Instances are thread-safe.
 *
 * @param <V> the vertex type
 * @param <E> the edge type
 */
public final class CpgrKuhnMunkresMatching<V, E> implements MatchingAlgorithm<V, E> {
  private final GraphInput<V, E> input;
  private final Set<V> partition1;
  private final Set<V> partition2;

  /**
   * Matches one side of a graph to the other.
   *
   * @throws IllegalArgumentException if an argument is null
   */
  public CpgrKuhnMunkresMatching(
      Graph<V, E> graph, Set<? extends V> partition1, Set<? extends V> partition2) {
    this(GraphInput.of(given(graph, "the graph")), partition1, partition2);
  }

  /** As {@link #CpgrKuhnMunkresMatching(Graph, Set, Set)}, on a restructured graph. */
  public CpgrKuhnMunkresMatching(
      RestructuredGraph<V, E> graph, Set<? extends V> partition1, Set<? extends V> partition2) {
    this(GraphInput.of(given(graph, "the graph")), partition1, partition2);
  }

  private CpgrKuhnMunkresMatching(
      GraphInput<V, E> input, Set<? extends V> partition1, Set<? extends V> partition2) {
    this.input = input;
    this.partition1 = Collections.unmodifiableSet(given(partition1, "partition 1"));
    this.partition2 = Collections.unmodifiableSet(given(partition2, "partition 2"));
  }

  /** JGraphT's class throws this in place of a {@link NullPointerException}. */
  private static <T> T given(@Nullable T argument, String name) {
    if (argument == null) {
      throw new IllegalArgumentException(name + " must not be null");
    }
    return argument;
  }

  /** Returns a new instance that works with these options. */
  public CpgrKuhnMunkresMatching<V, E> withOptions(CpgrOptions options) {
    return new CpgrKuhnMunkresMatching<>(input.withOptions(options), partition1, partition2);
  }

  /**
   * Returns the matching, of the caller's own edges.
   *
   * @throws IllegalArgumentException if the graph is not simple and complete bipartite on two equal
   *     sides, or has no perfect matching of finite weight
   */
  @Override
  public Matching<V, E> getMatching() {
    Graph<V, E> graph = input.graph();
    long side = partition1.size();
    if (side != partition2.size() || edgeCount() != side * side) {
      throw new IllegalArgumentException(
          "the graph is not complete bipartite on two equal sides; CpgrAssignment takes any");
    }
    GraphInput<V, E> undirected =
        graph.getType().isUndirected()
            ? input.refreshed()
            : GraphInput.of(new AsUndirectedGraph<>(graph)).withOptions(input.options());
    BipartiteProblem<V, E> problem =
        BipartiteProblem.weighted(undirected, SideChoice.given(partition1, partition2), false);
    SolvedAssignment<V, E> solved =
        SolvedAssignment.of(problem.requireSimple(), Objective.LEAST_TOTAL, vertex -> 1);
    if (solved.edges().size() < side) {
      throw new IllegalArgumentException("the graph has no perfect matching of finite weight");
    }
    return solved.toMatching(graph, solved.assignment().total());
  }

  /** The original of a restructured graph may have changed, so its snapshot is counted. */
  private long edgeCount() {
    if (!input.isFrozen() || input.graph().getType().isDirected()) {
      return input.graph().iterables().edgeCount();
    }
    HubGraph unweighted = StoredGraph.of(input.snapshot().asRead()).withoutWeights();
    return GraphForms.withoutOverlaps(unweighted, input.options()).edgeCount();
  }
}
