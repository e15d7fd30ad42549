package org.cpgr.benchmarks.calls;

import static java.util.stream.Collectors.toSet;
import static org.cpgr.benchmarks.calls.Input.Family.COMPACT_GRID;
import static org.cpgr.benchmarks.calls.Input.Family.COMPLETE_BIPARTITE;
import static org.cpgr.benchmarks.calls.Input.Family.DECIMAL_GRID;
import static org.cpgr.benchmarks.calls.Input.Family.GRID;
import static org.cpgr.benchmarks.calls.Input.Family.MASKED_GRID;
import static org.cpgr.benchmarks.calls.Input.Family.MOSTLY_MASKED;
import static org.cpgr.benchmarks.calls.Input.Family.ONE_WAY_GRID;
import static org.cpgr.benchmarks.calls.Input.Family.TRACKS;
import static org.cpgr.benchmarks.calls.Input.Family.WEIGHTED_GRID;
import static org.cpgr.benchmarks.calls.Pattern.EDITS;
import static org.cpgr.benchmarks.calls.Pattern.FIVE;
import static org.cpgr.benchmarks.calls.Pattern.KEPT;
import static org.cpgr.benchmarks.calls.Pattern.LOCAL;
import static org.cpgr.benchmarks.calls.Pattern.MANY;
import static org.cpgr.benchmarks.calls.Pattern.ONE;
import static org.cpgr.benchmarks.calls.Pattern.PARALLEL;
import static org.cpgr.benchmarks.calls.Pattern.TINY;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cpgr.alg.connectivity.CpgrConnectivityInspector;
import org.cpgr.alg.connectivity.CpgrStrongConnectivityInspector;
import org.cpgr.alg.matching.CpgrBipartiteMatching;
import org.cpgr.alg.matching.CpgrDulmageMendelsohn;
import org.cpgr.alg.matching.CpgrKuhnMunkresMatching;
import org.cpgr.alg.matching.CpgrMaximumWeightBipartiteMatching;
import org.cpgr.alg.scoring.CpgrBetweennessCentrality;
import org.cpgr.alg.scoring.CpgrClosenessCentrality;
import org.cpgr.alg.scoring.CpgrHarmonicCentrality;
import org.cpgr.alg.scoring.CpgrPageRank;
import org.cpgr.alg.shortestpath.CpgrBFSShortestPath;
import org.cpgr.alg.shortestpath.CpgrDijkstraShortestPath;
import org.cpgr.alg.shortestpath.CpgrFloydWarshallShortestPaths;
import org.cpgr.alg.shortestpath.CpgrGraphMeasurer;
import org.cpgr.alg.shortestpath.CpgrJohnsonShortestPaths;
import org.cpgr.alg.shortestpath.CpgrShortestPaths;
import org.cpgr.benchmarks.calls.Subject.Question;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.alg.decomposition.DulmageMendelsohnDecomposition;
import org.jgrapht.alg.interfaces.ManyToManyShortestPathsAlgorithm;
import org.jgrapht.alg.interfaces.MatchingAlgorithm;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm;
import org.jgrapht.alg.interfaces.StrongConnectivityAlgorithm;
import org.jgrapht.alg.interfaces.VertexScoringAlgorithm;
import org.jgrapht.alg.matching.HopcroftKarpMaximumCardinalityBipartiteMatching;
import org.jgrapht.alg.matching.KuhnMunkresMinimalWeightBipartitePerfectMatching;
import org.jgrapht.alg.matching.MaximumWeightBipartiteMatching;
import org.jgrapht.alg.scoring.BetweennessCentrality;
import org.jgrapht.alg.scoring.ClosenessCentrality;
import org.jgrapht.alg.scoring.HarmonicCentrality;
import org.jgrapht.alg.scoring.PageRank;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.alg.shortestpath.DijkstraManyToManyShortestPaths;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.alg.shortestpath.FloydWarshallShortestPaths;
import org.jgrapht.alg.shortestpath.GraphMeasurer;
import org.jgrapht.alg.shortestpath.JohnsonShortestPaths;

/** The rows of the table. A new drop-in needs one here. */
final class Subjects {
  /** For a class that searches the live graph for each question. */
  private static final Set<Pattern> SEARCH = EnumSet.allOf(Pattern.class);

