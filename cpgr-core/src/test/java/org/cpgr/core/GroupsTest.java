package org.cpgr.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cpgr.core.Sample.range;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.cpgr.core.rewrite.GraphForms;
import org.cpgr.core.storage.EdgeBuffer;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.PathCounts;
import org.cpgr.core.storage.Shape;
import org.junit.jupiter.api.Test;

/** The group builder and the removal of overlaps. */
@StatisticsReport(onFailureOnly = true)
class GroupsTest {
  private static final CpgrOptions OPTIONS = CpgrOptions.defaults();

  @Property(seed = "1", tries = 500)
  void groupsImplyTheSimpleGraph(@ForAll GraphKind kind, @ForAll long seed, @ForAll Aim aim) {
    Random random = new Random(seed);
    int left = kind == GraphKind.BIPARTITE ? 1 + random.nextInt(40) : 0;
    int vertices = left + 1 + random.nextInt(60);
    Table table = new Table(kind, vertices, left);
    GroupGraphBuilder builder =
        switch (kind) {
          case DIRECTED -> GroupGraphBuilder.directed(vertices);
          case UNDIRECTED -> GroupGraphBuilder.undirected(vertices);
          case BIPARTITE -> GroupGraphBuilder.bipartite(left, vertices - left);
        };
    for (int group = random.nextInt(7); group > 0; group--) {
      int[] from = draw(table.sources(), random);
      boolean clique = kind != GraphKind.BIPARTITE && random.nextBoolean();
      int[] to = clique ? from : draw(table.targets(), random);
      table.joinAll(from, to, 1, random);
      builder = clique ? builder.addClique(from) : builder.addBiclique(from, to);
    }
    for (int source : draw(table.sources(), random)) {
      boolean loop = kind != GraphKind.BIPARTITE && random.nextInt(3) == 0;
      int target = loop ? source : left + random.nextInt(vertices - left);
      table.set(source, target, 1);
      builder.addEdge(source, target);
    }
    HubGraph graph = builder.build();
    table.assertIsHeldBy(graph);
    table.assertIsHeldBy(graph.expand());
    HubGraph exact = GraphForms.withoutOverlaps(graph, OPTIONS.withAim(aim));
    table.assertIsHeldBy(exact);
    assertThat(exact.hasOverlaps()).isFalse();
    Verifier.verify(graph, exact, OPTIONS);
    if (graph instanceof ListGraph lists && !graph.hasOverlaps()) {
      assertThat(exact).isSameAs(lists);
    } else {
      long paths = PathCounts.total(ListGraph.of(graph).arcs(), vertices);
      int helperLoops = ListGraph.of(graph).helperLoops().cardinality();
      assertThat(paths - helperLoops).as("a real overlap").isGreaterThan(exact.arcCount());
    }
    if (kind == GraphKind.BIPARTITE) {
      Table both = table.turned(GraphKind.UNDIRECTED, 1, 1);
      both.assertIsHeldBy(GraphForms.forCountingPaths(graph, OPTIONS));
    }
    Statistics.label("overlaps, hubs")
        .collect(graph.hasOverlaps(), exact.hubCount() > 0)
        .coverage(
            coverage -> {
              coverage.check(true, true).count(count -> count > 50);
              coverage.check(true, false).count(count -> count > 0);
              coverage.check(false, true).count(count -> count > 10);
            });
  }

  /** Draws with replacement, so members repeat; a group may be empty or have one member. */
  private static int[] draw(int[] vertices, Random random) {
    return random
        .ints(random.nextInt(vertices.length), 0, vertices.length)
        .map(i -> vertices[i])
        .toArray();
  }

  @Property(seed = "2", tries = 200)
  void overlapsOfNestedHubsAreRemoved(@ForAll long seed) {
    Random random = new Random(seed);
    int vertices = 1 + random.nextInt(30);
    int nodes = vertices + 1 + random.nextInt(12);
    EdgeBuffer arcs = new EdgeBuffer();
    for (int node = 0; node < nodes; node++) {
      for (int i = random.nextInt(6); i >= 0; i--) {
        int head = random.nextInt(nodes);
        arcs.add(node, head < vertices || head > node ? head : random.nextInt(vertices));
      }
    }
    Shape shape = Shape.directed(vertices);
    ListGraph unchecked =
        ListGraph.builder(shape, arcs.toLists(nodes, false)).overlaps(true).build();
    Table table = new Table(GraphKind.DIRECTED, vertices, 0);
    int loops = 0;
    for (int v = 0; v < vertices; v++) {
      for (int head : unchecked.neighbors(v)) {
        table.set(v, head, 1);
      }
      loops += table.get(v, v);
    }
    HubGraph graph =
        ListGraph.builder(shape, unchecked.arcs()).loopCount(loops).overlaps(true).build();
    table.assertIsHeldBy(GraphForms.withoutOverlaps(graph, OPTIONS.withAim(Aim.SIZE)));
  }

