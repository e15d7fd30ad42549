package org.cpgr.alg.scoring.sampling;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import org.cpgr.core.UnsuitableWeightsException;

/**
 * The shortest paths of one pair, of which it draws one, each as likely as any other. An
 * <em>entry</em> is a node that a search has found, and its <em>links</em> lead a step back to the
 * end where that search began. A <em>junction</em> joins an entry of either end. Paths are counted
 * only behind the junctions, which is a small part of what a search finds.
 */
final class PathDag {
  private static final int NONE = -1;

  /** A count beyond 2 to this is scaled down by as much, so that a product of two stays finite. */
  private static final int SCALE_STEP = 256;

  private static final double LARGEST_COUNT = 0x1p256;
  private static final double UNCOUNTED = 0;
  private static final double BEING_COUNTED = -1;

  private int entryCount;
  private int[] nodes = new int[1];
  private int[] firstLink = new int[1];

  private int linkCount;
  private int[] linkedEntry = new int[1];
  private int[] nextLink = new int[1];

  /** Two entries each. */
  private final IntArrayList junctions = new IntArrayList();

  /** By entry: the number of paths to its end is {@code counts} times 2 to the {@code scales}. */
  private double[] counts = new double[1];

  private int[] scales = new int[1];
  private final IntArrayList pending = new IntArrayList();

  void clear() {
    entryCount = 0;
    linkCount = 0;
    junctions.clear();
  }

  int entryCount() {
    return entryCount;
  }

  int node(int entry) {
    return nodes[entry];
  }

  /** Returns a new entry, which is an end for as long as it has no link. */
  int add(int node) {
    if (entryCount == nodes.length) {
      nodes = IntArrays.grow(nodes, entryCount + 1);
      firstLink = Arrays.copyOf(firstLink, nodes.length);
    }
    nodes[entryCount] = node;
    firstLink[entryCount] = NONE;
    return entryCount++;
  }

  void link(int entry, int earlier) {
    if (linkCount == linkedEntry.length) {
      linkedEntry = IntArrays.grow(linkedEntry, linkCount + 1);
      nextLink = Arrays.copyOf(nextLink, linkedEntry.length);
    }
    linkedEntry[linkCount] = earlier;
    nextLink[linkCount] = firstLink[entry];
    firstLink[entry] = linkCount++;
  }

  void dropLinks(int entry) {
    firstLink[entry] = NONE;
  }

  void join(int entry, int ofOtherEnd) {
    junctions.add(entry);
    junctions.add(ofOtherEnd);
  }

  boolean isJoined() {
    return !junctions.isEmpty();
  }

  /** Hands over the nodes of a random path, in no order, or none if there is no path. */
  void drawPath(SplittableRandom random, IntConsumer onPath) {
    if (!isJoined()) {
      return;
    }
    countPaths();
    int junction = drawJunction(random);
    for (int side = 0; side < 2; side++) {
      int entry = junctions.getInt(junction + side);
      for (; entry != NONE; entry = drawLinked(entry, random)) {
        onPath.accept(nodes[entry]);
      }
    }
  }

  /** Depth first: an entry is counted when it comes to the top for the second time. */
  private void countPaths() {
    if (counts.length < entryCount) {
      counts = new double[nodes.length];
      scales = new int[nodes.length];
    }
    Arrays.fill(counts, 0, entryCount, UNCOUNTED);
    pending.clear();
    pending.addAll(junctions);
    while (!pending.isEmpty()) {
      int entry = pending.topInt();
      if (counts[entry] == UNCOUNTED) {
        counts[entry] = BEING_COUNTED;
        pushUncountedLinks(entry);
      } else if (counts[pending.popInt()] == BEING_COUNTED) {
        addUpLinks(entry);
      }
    }
  }

  private void pushUncountedLinks(int entry) {
    for (int link = firstLink[entry]; link != NONE; link = nextLink[link]) {
      double count = counts[linkedEntry[link]];
      if (count == BEING_COUNTED) {
        throw new UnsuitableWeightsException(
            "some weights are so small beside the distances that adding them changes nothing, so"
                + " the shortest paths cannot be counted");
      }
      if (count == UNCOUNTED) {
        pending.push(linkedEntry[link]);
      }
    }
  }

  private void addUpLinks(int entry) {
    int scale = 0;
    for (int link = firstLink[entry]; link != NONE; link = nextLink[link]) {
      scale = Math.max(scale, scales[linkedEntry[link]]);
    }
    double count = firstLink[entry] == NONE ? 1 : 0;
    for (int link = firstLink[entry]; link != NONE; link = nextLink[link]) {
      count += countAtScale(linkedEntry[link], scale);
    }
    boolean isLarge = count > LARGEST_COUNT;
    counts[entry] = isLarge ? count / LARGEST_COUNT : count;
    scales[entry] = isLarge ? scale + SCALE_STEP : scale;
  }

  private double countAtScale(int entry, int scale) {
    return scales[entry] == scale
        ? counts[entry]
        : Math.scalb(counts[entry], scales[entry] - scale);
  }

  /** Returns the place of the junction's first entry. */
  private int drawJunction(SplittableRandom random) {
    int scale = 0;
    for (int at = 0; at < junctions.size(); at += 2) {
      scale = Math.max(scale, scales[junctions.getInt(at)] + scales[junctions.getInt(at + 1)]);
    }
    double total = 0;
    for (int at = 0; at < junctions.size(); at += 2) {
      total += pathsOverJunction(at, scale);
    }
    double left = random.nextDouble() * total;
    for (int at = 0; ; at += 2) {
      left -= pathsOverJunction(at, scale);
      if (left < 0 || at + 2 == junctions.size()) {
        return at;
      }
    }
  }

  private double pathsOverJunction(int at, int scale) {
    int first = junctions.getInt(at);
    return counts[first] * countAtScale(junctions.getInt(at + 1), scale - scales[first]);
  }

  private int drawLinked(int entry, SplittableRandom random) {
    double left = random.nextDouble() * counts[entry];
    for (int link = firstLink[entry]; link != NONE; link = nextLink[link]) {
      left -= countAtScale(linkedEntry[link], scales[entry]);
      if (left < 0 || nextLink[link] == NONE) {
        return linkedEntry[link];
      }
    }
    return NONE;
  }
}