  /** For a class that solves the whole problem anew for each question. */
  private static final Set<Pattern> SOLVER = EnumSet.of(TINY, ONE, FIVE, EDITS, PARALLEL);

  /** For a class that computes everything once, and then looks answers up. */
  private static final Set<Pattern> TABLE = EnumSet.of(TINY, ONE, KEPT, PARALLEL);

  static final List<Subject> ALL =
      List.of(
          dijkstra("dijkstra", WEIGHTED_GRID, 51, SEARCH),
          dijkstra("dijkstra-unweighted", GRID, 51, SEARCH),
          dijkstra("dijkstra-compact", COMPACT_GRID, 31, EnumSet.of(LOCAL, MANY, EDITS)),
          dijkstra("dijkstra-masked", MASKED_GRID, 31, EnumSet.of(LOCAL, FIVE, MANY)),
          new Subject(
              "many-to-many",
              WEIGHTED_GRID,
              31,
              EnumSet.of(TINY, ONE, LOCAL),
              in -> table(new DijkstraManyToManyShortestPaths<>(in.graph())),
              in -> table(new CpgrDijkstraShortestPath<>(in.graph()))),
          new Subject(
              "dijkstra-trees",
              WEIGHTED_GRID,
              31,
              SOLVER,
              in -> tree(new DijkstraShortestPath<>(in.graph())),
              in -> tree(new CpgrDijkstraShortestPath<>(in.graph()))),
          new Subject(
              "floyd-warshall",
              WEIGHTED_GRID,
              15,
              TABLE,
              in -> route(new FloydWarshallShortestPaths<>(in.graph())),
              in -> route(new CpgrFloydWarshallShortestPaths<>(in.graph()))),
          new Subject(
              "floyd-warshall-weights",
              WEIGHTED_GRID,
              15,
              EnumSet.of(KEPT),
              in -> distance(new FloydWarshallShortestPaths<>(in.graph())),
              in -> distance(new CpgrFloydWarshallShortestPaths<>(in.graph()))),
          new Subject(
              "johnson",
              WEIGHTED_GRID,
              15,
              TABLE,
              in -> route(new JohnsonShortestPaths<>(in.graph())),
              in -> route(new CpgrJohnsonShortestPaths<>(in.graph()))),
          new Subject(
              "johnson-by-column",
              DECIMAL_GRID,
              15,
              EnumSet.of(ONE),
              in -> columns(new JohnsonShortestPaths<>(in.graph()), in.size()),
              in -> columns(new CpgrJohnsonShortestPaths<>(in.graph()), in.size())),
          new Subject(
              "bfs",
              GRID,
              51,
              SEARCH,
              in -> route(new BFSShortestPath<>(in.graph())),
              in -> route(new CpgrBFSShortestPath<>(in.graph()))),
          new Subject(
              "bfs-trees",
              GRID,
              31,
              SOLVER,
              in -> tree(new BFSShortestPath<>(in.graph())),
              in -> tree(new CpgrBFSShortestPath<>(in.graph()))),
          new Subject(
              "hop-snapshot",
              GRID,
              51,
              EnumSet.of(MANY, KEPT),
              in -> route(new BFSShortestPath<>(in.graph())),
              in -> route(new CpgrShortestPaths<>(in.graph()))),
          new Subject(
              "diameter",
              WEIGHTED_GRID,
              15,
              TABLE,
              in -> whole(new GraphMeasurer<>(in.graph())::getDiameter),
              in -> whole(new CpgrGraphMeasurer<>(in.graph())::getDiameter)),
          new Subject(
              "eccentricities",
              GRID,
              15,
              TABLE,
              in -> entry(new GraphMeasurer<>(in.graph())::getVertexEccentricityMap),
              in -> entry(new CpgrGraphMeasurer<>(in.graph())::getVertexEccentricityMap)),
          new Subject(
              "closeness",
              WEIGHTED_GRID,
              15,
              TABLE,
              in -> score(new ClosenessCentrality<>(in.graph())),
              in -> score(new CpgrClosenessCentrality<>(in.graph()))),
          new Subject(
              "harmonic",
              GRID,
              15,
              TABLE,
              in -> score(new HarmonicCentrality<>(in.graph())),
              in -> score(new CpgrHarmonicCentrality<>(in.graph()))),
          new Subject(
              "betweenness",
              GRID,
              15,
              TABLE,
              in -> score(new BetweennessCentrality<>(in.graph())),
              in -> score(new CpgrBetweennessCentrality<>(in.graph()))),
          new Subject(
              "weighted-betweenness",
              WEIGHTED_GRID,
              15,
              EnumSet.of(TINY, ONE),
              in -> score(new BetweennessCentrality<>(in.graph())),
              in -> score(new CpgrBetweennessCentrality<>(in.graph()))),
          new Subject(
              "pagerank",
              ONE_WAY_GRID,
              51,
              TABLE,
              in -> score(new PageRank<>(in.graph())),
              in -> score(new CpgrPageRank<>(in.graph()))),
          new Subject(
              "path-exists",
              TRACKS,
              101,
              SEARCH,
              in -> holds(new ConnectivityInspector<>(in.graph())::pathExists),
              in -> holds(new CpgrConnectivityInspector<>(in.graph())::pathExists)),
          new Subject(
              "path-exists-connected",
              GRID,
              31,
              EnumSet.of(ONE, FIVE, MANY, EDITS),
              in -> holds(new ConnectivityInspector<>(in.graph())::pathExists),
              in -> holds(new CpgrConnectivityInspector<>(in.graph())::pathExists)),
          new Subject(
              "path-exists-compact",
              COMPACT_GRID,
              31,
              EnumSet.of(TINY, ONE, EDITS),
              in -> holds(new ConnectivityInspector<>(in.graph())::pathExists),
              in -> holds(new CpgrConnectivityInspector<>(in.graph())::pathExists)),
          new Subject(
              "components",
              TRACKS,
              201,
              TABLE,
              in -> count(new ConnectivityInspector<>(in.graph())::connectedSets),
              in -> count(new CpgrConnectivityInspector<>(in.graph())::connectedSets)),
          new Subject(
              "components-masked",
              MOSTLY_MASKED,
              15,
              EnumSet.of(ONE),
              in -> count(new ConnectivityInspector<>(in.graph())::connectedSets),
              in -> count(new CpgrConnectivityInspector<>(in.graph())::connectedSets)),
          new Subject(
              "strong-components",
              ONE_WAY_GRID,
              101,
              TABLE,
              in ->
                  count(
                      new KosarajuStrongConnectivityInspector<>(in.graph())::stronglyConnectedSets),
              in ->
                  count(new CpgrStrongConnectivityInspector<>(in.graph())::stronglyConnectedSets)),
          new Subject(
              "condensation",
              ONE_WAY_GRID,
              21,
              EnumSet.of(TINY, ONE, FIVE),
              in -> condensation(new KosarajuStrongConnectivityInspector<>(in.graph())),
              in -> condensation(new CpgrStrongConnectivityInspector<>(in.graph()))),
          // A kept instance of JGraphT's class may answer wrongly, so each question gets a new one.
          new Subject(
              "matching",
              GRID,
              51,
              SOLVER,
              in ->
                  (u, v) ->
                      matching(
                              new HopcroftKarpMaximumCardinalityBipartiteMatching<>(
                                  in.graph(), in.even(), in.odd()))
                          .ask(u, v),
              in -> matching(new CpgrBipartiteMatching<>(in.graph(), in.even(), in.odd()))),
          new Subject(
              "matching-compact",
              COMPACT_GRID,
              31,
              EnumSet.of(TINY, ONE),
              in ->
                  matching(
                      new HopcroftKarpMaximumCardinalityBipartiteMatching<>(
                          in.graph(), in.even(), in.odd())),
              in -> matching(new CpgrBipartiteMatching<>(in.graph(), in.even(), in.odd()))),
          new Subject(
              "matching-masked",
              MOSTLY_MASKED,
              21,
              EnumSet.of(ONE),
              in ->
                  matching(
                      new HopcroftKarpMaximumCardinalityBipartiteMatching<>(
                          in.graph(), in.even(), in.odd())),
              in -> matching(new CpgrBipartiteMatching<>(in.graph(), in.even(), in.odd()))),
          new Subject(
              "dulmage-mendelsohn",
              GRID,
              31,
              SOLVER,
              in -> surplus(new DulmageMendelsohnDecomposition<>(in.graph(), in.even(), in.odd())),
              in -> surplus(new CpgrDulmageMendelsohn<>(in.graph(), in.even(), in.odd()))),
          new Subject(
              "kuhn-munkres",
              COMPLETE_BIPARTITE,
              41,
              SOLVER,
              in ->
                  matching(
                      new KuhnMunkresMinimalWeightBipartitePerfectMatching<>(
                          in.graph(), in.even(), in.odd())),
              in -> matching(new CpgrKuhnMunkresMatching<>(in.graph(), in.even(), in.odd()))),
          new Subject(
              "maximum-weight",
              WEIGHTED_GRID,
              31,
              SOLVER,
              in -> matching(new MaximumWeightBipartiteMatching<>(in.graph(), in.even(), in.odd())),
              in ->
                  matching(
                      new CpgrMaximumWeightBipartiteMatching<>(in.graph(), in.even(), in.odd()))));

