package org.cpgr.benchmarks;

import it.unimi.dsi.webgraph.ArrayListMutableGraph;
import it.unimi.dsi.webgraph.ImmutableGraph;
import it.unimi.dsi.webgraph.algo.GeometricCentralities;
import java.util.Arrays;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.cpgr.alg.shortestpath.AllPairsDistances;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.graph4j.GraphBuilder;
import org.graph4j.shortestpath.BFSAllPairsShortestPath;
import org.jgrapht.Graph;
import org.jgrapht.alg.matching.HopcroftKarpMaximumCardinalityBipartiteMatching;
import org.jgrapht.alg.scoring.BetweennessCentrality;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.graph.DefaultEdge;

/**
 * Times one Java peer on one graph, in a JVM of its own: {@code PEER TASK GRAPH EFFORT}. Building
 * the peer's graph is not timed.
 */
final class JavaPeer {
  /** JGraphT would take minutes over all sources, so its time is scaled up from about this many. */
  private static final int SAMPLED_SOURCES = 200;

  private JavaPeer() {}

  public static void main(String[] arguments) {
    Task task = Task.valueOf(arguments[1]);
    HubGraph graph = Inputs.load(arguments[2], task);
    Effort effort = Effort.valueOf(arguments[3]);
    Processes.reply(
        switch (arguments[0]) {
          case "JGraphT" ->
              task == Task.DISTANCES
                  ? sampledJGraphT(graph, effort)
                  : Stopwatch.warmAndTime(effort, jgrapht(graph, task));
          case "Graph4J" -> Stopwatch.warmAndTime(effort, graph4j(graph));
          default -> Stopwatch.warmAndTime(effort, webGraph(graph, task));
        });
  }

  private static DoubleSupplier jgrapht(HubGraph graph, Task task) {
    Graph<Integer, DefaultEdge> copy = Inputs.toJGraphT(graph);
    if (task == Task.BETWEENNESS) {
      return () -> Answers.fingerprint(new BetweennessCentrality<>(copy).getScores());
    }
    Set<Integer> left = Inputs.range(0, graph.leftCount());
    Set<Integer> right = Inputs.range(graph.leftCount(), graph.vertexCount());
    return () ->
        new HopcroftKarpMaximumCardinalityBipartiteMatching<>(copy, left, right)
            .getMatching()
            .getWeight();
  }

  /** The sources are spread over the threads, as a user could do. */
  private static Timing sampledJGraphT(HubGraph graph, Effort effort) {
    Graph<Integer, DefaultEdge> copy = Inputs.toJGraphT(graph);
    int vertices = graph.vertexCount();
    int step = Math.max(1, vertices / SAMPLED_SOURCES);
    int[] sources = IntStream.iterate(0, v -> v < vertices, v -> v + step).toArray();
    Timing sample =
        Stopwatch.warmAndTime(
            effort,
            () ->
                Arrays.stream(sources)
                    .parallel()
                    .mapToObj(source -> new BFSShortestPath<>(copy).getPaths(source))
                    .flatMapToDouble(p -> copy.vertexSet().stream().mapToDouble(p::getWeight))
                    .filter(Double::isFinite)
                    .sum());
    // The sample is checked against ours; the whole is checked by the other peers.
    var ours = AllPairsDistances.of(graph, Effort.OPTIONS).summary();
    sample.require((double) Arrays.stream(sources).mapToLong(ours::distanceSum).sum(), "JGraphT");
    return new Timing(sample.millis() * vertices / sources.length, (double) ours.distanceSum());
  }

  @SuppressWarnings("rawtypes") // Graph4J's own signatures are raw.
  private static DoubleSupplier graph4j(HubGraph graph) {
    GraphBuilder builder =
        GraphBuilder.numVertices(graph.vertexCount()).estimatedNumEdges(graph.edgeCount());
    org.graph4j.Graph copy =
        graph.kind() == GraphKind.DIRECTED ? builder.buildDigraph() : builder.buildGraph();
    Inputs.forEachEdge(
        graph,
        (v, w) -> {
          if (v != w) {
            copy.addEdge(v, w);
          }
        });
    return () -> {
      double sum = 0;
      for (double[] row : new BFSAllPairsShortestPath(copy).getPathWeights()) {
        for (double distance : row) {
          sum += Double.isFinite(distance) ? distance : 0;
        }
      }
      return sum;
    };
  }

  private static DoubleSupplier webGraph(HubGraph graph, Task task) {
    ArrayListMutableGraph lists = new ArrayListMutableGraph(graph.vertexCount());
    for (int v = 0; v < graph.vertexCount(); v++) {
      for (int w : graph.neighbors(v)) {
        lists.addArc(v, w);
      }
    }
    ImmutableGraph copy = lists.immutableView();
    double scale = graph.kind() == GraphKind.DIRECTED ? 1 : 0.5;
    return () -> {
      try {
        return task == Task.DISTANCES ? webGraphDistances(copy) : scale * webGraphScores(copy);
      } catch (InterruptedException e) {
        throw new IllegalStateException(e);
      }
    };
  }

  // The constructors without a logger ignore the thread count.
  private static double webGraphDistances(ImmutableGraph graph) throws InterruptedException {
    GeometricCentralities search = new GeometricCentralities(graph, Effort.THREADS, null);
    search.compute();
    return Arrays.stream(search.closeness).filter(c -> c > 0).map(c -> Math.rint(1 / c)).sum();
  }

  private static double webGraphScores(ImmutableGraph graph) throws InterruptedException {
    var search = new it.unimi.dsi.webgraph.algo.BetweennessCentrality(graph, Effort.THREADS, null);
    search.compute();
    return Answers.fingerprint(search.betweenness);
  }
}
