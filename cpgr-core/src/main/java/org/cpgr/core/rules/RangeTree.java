package org.cpgr.core.rules;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cpgr.core.rules.RulePlan.Bound;
import org.cpgr.core.rules.RulePlan.Distance;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.CountingSort;
import org.jspecify.annotations.Nullable;

/**
 * Finds the targets that the keys, look-ups and indexed bounds of a plan allow for a source, as a
 * few disjoint ranges of sorted lists. There is one range tree (Bentley, "Decomposable searching
 * problems", 1979) for each combination of keys and look-up values.
 *
 * <p>A node lists its targets in the order of one dimension. Its children are aligned blocks of 1,
 * 2, 4, ... distinct values of that dimension, each sorted by the next dimension, and are made when
 * a search first needs them. For n targets and d dimensions, a search of one tree gives
 * O(log<sup>d-1</sup> n) ranges. Not thread-safe.
 */
final class RangeTree {
  /** A range of up to this many targets is scanned, since a hub for it would save nothing. */
  private static final int LONGEST_SCAN = 3;

  /** Receives the targets of one source. */
  interface Visitor {
    /** Receives one target. */
    void target(int a, int b);

    /**
     * Receives the targets {@code from .. to - 1} of a node of the last dimension.
     *
     * @param below has bit i set if the distance of dimension i is measured downwards from the
     *     source to all these targets, and not upwards
     */
    default void range(int a, Node node, int from, int to, int below) {
      for (int i = from; i < to; i++) {
        target(a, node.rows[i]);
      }
    }
  }

  /** Some targets, by their rank in one dimension and then by row. */
  final class Node {
    final int[] rows;
    private final int level;

    /** Where each distinct value starts, and then the end. The last dimension has no use for it. */
    private final int[] starts;

    /** The block of the values from i to i + size - 1 is child 2i + size - 1. */
    private final @Nullable Node[] children;

    private Node(int[] someRows, int from, int to, int level) {
      int[] ranks = dimensions.get(level).ranks;
      long[] sorted = new long[to - from];
      Arrays.setAll(sorted, i -> sortKey(ranks, someRows[from + i]));
      Arrays.sort(sorted);
      int[] ordered = new int[sorted.length];
      Arrays.setAll(ordered, i -> (int) sorted[i]);
      this.rows = ordered;
      this.level = level;
      this.starts =
          IntStream.rangeClosed(0, isLast() ? 0 : rows.length)
              .filter(i -> i % ordered.length == 0 || ranks[ordered[i - 1]] != ranks[ordered[i]])
              .toArray();
      this.children = new Node[4 * (starts.length - 1)];
    }

    private boolean isLast() {
      return level == dimensions.size() - 1;
    }

    private Node child(int firstValue, int size) {
      Node child = children[2 * firstValue + size - 1];
      if (child == null) {
        int end = starts[Math.min(firstValue + size, starts.length - 1)];
        child = new Node(rows, starts[firstValue], end, level + 1);
        children[2 * firstValue + size - 1] = child;
      }
      return child;
    }
  }

  private final RulePlan plan;
  private final List<Dimension> dimensions;

  /** For each key of the equalities, a root for each combination of look-up values. */
  private final List<List<Node>> roots = new ArrayList<>();

  /** The limit of each bound of each dimension, for the current source and root. */
  private final double[][] limits;

  RangeTree(RulePlan plan, List<Dimension> dimensions, int[] targets) {
    this.plan = plan;
    this.dimensions = dimensions;
    limits = dimensions.stream().map(d -> new double[d.bounds.size()]).toArray(double[][]::new);
    int keyCount = Math.max(Keys.count(plan.sourceKeys), Keys.count(plan.targetKeys));
    for (int key = 0; key < keyCount; key++) {
      roots.add(new ArrayList<>());
    }
    int[] treeOfRow = Keys.combine(plan.targetKeys, plan.lookupKeys);
    Adjacency trees = CountingSort.group(targets, treeOfRow, Keys.count(treeOfRow));
    for (int tree = 0; tree < trees.nodeCount(); tree++) {
      if (trees.degree(tree) > 0) {
        Node root = new Node(trees.heads(), trees.offsets()[tree], trees.offsets()[tree + 1], 0);
        roots.get(plan.targetKeys[root.rows[0]]).add(root);
      }
    }
  }

  private static long sortKey(int[] ranks, int row) {
    return (long) ranks[row] << Integer.SIZE | row;
  }

  /** Returns the number of trees that a source searches. */
  int treeCount(int a) {
    return roots.get(plan.sourceKeys[a]).size();
  }

