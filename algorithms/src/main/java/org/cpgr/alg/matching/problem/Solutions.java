package org.cpgr.alg.matching.problem;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.cpgr.jgrapht.input.GraphInput;
import org.jspecify.annotations.Nullable;

/**
 * The solutions of a problem whose graph and sides may change between queries.
 *
 * <p>JGraphT's matching classes read both at every call. So does this class, unless the graph is
 * held as G* and neither it nor the sides have changed. The kernels are deterministic, so an
 * unchanged problem gets the same solution either way. Thread-safe.
 *
 * @param <V> the vertex type
 * @param <E> the edge type
 * @param <S> the type of a solution
 */
public final class Solutions<V, E, S> {
  private final GraphInput<V, E> input;
  private final SideChoice<V> sideChoice;
  private final BiFunction<GraphInput<V, E>, SideChoice<V>, BipartiteProblem<V, E>> reader;
  private final Function<BipartiteProblem<V, E>, S> solver;
  private volatile @Nullable Solved<V, E, S> latest;

  private record Solved<V, E, S>(BipartiteProblem<V, E> problem, S solution) {}

  /** Prepares to read and solve the problem, without doing so. */
  public Solutions(
      GraphInput<V, E> input,
      SideChoice<V> sideChoice,
      BiFunction<GraphInput<V, E>, SideChoice<V>, BipartiteProblem<V, E>> reader,
      Function<BipartiteProblem<V, E>, S> solver) {
    this.input = input;
    this.sideChoice = sideChoice;
    this.reader = reader;
    this.solver = solver;
  }

  /** Returns the solution for the graph and the sides as they are now. */
  public S current() {
    Solved<V, E, S> solved = latest;
    if (solved == null || !isKnownToBeCurrent(solved.problem())) {
      BipartiteProblem<V, E> problem = reader.apply(input.refreshed(), sideChoice);
      solved = new Solved<>(problem, solver.apply(problem));
      latest = solved;
    }
    return solved.solution();
  }

  /** Returns the solution that {@link #current} gave last, or the current one if there is none. */
  public S latest() {
    Solved<V, E, S> solved = latest;
    return solved != null ? solved.solution() : current();
  }

  private boolean isKnownToBeCurrent(BipartiteProblem<V, E> problem) {
    return problem.input().isRestructured()
        && !problem.input().hasChanged()
        && sideChoice.agreesWith(problem.sides());
  }
}
