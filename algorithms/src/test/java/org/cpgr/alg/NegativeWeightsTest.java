package org.cpgr.alg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cpgr.alg.shortestpath.CpgrFloydWarshallShortestPaths;
import org.cpgr.alg.shortestpath.CpgrGraphMeasurer;
import org.cpgr.alg.shortestpath.CpgrJohnsonShortestPaths;
import org.cpgr.alg.shortestpath.WeightedDistances;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.SparseGraphBuilder;
import org.cpgr.jgrapht.Cpgr;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.shortestpath.FloydWarshallShortestPaths;
import org.jgrapht.alg.shortestpath.NegativeCycleDetectedException;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.jgrapht.graph.GraphWalk;
import org.junit.jupiter.api.Test;

/** Which cycles count as negative, and the distances where none does. */
class NegativeWeightsTest {
  /** Takes triples of a tail, a head and a weight. */
  private static Graph<Integer, DefaultWeightedEdge> directed(double... arcs) {
    Graph<Integer, DefaultWeightedEdge> graph =
        new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
    for (int i = 0; i < arcs.length; i += 3) {
      Graphs.addEdgeWithVertices(graph, (int) arcs[i], (int) arcs[i + 1], arcs[i + 2]);
    }
    return graph;
  }

  private static double distance(Graph<Integer, ?> graph, int source, int sink) {
    return new CpgrFloydWarshallShortestPaths<>(graph).getPathWeight(source, sink);
  }

  @Test
  void aCycleThatIsZeroInDecimalsIsNotNegative() {
    assertEquals(-0.1, distance(directed(0, 1, -8.3, 1, 2, 8.2, 2, 0, 0.1), 0, 2), 1e-12);
  }

  @Test
  void wholeWeightsAreExactBesideAHugeOne() {
    assertEquals(-1, distance(directed(0, 1, -2e15, 1, 2, 0, 1, 3, 0, 3, 2, -1), 1, 2));
    for (double huge : new double[] {-2e15, -2e15 + 0.5, -1e20}) {
      var graph = directed(0, 1, huge, 1, 2, 1, 2, 1, -2);
      assertThrows(NegativeCycleDetectedException.class, () -> distance(graph, 1, 2));
    }
  }

  /** The same graph in whole tenths is the oracle. Many of its cycles weigh exactly 0. */
  @Property(seed = "1", tries = 300)
  void tenthsBehaveAsWholeNumbers(@ForAll long seed, @ForAll boolean isDisturbed) {
    Random random = new Random(seed);
    int count = 2 + random.nextInt(25);
    int[] heights = random.ints(count, -999, 999).toArray();
    var whole = directed();
    var tenths = directed();
    IntStream.range(0, count).forEach(whole::addVertex);
    IntStream.range(0, count).forEach(tenths::addVertex);
    for (int arc = 0; arc < 3 * count; arc++) {
      int tail = random.nextInt(count);
      int head = (tail + 1 + random.nextInt(count - 1)) % count;
      int extra = isDisturbed && arc == 0 ? -1 : random.nextInt(4) / 3;
      Graphs.addEdge(whole, tail, head, heights[tail] - heights[head] + extra);
      Graphs.addEdge(tenths, tail, head, (heights[tail] - heights[head] + extra) / 10.0);
    }
    DefaultWeightedEdge first = whole.edgeSet().iterator().next();
    double lowered = whole.getEdgeWeight(first);
    whole.setEdgeWeight(first, lowered + 1);
    double back =
        new FloydWarshallShortestPaths<>(whole)
            .getPathWeight(whole.getEdgeTarget(first), whole.getEdgeSource(first));
    whole.setEdgeWeight(first, lowered);

    if (lowered + back < 0) {
      var cycle =
          assertThrows(NegativeCycleDetectedException.class, () -> distance(tenths, 0, 1))
              .getCycle();
      ((GraphWalk<?, ?>) cycle).verify();
      assertEquals(-0.1, cycle.getWeight(), 1e-9);
      return;
    }
    var expected = new FloydWarshallShortestPaths<>(whole);
    var ours = new CpgrFloydWarshallShortestPaths<>(tenths);
    for (int pair = 0; pair < count * count; pair++) {
      assertEquals(
          expected.getPathWeight(pair / count, pair % count) / 10,
          ours.getPathWeight(pair / count, pair % count),
          1e-10);
    }
  }

  @Test
  void epsilonDecidesWhichCyclesAreNegative() {
    var graph = directed(0, 1, -1, 1, 0, 1 - 1e-6, 1, 2, -1e-7, 1, 2, -3e-7);

    for (var tolerant :
        List.of(
            new CpgrJohnsonShortestPaths<>(graph, 1e-5).withOptions(CpgrOptions.defaults()),
            new CpgrJohnsonShortestPaths<>(Cpgr.restructure(graph), 1e-5))) {
      assertEquals(-1, tolerant.getPathWeight(0, 1), 1e-5);
      assertEquals(-3e-7, tolerant.getPathWeight(1, 2), 1e-15);
    }
    assertThrows(
        NegativeCycleDetectedException.class,
        () -> new CpgrJohnsonShortestPaths<>(graph, 1e-7).getPaths(0));
    var barelyNegative = directed(0, 1, -1, 1, 0, 1 - 1e-10);
    assertThat(new CpgrJohnsonShortestPaths<>(barelyNegative).getPath(0, 1)).isNotNull();
  }

  @Test
  void aNegativeCycleThatWasMendedIsNotReportedAgain() {
    var graph = directed(0, 1, -2, 1, 0, 1);
    var measurer = new CpgrGraphMeasurer<>(graph);
    var allPairs = new CpgrFloydWarshallShortestPaths<>(graph);
    assertThrows(NegativeCycleDetectedException.class, measurer::getDiameter);
    assertThrows(NegativeCycleDetectedException.class, () -> allPairs.getPathWeight(1, 0));

    graph.setEdgeWeight(1, 0, 3);
    assertEquals(3, measurer.getDiameter());
    assertEquals(3, allPairs.getPathWeight(1, 0));
  }

  /** A quadratic method would take hours, and so meet the time limit of the tests. */
  @Test
  void aLongPathThatIsNegativeInOneDirection() {
    int count = 500_000;
    var builder = SparseGraphBuilder.directed(count);
    for (int v = 1; v < count; v++) {
      builder.addEdge(v, v - 1, -1).addEdge(v - 1, v, 2);
    }
    var distances = WeightedDistances.of(builder.build(), CpgrOptions.defaults());

    assertEquals(2.0 * (count - 1), distances.distance(0, count - 1));
    assertEquals(1.0 - count, distances.distance(count - 1, 0));
  }
}
