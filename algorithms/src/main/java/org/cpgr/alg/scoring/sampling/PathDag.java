package org.cpgr.alg.scoring.sampling;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import org.cpgr.alg.util.ScaledCounts;
import org.cpgr.core.UnsuitableWeightsException;

/**
 * The shortest paths between one pair of vertices, as a directed acyclic graph, from which one path
 * is drawn uniformly. An <em>entry</em> is a node that the search from one end has found, and its
 * predecessors are one step nearer to that end. A <em>junction</em> joins two entries, one from
 * each end.
 *
 * <p>A junction is drawn in proportion to the paths over it, and then each predecessor in
 * proportion to its own paths. Paths are counted only for the entries that lead to a junction,
 * which are a small part of what the searches find. The time is linear in that part.
 */
final class PathDag {
  private static final int NONE = -1;

  // How far the counting of an entry's paths has come.
  private static final byte UNCOUNTED = 0;
  private static final byte BEING_COUNTED = 1;
  private static final byte COUNTED = 2;

  private int entryCount;
  private int[] nodes = new int[1];
  private int[] firstArc = new int[1];

  // The predecessors of each entry are a linked list of arcs, which starts at its firstArc.
  private int arcCount;
  private int[] predecessors = new int[1];
  private int[] nextArc = new int[1];

  /** The junctions, as pairs of entries. */
  private final IntArrayList junctions = new IntArrayList();

  /** The number of paths from each entry to its end. All are 0 between draws. */
  private ScaledCounts counts = new ScaledCounts(1);

  private byte[] states = new byte[1];
  private final IntArrayList pending = new IntArrayList();

  void clear() {
    entryCount = 0;
    arcCount = 0;
    junctions.clear();
  }

  int entryCount() {
    return entryCount;
  }

  int node(int entry) {
    return nodes[entry];
  }

  /** Returns a new entry, which counts as an end of the paths until it gets a predecessor. */
  int add(int node) {
    if (entryCount == nodes.length) {
      nodes = IntArrays.grow(nodes, entryCount + 1);
      firstArc = Arrays.copyOf(firstArc, nodes.length);
    }
    nodes[entryCount] = node;
    firstArc[entryCount] = NONE;
    return entryCount++;
  }

  void addPredecessor(int entry, int predecessor) {
    if (arcCount == predecessors.length) {
      predecessors = IntArrays.grow(predecessors, arcCount + 1);
      nextArc = Arrays.copyOf(nextArc, predecessors.length);
    }
    predecessors[arcCount] = predecessor;
    nextArc[arcCount] = firstArc[entry];
    firstArc[entry] = arcCount++;
  }

  void clearPredecessors(int entry) {
    firstArc[entry] = NONE;
  }

  void join(int entry, int ofOtherEnd) {
    junctions.add(entry);
    junctions.add(ofOtherEnd);
  }

  boolean isJoined() {
    return !junctions.isEmpty();
  }

  /** Hands over the nodes of a random path, in no particular order, if there is a path. */
  void drawPath(SplittableRandom random, IntConsumer onPath) {
    if (!isJoined()) {
      return;
    }
    countPaths();
    int junction = drawJunction(random);
    for (int side = 0; side < 2; side++) {
      int entry = junctions.getInt(junction + side);
      for (; entry != NONE; entry = drawPredecessor(entry, random)) {
        onPath.accept(nodes[entry]);
      }
    }
    counts.clear(entryCount);
  }

  /**
   * Counts depth first. An entry is added up when it is on top of the stack for the second time.
   */
  private void countPaths() {
    if (states.length < entryCount) {
      counts = new ScaledCounts(nodes.length);
      states = new byte[nodes.length];
    }
    Arrays.fill(states, 0, entryCount, UNCOUNTED);
    pending.clear();
    pending.addAll(junctions);
    while (!pending.isEmpty()) {
      int entry = pending.topInt();
      if (states[entry] == UNCOUNTED) {
        states[entry] = BEING_COUNTED;
        pushUncountedPredecessors(entry);
      } else if (states[pending.popInt()] == BEING_COUNTED) {
        addUpPredecessors(entry);
      }
    }
  }

  private void pushUncountedPredecessors(int entry) {
    for (int arc = firstArc[entry]; arc != NONE; arc = nextArc[arc]) {
      byte state = states[predecessors[arc]];
      if (state == BEING_COUNTED) {
        throw new UnsuitableWeightsException(
            "some weights are so small beside the distances that adding them changes nothing, so"
                + " the shortest paths cannot be counted");
      }
      if (state == UNCOUNTED) {
        pending.push(predecessors[arc]);
      }
    }
  }

  private void addUpPredecessors(int entry) {
    if (firstArc[entry] == NONE) {
      counts.setOne(entry);
    }
    for (int arc = firstArc[entry]; arc != NONE; arc = nextArc[arc]) {
      counts.add(predecessors[arc], entry);
    }
    states[entry] = COUNTED;
  }

  /** Draws a junction, and returns the index of its first entry in the list of junctions. */
  private int drawJunction(SplittableRandom random) {
    int exponent = 0;
    for (int at = 0; at < junctions.size(); at += 2) {
      exponent =
          Math.max(
              exponent,
              counts.exponent(junctions.getInt(at)) + counts.exponent(junctions.getInt(at + 1)));
    }
    double total = 0;
    for (int at = 0; at < junctions.size(); at += 2) {
      total += pathsOverJunction(at, exponent);
    }
    double left = random.nextDouble() * total;
    for (int at = 0; ; at += 2) {
      left -= pathsOverJunction(at, exponent);
      if (left < 0 || at + 2 == junctions.size()) {
        return at;
      }
    }
  }

  private double pathsOverJunction(int at, int exponent) {
    int first = junctions.getInt(at);
    return counts.mantissa(first)
        * counts.over(junctions.getInt(at + 1), exponent - counts.exponent(first));
  }

  private int drawPredecessor(int entry, SplittableRandom random) {
    double left = random.nextDouble() * counts.mantissa(entry);
    for (int arc = firstArc[entry]; arc != NONE; arc = nextArc[arc]) {
      left -= counts.over(predecessors[arc], counts.exponent(entry));
      if (left < 0 || nextArc[arc] == NONE) {
        return predecessors[arc];
      }
    }
    return NONE;
  }
}
