package org.cpgr.alg.reduction;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.EdgeBuffer;
import org.cpgr.core.util.Limits;

/**
 * An undirected graph taken apart at its cut vertices (Hopcroft and Tarjan), with a copy of such a
 * vertex in each piece. A copy <em>weighs</em> as much as all that lies behind it, so a piece is
 * searched alone (Puzis and others, 2012). Pieces too small to hold a path are dropped.
 *
 * <p>The cuts are those of G* with direction ignored, which are cuts of G too. Hubs and vertices
 * that stand for several twins are never cut.
 */
public final class BiconnectedComponents {
  private static final int NONE = -1;

  private final Adjacency arcs;
  private final int[] sizes;

  /** The nodes in the order of a depth-first search, and by node its place in that order. */
  private final IntArrayList preorder;

  private final int[] places;
  private final int[] parents;

  /** By node: the earliest place that an arc joins to it or to a node below it. */
  private final int[] lows;

  /** By node: the vertices of G at and below it. */
  private final int[] below;

  /** By node: the first node of the piece that holds it and the arc to its parent. */
  private final int[] pieceOf;

  private final IntArrayList originals = new IntArrayList();
  private final IntArrayList weights = new IntArrayList();
  private final long[] separatedPairs;

  /** By node: its copy in its own piece. */
  private final int[] ownCopy;

  /** By the first node of a piece: the copy there of its parent. */
  private final int[] topCopy;

  /** Takes lists whose hubs all have tails and heads, and the twins that each vertex stands for. */
  public BiconnectedComponents(Adjacency arcs, int[] sizes) {
    this.arcs = arcs;
    this.sizes = sizes;
    int nodes = arcs.nodeCount();
    preorder = new IntArrayList(nodes);
    places = new int[nodes];
    parents = new int[nodes];
    lows = new int[nodes];
    below = Arrays.copyOf(sizes, nodes);
    pieceOf = new int[nodes];
    ownCopy = new int[nodes];
    topCopy = new int[nodes];
    separatedPairs = new long[sizes.length];
    Arrays.fill(places, NONE);
    Adjacency both = nodes == sizes.length ? arcs : arcs.followedBy(arcs.reversed());
    int[] nextArc = both.offsets().clone();
    for (int root = 0; root < sizes.length; root++) {
      if (places[root] == NONE) {
        search(root, both, nextArc);
      }
    }
    copyVertices(findPieces());
  }

  private void search(int root, Adjacency both, int[] nextArc) {
    enter(root, NONE);
    for (int node = root; node != NONE; ) {
      if (nextArc[node] < both.offsets()[node + 1]) {
        int head = both.heads()[nextArc[node]++];
        if (places[head] == NONE) {
          enter(head, node);
          node = head;
        } else {
          lows[node] = Math.min(lows[node], places[head]);
        }
      } else {
        int parent = parents[node];
        if (parent != NONE) {
          lows[parent] = Math.min(lows[parent], lows[node]);
          below[parent] += below[node];
        }
        node = parent;
      }
    }
  }

  private void enter(int node, int parent) {
    places[node] = preorder.size();
    lows[node] = places[node];
    parents[node] = parent;
    preorder.add(node);
  }

  /** Returns by the first node of each piece how many vertices of G it has. */
  private int[] findPieces() {
    int[] pieceSizes = new int[places.length];
    for (int i = 0; i < preorder.size(); i++) {
      int node = preorder.getInt(i);
      int parent = parents[node];
      boolean cut =
          parent != NONE
              && parent < sizes.length
              && sizes[parent] == 1
              && lows[node] >= places[parent];
      pieceOf[node] = cut || parent == NONE ? node : pieceOf[parent];
      pieceSizes[pieceOf[node]] += (cut ? 1 : 0) + (node < sizes.length ? sizes[node] : 0);
    }
    return pieceSizes;
  }

  private void copyVertices(int[] pieceSizes) {
    // By vertex: the vertices of G in the pieces that hang from it, and the pairs within each.
    int[] hanging = new int[sizes.length];
    for (int node = 0; node < places.length; node++) {
      if (hangs(node)) {
        hanging[parents[node]] += below[node];
        separatedPairs[parents[node]] -= (long) below[node] * below[node];
      }
    }
    Arrays.fill(ownCopy, NONE);
    int component = 0;
    for (int i = 0; i < preorder.size(); i++) {
      int node = preorder.getInt(i);
      boolean kept = pieceSizes[pieceOf[node]] > 2;
      component = parents[node] == NONE ? below[node] : component;
      if (hangs(node) && kept) {
        topCopy[node] = copy(parents[node], component - below[node]);
      }
      if (node < sizes.length) {
        long above = component - 1L - hanging[node];
        separatedPairs[node] += (component - 1L) * (component - 1L) - above * above;
        ownCopy[node] = kept ? copy(node, sizes[node] + hanging[node]) : NONE;
      }
    }
    int copies = originals.size();
    for (int hub = sizes.length; hub < places.length; hub++) {
      ownCopy[hub] = pieceSizes[pieceOf[hub]] > 2 ? copies++ : NONE;
    }
  }

  private boolean hangs(int node) {
    return pieceOf[node] == node && parents[node] != NONE;
  }

  private int copy(int vertex, int weight) {
    originals.add(vertex);
    weights.add(weight);
    return originals.size() - 1;
  }

  /** Returns new lists of all pieces side by side: first the copies, then the hubs. */
  public Adjacency lists() {
    long hubs = Arrays.stream(ownCopy, sizes.length, ownCopy.length).filter(c -> c != NONE).count();
    EdgeBuffer copied = new EdgeBuffer();
    for (int tail = 0; tail < places.length; tail++) {
      for (int arc = arcs.offsets()[tail]; arc < arcs.offsets()[tail + 1]; arc++) {
        int head = arcs.heads()[arc];
        int lower = places[head] > places[tail] ? head : tail;
        if (ownCopy[lower] != NONE && head != tail) {
          copied.add(copyIn(pieceOf[lower], tail), copyIn(pieceOf[lower], head));
        }
      }
    }
    return copied.toLists(Limits.checkNodes(originals.size() + hubs), false);
  }

  private int copyIn(int piece, int node) {
    return pieceOf[node] == piece ? ownCopy[node] : topCopy[piece];
  }

  /** Returns by copy the vertex that it is a copy of. */
  public int[] originals() {
    return originals.toIntArray();
  }

  /** Returns by copy the vertices of G that it stands for. */
  public int[] weights() {
    return weights.toIntArray();
  }

  /** Returns by vertex the ordered pairs that it joins and that meet it in different pieces. */
  public long[] separatedPairs() {
    return separatedPairs;
  }
}
