package org.cpgr.alg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import org.cpgr.alg.shortestpath.CpgrGraphMeasurer;
import org.cpgr.alg.shortestpath.CpgrShortestPaths;
import org.cpgr.alg.shortestpath.DistanceMatrix;
import org.cpgr.core.Aim;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.RestructuringMethod;
import org.cpgr.jgrapht.Cpgr;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.alg.shortestpath.FloydWarshallShortestPaths;
import org.jgrapht.alg.shortestpath.GraphMeasurer;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.GraphWalk;
import org.junit.jupiter.api.Test;

@StatisticsReport(onFailureOnly = true)
class PathWrappersTest {
  private static final double UNREACHABLE = Double.POSITIVE_INFINITY;

  @Property(seed = "21", tries = 200)
  void pathsEqualJGraphT(@ForAll long seed, @ForAll RestructuringMethod method) {
    Specimen<?> specimen = Specimen.of(seed, method);
    specimen.requireCoverage(true);

    checkPaths(specimen, new CpgrShortestPaths<>(specimen.graph()));
    checkPaths(specimen, new CpgrShortestPaths<>(specimen.restructured()));
  }

  private static <E> void checkPaths(Specimen<?> specimen, CpgrShortestPaths<Integer, E> ours) {
    for (Integer source : specimen.oracle().vertexSet()) {
      var expected = new BFSShortestPath<>(specimen.oracle()).getPaths(source);
      var tree = ours.getPaths(source);
      for (Integer sink : specimen.oracle().vertexSet()) {
        GraphPath<Integer, ?> theirs = expected.getPath(sink);
        GraphPath<Integer, E> path = ours.getPath(source, sink);
        assertEquals(expected.getWeight(sink), tree.getWeight(sink));
        assertEquals(
            theirs == null ? UNREACHABLE : theirs.getWeight(), ours.getPathWeight(source, sink));
        assertAsGood(specimen, theirs, path);
        assertAsGood(specimen, theirs, tree.getPath(sink));
        List<Integer> stops = path == null ? List.of() : path.getVertexList();
        boolean hasEdge = stops.size() > 1;
        assertEquals(hasEdge ? stops.get(1) : null, ours.getFirstHop(source, sink));
        assertEquals(hasEdge ? stops.get(stops.size() - 2) : null, ours.getLastHop(source, sink));
      }
    }
  }

  private static <E> void assertAsGood(
      Specimen<?> specimen, GraphPath<Integer, ?> theirs, GraphPath<Integer, E> path) {
    if (theirs == null) {
      assertNull(path);
      return;
    }
    ((GraphWalk<Integer, E>) path).verify();
    assertThat(path.getGraph() == specimen.graph()).isTrue();
    assertEquals(theirs.getStartVertex(), path.getStartVertex());
    assertEquals(theirs.getEndVertex(), path.getEndVertex());
    assertEquals(theirs.getLength(), path.getLength());
    assertEquals(theirs.getWeight(), path.getWeight());
    if (specimen.hasWeights()) {
      assertEquals(theirs.getEdgeList(), path.getEdgeList());
    }
  }

  @Property(seed = "22", tries = 200)
  void allPairsAndManyToManyEqualJGraphT(@ForAll long seed, @ForAll RestructuringMethod method) {
    Specimen<?> specimen = Specimen.of(seed, method);
    specimen.requireCoverage(true);
    var theirs = new BFSShortestPath<>(specimen.oracle());
    CpgrShortestPaths<Integer, ?> ours = new CpgrShortestPaths<>(specimen.restructured());
    List<Integer> vertices = ours.getVertices();

    DistanceMatrix matrix = ours.getDistanceMatrix();
    List<Integer> streamed = new ArrayList<>();
    ours.forEachDistanceRow(
        (source, row) -> {
          streamed.add(vertices.get(source));
          var expected = theirs.getPaths(vertices.get(source));
          for (int v = 0; v < vertices.size(); v++) {
            assertEquals(expected.getWeight(vertices.get(v)), row[v] < 0 ? UNREACHABLE : row[v]);
            assertEquals(row[v], matrix.distance(source, v));
          }
        });
    assertThat(streamed).isEqualTo(vertices);
    assertThat(ours.getShortestPathsCount())
        .isEqualTo(new FloydWarshallShortestPaths<>(specimen.oracle()).getShortestPathsCount());

    Set<Integer> few = vertices.stream().filter(v -> v % 4 == 0).collect(Collectors.toSet());
    Set<Integer> many = vertices.stream().filter(v -> v % 3 != 0).collect(Collectors.toSet());
    for (var table :
        List.of(ours.getManyToManyPaths(few, many), ours.getManyToManyPaths(many, few))) {
      for (Integer source : table.getSources()) {
        for (Integer sink : table.getTargets()) {
          assertEquals(theirs.getPathWeight(source, sink), table.getWeight(source, sink));
          assertAsGood(specimen, theirs.getPath(source, sink), table.getPath(source, sink));
        }
      }
    }
  }

