package org.cpgr.core.compact;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.cpgr.core.Aim;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.LimitExceededException;
import org.cpgr.core.Restructuring;
import org.cpgr.core.RestructuringMethod;
import org.cpgr.core.method.DraftGraph;
import org.cpgr.core.method.Members;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.PathCounts;
import org.cpgr.core.storage.Shape;
import org.cpgr.core.util.InterruptibleLock;
import org.jspecify.annotations.Nullable;

/**
 * A simple graph over ints, loops allowed, that is held as G* while it changes. A new edge is a
 * direct arc. A vertex that loses an edge leaves the hubs on the way, for their other heads. {@link
 * RecompressionPolicy} finds hubs again when enough has changed.
 *
 * <p>Vertices are numbered as they come, and a removed one leaves a gap. Arguments are not checked.
 * A change that throws has not happened. Any number of threads may read while none changes it.
 */
public final class ChangingGraph {
  /** Steps that a snapshot may spend to learn that groups do not overlap, besides some an arc. */
  private static final long FREE_STEPS = 1 << 22;

  private static final int STEPS_PER_ARC = 4;

  /** Compacting restructures G in one piece up to this size, if the heap has room. */
  private static final long MOST_ARCS_AT_ONCE = 40_000_000;

  private static final int HEAP_BYTES_PER_ARC = 64;

  /** Beyond that, a row keeps its hubs if they make it so many times shorter. */
  private static final int LEAST_SAVING = 64;

  private static final long UNCOUNTED = Long.MAX_VALUE;

  private final boolean directed;
  private final RecompressionPolicy upkeep;
  private final InterruptibleLock lock = new InterruptibleLock();
  private RowTable forward;

  /** The reverse of a directed graph: made when first needed, and kept until the next packing. */
  private volatile @Nullable RowTable backward;

  private long arcCount;
  private long loopCount;

  private ChangingGraph(boolean directed, RowTable table, long storedArcs) {
    this.directed = directed;
    this.forward = table;
    this.upkeep = new RecompressionPolicy(storedArcs);
  }

  /** Returns a graph without vertices. */
  public static ChangingGraph empty(boolean directed, boolean weighted) {
    return new ChangingGraph(directed, new RowTable(new ListPool(weighted, 0, 0), 0), 0);
  }

  /**
   * Returns a graph with the same hubs and weights. A bipartite one becomes undirected.
   *
   * @param vertexOf names a vertex in a message
   * @throws IllegalArgumentException if it has parallel arcs
   */
  public static ChangingGraph of(HubGraph graph, IntFunction<?> vertexOf) {
    ListGraph lists = ImportCheck.withFewPaths(ListGraph.of(graph).walkable());
    ChangingGraph copy = ofSimple(lists);
    ImportCheck.requireSimple(lists, copy.forward, vertexOf);
    return copy;
  }

  /** As {@link #of}, for a graph that is known to be a {@link #snapshot} or as good as one. */
  public static ChangingGraph ofSimple(HubGraph simple) {
    ListGraph graph = ListGraph.of(simple);
    boolean directed = graph.kind() == GraphKind.DIRECTED;
    ChangingGraph copy = new ChangingGraph(directed, Packing.of(graph), graph.storedArcCount());
    copy.arcCount = graph.hasOverlaps() ? UNCOUNTED : graph.arcCount();
    for (int v = 0; v < graph.vertexCount(); v++) {
      copy.loopCount += copy.forward.is(v, RowTable.LOOP) ? 1 : 0;
    }
    return copy;
  }

  /** Returns whether the edges have a direction. */
  public boolean isDirected() {
    return directed;
  }

  /** Returns whether the edges have weights. */
  public boolean isWeighted() {
    return forward.pool.weighted;
  }

  /**
   * Returns the number of edges. After groups that may overlap, their members are expanded once.
   */
  public long edgeCount() {
    long arcs = arcCount();
    return directed ? arcs : (arcs + loopCount) / 2;
  }

  private synchronized long arcCount() {
    if (arcCount == UNCOUNTED) {
      long arcs = 0;
      for (int v = 0; v < forward.vertexCount; v++) {
        Parallel.checkInterrupt();
        arcs += forward.degree(v);
      }
      arcCount = arcs;
    }
    return arcCount;
  }

  /** Returns about how many vertices and arcs G* has, in constant time. */
  public long storedSize() {
    return upkeep.storedArcs() + forward.vertexCount;
  }

  /** Returns whether an edge leads from u to v. */
  public boolean hasEdge(int u, int v) {
    if (u == v) {
      return forward.is(u, RowTable.LOOP);
    }
    return isQuickerFrom(v, u) ? forward.reaches(v, u) : forward.reaches(u, v);
  }

