package org.cpgr.alg.shortestpath;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Optional;
import org.cpgr.core.storage.Shape;

/** Shortest paths from one source to every vertex, in eight bytes a vertex. Immutable. */
public final class ShortestPathTree {
  private final int[] distances;
  private final int[] parents;

  ShortestPathTree(int vertexCount, IntArrayList order, IntArrayList parentIndexes) {
    distances = new int[vertexCount];
    parents = new int[vertexCount];
    Arrays.fill(distances, AllPairsDistances.UNREACHABLE);
    distances[order.getInt(0)] = 0;
    for (int i = 1; i < order.size(); i++) {
      int parent = order.getInt(parentIndexes.getInt(i));
      parents[order.getInt(i)] = parent;
      distances[order.getInt(i)] = distances[parent] + 1;
    }
  }

  /** Returns the number of edges to the target, or {@link AllPairsDistances#UNREACHABLE}. */
  public int distance(int target) {
    Shape.directed(distances.length).checkVertex(target);
    return distances[target];
  }

  /** Returns the vertex before a reached vertex other than the source. */
  int parent(int vertex) {
    return parents[vertex];
  }

  /** Returns the vertices of a shortest path, ends included, or nothing if there is no path. */
  public Optional<int[]> path(int target) {
    if (distance(target) == AllPairsDistances.UNREACHABLE) {
      return Optional.empty();
    }
    int[] path = new int[distances[target] + 1];
    int vertex = target;
    for (int i = path.length - 1; i >= 0; i--) {
      path[i] = vertex;
      vertex = parents[vertex];
    }
    return Optional.of(path);
  }
}
