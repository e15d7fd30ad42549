package org.cpgr.jgrapht.snapshot;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.Restructuring;
import org.cpgr.core.RestructuringMethod;
import org.cpgr.core.util.Lazy;
import org.cpgr.jgrapht.Arc;
import org.cpgr.jgrapht.ImpliedEdge;
import org.cpgr.jgrapht.Node;
import org.cpgr.jgrapht.RestructuredGraph;
import org.cpgr.jgrapht.numbering.Sides;
import org.cpgr.jgrapht.numbering.VertexIndex;
import org.cpgr.jgrapht.view.Copies;
import org.cpgr.jgrapht.view.HubGraphView;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.graph.DefaultEdge;
import org.jspecify.annotations.Nullable;

/**
 * The one implementation of {@link RestructuredGraph}.
 *
 * @param <V> the vertex type
 * @param <E> the edge type
 */
public final class DefaultRestructuredGraph<V, E> implements RestructuredGraph<V, E> {
  private final Snapshot<V, E> snapshot;
  private final CpgrOptions options;
  private final boolean madeOfGroups;
  private final Restructuring restructuring;
  private final Lazy<HubGraphView<V>> view;
  private final Lazy<DefaultRestructuredGraph<V, E>> weighted;

  /** Restructures a snapshot for any number of algorithms. */
  public DefaultRestructuredGraph(Snapshot<V, E> snapshot, CpgrOptions options) {
    this(snapshot, options, false);
  }

  /** Returns the graph that the output of a {@code GroupGraphBuilder} implies. */
  public static <V> DefaultRestructuredGraph<V, ImpliedEdge<V>> ofGroups(
      VertexIndex<V> vertices, @Nullable Sides<V> sides, HubGraph groups, CpgrOptions options) {
    ImpliedGraph<V> implied = new ImpliedGraph<>(vertices, groups);
    return new DefaultRestructuredGraph<>(
        new Snapshot<>(implied, vertices, sides, groups, implied), options, true);
  }

  private DefaultRestructuredGraph(
      Snapshot<V, E> snapshot, CpgrOptions options, boolean madeOfGroups) {
    this.madeOfGroups = madeOfGroups;
    this.snapshot = snapshot;
    this.options = options;
    this.restructuring = Restructuring.of(snapshot.asRead(), options);
    this.view = new Lazy<>(() -> new HubGraphView<>(snapshot.vertices(), hubGraph()));
    this.weighted =
        new Lazy<>(
            () ->
                snapshot.hasWeights() && !hubGraph().isWeighted()
                    ? new DefaultRestructuredGraph<>(snapshot.weighted(), options)
                    : this);
  }

  @Override
  public DefaultRestructuredGraph<V, E> weighted() {
    return weighted.get();
  }

  /**
   * Returns whether the caller gave the groups themselves to a builder, and not a JGraphT graph. A
   * pair that several groups join may then be weighed by any of them, whereas an edge of a JGraphT
   * graph has only the weight that {@code getEdgeWeight} returns.
   */
  public boolean isMadeOfGroups() {
    return madeOfGroups;
  }

  /** Returns the graph as it was when it was restructured. */
  public Snapshot<V, E> snapshot() {
    return snapshot;
  }

  @Override
  public Graph<V, E> original() {
    return snapshot.graph();
  }

  @Override
  public Graph<Node<V>, Arc<V>> asGraph() {
    return view.get();
  }

  @Override
  public GraphPath<V, E> toOriginal(GraphPath<Node<V>, Arc<V>> path) {
    HubGraphView<V> withHubs = view.get();
    List<Node<V>> nodes = path.getVertexList();
    if (nodes.isEmpty()
        || nodes.get(0) instanceof Node.Hub
        || nodes.get(nodes.size() - 1) instanceof Node.Hub) {
      throw new IllegalArgumentException("the path must start and end at vertices, not at hubs");
    }
    IntArrayList visited = new IntArrayList();
    int previous = -1;
    for (Node<V> node : nodes) {
      int number = withHubs.numberOf(node);
      if (previous >= 0 && withHubs.multiplicity(previous, number) == 0) {
        throw new IllegalArgumentException(
            "G* has no arc from " + withHubs.vertex(previous) + " to " + node);
      }
      if (node instanceof Node.Vertex && !isHelperLoop(visited, number)) {
        visited.add(number);
      }
      previous = number;
    }
    return snapshot.walk(visited.toIntArray());
  }

  private boolean isHelperLoop(IntArrayList visited, int next) {
    return !visited.isEmpty() && visited.topInt() == next && hubGraph().hasHelperLoop(next);
  }

  @Override
  public Graph<V, DefaultEdge> expand() {
    return Copies.expanded(snapshot.vertices(), hubGraph());
  }

  @Override
  public HubGraph hubGraph() {
    return restructuring.graph();
  }

  @Override
  public List<V> vertices() {
    return snapshot.vertices().asList();
  }

  @Override
  public int numberOf(V vertex) {
    return snapshot.vertices().numberOf(vertex);
  }

  @Override
  public RestructuringMethod method() {
    return restructuring.method();
  }

  @Override
  public String reason() {
    return restructuring.reason();
  }

  @Override
  public CpgrOptions options() {
    return options;
  }

  @Override
  public String toString() {
    return hubGraph() + " by " + restructuring;
  }
}
