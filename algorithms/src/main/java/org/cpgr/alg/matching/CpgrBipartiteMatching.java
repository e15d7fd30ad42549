package org.cpgr.alg.matching;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.cpgr.alg.matching.problem.BipartiteProblem;
import org.cpgr.alg.matching.problem.SideChoice;
import org.cpgr.alg.matching.problem.Solutions;
import org.cpgr.alg.matching.problem.TinyGraph;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.util.Lazy;
import org.cpgr.jgrapht.RestructuredGraph;
import org.cpgr.jgrapht.input.GraphInput;
import org.cpgr.jgrapht.numbering.Sides;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.MatchingAlgorithm;
import org.jgrapht.alg.interfaces.MatchingAlgorithm.MatchingImpl;
import org.jgrapht.alg.interfaces.VertexCoverAlgorithm;
import org.jspecify.annotations.Nullable;

/**
 * Maximum matching in a bipartite graph, in place of JGraphT's {@link
 * org.jgrapht.alg.matching.HopcroftKarpMaximumCardinalityBipartiteMatching}. It also gives the
 * vertex cover that proves the matching maximum, and says why a side cannot be fully matched.
 *
 * <pre>{@code
 * Matching<V, E> matching = new CpgrBipartiteMatching<>(graph, left, right).getMatching();
 * }</pre>
 *
 * <p>It takes O(m* √n) time at worst, for m* arcs of G*, and restructures only a graph that proves
 * hard. Weights and loops are ignored; of parallel edges the first is taken.
 *
 * <p>As in JGraphT, each {@link #getMatching} answers for the graph and the sides as they are then.
 * The other queries describe its last answer. A query throws an {@link IllegalArgumentException}
 * that names the cause if a vertex is on both sides or not in the graph, or an edge does not join
 * the sides. Instances are thread-safe.
 *
 * @param <V> the vertex type
 * @param <E> the edge type
 */
