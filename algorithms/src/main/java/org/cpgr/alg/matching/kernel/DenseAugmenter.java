package org.cpgr.alg.matching.kernel;

import static org.cpgr.alg.matching.kernel.Mates.FREE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cpgr.core.storage.BitGraph;
import org.cpgr.core.storage.BitMatrix;
import org.cpgr.core.storage.CountingSort;

/**
 * The phases of {@link Dinitz} on a bit matrix. Each level is a bit set of columns, so one
 * operation tests 64 arcs and a phase takes O(n²/64) time. A column leaves its level when a search
 * tries it.
 */
final class DenseAugmenter implements Augmenter {
  private final BitMatrix matrix;
  private final int firstTarget;
  private final int words;
  private final Mates mates;

  /** By source: the first word of its row that may still hold an untried column. */
  private final int[] currentWord;

  DenseAugmenter(BitGraph graph, Mates mates) {
    this.matrix = graph.matrix();
    this.firstTarget = graph.leftCount();
    this.words = BitMatrix.wordsFor(matrix.columnCount());
    this.mates = mates;
    this.currentWord = new int[matrix.rowCount()];
  }

  @Override
  public void matchGreedily() {
    long[] free = new long[words];
    for (int column = 0; column < matrix.columnCount(); column++) {
      free[column >>> 6] |= mates.sourceOf[firstTarget + column] == FREE ? 1L << column : 0;
    }
    int[] order =
        CountingSort.ascending(matrix.rowCount(), s -> BitMatrix.cardinality(matrix.row(s)));
    for (int source : order) {
      int target = mates.targetOf[source] == FREE ? takeTarget(source, free) : FREE;
      if (target != FREE) {
        mates.add(source, target);
      }
    }
  }

  @Override
  public boolean runPhase() {
    List<long[]> levels = layer();
    int sizeBefore = mates.size;
    Arrays.fill(currentWord, 0);
    int[] path = new int[levels.size() + 1];
    for (int root = 0; root < matrix.rowCount(); root++) {
      path[0] = root;
      int depth = mates.targetOf[root] == FREE ? 1 : 0;
      while (depth > 0) {
        int target = takeTarget(path[depth - 1], levels.get(depth - 1));
        if (target == FREE) {
          depth--;
        } else if (mates.sourceOf[target] == FREE) {
          mates.augment(path, depth, target);
          depth = 0;
        } else {
          path[depth++] = mates.sourceOf[target];
        }
      }
    }
    return mates.size > sizeBefore;
  }

  @Override
  public long scannedArcs() {
    return 0;
  }

  /** Returns the columns first reached at each level of the search from the free sources. */
  private List<long[]> layer() {
    int[] queue = new int[matrix.rowCount()];
    int queued = 0;
    for (int source = 0; source < queue.length; source++) {
      if (mates.targetOf[source] == FREE) {
        queue[queued++] = source;
      }
    }
    List<long[]> levels = new ArrayList<>();
    long[] seen = new long[words];
    int[] targets = new int[matrix.columnCount()];
    for (int next = 0; next < queued; ) {
      long[] level = new long[words];
      for (; next < queued; next++) {
        long[] row = matrix.row(queue[next]);
        for (int word = 0; word < words; word++) {
          level[word] |= row[word];
        }
      }
      for (int word = 0; word < words; word++) {
        level[word] &= ~seen[word];
        seen[word] |= level[word];
      }
      levels.add(level);
      for (int i = 0, count = BitMatrix.listBits(level, firstTarget, targets, 0); i < count; i++) {
        if (mates.sourceOf[targets[i]] != FREE) {
          queue[queued++] = mates.sourceOf[targets[i]];
        }
      }
    }
    return levels;
  }

  /** Removes a neighbour of the source from the untried columns and returns it, or else FREE. */
  private int takeTarget(int source, long[] untried) {
    long[] row = matrix.row(source);
    for (int word = currentWord[source]; word < words; word++) {
      long bit = Long.lowestOneBit(row[word] & untried[word]);
      if (bit != 0) {
        currentWord[source] = word;
        untried[word] ^= bit;
        return firstTarget + word * Long.SIZE + Long.numberOfTrailingZeros(bit);
      }
    }
    return FREE;
  }
}
