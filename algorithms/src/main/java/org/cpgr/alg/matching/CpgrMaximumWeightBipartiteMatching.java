package org.cpgr.alg.matching;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.cpgr.alg.matching.Assignment.Objective;
import org.cpgr.alg.matching.problem.BipartiteProblem;
import org.cpgr.alg.matching.problem.SideChoice;
import org.cpgr.alg.matching.problem.Solutions;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.util.Lazy;
import org.cpgr.jgrapht.RestructuredGraph;
import org.cpgr.jgrapht.input.GraphInput;
import org.cpgr.jgrapht.numbering.Sides;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.MatchingAlgorithm;
import org.jheaps.AddressableHeap;

/**
 * The matching of greatest weight in a bipartite graph, however few its edges, in place of
 * JGraphT's {@link org.jgrapht.alg.matching.MaximumWeightBipartiteMatching}. For capacities or
 * other objectives there is {@link CpgrAssignment}.
 *
 * <pre>{@code
 * Matching<V, E> best = new CpgrMaximumWeightBipartiteMatching<>(graph, left, right).getMatching();
 * }</pre>
 *
 * <p>The search adds doubles where JGraphT's adds decimals, so of two matchings whose weights agree
 * in 15 digits it may take either. As in JGraphT, {@link #getMatching} reads the graph anew each
 * time, and the other queries describe its last answer. Instances are thread-safe.
 *
 * @param <V> the vertex type
 * @param <E> the edge type
 */
public final class CpgrMaximumWeightBipartiteMatching<V, E> implements MatchingAlgorithm<V, E> {
  private final GraphInput<V, E> input;
  private final SideChoice<V> sideChoice;
  private final Solutions<V, E, Solution<V, E>> solutions;

  private record Solution<V, E>(
      SolvedAssignment<V, E> solved, BigDecimal weight, Lazy<Map<V, BigDecimal>> potentials) {}

  /**
   * Matches one side of a graph to the other.
   *
   * @throws IllegalArgumentException if the graph is not undirected
   */
  public CpgrMaximumWeightBipartiteMatching(
      Graph<V, E> graph, Set<V> partition1, Set<V> partition2) {
    this(GraphInput.of(graph), SideChoice.given(partition1, partition2));
  }

  /** As {@link #CpgrMaximumWeightBipartiteMatching(Graph, Set, Set)}; the heap is not used. */
  public CpgrMaximumWeightBipartiteMatching(
      Graph<V, E> graph,
      Set<V> partition1,
      Set<V> partition2,
      Function<Comparator<BigDecimal>, AddressableHeap<BigDecimal, V>> heapSupplier) {
    this(graph, partition1, partition2);
    Objects.requireNonNull(heapSupplier, "heapSupplier");
  }

  /** As {@link #CpgrMaximumWeightBipartiteMatching(Graph, Set, Set)}, on a restructured graph. */
  public CpgrMaximumWeightBipartiteMatching(
      RestructuredGraph<V, E> graph, Set<V> partition1, Set<V> partition2) {
    this(GraphInput.of(graph), SideChoice.given(partition1, partition2));
  }

  /** As the constructor without a heap, which is not used. */
  public CpgrMaximumWeightBipartiteMatching(
      RestructuredGraph<V, E> graph,
      Set<V> partition1,
      Set<V> partition2,
      Function<Comparator<BigDecimal>, AddressableHeap<BigDecimal, V>> heapSupplier) {
    this(graph, partition1, partition2);
    Objects.requireNonNull(heapSupplier, "heapSupplier");
  }

  private CpgrMaximumWeightBipartiteMatching(GraphInput<V, E> input, SideChoice<V> sideChoice) {
    Sides.requireUndirected(input.graph());
    this.input = input;
    this.sideChoice = sideChoice;
    this.solutions =
        new Solutions<>(
            input,
            sideChoice,
            (given, sides) -> BipartiteProblem.weighted(given, sides, true).requireSimple(),
            CpgrMaximumWeightBipartiteMatching::solve);
  }

  /** Returns a new instance that works with these options. */
  public CpgrMaximumWeightBipartiteMatching<V, E> withOptions(CpgrOptions options) {
    return new CpgrMaximumWeightBipartiteMatching<>(input.withOptions(options), sideChoice);
  }

  /**
   * Returns the matching, of the caller's own edges.
   *
   * @throws IllegalArgumentException if the graph is not simple, the sides do not split it, or a
   *     weight is not finite
   */
  @Override
  public Matching<V, E> getMatching() {
    Solution<V, E> solution = solutions.current();
    return solution.solved().toMatching(input.graph(), solution.weight().doubleValue());
  }

  /** Returns the exact sum of the matching's weights as decimals. */
  public BigDecimal getMatchingWeight() {
    return solutions.latest().weight();
  }

  /**
   * Returns the potentials that prove the matching the best, unmodifiable: none is negative, that
   * of a free vertex is 0, and those of an edge's ends add up to at least its weight, and to just
   * that if it is matched. They are exact decimals, unless the rounding of doubles hid a better
   * matching.
   */
  public Map<V, BigDecimal> getPotentials() {
    return solutions.latest().potentials().get();
  }

  private static <V, E> Solution<V, E> solve(BipartiteProblem<V, E> problem) {
    SolvedAssignment<V, E> solved =
        SolvedAssignment.of(problem, Objective.GREATEST_TOTAL_OF_ANY_SIZE, vertex -> 1);
    BigDecimal total = BigDecimal.ZERO;
    for (int left = 0; left < problem.sides().leftCount(); left++) {
      for (double weight : solved.assignment().weightsOf(left)) {
        total = total.add(BigDecimal.valueOf(weight));
      }
    }
    return new Solution<>(solved, total, new Lazy<>(() -> potentialsOf(solved)));
  }

  private static <V> Map<V, BigDecimal> potentialsOf(SolvedAssignment<V, ?> solved) {
    Optional<List<BigDecimal>> exact =
        DecimalDuals.find(solved.problem().graph(), solved.assignment());
    return solved
        .problem()
        .sides()
        .vertices()
        .mapOf(v -> exact.isPresent() ? exact.get().get(v) : BigDecimal.valueOf(solved.dualOf(v)));
  }
}