  private boolean isQuickerFrom(int v, int u) {
    return !directed && Integer.compareUnsigned(forward.degrees[v], forward.degrees[u]) < 0;
  }

  /** Returns the weight of the edge from u to v in a weighted graph, or infinity. */
  public double weight(int u, int v) {
    if (u == v && !hasEdge(u, u)) {
      return Double.POSITIVE_INFINITY;
    }
    return isQuickerFrom(v, u) ? forward.lightest(v, u) : forward.lightest(u, v);
  }

  /** Returns the number of arcs that leave a vertex, or that enter it. A loop is one. */
  public int degree(int vertex, boolean leaving) {
    return table(leaving).degree(vertex);
  }

  /** Returns a new ascending list of the far ends of those arcs. */
  public IntArrayList neighbors(int vertex, boolean leaving) {
    HeadList neighbors = table(leaving).neighbors(vertex);
    return IntArrayList.wrap(neighbors.heads, neighbors.size);
  }

  private RowTable table(boolean leaving) {
    RowTable known = leaving || !directed ? forward : backward;
    return known != null ? known : lock.holding(this::reverse);
  }

  private RowTable reverse() {
    RowTable known = backward;
    if (known == null) {
      known = Packing.of(toLists(Compaction.of(forward, false)).transpose());
      backward = known;
    }
    return known;
  }

  /** Returns G* as it is now, in time linear in it. The vertices are numbered without gaps. */
  public ListGraph snapshot() {
    upkeep.noteHandedOut();
    return toLists(Compaction.of(forward, true));
  }

  private ListGraph toLists(DraftGraph swept) {
    int vertices = swept.vertexCount();
    Shape shape = directed ? Shape.directed(vertices) : Shape.undirected(vertices);
    long paths =
        forward.mayOverlap
            ? PathCounts.total(swept.arcs(), vertices) - swept.helperLoops().cardinality()
            : 0;
    boolean counts =
        !forward.mayOverlap
            || swept.hubCount() == 0
            || forward.uncountedPaths()
                <= FREE_STEPS + (long) STEPS_PER_ARC * swept.arcs().arcCount();
    long arcs = counts ? arcCount() : Math.min(paths, (long) vertices * (vertices - 1) + loopCount);
    boolean overlaps = !counts || arcs < paths;
    return new ListGraph(shape, swept.arcs(), swept.helperLoops(), arcs, loopCount, overlaps);
  }

  /** Returns the same graph with its vertices numbered without gaps, and leaves this one alone. */
  public ChangingGraph withoutGaps() {
    ChangingGraph next = successor(forward, Compaction.of(forward, true));
    next.upkeep.inherit(upkeep);
    return next;
  }

  private ChangingGraph successor(RowTable table, DraftGraph swept) {
    ChangingGraph next =
        new ChangingGraph(directed, Packing.again(table, swept), swept.arcs().arcCount());
    next.arcCount = arcCount;
    next.loopCount = loopCount;
    return next;
  }

  /** As {@link #withoutGaps}, in the least room that can be found in reasonable time. */
  public ChangingGraph compacted(CpgrOptions given) {
    CpgrOptions options = given.withMethod(RestructuringMethod.AUTO).withAim(Aim.SIZE);
    ListGraph current = toLists(Compaction.of(forward, true));
    long room = Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_ARC;
    if (current.arcCount() <= Math.min(MOST_ARCS_AT_ONCE, room)) {
      try {
        ListGraph fresh = ListGraph.of(Restructuring.of(current.expand(), options).graph());
        ChangingGraph least =
            ofSimple(fresh.storedArcCount() <= current.storedArcCount() ? fresh : current);
        return least.successor(least.forward, Compaction.forLeastRoom(least.forward));
      } catch (LimitExceededException e) {
        // The batches below take less.
      }
    }
    RowTable repaired = Recompression.of(forward, false, LEAST_SAVING, options);
    DraftGraph swept = Compaction.of(repaired, true);
    return swept.arcs().arcCount() <= current.storedArcCount()
        ? successor(repaired, swept)
        : withoutGaps();
  }

  /** Adds a vertex, which gets the next number. */
  public void addVertex() {
    RowTable reversed = backward;
    forward.reserveVertex();
    if (reversed != null) {
      reversed.reserveVertex();
      reversed.vertexCount++;
    }
    forward.vertexCount++;
  }

  /** Removes a vertex with its edges, in time linear in their number. */
  public void removeVertex(int vertex) {
    RowTable reversed = table(false);
    HeadList heads = forward.neighbors(vertex);
    HeadList tails = directed ? reversed.neighbors(vertex) : heads;
    int loops = hasEdge(vertex, vertex) ? 1 : 0;
    forward.removeVertex(vertex, tails);
    if (directed) {
      reversed.removeVertex(vertex, heads);
    }
    count(loops - (long) heads.size - tails.size, -loops);
  }