  @Test
  void disjointGroupsHaveExactCounts() {
    HubGraph graph =
        GroupGraphBuilder.undirected(100_000)
            .addClique(range(0, 60_000))
            .addClique(range(60_000, 100_000))
            .addEdge(0, 99_999)
            .addEdge(5, 5)
            .build();
    assertThat(graph.hasOverlaps()).isFalse();
    assertThat(graph.edgeCount()).isEqualTo(60_000L * 59_999 / 2 + 40_000L * 39_999 / 2 + 2);
    assertThat(graph.storedArcCount()).isEqualTo(200_002);
    assertThat(graph.hasHelperLoop(4)).isTrue();
    assertThat(graph.hasHelperLoop(5)).isFalse();
  }

  @Test
  void anUndirectedBicliqueMayShareVertices() {
    HubGraph graph =
        GroupGraphBuilder.undirected(30).addBiclique(range(0, 20), range(10, 30)).build();
    assertThat(graph.hasOverlaps()).isFalse();
    assertThat(graph.edgeCount()).isEqualTo(3 * 100 + 45);
  }

  @Test
  void billionsOfImpliedEdgesStaySmall() {
    int groups = 8;
    int[] masks = new Random(1).ints(100_000, 0, 1 << groups).toArray();
    HubGraph exact = GraphForms.withoutOverlaps(cliquesByMask(masks, groups), OPTIONS);
    long[] members = new long[1 << groups];
    Arrays.stream(masks).forEach(mask -> members[mask]++);
    long arcs = 0;
    for (int a = 1; a < members.length; a++) {
      for (int b = 1; b < members.length; b++) {
        arcs += (a & b) == 0 ? 0 : members[a] * (members[b] - (a == b ? 1 : 0));
      }
    }
    assertThat(exact.arcCount()).isEqualTo(arcs).isGreaterThan(8_000_000_000L);
    assertThat(exact.storedArcCount()).isLessThan(600_000);
  }

  @Test
  void tooManyCombinationsOfGroupsAreRefused() {
    HubGraph graph = cliquesByMask(new Random(1).ints(60_000).toArray(), Integer.SIZE);
    assertThatThrownBy(() -> GraphForms.withoutOverlaps(graph, OPTIONS))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("overlap in too many ways")
        .hasMessageContaining("10,000,000,000 steps");
  }

  private static HubGraph cliquesByMask(int[] masks, int groups) {
    GroupGraphBuilder builder = GroupGraphBuilder.undirected(masks.length);
    for (int group = 0; group < groups; group++) {
      int bit = 1 << group;
      builder.addClique(
          IntStream.range(0, masks.length).filter(v -> (masks[v] & bit) != 0).toArray());
    }
    return builder.build();
  }

  @Test
  void theBuilderCopiesItsArgumentsAndCanGoOn() {
    int[] members = {3, 2, 1, 0};
    GroupGraphBuilder builder = GroupGraphBuilder.undirected(5).addClique(members);
    assertThat(members).containsExactly(3, 2, 1, 0);
    members[0] = 4;
    HubGraph first = builder.build();
    assertThat(builder.addEdge(0, 0).addEdge(0, 4).build().neighbors(0)).isEqualTo(range(0, 5));
    assertThat(first.neighbors(0)).containsExactly(1, 2, 3);
  }

  @Test
  void badMembersAreNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> GroupGraphBuilder.directed(3).addClique(0, 3))
        .withMessage("member 3 is not in [0, 3)");
    GroupGraphBuilder bipartite = GroupGraphBuilder.bipartite(2, 2);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> bipartite.addBiclique(new int[] {0}, new int[] {1, 2}))
        .withMessage("target 1 is not in [2, 4)");
    assertThatIllegalStateException()
        .isThrownBy(() -> bipartite.addClique(0, 1))
        .withMessageContaining("addBiclique");
  }
}