public final class CpgrBipartiteMatching<V, E>
    implements MatchingAlgorithm<V, E>, VertexCoverAlgorithm<V> {
  private final GraphInput<V, E> input;
  private final SideChoice<V> sideChoice;
  private final Solutions<V, E, Solution<V, E>> solutions;

  /** The graph of the last matching, if it was tiny and so was matched without the kernel. */
  private volatile @Nullable TinyGraph<V, E> latestTiny;

  private record Solution<V, E>(
      BipartiteProblem<V, E> problem, List<E> edges, Lazy<MatchingStructure> structure) {

    Optional<Shortfall<V>> shortfall(int[] vertices, int[] neighbors) {
      return Optional.of(new Shortfall<>(problem.setOf(vertices), problem.setOf(neighbors)))
          .filter(shortfall -> shortfall.size() > 0);
    }
  }

  /**
   * Matches one side of a graph to the other.
   *
   * @throws IllegalArgumentException if the graph is not undirected
   */
  public CpgrBipartiteMatching(Graph<V, E> graph, Set<V> partition1, Set<V> partition2) {
    this(GraphInput.of(graph), SideChoice.given(partition1, partition2));
  }

  /**
   * Finds the sides itself: the first vertex of each component goes to partition 1. If there are
   * none, a query throws an {@link IllegalArgumentException} that shows an odd cycle.
   *
   * @throws IllegalArgumentException if the graph is not undirected
   */
  public CpgrBipartiteMatching(Graph<V, E> graph) {
    this(GraphInput.of(graph), SideChoice.found());
  }

  /** As {@link #CpgrBipartiteMatching(Graph, Set, Set)}, on a restructured graph. */
  public CpgrBipartiteMatching(
      RestructuredGraph<V, E> graph, Set<V> partition1, Set<V> partition2) {
    this(GraphInput.of(graph), SideChoice.given(partition1, partition2));
  }

  /** Matches the sides that a restructured graph was made with, or finds them if it has none. */
  public CpgrBipartiteMatching(RestructuredGraph<V, E> graph) {
    this(GraphInput.of(graph), SideChoice.found());
  }

  private CpgrBipartiteMatching(GraphInput<V, E> input, SideChoice<V> sideChoice) {
    Sides.requireUndirected(input.graph());
    this.input = input;
    this.sideChoice = sideChoice;
    this.solutions =
        new Solutions<>(input, sideChoice, BipartiteProblem::of, CpgrBipartiteMatching::solve);
  }

  /** Returns a new instance that works with these options. */
  public CpgrBipartiteMatching<V, E> withOptions(CpgrOptions options) {
    return new CpgrBipartiteMatching<>(input.withOptions(options), sideChoice);
  }

  /** Finds a maximum matching. A graph that the caller restructured is used as it is. */
  static MaximumMatching match(BipartiteProblem<?, ?> problem) {
    CpgrOptions options = problem.input().options();
    return problem.input().isRestructured()
        ? MaximumMatching.on(problem.graph(), options)
        : MaximumMatching.of(problem.graph(), options);
  }

  private static <V, E> Solution<V, E> solve(BipartiteProblem<V, E> problem) {
    MaximumMatching matching = match(problem);
    List<E> edges = new ArrayList<>(matching.size());
    for (int left = 0; left < problem.sides().leftCount(); left++) {
      if (matching.targetOf(left) >= 0) {
        edges.add(problem.edges().between(left, matching.targetOf(left)));
      }
    }
    return new Solution<>(problem, edges, new Lazy<>(() -> MatchingStructure.of(matching)));
  }

  /** Returns a maximum matching of the caller's own edges. Its weight is their number. */
  @Override
  public Matching<V, E> getMatching() {
    TinyGraph<V, E> tiny = sideChoice.readTiny(input);
    Set<E> edges =
        tiny != null ? tiny.maximumMatching() : new LinkedHashSet<>(solutions.current().edges());
    latestTiny = tiny;
    return new MatchingImpl<>(input.graph(), edges, edges.size());
  }

  /** The cover and the shortfalls are the same for every maximum matching of a graph. */
  private Solution<V, E> latest() {
    TinyGraph<V, E> tiny = latestTiny;
    return tiny != null ? solve(tiny.toProblem(input)) : solutions.latest();
  }

  /**
   * Returns a smallest set of vertices that touches every edge but the loops. It holds one end of
   * each matched edge.
   */
  @Override
  public VertexCover<V> getVertexCover() {
    Solution<V, E> solution = latest();
    MatchingStructure parts = solution.structure().get();
    return new VertexCoverImpl<>(
        solution.problem().setOf(parts.coverSources(), parts.coverTargets()));
  }

  /** Returns the first side, given or found, unmodifiable. */
  public Set<V> getPartition1() {
    BipartiteProblem<V, E> problem = latest().problem();
    return problem.setOf(IntStream.range(0, problem.sides().leftCount()).toArray());
  }

  /** Returns the second side, given or found, unmodifiable. */
  public Set<V> getPartition2() {
    BipartiteProblem<V, E> problem = latest().problem();
    Sides<V> sides = problem.sides();
    return problem.setOf(IntStream.range(sides.leftCount(), sides.vertices().size()).toArray());
  }

  /** Returns why the first side cannot be fully matched, or nothing if it can. */
  public Optional<Shortfall<V>> getPartition1Shortfall() {
    Solution<V, E> solution = latest();
    MatchingStructure.Part surplus = solution.structure().get().sourceSurplus();
    return solution.shortfall(surplus.sources(), surplus.targets());
  }

  /** Returns why the second side cannot be fully matched, or nothing if it can. */
  public Optional<Shortfall<V>> getPartition2Shortfall() {
    Solution<V, E> solution = latest();
    MatchingStructure.Part surplus = solution.structure().get().targetSurplus();
    return solution.shortfall(surplus.targets(), surplus.sources());
  }
}
