package org.cpgr.benchmarks.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.io.GraphFiles;
import org.cpgr.io.ReadOptions;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultDirectedWeightedGraph;
import org.jgrapht.graph.DefaultUndirectedWeightedGraph;
import org.jgrapht.graph.DefaultWeightedEdge;

/** The public graphs with weights, in the form that each library takes. */
public final class WeightedInputs {
  /** Receives an edge. */
  public interface WeightedEdgeConsumer {
    /** Receives one edge. */
    void accept(int source, int target, double weight);
  }

  private WeightedInputs() {}

  /** Returns a graph as its file has it. */
  public static HubGraph load(String name) {
    return read(name, ReadOptions.defaults().withWeighted(true));
  }

  /** Returns just the edges of a graph. */
  public static HubGraph loadWithoutWeights(String name) {
    return read(name, ReadOptions.defaults());
  }

  private static HubGraph read(String name, ReadOptions options) {
    Path file = Path.of(System.getenv("CPGR_DATA"), "weighted", name + ".mtx.gz");
    try {
      return GraphFiles.read(file, options).graph();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Hands over each edge once. */
  public static void forEachEdge(HubGraph graph, WeightedEdgeConsumer consumer) {
    for (int v = 0; v < graph.vertexCount(); v++) {
      int[] neighbors = graph.neighbors(v);
      double[] weights = graph.neighborWeights(v);
      for (int i = 0; i < neighbors.length; i++) {
        if (graph.kind() != GraphKind.UNDIRECTED || v <= neighbors[i]) {
          consumer.accept(v, neighbors[i], weights[i]);
        }
      }
    }
  }

  /** Returns G as a JGraphT graph on the same numbers. */
  public static Graph<Integer, DefaultWeightedEdge> toJGraphT(HubGraph graph) {
    Graph<Integer, DefaultWeightedEdge> copy =
        graph.kind() == GraphKind.DIRECTED
            ? new DefaultDirectedWeightedGraph<>(DefaultWeightedEdge.class)
            : new DefaultUndirectedWeightedGraph<>(DefaultWeightedEdge.class);
    List<Integer> vertices = IntStream.range(0, graph.vertexCount()).boxed().toList();
    vertices.forEach(copy::addVertex);
    forEachEdge(
        graph, (v, w, weight) -> Graphs.addEdge(copy, vertices.get(v), vertices.get(w), weight));
    return copy;
  }

  /** Returns G for the native peers. */
  public static EdgeFile toEdgeFile(HubGraph graph) {
    EdgeFile file = new EdgeFile(graph.vertexCount(), 0, graph.kind() == GraphKind.DIRECTED);
    forEachEdge(graph, file::add);
    return file;
  }
}
