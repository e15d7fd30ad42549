package org.cpgr.alg.matching.kernel;

import static org.cpgr.alg.matching.kernel.Mates.FREE;

import java.util.Arrays;
import org.cpgr.core.storage.CountingSort;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.Shape;

/**
 * The phases of {@link Dinitz} on adjacency lists, with or without hubs. The flow network is never
 * built, because the mates determine all of its flow. A phase is linear in G*. The graph must have
 * no helper loops.
 *
 * <p>A hub takes the level of the first source that reaches it, and is entered from that level
 * only. All sources that enter a hub share its current arc, so a phase discards each of its arcs at
 * most once. The levels go on past the nearest free target, so that a phase finds longer paths too.
 */
public final class ListAugmenter implements Augmenter {
  private static final int NO_LEVEL = -1;

  private final int vertexCount;
  private final int sourceCount;
  private final int targetCount;
  private final ListGraph graph;
  private final int[] offsets;
  private final int[] heads;
  private final Mates mates;

  /** By hub and by target: the level of the source that first reached it, until it is used up. */
  private final int[] levels;

  private final int[] currentArc;

  /** The sources of a phase in the order found, the free ones first. */
  private final int[] queue;

  private final int[] stack;
  private int freeSources;
  private int queued;
  private int freeTargetsFound;
  private long scannedArcs;

  /** Prepares to grow the matching. */
  public ListAugmenter(ListGraph graph, Mates mates) {
    this.graph = graph;
    this.mates = mates;
    vertexCount = graph.vertexCount();
    sourceCount = Shape.of(graph).sourceCount();
    targetCount = Shape.of(graph).targetCount();
    offsets = graph.arcs().offsets();
    heads = graph.arcs().heads();
    levels = new int[graph.nodeCount()];
    currentArc = new int[graph.nodeCount()];
    queue = new int[sourceCount];
    stack = new int[sourceCount + graph.hubCount()];
  }

  @Override
  public void matchGreedily() {
    if (graph.hubCount() == 0) {
      GreedyMatching.extend(Shape.of(graph), graph.arcs(), mates);
      FinalAugmentingPaths.extend(Shape.of(graph), graph.arcs(), mates);
      return;
    }
    System.arraycopy(offsets, 0, currentArc, 0, currentArc.length);
    for (int source : CountingSort.ascending(sourceCount, graph.arcs()::degree)) {
      if (mates.targetOf[source] == FREE) {
        search(source, false);
      }
    }
  }

  @Override
  public boolean runPhase() {
    layer();
    if (freeTargetsFound == 0) {
      return false;
    }
    System.arraycopy(offsets, 0, currentArc, 0, currentArc.length);
    for (int i = 0; i < freeSources && freeTargetsFound > 0; i++) {
      freeTargetsFound -= search(queue[i], true) ? 1 : 0;
    }
    return true;
  }

  @Override
  public long scannedArcs() {
    return scannedArcs;
  }

  private void layer() {
    Arrays.fill(levels, NO_LEVEL);
    queued = 0;
    for (int source = 0; source < sourceCount; source++) {
      if (mates.targetOf[source] == FREE) {
        queue[queued++] = source;
      }
    }
    freeSources = queued;
    freeTargetsFound = 0;
    int freeTargets = targetCount - mates.size;
    for (int next = 0, level = 0; next < queued; level++) {
      for (int end = queued; next < end && freeTargetsFound < freeTargets; next++) {
        reachFrom(queue[next], level);
      }
      if (freeTargetsFound == freeTargets) {
        return;
      }
    }
  }

  private void reachFrom(int source, int level) {
    int[] sourceOf = mates.sourceOf;
    stack[0] = source;
    for (int pending = 1; pending > 0; ) {
      int node = stack[--pending];
      int end = offsets[node + 1];
      scannedArcs += end - offsets[node];
      for (int arc = offsets[node]; arc < end; arc++) {
        int head = heads[arc];
        if (levels[head] == NO_LEVEL) {
          levels[head] = level;
          if (head >= vertexCount) {
            stack[pending++] = head;
          } else if (sourceOf[head] == FREE) {
            freeTargetsFound++;
          } else {
            queue[queued++] = sourceOf[head];
          }
        }
      }
    }
  }

  /**
   * Searches depth first for a free target, and augments if it finds one.
   *
   * @param layered whether to follow the levels; if not, only the root's own neighbours are tried
   */
  private boolean search(int root, boolean layered) {
    stack[0] = root;
    int depth = 1;
    int level = 0;
    while (depth > 0) {
      int node = stack[depth - 1];
      int arc = layered ? nextArcAtLevel(node, level) : nextArcToFree(node);
      currentArc[node] = arc;
      if (arc == offsets[node + 1]) {
        depth--;
        if (node >= vertexCount) {
          levels[node] = NO_LEVEL;
        } else {
          level--;
        }
      } else if (heads[arc] >= vertexCount) {
        stack[depth++] = heads[arc];
      } else {
        int target = heads[arc];
        levels[target] = NO_LEVEL;
        if (mates.sourceOf[target] == FREE) {
          mates.augment(stack, depth, target);
          return true;
        }
        stack[depth++] = mates.sourceOf[target];
        level++;
      }
    }
    return false;
  }

  private int nextArcAtLevel(int node, int level) {
    int arc = currentArc[node];
    int end = offsets[node + 1];
    while (arc < end && levels[heads[arc]] != level) {
      arc++;
    }
    return arc;
  }

  private int nextArcToFree(int node) {
    int arc = currentArc[node];
    for (int end = offsets[node + 1]; arc < end; arc++) {
      int head = heads[arc];
      if (head < vertexCount ? mates.sourceOf[head] == FREE : levels[head] != NO_LEVEL) {
        break;
      }
    }
    return arc;
  }
}
