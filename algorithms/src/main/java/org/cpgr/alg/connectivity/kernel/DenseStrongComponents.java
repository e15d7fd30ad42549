package org.cpgr.alg.connectivity.kernel;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.cpgr.alg.search.GraphTraversal;
import org.cpgr.core.storage.BitGraph;
import org.cpgr.core.storage.BitMatrix;

/**
 * Finds the strong components of a bit matrix by the algorithm of Kosaraju and Sharir. A
 * depth-first search orders the vertices by the time at which they finish. Searches of the
 * transpose, from the last finished vertex on, then find one component each. Both passes test 64
 * arcs at a time, and so take O(n²/64) time.
 */
final class DenseStrongComponents {
  private DenseStrongComponents() {}

  /** Returns the component of each vertex, numbered in topological order. */
  static int[] label(BitGraph graph) {
    int[] lastFinishedFirst = IntArrays.reverse(finishingOrder(graph.matrix()).toIntArray());
    return new GraphTraversal(graph.transpose()).label(lastFinishedFirst);
  }

  private static IntArrayList finishingOrder(BitMatrix matrix) {
    int vertices = matrix.rowCount();
    long[] seen = new long[BitMatrix.wordsFor(vertices)];
    int[] nextWord = new int[vertices];
    IntArrayList path = new IntArrayList();
    IntArrayList finished = new IntArrayList(vertices);
    for (int root = 0; root < vertices; root++) {
      if ((seen[root >>> 6] & 1L << root) == 0) {
        path.add(root);
      }
      while (!path.isEmpty()) {
        int vertex = path.topInt();
        seen[vertex >>> 6] |= 1L << vertex;
        long[] row = matrix.row(vertex);
        int word = nextWord[vertex];
        while (word < row.length && (row[word] & ~seen[word]) == 0) {
          word++;
        }
        nextWord[vertex] = word;
        if (word < row.length) {
          path.add(word * Long.SIZE + Long.numberOfTrailingZeros(row[word] & ~seen[word]));
        } else {
          finished.add(path.popInt());
        }
      }
    }
    return finished;
  }
}
