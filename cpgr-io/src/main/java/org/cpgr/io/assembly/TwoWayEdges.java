package org.cpgr.io.assembly;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.function.IntUnaryOperator;
import org.cpgr.core.storage.WeightedEdgeBuffer;

/**
 * The rows of a directed table that say that their edge can be used both ways, as oneway = no does.
 *
 * <p>Some tools write one row for such an edge, and others, such as OSMnx, write one for each way.
 * In the second kind of table a row stands for one arc, whose weight may differ from that of the
 * way back. A table is of that kind if most of these rows have a mirror image among them.
 */
final class TwoWayEdges {
  private final WeightedEdgeBuffer rows = new WeightedEdgeBuffer();

  void add(int source, int target, double weight, boolean weighted) {
    if (weighted) {
      rows.add(source, target, weight);
    } else {
      rows.add(source, target);
    }
  }

  void renumber(IntUnaryOperator sources, IntUnaryOperator targets) {
    rows.pairs().renumber(sources, targets);
  }

  /**
   * Adds the rows to the arcs, with each way back that the table does not list itself.
   *
   * @param undirected whether the store will be mirrored anyway
   */
  void moveTo(EdgeStore arcs, boolean undirected) {
    LongSet listed = new LongOpenHashSet();
    if (!undirected) {
      rows.pairs().forEach((source, target) -> listed.add(key(source, target)));
    }
    long pairs = listed.longStream().filter(key -> key != mirror(key)).count();
    long mirrored =
        listed
            .longStream()
            .filter(key -> key != mirror(key) && listed.contains(mirror(key)))
            .count();
    boolean listsBothWays = 4 * mirrored > 3 * pairs;
    int[] next = {0};
    rows.pairs()
        .forEach(
            (source, target) -> {
              double weight = rows.weight(next[0]++);
              arcs.add(source, target, weight, rows.isWeighted());
              boolean hasWayBack = listsBothWays && listed.contains(key(target, source));
              if (!undirected && source != target && !hasWayBack) {
                arcs.add(target, source, weight, rows.isWeighted());
              }
            });
  }

  private static long key(int source, int target) {
    return ((long) source << Integer.SIZE) | target;
  }

  private static long mirror(long key) {
    return Long.rotateLeft(key, Integer.SIZE);
  }
}
