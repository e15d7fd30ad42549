package org.cpgr.alg.matching.kernel.assignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.GroupGraphBuilder;
import org.cpgr.core.HubGraph;
import org.cpgr.core.SparseGraphBuilder;
import org.cpgr.core.parallel.Parallel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Checks that each method runs on the inputs that it is meant for, and how the work grows. */
class AssignmentMethodsTest {
  private static final Parallel JOB = Parallel.of(CpgrOptions.defaults());

  enum Cost {
    SUM,
    NOISY_SUM,
    REAL_SUM,
    PRODUCT,
    DIFFERENCE,
    RANDOM,
    FEW_VALUES;

    double of(int i, int j, Random random) {
      return switch (this) {
        case SUM -> i + j;
        case NOISY_SUM -> i + j + random.nextInt(10);
        case REAL_SUM -> 0.1 * i + Math.sqrt(j);
        case PRODUCT -> (i + 1.0) * (j + 1);
        case DIFFERENCE -> Math.abs(i - j);
        case RANDOM -> random.nextInt(1_000_000);
        case FEW_VALUES -> random.nextInt(10);
      };
    }
  }

  enum Pattern {
    /** Four random columns for each row, so that some of either stay free. */
    SPARSE,
    /** The same with a tenth more columns. */
    RECTANGLE,
    /** The diagonal and nine random columns. */
    SQUARE,
    BAND,
    GRID,
    /** Overlapping bicliques along a line, as hubs. */
    WINDOWS;

    HubGraph graph(int n, Cost cost) {
      Random random = new Random(1);
      int width = (int) Math.sqrt(n);
      return switch (this) {
        case SPARSE -> lists(n, n, cost, i -> random.ints(4, 0, n));
        case RECTANGLE -> lists(n, n + n / 10, cost, i -> random.ints(4, 0, n + n / 10));
        case SQUARE ->
            lists(n, n, cost, i -> IntStream.concat(IntStream.of(i), random.ints(9, 0, n)));
        case BAND -> lists(n, n, cost, i -> IntStream.rangeClosed(i - 2, i + 2));
        case GRID -> lists(n, n, cost, i -> IntStream.of(i - width, i - 1, i, i + 1, i + width));
        case WINDOWS -> windows(n, cost, random);
      };
    }
  }

  private static HubGraph lists(int rows, int columns, Cost cost, IntFunction<IntStream> ofRow) {
    Random random = new Random(2);
    SparseGraphBuilder builder = SparseGraphBuilder.bipartite(rows, columns);
    for (int i = 0; i < rows; i++) {
      for (int j : ofRow.apply(i).filter(j -> j >= 0 && j < columns).distinct().toArray()) {
        builder.addEdge(i, rows + j, cost.of(i, j, random));
      }
    }
    return builder.build();
  }

  private static HubGraph windows(int n, Cost cost, Random random) {
    GroupGraphBuilder builder = GroupGraphBuilder.bipartite(n, n);
    for (int from = 0; from + 20 <= n; from += 10) {
      int[] left = IntStream.range(from, from + 20).toArray();
      double[] costs = Arrays.stream(left).mapToDouble(v -> cost.of(v, 0, random)).toArray();
      builder.addBiclique(left, costs, Arrays.stream(left).map(v -> n + v).toArray(), costs);
    }
    return builder.build();
  }

  private static HubGraph fullTable(int rows, int columns, Cost cost) {
    return lists(rows, columns, cost, i -> IntStream.range(0, columns));
  }

  private static AssignmentProblem least(HubGraph graph, int capacity) {
    return AssignmentProblem.of(graph, false, false, v -> capacity, v -> capacity);
  }

  /** Solves the problem, has the answer proved, and returns the work that it took. */
  private static WorkLog solve(AssignmentProblem problem) {
    WorkLog log = new WorkLog();
    OptimalityCheck.run(problem, problem.solve(JOB, log));
    return log;
  }

  private static long sum(WorkLog log) {
    return log.shortestAugmentingPaths
        + log.equalitySubgraph
        + log.auction
        + log.doubledTable
        + log.transposedTable
        + log.successiveShortestPaths
        + log.costScaling
        + log.globalPriceUpdate
        + log.priceRefinement;
  }

  @Test
  void augmentingPathsSolveARandomTableAlone() {
    WorkLog log = solve(least(fullTable(300, 400, Cost.RANDOM), 1));
    assertThat(log.shortestAugmentingPaths).isPositive().isEqualTo(sum(log));
  }

  @Test
  void theAuctionSolvesASquareTableOfProducts() {
    WorkLog log = solve(least(fullTable(300, 300, Cost.PRODUCT), 1));
    assertThat(log.auction).isPositive();
    assertThat(log.doubledTable + log.costScaling).isZero();
  }

  @Test
  void aHardTableIsDoubledIfRowsOrColumnsMayStayFree() {
    HubGraph square = Pattern.SQUARE.graph(5000, Cost.RANDOM);
    for (AssignmentProblem problem :
        List.of(
            least(fullTable(300, 310, Cost.PRODUCT), 1),
            least(fullTable(310, 300, Cost.PRODUCT), 1),
            AssignmentProblem.of(square, true, true, v -> 1, v -> 1))) {
      WorkLog log = solve(problem);
      assertThat(log.doubledTable).isPositive();
      assertThat(log.auction).isPositive();
      assertThat(log.costScaling).isZero();
    }
  }

  @Test
  void manyTiesAreMatchedInTheEqualitySubgraph() {
    assertThat(solve(least(Pattern.SQUARE.graph(10_000, Cost.FEW_VALUES), 1)).equalitySubgraph)
        .isPositive();
  }

