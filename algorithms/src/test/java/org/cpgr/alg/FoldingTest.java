package org.cpgr.alg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cpgr.alg.scoring.Betweenness;
import org.cpgr.alg.shortestpath.AllPairsDistances;
import org.cpgr.alg.shortestpath.DistanceSummary;
import org.cpgr.alg.util.SmallGraphs;
import org.cpgr.core.Aim;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.Restructuring;
import org.cpgr.core.RestructuringMethod;
import org.cpgr.core.SparseGraphBuilder;
import org.jgrapht.Graph;
import org.jgrapht.alg.scoring.BetweennessCentrality;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.traverse.BreadthFirstIterator;

/** Graphs full of what the all-sources kernels fold away: twins, trees, chains and cut vertices. */
class FoldingTest {
  private static final CpgrOptions OPTIONS = CpgrOptions.defaults();

  @Property(seed = "1", tries = 100)
  void smallSummariesEqualJGraphT(@ForAll long seed) {
    assertSummary(foldable(new Random(seed), 30, 20));
  }

  /** Hundreds of levels, so that counts span several windows and lanes set out far apart. */
  @Property(seed = "2", tries = 5)
  void longSummariesEqualJGraphT(@ForAll long seed) {
    assertSummary(foldable(new Random(seed), 40, 350));
  }

  /** Chains that close on themselves, lie side by side, or are longer than one task takes. */
  @Property(seed = "4", tries = 25)
  void summariesOfChainsEqualJGraphT(@ForAll long seed) {
    Random random = new Random(seed);
    HubGraph core = foldable(random, 10, 20).expand();
    List<int[]> edges = new ArrayList<>();
    int n = core.vertexCount();
    for (int u = 0; u < n; u++) {
      for (int v : core.neighbors(u)) {
        edges.add(new int[] {u, v});
      }
    }
    for (int chain = random.nextInt(5); chain >= 0; chain--) {
      boolean isRing = random.nextInt(4) == 0;
      int start = isRing ? n++ : random.nextInt(n);
      int goal = isRing || random.nextInt(4) == 0 ? start : random.nextInt(n);
      int end = start;
      for (int count = 10 + random.nextInt(chain == 3 ? 400 : 60); count > 0; count--) {
        edges.add(new int[] {end, n});
        end = n++;
      }
      edges.add(new int[] {end, goal});
    }
    assertSummary(perhapsWithHubs(build(n, edges, false), random));
  }

  @Property(seed = "3", tries = 100)
  void betweennessEqualsJGraphT(@ForAll long seed) {
    HubGraph graph = foldable(new Random(seed), 16, 20);
    Map<Integer, Double> expected =
        new BetweennessCentrality<>(SampleHubGraphs.toJGraphT(graph)).getScores();
    double[] scores = Betweenness.of(graph, OPTIONS).scores();
    for (int v = 0; v < scores.length; v++) {
      assertEquals(expected.get(v), scores[v], 1e-9 * expected.get(v));
    }
  }

  private static void assertSummary(HubGraph graph) {
    Graph<Integer, DefaultEdge> plain = SampleHubGraphs.toJGraphT(graph);
    DistanceSummary summary = AllPairsDistances.of(graph, OPTIONS).summary();
    int n = graph.vertexCount();
    long[] histogram = new long[n];
    for (int source = 0; source < n; source++) {
      BreadthFirstIterator<Integer, DefaultEdge> search = new BreadthFirstIterator<>(plain, source);
      IntStream.Builder depths = IntStream.builder();
      search.forEachRemaining(v -> depths.add(search.getDepth(v)));
      int[] distances = depths.build().skip(1).toArray();
      Arrays.stream(distances).forEach(d -> histogram[d]++);
      assertEquals(distances.length, summary.reachableCount(source));
      assertEquals(Arrays.stream(distances).sum(), summary.distanceSum(source));
      double harmonic = Arrays.stream(distances).mapToDouble(d -> 1.0 / d).sum();
      assertEquals(harmonic, summary.harmonic(source, false), 1e-9);
      if (distances.length == n - 1) {
        assertEquals(Arrays.stream(distances).max().orElse(0), summary.eccentricity(source));
      }
    }
    assertArrayEquals(histogram, Arrays.copyOf(summary.histogram(), n));
  }

  /** Blows the vertices of a sparse graph up into twins, and hangs chains and trees from them. */
  private static HubGraph foldable(Random random, int mostClasses, int longestChain) {
    int[][] classes = new int[1 + random.nextInt(mostClasses)][];
    List<int[]> edges = new ArrayList<>();
    int n = 0;
    for (int i = 0; i < classes.length; i++) {
      classes[i] = IntStream.range(n, n + (random.nextInt(3) == 0 ? 6 : 1)).toArray();
      n += classes[i].length;
      for (int count = random.nextInt(4); count > 0; count--) {
        int[] other = classes[random.nextInt(i + 1)];
        int ways = random.nextInt(4);
        for (int u : classes[i]) {
          Arrays.stream(other).forEach(v -> edges.add(new int[] {u, v, ways}));
        }
      }
    }
    for (int branch = random.nextInt(mostClasses); branch >= 0; branch--) {
      int end = random.nextInt(n);
      boolean isLong = branch % 12 == 0;
      for (int length = isLong ? longestChain : random.nextInt(4); length > 0; length--) {
        edges.add(new int[] {end, n, isLong ? 2 : random.nextInt(4)});
        end = n++;
      }
    }
    return perhapsWithHubs(build(n, edges, random.nextBoolean()), random);
  }

  private static HubGraph perhapsWithHubs(HubGraph graph, Random random) {
    CpgrOptions forHubs = OPTIONS.withAim(Aim.SIZE).withMethod(RestructuringMethod.PAIRS);
    return random.nextBoolean() ? graph : Restructuring.of(graph, forHubs).graph();
  }

  /** In a directed graph, an edge's third number is 0 for forwards, 1 for backwards, else both. */
  private static HubGraph build(int used, List<int[]> edges, boolean directed) {
    // Small graphs are not folded, so isolated vertices fill them up.
    int n = Math.max(used, SmallGraphs.MOST_VERTICES + 1);
    SparseGraphBuilder builder =
        directed ? SparseGraphBuilder.directed(n) : SparseGraphBuilder.undirected(n);
    for (int[] edge : edges) {
      if (!directed || edge[2] != 1) {
        builder.addEdge(edge[0], edge[1]);
      }
      if (directed && edge[2] != 0) {
        builder.addEdge(edge[1], edge[0]);
      }
    }
    return builder.build();
  }
}
