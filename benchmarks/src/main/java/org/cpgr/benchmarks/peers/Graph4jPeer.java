package org.cpgr.benchmarks.peers;

import java.util.function.DoubleSupplier;
import org.cpgr.benchmarks.harness.Inputs;
import org.cpgr.benchmarks.harness.Question;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.graph4j.Graph;
import org.graph4j.GraphBuilder;
import org.graph4j.shortestpath.BFSAllPairsShortestPath;

/** The tasks in Graph4J. */
public final class Graph4jPeer {
  private Graph4jPeer() {}

  /** Adds up all distances, from a matrix of doubles. */
  @SuppressWarnings("rawtypes") // Graph4J's own signatures are raw.
  public static DoubleSupplier distances(Question question) {
    HubGraph graph = Inputs.load(question.input());
    GraphBuilder builder =
        GraphBuilder.numVertices(graph.vertexCount()).estimatedNumEdges(graph.edgeCount());
    Graph copy = graph.kind() == GraphKind.DIRECTED ? builder.buildDigraph() : builder.buildGraph();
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
}