  @ParameterizedTest
  @EnumSource(names = {"SUM", "NOISY_SUM", "REAL_SUM"})
  void sumsWithSpareColumnsAreSolvedOnTheTransposedTable(Cost cost) {
    for (HubGraph graph : List.of(Pattern.SPARSE.graph(5000, cost), fullTable(200, 220, cost))) {
      for (boolean greatest : new boolean[] {false, true}) {
        WorkLog log = solve(AssignmentProblem.of(graph, greatest, false, v -> 1, v -> 1));
        assertThat(log.transposedTable).isPositive().isLessThan(25 * graph.arcCount());
        assertThat(log.auction + log.costScaling).isZero();
      }
    }
  }

  /** One column costs so much that the prices of the transposed table would blur the others. */
  @Test
  void theTransposedTableYieldsToCostScalingRatherThanLosePrecision() {
    SparseGraphBuilder builder = SparseGraphBuilder.bipartite(200, 221);
    for (int i = 0; i < 200; i++) {
      for (int j = 0; j < 221; j++) {
        builder.addEdge(i, 200 + j, j < 220 ? 1e-3 * (i + j) : 1e15);
      }
    }
    AssignmentProblem problem = least(builder.build(), 1);
    WorkLog log = new WorkLog();
    assertThat(Arrays.stream(problem.solve(JOB, log).pairs.weights()).sum())
        .isCloseTo(1e-3 * 199 * 200, within(1e-9));
    assertThat(log.transposedTable).isPositive();
    assertThat(log.costScaling).isPositive();
  }

  @Test
  void sumsOfAnySizeGoStraightToCostScaling() {
    HubGraph graph = Pattern.SPARSE.graph(5000, Cost.SUM);
    WorkLog log = solve(AssignmentProblem.of(graph, true, true, v -> 1, v -> 1));
    assertThat(log.costScaling).isPositive();
    assertThat(log.globalPriceUpdate).isPositive();
    assertThat(log.auction + log.transposedTable).isZero();
  }

  @Test
  void anAuctionThatTakesTooLongIsLeftForCostScaling() {
    WorkLog log = solve(least(Pattern.GRID.graph(20_000, Cost.REAL_SUM), 1));
    assertThat(log.auction).isPositive();
    assertThat(log.costScaling).isPositive();
  }

  @Test
  void capacitiesTakeShortestPathsUnlessThoseGrowLong() {
    WorkLog easy = solve(least(Pattern.BAND.graph(5000, Cost.SUM), 2));
    assertThat(easy.successiveShortestPaths).isPositive().isEqualTo(sum(easy));
    WorkLog hard = solve(least(Pattern.SPARSE.graph(5000, Cost.SUM), 2));
    assertThat(hard.successiveShortestPaths).isPositive();
    assertThat(hard.costScaling).isPositive();
  }

  /** Every full assignment has the same total here, and the exact prices span the whole band. */
  @ParameterizedTest
  @EnumSource(names = {"SUM", "REAL_SUM"})
  void priceRefinementEndsTheScalingOnceTheFlowIsOptimal(Cost cost) {
    int n = 20_000;
    HubGraph band = Pattern.BAND.graph(n, cost);
    AssignmentProblem problem = least(band, 2);
    WorkLog log = new WorkLog();
    PrimalDualSolution answer = FlowAssignment.solveByScaling(problem, JOB, log);
    OptimalityCheck.run(problem, answer);
    double total = 2 * IntStream.range(0, n).mapToDouble(v -> cost.of(v, v, new Random(0))).sum();
    assertThat(Arrays.stream(answer.pairs.weights()).sum()).isCloseTo(total, within(1e-4));
    assertThat(log.priceRefinement).isPositive();
    assertThat(sum(log)).isLessThan(80 * band.arcCount());
  }

  /** Prices must move by ε times the length of the band in each round. */
  @Test
  void costScalingIsNotQuadraticOnALongGraph() {
    long[] work = new long[2];
    for (int i = 0; i < 2; i++) {
      AssignmentProblem problem =
          least(Pattern.BAND.graph(i == 0 ? 1000 : 10_000, Cost.NOISY_SUM), 1);
      WorkLog log = new WorkLog();
      OptimalityCheck.run(problem, FlowAssignment.solveByScaling(problem, JOB, log));
      work[i] = sum(log);
    }
    assertThat(work[1]).isLessThan(30 * work[0]);
  }

  @ParameterizedTest
  @CsvSource({
    "SPARSE, SUM, 1, false",
    "SPARSE, SUM, 1, true",
    "SPARSE, NOISY_SUM, 1, false",
    "SPARSE, REAL_SUM, 2, false",
    "SPARSE, PRODUCT, 2, true",
    "SPARSE, DIFFERENCE, 2, false",
    "RECTANGLE, SUM, 1, false",
    "BAND, SUM, 2, false",
    "BAND, NOISY_SUM, 3, true",
    "BAND, PRODUCT, 2, false",
    "BAND, REAL_SUM, 1, false",
    "GRID, SUM, 2, false",
    "WINDOWS, SUM, 1, false"
  })
  void theWorkStaysWithinAFewHundredPassesOverTheArcs(
      Pattern pattern, Cost cost, int capacity, boolean greatest) {
    HubGraph graph = pattern.graph(20_000, cost);
    WorkLog log = solve(AssignmentProblem.of(graph, greatest, false, v -> capacity, v -> capacity));
    assertThat(sum(log)).isLessThan(500 * graph.storedArcCount());
  }
}
