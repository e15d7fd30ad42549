package org.cpgr.benchmarks.calls;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cpgr.alg.connectivity.CpgrConnectivityInspector;
import org.cpgr.alg.shortestpath.CpgrDijkstraShortestPath;
import org.cpgr.benchmarks.calls.Input.Family;
import org.cpgr.benchmarks.calls.Pattern.Job;
import org.cpgr.benchmarks.calls.Subject.Question;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DefaultListenableGraph;
import org.jgrapht.graph.Pseudograph;

/**
 * A way of calling that concerns one class only.
 *
 * @param target the greatest acceptable multiple of JGraphT's time
 * @param job prepares the job of one library
 */
record Scenario(String name, double target, Function<Library, Job> job) {
  enum Library {
    JGRAPHT,
    CPGR
  }

  static final List<Scenario> ALL =
      List.of(
          new Scenario("thousand-routes", 0.3, Scenario::thousandRoutes),
          new Scenario("trees-of-a-shared-finder", CallsSuite.TARGET, Scenario::parallelTrees),
          new Scenario("routes-of-a-shared-finder", CallsSuite.TARGET, Scenario::parallelRoutes),
          new Scenario("listener-of-a-growing-graph", CallsSuite.TARGET, Scenario::listener));

  private static ShortestPathAlgorithm<Integer, ?> dijkstra(Library library, Input input) {
    return library == Library.CPGR
        ? new CpgrDijkstraShortestPath<>(input.graph())
        : new DijkstraShortestPath<>(input.graph());
  }

  private static Job thousandRoutes(Library library) {
    Input map = Family.WEIGHTED_GRID.of(51);
    return new Job(
        1000, () -> Pattern.askRandomPairs(Subjects.route(dijkstra(library, map)), map, 1000));
  }

  private static Job parallelTrees(Library library) {
    Input map = Family.WEIGHTED_GRID.of(51);
    return new Job(40, () -> askInParallel(Subjects.tree(dijkstra(library, map)), map, 40));
  }

  private static Job parallelRoutes(Library library) {
    Input map = Family.WEIGHTED_GRID.of(51);
    return new Job(100, () -> askInParallel(Subjects.route(dijkstra(library, map)), map, 100));
  }

  private static double askInParallel(Question question, Input input, int count) {
    int step = input.size() / count;
    return IntStream.range(0, count).parallel().mapToDouble(i -> question.ask(i * step, i)).sum();
  }

  /** Adds random edges one by one, and counts the components after each. */
  private static Job listener(Library library) {
    int edges = 1000;
    return new Job(
        edges,
        () -> {
          var graph =
              new DefaultListenableGraph<Integer, DefaultEdge>(
                  new Pseudograph<>(DefaultEdge.class));
          if (library == Library.CPGR) {
            var inspector = new CpgrConnectivityInspector<>(graph);
            graph.addGraphListener(inspector);
            return grow(graph, edges, Subjects.count(inspector::connectedSets));
          }
          var inspector = new ConnectivityInspector<>(graph);
          graph.addGraphListener(inspector);
          return grow(graph, edges, Subjects.count(inspector::connectedSets));
        });
  }

  private static double grow(Graph<Integer, DefaultEdge> graph, int edges, Question count) {
    Random random = new Random(1);
    double sum = count.ask(0, 0);
    for (int i = 0; i < edges; i++) {
      Graphs.addEdgeWithVertices(graph, random.nextInt(2 * edges), random.nextInt(2 * edges));
      sum += count.ask(0, 0);
    }
    return sum;
  }
}