  private Subjects() {}

  /** Returns a row that asks Dijkstra's algorithm for routes. */
  private static Subject dijkstra(
      String name, Input.Family family, int side, Set<Pattern> patterns) {
    return new Subject(
        name,
        family,
        side,
        patterns,
        in -> route(new DijkstraShortestPath<>(in.graph())),
        in -> route(new CpgrDijkstraShortestPath<>(in.graph())));
  }

  static Question route(ShortestPathAlgorithm<Integer, ?> finder) {
    return (u, v) -> {
      GraphPath<Integer, ?> path = finder.getPath(u, v);
      return path == null ? -1 : path.getWeight();
    };
  }

  private static Question distance(ShortestPathAlgorithm<Integer, ?> finder) {
    return finder::getPathWeight;
  }

  /** Asks for all pairs, with the sink in the outer loop. */
  private static Question columns(ShortestPathAlgorithm<Integer, ?> finder, int size) {
    return (u, v) -> {
      double sum = 0;
      for (int pair = 0; pair < size * size; pair++) {
        sum += finder.getPathWeight(pair % size, pair / size);
      }
      return sum;
    };
  }

  /** Asks for the distances from the first few vertices to the few that end with the second. */
  private static Question table(ManyToManyShortestPathsAlgorithm<Integer, ?> finder) {
    return (u, v) -> {
      Set<Integer> sources = IntStream.range(0, Math.min(v, 20)).boxed().collect(toSet());
      Set<Integer> targets = sources.stream().map(source -> v - source).collect(toSet());
      var table = finder.getManyToManyPaths(sources, targets);
      double sum = 0;
      for (Integer source : sources) {
        for (Integer target : targets) {
          sum += table.getWeight(source, target);
        }
      }
      return sum;
    };
  }

