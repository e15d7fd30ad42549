package org.cpgr.core.rewrite;

import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.StoredGraph;

/**
 * The forms in which kernels take a graph. A kernel asks for the form that its algorithm needs, and
 * may then rely on what that form promises.
 *
 * <p>A G* as it is given can mislead a kernel in three ways. A bipartite graph stores its arcs from
 * left to right only. A helper loop is a path of G* that is no arc of G. With overlaps, one arc of
 * G may be several paths of G*. Each form removes as few of these as its algorithms allow, because
 * a removal costs time and makes G* larger:
 *
 * <table>
 *   <caption>What each form may still have</caption>
 *   <tr><th>Form<th>One-way bipartite arcs<th>Helper loops<th>Overlaps
 *   <tr><td>{@link #forSearching}<td>no<td>yes<td>yes
 *   <tr><td>{@link #forCountingPaths}<td>no<td>yes<td>no
 *   <tr><td>{@link #withoutOverlaps}<td>yes<td>yes<td>no
 *   <tr><td>{@link #forGreatestTotal}<td>yes<td>no<td>no
 *   <tr><td>{@link #withoutHelperLoops}<td>yes<td>no<td>yes
 *   <tr><td>{@link #simpleUndirected}<td>no<td>no<td>yes
 * </table>
 *
 * <p>Vertices keep their numbers in every form, and hubs do not. A graph that has the form already
 * is returned as it is. Forms can be combined: only {@link #simpleUndirected} brings back
 * something, overlaps, that another has removed.
 */
public final class GraphForms {
  private GraphForms() {}

  /**
   * Returns the form for reachability and distances: a bipartite graph becomes an undirected one,
   * in time linear in G*. Helper loops and overlaps stay, since neither shortens a path. With
   * negative weights a helper loop may be a negative cycle that G lacks, so a kernel that allows
   * them also asks for {@link #withoutHelperLoops}.
   */
  public static StoredGraph forSearching(HubGraph graph) {
    StoredGraph stored = StoredGraph.of(graph);
    return stored.shape().isBipartite() ? UndirectedForms.ofBipartite(stored) : stored;
  }

  /**
   * Returns the form for counting shortest paths: as {@link #forSearching}, and each arc of G is
   * exactly one path of G*. Helper loops stay, since no shortest path takes a loop.
   *
   * @throws org.cpgr.core.LimitExceededException if the overlaps are too many to remove
   */
  public static ListGraph forCountingPaths(HubGraph graph, CpgrOptions options) {
    return forSearching(withoutOverlaps(graph, options)).lists();
  }

  /**
   * Returns the form for sums over arcs, such as products with the adjacency matrix: each arc of G
   * is exactly one path of G*. The kernel must subtract the helper loops itself. A weighted graph
   * with overlaps is expanded to G, because each pair has its own lightest path.
   *
   * @throws org.cpgr.core.LimitExceededException if the overlaps are too many to remove
   */
  public static StoredGraph withoutOverlaps(HubGraph graph, CpgrOptions options) {
    return Overlaps.remove(graph, options);
  }

  /**
   * Returns the form for an assignment of greatest total in a weighted bipartite graph: only the
   * lightest path of each pair is left, which is the one that gives the edge its weight. Unlike
   * {@link #withoutOverlaps}, it keeps hubs where sources have like costs.
   */
  public static StoredGraph forGreatestTotal(HubGraph bipartite) {
    return bipartite.hasOverlaps() ? WeightedOverlaps.remove(bipartite) : StoredGraph.of(bipartite);
  }

  /**
   * Returns the form for matchings and flows, in which any path of G* may be chosen: each is an arc
   * of G. A clique of k vertices grows to O(k log k) arcs, and is never expanded.
   */
  public static StoredGraph withoutHelperLoops(HubGraph graph) {
    return HelperLoops.remove(graph);
  }

  /**
   * Returns the form for blocks and for matching in general graphs: the undirected graph without
   * weights that has one edge between any two different vertices that an arc joins in either
   * direction. No path of G* leads from a vertex back to itself. If it has hubs it also has
   * overlaps, so a neighbour may be met more than once, and the count of its arcs is an upper
   * bound.
   */
  public static StoredGraph simpleUndirected(HubGraph graph) {
    return UndirectedForms.simple(forSearching(StoredGraph.of(graph).withoutWeights()));
  }
}
