package org.cpgr.alg.scoring.kernel;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.cpgr.alg.util.SparseBits;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.util.Limits;

/**
 * The shortest paths from eight sources, stored as one acyclic graph. This is the search phase of
 * Brandes' algorithm, run as a multi-source breadth-first search with one <em>lane</em> for each
 * source. One instance serves one thread.
 *
 * <p>An <em>entry</em> is a node at one level, together with the lanes that first reach it at that
 * level. The successors of an entry are the entries at the heads of its tight arcs, which are the
 * arcs on a shortest path in some lane. Entries are numbered in topological order. A hub has the
 * level of the vertices that enter it.
 *
 * <p>Each entry scans the arcs of its node once. So a batch costs between one and eight searches of
 * G*, depending on how many entries the lanes share. To make them share more, lanes that are
 * farther from a central vertex start earlier, and all pass that vertex at the same level.
 */
final class MultiSourcePathDag {
  static final int LANES = 8;

  private static final int ALL_LANES = (1 << LANES) - 1;

  int sourceCount;

  /** By lane: the entry of its source. No other lane shares that entry. */
  final int[] sourceEntries = new int[LANES];

  int entryCount;
  int[] entryNode = new int[LANES];
  int[] entryLanes = new int[LANES];

  /**
   * The successors of entry e are at the indexes {@code firstSuccessor[e] .. firstSuccessor[e + 1]
   * - 1}.
   */
  int[] firstSuccessor = new int[LANES + 1];

  /**
   * By tight arc: the entry at its head. Until the current level ends, this holds the node instead.
   */
  int[] successors = new int[0];

  final int vertexCount;

  private final FoldedBlocks graph;
  private final int[] offsets;
  private final int[] heads;

  /**
   * By node: the lanes that have reached it in the low byte, and those now arriving in the next
   * byte.
   */
  private final int[] state;

  /** By vertex: the lanes that have scanned its arcs at earlier levels. */
  private final byte[] followed;

  private final int[] latestEntry;

  /** The nodes that a tight arc of the current level leads to. */
  private final SparseBits waiting;

  private int arcCount;

  /** An upper bound on the pairs of a lane and a vertex that the lane has still to reach. */
  private long unreached;

  MultiSourcePathDag(FoldedBlocks graph) {
    this.graph = graph;
    this.vertexCount = graph.vertexCount;
    Adjacency arcs = graph.arcs;
    offsets = arcs.offsets();
    heads = arcs.heads();
    state = new int[arcs.nodeCount()];
    followed = new byte[arcs.nodeCount()];
    latestEntry = new int[arcs.nodeCount()];
    waiting = new SparseBits(arcs.nodeCount());
  }

  /** Searches from the graph's {@code sources[from .. to - 1]}, at most a batch. */
  void search(int from, int to) {
    for (int entry = 0; entry < entryCount; entry++) {
      state[entryNode[entry]] = 0;
      followed[entryNode[entry]] = 0;
    }
    entryCount = 0;
    arcCount = 0;
    unreached = 0;
    sourceCount = to - from;
    int deepest = 0;
    for (int i = from; i < to; i++) {
      unreached += graph.reachBounds[graph.sources[i]];
      deepest = Math.max(deepest, graph.depths[i]);
    }
    for (int depth = deepest, levelStart = 0, started = 0;
        started < sourceCount || levelStart < entryCount;
        depth--) {
      started += started < sourceCount ? startLanes(from, depth) : 0;
      if (unreached == 0) {
        // No arc of the last level is tight, and in a dense graph that level holds most arcs.
        Arrays.fill(firstSuccessor, levelStart + 1, entryCount + 1, arcCount);
        return;
      }
      int levelArcs = arcCount;
      followLevel(levelStart);

      markHeads(levelArcs);
      passHubs();
      levelStart = entryCount;
      addWaitingVertices();
      for (int arc = levelArcs; arc < arcCount; arc++) {
        successors[arc] = latestEntry[successors[arc]];
      }
    }
  }