  /** Adds an edge that is not there. The weight counts only in a weighted graph. */
  public void addEdge(int u, int v, double weight) {
    tend();
    if (u == v) {
      addLoop(u, weight);
      return;
    }
    RowTable reversed = directed ? backward : forward;
    forward.open(u).claim(v);
    if (reversed != null) {
      reversed.open(v).claim(u);
      addArc(reversed, v, u, weight);
    }
    addArc(forward, u, v, weight);
    upkeep.noteArcs(directed ? 1 : 2);
    count(directed ? 1 : 2, 0);
  }

  private static void addArc(RowTable table, int tail, int head, double weight) {
    table.open(tail).put(head, weight);
    table.changeDegree(tail, 1);
    table.mark(tail, RowTable.WORN);
  }

  /** Without weights, a helper loop can simply become a real one. */
  private void addLoop(int vertex, double weight) {
    changeArcs(
        vertex,
        vertex,
        1,
        (edit, table, tail, head) -> {
          boolean hasHelperLoop = table.is(vertex, RowTable.HELPER_LOOP);
          if (hasHelperLoop && isWeighted()) {
            edit.cut(vertex, vertex);
          }
          if (!hasHelperLoop || isWeighted()) {
            edit.link(vertex, vertex, weight);
          }
        });
  }

  /** Removes an edge that is there. */
  public void removeEdge(int u, int v) {
    tend();
    changeArcs(u, v, -1, (edit, table, tail, head) -> edit.cut(tail, head));
  }

  /** Gives another weight to an edge that is there. */
  public void setWeight(int u, int v, double weight) {
    tend();
    changeArcs(
        u,
        v,
        0,
        (edit, table, tail, head) -> {
          edit.cut(tail, head);
          edit.link(tail, head, weight);
        });
  }

  @FunctionalInterface
  private interface ArcChange {
    void plan(RowEdit edit, RowTable table, int tail, int head);
  }

  /** Changes an edge wherever it is held, which adds this many edges. */
  private void changeArcs(int u, int v, int added, ArcChange change) {
    RowTable reversed = directed ? backward : u == v ? null : forward;
    RowEdit there = new RowEdit(forward);
    change.plan(there, forward, u, v);
    if (reversed != null) {
      RowEdit back = new RowEdit(reversed);
      change.plan(back, reversed, v, u);
      commit(back, reversed, v, u, added);
    }
    commit(there, forward, u, v, added);
    count(directed || u == v ? added : 2L * added, u == v ? added : 0);
  }

  private void commit(RowEdit edit, RowTable table, int tail, int head, int added) {
    edit.commit();
    table.changeDegree(tail, added);
    if (tail == head) {
      table.unmark(tail, RowTable.LOOP | RowTable.HELPER_LOOP);
      table.mark(tail, added < 0 ? 0 : RowTable.LOOP);
    }
    upkeep.note(edit);
  }

  /**
   * Joins each source to each other target through a hub; equal sets make a clique. An edge weighs
   * the sum of the costs of its ends, or 1 if the costs are empty, unless it is lighter already.
   */
  public void addGroup(int[] sources, double[] sourceCosts, int[] targets, double[] targetCosts) {
    if (sources.length > 0 && targets.length > 0) {
      tend();
      addGroup(members(sources, sourceCosts), members(targets, targetCosts));
    }
  }

  private static Members members(int[] vertices, double[] costs) {
    HeadList sorted = new HeadList(costs.length > 0, vertices.length);
    sorted.addAll(vertices, costs, 0, vertices.length, 0);
    sorted.sort();
    return new Members(
        Arrays.copyOf(sorted.heads, sorted.size),
        Arrays.copyOf(sorted.weights, sorted.weighted ? sorted.size : 0));
  }

  private void addGroup(Members sources, Members targets) {
    boolean isClique =
        Arrays.equals(sources.vertices(), targets.vertices())
            && Arrays.equals(sources.costs(), targets.costs());
    RowTable reversed = directed ? backward : isClique ? null : forward;
    RowEdit there = new RowEdit(forward);
    there.join(sources, targets);
    if (reversed != null) {
      RowEdit back = new RowEdit(reversed);
      back.join(targets, sources);
      back.commit();
      upkeep.note(back);
    }
    there.commit();
    upkeep.note(there);
    arcCount = UNCOUNTED;
  }

  private void count(long arcs, int loops) {
    arcCount = arcCount == UNCOUNTED ? UNCOUNTED : arcCount + arcs;
    loopCount += loops;
  }

  private void tend() {
    RowTable tended = upkeep.tend(forward, arcCount);
    if (tended != forward) {
      forward = tended;
      backward = null;
    }
  }
}
