package org.cpgr.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cpgr.core.Sample.range;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cpgr.core.method.NestedHubBuilder;
import org.cpgr.core.method.RangeCover;
import org.cpgr.core.storage.Shape;
import org.junit.jupiter.api.Test;

class NestedHubBuilderTest {
  /** The items are hubs of two targets each, so covers nest. The oracle lists every pair. */
  @Property(seed = "1", tries = 300)
  void rangesGiveTheArcsAndWeightsOfADoubleLoop(@ForAll long seed, @ForAll boolean weighted) {
    Random random = new Random(seed);
    int left = 1 + random.nextInt(12);
    int itemCount = random.nextInt(40);
    NestedHubBuilder builder = new NestedHubBuilder(Shape.bipartite(left, 2 * itemCount), weighted);
    SparseGraphBuilder listed = SparseGraphBuilder.bipartite(left, 2 * itemCount);
    int[] items = new int[itemCount];
    for (int item = 0; item < itemCount; item++) {
      items[item] = builder.newHub();
      builder.addArc(items[item], left + 2 * item, 0);
      builder.addArc(items[item], left + 2 * item + 1, 1);
    }
    double[] weights = random.ints(itemCount, -50, 50).asDoubleStream().toArray();
    RangeCover cover = new RangeCover(builder, items, weights);
    for (int call = 0; call < 2 * left; call++) {
      int source = random.nextInt(left);
      int kind = random.nextInt(3);
      int from = kind == 0 ? 0 : random.nextInt(itemCount + 1);
      int to = kind == 1 ? itemCount : random.nextInt(from, itemCount + 1);
      switch (kind) {
        case 0 -> cover.addPrefix(source, to, 1000 * call);
        case 1 -> cover.addSuffix(source, from, 1000 * call);
        default -> cover.addRange(source, from, to, 1000 * call);
      }
      for (int target = 2 * from; target < 2 * to; target++) {
        listed.addEdge(
            source, left + target, weighted ? 1000 * call + weights[target / 2] + target % 2 : 1);
      }
    }
    HubGraph expected = listed.build();
    HubGraph graph = builder.build();

    assertThat(graph.isWeighted()).isEqualTo(weighted);
    assertThat(graph.arcCount()).isEqualTo(expected.arcCount());
    for (int source = 0; source < left; source++) {
      assertThat(graph.neighbors(source)).isEqualTo(expected.neighbors(source));
      assertThat(graph.neighborWeights(source)).isEqualTo(expected.neighborWeights(source));
    }
  }

  @Test
  void billionsOfPairsTakeFewArcs() {
    int n = 100_000;
    NestedHubBuilder chained = new NestedHubBuilder(Shape.directed(n), false);
    NestedHubBuilder ranged = new NestedHubBuilder(Shape.directed(n), false);
    RangeCover chain = new RangeCover(chained, range(0, n), null);
    RangeCover tree = new RangeCover(ranged, range(0, n), null);
    for (int v = 0; v < n; v++) {
      chain.addSuffix(v, v + 1, 0);
      tree.addRange(v, v + 1, n, 0);
    }
    HubGraph deep = chained.build();
    HubGraph shallow = ranged.build();

    assertThat(deep.arcCount()).isEqualTo(shallow.arcCount()).isEqualTo((long) n * (n - 1) / 2);
    assertThat(deep.storedArcCount()).isLessThan(3L * n);
    assertThat(shallow.storedArcCount()).isLessThan(20L * n);
    assertThat(deep.neighbors(0)).isEqualTo(range(1, n));
  }

  @Test
  void withoutHubsOnPathsTheListsAreSorted() {
    NestedHubBuilder builder = new NestedHubBuilder(Shape.directed(3), true);
    builder.addArc(0, builder.newHub(), 0);
    builder.addArc(builder.newHub(), 1, 0);
    builder.addArc(0, 2, 5);
    builder.addArc(0, 1, 6);
    HubGraph graph = builder.build();

    assertThat(graph.hubCount()).isZero();
    assertThat(graph.successors(0)).containsExactly(1, 2);
    assertThat(graph.successorWeights(0)).containsExactly(6, 5);
  }

  @Test
  void mistakesAreRefused() {
    NestedHubBuilder sided = new NestedHubBuilder(Shape.bipartite(2, 2), true);
    assertThatIllegalArgumentException().isThrownBy(() -> sided.addArc(2, 3, 0));
    assertThatIllegalArgumentException().isThrownBy(() -> sided.addArc(0, 1, 0));
    assertThatIllegalArgumentException().isThrownBy(() -> sided.addArc(0, 4, 0));
    assertThatIllegalArgumentException().isThrownBy(() -> sided.addArc(0, 2, Double.NaN));
    assertThatThrownBy(() -> new RangeCover(sided, range(2, 4), null).addRange(0, 1, 3, 0))
        .isInstanceOf(IndexOutOfBoundsException.class);
    int hub = sided.newHub();
    sided.addArc(hub, hub, 0);
    assertThatIllegalStateException().isThrownBy(sided::build).withMessageContaining("cycle");
    assertThatIllegalStateException().isThrownBy(sided::build).withMessageContaining("already");

    NestedHubBuilder oneWay = new NestedHubBuilder(Shape.undirected(3), false);
    new RangeCover(oneWay, range(1, 3), null).addPrefix(0, 2, 0);
    assertThatIllegalStateException().isThrownBy(oneWay::build).withMessageContaining("opposite");
  }
}
