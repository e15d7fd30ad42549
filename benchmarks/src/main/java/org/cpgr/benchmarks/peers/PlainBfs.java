package org.cpgr.benchmarks.peers;

import java.util.Arrays;
import org.cpgr.core.storage.ListGraph;

/** The paper's baseline for distances: one search a source, each scanning every arc. */
public final class PlainBfs {
  private PlainBfs() {}

  /** Returns the sum of the distances from the first {@code sources} vertices. */
  public static double distanceSum(ListGraph graph, int sources) {
    int[] offsets = graph.arcs().offsets();
    int[] heads = graph.arcs().heads();
    int[] distances = new int[graph.nodeCount()];
    int[] queue = new int[graph.vertexCount()];
    int[] hubs = new int[graph.hubCount()];
    double sum = 0;
    for (int source = 0; source < sources; source++) {
      Arrays.fill(distances, -1);
      distances[source] = 0;
      queue[0] = source;
      int queued = 1;
      int pendingHubs = 0;
      for (int next = 0; next < queued || pendingHubs > 0; ) {
        int node = pendingHubs > 0 ? hubs[--pendingHubs] : queue[next++];
        for (int arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
          int head = heads[arc];
          if (distances[head] >= 0) {
            continue;
          }
          if (head < queue.length) {
            distances[head] = distances[node] + 1;
            sum += distances[head];
            queue[queued++] = head;
          } else {
            distances[head] = distances[node];
            hubs[pendingHubs++] = head;
          }
        }
      }
    }
    return sum;
  }
}