  /** Sorts sources by their first limit, so that one search finds the last one's nodes in cache. */
  void sortForLocality(int[] sources) {
    List<Bound> bounds = dimensions.get(0).bounds;
    if (!bounds.isEmpty() && plan.lookups.isEmpty()) {
      double[] firstLimits = new double[plan.shape.sourceCount()];
      for (int a : sources) {
        List<Node> trees = roots.get(plan.sourceKeys[a]);
        firstLimits[a] = trees.isEmpty() ? 0 : bounds.get(0).limit().of(a, trees.get(0).rows[0]);
      }
      DoubleArrays.radixSortIndirect(sources, firstLimits, true);
    }
  }

  /** Reports each target of a source once, but never the source itself. */
  void search(int a, Visitor visitor) {
    for (Node root : roots.get(plan.sourceKeys[a])) {
      int anyTarget = root.rows[0];
      if (RulePlan.allHold(plan.lookups, a, anyTarget)) {
        for (int level = 0; level < limits.length; level++) {
          for (int i = 0; i < limits[level].length; i++) {
            limits[level][i] = dimensions.get(level).bounds.get(i).limit().of(a, anyTarget);
          }
        }
        search(a, root, 0, visitor);
      }
    }
  }

  private void search(int a, Node node, int below, Visitor visitor) {
    Dimension dimension = dimensions.get(node.level);
    int from = 0;
    int to = node.rows.length;
    for (int i = 0; i < dimension.bounds.size(); i++) {
      Bound bound = dimension.bounds.get(i);
      int edge = edge(node, from, to, bound.ofB(), bound.comparison(), limits[node.level][i]);
      from = bound.comparison().isLowerBound() ? edge : from;
      to = bound.comparison().isLowerBound() ? to : edge;
    }
    Distance distance = dimension.distance;
    if (distance != null) {
      int middle = edge(node, from, to, distance.ofB(), Comparison.BELOW, distance.ofA()[a]);
      descend(a, node, from, middle, below | 1 << node.level, visitor);
      from = middle;
    }
    descend(a, node, from, to, below, visitor);
  }

  /** Returns the place in a range at which a lower bound starts to hold, or an upper one stops. */
  private static int edge(
      Node node, int from, int to, double[] column, Comparison comparison, double limit) {
    int low = from;
    int high = to;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (comparison.holds(column[node.rows[middle]], limit) == comparison.isLowerBound()) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** Goes on with a range of a node that satisfies the bounds of the node's dimension. */
  private void descend(int a, Node node, int from, int to, int below, Visitor visitor) {
    if (to - from <= LONGEST_SCAN) {
      scan(a, node, from, to, visitor);
    } else if (node.isLast()) {
      int own = placeOfSource(a, node, from, to);
      if (own < 0) {
        visitor.range(a, node, from, to, below);
      } else {
        descend(a, node, from, own, below, visitor);
        descend(a, node, own + 1, to, below, visitor);
      }
    } else {
      int valueCount = node.starts.length - 1;
      int end = Arrays.binarySearch(node.starts, to);
      for (int value = Arrays.binarySearch(node.starts, from), size; value < end; value += size) {
        // The last block of a node may be cut short.
        int room = end == valueCount ? 2 * (end - value) - 1 : end - value;
        size = Integer.lowestOneBit(value | Integer.highestOneBit(room));
        int blockEnd = node.starts[Math.min(value + size, end)];
        if (blockEnd - node.starts[value] <= LONGEST_SCAN) {
          scan(a, node, node.starts[value], blockEnd, visitor);
        } else {
          search(a, node.child(value, size), below, visitor);
        }
      }
    }
  }

  private void scan(int a, Node node, int from, int to, Visitor visitor) {
    for (int i = from; i < to; i++) {
      int b = node.rows[i];
      if ((a != b || plan.shape.isBipartite()) && satisfiesLaterBounds(b, node.level)) {
        visitor.target(a, b);
      }
    }
  }

  private boolean satisfiesLaterBounds(int b, int levelDone) {
    for (int level = levelDone + 1; level < limits.length; level++) {
      for (int i = 0; i < limits[level].length; i++) {
        Bound bound = dimensions.get(level).bounds.get(i);
        if (!bound.comparison().holds(bound.ofB()[b], limits[level][i])) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns where the source itself is in a range that is not empty, or -1. */
  private int placeOfSource(int a, Node node, int from, int to) {
    if (plan.shape.isBipartite() || plan.lookupKeys[a] != plan.lookupKeys[node.rows[from]]) {
      return -1;
    }
    int[] ranks = dimensions.get(node.level).ranks;
    int low = from;
    int high = to - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sortKey(ranks, node.rows[middle]) < sortKey(ranks, a)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return node.rows[low] == a ? low : -1;
  }
}
