package org.cpgr.alg.shortestpath.view;

import java.util.concurrent.atomic.AtomicLong;
import org.cpgr.core.HubGraph;
import org.cpgr.core.util.Lazy;
import org.cpgr.core.util.Limits;
import org.cpgr.jgrapht.input.GraphInput;
import org.cpgr.jgrapht.numbering.GraphComparison;
import org.cpgr.jgrapht.snapshot.HubBackedGraph;
import org.jgrapht.Graph;
import org.jgrapht.graph.AbstractBaseGraph;

/**
 * Decides when a search should leave the live graph for a {@link GraphCopy}, and holds that copy.
 * An instance serves until the graph is seen to have changed. Thread-safe.
 *
 * <p>Both decisions follow the rule for renting or buying skis. Each search runs on the live graph
 * for a head start, which is about the cost of checking a copy. A copy is made once the searches
 * that it would have shortened have cost more than making it. All work is counted as in {@link
 * LiveSearch}.
 *
 * <p>A copy of the edges gives the same answers as the live graph, so the choice between them may
 * depend on earlier calls. A graph whose G* is far smaller is searched as G* instead, where ties
 * may fall otherwise. There the head start is fixed, and a search that uses it up always goes to
 * G*, so that the choice depends on the question alone.
 */
final class CopyPolicy<V, E> {
  /** A search with no more work than this never asks for the size of the graph. */
  private static final int LOCAL_WORK = 256;

  /** Making a copy costs about as much as so many live searches of the whole graph. */
  private static final int FIRST_PRICE = 2;

  /** After a copy that was hardly used the price doubles, up to this. */
  private static final int HIGHEST_PRICE = 64;

  /** A copy that has answered this many queries was worth making. */
  private static final int USES_THAT_REPAY = 8;

  /** While most searches are long, only one in this many gets a full head start. */
  private static final int SHORTENING = 8;

  /** Head starts are shortened while {@link #waste} is above half of this, its highest value. */
  private static final int MOST_WASTE = 16;

  /** One search that needs its head start makes up for this many that waste theirs. */
  private static final int WASTE_PER_SUCCESS = 4;

  /** G* is searched if G has more than so many times its arcs. */
  private static final int LEAST_COMPRESSION = 8;

  /** About what a copy and its contraction take for each arc. */
  private static final int BYTES_PER_ARC = 200;

