package org.cpgr.alg.scoring.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.cpgr.alg.shortestpath.allpairs.AllPairs;
import org.cpgr.alg.shortestpath.allpairs.DistanceMeasure;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.Generators;
import org.cpgr.core.HubGraph;
import org.cpgr.core.SparseGraphBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What every description must keep to. A new measure gets these tests without being named. */
class MeasureTest {
  private static final CpgrOptions OPTIONS = CpgrOptions.defaults();
  private static final int ALL = Integer.MAX_VALUE;
  private static final Arguments ESTIMATE = Arguments.DEFAULTS.with(Parameter.ERROR, 0.2);

  /** Returns a ring with chords whose weights are 2, 3 or 4 times the unit. */
  private static HubGraph ring(int vertices, double unit) {
    Random random = new Random(1);
    SparseGraphBuilder builder = SparseGraphBuilder.undirected(vertices);
    for (int v = 0; v < vertices; v++) {
      builder.addEdge(v, (v + 1) % vertices, unit * (2 + random.nextInt(3)));
      builder.addEdge(v, random.nextInt(vertices), unit * (2 + random.nextInt(3)));
    }
    return builder.build();
  }

  static Stream<Measure> ofLengths() {
    return Arrays.stream(Measure.values()).filter(Measure::takesLengths);
  }

  static Stream<Measure> sampled() {
    return Arrays.stream(Measure.values()).filter(measure -> measure.sampling().isPresent());
  }

  static Stream<Measure> shared() {
    return Arrays.stream(Measure.values()).filter(Measure::canBeShared);
  }

  @ParameterizedTest
  @EnumSource
  void theHighestAreTheFirstOfAll(Measure measure) {
    HubGraph graph = ring(200, 1);
    Result all = measure.compute(graph, OPTIONS, Arguments.DEFAULTS, ALL);
    Result top = measure.compute(graph, OPTIONS, Arguments.DEFAULTS, 5);

    assertThat(all.scores()).hasSizeGreaterThan(5).startsWith(top.scores());
    assertThat(top.scores()).hasSize(5);
    assertThat(top.vertexColumns()).isNotEmpty();
    top.vertexColumns()
        .forEach((name, column) -> assertThat(all.vertexColumns().get(name)).startsWith(column));
  }

  @ParameterizedTest
  @EnumSource
  void aMeasureTakesAnErrorIfAndOnlyIfItCanBeSampled(Measure measure) {
    assertThat(measure.parameters().contains(Parameter.ERROR))
        .isEqualTo(measure.sampling().isPresent());
  }

  /** The factor is a power of two, so that it causes no rounding. */
  @ParameterizedTest
  @MethodSource("ofLengths")
  void aWeightFactorIsUndone(Measure measure) {
    Arguments scaled = Arguments.DEFAULTS.withWeightFactor(8);

    assertArrayEquals(
        measure.compute(ring(200, 0.125), OPTIONS, Arguments.DEFAULTS, ALL).scores(),
        measure.compute(ring(200, 1), OPTIONS, scaled, ALL).scores());
  }

  @ParameterizedTest
  @MethodSource("sampled")
  void aWeightFactorIsUndoneInAnEstimate(Measure measure) {
    Result original = measure.compute(ring(4000, 0.25), OPTIONS, ESTIMATE, ALL);
    Result scaled = measure.compute(ring(4000, 1), OPTIONS, ESTIMATE.withWeightFactor(4), ALL);

    assertThat(original.sample().orElseThrow().isExact()).isFalse();
    assertThat(scaled.sample()).isEqualTo(original.sample());
    assertArrayEquals(original.scores(), scaled.scores());
  }

  @ParameterizedTest
  @MethodSource("shared")
  void sharedWorkGivesTheSameBits(Measure measure) {
    HubGraph graph = Generators.gnp(1500, 0.008, 1);
    SharedScoring scoring = new SharedScoring(graph, new InHalves(graph));

    for (Arguments arguments : new Arguments[] {Arguments.DEFAULTS, ESTIMATE}) {
      Result local = measure.compute(graph, OPTIONS, arguments, ALL);
      SharedScoring.Scores shared = scoring.scores(measure, arguments);
      int[] ranked = local.vertexColumns().get("vertex");

      assertThat(shared.sample()).isEqualTo(local.sample());
      assertArrayEquals(
          local.scores(), Arrays.stream(ranked).mapToDouble(v -> shared.byVertex()[v]).toArray());
    }
  }

  @Test
  void theCostOfExactScoresGrowsWithVerticesTimesSize() {
    HubGraph graph = Generators.gnp(100, 1, 1);
    SharedScoring scoring = new SharedScoring(graph, new InHalves(graph));

    assertThat(scoring.nanosThatSamplingSaves(Measure.BETWEENNESS).orElseThrow())
        .isCloseTo(1.5 * 100 * (100 + 9900), withinPercentage(1));
    assertThat(scoring.nanosThatSamplingSaves(Measure.CLOSENESS)).isEmpty();
  }

  /** Stands for two machines. */
  private record InHalves(HubGraph graph) implements Workers {
    @Override
    public double[] distanceScores(DistanceMeasure measure) {
      AllPairs searches = AllPairs.of(graph, OPTIONS);
      int all = graph.vertexCount();
      return searches
          .summary(0, all / 2)
          .merge(searches.summary(all / 2, all))
          .scores(measure, true);
    }

    @Override
    public long[] sumOverSources(RangeKernel kernel, int length) {
      return sumOverBatches(kernel, 0, graph.vertexCount(), length);
    }

    @Override
    public long[] sumOverBatches(RangeKernel kernel, int from, int to, int length) {
      int middle = (from + to) / 2;
      long[] first = kernel.factory().prepare(graph, OPTIONS).shares().of(from, middle);
      long[] second = kernel.factory().prepare(graph, OPTIONS).shares().of(middle, to);
      assertThat(first).hasSize(length);
      Arrays.setAll(first, i -> first[i] + second[i]);
      return first;
    }
  }
}
