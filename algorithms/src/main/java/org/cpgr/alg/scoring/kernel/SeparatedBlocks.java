package org.cpgr.alg.scoring.kernel;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.cpgr.alg.reduction.BiconnectedComponents;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.EdgeBuffer;
import org.cpgr.core.util.Limits;

/**
 * An undirected graph taken apart into its {@linkplain BiconnectedComponents blocks}, so that
 * Brandes' algorithm can search each block alone (Puzis and others, "Heuristics for Speeding up
 * Betweenness Centrality Computation", 2012). It takes time and memory linear in G*.
 *
 * <p>Each block has its own <em>copy</em> of a cut vertex. The <em>weight</em> of a copy is the
 * number of vertices of G whose paths enter the block there, so the weights in a block add up to
 * the size of its connected component. A block of two vertices has no path with an inner vertex,
 * and is dropped. A vertex that stands for several twins is never cut, as a path can take any of
 * them.
 */
final class SeparatedBlocks {
  private static final int DROPPED = -1;

  private final Adjacency arcs;
  private final int[] twinCounts;
  private final BiconnectedComponents blocks;

  private final IntArrayList originals = new IntArrayList();
  private final IntArrayList weights = new IntArrayList();
  private final long[] separatedPairs;

  /** By node: its copy in the block that it shares with its parent. */
  private final int[] ownCopy;

  /** By node that starts a block: the copy of its parent in that block. */
  private final int[] parentCopy;

  private int nodeCount;

  /**
   * Takes the graph apart.
   *
   * @param arcs lists in which every hub has an arc in and an arc out
   * @param twinCounts by vertex, the number of vertices of G that it stands for
   */
  SeparatedBlocks(Adjacency arcs, int[] twinCounts) {
    this.arcs = arcs;
    this.twinCounts = twinCounts;
    blocks = new BiconnectedComponents(arcs, twinCounts.length, v -> twinCounts[v] == 1);
    ownCopy = new int[arcs.nodeCount()];
    parentCopy = new int[ownCopy.length];
    separatedPairs = new long[twinCounts.length];
    int[] blockSizes = blockSizes();
    copyVertices(blockSizes);
    nodeCount = originals.size();
    for (int hub = twinCounts.length; hub < ownCopy.length; hub++) {
      ownCopy[hub] = blockSizes[blocks.blockOf(hub)] > 2 ? nodeCount++ : DROPPED;
    }
  }

  /** Returns by block the number of its vertices in G. */
  private int[] blockSizes() {
    int[] sizes = new int[ownCopy.length];
    for (int node = 0; node < sizes.length; node++) {
      sizes[blocks.blockOf(node)] +=
          (blocks.startsBlock(node) ? 1 : 0) + (node < twinCounts.length ? twinCounts[node] : 0);
    }
    return sizes;
  }

  /** Returns by node the number of vertices of G in its subtree of the depth-first search. */
  private int[] subtreeSizes() {
    int[] sizes = Arrays.copyOf(twinCounts, ownCopy.length);
    for (int i = sizes.length - 1; i >= 0; i--) {
      int node = blocks.preorder()[i];
      if (blocks.parent(node) != BiconnectedComponents.NO_PARENT) {
        sizes[blocks.parent(node)] += sizes[node];
      }
    }
    return sizes;
  }

  /**
   * Makes and weighs the copies. If removing a vertex leaves parts of a, b, … vertices, it
   * separates (a + b + …)² − a² − b² − … ordered pairs.
   */
  private void copyVertices(int[] blockSizes) {
    int[] subtreeSizes = subtreeSizes();
    // By vertex: the vertices of G that its removal cuts off from the root.
    int[] cutOff = new int[twinCounts.length];
    for (int node = 0; node < ownCopy.length; node++) {
      if (blocks.startsBlock(node)) {
        cutOff[blocks.parent(node)] += subtreeSizes[node];
        separatedPairs[blocks.parent(node)] -= (long) subtreeSizes[node] * subtreeSizes[node];
      }
    }
    int componentSize = 0;
    for (int node : blocks.preorder()) {
      boolean isKept = blockSizes[blocks.blockOf(node)] > 2;
      if (blocks.parent(node) == BiconnectedComponents.NO_PARENT) {
        componentSize = subtreeSizes[node];
      } else if (blocks.startsBlock(node) && isKept) {
        parentCopy[node] = copy(blocks.parent(node), componentSize - subtreeSizes[node]);
      }
      if (node < twinCounts.length) {
        long others = componentSize - 1L;
        long withRoot = others - cutOff[node];
        separatedPairs[node] += others * others - withRoot * withRoot;
        ownCopy[node] = isKept ? copy(node, twinCounts[node] + cutOff[node]) : DROPPED;
      }
    }
  }

  private int copy(int vertex, int weight) {
    originals.add(vertex);
    weights.add(weight);
    return originals.size() - 1;
  }

  /** Returns new lists that hold all blocks side by side: first the copies, then the hubs. */
  Adjacency lists() {
    EdgeBuffer copied = new EdgeBuffer();
    for (int tail = 0; tail < ownCopy.length; tail++) {
      for (int arc = arcs.offsets()[tail]; arc < arcs.offsets()[tail + 1]; arc++) {
        int head = arcs.heads()[arc];
        int block = blocks.blockOf(tail, head);
        if (head != tail && ownCopy[block] != DROPPED) {
          copied.add(copyIn(block, tail), copyIn(block, head));
        }
      }
    }
    return copied.toLists(Limits.checkNodes(nodeCount), false);
  }

  private int copyIn(int block, int node) {
    return blocks.blockOf(node) == block ? ownCopy[node] : parentCopy[block];
  }

  /** Returns by copy the vertex that it is a copy of. */
  int[] originals() {
    return originals.toIntArray();
  }

  /** Returns by copy the number of vertices of G that it stands for. */
  int[] weights() {
    return weights.toIntArray();
  }

  /** Returns by vertex the number of ordered pairs that its removal would disconnect. */
  long[] separatedPairs() {
    return separatedPairs;
  }
}
