package org.cpgr.alg.shortestpath.view;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntPredicate;
import org.cpgr.alg.search.PairPath;
import org.cpgr.alg.search.SourcePaths;
import org.cpgr.alg.shortestpath.cache.CacheSize;
import org.cpgr.alg.util.SmallGraphs;
import org.cpgr.jgrapht.numbering.Edges;
import org.cpgr.jgrapht.numbering.VertexIndex;
import org.jspecify.annotations.Nullable;

/**
 * The paths of a {@link PathFinder} in the caller's own vertices and edges. Pairs are searched one
 * by one, until those from one source have cost as much as its whole tree. The tree is then
 * computed and kept, within a bound. It has the same paths, so this affects only the time.
 * Thread-safe.
 */
final class SnapshotPaths<V, E> {
  /** What a kept tree takes for each vertex, once all its paths have been asked for. */
  private static final int TREE_BYTES_PER_VERTEX = 56;

  /** Up to so many vertices, a tree takes so little time that it need not wait to be paid for. */
  private static final int CHEAP_TREE = 1024;

  final VertexIndex<V> vertices;
  final PathFinder finder;

  private final Edges<E> edges;
  private final int capacity;

  /** In a graph of up to so many vertices, the first pair from a source gets the whole tree. */
  private final int largestWithoutPairs;

  /** The cost of each source's pairs so far. A race between threads costs only time. */
  private final float[] costs;

  /** Read without a lock: a thread that sees a stale null only searches for itself. */
  private final @Nullable Tree<V, E>[] trees;

  private final IntArrayFIFOQueue oldestFirst = new IntArrayFIFOQueue();

  /**
   * For each vertex, the arcs by which it was last entered from a lower and from a higher number.
   * Paths share most of their arcs, and looking one up costs as much as finding it. Filled without
   * a lock, which is safe because the entries are immutable.
   */
  private final @Nullable Arc<V, E>[] recentArcs;

  private record Arc<V, E>(int tail, E edge, double weight, V head) {}

  /** The paths from one source. Each is mapped to the caller's edges when first asked for. */
  static final class Tree<V, E> {
    private final SnapshotPaths<V, E> owner;
    private final int source;
    private final SourcePaths numbered;

    /** Filled without a lock, which is safe because paths are immutable. */
    private @Nullable LinkedPath<V, E> @Nullable [] paths;

    private Tree(SnapshotPaths<V, E> owner, int source, SourcePaths numbered) {
      this.owner = owner;
      this.source = source;
      this.numbered = numbered;
    }

    /** Returns the distance, or infinity. As in JGraphT, an unknown vertex is out of reach. */
    double distanceTo(V vertex) {
      int number = owner.vertices.find(vertex);
      return number < 0 ? Double.POSITIVE_INFINITY : numbered.distanceTo().applyAsDouble(number);
    }

    /** Returns the path, or null if there is none. */
    @Nullable LinkedPath<V, E> pathTo(V vertex) {
      int number = owner.vertices.find(vertex);
      return number < 0 ? null : pathToNumber(number);
    }

    @SuppressWarnings("unchecked")
    private @Nullable LinkedPath<V, E> pathToNumber(int target) {
      @Nullable LinkedPath<V, E>[] known = paths;
      if (known == null) {
        known = (@Nullable LinkedPath<V, E>[]) new LinkedPath<?, ?>[owner.vertices.size()];
        paths = known;
      }
      LinkedPath<V, E> path = known[target];
      return path != null || numbered.distanceTo().applyAsDouble(target) == Double.POSITIVE_INFINITY
          ? path
          : map(target, known);
    }

