package org.cpgr.alg.matching;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.cpgr.alg.matching.Assignment.Objective;
import org.cpgr.alg.matching.problem.BipartiteProblem;
import org.cpgr.alg.matching.problem.SideChoice;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.util.Lazy;
import org.cpgr.jgrapht.RestructuredGraph;
import org.cpgr.jgrapht.input.GraphInput;
import org.cpgr.jgrapht.numbering.Sides;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.MatchingAlgorithm;

/**
 * Solves the assignment problem with capacities (a weighted bipartite b-matching). The sides may be
 * unequal, and a vertex may have room for several partners; a pair is used once.
 *
 * <pre>{@code
 * var plan = new CpgrAssignment<>(bids, papers, reviewers)
 *     .withCapacities(v -> papers.contains(v) ? 3 : 5);
 * double total = plan.getMatching().getWeight();
 * Set<V> panel = plan.getPartners(paper).keySet();
 * }</pre>
 *
 * <p>By default it finds as many pairs as possible at the least total, one to a vertex. A pair
 * without an edge is forbidden, as is one that weighs +∞ if the total is to be least. Loops are
 * ignored. {@link Assignment} says how hubs are used, how exact the total is, and what the dual
 * values mean.
 *
 * <p>An edge of a {@link Graph} weighs what {@link Graph#getEdgeWeight} returns. Only where the
 * result of a {@code GroupsBuilder} is passed as it is, a pair in several groups is weighed by the
 * group that suits the objective.
 *
 * <p>The graph must be undirected. It is read at the first query that succeeds, and its sides are
 * checked as by {@link CpgrBipartiteMatching}. Any other weight that is not finite is refused.
 * Instances are thread-safe.
 *
 * @param <V> the vertex type
 * @param <E> the edge type
 */
public final class CpgrAssignment<V, E> implements MatchingAlgorithm<V, E> {
  private final GraphInput<V, E> input;
  private final SideChoice<V> sideChoice;
  private final Objective objective;
  private final ToIntFunction<? super V> capacityOf;
  private final Lazy<SolvedAssignment<V, E>> solution = new Lazy<>(this::solve);

  /**
   * Why a side cannot be filled.
   *
   * @param <V> the vertex type
   * @param vertices those of the side that some largest assignment leaves short of their capacity
   * @param neighbors the full vertices that they compete for; they have all their other neighbours
   *     as partners already
   * @param size how many of their places stay empty
   */
  public record Bottleneck<V>(Set<V> vertices, Set<V> neighbors, long size) {}

  /**
   * Assigns one side of a graph to the other.
   *
   * @throws IllegalArgumentException if the graph is not undirected
   */
  public CpgrAssignment(Graph<V, E> graph, Set<V> partition1, Set<V> partition2) {
    this(GraphInput.of(graph), SideChoice.given(partition1, partition2));
  }

  /** As {@link #CpgrAssignment(Graph, Set, Set)}, on a restructured graph. */
  public CpgrAssignment(RestructuredGraph<V, E> graph, Set<V> partition1, Set<V> partition2) {
    this(GraphInput.of(graph), SideChoice.given(partition1, partition2));
  }

  /** Assigns the sides that groups or a restructured graph were made with, or else finds them. */
  public CpgrAssignment(RestructuredGraph<V, E> graph) {
    this(GraphInput.of(graph), SideChoice.found());
  }

  private CpgrAssignment(GraphInput<V, E> input, SideChoice<V> sideChoice) {
    this(input, sideChoice, Objective.LEAST_TOTAL, vertex -> 1);
  }

  private CpgrAssignment(
      GraphInput<V, E> input,
      SideChoice<V> sideChoice,
      Objective objective,
      ToIntFunction<? super V> capacityOf) {
    Sides.requireUndirected(input.graph());
    this.input = input;
    this.sideChoice = sideChoice;
    this.objective = Objects.requireNonNull(objective, "objective");
    this.capacityOf = Objects.requireNonNull(capacityOf, "capacities");
  }

  /** Returns a new instance that works with these options. */
  public CpgrAssignment<V, E> withOptions(CpgrOptions options) {
    return new CpgrAssignment<>(input.withOptions(options), sideChoice, objective, capacityOf);
  }

