package org.cpgr.core.compact;

import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import org.cpgr.core.Aim;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.LimitExceededException;
import org.cpgr.core.Restructuring;
import org.cpgr.core.RestructuringMethod;
import org.cpgr.core.method.DraftGraph;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.rewrite.GraphForms;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.PathCounts;
import org.cpgr.core.storage.Shape;
import org.cpgr.core.util.InterruptibleLock;
import org.jspecify.annotations.Nullable;

/**
 * A simple graph over ints, loops allowed, that is held as G* while it changes. A new edge is a
 * direct arc. A vertex that loses an edge stops pointing at the hubs that led to the other end, and
 * points at their other heads instead. {@link RecompressionPolicy} looks for new hubs when enough
 * has changed.
 *
 * <p>Vertices are numbered in the order in which they are added, and a removed one leaves a gap.
 * Arguments are not checked. A change that throws leaves G as it was. Any number of threads may
 * read the graph while none changes it.
 */
public final class ChangingGraph {
  /**
   * A snapshot may follow this many paths, and {@link #STEPS_PER_ARC} more for each stored arc, to
   * count the arcs of G exactly. The count shows whether the groups overlap.
   */
  private static final long FREE_STEPS = 1 << 22;

  private static final int STEPS_PER_ARC = 4;

  /**
   * When compacting works in batches, a row keeps its hubs if they make it this many times shorter.
   */
  private static final int LEAST_SAVING = 64;

  private static final long ARCS_UNCOUNTED = Long.MAX_VALUE;

  private final boolean directed;
  private final RecompressionPolicy policy;
  private final InterruptibleLock lock = new InterruptibleLock();
  private final CrowdedRows crowdedRows = new CrowdedRows();
  private RowTable forward;

  /**
   * The reverse of a directed graph. It is built when it is first needed, and kept until the table
   * is next replaced.
   */
  private volatile @Nullable RowTable backward;

  private long arcCount;
  private long loopCount;

  /**
   * Whether a caller has asked for a count that groups had made unknown. Small groups then keep the
   * counts exact, or asking after each of them would take quadratic time.
   */
  private boolean countsAreWanted;

  private ChangingGraph(boolean directed, RowTable table, long storedArcs) {
    this.directed = directed;
    this.forward = table;
    this.policy = new RecompressionPolicy(storedArcs);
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
    ListGraph lists =
        ImportCheck.withFewPaths(GraphForms.forSearching(ListGraph.of(graph)).lists());
    ChangingGraph copy = ofSimple(lists);
    ImportCheck.requireSimple(lists, copy.forward, vertexOf);
    return copy;
  }

