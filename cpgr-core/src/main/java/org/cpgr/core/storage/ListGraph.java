package org.cpgr.core.storage;

import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalLong;
import java.util.function.Function;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.util.Limits;

/**
 * A graph held as one list of successors for each node, vertices first and then hubs. Without hubs,
 * every list is ascending and parallel arcs come lightest first. With hubs, a list may be in any
 * order.
 */
public final class ListGraph extends StoredGraph {

  private final Adjacency arcs;
  private final BitSet helperLoops;
  private final long arcCount;
  private final long loopCount;
  private final boolean overlaps;

  private ListGraph(
      Shape shape,
      Adjacency arcs,
      BitSet helperLoops,
      long arcCount,
      long loopCount,
      boolean overlaps) {
    super(shape);
    Limits.checkNodes(arcs.nodeCount());
    this.arcs = arcs;
    this.helperLoops = helperLoops;
    this.arcCount = arcCount;
    this.loopCount = loopCount;
    this.overlaps = overlaps;
  }

  /**
   * Names the facts about G that the lists of a G* do not show. Unless told otherwise, G has no
   * loops, and G* has neither helper loops nor overlaps.
   */
  public static final class Builder {
    private final Shape shape;
    private final Adjacency arcs;
    private BitSet helperLoops = new BitSet();
    private OptionalLong arcCount = OptionalLong.empty();
    private long loopCount;
    private boolean overlaps;

    private Builder(Shape shape, Adjacency arcs) {
      this.shape = shape;
      this.arcs = arcs;
    }

    /** Takes over the set of the vertices that have a helper loop. */
    public Builder helperLoops(BitSet vertices) {
      helperLoops = vertices;
      return this;
    }

    /**
     * States the number of arcs of G, or with overlaps an upper bound. If it is not stated, the
     * paths of G* are counted, in linear time.
     */
    public Builder arcCount(long count) {
      arcCount = OptionalLong.of(count);
      return this;
    }

    /** States the number of loops of G. */
    public Builder loopCount(long count) {
      loopCount = count;
      return this;
    }

    /** States whether an arc of G may be several paths of G*. */
    public Builder overlaps(boolean mayOverlap) {
      overlaps = mayOverlap;
      return this;
    }

    /**
     * Returns the graph, after the checks that take constant time.
     *
     * @throws IllegalStateException if the stated facts contradict each other or the lists
     */
    public ListGraph build() {
      ListGraph graph = buildUnchecked();
      GraphCheck.checkStatedFacts(graph);
      return graph;
    }

    /**
     * As {@link #build}, for lists that may have lost all their hubs. A graph without hubs must
     * have ascending lists, and neither helper loops nor overlaps, so such lists are rewritten as
     * G.
     */
    public StoredGraph buildFromAnyLists() {
      return arcs.nodeCount() > shape.vertexCount()
          ? build()
          : new Expansion(buildUnchecked()).toGraph();
    }

    /** Returns the graph as it was stated, for a caller that gives it to {@link GraphCheck}. */
    public ListGraph buildUnchecked() {
      long count =
          arcCount.isPresent()
              ? arcCount.getAsLong()
              : PathCounts.total(arcs, shape.vertexCount()) - helperLoops.cardinality();
      return new ListGraph(shape, arcs, helperLoops, count, loopCount, overlaps);
    }
  }

  /** Starts a graph that takes over these lists. Each hub must point only at later hubs. */
  public static Builder builder(Shape shape, Adjacency arcs) {
    return new Builder(shape, arcs);
  }

  /** Returns the graph that has exactly these ascending lists. */
  public static ListGraph withoutHubs(Shape shape, Adjacency sortedArcs) {
    int[] offsets = sortedArcs.offsets();
    int[] heads = sortedArcs.heads();
    long loops = 0;
    for (int v = 0; v < shape.vertexCount() && !shape.isBipartite(); v++) {
      for (int arc = offsets[v], end = offsets[v + 1]; arc < end && heads[arc] <= v; arc++) {
        loops += heads[arc] == v ? 1 : 0;
      }
    }
    return new ListGraph(shape, sortedArcs, new BitSet(), sortedArcs.arcCount(), loops, false);
  }

  /** Returns another G* for the same G as {@code original}. Neither may have overlaps. */
  public static ListGraph restructured(StoredGraph original, Adjacency arcs, BitSet helperLoops) {
    return builder(original.shape(), arcs)
        .helperLoops(helperLoops)
        .arcCount(original.arcCount())
        .loopCount(original.loopCount())
        .build();
  }

  /** Returns the graph as lists, converting a bit matrix. */
  public static ListGraph of(HubGraph graph) {
    return StoredGraph.of(graph).lists();
  }

  /** Returns the arcs of G*. */
  public Adjacency arcs() {
    return arcs;
  }

  /**
   * Returns the lists of in-neighbours under the same numbers. If the arcs are their own reverse,
   * they are not copied.
   */
  public Adjacency reversedArcs() {
    return shape().isUndirected() && hubCount() == 0 ? arcs : arcs.reversed();
  }

