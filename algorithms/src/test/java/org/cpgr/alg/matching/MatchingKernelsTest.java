package org.cpgr.alg.matching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cpgr.alg.matching.MaximumMatching.UNMATCHED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.cpgr.alg.SampleHubGraphs;
import org.cpgr.alg.matching.kernel.Mates;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.Generators;
import org.cpgr.core.GraphKind;
import org.cpgr.core.GroupGraphBuilder;
import org.cpgr.core.HubGraph;
import org.cpgr.core.SparseGraphBuilder;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.Shape;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;

class MatchingKernelsTest {
  private static final CpgrOptions OPTIONS = CpgrOptions.defaults();

  @Provide
  Arbitrary<HubGraph> graphs() {
    return SampleHubGraphs.upTo(130);
  }

  @Property(seed = "8", tries = 400)
  void aCoverOfTheSameSizeCertifiesTheMatching(@ForAll("graphs") HubGraph graph) {
    Statistics.collect(IntStream.range(0, graph.vertexCount()).anyMatch(graph::hasHelperLoop));
    Statistics.coverage(helperLoops -> helperLoops.check(true).percentage(p -> p > 5));
    assertCertified(graph, MaximumMatching.of(graph, OPTIONS));
    assertCertified(graph, MaximumMatching.of(graph, randomMatching(graph), OPTIONS));
  }

  @Property(seed = "9", tries = 300)
  void thePartsMakeTheMatrixBlockTriangular(@ForAll("graphs") HubGraph graph) {
    MaximumMatching matching = MaximumMatching.of(graph, OPTIONS);
    MatchingStructure structure = MatchingStructure.of(matching);
    MatchingStructure.Part crowded = structure.sourceSurplus();
    assertThat(neighborsOf(graph, crowded.sources())).isEqualTo(crowded.targets());
    assertEquals(
        Shape.of(graph).sourceCount() - matching.size(),
        crowded.sources().length - crowded.targets().length);
    MatchingStructure.Part spare = structure.targetSurplus();
    assertThat(neighborsOf(graph.transpose(), spare.targets())).isEqualTo(spare.sources());
    List<MatchingStructure.Part> blocks = structure.fineBlocks();
    assertThat(blocks.stream().flatMapToInt(b -> Arrays.stream(b.sources())).sorted().toArray())
        .isEqualTo(structure.squarePart().sources());
    boolean[] inEarlierBlock = new boolean[graph.vertexCount()];
    for (MatchingStructure.Part block : blocks) {
      assertThat(Arrays.stream(neighborsOf(graph, block.sources())))
          .noneMatch(target -> inEarlierBlock[target]);
      Arrays.stream(block.targets()).forEach(target -> inEarlierBlock[target] = true);
    }
  }

  @Property(seed = "10", tries = 400)
  void thereAreSidesOrElseAnOddCycle(@ForAll("graphs") HubGraph graph) {
    Graph<Integer, DefaultEdge> plain = SampleHubGraphs.toJGraphT(graph);
    Bipartition sides = Bipartition.of(graph);
    Statistics.collect(graph.kind() != GraphKind.BIPARTITE && sides.isBipartite());
    Statistics.coverage(found -> found.check(true).percentage(p -> p > 5));
    if (!sides.isBipartite()) {
      int[] cycle = sides.oddCycle();
      assertThat(cycle).doesNotHaveDuplicates().hasSizeGreaterThan(2);
      assertEquals(1, cycle.length % 2);
      for (int i = 0; i < cycle.length; i++) {
        assertTrue(joined(plain, cycle[i], cycle[(i + 1) % cycle.length]));
      }
      return;
    }
    HubGraph oriented = sides.leftToRight();
    for (int v : plain.vertexSet()) {
      int[] others =
          plain.vertexSet().stream()
              .mapToInt(w -> w)
              .filter(w -> w != v && joined(plain, v, w))
              .toArray();
      assertThat(Arrays.stream(others)).noneMatch(w -> sides.isLeft(w) == sides.isLeft(v));
      assertThat(neighborsOf(oriented, v)).isEqualTo(sides.isLeft(v) ? others : new int[0]);
    }
    assertCertified(oriented, MaximumMatching.of(oriented, OPTIONS));
  }