  /** Adds the sources that lie at this depth to the current level, and returns their number. */
  private int startLanes(int from, int depth) {
    int before = entryCount;
    for (int lane = 0; lane < sourceCount; lane++) {
      if (graph.depths[from + lane] == depth) {
        int source = graph.sources[from + lane];
        state[source] |= 1 << lane << LANES;
        sourceEntries[lane] = entryCount;
        addEntry(source);
      }
    }
    return entryCount - before;
  }

  boolean isSource(int entry) {
    return sourceEntries[Integer.numberOfTrailingZeros(entryLanes[entry])] == entry;
  }

  boolean hasSuccessors(int entry) {
    return firstSuccessor[entry] < firstSuccessor[entry + 1];
  }

  private void addEntry(int node) {
    if (entryCount == entryNode.length) {
      entryNode = IntArrays.grow(entryNode, entryCount + 1);
      entryLanes = Arrays.copyOf(entryLanes, entryNode.length);
      firstSuccessor = Arrays.copyOf(firstSuccessor, entryNode.length + 1);
    }
    int arriving = state[node] >>> LANES;
    state[node] = (state[node] | arriving) & ALL_LANES;
    unreached -= node < vertexCount ? Integer.bitCount(arriving) : 0;
    latestEntry[node] = entryCount;
    entryNode[entryCount] = node;
    entryLanes[entryCount++] = arriving;
  }

  /**
   * Scans the arcs of the current level. A lane that has scanned a vertex's dominator skips the
   * vertex, since it has reached all its neighbours already.
   */
  private void followLevel(int levelStart) {
    int[] dominators = graph.dominators;
    for (int entry = levelStart; entry < entryCount; entry++) {
      int needless = dominators.length == 0 ? 0 : followed[dominators[entryNode[entry]]];
      follow(entry, entryLanes[entry] & ~needless);
    }
    for (int entry = levelStart; dominators.length > 0 && entry < entryCount; entry++) {
      followed[entryNode[entry]] |= (byte) entryLanes[entry];
    }
  }

  /**
   * Records the tight arcs of an entry. The processor cannot predict which arcs are tight, so every
   * head is written, and the count advances only past those at which a lane arrives.
   */
  private void follow(int entry, int lanes) {
    int from = offsets[entryNode[entry]];
    int to = lanes == 0 ? from : offsets[entryNode[entry] + 1];
    int count = arcCount;
    if (to - from > successors.length - count) {
      successors = IntArrays.grow(successors, Limits.checkArcs((long) count + to - from));
    }
    int[] found = successors;
    for (int arc = from; arc < to; arc++) {
      int head = heads[arc];
      int before = state[head];
      int arriving = lanes & ~before;
      state[head] = before | arriving << LANES;
      found[count] = head;
      count += -arriving >>> 31;
    }
    arcCount = count;
    firstSuccessor[entry + 1] = count;
  }

  private void markHeads(int fromArc) {
    for (int arc = fromArc; arc < arcCount; arc++) {
      waiting.add(successors[arc]);
    }
  }

  /**
   * Passes the waiting hubs. A hub leads only to higher hubs, so all its lanes arrive before its
   * turn.
   */
  private void passHubs() {
    for (int hub = waiting.next(vertexCount); hub != SparseBits.NONE; hub = waiting.next(hub)) {
      waiting.remove(hub);
      int hubArcs = arcCount;
      addEntry(hub);
      follow(entryCount - 1, entryLanes[entryCount - 1]);
      markHeads(hubArcs);
    }
  }

  private void addWaitingVertices() {
    for (int word = waiting.nextWord(0);
        word != SparseBits.NONE;
        word = waiting.nextWord(word + 1)) {
      for (long bits = waiting.takeWord(word); bits != 0; bits &= bits - 1) {
        addEntry(word * Long.SIZE + Long.numberOfTrailingZeros(bits));
      }
    }
  }
}