  /**
   * Whether a class stores its edges and their weights in JGraphT's own code. Only then does a pass
   * over the edge set show every change, and cost far less than a search. A view may hide a graph
   * that lists other edges for a vertex than its edge set has, or a weight that is slow to compute.
   */
  private static final ClassValue<Boolean> IS_STORED =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return inherits(type, "outgoingEdgesOf") && inherits(type, "getEdgeWeight");
        }

        private boolean inherits(Class<?> type, String method) {
          try {
            Class<?> owner = type.getMethod(method, Object.class).getDeclaringClass();
            return owner == AbstractBaseGraph.class
                || owner.getName().startsWith("org.jgrapht.opt.");
          } catch (NoSuchMethodException e) {
            throw new LinkageError("not a graph: " + type, e);
          }
        }
      };

  private final GraphInput<V, E> input;
  private final Graph<V, E> graph;
  private final PathLength length;

  /** The whole searches that live searches must cost before a copy is made. */
  private final int price;

  /** The work of the live searches that a copy would have shortened. */
  private final AtomicLong spent = new AtomicLong();

  private final Lazy<Boolean> searchesHubs = new Lazy<>(this::isFarSmallerWithHubs);
  private final Lazy<GraphCopy<V, E>> copy = new Lazy<>(this::makeCopy);

  // The counters below are not locked, since a race between threads costs only time.

  /** Counts only up to {@link #USES_THAT_REPAY}. */
  private int uses;

  /** Rises with each search that outlasts a full head start, and falls with each that needs it. */
  private int waste;

  private int searchesWhileWasteful;

  CopyPolicy(GraphInput<V, E> input, PathLength length) {
    this(input, length, FIRST_PRICE);
  }

  private CopyPolicy(GraphInput<V, E> input, PathLength length, int price) {
    this.input = input;
    this.graph = input.graph();
    this.length = length;
    this.price = price;
  }

  /** Returns the policy for after a change. It treats a restructured graph as a plain one. */
  CopyPolicy<V, E> successor() {
    int nextPrice = uses < USES_THAT_REPAY ? Math.min(HIGHEST_PRICE, 2 * price) : FIRST_PRICE;
    return new CopyPolicy<>(input.reread(), length, nextPrice);
  }

  /** Returns whether the graph has said that it changed, as only a compact graph does. */
  boolean isOutdated() {
    return input.hasChanged();
  }

  /** Returns whether the graph came as G*, and so a pair need not compare all of it. */
  boolean isRestructured() {
    return input.isRestructured();
  }

  /** Returns whether there is a cheap way to tell that a copy still holds. */
  boolean canKeepCopy() {
    return isRestructured() || IS_STORED.get(graph.getClass());
  }

  /** Returns whether {@link #wholeSearch} takes constant time. */
  boolean knowsItsSize() {
    return isRestructured() || GraphComparison.knowsItsSize(graph);
  }

  /** Returns whether the graph is a view of groups, which cannot change and is searched as G*. */
  boolean isGroups() {
    return graph instanceof HubBackedGraph && !input.tracksChanges();
  }

  /** Gives a search its head start, and returns whether it should then go over to the copy. */
  boolean prefersCopy(LiveSearch<V, E> search, boolean isPair) {
    if (isGroups()) {
      return true;
    }
    if ((spent.get() == 0 && search.advance(LOCAL_WORK)) || !canKeepCopy()) {
      return false;
    }
    boolean isDue = isDue();
    long headStart = headStart(isDue, isPair);
    if (isDue && !isRestructured()) {
      return !finishesBeforeComparing(search, headStart);
    }
    if (!search.advance(headStart)) {
      return isDue || searchesHubs.get();
    }
    // A graph that came as G* costs next to nothing to check, so a copy would have helped.
    if (!isDue && isRestructured()) {
      spent.addAndGet(search.work);
    }
    return false;
  }

  /**
   * Gives a search of a plain graph twice the cost of a comparison, so that one that only just
   * fails takes at most half as long again. While nearly all searches fail, most get far less.
   */
  private boolean finishesBeforeComparing(LiveSearch<V, E> search, long comparison) {
    if (search.advance(comparison / SHORTENING)) {
      return true;
    }
    if (waste > MOST_WASTE / 2 && ++searchesWhileWasteful % SHORTENING != 0) {
      return false;
    }
    boolean isFinished = search.advance(2 * comparison);
    waste = isFinished ? Math.max(0, waste - WASTE_PER_SUCCESS) : Math.min(MOST_WASTE, waste + 1);
    return isFinished;
  }

  /** Lets a search finish on the live graph, and notes what a copy would have saved. */
  void finishLive(LiveSearch<V, E> search) {
    long before = search.work;
    search.advance(Long.MAX_VALUE);
    if (search.work > before) {
      spent.addAndGet(search.work);
    }
  }

  /** Returns the work that a search may do on the live graph before the copy takes over. */
  private long headStart(boolean isDue, boolean isPair) {
    if (isRestructured()) {
      if (!isDue || searchesHubs.get()) {
        return Math.max(LOCAL_WORK, hubGraphSize() / 4);
      }
      // A search of the copy has to clear a bit for each vertex, or for a tree fill arrays.
      if (isPair || input.tracksChanges()) {
        return vertexCount() / (isPair ? 1024 : 8);
      }
    }
    return Math.max(LOCAL_WORK, arcCount() / arcsPerEdge() / 2);
  }

  /**
   * Returns whether the copy exists, or the live searches have paid for it and it fits the heap.
   */
  private boolean isDue() {
    if (copy.ifKnown().isPresent()) {
      return true;
    }
    if (input.tracksChanges()) {
      // The snapshot of a compact graph is cheap, and tells whether the edges have to be read as
      // well.
      if (spent.get() < price * hubGraphSize()) {
        return false;
      }
      if (snapshotIsCopy()) {
        return true;
      }
    }
    long arcs = arcCount();
    return spent.get() >= price * Math.max(arcs, wholeSearch())
        && arcs <= Limits.freeHeap() / BYTES_PER_ARC;
  }

  /** Without hubs, the snapshot of a compact graph has the edges in the graph's own order. */
  private boolean snapshotIsCopy() {
    return searchesHubs.get() || (input.tracksChanges() && input.asGiven().hubCount() == 0);
  }

  /** Returns about the work of searching the whole graph, or all of G* if it is a compact graph. */
  long wholeSearch() {
    return (long) length.workPerVertex() * vertexCount()
        + (input.tracksChanges() ? hubGraphSize() : arcCount());
  }

  private int vertexCount() {
    return input.isFrozen() ? input.asGiven().vertexCount() : graph.vertexSet().size();
  }

  private long arcCount() {
    return isRestructured()
        ? input.asGiven().arcCount()
        : graph.iterables().edgeCount() * arcsPerEdge();
  }

  private int arcsPerEdge() {
    return graph.getType().isUndirected() ? 2 : 1;
  }

  private long hubGraphSize() {
    return input.tracksChanges()
        ? input.snapshotSize()
        : input.asGiven().storedArcCount() + input.asGiven().vertexCount();
  }

  private boolean isFarSmallerWithHubs() {
    if (!isRestructured()) {
      return false;
    }
    HubGraph given = input.asGiven();
    return isGroups()
        || given.arcCount() > LEAST_COMPRESSION * given.storedArcCount()
        || given.arcCount() > Runtime.getRuntime().maxMemory() / (2 * BYTES_PER_ARC);
  }

  private GraphCopy<V, E> makeCopy() {
    return snapshotIsCopy()
        ? GraphCopy.ofHubGraph(input, length)
        : GraphCopy.ofEdges(input, length);
  }

  /** Returns the copy, which is made at the first call. The graph may have changed since. */
  GraphCopy<V, E> useCopy() {
    if (uses < USES_THAT_REPAY) {
      uses++;
    }
    return copy.get();
  }
}
