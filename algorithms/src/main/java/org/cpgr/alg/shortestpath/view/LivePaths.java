package org.cpgr.alg.shortestpath.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.cpgr.alg.shortestpath.weighted.WeightedEngine;
import org.cpgr.jgrapht.input.GraphInput;
import org.cpgr.jgrapht.numbering.VertexIndex;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.interfaces.ManyToManyShortestPathsAlgorithm;
import org.jspecify.annotations.Nullable;

/**
 * The work of the Dijkstra and BFS classes. Every query starts as a search of the live graph. If it
 * turns out long, a prepared copy answers instead, once the graph has been shown to be the same as
 * that copy. {@link CopyPolicy} decides when. Thread-safe while the graph does not change.
 *
 * <p>A restructured graph is taken not to change, so there a pair gets only the cheap checks of
 * {@link ChangeDetector#showsChange}. After any change is seen, it is treated as a plain graph.
 *
 * @param <V> the vertex type
 * @param <E> the edge type
 */
public final class LivePaths<V, E> implements ManyToManyShortestPathsAlgorithm<V, E> {
  /** Copying and contracting a graph costs about as much as so many live searches of all of it. */
  private static final int SEARCHES_PER_TABLE = 6;

  /** The live work that any table may take, and that of a graph whose size is not known. */
  private static final int LEAST_TABLE_WORK = 1 << 14;

  private static final int TABLE_WORK_OF_UNKNOWN_SIZE = 1 << 21;

  private final GraphInput<V, E> input;
  private final Graph<V, E> graph;
  private final PathLength length;
  private volatile CopyPolicy<V, E> latest;

  /** Takes a graph, without reading it yet. */
  public LivePaths(GraphInput<V, E> input, PathLength length) {
    this.input = input;
    this.graph = input.graph();
    this.length = length;
    // A compact graph is G* already, and unlike a restructured copy of it, it stays current.
    this.latest = new CopyPolicy<>(input.tracksChanges() ? input.reread() : input, length);
  }

  private CopyPolicy<V, E> policy() {
    CopyPolicy<V, E> policy = latest;
    return policy.isOutdated() ? replace(policy) : policy;
  }

  @SuppressWarnings("ReferenceEquality")
  private synchronized CopyPolicy<V, E> replace(CopyPolicy<V, E> stale) {
    if (latest == stale) {
      latest = stale.successor();
    }
    return latest;
  }

  @Override
  public @Nullable GraphPath<V, E> getPath(V source, V sink) {
    LinkedPath<V, E> path = findPath(source, sink);
    return path == null ? null : path.toGraphPath(graph, weightOf(path));
  }

  @Override
  public double getPathWeight(V source, V sink) {
    LinkedPath<V, E> path = findPath(source, sink);
    return path == null ? Double.POSITIVE_INFINITY : weightOf(path);
  }

  private double weightOf(LinkedPath<V, E> path) {
    return length.usesWeights() ? path.weight() : path.weightIn(graph);
  }

  private @Nullable LinkedPath<V, E> findPath(V source, V sink) {
    requireVertex(source);
    requireVertex(sink);
    CopyPolicy<V, E> policy = policy();
    LiveSearch<V, E> search = length.newLiveSearch(graph, source, sink::equals);
    if (policy.prefersCopy(search, true)) {
      GraphCopy<V, E> copy = policy.useCopy();
      boolean isTrusted = policy.isRestructured();
      SnapshotPaths<V, E> paths = pathsIfUsable(copy, !isTrusted, List.of(source, sink));
      if (paths != null) {
        LinkedPath<V, E> path =
            paths.path(paths.vertices.numberOf(source), paths.vertices.numberOf(sink));
        if (!isTrusted || !copy.changes().showsChange(path)) {
          return path;
        }
      }
      policy = replace(policy);
    }
    policy.finishLive(search);
    return search.pathTo(sink);
  }

  /** Returns the paths of a copy, or null if it cannot answer for these vertices of the graph. */
  private @Nullable SnapshotPaths<V, E> pathsIfUsable(
      GraphCopy<V, E> copy, boolean comparesAll, List<V> needed) {
    SnapshotPaths<V, E> paths = copy.paths();
    if (paths == null
        || (comparesAll ? copy.changes().hasChanged() : copy.changes().isPlainlyChanged())) {
      return null;
    }
    for (V vertex : needed) {
      if (paths.vertices.find(vertex) < 0) {
        return null;
      }
    }
    return paths;
  }

  @Override
  public SingleSourcePaths<V, E> getPaths(V source) {
    requireVertex(source);
    return tree(source, null);
  }

