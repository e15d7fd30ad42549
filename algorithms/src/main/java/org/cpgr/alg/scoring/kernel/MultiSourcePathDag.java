package org.cpgr.alg.scoring.kernel;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.cpgr.alg.util.SparseBits;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.util.Limits;

/**
 * The shortest paths from a batch of sources, one a <em>lane</em>, as a single acyclic graph. Its
 * <em>entries</em> are a node at a level, with the lanes that first reach it there; nearby sources
 * share most entries. Its <em>links</em> are the arcs that lie on a shortest path in some lane.
 * Entries are numbered in topological order. A hub has the level of the vertices that enter it.
 * Lanes that are farther from the centre set out earlier, so that all pass it together. One
 * instance serves one thread.
 */
final class MultiSourcePathDag {
  static final int LANES = 8;

  private static final int ALL_LANES = (1 << LANES) - 1;

  int sourceCount;

  /** By lane: the entry of its source, which has no other lane. */
  final int[] sourceEntries = new int[LANES];

  int entryCount;
  int[] entryNode = new int[LANES];
  int[] entryLanes = new int[LANES];

  /** The links of entry e are {@code links[firstLink[e] .. firstLink[e + 1] - 1]}. */
  int[] firstLink = new int[LANES + 1];

  /** The entry that each link leads to; within the open level, still its node. */
  int[] links = new int[0];

  final int vertexCount;

  private final FoldedBlocks graph;
  private final int[] offsets;
  private final int[] heads;

  /** By node: the lanes that have reached it, and above them those arriving at this level. */
  private final int[] state;

  /** By vertex: the lanes that have left it at earlier levels. */
  private final byte[] followed;

  private final int[] latestEntry;

  /** One bit a node: whether a link of the open level leads to it. */
  private final SparseBits waiting;

  private int linkCount;

  /** The pairs of a lane and a vertex that it may still reach. */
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
    linkCount = 0;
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
      started += started < sourceCount ? setOut(from, depth) : 0;
      if (unreached == 0) {
        // In a dense graph the last level holds most arcs, and none of them is a link.
        Arrays.fill(firstLink, levelStart + 1, entryCount + 1, linkCount);
        return;
      }
      int levelLinks = linkCount;
      followLevel(levelStart);

      markHeads(levelLinks);
      passHubs();
      levelStart = entryCount;
      addWaitingVertices();
      for (int link = levelLinks; link < linkCount; link++) {
        links[link] = latestEntry[links[link]];
      }
    }
  }

  /** Adds the sources at this depth to the open level, and returns their number. */
  private int setOut(int from, int depth) {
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

  boolean hasLinks(int entry) {
    return firstLink[entry] < firstLink[entry + 1];
  }

  private void addEntry(int node) {
    if (entryCount == entryNode.length) {
      entryNode = IntArrays.grow(entryNode, entryCount + 1);
      entryLanes = Arrays.copyOf(entryLanes, entryNode.length);
      firstLink = Arrays.copyOf(firstLink, entryNode.length + 1);
    }
    int arriving = state[node] >>> LANES;
    state[node] = (state[node] | arriving) & ALL_LANES;
    unreached -= node < vertexCount ? Integer.bitCount(arriving) : 0;
    latestEntry[node] = entryCount;
    entryNode[entryCount] = node;
    entryLanes[entryCount++] = arriving;
  }

  /** A lane that has left a vertex's dominator has reached all its neighbours by now. */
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

  /** Records the entry's links. Whether an arc is one is unpredictable, so nothing branches. */
  private void follow(int entry, int lanes) {
    int from = offsets[entryNode[entry]];
    int to = lanes == 0 ? from : offsets[entryNode[entry] + 1];
    int count = linkCount;
    if (to - from > links.length - count) {
      links = IntArrays.grow(links, Limits.checkArcs((long) count + to - from));
    }
    int[] found = links;
    for (int arc = from; arc < to; arc++) {
      int head = heads[arc];
      int before = state[head];
      int arriving = lanes & ~before;
      state[head] = before | arriving << LANES;
      found[count] = head;
      count += -arriving >>> 31;
    }
    linkCount = count;
    firstLink[entry + 1] = count;
  }

  private void markHeads(int fromLink) {
    for (int link = fromLink; link < linkCount; link++) {
      waiting.add(links[link]);
    }
  }

  /** A hub marks only higher hubs, so each is complete when this scan comes to it. */
  private void passHubs() {
    for (int hub = waiting.next(vertexCount); hub != SparseBits.NONE; hub = waiting.next(hub)) {
      waiting.remove(hub);
      int hubLinks = linkCount;
      addEntry(hub);
      follow(entryCount - 1, entryLanes[entryCount - 1]);
      markHeads(hubLinks);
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
