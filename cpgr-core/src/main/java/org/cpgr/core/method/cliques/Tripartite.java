package org.cpgr.core.method.cliques;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cpgr.core.method.Strips;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.BitGraph;
import org.cpgr.core.storage.BitMatrix;
import org.cpgr.core.util.Limits;

/**
 * Builds the paper's tripartite graph G* by stripping the cliques again, from 64 rows at a time. It
 * does so twice, first to measure the lists and then to write them. G* is therefore never held
 * twice, and the threads share nothing.
 */
final class Tripartite {
  private final BitGraph graph;
  private final Cliques cliques;

  /** For each column, the rows of the strip that have it. */
  private final long[] strip;

  /** For each clique, the rows of the strip that are in it. */
  private final long[] members;

  private final long[] tile = new long[Long.SIZE];

  private Tripartite(BitGraph graph, Cliques cliques) {
    this.graph = graph;
    this.cliques = cliques;
    this.strip = Strips.newStrip(graph.matrix());
    this.members = new long[BitMatrix.wordsFor(cliques.count()) * Long.SIZE];
  }

  static Adjacency build(BitGraph graph, Cliques cliques, Parallel threads) {
    int vertices = graph.vertexCount();
    int strips = BitMatrix.wordsFor(graph.matrix().rowCount());
    int[] offsets = new int[Limits.checkNodes((long) vertices + cliques.count()) + 1];
    int[] heads = Limits.newArcArray(graph.arcCount() - cliques.arcsSaved());
    long bytes = (long) Long.BYTES * (graph.matrix().columnCount() + cliques.count());
    Parallel workers = threads.fitting("building the hubs", 0, bytes);
    workers.run(
        "sizing the hubs",
        strips,
        () -> new Tripartite(graph, cliques),
        (builder, index) -> builder.measure(index, offsets));
    for (int clique = 0; clique < cliques.count(); clique++) {
      offsets[vertices + clique + 1] = cliques.start(clique + 1) - cliques.start(clique);
    }
    for (int node = 1; node < offsets.length; node++) {
      offsets[node] += offsets[node - 1];
    }
    workers.run(
        "building the hubs",
        strips,
        () -> new Tripartite(graph, cliques),
        (builder, index) -> builder.write(index, offsets, heads));
    for (int i = 0; i < cliques.start(cliques.count()); i++) {
      heads[offsets[vertices] + i] = graph.leftCount() + cliques.columns()[i];
    }
    return new Adjacency(offsets, heads);
  }

  /** Leaves the direct arcs in {@code strip} and the arcs to hubs in {@code members}. */
  private int[] stripCliques(int index) {
    int end = Math.min(graph.matrix().rowCount(), (index + 1) * Long.SIZE);
    int[] rows = IntStream.range(index * Long.SIZE, end).toArray();
    Strips.read(graph.matrix(), rows, strip);
    int[] columns = cliques.columns();
    for (int clique = 0; clique < cliques.count(); clique++) {
      int from = cliques.start(clique);
      int to = cliques.start(clique + 1);
      long common = -1L;
      for (int i = from; i < to; i++) {
        common &= strip[columns[i]];
      }
      for (int i = from; i < to; i++) {
        strip[columns[i]] ^= common;
      }
      members[clique] = common;
    }
    return rows;
  }

  private void measure(int index, int[] lengths) {
    int[] rows = stripCliques(index);
    for (long[] words : new long[][] {strip, members}) {
      for (int first = 0; first < words.length; first += Long.SIZE) {
        loadTile(words, first);
        for (int i = 0; i < rows.length; i++) {
          lengths[rows[i] + 1] += Long.bitCount(tile[i]);
        }
      }
    }
  }

  private void write(int index, int[] offsets, int[] heads) {
    int[] rows = stripCliques(index);
    int[] next = Arrays.copyOfRange(offsets, rows[0], rows[0] + rows.length);
    append(strip, graph.leftCount(), heads, next);
    append(members, graph.vertexCount(), heads, next);
  }

  private void append(long[] words, int firstHead, int[] heads, int[] next) {
    for (int first = 0; first < words.length; first += Long.SIZE) {
      loadTile(words, first);
      for (int i = 0; i < next.length; i++) {
        int at = next[i];
        for (long bits = tile[i]; bits != 0; bits &= bits - 1) {
          heads[at++] = firstHead + first + Long.numberOfTrailingZeros(bits);
        }
        next[i] = at;
      }
    }
  }

  /** Transposes 64 words that have a bit for each row into one word for each row. */
  private void loadTile(long[] words, int first) {
    System.arraycopy(words, first, tile, 0, Long.SIZE);
    BitMatrix.transposeTile(tile);
  }
}
