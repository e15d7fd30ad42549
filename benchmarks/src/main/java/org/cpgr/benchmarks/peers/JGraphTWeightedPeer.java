package org.cpgr.benchmarks.peers;

import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.function.DoubleSupplier;
import org.cpgr.benchmarks.harness.Effort;
import org.cpgr.benchmarks.harness.Question;
import org.cpgr.benchmarks.harness.Routes;
import org.cpgr.benchmarks.harness.WeightedInputs;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm;
import org.jgrapht.alg.shortestpath.CHManyToManyShortestPaths;
import org.jgrapht.alg.shortestpath.ContractionHierarchyBidirectionalDijkstra;
import org.jgrapht.alg.shortestpath.DijkstraManyToManyShortestPaths;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.util.ConcurrencyUtil;

/** The tasks with weights in JGraphT. */
public final class JGraphTWeightedPeer {
  private JGraphTWeightedPeer() {}

  /** Adds up the distances from the sources, which are spread over the threads as a user could. */
  public static DoubleSupplier distances(Question question) {
    var graph = WeightedInputs.toJGraphT(WeightedInputs.load(question.input()));
    int[] sources = question.sources(graph.vertexSet().size());
    return () -> sumOfDistances(new DijkstraShortestPath<>(graph), sources, graph.vertexSet());
  }

  /** The program that is timed with JGraphT's class and with ours. */
  public static double sumOfDistances(
      ShortestPathAlgorithm<Integer, ?> algorithm, int[] sources, Set<Integer> targets) {
    Integer[] boxed = targets.toArray(Integer[]::new);
    return Arrays.stream(sources)
        .parallel()
        .mapToDouble(
            source -> {
              var paths = algorithm.getPaths(source);
              double sum = 0;
              for (Integer target : boxed) {
                double weight = paths.getWeight(target);
                sum += weight < Double.POSITIVE_INFINITY ? weight : 0;
              }
              return sum;
            })
        .sum();
  }

  /** Adds up what the sources give to the scores. */
  public static DoubleSupplier betweenness(Question question) throws ReflectiveOperationException {
    return JGraphTPeer.betweennessOn(
        WeightedInputs.toJGraphT(WeightedInputs.load(question.input())), question);
  }

  /** Answers by Dijkstra's method. A table takes no sample, as it searches from its larger side. */
  public static DoubleSupplier routes(Question question) {
    Routes routes = new Routes(question.input());
    Graph<Integer, DefaultWeightedEdge> graph = WeightedInputs.toJGraphT(routes.graph);
    int[] places = question.sources(routes.places().length);
    return routes.isTable
        ? () -> routes.sumOfTable(routes.places(), new DijkstraManyToManyShortestPaths<>(graph))
        : () -> routes.sumOfPaths(places, new DijkstraShortestPath<>(graph));
  }

  /** Answers by a contraction hierarchy, which is made on both threads. */
  public static DoubleSupplier routesByHierarchy(Question question) {
    Routes routes = new Routes(question.input());
    Graph<Integer, DefaultWeightedEdge> graph = WeightedInputs.toJGraphT(routes.graph);
    ThreadPoolExecutor threads = ConcurrencyUtil.createThreadPoolExecutor(Effort.THREADS);
    return routes.isTable
        ? () -> routes.sumOfTable(routes.places(), new CHManyToManyShortestPaths<>(graph, threads))
        : () ->
            routes.sumOfPaths(
                routes.places(), new ContractionHierarchyBidirectionalDijkstra<>(graph, threads));
  }
}
