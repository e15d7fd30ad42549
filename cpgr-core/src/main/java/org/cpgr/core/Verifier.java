package org.cpgr.core;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.LongAdder;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.StoredGraph;

/**
 * Checks that two hub graphs stand for the same G, by expanding both one vertex at a time. It takes
 * time linear in G, on all threads, and one int a vertex on each thread.
 *
 * <pre>{@code
 * HubGraph restructured = Restructuring.of(graph, options).graph();
 * Verifier.verify(graph, restructured, options);
 * }</pre>
 */
public final class Verifier {
  private static final int SOURCES_PER_TASK = 256;

  /**
   * The memory of one thread: the array of surpluses, and for each graph a list of neighbours and
   * the marks of its overlaps.
   */
  private static final int MOST_BYTES_PER_VERTEX = 64;

  private final HubGraph original;
  private final HubGraph restructured;
  private final StoredGraph.NeighborReader expected;
  private final StoredGraph.NeighborReader actual;

  /** For each target, the arcs of G minus the paths of G*. All are zero between sources. */
  private final int[] surplus;

  private final LongAdder arcs;
  private final LongAdder loops;

  private Verifier(HubGraph original, HubGraph restructured, LongAdder arcs, LongAdder loops) {
    this.original = original;
    this.restructured = restructured;
    this.expected = StoredGraph.of(original).newNeighborReader();
    this.actual = withHelperLoopsShown(StoredGraph.of(restructured)).newNeighborReader();
    this.surplus = new int[original.vertexCount()];
    this.arcs = arcs;
    this.loops = loops;
  }

  /**
   * Checks that {@code restructured} is well formed, has the vertices and the arcs of {@code
   * original}, parallel ones and weights included, and states their numbers truly.
   *
   * @throws IllegalStateException naming the first difference
   */
  public static void verify(HubGraph original, HubGraph restructured, CpgrOptions options) {
    require(describeVertices(original), describeVertices(restructured), "vertices");
    if (original.isWeighted() != restructured.isWeighted()) {
      throw new IllegalStateException("only one of G and G* has weights");
    }
    StoredGraph.of(restructured).checkLists();
    LongAdder arcs = new LongAdder();
    LongAdder loops = new LongAdder();
    int vertices = original.vertexCount();
    AtomicInteger firstWrong = new AtomicInteger(vertices);
    Parallel.of(options)
        .within(0, (long) MOST_BYTES_PER_VERTEX * vertices)
        .run(
            "verifying",
            (vertices + SOURCES_PER_TASK - 1) / SOURCES_PER_TASK,
            () -> new Verifier(original, restructured, arcs, loops),
            (verifier, task) -> {
              int end = (task + 1) * SOURCES_PER_TASK;
              for (int v = task * SOURCES_PER_TASK; v < Math.min(end, firstWrong.get()); v++) {
                if (!verifier.agreesAt(v) || verifier.firstWrongWeight(v) >= 0) {
                  firstWrong.accumulateAndGet(v, Math::min);
                }
              }
            });
    if (firstWrong.get() < vertices) {
      Verifier fresh = new Verifier(original, restructured, arcs, loops);
      throw new IllegalStateException(fresh.describeDifference(firstWrong.get()));
    }
    if (!restructured.hasOverlaps() || restructured.arcCount() < arcs.sum()) {
      require(arcs.sum(), restructured.arcCount(), "arcs");
    }
    require(loops.sum(), restructured.loopCount(), "loops");
  }

  private static String describeVertices(HubGraph graph) {
    return graph.kind() == GraphKind.BIPARTITE
        ? graph.leftCount() + " left and " + (graph.vertexCount() - graph.leftCount()) + " right"
        : graph.vertexCount() + (graph.kind() == GraphKind.DIRECTED ? " directed" : " undirected");
  }

  /**
   * Returns the place of the first neighbour whose weights differ, or -1. The neighbours themselves
   * must agree.
   */
  private int firstWrongWeight(int source) {
    return original.isWeighted()
        ? Arrays.mismatch(original.neighborWeights(source), restructured.neighborWeights(source))
        : -1;
  }

  private static void require(Object inOriginal, Object stated, String what) {
    if (!inOriginal.equals(stated)) {
      throw new IllegalStateException("G has " + inOriginal + " " + what + ", G* states " + stated);
    }
  }

  private static StoredGraph withHelperLoopsShown(StoredGraph graph) {
    return graph.hubCount() == 0
        ? graph
        : ListGraph.builder(graph.shape(), graph.lists().arcs())
            .arcCount(0)
            .overlaps(graph.hasOverlaps())
            .buildUnchecked();
  }

  private boolean agreesAt(int source) {
    IntArrayList wanted = expected.unsortedNeighbors(source);
    IntArrayList found = actual.unsortedNeighbors(source);
    add(wanted, 1);
    arcs.add(wanted.size());
    loops.add(surplus[source]);
    int helperLoops = restructured.hasHelperLoop(source) ? 1 : 0;
    boolean hidesRealLoop = helperLoops > 0 && surplus[source] > 0;
    surplus[source] += helperLoops;
    // With equal totals, a surplus at one target is a shortfall at another.
    return add(found, -1) && found.size() == wanted.size() + helperLoops && !hidesRealLoop;
  }

  /** Returns whether no surplus fell below zero. */
  private boolean add(IntArrayList targets, int amount) {
    int[] elements = targets.elements();
    int signs = 0;
    for (int i = 0, size = targets.size(); i < size; i++) {
      surplus[elements[i]] += amount;
      signs |= surplus[elements[i]];
    }
    return signs >= 0;
  }

  private String describeDifference(int source) {
    IntArrayList wanted = expected.unsortedNeighbors(source);
    if (agreesAt(source)) {
      int place = firstWrongWeight(source);
      return "from %d to %d, G has the weight %s but G* has %s"
          .formatted(
              source,
              original.neighbors(source)[place],
              original.neighborWeights(source)[place],
              restructured.neighborWeights(source)[place]);
    }
    for (int target = 0; target < surplus.length; target++) {
      if (surplus[target] != 0) {
        int head = target;
        long inG = wanted.intStream().filter(each -> each == head).count();
        long paths =
            actual.unsortedNeighbors(source).intStream().filter(each -> each == head).count();
        boolean helper = source == target && restructured.hasHelperLoop(source);
        return "from %d to %d, G has %d arcs but G* has %d paths%s"
            .formatted(source, target, inG, paths, helper ? " and a helper loop mark" : "");
      }
    }
    return "vertex " + source + " has a loop in G but a helper loop mark in G*";
  }
}
