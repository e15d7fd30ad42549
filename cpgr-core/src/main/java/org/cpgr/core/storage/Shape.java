package org.cpgr.core.storage;

import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.util.Limits;

/**
 * The vertices of a graph: which are sources and which targets. Sources are {@code 0 ..
 * sourceCount() - 1}; targets are {@code firstTarget() .. vertexCount() - 1}.
 */
public record Shape(GraphKind kind, int vertexCount, int leftCount) {
  /** Checks the counts. */
  public Shape {
    if (leftCount < 0 || vertexCount < leftCount) {
      throw new IllegalArgumentException("a vertex count must not be negative");
    }
    Limits.checkNodes(vertexCount);
  }

  /** Returns the shape of a graph. */
  public static Shape of(HubGraph graph) {
    return StoredGraph.of(graph).shape();
  }

  /** Returns a directed shape. */
  public static Shape directed(int vertexCount) {
    return new Shape(GraphKind.DIRECTED, vertexCount, 0);
  }

  /** Returns an undirected shape. */
  public static Shape undirected(int vertexCount) {
    return new Shape(GraphKind.UNDIRECTED, vertexCount, 0);
  }

  /** Returns a bipartite shape. */
  public static Shape bipartite(int leftCount, int rightCount) {
    Limits.checkNodes((long) leftCount + rightCount);
    return new Shape(GraphKind.BIPARTITE, leftCount + rightCount, leftCount);
  }

  /** Returns whether sources and targets are two sides. */
  public boolean isBipartite() {
    return kind == GraphKind.BIPARTITE;
  }

  /** Returns whether each edge is two opposite arcs. */
  public boolean isUndirected() {
    return kind == GraphKind.UNDIRECTED;
  }

  /** Returns the shape with the same vertices, none of them on a side, and one arc an edge. */
  public Shape asDirected() {
    return directed(vertexCount);
  }

  /** Returns the number of rows of the adjacency matrix. */
  public int sourceCount() {
    return kind == GraphKind.BIPARTITE ? leftCount : vertexCount;
  }

  /** Returns the number of columns of the adjacency matrix. */
  public int targetCount() {
    return vertexCount - leftCount;
  }

  /** Returns the vertex that column 0 stands for. */
  public int firstTarget() {
    return leftCount;
  }

  /** Returns the shape of the graph with its arcs reversed. */
  public Shape transposed() {
    return kind == GraphKind.BIPARTITE ? directed(vertexCount) : this;
  }

  /** Throws an {@link IllegalArgumentException} unless an arc may have these ends. */
  public void checkEdge(int source, int target) {
    if (source < 0 || source >= sourceCount() || target < leftCount || target >= vertexCount) {
      throw new IllegalArgumentException(
          "edge (%d, %d) must run from a vertex in [0, %d) to a vertex in [%d, %d)"
              .formatted(source, target, sourceCount(), leftCount, vertexCount));
    }
  }

  /** Throws an {@link IllegalArgumentException} unless the vertex exists. */
  public void checkVertex(int vertex) {
    if (vertex < 0 || vertex >= vertexCount) {
      throw new IllegalArgumentException(
          "vertex " + vertex + " is not in [0, " + vertexCount + ")");
    }
  }
}
