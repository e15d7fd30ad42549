package org.cpgr.core.method;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Joins nodes to ranges of one list of nodes, the <em>items</em>, through hubs that all the ranges
 * share. Each call adds exactly one path to each item of its range. The path weighs the weight of
 * the call plus that of the item. Hubs are made when a range first needs them.
 *
 * <p>For a list of n items, a range costs O(log n) arcs into a segment tree, which has at most 2n
 * arcs and depth O(log n). A prefix or a suffix may instead cost one arc into a chain, in which
 * each hub points at one item and at the next hub. A chain also has at most 2n arcs, but depth n.
 */
public final class RangeCover {
  /** No hub has this number, because there is a vertex. */
  private static final int NOT_MADE = 0;

  private final NestedHubBuilder builder;
  private final int[] items;
  private final double @Nullable [] weights;

  /**
   * The hub of each inner segment. Segment i, counted from 1, has the children 2i and 2i + 1, and
   * segment n + i is item i.
   */
  private int[] segmentHubs = IntArrays.EMPTY_ARRAY;

  private final Chain prefixes = new Chain(false);
  private final Chain suffixes = new Chain(true);

  /**
   * Takes over a list of targets or hubs of a builder.
   *
   * @param weights the weight of the arc into each item, or null if all are 0
   */
  public RangeCover(NestedHubBuilder builder, int[] items, double @Nullable [] weights) {
    if (weights != null && weights.length != items.length) {
      throw new IllegalArgumentException(
          "there are " + weights.length + " weights for " + items.length + " items");
    }
    this.builder = builder;
    this.items = items;
    this.weights = weights;
  }

  /** Joins a node to the items {@code from .. to - 1}, through the segment tree. */
  public void addRange(int tail, int from, int to, double weight) {
    Objects.checkFromToIndex(from, to, items.length);
    if (segmentHubs.length == 0) {
      segmentHubs = new int[items.length];
    }
    for (int low = from + items.length, high = to + items.length; low < high; low /= 2, high /= 2) {
      if (low % 2 == 1) {
        addSegment(tail, low++, weight);
      }
      if (high % 2 == 1) {
        addSegment(tail, --high, weight);
      }
    }
  }

  /** Joins a node to the items before {@code to}, through a chain. */
  public void addPrefix(int tail, int to, double weight) {
    Objects.checkFromToIndex(0, to, items.length);
    prefixes.add(tail, to, weight);
  }

  /** Joins a node to the items from {@code from} on, through a chain. */
  public void addSuffix(int tail, int from, double weight) {
    Objects.checkFromToIndex(from, items.length, items.length);
    suffixes.add(tail, items.length - from, weight);
  }

  private void addItem(int tail, int item, double weight) {
    builder.addArc(tail, items[item], weights == null ? weight : weight + weights[item]);
  }

  private void addSegment(int tail, int segment, double weight) {
    if (segment < items.length && segmentHubs[segment] == NOT_MADE) {
      makeSubtree(segment);
    }
    addMadeSegment(tail, segment, weight);
  }

  private void addMadeSegment(int tail, int segment, double weight) {
    if (segment < items.length) {
      builder.addArc(tail, segmentHubs[segment], weight);
    } else {
      addItem(tail, segment - items.length, weight);
    }
  }

  /** Makes the missing hubs of a segment's subtree, level by level from the bottom. */
  private void makeSubtree(int root) {
    int height = Integer.numberOfLeadingZeros(root) - Integer.numberOfLeadingZeros(items.length);
    for (int depth = height; depth >= 0; depth--) {
      int end = (int) Math.min(items.length, (root + 1L) << depth);
      for (int segment = root << depth; segment < end; segment++) {
        if (segmentHubs[segment] == NOT_MADE) {
          int hub = builder.newHub();
          segmentHubs[segment] = hub;
          addMadeSegment(hub, 2 * segment, 0);
          addMadeSegment(hub, 2 * segment + 1, 0);
        }
      }
    }
  }

  /** The hubs for the first items of the list, or for the last. */
  private final class Chain {
    private final boolean fromEnd;

    /** Hub i leads to i + 1 items. */
    private int[] hubs = IntArrays.EMPTY_ARRAY;

    private int length;

    Chain(boolean fromEnd) {
      this.fromEnd = fromEnd;
    }

    void add(int tail, int itemCount, double weight) {
      hubs = IntArrays.grow(hubs, itemCount);
      for (; length < itemCount; length++) {
        hubs[length] = builder.newHub();
        addItem(hubs[length], fromEnd ? items.length - 1 - length : length, 0);
        if (length > 0) {
          builder.addArc(hubs[length], hubs[length - 1], 0);
        }
      }
      if (itemCount > 0) {
        builder.addArc(tail, hubs[itemCount - 1], weight);
      }
    }
  }
}