  /** As {@link #of}, for a directed or undirected graph that is known to have no parallel arcs. */
  public static ChangingGraph ofSimple(HubGraph simple) {
    ListGraph graph = ListGraph.of(simple);
    boolean directed = graph.kind() == GraphKind.DIRECTED;
    ChangingGraph copy = new ChangingGraph(directed, Packing.of(graph), graph.storedArcCount());
    copy.arcCount = graph.hasOverlaps() ? ARCS_UNCOUNTED : graph.arcCount();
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
   * Returns the number of edges. The first call after adding groups may have to list the neighbours
   * of their members.
   */
  public long edgeCount() {
    if (arcCount == ARCS_UNCOUNTED) {
      countsAreWanted = true;
    }
    long arcs = arcCount();
    return directed ? arcs : (arcs + loopCount) / 2;
  }

  private synchronized long arcCount() {
    if (arcCount == ARCS_UNCOUNTED) {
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
    return policy.storedArcs() + forward.vertexCount;
  }

  /** Returns whether an edge leads from u to v. */
  public boolean hasEdge(int u, int v) {
    if (u == v) {
      return forward.is(u, RowTable.LOOP);
    }
    RowTable reversed = tableToSearchBackward(u, v);
    return reversed != null ? reversed.reaches(v, u) : forward.reaches(u, v);
  }

  /**
   * Returns the table in which to search the row of v for u, or null if searching the row of u for
   * v is no slower. A search scans all hubs of its row, so it should not start at a vertex that is
   * in very many groups.
   */
  private @Nullable RowTable tableToSearchBackward(int u, int v) {
    // An uncounted degree is -1, which compares as the largest.
    boolean fromV =
        !directed && Integer.compareUnsigned(forward.degrees[v], forward.degrees[u]) < 0;
    if (forward.hasManyHubs(fromV ? v : u)) {
      return tableWithFewerHubs(u, v);
    }
    return fromV ? forward : null;
  }

  private @Nullable RowTable tableWithFewerHubs(int u, int v) {
    RowTable reversed = directed ? backward : forward;
    if (reversed == null && crowdedRows.isReverseDue(forward, u, storedSize())) {
      try {
        reversed = table(false);
      } catch (LimitExceededException | CancellationException e) {
        // The look-up can do without the reverse, and an interrupted thread keeps its flag.
        return null;
      }
    }
    return reversed != null && reversed.hubCount(v) < forward.hubCount(u) ? reversed : null;
  }

  /** Returns the weight of the edge from u to v in a weighted graph, or infinity. */
  public double weight(int u, int v) {
    if (u == v && !hasEdge(u, u)) {
      return Double.POSITIVE_INFINITY;
    }
    RowTable reversed = tableToSearchBackward(u, v);
    return reversed != null ? reversed.lightest(v, u) : forward.lightest(u, v);
  }

  /** Returns the number of arcs that leave a vertex, or that enter it. A loop is one. */
  public int degree(int vertex, boolean leaving) {
    RowTable table = table(leaving);
    if (table.degrees[vertex] == RowTable.UNCOUNTED) {
      countsAreWanted = true;
    }
    return table.degree(vertex);
  }

  /** Returns the far ends of those arcs in ascending order, with their weights if there are any. */
  public HeadList neighbors(int vertex, boolean leaving) {
    return table(leaving).neighbors(vertex, isWeighted());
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
    policy.noteHandedOut();
    return toLists(Compaction.of(forward, true));
  }

  private ListGraph toLists(DraftGraph compacted) {
    int vertices = compacted.vertexCount();
    Shape shape = directed ? Shape.directed(vertices) : Shape.undirected(vertices);
    long paths =
        forward.mayOverlap
            ? PathCounts.total(compacted.arcs(), vertices) - compacted.helperLoops().cardinality()
            : 0;
    boolean isCounted =
        !forward.mayOverlap
            || compacted.hubCount() == 0
            || forward.uncountedPaths()
                <= FREE_STEPS + (long) STEPS_PER_ARC * compacted.arcs().arcCount();
    long arcs =
        isCounted ? arcCount() : Math.min(paths, (long) vertices * (vertices - 1) + loopCount);
    return ListGraph.builder(shape, compacted.arcs())
        .helperLoops(compacted.helperLoops())
        .arcCount(arcs)
        .loopCount(loopCount)
        .overlaps(!isCounted || arcs < paths)
        .build();
  }

  /** Returns the same graph with its vertices numbered without gaps, and leaves this one alone. */
  public ChangingGraph withoutGaps() {
    ChangingGraph next = successor(forward, Compaction.of(forward, true));
    next.policy.inherit(policy);
    return next;
  }

  private ChangingGraph successor(RowTable table, DraftGraph compacted) {
    ChangingGraph next =
        new ChangingGraph(
            directed, Packing.ofCompacted(table, compacted), compacted.arcs().arcCount());
    next.arcCount = arcCount;
    next.loopCount = loopCount;
    return next;
  }

  /** As {@link #withoutGaps}, with the smallest G* that can be found in reasonable time. */
  public ChangingGraph compacted(CpgrOptions given) {
    CpgrOptions options = given.withMethod(RestructuringMethod.AUTO).withAim(Aim.SIZE);
    ListGraph current = toLists(Compaction.of(forward, true));
    if (Recompression.fitsInOnePiece(current.arcCount())) {
      try {
        ListGraph fresh = ListGraph.of(Restructuring.of(current.expand(), options).graph());
        ChangingGraph least =
            ofSimple(fresh.storedArcCount() <= current.storedArcCount() ? fresh : current);
        return least.successor(least.forward, Compaction.forLeastRoom(least.forward));
      } catch (LimitExceededException e) {
        // G does not fit the heap in one piece, so it is recompressed in batches below.
      }
    }
    RowTable recompressed = Recompression.of(forward, false, LEAST_SAVING, options);
    DraftGraph compacted = Compaction.of(recompressed, true);
    return compacted.arcs().arcCount() <= current.storedArcCount()
        ? successor(recompressed, compacted)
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
    HeadList heads = forward.neighbors(vertex, false);
    HeadList tails = directed ? reversed.neighbors(vertex, false) : heads;
    int loops = hasEdge(vertex, vertex) ? 1 : 0;
    forward.removeVertex(vertex, tails);
    if (directed) {
      reversed.removeVertex(vertex, heads);
    }
    count(loops - (long) heads.size - tails.size, -loops);
  }

  /** Adds an edge that is not there. The weight counts only in a weighted graph. */
  public void addEdge(int u, int v, double weight) {
    maintain();
    if (u == v) {
      addLoop(u, weight);
      return;
    }
    RowTable reversed = directed ? backward : forward;
    forward.open(u).reserve(v);
    if (reversed != null) {
      reversed.open(v).reserve(u);
      addArc(reversed, v, u, weight);
    }
    addArc(forward, u, v, weight);
    policy.noteArcs(directed ? 1 : 2);
    count(directed ? 1 : 2, 0);
  }

  private static void addArc(RowTable table, int tail, int head, double weight) {
    table.open(tail).put(head, weight);
    table.changeDegree(tail, 1);
    table.mark(tail, RowTable.CHANGED);
  }

  /**
   * Adds a loop. Without weights, a helper loop can simply become a real one; with weights, it is
   * removed first because its weight is arbitrary.
   */
  private void addLoop(int vertex, double weight) {
    changeArcs(
        vertex,
        vertex,
        1,
        (edit, table, tail, head) -> {
          boolean hasHelperLoop = table.is(vertex, RowTable.HELPER_LOOP);
          if (hasHelperLoop && isWeighted()) {
            edit.removePaths(vertex, vertex);
          }
          if (!hasHelperLoop || isWeighted()) {
            edit.addArc(vertex, vertex, weight);
          }
        });
  }

  /** Removes an edge that is there. */
  public void removeEdge(int u, int v) {
    maintain();
    changeArcs(u, v, -1, (edit, table, tail, head) -> edit.removePaths(tail, head));
  }

  /** Gives another weight to an edge that is there. */
  public void setWeight(int u, int v, double weight) {
    maintain();
    changeArcs(
        u,
        v,
        0,
        (edit, table, tail, head) -> {
          edit.removePaths(tail, head);
          edit.addArc(tail, head, weight);
        });
  }

  @FunctionalInterface
  private interface ArcChange {
    void plan(RowEdit edit, RowTable table, int tail, int head);
  }

  /**
   * Changes both arcs of an edge: in the rows of its two ends, or in the table and its reverse.
   *
   * @param added the change in the number of edges: 1, 0 or -1
   */
  private void changeArcs(int u, int v, int added, ArcChange change) {
    RowTable reversed = directed ? backward : u == v ? null : forward;
    expandIfDue(forward, u);
    if (reversed != null) {
      expandIfDue(reversed, v);
    }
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

  private void expandIfDue(RowTable table, int vertex) {
    if (crowdedRows.isExpansionDue(table, vertex, storedSize())) {
      table.expandRow(vertex);
      policy.noteArcs(table.degrees[vertex]);
    }
  }

  private void commit(RowEdit edit, RowTable table, int tail, int head, int added) {
    edit.commit();
    table.changeDegree(tail, added);
    if (tail == head) {
      table.unmark(tail, RowTable.LOOP | RowTable.HELPER_LOOP);
      table.mark(tail, added < 0 ? 0 : RowTable.LOOP);
    }
    policy.note(edit);
  }

  /**
   * Joins each source to each other target through a hub; equal sets make a clique. An edge weighs
   * the sum of the costs of its ends, or 1 if the costs are empty, unless it is lighter already.
   */
  public void addGroup(int[] sources, double[] sourceCosts, int[] targets, double[] targetCosts) {
    if (sources.length == 0 || targets.length == 0) {
      return;
    }
    maintain();
    NewGroup group = new NewGroup(sources, sourceCosts, targets, targetCosts);
    boolean isCounted = countsAreWanted && group.isSmall();
    int newEdges = isCounted ? group.findMissingEdges(this) : 0;
    group.addTo(forward, directed ? backward : forward, policy);
    count(directed ? newEdges : 2L * newEdges, 0);
    arcCount = isCounted ? arcCount : ARCS_UNCOUNTED;
  }

  private void count(long arcs, int loops) {
    arcCount = arcCount == ARCS_UNCOUNTED ? ARCS_UNCOUNTED : arcCount + arcs;
    loopCount += loops;
  }

  /** Lets the policy replace the table by a better one for the same G, before a change. */
  private void maintain() {
    RowTable maintained = policy.maintain(forward, arcCount);
    if (maintained != forward) {
      forward = maintained;
      backward = null;
    }
  }
}
