package org.cpgr.alg.shortestpath;

import java.util.Objects;
import java.util.Set;
import org.cpgr.core.internal.Limits;
import org.cpgr.jgrapht.internal.VertexIndex;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.interfaces.ManyToManyShortestPathsAlgorithm.BaseManyToManyShortestPathsImpl;
import org.jspecify.annotations.Nullable;

/** The distances between two sets, found at once from the smaller; paths are found on demand. */
final class ManyToManyPaths<V, E> extends BaseManyToManyShortestPathsImpl<V, E> {
  private final PathEngine<V, E> engine;
  private final VertexIndex<V> sources;
  private final VertexIndex<V> targets;
  private final int[] sourceNumbers;
  private final int[] targetNumbers;
  private final boolean bySource;

  /** Null if there are weights, as those are added up along each path. */
  private final int @Nullable [][] distances;

  ManyToManyPaths(PathEngine<V, E> engine, Set<V> sources, Set<V> targets) {
    super(Objects.requireNonNull(sources, "sources"), Objects.requireNonNull(targets, "targets"));
    this.engine = engine;
    this.sources = VertexIndex.of(sources);
    this.targets = VertexIndex.of(targets);
    this.sourceNumbers = numbers(engine, this.sources);
    this.targetNumbers = numbers(engine, this.targets);
    this.bySource = sourceNumbers.length <= targetNumbers.length;
    if (engine.isWeighted()) {
      distances = null;
    } else if (bySource) {
      distances = table(engine.allPairs(), sourceNumbers, targetNumbers);
    } else {
      distances = table(engine.allPairsReversed(), targetNumbers, sourceNumbers);
    }
  }

  private static <V> int[] numbers(PathEngine<V, ?> engine, VertexIndex<V> chosen) {
    VertexIndex<V> all = engine.snapshot().vertices();
    return chosen.asList().stream()
        .mapToInt(vertex -> all.numberOf(Objects.requireNonNull(vertex, "vertex")))
        .toArray();
  }

  private static int[][] table(AllPairsDistances search, int[] from, int[] to) {
    Limits.requireHeap(
        (long) Integer.BYTES * from.length * to.length,
        "a table of " + from.length + " by " + to.length + " distances");
    int[][] table = new int[from.length][to.length];
    int[] done = {0};
    search.forEachRow(
        from,
        (source, row) -> {
          int[] wanted = table[done[0]++];
          for (int i = 0; i < to.length; i++) {
            wanted[i] = row[to[i]];
          }
        });
    return table;
  }

  @Override
  public @Nullable GraphPath<V, E> getPath(V source, V target) {
    return engine
        .path(sourceNumbers[place(sources, source)], targetNumbers[place(targets, target)])
        .map(engine.snapshot()::walk)
        .orElse(null);
  }

  @Override
  public double getWeight(V source, V target) {
    int row = place(sources, source);
    int column = place(targets, target);
    if (distances == null) {
      return engine.weight(sourceNumbers[row], targetNumbers[column]);
    }
    return PathEngine.asWeight(bySource ? distances[row][column] : distances[column][row]);
  }

  private static <V> int place(VertexIndex<V> chosen, V vertex) {
    int place = chosen.find(Objects.requireNonNull(vertex, "vertex"));
    if (place < 0) {
      throw new IllegalArgumentException("paths were not computed for " + vertex + " at that end");
    }
    return place;
  }
}
