package org.cpgr.alg.shortestpath.bounds;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cpgr.alg.connectivity.kernel.Condensation;
import org.cpgr.alg.search.SingleSourceSearch;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.util.Lazy;

/**
 * The strong components of a graph in one direction, with what {@link PivotDistances} needs to
 * search them. The <em>main</em> component is the one with the most nodes, and is searched with the
 * whole graph. The other, <em>minor</em> components are searched all at once, each within itself.
 */
final class PivotComponents {
  final Condensation condensation;
  final int main;

  private final SearchedGraph graph;
  private final Lazy<SingleSourceSearch> minorSearch = new Lazy<>(this::newMinorSearch);
  private final Lazy<Adjacency> leavingArcs;
  private final Lazy<PivotComponents> reversed = new Lazy<>(this::reverse);

  private PivotComponents(SearchedGraph graph, Condensation condensation, int main) {
    this.graph = graph;
    this.condensation = condensation;
    this.main = main;
    leavingArcs = new Lazy<>(condensation::arcsBetween);
  }

  static PivotComponents of(SearchedGraph graph, boolean isStronglyConnected) {
    Condensation condensation =
        isStronglyConnected
            ? Condensation.ofStronglyConnected(graph.lists())
            : Condensation.of(graph.lists());
    Adjacency members = condensation.members();
    int largest = condensation.componentOf(0);
    for (int component = 0; component < condensation.count(); component++) {
      largest = members.degree(component) > members.degree(largest) ? component : largest;
    }
    return new PivotComponents(graph, condensation, largest);
  }

  /** Returns the vertices of the first component that has any. No other vertex reaches them. */
  int[] firstVertices() {
    int vertices = graph.vertexCount();
    int first = IntStream.range(0, vertices).map(condensation::componentOf).min().orElseThrow();
    return Arrays.stream(condensation.members().copyOfList(first))
        .filter(node -> node < vertices)
        .toArray();
  }

  /** Returns the same components in the opposite direction. */
  PivotComponents reversed() {
    return condensation.mayHaveArcsBetween() ? reversed.get() : this;
  }

  private PivotComponents reverse() {
    return new PivotComponents(
        graph.reversed(),
        condensation.transposed(graph.reversed().lists()),
        condensation.count() - 1 - main);
  }

  /** Returns a search that never leaves the minor components in which it starts. */
  SingleSourceSearch minorSearch() {
    return minorSearch.get();
  }

  private SingleSourceSearch newMinorSearch() {
    if (!condensation.mayHaveArcsBetween()) {
      return graph.newSearch();
    }
    Adjacency inner =
        graph
            .arcs()
            .filtered(
                (tail, head) ->
                    condensation.componentOf(tail) != main
                        && condensation.componentOf(tail) == condensation.componentOf(head));
    return SingleSourceSearch.of(graph.vertexCount(), inner, new Lazy<>(inner::reversed)::get);
  }

  /** Returns by node the arcs that lead to another component. */
  Adjacency leavingArcs() {
    return leavingArcs.get();
  }
}
