package org.cpgr.alg.matching;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.cpgr.alg.matching.problem.BipartiteProblem;
import org.cpgr.alg.matching.problem.SideChoice;
import org.cpgr.alg.matching.problem.Solutions;
import org.cpgr.core.CpgrOptions;
import org.cpgr.jgrapht.RestructuredGraph;
import org.cpgr.jgrapht.input.GraphInput;
import org.cpgr.jgrapht.numbering.Sides;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.MatchingAlgorithm.Matching;

/**
 * The Dulmage–Mendelsohn decomposition of a bipartite graph, in place of JGraphT's {@link
 * org.jgrapht.alg.decomposition.DulmageMendelsohnDecomposition}: the part where the first side is
 * in surplus, the part where the second is, and the rest, which has a perfect matching.
 *
 * <pre>{@code
 * List<Set<V>> blocks =
 *     new CpgrDulmageMendelsohn<>(graph, rows, columns).getDecomposition(true).getPerfectMatchedSets();
 * }</pre>
 *
 * <p>It takes a maximum matching, and then time linear in G*. As in JGraphT, each query answers for
 * the graph and the sides as they are then. The graph must be undirected, and is checked as by
 * {@link CpgrBipartiteMatching}. Instances are thread-safe.
 *
 * @param <V> the vertex type
 * @param <E> the edge type
 */
public final class CpgrDulmageMendelsohn<V, E> {
  private final GraphInput<V, E> input;
  private final SideChoice<V> sideChoice;
  private final Solutions<V, E, Solution<V, E>> solutions;

  private record Solution<V, E>(BipartiteProblem<V, E> problem, MatchingStructure structure) {
    static <V, E> Solution<V, E> of(BipartiteProblem<V, E> problem) {
      return new Solution<>(problem, MatchingStructure.of(CpgrBipartiteMatching.match(problem)));
    }

    Decomposition<V, E> decomposition(boolean fine) {
      List<Set<V>> blocks = new ArrayList<>();
      for (MatchingStructure.Part block :
          fine ? structure.fineBlocks() : List.of(structure.squarePart())) {
        blocks.add(setOf(block));
      }
      return new Decomposition<>(
          setOf(structure.sourceSurplus()),
          setOf(structure.targetSurplus()),
          Collections.unmodifiableList(blocks));
    }

    private Set<V> setOf(MatchingStructure.Part part) {
      return problem.setOf(part.sources(), part.targets());
    }
  }

  /** Decomposes a graph with these sides. */
  public CpgrDulmageMendelsohn(Graph<V, E> graph, Set<V> partition1, Set<V> partition2) {
    this(GraphInput.of(graph), SideChoice.given(partition1, partition2));
  }

  /** Decomposes a restructured graph with these sides. */
  public CpgrDulmageMendelsohn(
      RestructuredGraph<V, E> graph, Set<V> partition1, Set<V> partition2) {
    this(GraphInput.of(graph), SideChoice.given(partition1, partition2));
  }

  /** Uses the sides that a restructured graph was made with, or finds them if it has none. */
  public CpgrDulmageMendelsohn(RestructuredGraph<V, E> graph) {
    this(GraphInput.of(graph), SideChoice.found());
  }

  private CpgrDulmageMendelsohn(GraphInput<V, E> input, SideChoice<V> sideChoice) {
    this.input = input;
    this.sideChoice = sideChoice;
    this.solutions = new Solutions<>(input, sideChoice, BipartiteProblem::of, Solution::of);
  }

  /** Returns a new instance that works with these options. */
  public CpgrDulmageMendelsohn<V, E> withOptions(CpgrOptions options) {
    return new CpgrDulmageMendelsohn<>(input.withOptions(options), sideChoice);
  }

  /**
   * Returns the decomposition.
   *
   * @param fine whether to split the perfectly matched part into its irreducible blocks
   */
  public Decomposition<V, E> getDecomposition(boolean fine) {
    return solutions.current().decomposition(fine);
  }

  /**
   * Checks a matching and returns {@link #getDecomposition}. Every maximum matching leads to that
   * same decomposition, so the given one need not even be maximum.
   *
   * @throws IllegalArgumentException if it is no matching between the sides
   */
  public Decomposition<V, E> decompose(Matching<V, E> matching, boolean fine) {
    Solution<V, E> solution = solutions.current();
    Sides<V> sides = solution.problem().sides();
    boolean[] matched = new boolean[sides.vertices().size()];
    for (E edge : matching) {
      int u = sides.vertices().numberOf(input.graph().getEdgeSource(edge));
      int v = sides.vertices().numberOf(input.graph().getEdgeTarget(edge));
      sides.checkEdge(u, v);
      if (matched[u] || matched[v]) {
        throw new IllegalArgumentException(
            "the matching uses vertex " + sides.vertices().get(matched[u] ? u : v) + " twice");
      }
      matched[u] = true;
      matched[v] = true;
    }
    return solution.decomposition(fine);
  }

  /**
   * The parts of a decomposition. Each set holds vertices of both sides, and is unmodifiable.
   *
   * @param <V> the vertex type
   * @param <E> the edge type
   */
  @SuppressWarnings("UnusedTypeParameter") // JGraphT's class has it, so callers' code names it.
  public static final class Decomposition<V, E> {
    private final Set<V> partition1Dominated;
    private final Set<V> partition2Dominated;
    private final List<Set<V>> perfectlyMatched;

    private Decomposition(
        Set<V> partition1Dominated, Set<V> partition2Dominated, List<Set<V>> perfectlyMatched) {
      this.partition1Dominated = partition1Dominated;
      this.partition2Dominated = partition2Dominated;
      this.perfectlyMatched = perfectlyMatched;
    }

    /** Returns the first side's vertices that may stay unmatched, with their neighbours. */
    public Set<V> getPartition1DominatedSet() {
      return partition1Dominated;
    }

    /** Returns the second side's vertices that may stay unmatched, with their neighbours. */
    public Set<V> getPartition2DominatedSet() {
      return partition2Dominated;
    }

    /**
     * Returns the rest: one set for each block if fine, and otherwise one set, which may be empty.
     */
    public List<Set<V>> getPerfectMatchedSets() {
      return perfectlyMatched;
    }
  }
}