  @Property(seed = "23", tries = 250)
  void measuresEqualJGraphT(@ForAll long seed, @ForAll RestructuringMethod method) {
    Specimen<?> specimen = Specimen.of(seed, method);
    specimen.requireCoverage(true);
    var theirs = new GraphMeasurer<>(specimen.oracle());

    assertMeasures(theirs, new CpgrGraphMeasurer<>(specimen.graph()));
    assertMeasures(theirs, new CpgrGraphMeasurer<>(specimen.restructured()));
    assertMeasures(
        new GraphMeasurer<>(specimen.oracle(), new BFSShortestPath<>(specimen.oracle())),
        withOurEngine(specimen));
  }

  private static <E> CpgrGraphMeasurer<Integer, E> withOurEngine(Specimen<E> specimen) {
    return new CpgrGraphMeasurer<>(
        specimen.restructured(), new CpgrShortestPaths<>(specimen.restructured()));
  }

  private static <V> void assertMeasures(GraphMeasurer<V, ?> theirs, CpgrGraphMeasurer<V, ?> ours) {
    assertEquals(theirs.getDiameter(), ours.getDiameter());
    assertEquals(theirs.getRadius(), ours.getRadius());
    assertEquals(
        List.copyOf(theirs.getVertexEccentricityMap().entrySet()),
        List.copyOf(ours.getVertexEccentricityMap().entrySet()));
    assertEquals(List.copyOf(theirs.getGraphCenter()), List.copyOf(ours.getGraphCenter()));
    assertEquals(List.copyOf(theirs.getGraphPeriphery()), List.copyOf(ours.getGraphPeriphery()));
    assertEquals(
        List.copyOf(theirs.getGraphPseudoPeriphery()), List.copyOf(ours.getGraphPseudoPeriphery()));
  }

  @Test
  void aVeryLongPathNeedsLinearMemory() {
    var paths = new CpgrShortestPaths<>(Sketches.path(600_000, true));

    assertThat(paths.getPathWeight(0, 599_999)).isEqualTo(599_999);
    assertThat(paths.getPathWeight(599_999, 0)).isEqualTo(UNREACHABLE);
    assertThat(paths.getPath(0, 599_999).getLength()).isEqualTo(599_999);
    assertThat(paths.getPathWeight(0, 70_000)).isEqualTo(70_000);
  }

  @Test
  void distancesOutgrowAByteAndAShort() {
    assertThat(
            new CpgrShortestPaths<>(Sketches.path(300, false)).getDistanceMatrix().distance(0, 299))
        .isEqualTo(299);
    assertThat(
            new CpgrShortestPaths<>(Sketches.path(70_000, false))
                .getManyToManyPaths(Set.of(0, 1), Set.of(69_998, 69_999))
                .getWeight(0, 69_999))
        .isEqualTo(69_999);
  }

  @Test
  void aHubMakesNoFalseNeighbours() {
    var restructured =
        Cpgr.restructure(Sketches.layers(2, 50, false), CpgrOptions.defaults().withAim(Aim.SIZE));
    var paths = new CpgrShortestPaths<>(restructured);

    assertThat(restructured.hubGraph().hubCount()).isPositive();
    assertThat(paths.getPathWeight(0, 1)).isEqualTo(2);
    assertThat(paths.getPathWeight(0, 50)).isEqualTo(1);
    assertThat(CpgrShortestPaths.findPathBetween(restructured, 51, 50).getLength()).isEqualTo(2);
  }

  @Test
  void weightsAreAddedUpButDoNotSteer() {
    Graph<String, DefaultEdge> plain = Sketches.undirected("0-1 1-2 0-2");
    DefaultEdge heavy = plain.getEdge("0", "2");
    var graph = new AsWeightedGraph<>(plain, edge -> edge == heavy ? 10.0 : 1.0, false, false);
    var paths = new CpgrShortestPaths<>(graph);

    assertThat(paths.getPathWeight("0", "2")).isEqualTo(10);
    assertThat(paths.getPaths("0").getWeight("2")).isEqualTo(1);
    assertThat(CpgrShortestPaths.findPathBetween(graph, "0", "2").getEdgeList())
        .containsExactly(heavy);
  }

  @Test
  void unknownVerticesAreTreatedAsInJGraphT() {
    var paths = new CpgrShortestPaths<>(Sketches.directed("a-b"));

    assertThatIllegalArgumentException()
        .isThrownBy(() -> paths.getPath("a", "ghost"))
        .withMessageContaining("ghost");
    assertThatIllegalArgumentException().isThrownBy(() -> paths.getPathWeight(null, "a"));
    assertThatIllegalArgumentException().isThrownBy(() -> paths.getPaths("ghost"));
    assertThat(paths.getPaths("a").getPath("ghost")).isNull();
    assertThat(paths.getPaths("a").getWeight("ghost")).isEqualTo(UNREACHABLE);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> paths.getManyToManyPaths(Set.of("a"), Set.of("ghost")));
    assertThatNullPointerException()
        .isThrownBy(() -> paths.getManyToManyPaths(Set.of("a"), Collections.singleton(null)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> paths.getManyToManyPaths(Set.of("a"), Set.of("b")).getWeight("b", "a"));
  }
}