  /** Returns the paths to the targets, or to all vertices if those are null. */
  private SingleSourcePaths<V, E> tree(V source, @Nullable VertexIndex<V> targets) {
    CopyPolicy<V, E> policy = policy();
    LiveSearch<V, E> search = length.newLiveSearch(graph, source, newIsLast(targets));
    if (policy.prefersCopy(search, false)) {
      SnapshotPaths<V, E> paths = pathsIfUsable(policy.useCopy(), true, List.of(source));
      if (paths != null) {
        Predicate<V> isLast = newIsLast(targets);
        SnapshotPaths.Tree<V, E> tree =
            paths.tree(
                paths.vertices.numberOf(source),
                vertex -> targets != null && isLast.test(paths.vertices.get(vertex)));
        return handOut(source, tree::distanceTo, tree::pathTo);
      }
      policy = replace(policy);
    }
    policy.finishLive(search);
    return handOut(source, search::distanceTo, search::pathTo);
  }

  /** Returns a test that, given each vertex once, accepts the last of the targets. */
  private static <V> Predicate<V> newIsLast(@Nullable VertexIndex<V> targets) {
    if (targets == null) {
      return vertex -> false;
    }
    int[] missing = {targets.size()};
    return vertex -> (targets.find(vertex) >= 0 ? --missing[0] : missing[0]) == 0;
  }

  private SingleSourcePaths<V, E> handOut(
      V source, ToDoubleFunction<V> distanceTo, Function<V, @Nullable LinkedPath<V, E>> pathTo) {
    return new PathsFromSource<>(graph, source, distanceTo, sink -> reweighed(pathTo.apply(sink)));
  }

  private @Nullable GraphPath<V, E> reweighed(@Nullable LinkedPath<V, E> path) {
    return path == null ? null : path.toReweighedGraphPath(graph);
  }

  /**
   * A table with few sources, or with short paths, is a tree for each source. Any other comes from
   * sweeps of a contracted copy. These add in another order, so the choice depends only on the
   * graph and the question.
   */
  @Override
  public ManyToManyShortestPaths<V, E> getManyToManyPaths(Set<V> sources, Set<V> targets) {
    ManyToManyPaths.Ends<V> ends = ManyToManyPaths.Ends.of(sources, targets);
    ends.all().forEach(this::requireVertex);
    List<SingleSourcePaths<V, E>> trees = new ArrayList<>();
    if (sources.size() > WeightedEngine.SEARCHES_BEFORE_CONTRACTING
        && !addShortTrees(ends, trees)) {
      SnapshotPaths<V, E> paths = currentCopy(ends.all());
      if (paths != null) {
        int[] from = ManyToManyPaths.numbers(ends.sources(), paths.vertices);
        int[] to = ManyToManyPaths.numbers(ends.targets(), paths.vertices);
        return new ManyToManyPaths<>(
            ends,
            paths.finder.table(from, to),
            (row, column) -> reweighed(paths.path(from[row], to[column])));
      }
    }
    while (trees.size() < sources.size()) {
      trees.add(tree(ends.sources().get(trees.size()), ends.targets()));
    }
    return new ManyToManyPaths<>(
        ends,
        (row, column) -> trees.get(row).getWeight(ends.targets().get(column)),
        (row, column) -> trees.get(row).getPath(ends.targets().get(column)));
  }

  /**
   * Searches the live graph from one source after another, for as long as all of them promise to
   * cost less than a contracted copy. Returns whether it got to the end.
   */
  private boolean addShortTrees(ManyToManyPaths.Ends<V> ends, List<SingleSourcePaths<V, E>> trees) {
    CopyPolicy<V, E> policy = policy();
    if (policy.isGroups()) {
      return false;
    }
    long total =
        policy.knowsItsSize()
            ? Math.max(LEAST_TABLE_WORK, SEARCHES_PER_TABLE * policy.wholeSearch())
            : TABLE_WORK_OF_UNKNOWN_SIZE;
    long allowed = 0;
    for (V source : ends.sources().asList()) {
      allowed += total / ends.sources().size();
      LiveSearch<V, E> search = length.newLiveSearch(graph, source, newIsLast(ends.targets()));
      if (!search.advance(allowed)) {
        return false;
      }
      allowed -= search.work;
      trees.add(handOut(source, search::distanceTo, search::pathTo));
    }
    return true;
  }

  /** Returns the paths in a copy of the graph as it is now, or null if none can be searched. */
  private @Nullable SnapshotPaths<V, E> currentCopy(List<V> needed) {
    CopyPolicy<V, E> policy = policy();
    if (!policy.canKeepCopy()) {
      return graph.getType().isMixed() ? null : GraphCopy.ofEdges(input.reread(), length).paths();
    }
    SnapshotPaths<V, E> paths = pathsIfUsable(policy.useCopy(), true, needed);
    return paths != null ? paths : replace(policy).useCopy().paths();
  }

  private void requireVertex(V vertex) {
    if (!graph.containsVertex(vertex)) {
      throw VertexIndex.unknown(vertex);
    }
  }
}
