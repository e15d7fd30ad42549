package org.cpgr.alg.shortestpath.view;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.cpgr.jgrapht.numbering.VertexIndex;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.interfaces.ManyToManyShortestPathsAlgorithm.BaseManyToManyShortestPathsImpl;
import org.jspecify.annotations.Nullable;

/** A table of distances and paths between two sets, looked up by the caller's vertices. */
final class ManyToManyPaths<V, E> extends BaseManyToManyShortestPathsImpl<V, E> {
  private final Ends<V> ends;
  private final PathFinder.Table distances;
  private final PathTable<V, E> paths;

  /** The caller's two sets, and the row of each source and the column of each target. */
  record Ends<V>(
      Set<V> givenSources, Set<V> givenTargets, VertexIndex<V> sources, VertexIndex<V> targets) {
    static <V> Ends<V> of(Set<V> sources, Set<V> targets) {
      Objects.requireNonNull(sources, "sources").forEach(v -> Objects.requireNonNull(v, "source"));
      Objects.requireNonNull(targets, "targets").forEach(v -> Objects.requireNonNull(v, "target"));
      return new Ends<>(sources, targets, VertexIndex.of(sources), VertexIndex.of(targets));
    }

    List<V> all() {
      return Stream.concat(sources.asList().stream(), targets.asList().stream()).toList();
    }
  }

  /** Gives the path at a row and a column, or null if there is none. */
  @FunctionalInterface
  interface PathTable<V, E> {
    @Nullable GraphPath<V, E> path(int row, int column);
  }

  ManyToManyPaths(Ends<V> ends, PathFinder.Table distances, PathTable<V, E> paths) {
    super(ends.givenSources(), ends.givenTargets());
    this.ends = ends;
    this.distances = distances;
    this.paths = paths;
  }

  /** Returns the numbers that some vertices have among all vertices. */
  static <V> int[] numbers(VertexIndex<V> some, VertexIndex<V> all) {
    return some.asList().stream().mapToInt(all::numberOf).toArray();
  }

  @Override
  public @Nullable GraphPath<V, E> getPath(V source, V target) {
    return paths.path(place(ends.sources(), source), place(ends.targets(), target));
  }

  @Override
  public double getWeight(V source, V target) {
    return distances.distance(place(ends.sources(), source), place(ends.targets(), target));
  }

  private static <V> int place(VertexIndex<V> chosen, V vertex) {
    int place = chosen.find(Objects.requireNonNull(vertex, "vertex"));
    if (place < 0) {
      throw new IllegalArgumentException("paths were not computed for " + vertex + " at that end");
    }
    return place;
  }
}