  /** Most lists are long, and a few targets are in few of them or in none. */
  @Property(seed = "11", tries = 60)
  void theLastPathsMayEndAtRareTargets(@ForAll Random random) {
    int side = 200;
    int rare = random.nextInt(1, 4);
    SparseGraphBuilder builder = SparseGraphBuilder.bipartite(side, side).mergeRepeats();
    for (int source = 0; source < side; source++) {
      int left = source;
      random.ints(120, side + rare, 2 * side).forEach(right -> builder.addEdge(left, right));
    }
    random.ints(2 * rare, 0, side).forEach(v -> builder.addEdge(v, side + random.nextInt(rare)));
    HubGraph graph = ListGraph.of(builder.build());
    assertCertified(graph, MaximumMatching.of(graph, OPTIONS));
  }

  @Example
  void aHugeCliqueIsMatchedWithoutItsHelperLoopsOrItsExpansion() {
    int size = 100_001;
    HubGraph clique =
        GroupGraphBuilder.undirected(size).addClique(IntStream.range(0, size).toArray()).build();
    MaximumMatching matching = MaximumMatching.of(clique, OPTIONS);
    assertEquals(size, matching.size());
    assertTrue(IntStream.range(0, size).noneMatch(v -> matching.targetOf(v) == v));
  }

  @Example
  void oneAugmentingPathMayRunThroughTheWholeGraph() {
    int side = 200_000;
    SparseGraphBuilder builder = SparseGraphBuilder.bipartite(side, side);
    Mates shifted = new Mates(2 * side);
    for (int i = 0; i < side - 1; i++) {
      shifted.add(i, side + i + 1);
      builder.addEdge(i, side + i).addEdge(i, side + i + 1);
    }
    HubGraph path = builder.addEdge(side - 1, 2 * side - 1).build();
    assertEquals(side, MaximumMatching.of(path, shifted, OPTIONS).size());
  }

  @Example
  void autoRestructuresOnceThePhasesHaveProvedTheMatchingHard() {
    HubGraph staircase = ListGraph.of(Generators.staircase(1024, 1));
    assertEquals(0, MaximumMatching.of(staircase, OPTIONS).restructuring().graph().hubCount());
    MaximumMatching hard = MaximumMatching.of(staircase, randomMatching(staircase), OPTIONS);
    assertEquals(1024, hard.size());
    assertThat(hard.restructuring().graph().hubCount()).isPositive();
    assertCertified(staircase, hard);
  }

  private static boolean joined(Graph<Integer, DefaultEdge> graph, int a, int b) {
    return graph.containsEdge(a, b) || graph.containsEdge(b, a);
  }

  private static int[] neighborsOf(HubGraph graph, int... vertices) {
    return Arrays.stream(vertices)
        .flatMap(v -> Arrays.stream(graph.neighbors(v)))
        .distinct()
        .sorted()
        .toArray();
  }

  /** A poor start leaves work for the phases, which the greedy pass seldom does. */
  private static Mates randomMatching(HubGraph graph) {
    Random random = new Random(graph.arcCount());
    Mates mates = new Mates(graph.vertexCount());
    for (int v = 0; v < graph.vertexCount(); v++) {
      int[] free =
          Arrays.stream(graph.neighbors(v)).filter(w -> mates.sourceOf[w] == UNMATCHED).toArray();
      if (free.length > 0) {
        mates.add(v, free[random.nextInt(free.length)]);
      }
    }
    return mates;
  }

  private static void assertCertified(HubGraph graph, MaximumMatching matching) {
    MatchingStructure structure = MatchingStructure.of(matching);
    int[] coverSources = structure.coverSources();
    int[] coverTargets = structure.coverTargets();
    int pairs = 0;
    for (int v = 0; v < graph.vertexCount(); v++) {
      int[] neighbors = graph.neighbors(v);
      if (matching.targetOf(v) != UNMATCHED) {
        pairs++;
        assertTrue(Arrays.binarySearch(neighbors, matching.targetOf(v)) >= 0);
        assertEquals(v, matching.sourceOf(matching.targetOf(v)));
      }
      assertTrue(
          Arrays.binarySearch(coverSources, v) >= 0
              || Arrays.stream(neighbors).allMatch(w -> Arrays.binarySearch(coverTargets, w) >= 0));
    }
    assertEquals(pairs, matching.size());
    assertEquals(pairs, coverSources.length + coverTargets.length);
  }
}
