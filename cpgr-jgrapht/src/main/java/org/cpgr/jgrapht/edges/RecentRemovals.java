package org.cpgr.jgrapht.edges;

import java.util.HashMap;
import java.util.Map;
import org.cpgr.jgrapht.ImpliedEdge;
import org.jgrapht.alg.util.Pair;
import org.jgrapht.alg.util.UnorderedPair;
import org.jspecify.annotations.Nullable;

/**
 * The weights that the most recently removed edges had. An edge object carries its own weight, but
 * misses a change that is made by way of the ends or of an equal object. When such an object is put
 * back, its true weight is found here. Older removals are forgotten, so that a stream of changes
 * takes no more memory than the graph does.
 */
final class RecentRemovals {
  /** At least this many removals are remembered, and at most twice as many. */
  private static final int CAPACITY = 1 << 12;

  /** One removal of an edge, and the one before it of an edge with the same ends. */
  private record Removal(Object edgeObject, long stamp, double weight, @Nullable Removal earlier) {}

  private final boolean directed;
  private Map<Pair<?, ?>, Removal> newer = new HashMap<>();
  private Map<Pair<?, ?>, Removal> older = Map.of();
  private int count;

  RecentRemovals(boolean directed) {
    this.directed = directed;
  }

  /** The order of an undirected edge's ends changes if one of them is removed and added again. */
  private Pair<?, ?> key(ImpliedEdge<?> ends) {
    return directed
        ? Pair.of(ends.source(), ends.target())
        : UnorderedPair.of(ends.source(), ends.target());
  }

  /** Notes that the edge with these ends is being removed by way of an object. */
  void add(ImpliedEdge<?> ends, Object edgeObject, long stamp, double weight) {
    if (count == CAPACITY) {
      Map<Pair<?, ?>, Removal> full = newer;
      newer = new HashMap<>();
      older = full;
      count = 0;
    }
    newer.compute(key(ends), (key, earlier) -> new Removal(edgeObject, stamp, weight, earlier));
    count++;
  }

  /**
   * Returns the weight at the first removal since a stamp, or {@code otherwise} if none is known.
   */
  double weightAtFirstSince(ImpliedEdge<?> ends, long stamp, double otherwise) {
    Pair<?, ?> key = key(ends);
    return firstSince(older.get(key), stamp, firstSince(newer.get(key), stamp, otherwise));
  }

  private static double firstSince(@Nullable Removal latest, long stamp, double otherwise) {
    double weight = otherwise;
    for (Removal at = latest; at != null && at.stamp >= stamp; at = at.earlier) {
      weight = at.weight;
    }
    return weight;
  }

  /** Returns the weight at the last removal, if that was by way of this very object. */
  double weightIfRemovedAs(ImpliedEdge<?> ends, Object edgeObject, double otherwise) {
    Pair<?, ?> key = key(ends);
    Removal latest = newer.getOrDefault(key, older.get(key));
    return latest != null && latest.edgeObject == edgeObject ? latest.weight : otherwise;
  }
}
