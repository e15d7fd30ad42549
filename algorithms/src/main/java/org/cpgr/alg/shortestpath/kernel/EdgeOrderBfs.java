package org.cpgr.alg.shortestpath.kernel;

import java.util.Arrays;
import java.util.Optional;
import org.cpgr.alg.search.SourcePaths;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;

/**
 * The textbook breadth-first search, trying edges in the order in which they were added. On a
 * weighted graph the weight of a fewest-hops path depends on how ties fall; here they fall as in
 * JGraphT.
 */
public final class EdgeOrderBfs {
  private final Adjacency lists;

  /** Takes the neighbours of each vertex, in that order. */
  public EdgeOrderBfs(Adjacency lists) {
    this.lists = lists;
  }

  /** Searches from a vertex. */
  public SourcePaths from(int source) {
    Parallel.checkInterrupt();
    int[] offsets = lists.offsets();
    int[] heads = lists.heads();
    int[] distance = new int[lists.nodeCount()];
    int[] parent = new int[lists.nodeCount()];
    int[] queue = new int[lists.nodeCount()];
    Arrays.fill(distance, -1);
    distance[source] = 0;
    queue[0] = source;
    for (int done = 0, found = 1; done < found; done++) {
      int tail = queue[done];
      for (int arc = offsets[tail]; arc < offsets[tail + 1]; arc++) {
        int head = heads[arc];
        if (distance[head] < 0) {
          distance[head] = distance[tail] + 1;
          parent[head] = tail;
          queue[found++] = head;
        }
      }
    }
    return new SourcePaths(
        v -> SourcePaths.asDistance(distance[v]), v -> trace(v, distance[v], parent));
  }

  private static Optional<int[]> trace(int target, int distance, int[] parent) {
    if (distance < 0) {
      return Optional.empty();
    }
    int[] path = new int[distance + 1];
    path[distance] = target;
    for (int i = distance; i > 0; i--) {
      path[i - 1] = parent[path[i]];
    }
    return Optional.of(path);
  }
}
