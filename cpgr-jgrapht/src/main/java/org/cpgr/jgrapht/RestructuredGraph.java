package org.cpgr.jgrapht;

import java.util.List;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.RestructuringMethod;
import org.cpgr.jgrapht.snapshot.DefaultRestructuredGraph;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.graph.DefaultEdge;

/**
 * A graph G together with G*, in which hubs stand for its bicliques. Every {@code Cpgr} algorithm
 * takes one in place of a {@link Graph}, and answers in the vertices and edges of G.
 *
 * <pre>{@code
 * RestructuredGraph<V, E> restructured = Cpgr.restructure(graph);
 * Graph<Node<V>, Arc<V>> withHubs = restructured.asGraph();
 * GraphPath<V, E> path =
 *     restructured.toOriginal(DijkstraShortestPath.findPathBetween(withHubs, Node.of(a), Node.of(b)));
 * }</pre>
 *
 * <p>It is immutable and thread-safe, and does not follow later changes to the graph it came from.
 *
 * @param <V> the vertex type of G
 * @param <E> the edge type of G
 */
public sealed interface RestructuredGraph<V, E> permits DefaultRestructuredGraph {
  /**
   * Returns G: the very graph that was restructured, with any changes that were made to it since.
   * If G was given as groups, it returns a read-only view of the simple graph that they imply. That
   * view stores no edges, but makes them on demand.
   */
  Graph<V, E> original();

  /**
   * Returns G restructured with its weights, which {@link #asGraph}, {@link #hubGraph} and {@link
   * #expand} then carry. The weights are those that G had when it was restructured. An edge that
   * weighs +∞ is left out. The algorithms that use weights make this call themselves.
   *
   * <p>It returns this very object if all edges weigh 1, or if G is a {@link CompactGraph} or
   * groups with costs. Otherwise the first call restructures G again, since only edges of equal
   * weight can share a hub.
   *
   * @throws IllegalArgumentException if a weight is −∞ or not a number
   */
  RestructuredGraph<V, E> weighted();

  /**
   * Returns G* as a read-only directed graph, in time linear in G* at the first call. An undirected
   * edge of G appears in both directions, an edge of a bipartite G from left to right only. An arc
   * into a hub weighs 0 and an arc into a vertex 1, so weighted distances count the edges of G; but
   * see {@link #weighted}.
   */
  Graph<Node<V>, Arc<V>> asGraph();

  /**
   * Returns the walk in G that a walk in {@link #asGraph} stands for. Of parallel edges it takes
   * the first, or in a {@linkplain #weighted weighted} G* the lightest; it leaves out {@linkplain
   * HubGraph#hasHelperLoop helper loops}; and its weight is the sum of the weights in G. The first
   * call indexes the edges, in linear time.
   *
   * @throws IllegalArgumentException if it is no walk in G*, or starts or ends at a hub
   */
  GraphPath<V, E> toOriginal(GraphPath<Node<V>, Arc<V>> path);

  /**
   * Rebuilds G from G* as a new, modifiable graph with new edge objects, and with weights only if
   * G* is {@linkplain #weighted weighted}.
   *
   * @throws org.cpgr.core.LimitExceededException if its 200 bytes an edge cannot fit the heap
   */
  Graph<V, DefaultEdge> expand();

  /** Returns G* over ints, for the int kernels and for its counts of hubs and arcs. */
  HubGraph hubGraph();

  /**
   * Returns the vertices in the order of their numbers in {@link #hubGraph}: that of the graph, but
   * with the left side first if sides were given.
   */
  List<V> vertices();

  /**
   * Returns the number of a vertex in {@link #hubGraph}, in constant time.
   *
   * @throws IllegalArgumentException if G has no such vertex
   */
  int numberOf(V vertex);

  /** Returns the method that found the hubs: {@code NONE} if there are none, or they are groups. */
  RestructuringMethod method();

  /** Returns why this method was used, as a phrase for people. The wording may change. */
  String reason();

  /** Returns the options it was made with, which are the default of the algorithms that take it. */
  CpgrOptions options();
}
