package org.cpgr.core;

import static java.math.BigInteger.valueOf;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The paper's pseudocode for a bipartite graph, as plainly as it can be, in exact integers. */
final class PaperOracle {
  record Clique(List<Integer> rows, List<Integer> columns) {}

  private final List<BitSet> rows = new ArrayList<>();
  private final int columnCount;
  private final int deltaInTenths;
  private final List<Clique> cliques = new ArrayList<>();

  PaperOracle(HubGraph graph, int deltaInTenths) {
    this.columnCount = graph.vertexCount() - graph.leftCount();
    this.deltaInTenths = deltaInTenths;
    for (int u = 0; u < graph.leftCount(); u++) {
      BitSet row = new BitSet();
      for (int w : graph.neighbors(u)) {
        row.set(w - graph.leftCount());
      }
      rows.add(row);
    }
  }

  List<Clique> cpgr() {
    boolean stripped = true;
    for (int k = width(); k > 1 && stripped; k = width()) {
      int[] degree =
          IntStream.range(0, columnCount).map(w -> rowsWith(List.of(w)).size()).toArray();
      List<Integer> sorted =
          IntStream.range(0, columnCount)
              .boxed()
              .sorted(Comparator.comparingInt(w -> -degree[w]))
              .toList();
      int least = degree[sorted.get(k - 1)];
      List<Integer> selected = sorted.stream().filter(w -> degree[w] >= least).toList();
      stripped = false;
      for (int c = 0; c < selected.size() / k; c++) {
        stripped |= strip(selected.subList(c * k, (c + 1) * k));
      }
    }
    return cliques;
  }

  List<Clique> federMotwani(int mostCliques) {
    for (int k = width(); k > 1 && cliques.size() < mostCliques; k = width()) {
      List<Integer> chosen = new ArrayList<>();
      while (chosen.size() < k) {
        int first = 0;
        for (int half = Integer.highestOneBit(columnCount - 1); half > 0; half /= 2) {
          BigInteger c0 = orderedSets(chosen, k, first, first + half);
          BigInteger c1 = orderedSets(chosen, k, first + half, first + 2 * half);
          first += c0.compareTo(c1) >= 0 ? 0 : half;
        }
        chosen.add(first);
      }
      if (chosen.stream().distinct().count() < k || !strip(chosen)) {
        break;
      }
    }
    return cliques;
  }

  /** The paper's c_j for the columns from {@code from} to {@code to - 1}. */
  private BigInteger orderedSets(List<Integer> chosen, int k, int from, int to) {
    BigInteger sum = BigInteger.ZERO;
    for (int u : rowsWith(chosen)) {
      BitSet rest = (BitSet) rows.get(u).clone();
      chosen.forEach(rest::clear);
      BigInteger term = valueOf(rest.get(from, to).cardinality());
      for (int i = 1; i < k - chosen.size(); i++) {
        term = term.multiply(valueOf(rest.cardinality() - i));
      }
      sum = sum.add(term);
    }
    return sum;
  }

  /** Returns the largest k with (2n²/m)^k ≤ n^δ. */
  private int width() {
    long n = Math.max(rows.size(), columnCount);
    BigInteger m = valueOf(rows.stream().mapToInt(BitSet::cardinality).sum());
    int k = 0;
    while (k < columnCount
        && valueOf(2 * n * n)
                .pow(10 * (k + 1))
                .compareTo(valueOf(n).pow(deltaInTenths).multiply(m.pow(10 * (k + 1))))
            <= 0) {
      k++;
    }
    return k;
  }

  private List<Integer> rowsWith(List<Integer> columns) {
    return IntStream.range(0, rows.size())
        .filter(u -> columns.stream().allMatch(rows.get(u)::get))
        .boxed()
        .toList();
  }

  private boolean strip(List<Integer> columns) {
    List<Integer> common = rowsWith(columns);
    if (common.size() * columns.size() <= common.size() + columns.size()) {
      return false;
    }
    common.forEach(u -> columns.forEach(rows.get(u)::clear));
    return cliques.add(new Clique(common, columns));
  }
}
