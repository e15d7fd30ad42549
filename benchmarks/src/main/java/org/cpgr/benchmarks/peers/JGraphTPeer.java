package org.cpgr.benchmarks.peers;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleSupplier;
import org.cpgr.benchmarks.harness.CostInputs;
import org.cpgr.benchmarks.harness.CutInput;
import org.cpgr.benchmarks.harness.Inputs;
import org.cpgr.benchmarks.harness.Question;
import org.cpgr.core.HubGraph;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.flow.DinicMFImpl;
import org.jgrapht.alg.matching.HopcroftKarpMaximumCardinalityBipartiteMatching;
import org.jgrapht.alg.matching.KuhnMunkresMinimalWeightBipartitePerfectMatching;
import org.jgrapht.alg.matching.MaximumWeightBipartiteMatching;
import org.jgrapht.alg.scoring.BetweennessCentrality;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;

/** The tasks in JGraphT. */
public final class JGraphTPeer {
  private JGraphTPeer() {}

  /** Adds up the distances from the sources, which are spread over the threads as a user could. */
  public static DoubleSupplier distances(Question question) {
    Graph<Integer, DefaultEdge> graph = Inputs.toJGraphT(Inputs.load(question.input()));
    int[] sources = question.sources(graph.vertexSet().size());
    return () ->
        Arrays.stream(sources)
            .parallel()
            .mapToObj(source -> new BFSShortestPath<>(graph).getPaths(source))
            .flatMapToDouble(paths -> graph.vertexSet().stream().mapToDouble(paths::getWeight))
            .filter(Double::isFinite)
            .sum();
  }

  /**
   * Adds up what the sources give to the scores, before any halving. The class offers no sample, so
   * this calls the private method that it calls for each source.
   */
  public static DoubleSupplier betweenness(Question question) throws ReflectiveOperationException {
    return betweennessOn(Inputs.toJGraphT(Inputs.load(question.input())), question);
  }

  static DoubleSupplier betweennessOn(Graph<Integer, ?> graph, Question question)
      throws ReflectiveOperationException {
    int[] sources = question.sources(graph.vertexSet().size());
    Field scoresField = BetweennessCentrality.class.getDeclaredField("scores");
    Method fromSource = BetweennessCentrality.class.getDeclaredMethod("compute", Object.class);
    scoresField.setAccessible(true);
    fromSource.setAccessible(true);
    return () -> {
      var algorithm = new BetweennessCentrality<>(graph);
      Map<Integer, Double> scores = new HashMap<>();
      graph.vertexSet().forEach(vertex -> scores.put(vertex, 0.0));
      try {
        scoresField.set(algorithm, scores);
        for (int source : sources) {
          fromSource.invoke(algorithm, source);
        }
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("JGraphT's betweenness has changed", e);
      }
      return scores.values().stream().mapToDouble(Double::doubleValue).sum();
    };
  }

  /** Finds the size of a maximum matching. */
  public static DoubleSupplier matching(Question question) {
    HubGraph graph = Inputs.loadForMatching(question.input());
    Graph<Integer, DefaultEdge> copy = Inputs.toJGraphT(graph);
    Set<Integer> left = Inputs.range(0, graph.leftCount());
    Set<Integer> right = Inputs.range(graph.leftCount(), graph.vertexCount());
    return () ->
        new HopcroftKarpMaximumCardinalityBipartiteMatching<>(copy, left, right)
            .getMatching()
            .getWeight();
  }

  /** Finds the least total, with the class that applies. */
  public static DoubleSupplier assignment(Question question) {
    CostInputs.ForJGraphT given = CostInputs.ForJGraphT.of(CostInputs.load(question.input()));
    return () ->
        given.total(
            (given.offset() == 0
                    ? new KuhnMunkresMinimalWeightBipartitePerfectMatching<>(
                            given.graph(), given.left(), given.right())
                        .getMatching()
                    : new MaximumWeightBipartiteMatching<>(
                            given.graph(), given.left(), given.right())
                        .getMatching())
                .getWeight());
  }

  /** Finds the flow from vertex 0 to vertex 1, each vertex split in two beforehand. */
  public static DoubleSupplier disjointPaths(Question question) {
    HubGraph graph = CutInput.load(question.input()).graph();
    Graph<Integer, DefaultEdge> split = new DefaultDirectedGraph<>(DefaultEdge.class);
    for (int v = 0; v < graph.vertexCount(); v++) {
      Graphs.addEdgeWithVertices(split, v, ~v);
      for (int neighbor : graph.neighbors(v)) {
        Graphs.addEdgeWithVertices(split, ~v, neighbor);
      }
    }
    return () -> new DinicMFImpl<>(split).getMaximumFlowValue(~0, 1);
  }
}
