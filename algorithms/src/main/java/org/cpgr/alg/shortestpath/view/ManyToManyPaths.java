package org.cpgr.alg.shortestpath.view;

import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import org.cpgr.jgrapht.numbering.VertexIndex;
import org.cpgr.jgrapht.snapshot.Snapshot;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.interfaces.ManyToManyShortestPathsAlgorithm.BaseManyToManyShortestPathsImpl;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm;
import org.jspecify.annotations.Nullable;

/** The distances between two sets, found at once; paths are found on demand. */
public final class ManyToManyPaths<V, E> extends BaseManyToManyShortestPathsImpl<V, E> {
  private final ShortestPathAlgorithm<V, E> pairs;
  private final VertexIndex<V> sources;
  private final VertexIndex<V> targets;

  private final PathFinder.Table table;

  /** Finds the weights of all the pairs; {@code pairs} is asked for their paths. */
  public ManyToManyPaths(
      Snapshot<V, E> snapshot,
      BiFunction<int[], int[], PathFinder.Table> newTable,
      ShortestPathAlgorithm<V, E> pairs,
      Set<V> sources,
      Set<V> targets) {
    super(Objects.requireNonNull(sources, "sources"), Objects.requireNonNull(targets, "targets"));
    this.pairs = pairs;
    this.sources = VertexIndex.of(sources);
    this.targets = VertexIndex.of(targets);
    this.table =
        newTable.apply(
            numbers(snapshot.vertices(), this.sources), numbers(snapshot.vertices(), this.targets));
  }

  private static <V> int[] numbers(VertexIndex<V> all, VertexIndex<V> chosen) {

    return chosen.asList().stream()
        .mapToInt(vertex -> all.numberOf(Objects.requireNonNull(vertex, "vertex")))
        .toArray();
  }

  @Override
  public @Nullable GraphPath<V, E> getPath(V source, V target) {
    place(sources, source);
    place(targets, target);
    return pairs.getPath(source, target);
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
