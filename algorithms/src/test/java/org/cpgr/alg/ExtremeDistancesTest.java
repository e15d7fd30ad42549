package org.cpgr.alg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.cpgr.alg.connectivity.Components;
import org.cpgr.alg.shortestpath.CpgrGraphMeasurer;
import org.cpgr.alg.shortestpath.ExtremeDistances;
import org.cpgr.alg.util.SmallGraphs;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.SparseGraphBuilder;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm;
import org.jgrapht.alg.shortestpath.FloydWarshallShortestPaths;
import org.jgrapht.alg.shortestpath.GraphMeasurer;

class ExtremeDistancesTest {
  private static final CpgrOptions OPTIONS = CpgrOptions.defaults();

  @Provide
  Arbitrary<HubGraph> graphs() {
    return Arbitraries.oneOf(
        SampleHubGraphs.upTo(70),
        SampleHubGraphs.upTo(140).filter(graph -> !SmallGraphs.isSmall(graph)));
  }

  @Property(tries = 250, seed = "15")
  void hopsAreJGraphTs(@ForAll("graphs") HubGraph graph) {
    assertMeasures(SampleHubGraphs.toJGraphT(graph), graph);
  }

  @Property(tries = 150, seed = "15")
  void weightsAreJGraphTs(
      @ForAll int seed, @ForAll WeightedSpecimen.Weights weights, @ForAll boolean isSmall) {
    WeightedSpecimen specimen =
        WeightedSpecimen.of(seed, weights, isSmall ? 0 : SmallGraphs.MOST_VERTICES);
    specimen.requireCoverage();
    assertMeasures(specimen.graph(), specimen.restructured().weighted().hubGraph());

    var expected = new GraphMeasurer<>(specimen.graph());
    var measurer = new CpgrGraphMeasurer<>(specimen.restructured());
    assertEquals(List.copyOf(expected.getGraphCenter()), List.copyOf(measurer.getGraphCenter()));
    assertEquals(expected.getGraphPeriphery(), measurer.getGraphPeriphery());
  }

  private static <E> void assertMeasures(Graph<Integer, E> plain, HubGraph graph) {
    ShortestPathAlgorithm<Integer, E> paths = new FloydWarshallShortestPaths<>(plain);
    GraphMeasurer<Integer, E> expected = new GraphMeasurer<>(plain, paths);
    double longest =
        plain.vertexSet().stream()
            .flatMap(u -> plain.vertexSet().stream().map(v -> paths.getPathWeight(u, v)))
            .filter(Double::isFinite)
            .reduce(0.0, Math::max);
    double rounding = 1e-13 * longest;

    ExtremeDistances found = ExtremeDistances.of(graph, OPTIONS);
    assertEquals(longest, found.maxDistance(), rounding);
    assertEquals(expected.getDiameter(), found.diameter(), rounding);
    assertEquals(expected.getRadius(), found.radius(), rounding);
    assertEquals(
        longest,
        found.farthestPair().map(pair -> paths.getPathWeight(pair[0], pair[1])).orElse(0.0),
        rounding);
    assertArrayEquals(sorted(expected.getGraphPeriphery()), found.periphery());
    assertArrayEquals(
        sorted(expected.getGraphCenter()), ExtremeDistances.of(graph, OPTIONS).center());
  }

  private static int[] sorted(Set<Integer> vertices) {
    return vertices.stream().mapToInt(Integer::intValue).sorted().toArray();
  }

  /** Rings with a few chords stall the bounds, and so reach the batches and all sources. */
  @Property(tries = 40, seed = "15")
  void batchesAgreeWithAllEccentricities(@ForAll int seed) {
    Random random = new Random(seed);
    int n = 200 + random.nextInt(600);
    Graph<Integer, ?> ring =
        Rings.withChords(n, random.nextInt(3) * random.nextInt(n), random.nextBoolean(), random);
    var all = new CpgrGraphMeasurer<>(ring);
    assertEquals(n, all.getVertexEccentricityMap().size());
    var bounded = new CpgrGraphMeasurer<>(ring);
    assertEquals(all.getDiameter(), bounded.getDiameter());
    assertEquals(all.getRadius(), bounded.getRadius());
    assertEquals(all.getGraphCenter(), bounded.getGraphCenter());
    assertEquals(all.getGraphPeriphery(), bounded.getGraphPeriphery());
  }

  @Example
  void aGridTakesFewSearches() {
    ExtremeDistances grid = ExtremeDistances.of(SampleHubGraphs.grid(101), OPTIONS);
    assertEquals(200, grid.diameter());
    assertEquals(100, grid.radius());
    assertArrayEquals(new int[] {101 * 50 + 50}, grid.center());
    assertArrayEquals(new int[] {0, 100, 101 * 100, 101 * 101 - 1}, grid.periphery());
    assertTrue(grid.searches() < 40, grid.searches() + " searches");
  }

  @Example
  void anInfiniteDiameterTakesTwoSearches() {
    int n = 600_000;
    SparseGraphBuilder builder = SparseGraphBuilder.directed(n);
    IntStream.range(1, n).forEach(v -> builder.addEdge(v - 1, v));
    HubGraph path = builder.build();
    assertEquals(n, Components.strong(path).count());

    ExtremeDistances found = ExtremeDistances.of(path, OPTIONS);
    assertEquals(Double.POSITIVE_INFINITY, found.diameter());
    assertEquals(2, found.searches());
    assertEquals(n - 1, found.radius());
    assertArrayEquals(new int[] {0, n - 1}, found.farthestPair().orElseThrow());
    assertTrue(found.searches() < 20, found.searches() + " searches");
  }

  @Example
  void aCycleTakesLittleMoreThanAllSources() {
    int n = 3001;
    SparseGraphBuilder cycle = SparseGraphBuilder.undirected(n);
    IntStream.range(0, n).forEach(v -> cycle.addEdge(v, (v + 1) % n));
    ExtremeDistances found = ExtremeDistances.of(cycle.build(), OPTIONS);
    assertEquals(n / 2, found.diameter());
    assertEquals(n, found.center().length);
    assertTrue(found.searches() < 1.1 * n, found.searches() + " searches");
  }

  @Example
  void theEmptyGraphMeasuresZero() {
    ExtremeDistances found = ExtremeDistances.of(SparseGraphBuilder.directed(0).build(), OPTIONS);
    assertEquals(0, found.diameter());
    assertEquals(0, found.radius());
    assertEquals(0, found.center().length + found.periphery().length);
    assertTrue(found.farthestPair().isEmpty());
  }
}
