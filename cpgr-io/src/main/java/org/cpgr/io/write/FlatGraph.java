package org.cpgr.io.write;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.io.assembly.GraphData;
import org.cpgr.io.names.Names;

/**
 * A graph as other tools see it: G, or G* as a directed graph with the hubs as further vertices.
 */
public final class FlatGraph {
  private final GraphData data;
  private final HubGraph graph;
  private final String hubPrefix;

  @FunctionalInterface
  interface EdgeWriter {
    void write(int source, int target, double weight) throws IOException;
  }

  /** Shows this graph. */
  public FlatGraph(GraphData data) {
    this.data = data;
    this.graph = data.graph();
    int underscores = 0;
    for (int v = 0; hasHubs() && v < graph.vertexCount(); v++) {
      String name = data.names().shown().get(v);
      int at = name.indexOf("hub:");
      if (at >= underscores && name.startsWith("_".repeat(at))) {
        underscores = at + 1;
      }
    }
    this.hubPrefix = "_".repeat(underscores) + "hub:";
  }

  GraphData data() {
    return data;
  }

  boolean hasHubs() {
    return graph.hubCount() > 0;
  }

  boolean isWeighted() {
    return graph.isWeighted();
  }

  GraphKind kind() {
    return hasHubs() ? GraphKind.DIRECTED : graph.kind();
  }

  int nodeCount() {
    return graph.vertexCount() + graph.hubCount();
  }

  long edgeCount() {
    return hasHubs() ? graph.storedArcCount() : graph.edgeCount();
  }

  boolean isHub(int node) {
    return node >= graph.vertexCount();
  }

  /** Returns the start of each hub's name, which no vertex has. */
  String hubPrefix() {
    return hubPrefix;
  }

  /** Returns for each node a name that no other has. */
  List<String> names() {
    return Names.computed(nodeCount(), this::name);
  }

  private String name(int node) {
    return isHub(node) ? hubPrefix + (node - graph.vertexCount() + 1) : data.names().unique(node);
  }

  int[] helperLoops() {
    return IntStream.range(0, graph.vertexCount()).filter(graph::hasHelperLoop).toArray();
  }

  /** Hands over each edge once; an undirected one with its lower end as the source. */
  void forEachEdge(EdgeWriter writer) throws IOException {
    boolean undirected = kind() == GraphKind.UNDIRECTED;
    for (int source = 0; source < nodeCount(); source++) {
      int[] targets = graph.successors(source);
      double[] weights = isWeighted() ? graph.successorWeights(source) : new double[0];
      for (int arc = 0; arc < targets.length; arc++) {
        if (!undirected || source <= targets[arc]) {
          writer.write(source, targets[arc], isWeighted() ? weights[arc] : 1);
        }
      }
    }
  }

  /** Hands over each edge, and returns the nodes that are on none. */
  int[] forEachEdgeThenIsolated(EdgeWriter writer) throws IOException {
    BitSet touched = new BitSet(nodeCount());
    forEachEdge(
        (source, target, weight) -> {
          touched.set(source);
          touched.set(target);
          writer.write(source, target, weight);
        });
    touched.flip(0, nodeCount());
    return touched.stream().toArray();
  }
}
