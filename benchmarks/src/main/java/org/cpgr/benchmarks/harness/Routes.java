package org.cpgr.benchmarks.harness;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cpgr.alg.shortestpath.WeightedDistances;
import org.cpgr.core.HubGraph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.interfaces.ManyToManyShortestPathsAlgorithm;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm;

/**
 * A question on a road map: the paths from each source to its own target, or for a table the
 * distances to all targets. The answer is the sum of the distances that are finite.
 */
public final class Routes {
  public static final String PAIRS = "pairs:10000";
  public static final String TABLE = "table:1000";
  public static final String NEAR = "near-pair";
  public static final String FAR = "far-pair";

  /** The near target has this rank among the vertices by their distance from its source. */
  private static final int NEAR_RANK = 100;

  public final HubGraph graph = WeightedInputs.load("bremen-time");
  public final boolean isTable;
  private final int[] sources;
  private final int[] targets;

  /** Draws the question of that name. */
  public Routes(String name) {
    isTable = name.equals(TABLE);
    Random random = new Random(1);
    int count = name.contains(":") ? Integer.parseInt(name.substring(name.indexOf(':') + 1)) : 1;
    sources = random.ints(0, graph.vertexCount()).distinct().limit(count).toArray();
    targets =
        count > 1
            ? random.ints(0, graph.vertexCount()).distinct().limit(count).toArray()
            : new int[] {loneTarget(name.equals(NEAR))};
  }

  private int loneTarget(boolean isNear) {
    int[] all = IntStream.range(0, graph.vertexCount()).toArray();
    double[] row = WeightedDistances.of(graph, Effort.OPTIONS).table(sources, all)[0];
    List<Integer> reached =
        Arrays.stream(all)
            .filter(v -> Double.isFinite(row[v]))
            .boxed()
            .sorted(Comparator.comparingDouble(v -> row[v]))
            .toList();
    return reached.get(isNear ? NEAR_RANK : reached.size() - 1);
  }

  /** Finds one path, and returns its weight or infinity. */
  public interface Router {
    /** Returns the weight of the path. */
    double route(int source, int target);
  }

  /** Returns the places of all sources, of which the other methods take any part. */
  public int[] places() {
    return IntStream.range(0, sources.length).toArray();
  }

  /** Asks for one pair after the other. */
  public double sumOfPairs(int[] places, Router router) {
    return Arrays.stream(places)
        .mapToDouble(i -> router.route(sources[i], targets[i]))
        .filter(Double::isFinite)
        .sum();
  }

  /** Asks a JGraphT algorithm for one path after the other. */
  public double sumOfPaths(int[] places, ShortestPathAlgorithm<Integer, ?> algorithm) {
    return sumOfPairs(
        places,
        (source, target) -> {
          GraphPath<Integer, ?> path = algorithm.getPath(source, target);
          return path == null ? Double.POSITIVE_INFINITY : path.getWeight();
        });
  }

  /** Asks a JGraphT algorithm for the table, and reads all of it. */
  public double sumOfTable(int[] places, ManyToManyShortestPathsAlgorithm<Integer, ?> algorithm) {
    Set<Integer> from = Arrays.stream(places).mapToObj(i -> sources[i]).collect(Collectors.toSet());
    Set<Integer> to = Arrays.stream(targets).boxed().collect(Collectors.toSet());
    var table = algorithm.getManyToManyPaths(from, to);
    return from.stream()
        .mapToDouble(
            source ->
                to.stream()
                    .mapToDouble(target -> table.getWeight(source, target))
                    .filter(Double::isFinite)
                    .sum())
        .sum();
  }

  /** Asks an algorithm that can answer both kinds of question. */
  public double sum(int[] places, ManyToManyShortestPathsAlgorithm<Integer, ?> algorithm) {
    return isTable ? sumOfTable(places, algorithm) : sumOfPaths(places, algorithm);
  }

  /** Asks our engine. */
  public double sum(int[] places, WeightedDistances distances) {
    if (!isTable) {
      return sumOfPairs(
          places,
          (source, target) ->
              distances.path(source, target).map(this::weightOf).orElse(Double.POSITIVE_INFINITY));
    }
    int[] from = Arrays.stream(places).map(i -> sources[i]).toArray();
    return Arrays.stream(distances.table(from, targets))
        .flatMapToDouble(Arrays::stream)
        .filter(Double::isFinite)
        .sum();
  }

  private double weightOf(int[] path) {
    double weight = 0;
    for (int i = 1; i < path.length; i++) {
      weight +=
          graph
              .successorWeights(path[i - 1])[
              Arrays.binarySearch(graph.successors(path[i - 1]), path[i])];
    }
    return weight;
  }
}
