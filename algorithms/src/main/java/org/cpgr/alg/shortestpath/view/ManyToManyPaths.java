package org.cpgr.alg.shortestpath.view;

import java.util.Objects;
import java.util.Set;
import org.cpgr.jgrapht.internal.Snapshot;
import org.cpgr.jgrapht.internal.VertexIndex;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.interfaces.ManyToManyShortestPathsAlgorithm.BaseManyToManyShortestPathsImpl;
import org.jspecify.annotations.Nullable;

/** The distances between two sets, found at once ; paths are found on demand. */
public final class ManyToManyPaths<V, E> extends BaseManyToManyShortestPathsImpl<V, E> {
  private final Snapshot<V, E> snapshot;
  private final PathFinder finder;
  private final VertexIndex<V> sources;
  private final VertexIndex<V> targets;
  private final int[] sourceNumbers;
  private final int[] targetNumbers;
  private final PathFinder.Table table;

  /** Finds the weights of all the pairs. */
  public ManyToManyPaths(
      Snapshot<V, E> snapshot, PathFinder finder, Set<V> sources, Set<V> targets) {
    super(Objects.requireNonNull(sources, "sources"), Objects.requireNonNull(targets, "targets"));
    this.snapshot = snapshot;
    this.finder = finder;
    this.sources = VertexIndex.of(sources);
    this.targets = VertexIndex.of(targets);
    this.sourceNumbers = numbers(snapshot.vertices(), this.sources);
    this.targetNumbers = numbers(snapshot.vertices(), this.targets);
    this.table = finder.table(sourceNumbers, targetNumbers);
  }

  private static <V> int[] numbers(VertexIndex<V> all, VertexIndex<V> chosen) {

    return chosen.asList().stream()
        .mapToInt(vertex -> all.numberOf(Objects.requireNonNull(vertex, "vertex")))
        .toArray();
  }

  @Override
  public @Nullable GraphPath<V, E> getPath(V source, V target) {
    return finder
        .path(sourceNumbers[place(sources, source)], targetNumbers[place(targets, target)])
        .map(snapshot::walk)
        .orElse(null);
  }

  @Override
  public double getWeight(V source, V target) {
    return table.weight(place(sources, source), place(targets, target));
  }

  private static <V> int place(VertexIndex<V> chosen, V vertex) {
    int place = chosen.find(Objects.requireNonNull(vertex, "vertex"));
    if (place < 0) {
      throw new IllegalArgumentException("paths were not computed for " + vertex + " at that end");
    }
    return place;
  }
}