  /** Returns a new instance with this objective. Default: {@link Objective#LEAST_TOTAL}. */
  public CpgrAssignment<V, E> withObjective(Objective objective) {
    return new CpgrAssignment<>(input.refreshed(), sideChoice, objective, capacityOf);
  }

  /**
   * Returns a new instance in which a vertex may have this many partners, from 0 up. Default: 1.
   */
  public CpgrAssignment<V, E> withCapacities(ToIntFunction<? super V> capacityOf) {
    return new CpgrAssignment<>(input.refreshed(), sideChoice, objective, capacityOf);
  }

  private SolvedAssignment<V, E> solve() {
    boolean maximizes = objective != Objective.LEAST_TOTAL;
    // After a failure the caller may have mended the graph, so each attempt reads it anew.
    BipartiteProblem<V, E> problem =
        BipartiteProblem.weighted(input.refreshed(), sideChoice, maximizes);
    Sides<V> sides = problem.sides();
    int[] capacities = new int[sides.vertices().size()];
    Arrays.setAll(
        capacities,
        v -> sides.isLeft(v) || sides.isRight(v) ? capacity(sides.vertices().get(v)) : 1);
    return SolvedAssignment.of(problem, objective, v -> capacities[v]);
  }

  private int capacity(V vertex) {
    int capacity = capacityOf.applyAsInt(vertex);
    if (capacity < 0) {
      throw new IllegalArgumentException(
          "a capacity must not be negative, but that of " + vertex + " is " + capacity);
    }
    return capacity;
  }

  /**
   * Returns the caller's own edges of the pairs, and their total as its weight. With capacities
   * above 1 they may share vertices, and {@code isPerfect} means nothing.
   */
  @Override
  public Matching<V, E> getMatching() {
    return solution.get().toMatching(input.graph(), assignment().total());
  }

  /**
   * Returns the partners of a vertex of either side, each with the weight of the pair,
   * unmodifiable.
   *
   * @throws IllegalArgumentException if the graph has no such vertex
   */
  public Map<V, Double> getPartners(V vertex) {
    Sides<V> sides = problem().sides();
    int number = sides.vertices().numberOf(vertex);
    boolean isLeft = sides.isLeft(number);
    int[] others = isLeft ? assignment().targetsOf(number) : assignment().sourcesOf(number);
    double[] weights =
        isLeft ? assignment().weightsOf(number) : assignment().weightsAtTarget(number);
    Map<V, Double> partners = new LinkedHashMap<>();
    for (int i = 0; i < others.length; i++) {
      partners.put(sides.vertices().get(others[i]), weights[i]);
    }
    return Collections.unmodifiableMap(partners);
  }

  /** Returns the dual value of each vertex's capacity, unmodifiable. */
  public Map<V, Double> getDuals() {
    return problem().sides().vertices().mapOf(solution.get()::dualOf);
  }

  /** Returns the dual value of the number of pairs. */
  public double getSizeDual() {
    return assignment().sizeDual();
  }

  /** Returns why no assignment fills the first side, or nothing if one does. */
  public Optional<Bottleneck<V>> getPartition1Bottleneck() {
    MatchingStructure.Part surplus = assignment().sourceSurplus();
    return bottleneck(surplus.sources(), surplus.targets(), problem().sides()::isLeft);
  }

  /** Returns why no assignment fills the second side, or nothing if one does. */
  public Optional<Bottleneck<V>> getPartition2Bottleneck() {
    MatchingStructure.Part surplus = assignment().targetSurplus();
    return bottleneck(surplus.targets(), surplus.sources(), problem().sides()::isRight);
  }

  private Optional<Bottleneck<V>> bottleneck(int[] vertices, int[] neighbors, IntPredicate side) {
    long places =
        IntStream.range(0, problem().graph().vertexCount())
            .filter(side)
            .map(solution.get().capacity())
            .asLongStream()
            .sum();
    long empty = places - assignment().largestSize();
    return empty == 0
        ? Optional.empty()
        : Optional.of(
            new Bottleneck<>(problem().setOf(vertices), problem().setOf(neighbors), empty));
  }

  /**
   * Proves the assignment valid and the best, from the graph's weights and the dual values alone.
   *
   * @throws IllegalStateException naming the fault, which would be one of this library
   */
  public void verify() {
    solution.get().verify();
  }

  private BipartiteProblem<V, E> problem() {
    return solution.get().problem();
  }

  private Assignment assignment() {
    return solution.get().assignment();
  }
}
