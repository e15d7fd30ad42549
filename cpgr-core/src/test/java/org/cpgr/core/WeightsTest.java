package org.cpgr.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.cpgr.core.rewrite.GraphForms;

/** Compares weighted graphs with plain tables of the edges that went into them. */
class WeightsTest {
  private static final CpgrOptions SMALLEST = CpgrOptions.defaults().withAim(Aim.SIZE);

  /** By source and target, the weights of the arcs. */
  private static final class Expected {
    final Map<Integer, Map<Integer, List<Double>>> arcs = new HashMap<>();
    final GraphKind kind;
    final boolean lightestOnly;

    Expected(GraphKind kind, boolean lightestOnly) {
      this.kind = kind;
      this.lightestOnly = lightestOnly;
    }

    void addEdge(int source, int target, double weight) {
      addArc(source, target, weight);
      if (kind == GraphKind.UNDIRECTED && source != target) {
        addArc(/* source= */ target, /* target= */ source, weight);
      }
    }

    void addArc(int source, int target, double weight) {
      arcs.computeIfAbsent(source, v -> new TreeMap<>())
          .computeIfAbsent(target, v -> new ArrayList<>())
          .add(weight);
    }

    void assertIsHeldBy(HubGraph graph) {
      assertThat(graph.isWeighted()).isTrue();
      for (int v = 0; v < graph.vertexCount(); v++) {
        IntArrayList heads = new IntArrayList();
        DoubleArrayList weights = new DoubleArrayList();
        arcs.getOrDefault(v, Map.of())
            .forEach(
                (head, all) ->
                    all.stream()
                        .sorted()
                        .limit(lightestOnly ? 1 : all.size())
                        .forEach(
                            weight -> {
                              heads.add(head.intValue());
                              weights.add(weight.doubleValue());
                            }));
        assertThat(graph.neighbors(v)).isEqualTo(heads.toIntArray());
        assertThat(graph.neighborWeights(v)).isEqualTo(weights.toDoubleArray());
      }
    }
  }

  @Property(seed = "1", tries = 300)
  void everyMethodGivesTheWeightsBackBitForBit(
      @ForAll long seed, @ForAll GraphKind kind, @ForAll RestructuringMethod method) {
    Random random = new Random(seed);
    int n = 2 + random.nextInt(50);
    int left = kind == GraphKind.BIPARTITE ? n / 2 : 0;
    SparseGraphBuilder builder =
        switch (kind) {
          case DIRECTED -> SparseGraphBuilder.directed(n);
          case UNDIRECTED -> SparseGraphBuilder.undirected(n);
          case BIPARTITE -> SparseGraphBuilder.bipartite(left, n - left);
        };
    boolean merged = random.nextBoolean();
    Expected expected = new Expected(kind, merged);
    double[] palette = {0.1, random.nextBoolean() ? 0.1 : -2.5, 0, 1e-9};
    int colours = 1 + random.nextInt(palette.length);
    for (int i = 0; i < 2 * n * n; i++) {
      int u = random.nextInt(left > 0 ? left : n);
      int v = left + random.nextInt(n - left);
      double weight = i % 50 == 0 ? random.nextDouble() : palette[(u + v) % colours];
      if (u != v || i % 7 == 0) {
        builder.addEdge(u, v, weight);
        expected.addEdge(u, v, weight);
      }
    }
    HubGraph graph = (merged ? builder.mergeRepeats() : builder).build();
    HubGraph restructured = Restructuring.of(graph, SMALLEST.withMethod(method)).graph();

    Statistics.label("hubs")
        .collect(restructured.hubCount() > 0)
        .coverage(c -> c.check(true).percentage(p -> p > 30));
    Statistics.label("helper loops")
        .collect(IntStream.range(0, n).anyMatch(restructured::hasHelperLoop))
        .coverage(c -> c.check(true).count(times -> times > 10));
    Verifier.verify(graph, restructured, SMALLEST);
    for (HubGraph same :
        List.of(
            graph,
            restructured,
            restructured.expand(),
            restructured.transpose().transpose(),
            GraphForms.withoutHelperLoops(restructured))) {
      expected.assertIsHeldBy(same);
    }
  }

  @Property(seed = "2", tries = 300)
  void anImpliedEdgeWeighsItsCheapestSumOfCosts(@ForAll long seed, @ForAll boolean directed) {
    Random random = new Random(seed);
    int n = 2 + random.nextInt(40);
    GroupGraphBuilder builder =
        directed ? GroupGraphBuilder.directed(n) : GroupGraphBuilder.undirected(n);
    Expected expected = new Expected(directed ? GraphKind.DIRECTED : GraphKind.UNDIRECTED, true);
    for (int group = random.nextInt(4); group >= 0; group--) {
      int[] sources = random.ints(random.nextInt(n), 0, n).toArray();
      double[] costs = random.doubles(sources.length, -1, 5).toArray();
      boolean clique = random.nextBoolean();
      int[] targets = clique ? sources : random.ints(random.nextInt(n), 0, n).toArray();
      double[] targetCosts = clique ? costs : random.doubles(targets.length).toArray();
      boolean priced = random.nextInt(4) > 0;
      if (!priced) {
        builder.addBiclique(sources, targets);
      } else if (clique) {
        builder.addClique(sources, costs);
      } else {
        builder.addBiclique(sources, costs, targets, targetCosts);
      }
      for (int i = 0; i < sources.length; i++) {
        for (int j = 0; j < targets.length; j++) {
          if (sources[i] != targets[j]) {
            expected.addEdge(sources[i], targets[j], priced ? costs[i] + targetCosts[j] : 1);
          }
        }
      }
    }
    for (int target : new int[] {0, n - 1}) {
      builder.addEdge(0, target, 7);
      expected.addEdge(0, target, 7);
    }
    HubGraph groups = builder.build();

    Statistics.label("overlaps")
        .collect(groups.hasOverlaps())
        .coverage(c -> c.check(true).percentage(p -> p > 30));
    for (HubGraph same :
        List.of(
            groups,
            groups.expand(),
            GraphForms.withoutHelperLoops(groups),
            GraphForms.withoutOverlaps(groups, SMALLEST))) {
      expected.assertIsHeldBy(same);
    }
  }

  @Example
  void theVerifierNamesAWrongWeight() {
    HubGraph graph = SparseGraphBuilder.directed(2).addEdge(0, 1, 2).build();

    assertThatThrownBy(
            () ->
                Verifier.verify(
                    graph, SparseGraphBuilder.directed(2).addEdge(0, 1, 3).build(), SMALLEST))
        .hasMessage("from 0 to 1, G has the weight 2.0 but G* has 3.0");
    assertThatThrownBy(
            () ->
                Verifier.verify(
                    graph, SparseGraphBuilder.directed(2).addEdge(0, 1).build(), SMALLEST))
        .hasMessageContaining("only one");
  }

  @Example
  void edgesWithoutAWeightWeighOneAndAWeightMustBeFinite() {
    SparseGraphBuilder builder = SparseGraphBuilder.directed(3).addEdge(0, 1);

    assertThat(builder.build().isWeighted()).isFalse();
    assertThatThrownBy(() -> builder.addEdge(0, 2, Double.NaN)).hasMessageContaining("finite");
    assertThat(builder.addEdge(0, 2, 4).build().neighborWeights(0)).containsExactly(1, 4);
  }
}