    /** Goes up the tree to a path that is known, and extends that one down to the target. */
    private LinkedPath<V, E> map(int target, @Nullable LinkedPath<V, E>[] known) {
      IntArrayList below = new IntArrayList();
      int vertex = target;
      LinkedPath<V, E> path = null;
      while (path == null && vertex != source) {
        below.add(vertex);
        vertex = numbered.parentOf().applyAsInt(vertex);
        path = known[vertex];
      }
      path = path != null ? path : new LinkedPath<>(owner.vertices.get(source));
      while (!below.isEmpty()) {
        path = owner.extend(path, vertex, below.topInt());
        vertex = below.popInt();
        known[vertex] = path;
      }
      return path;
    }
  }

  /** Keeps trees in a small share of the heap. */
  static <V, E> SnapshotPaths<V, E> of(VertexIndex<V> vertices, Edges<E> edges, PathFinder finder) {
    int capacity = CacheSize.entries(vertices.size(), TREE_BYTES_PER_VERTEX);
    return new SnapshotPaths<>(vertices, edges, finder, capacity, SmallGraphs.MOST_VERTICES);
  }

  /** Keeps all trees if they fit, for a caller who is likely to ask for many of all pairs. */
  static <V, E> SnapshotPaths<V, E> forAllPairs(
      VertexIndex<V> vertices, Edges<E> edges, PathFinder finder) {
    int capacity = CacheSize.entriesOfTable(vertices.size(), TREE_BYTES_PER_VERTEX);
    return new SnapshotPaths<>(vertices, edges, finder, capacity, Math.min(capacity, CHEAP_TREE));
  }

  @SuppressWarnings("unchecked")
  private SnapshotPaths(
      VertexIndex<V> vertices,
      Edges<E> edges,
      PathFinder finder,
      int capacity,
      int largestWithoutPairs) {
    this.largestWithoutPairs = largestWithoutPairs;
    this.vertices = vertices;
    this.edges = edges;
    this.finder = finder;
    this.capacity = capacity;
    this.recentArcs = (@Nullable Arc<V, E>[]) new Arc<?, ?>[2 * vertices.size()];
    this.costs = new float[vertices.size()];
    this.trees = (@Nullable Tree<V, E>[]) new Tree<?, ?>[vertices.size()];
  }

  /** Returns a new tree, which is not kept; see {@link PathFinder#tree}. */
  Tree<V, E> tree(int source, IntPredicate isLast) {
    return new Tree<>(this, source, finder.tree(source, isLast));
  }

  /** Returns a shortest path, or null if there is none. */
  @Nullable LinkedPath<V, E> path(int source, int target) {
    Tree<V, E> tree = trees[source];
    return tree != null ? tree.pathToNumber(target) : search(source, target);
  }

  private @Nullable LinkedPath<V, E> search(int source, int target) {
    if (costs[source] >= 1 || trees.length <= largestWithoutPairs) {
      Tree<V, E> tree = tree(source, vertex -> false);
      keep(source, tree);
      return tree.pathToNumber(target);
    }
    PairPath found = finder.path(source, target);
    costs[source] += (float) found.cost();
    return found.vertices().map(this::through).orElse(null);
  }

  private synchronized void keep(int source, Tree<V, E> tree) {
    if (oldestFirst.size() >= capacity) {
      trees[oldestFirst.dequeueInt()] = null;
    }
    oldestFirst.enqueue(source);
    trees[source] = tree;
    costs[source] = 0;
  }

  private LinkedPath<V, E> through(int[] numbers) {
    LinkedPath<V, E> path = new LinkedPath<>(vertices.get(numbers[0]));
    for (int i = 1; i < numbers.length; i++) {
      path = extend(path, numbers[i - 1], numbers[i]);
    }
    return path;
  }

  private LinkedPath<V, E> extend(LinkedPath<V, E> path, int end, int next) {
    int slot = 2 * next + (end < next ? 1 : 0);
    Arc<V, E> arc = recentArcs[slot];
    if (arc == null || arc.tail != end) {
      arc =
          new Arc<>(
              end, edges.between(end, next), edges.weightBetween(end, next), vertices.get(next));
      recentArcs[slot] = arc;
    }
    return new LinkedPath<>(path, arc.edge, arc.weight, arc.head);
  }
}
