package org.cpgr.core.rewrite;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.cpgr.core.Aim;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.method.DraftGraph;
import org.cpgr.core.method.HubPrice;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.PathCounts;
import org.cpgr.core.storage.Shape;
import org.cpgr.core.storage.StoredGraph;

/**
 * Removes overlaps, for the kernels that count paths. Gives a source with the groups A, B, C,
 * largest first, the disjoint <em>pieces</em> A, B − A and C − A − B. A piece is a hub, shared by
 * all sources whose groups start alike; sources are visited in lexicographic order, so that the
 * pieces form a stack.
 */
public final class Overlaps {
  private static final int EMPTY = -1;
  private static final int SOURCES_BETWEEN_REPORTS = 1 << 8;

  private final ListGraph graph;
  private final OverlapBudget budget = new OverlapBudget();
  private final Groups groups;
  private final RunHubs result;
  private final BitSet helperLoops = new BitSet();
  private final IntArrayList pieces = new IntArrayList();

  /** The classes that the pieces hold, piece after piece, and where each piece starts. */
  private final int[] trail;

  private final IntArrayList pieceStarts = new IntArrayList();
  private final boolean[] covered;
  private final int[] lastSource;
  private int trailSize;

  private Overlaps(ListGraph graph) {
    this.graph = graph;
    groups = new Groups(graph, budget);
    result = new RunHubs(groups, budget);
    trail = new int[groups.members.nodeCount()];
    covered = new boolean[trail.length];
    lastSource = new int[graph.vertexCount()];
    Arrays.fill(lastSource, -1);
  }

  /**
   * Returns the same simple graph with exactly one path for each arc: the argument, if it has no
   * overlaps. G is never held. The cost follows the number of different combinations of groups, not
   * that of the edges. With weights, though, each pair has its own lightest group, and the result
   * is G.
   *
   * @throws org.cpgr.core.LimitExceededException if the groups overlap in too many ways
   */
  public static StoredGraph remove(HubGraph graph, CpgrOptions options) {
    StoredGraph stored = StoredGraph.of(graph);
    if (!graph.hasOverlaps()) {
      return stored;
    }
    return graph.isWeighted() ? stored.expand() : disjoint(stored.lists(), options);
  }

  private static ListGraph disjoint(ListGraph graph, CpgrOptions options) {
    DraftGraph draft =
        new Overlaps(graph)
            .cover(options)
            .pruned(options.aim() == Aim.SPEED ? HubPrice.AT_RUN_TIME : 0);
    draft = draft.withoutIdleLoops();
    Shape shape = Shape.of(graph);
    if (draft.hubCount() == 0) {
      return ListGraph.withoutHubs(shape, draft.arcs().reversed().reversed());
    }
    long paths = PathCounts.total(draft.arcs(), graph.vertexCount());
    long arcs = paths - draft.helperLoops().cardinality();
    return new ListGraph(shape, draft.arcs(), draft.helperLoops(), arcs, graph.loopCount(), false);
  }

  private DraftGraph cover(CpgrOptions options) {
    int[] order = Groups.inLexicographicOrder(groups.ofSource);
    int[] shared = new int[order.length];
    // The steps are known beforehand, so a refusal comes at once.
    for (int i = 0; i < order.length; i++) {
      shared[i] = i == 0 ? 0 : groups.sharedPrefix(order[i - 1], order[i]);
      for (int position = shared[i]; position < groups.ofSource.degree(order[i]); position++) {
        budget.spendSteps(groups.classes.degree(groups.groupAt(order[i], position)));
      }
    }
    for (int i = 0; i < order.length; i++) {
      popTo(shared[i]);
      while (pieces.size() < groups.ofSource.degree(order[i])) {
        push(groups.groupAt(order[i], pieces.size()));
      }
      connect(order[i]);
      if (i % SOURCES_BETWEEN_REPORTS == 0 || i + 1 == order.length) {
        Parallel.checkInterrupt();
        options.progress().onProgress("removing overlaps", i + 1, order.length);
      }
    }
    return new DraftGraph(graph.vertexCount(), result.toLists(), helperLoops);
  }

  private void popTo(int depth) {
    while (pieces.size() > depth) {
      pieces.popInt();
      int start = pieceStarts.popInt();
      for (int i = start; i < trailSize; i++) {
        covered[trail[i]] = false;
      }
      trailSize = start;
    }
  }

  /** Adds the piece that holds what is in the group and not yet covered. */
  private void push(int group) {
    pieceStarts.add(trailSize);
    int[] classes = groups.classes.heads();
    int first = groups.classes.offsets()[group];
    int end = groups.classes.offsets()[group + 1];
    int piece = EMPTY;
    for (int at = first; at < end; at++) {
      int runStart = at;
      for (; at < end && !covered[classes[at]]; at++) {
        covered[classes[at]] = true;
        trail[trailSize++] = classes[at];
      }
      if (at > runStart) {
        piece = piece == EMPTY ? result.newHub() : piece;
        result.addRun(piece, group, runStart - first, at - first);
      }
    }
    pieces.add(piece);
  }

  /** Joins a source to its pieces, and to the heads of its direct arcs that they lack. */
  private void connect(int source) {
    for (int i = 0; i < pieces.size(); i++) {
      if (pieces.getInt(i) != EMPTY) {
        result.addArc(source, pieces.getInt(i));
      }
    }
    Adjacency arcs = graph.arcs();
    for (int arc = arcs.offsets()[source]; arc < arcs.offsets()[source + 1]; arc++) {
      int head = arcs.heads()[arc];
      if (head < lastSource.length && lastSource[head] != source && !isCovered(head)) {
        lastSource[head] = source;
        result.addArc(source, head);
      }
    }
    if (graph.helperLoops().get(source) && (isCovered(source) || lastSource[source] == source)) {
      helperLoops.set(source);
    }
  }

  private boolean isCovered(int target) {
    return covered[groups.classOf[target]];
  }
}
