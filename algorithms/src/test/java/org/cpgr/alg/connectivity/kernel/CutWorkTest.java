package org.cpgr.alg.connectivity.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cpgr.core.GroupGraphBuilder;
import org.cpgr.core.SparseGraphBuilder;
import org.cpgr.core.storage.ListGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Counts the work of cuts on graphs where it could grow with the square of their size. */
class CutWorkTest {
  private static final int N = 6000;

  private static int[] range(int from, int to) {
    return IntStream.range(from, to).toArray();
  }

  /** Returns the vertices from which a search for a cut below this size would start. */
  private static long searches(GroupGraphBuilder builder, int cutSize) {
    int[] order = IntArrays.shuffle(range(0, N), new Random(1));
    CutCandidates candidates =
        new CutCandidates(List.of(ListGraph.of(builder.build())), order, cutSize);
    return IntStream.range(0, N).filter(rank -> candidates.needsSearch(rank, cutSize)).count();
  }

  @Test
  void aGroupOfAllVerticesNeedsNoSearchWhateverElseJoinsThem() {
    GroupGraphBuilder builder = GroupGraphBuilder.undirected(N).addClique(range(0, N));
    for (int v = 0; v + 4 <= N; v++) {
      builder.addClique(range(v, v + 4));
    }
    assertThat(searches(builder, N - 1)).isZero();
  }

  @Test
  void largeGroupsNeedOneOrTwoSearchesForEachClassOfTwins() {
    GroupGraphBuilder cliques =
        GroupGraphBuilder.undirected(N).addClique(range(0, 4000)).addClique(range(2000, N));
    assertThat(searches(cliques, 3999)).isBetween(1L, 3L);
    GroupGraphBuilder biclique =
        GroupGraphBuilder.undirected(N).addBiclique(range(0, 2000), range(2000, N));
    assertThat(searches(biclique, 2000)).isBetween(1L, 4L);
  }

  /**
   * Unit u is a cycle of the vertices 6u to 6u + 3, with a leaf at 6u and one at 6u + 2. The vertex
   * 6u + 1 lies on a path through all units, and 6u + 3 does not.
   */
  private static ListGraph chainOfCycles(int units, boolean directed) {
    int n = 6 * units;
    SparseGraphBuilder builder =
        directed ? SparseGraphBuilder.directed(n) : SparseGraphBuilder.undirected(n);
    int[][] edges = {{0, 1}, {1, 2}, {2, 3}, {3, 0}, {0, 4}, {2, 5}, {1, 7}};
    for (int first = 0; first < n; first += 6) {
      for (int[] edge : edges) {
        if (first + edge[1] < n) {
          builder.addEdge(first + edge[0], first + edge[1]);
          if (directed) {
            builder.addEdge(first + edge[1], first + edge[0]);
          }
        }
      }
    }
    return ListGraph.of(builder.build());
  }

  /** From 6u + 1 the search could run along the whole path, so it must start at the other end. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aLocalQuestionScansFewArcsAndIgnoresEarlierOnes(boolean directed) {
    int units = 5000;
    ListGraph graph = chainOfCycles(units, directed);
    ListGraph transpose = graph.transpose();
    PairSeparator separator = new PairSeparator(graph, transpose);
    for (int v = 0; v < 6 * units; v += 6) {
      assertThat(separator.separate(v, v + 2).cut().toIntArray()).containsExactly(v + 1, v + 3);
      PairSeparator.Result fromPath = separator.separate(v + 1, v + 2);
      assertThat(fromPath.paths())
          .containsExactly(IntArrayList.of(v + 1, v + 2), IntArrayList.of(v + 1, v, v + 3, v + 2));
      assertThat(fromPath.cut().toIntArray()).hasSize(1).containsAnyOf(v, v + 3);
      if (v % 6000 == 0) {
        assertThat(new PairSeparator(graph, transpose).separate(v + 1, v + 2)).isEqualTo(fromPath);
      }
    }
    assertThat(separator.scannedArcs()).isLessThan(1000L * units);
  }
}
