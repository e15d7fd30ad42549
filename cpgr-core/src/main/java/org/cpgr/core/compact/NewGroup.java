package org.cpgr.core.compact;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.cpgr.core.method.Members;
import org.jspecify.annotations.Nullable;

/**
 * A group that is about to be added to a changing graph. Normally it makes the degrees of its
 * members unknown, since it may overlap their other groups. A small group can instead be
 * {@linkplain #findMissingEdges checked pair by pair}, which keeps every count exact.
 */
final class NewGroup {
  private static final int MOST_CHECKED_PAIRS = 1 << 10;

  private final Members sources;
  private final Members targets;

  /** The two ends of each edge that the graph lacks, or null if they were not looked for. */
  private @Nullable IntArrayList missingEdges;

  NewGroup(int[] sources, double[] sourceCosts, int[] targets, double[] targetCosts) {
    this.sources = members(sources, sourceCosts);
    this.targets = members(targets, targetCosts);
  }

  private static Members members(int[] vertices, double[] costs) {
    HeadList sorted = new HeadList(costs.length > 0, vertices.length);
    sorted.addAll(vertices, costs, 0, vertices.length, 0);
    sorted.sort();
    return new Members(
        Arrays.copyOf(sorted.heads, sorted.size),
        Arrays.copyOf(sorted.weights, sorted.weighted ? sorted.size : 0));
  }

  boolean isSmall() {
    return (long) sources.size() * targets.size() <= MOST_CHECKED_PAIRS;
  }

  /** Finds the edges that the group implies and the graph lacks, and returns their number. */
  int findMissingEdges(ChangingGraph graph) {
    IntArrayList ends = new IntArrayList();
    for (int u : sources.vertices()) {
      for (int v : targets.vertices()) {
        boolean isRepeat =
            !graph.isDirected() && v < u && sources.contains(v) && targets.contains(u);
        if (u != v && !isRepeat && !graph.hasEdge(u, v)) {
          ends.add(u);
          ends.add(v);
        }
      }
    }
    missingEdges = ends;
    return ends.size() / 2;
  }

  /**
   * Adds the group's hubs.
   *
   * @param reversed the table of the entering arcs, if there is one; in an undirected graph, {@code
   *     forward} itself
   */
  void addTo(RowTable forward, @Nullable RowTable reversed, RecompressionPolicy policy) {
    IntArrayList ends = missingEdges;
    boolean isClique =
        Arrays.equals(sources.vertices(), targets.vertices())
            && Arrays.equals(sources.costs(), targets.costs());
    RowEdit there = new RowEdit(forward);
    there.addGroup(sources, targets, ends != null);
    if (reversed != null && !(reversed == forward && isClique)) {
      RowEdit back = new RowEdit(reversed);
      back.addGroup(targets, sources, ends != null);
      back.commit();
      policy.note(back);
    }
    there.commit();
    policy.note(there);
    for (int i = 0; ends != null && i < ends.size(); i += 2) {
      forward.changeDegree(ends.getInt(i), 1);
      if (reversed != null) {
        reversed.changeDegree(ends.getInt(i + 1), 1);
      }
    }
  }
}
