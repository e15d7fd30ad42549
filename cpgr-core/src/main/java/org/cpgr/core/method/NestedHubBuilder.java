package org.cpgr.core.method;

import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.GraphCheck;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.Shape;
import org.cpgr.core.storage.StoredGraph;
import org.cpgr.core.storage.VertexMapping;
import org.cpgr.core.storage.WeightedEdgeBuffer;
import org.cpgr.core.util.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Builds a G* whose hubs may point at hubs. Nodes are the vertices of a shape and the hubs from
 * {@link #newHub}, which may be made and joined in any order. A {@link RangeCover} joins a node to
 * a range of a list by a few arcs.
 *
 * <pre>{@code
 * NestedHubBuilder builder = new NestedHubBuilder(Shape.bipartite(2, 3), false);
 * RangeCover targets = new RangeCover(builder, new int[] {2, 3, 4}, null);
 * targets.addRange(0, 0, 2, 0); // vertex 0 gets the neighbours 2 and 3
 * targets.addSuffix(1, 1, 0); // vertex 1 gets 3 and 4
 * StoredGraph graph = builder.build();
 * }</pre>
 *
 * <p>Each path from a vertex through hubs to a vertex is one arc of G, and weighs the sum of its
 * weights. A caller that wants a simple graph must therefore give a vertex disjoint ranges. A
 * builder gives its result once.
 */
public final class NestedHubBuilder {
  private final Shape shape;
  private final int sourceCount;
  private final boolean weighted;
  private @Nullable WeightedEdgeBuffer arcs = new WeightedEdgeBuffer();
  private int nodeCount;

  /** Whether each hub points only at hubs that were made before it, which spares sorting them. */
  private boolean isChildrenFirst = true;

  /** Starts a graph without arcs. If it is not weighted, all weights that are given are ignored. */
  public NestedHubBuilder(Shape shape, boolean weighted) {
    this.shape = shape;
    this.sourceCount = shape.sourceCount();
    this.weighted = weighted;
    this.nodeCount = shape.vertexCount();
    if (weighted) {
      buffer().requireWeights();
    }
  }

  private WeightedEdgeBuffer buffer() {
    if (arcs == null) {
      throw new IllegalStateException("the builder has already given its result");
    }
    return arcs;
  }

  /** Returns the node of a new hub. It has another number in the result. */
  public int newHub() {
    Limits.checkNodes(nodeCount + 1L);
    return nodeCount++;
  }

  /** Returns the number of arcs so far. */
  public long arcCount() {
    return buffer().pairs().size();
  }

  /**
   * Adds an arc from a source or a hub to a target or a hub.
   *
   * @throws IllegalArgumentException if an end is neither, or the weight is not finite
   */
  public void addArc(int tail, int head, double weight) {
    boolean isHub = tail >= shape.vertexCount();
    if (tail < 0
        || tail >= (isHub ? nodeCount : sourceCount)
        || head < shape.firstTarget()
        || head >= nodeCount) {
      throw notAllowed(tail, head);
    }
    isChildrenFirst &= !isHub || head < tail;
    if (weighted) {
      buffer().add(tail, head, WeightedEdgeBuffer.checked(weight));
    } else {
      buffer().add(tail, head);
    }
  }

  private static IllegalArgumentException notAllowed(int tail, int head) {
    return new IllegalArgumentException("node " + tail + " may not point at node " + head);
  }

  /**
   * Returns the lists with the hubs in topological order, for a caller that states the facts about
   * G itself. Every hub is kept.
   *
   * @throws IllegalStateException if some hubs form a cycle
   */
  public Adjacency toLists() {
    int vertices = shape.vertexCount();
    if (isChildrenFirst) {
      int lastHub = nodeCount - 1;
      // Hubs and vertices alternate at random among the heads, so this must not branch.
      IntUnaryOperator reversal =
          node -> Math.min(node, vertices) + (((vertices - 1 - node) >> 31) & (lastHub - node));
      buffer().pairs().renumber(reversal, reversal);
      return takeLists();
    }
    Adjacency lists = takeLists();
    return lists.renumbered(VertexMapping.inverse(lists.topologicalOrder(vertices), nodeCount));
  }

  /**
   * Returns a draft without weights, for a caller that goes on to {@linkplain DraftGraph#pruned
   * prune} it. Pruning sorts the hubs and refuses a cycle.
   */
  public DraftGraph toDraft(BitSet helperLoops) {
    return new DraftGraph(shape.vertexCount(), takeLists().withoutWeights(), helperLoops);
  }

  private Adjacency takeLists() {
    Adjacency lists = buffer().toLists(nodeCount, false);
    arcs = null;
    return lists;
  }

  /**
   * Returns the graph, without the hubs that lie on no path, after every check that takes time
   * linear in G*. No path may lead from a vertex back to itself: finding one would take longer, so
   * that is not checked.
   *
   * @throws IllegalStateException if some hubs form a cycle, there are too many paths to count, or
   *     the shape is undirected and an arc lacks its opposite
   */
  public StoredGraph build() {
    Adjacency lists = VertexMapping.withoutDeadHubs(toLists(), shape.vertexCount());
    StoredGraph graph = ListGraph.builder(shape, lists).buildFromAnyLists();
    GraphCheck.check(graph.lists());
    return graph;
  }
}