  /** Reads every path of the tree. */
  static Question tree(ShortestPathAlgorithm<Integer, ?> finder) {
    return (source, v) -> {
      var tree = finder.getPaths(source);
      double sum = 0;
      for (Integer target : tree.getGraph().vertexSet()) {
        sum += tree.getPath(target).getWeight();
      }
      return sum;
    };
  }

  private static Question whole(DoubleSupplier measure) {
    return (u, v) -> measure.getAsDouble();
  }

  private static Question entry(Supplier<Map<Integer, Double>> values) {
    return (u, v) -> values.get().getOrDefault(u, Double.NaN);
  }

  private static Question score(VertexScoringAlgorithm<Integer, Double> scores) {
    return (u, v) -> scores.getVertexScore(u);
  }

  static Question holds(BiPredicate<Integer, Integer> relation) {
    return (u, v) -> relation.test(u, v) ? 1 : 0;
  }

  static Question count(Supplier<List<Set<Integer>>> components) {
    return (u, v) -> components.get().size();
  }

  private static Question condensation(StrongConnectivityAlgorithm<Integer, ?> inspector) {
    return (u, v) -> inspector.getCondensation().edgeSet().size();
  }

  static Question matching(MatchingAlgorithm<Integer, ?> algorithm) {
    return (u, v) -> algorithm.getMatching().getWeight();
  }

  private static Question surplus(DulmageMendelsohnDecomposition<Integer, ?> algorithm) {
    return (u, v) -> algorithm.getDecomposition(true).getPartition1DominatedSet().size();
  }

  private static Question surplus(CpgrDulmageMendelsohn<Integer, ?> algorithm) {
    return (u, v) -> algorithm.getDecomposition(true).getPartition1DominatedSet().size();
  }
}
