package org.cpgr.alg.shortestpath;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.Workload;
import org.cpgr.jgrapht.internal.EdgeTable;
import org.cpgr.jgrapht.internal.Input;
import org.cpgr.jgrapht.internal.Lazy;
import org.cpgr.jgrapht.internal.Snapshot;

/**
 * The searches and caches behind {@link CpgrShortestPaths}, over vertex numbers. Each is set up at
 * its first use, so that one query does not pay for the restructuring that all pairs deserve.
 */
final class PathEngine<V, E> {
  private static final long MOST_CACHE_BYTES = 512L << 20;
  private static final int HEAP_SHARES = 16;
  private static final int BYTES_PER_TREE_NODE = 8;

  private final Snapshot<V, E> snapshot;
  private final boolean weighted;
  private final Direction forward;
  private final Direction backward;
  private final IntFunction<SourcePaths> search;
  private final TreeCache trees;
  private final PairDistances distances;

  /** The searches along the arcs, or against them. */
  private record Direction(
      Lazy<BreadthFirstSearch> single, Lazy<AllPairsDistances> sweeps, RowCache rows) {}

  PathEngine(Input<V, E> input) {
    this(input, Math.min(MOST_CACHE_BYTES, Runtime.getRuntime().maxMemory() / HEAP_SHARES));
  }

  /** Each of the caches of rows, columns and trees takes about {@code cacheBytes} at most. */
  PathEngine(Input<V, E> input, long cacheBytes) {
    snapshot = input.snapshot();
    int vertexCount = snapshot.vertices().size();
    Lazy<HubGraph> forOne = new Lazy<>(() -> input.starFor(Workload.FEW_PASSES));
    Lazy<HubGraph> forAll =
        input.dependsOnWorkload()
            ? new Lazy<>(() -> input.starFor(Workload.ALL_DISTANCES))
            : forOne;
    int rowCapacity = fitting(cacheBytes, Integer.BYTES, vertexCount);
    forward = direction(input, forOne::get, forAll::get, rowCapacity);
    backward =
        snapshot.compact().kind() == GraphKind.DIRECTED
            ? direction(
                input, () -> forOne.get().transpose(), () -> forAll.get().transpose(), rowCapacity)
            : forward;
    Optional<EdgeTable<E>> weightedEdges = snapshot.weightedEdges();
    weighted = weightedEdges.isPresent();
    search =
        weighted
            ? new EdgeOrderSearch(weightedEdges.get().listsInOrder())::from
            : source -> SourcePaths.of(forward.single().get().from(source));
    trees = new TreeCache(search, fitting(cacheBytes, BYTES_PER_TREE_NODE, vertexCount));
    distances =
        new PairDistances(
            forward.rows(),
            backward.rows(),
            (u, v) -> forward.single().get().path(u, v).map(path -> path.length - 1).orElse(-1));
  }

  private static int fitting(long bytes, int bytesPerVertex, int vertexCount) {
    return (int) Math.max(1, bytes / bytesPerVertex / Math.max(1, vertexCount));
  }

  private static Direction direction(
      Input<?, ?> input, Supplier<HubGraph> forOne, Supplier<HubGraph> forAll, int capacity) {
    Lazy<BreadthFirstSearch> single = new Lazy<>(() -> BreadthFirstSearch.on(forOne.get()));
    Lazy<AllPairsDistances> sweeps =
        new Lazy<>(() -> AllPairsDistances.of(forAll.get(), input.options()));
    int vertexCount = input.snapshot().vertices().size();
    return new Direction(
        single, sweeps, new RowCache(vertexCount, capacity, single::get, sweeps::get));
  }

  /** Returns a distance as JGraphT gives it. */
  static double asWeight(int distance) {
    return distance < 0 ? Double.POSITIVE_INFINITY : distance;
  }

  Snapshot<V, E> snapshot() {
    return snapshot;
  }

  boolean isWeighted() {
    return weighted;
  }

  AllPairsDistances allPairs() {
    return forward.sweeps().get();
  }

  /** Returns the all-pairs search whose rows are the distances to a vertex. */
  AllPairsDistances allPairsReversed() {
    return backward.sweeps().get();
  }

  SourcePaths from(int source) {
    return search.apply(source);
  }

  Optional<int[]> path(int source, int target) {
    return (weighted || trees.isRepeated(source))
        ? trees.from(source).pathTo().apply(target)
        : forward.single().get().path(source, target);
  }

  /** Returns the sum of the weights along {@link #path}. */
  double weight(int source, int target) {
    return weighted
        ? path(source, target).map(snapshot::weightOf).orElse(Double.POSITIVE_INFINITY)
        : asWeight(distances.between(source, target));
  }
}