  /** Returns the vertices that carry a helper loop, not a copy. */
  public BitSet helperLoops() {
    return helperLoops;
  }

  /** Returns the number of vertices and hubs. */
  public int nodeCount() {
    return arcs.nodeCount();
  }

  @Override
  public int hubCount() {
    return nodeCount() - vertexCount();
  }

  @Override
  public long arcCount() {
    return arcCount;
  }

  @Override
  public long storedArcCount() {
    return arcs.arcCount();
  }

  @Override
  public long loopCount() {
    return loopCount;
  }

  @Override
  public boolean hasOverlaps() {
    return overlaps;
  }

  @Override
  public boolean hasHelperLoop(int vertex) {
    shape().checkVertex(vertex);
    return helperLoops.get(vertex);
  }

  @Override
  public int[] successors(int node) {
    if (node < 0 || node >= nodeCount()) {
      throw new IllegalArgumentException("node " + node + " is not in [0, " + nodeCount() + ")");
    }
    return arcs.copyOfList(node);
  }

  @Override
  public int[] neighbors(int vertex) {
    shape().checkVertex(vertex);
    return new Expansion(this).neighbors(vertex);
  }

  @Override
  public ListGraph transpose() {
    if (kind() == GraphKind.UNDIRECTED) {
      return this;
    }
    Adjacency reversed = arcs.reversed();
    if (hubCount() > 0) {
      // Hubs must again point only at higher numbers.
      int vertices = vertexCount();
      int[] newNumber = new int[nodeCount()];
      Arrays.setAll(newNumber, node -> node < vertices ? node : nodeCount() - 1 - node + vertices);
      reversed = reversed.renumbered(newNumber);
    }
    return new ListGraph(
        shape().transposed(), reversed, helperLoops, arcCount, loopCount, overlaps);
  }

  /** Returns the same G* with vertex v renamed {@code newNumber[v]}. It must not be bipartite. */
  public ListGraph renumbered(int[] newNumber) {
    int[] renamed = CountingSort.indexes(nodeCount());
    System.arraycopy(newNumber, 0, renamed, 0, vertexCount());
    Adjacency lists = arcs.renumbered(renamed);
    BitSet moved = new BitSet();
    helperLoops.stream().forEach(v -> moved.set(newNumber[v]));
    // Reversing the lists twice sorts them.
    lists = hubCount() == 0 ? lists.reversed().reversed() : lists;
    return new ListGraph(shape(), lists, moved, arcCount, loopCount, overlaps);
  }

  @Override
  public StoredGraph expand() {
    return hubCount() == 0 ? this : new Expansion(this).toGraph();
  }

  @Override
  public ListGraph lists() {
    return this;
  }

  @Override
  public BitGraph bits() {
    return new Expansion(this).toBits();
  }

  @Override
  public <T> T byForm(Function<ListGraph, T> onLists, Function<BitGraph, T> onBits) {
    return onLists.apply(this);
  }

  @Override
  public boolean hasDirectLoop(int vertex) {
    return arcs.contains(vertex, vertex);
  }

  @Override
  public NeighborReader newNeighborReader() {
    return new Expansion(this);
  }

  @Override
  public Discovery newDiscovery() {
    return new ListDiscovery(arcs, vertexCount());
  }

  @Override
  public void checkLists() {
    GraphCheck.checkLists(this);
  }

  @Override
  public boolean isWeighted() {
    return arcs.isWeighted();
  }

  @Override
  public ListGraph withoutWeights() {
    return isWeighted() ? with(arcs.withoutWeights()) : this;
  }

  /** Returns the same G* with its weights stored, even if all arcs of G weigh 1. */
  public ListGraph withWeights() {
    if (isWeighted()) {
      return this;
    }
    double[] weights = Limits.newWeightArray(arcs.arcCount());
    Arrays.setAll(weights, arc -> arcs.heads()[arc] < vertexCount() ? 1 : 0);
    return with(arcs.withWeights(weights));
  }

  /** Returns the graph with the same lists under other weights. */
  public ListGraph with(Adjacency sameLists) {
    return new ListGraph(shape(), sameLists, helperLoops, arcCount, loopCount, overlaps);
  }

  @Override
  public double[] successorWeights(int node) {
    int[] heads = successors(node);
    return isWeighted()
        ? Arrays.copyOfRange(arcs.weights(), arcs.offsets()[node], arcs.offsets()[node + 1])
        : Arrays.stream(heads).mapToDouble(head -> head < vertexCount() ? 1 : 0).toArray();
  }

  @Override
  public double[] neighborWeights(int vertex) {
    shape().checkVertex(vertex);
    if (!isWeighted()) {
      return Arrays.stream(neighbors(vertex)).mapToDouble(head -> 1).toArray();
    }
    WeightedExpansion expansion = new WeightedExpansion(this);
    expansion.expand(vertex);
    return expansion.weights().toDoubleArray();
  }
}
