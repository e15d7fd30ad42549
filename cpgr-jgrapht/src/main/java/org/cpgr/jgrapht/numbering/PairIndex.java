package org.cpgr.jgrapht.numbering;

import java.util.function.IntToDoubleFunction;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.CountingSort;

/** Finds the number of an edge from its ends, by binary search among the edges of its source. */
final class PairIndex {
  /** The target of each edge. */
  private final int[] targets;

  /** For each source the numbers of its edges, ordered by target and then by number. */
  private final Adjacency bySource;

  /** Sorts the edges in linear time: by target, and then stably by source. */
  PairIndex(int[] sources, int[] targets, int vertexCount) {
    int[] byTarget = CountingSort.group(targets, vertexCount).heads();
    this.targets = targets;
    this.bySource = CountingSort.group(byTarget, sources, vertexCount);
  }

  /** Returns the lowest number of an edge with these ends. There must be one. */
  int first(int source, int target) {
    return bySource.heads()[place(source, target)];
  }

  /** Returns the lowest number among the lightest edges with these ends. There must be one. */
  int lightest(int source, int target, IntToDoubleFunction weightOf) {
    int[] numbers = bySource.heads();
    int at = place(source, target);
    int best = numbers[at];
    for (at++; at < bySource.offsets()[source + 1] && targets[numbers[at]] == target; at++) {
      best =
          weightOf.applyAsDouble(numbers[at]) < weightOf.applyAsDouble(best) ? numbers[at] : best;
    }
    return best;
  }

  private int place(int source, int target) {
    int[] numbers = bySource.heads();
    int low = bySource.offsets()[source];
    int high = bySource.offsets()[source + 1];
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (targets[numbers[middle]] < target) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
