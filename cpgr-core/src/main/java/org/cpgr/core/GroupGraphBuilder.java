package org.cpgr.core;

import java.util.Arrays;
import org.cpgr.core.method.Bicliques;
import org.cpgr.core.method.Members;
import org.cpgr.core.storage.Shape;
import org.cpgr.core.storage.WeightedEdgeBuffer;

/**
 * Builds a {@link HubGraph} from groups, without ever listing their edges: a group is already a
 * hub. Memory is linear in the memberships, and time is that of sorting them.
 *
 * <pre>{@code
 * GroupGraphBuilder builder = GroupGraphBuilder.undirected(7);
 * HubGraph g = builder.addClique(0, 1, 2, 3).addClique(2, 3, 4, 5).addEdge(5, 6).build();
 * }</pre>
 *
 * <p>G is the simple graph that the groups imply: an edge counts once however often it is implied,
 * and a member named twice counts once. A group never joins a vertex to itself; only {@link
 * #addEdge} makes a loop. The result {@linkplain HubGraph#hasOverlaps has overlaps} unless a quick
 * search shows that it has none.
 *
 * <p>A membership may have a cost, of up to half the largest double. An implied edge then weighs
 * the sum of the costs of its two ends, and the least such sum if it is implied several times. One
 * cost or weight makes the graph a weighted one, in which whatever was added without any weighs 1.
 */
public final class GroupGraphBuilder {
  private final Shape shape;
  private final Bicliques bicliques;

  private GroupGraphBuilder(Shape shape) {
    this.shape = shape;
    this.bicliques = new Bicliques(shape);
  }

  /** Starts a directed graph on the vertices {@code 0 .. vertexCount - 1}. */
  public static GroupGraphBuilder directed(int vertexCount) {
    return new GroupGraphBuilder(Shape.directed(vertexCount));
  }

  /** Starts an undirected graph on the vertices {@code 0 .. vertexCount - 1}. */
  public static GroupGraphBuilder undirected(int vertexCount) {
    return new GroupGraphBuilder(Shape.undirected(vertexCount));
  }

  /** Starts a bipartite graph whose right vertices are numbered from {@code leftCount}. */
  public static GroupGraphBuilder bipartite(int leftCount, int rightCount) {
    return new GroupGraphBuilder(Shape.bipartite(leftCount, rightCount));
  }

  /**
   * Joins every two members, in both directions if the graph is directed.
   *
   * @throws IllegalArgumentException if a member is no vertex
   * @throws IllegalStateException if the graph is bipartite
   */
  public GroupGraphBuilder addClique(int... members) {
    requireNoSides();
    int[] set = distinct(members, "member", 0, shape.vertexCount());
    add(set, set);
    return this;
  }

  /**
   * Joins every two members by an edge that weighs the sum of their costs.
   *
   * @throws IllegalArgumentException if a member is no vertex, or lacks a finite cost
   * @throws IllegalStateException if the graph is bipartite
   */
  public GroupGraphBuilder addClique(int[] members, double[] costs) {
    requireNoSides();
    Members set =
        Members.withCosts(distinct(members, "member", 0, shape.vertexCount()), members, costs);
    bicliques.add(set, set);
    return this;
  }

  /**
   * Joins every source to every other target by an edge that weighs the sum of their costs.
   *
   * @throws IllegalArgumentException if one of them is no vertex, is on the wrong side, or lacks a
   *     finite cost
   */
  public GroupGraphBuilder addBiclique(
      int[] sources, double[] sourceCosts, int[] targets, double[] targetCosts) {
    Members from =
        Members.withCosts(
            distinct(sources, "source", 0, shape.sourceCount()), sources, sourceCosts);
    Members to =
        Members.withCosts(
            distinct(targets, "target", shape.firstTarget(), shape.vertexCount()),
            targets,
            targetCosts);
    bicliques.add(from, to);
    if (shape.isUndirected()) {
      bicliques.add(to, from);
    }
    return this;
  }

  /**
   * Joins every source to every target other than itself. The two may share vertices.
   *
   * @throws IllegalArgumentException if one of them is no vertex, or is on the wrong side
   */
  public GroupGraphBuilder addBiclique(int[] sources, int[] targets) {
    int[] from = distinct(sources, "source", 0, shape.sourceCount());
    int[] to = distinct(targets, "target", shape.firstTarget(), shape.vertexCount());
    if (shape.kind() != GraphKind.UNDIRECTED) {
      add(from, to);
      return this;
    }
    // Each vertex enters one hub, so that the two directions do not overlap.
    int[] onlyFrom = select(from, to, false);
    int[] both = select(from, to, true);
    add(onlyFrom, to);
    add(select(to, from, false), from);
    if (both.length > 0) {
      int[] all = Arrays.copyOf(to, to.length + onlyFrom.length);
      System.arraycopy(onlyFrom, 0, all, to.length, onlyFrom.length);
      Arrays.sort(all);
      add(both, all);
    }
    return this;
  }

  /**
   * Adds one edge, which may be a loop.
   *
   * @throws IllegalArgumentException if an end is no vertex, or is on the wrong side
   */
  public GroupGraphBuilder addEdge(int source, int target) {
    shape.checkEdge(source, target);
    bicliques.addArc(source, target);
    if (shape.kind() == GraphKind.UNDIRECTED) {
      bicliques.addArc(target, source);
    }
    return this;
  }

  /**
   * Adds one edge with a weight.
   *
   * @throws IllegalArgumentException if an end is no vertex or is on the wrong side, or the weight
   *     is not finite
   */
  public GroupGraphBuilder addEdge(int source, int target, double weight) {
    shape.checkEdge(source, target);
    bicliques.addArc(source, target, WeightedEdgeBuffer.checked(weight));
    if (shape.isUndirected()) {
      bicliques.addArc(target, source, weight);
    }
    return this;
  }

  /** Returns the graph of the groups added so far. */
  public HubGraph build() {
    return bicliques.toGraph();
  }

  private void add(int[] sources, int[] targets) {
    bicliques.add(Members.withoutCosts(sources), Members.withoutCosts(targets));
  }

  private void requireNoSides() {
    if (shape.isBipartite()) {
      throw new IllegalStateException("a bipartite graph has no cliques; use addBiclique");
    }
  }

  private static int[] distinct(int[] vertices, String role, int first, int end) {
    int[] sorted = vertices.clone();
    Arrays.sort(sorted);
    int kept = 0;
    for (int vertex : sorted) {
      if (vertex < first || vertex >= end) {
        throw new IllegalArgumentException(
            role + " " + vertex + " is not in [" + first + ", " + end + ")");
      }
      if (kept == 0 || sorted[kept - 1] != vertex) {
        sorted[kept++] = vertex;
      }
    }
    return kept == sorted.length ? sorted : Arrays.copyOf(sorted, kept);
  }

  private static int[] select(int[] vertices, int[] sortedOthers, boolean shared) {
    return Arrays.stream(vertices)
        .filter(vertex -> (Arrays.binarySearch(sortedOthers, vertex) >= 0) == shared)
        .toArray();
  }
}
