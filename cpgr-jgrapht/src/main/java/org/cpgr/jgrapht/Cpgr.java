package org.cpgr.jgrapht;

import java.util.HashSet;
import java.util.Set;
import org.cpgr.core.CpgrOptions;
import org.cpgr.jgrapht.input.JgraphtVersion;
import org.cpgr.jgrapht.numbering.Sides;
import org.cpgr.jgrapht.snapshot.DefaultRestructuredGraph;
import org.cpgr.jgrapht.snapshot.Snapshot;
import org.jgrapht.Graph;

/**
 * Restructures a JGraphT graph once, for any number of algorithms.
 *
 * <pre>{@code
 * RestructuredGraph<V, E> restructured = Cpgr.restructure(graph);
 * Map<V, Double> betweenness = new CpgrBetweennessCentrality<>(restructured).getScores();
 * double diameter = new CpgrGraphMeasurer<>(restructured).getDiameter();
 * }</pre>
 *
 * <p>The graph may be directed or undirected, a view, and have loops, parallel edges and weights.
 * It is read in one pass, and the result keeps about 20 bytes an edge. By default restructuring
 * aims at speed; for the fewest arcs pass options with {@link org.cpgr.core.Aim#SIZE}. A {@link
 * CompactGraph} is not read, and under the default method keeps the hubs that it has.
 */
public final class Cpgr {
  private Cpgr() {}

  /** Restructures a graph with the default options. */
  public static <V, E> RestructuredGraph<V, E> restructure(Graph<V, E> graph) {
    return restructure(graph, CpgrOptions.defaults());
  }

  /**
   * Restructures a graph.
   *
   * @throws IllegalArgumentException if the graph mixes directed and undirected edges
   */
  public static <V, E> RestructuredGraph<V, E> restructure(Graph<V, E> graph, CpgrOptions options) {
    JgraphtVersion.requireSupported();
    return new DefaultRestructuredGraph<>(Snapshot.of(graph, options), options);
  }

  /** Restructures a bipartite graph with the default options. */
  public static <V, E> RestructuredGraph<V, E> restructure(
      Graph<V, E> graph, Set<V> left, Set<V> right) {
    return restructure(graph, left, right, CpgrOptions.defaults());
  }

  /**
   * Restructures an undirected bipartite graph, holding each edge as one arc from left to right.
   * The result remembers the sides. Loops are allowed, but a graph that has one is held as an
   * undirected graph. A vertex on neither side is allowed if it has no neighbour.
   *
   * @throws IllegalArgumentException if the graph is not undirected, a vertex is on both sides or
   *     not in the graph, or an edge other than a loop does not join the sides
   */
  public static <V, E> RestructuredGraph<V, E> restructure(
      Graph<V, E> graph, Set<V> left, Set<V> right, CpgrOptions options) {
    JgraphtVersion.requireSupported();
    Sides.requireUndirected(graph);
    Sides<V> sides = Sides.of(graph.iterables().vertices(), left, right);
    return new DefaultRestructuredGraph<>(Snapshot.of(graph, sides, options), options);
  }

  /** Projects a bipartite graph onto one side with the default options. */
  public static <V, E> RestructuredGraph<V, ImpliedEdge<V>> project(
      Graph<V, E> graph, Set<V> side) {
    return project(graph, side, CpgrOptions.defaults());
  }

  /**
   * Returns the simple undirected graph on one side of a bipartite graph in which two vertices are
   * adjacent if they share a neighbour. Each vertex of the other side becomes a group, as in {@link
   * GroupsBuilder}, so memory is linear in the given graph. Directions, weights and loops are
   * ignored.
   *
   * @throws IllegalArgumentException if a member of the side is not in the graph, or an edge other
   *     than a loop has both ends or no end on the side
   */
  public static <V, E> RestructuredGraph<V, ImpliedEdge<V>> project(
      Graph<V, E> graph, Set<V> side, CpgrOptions options) {
    JgraphtVersion.requireSupported();
    Set<V> others = new HashSet<>(graph.vertexSet());
    others.removeIf(side::contains);
    Sides<V> sides = Sides.of(graph.iterables().vertices(), side, others);
    return Projection.ontoLeft(graph, sides, options);
  }
}
