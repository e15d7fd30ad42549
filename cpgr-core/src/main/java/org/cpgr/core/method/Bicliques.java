package org.cpgr.core.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.cpgr.core.internal.Adjacency;
import org.cpgr.core.internal.EdgeBuffer;
import org.cpgr.core.internal.Limits;
import org.cpgr.core.internal.ListGraph;
import org.cpgr.core.internal.Shape;

/** Turns given bicliques and arcs, which may overlap, into a hub graph of depth one. */
public final class Bicliques {
  /** The steps that the search for an overlap may take: so many, and so many a stored arc. */
  private static final long FREE_STEPS = 1 << 22;

  private static final long STEPS_PER_ARC = 4;

  private final Shape shape;
  private final EdgeBuffer direct = new EdgeBuffer();
  private final List<Hub> hubs = new ArrayList<>();

  /** The vertices that a hub leads back to themselves. */
  private final BitSet looped = new BitSet();

  private long arcsInHubs;

  @SuppressWarnings("ArrayRecordComponent") // Never compared or handed out.
  private record Hub(int[] sources, int[] targets) {}

  /** Starts a graph without arcs. */
  public Bicliques(Shape shape) {
    this.shape = shape;
  }

  /** Adds one arc. */
  public void addArc(int source, int target) {
    direct.add(source, target);
  }

  /** Adds the arcs from each source to each other target. Takes over two strictly sorted arrays. */
  public void add(int[] sources, int[] targets) {
    int[] shared =
        shape.isBipartite()
            ? new int[0]
            : Arrays.stream(sources).filter(v -> Arrays.binarySearch(targets, v) >= 0).toArray();
    long arcs = (long) sources.length * targets.length - shared.length;
    if (arcs > (long) sources.length + targets.length) {
      hubs.add(new Hub(sources, targets));
      arcsInHubs += arcs;
      for (int vertex : shared) {
        looped.set(vertex);
      }
      return;
    }
    for (int source : sources) {
      for (int target : targets) {
        if (source != target) {
          direct.add(source, target);
        }
      }
    }
  }

  /** Returns the graph that has an arc wherever at least one was added. */
  public ListGraph toGraph() {
    ListGraph plain = direct.toGraph(Shape.directed(shape.vertexCount()), true);
    if (hubs.isEmpty()) {
      return ListGraph.withoutHubs(shape, plain.arcs());
    }
    BitSet helperLoops = (BitSet) looped.clone();
    for (int v = looped.nextSetBit(0); v >= 0; v = looped.nextSetBit(v + 1)) {
      helperLoops.set(v, !lists(plain.arcs(), v, v));
    }
    Adjacency arcs = link(plain.arcs(), helperLoops);
    long pairs = (long) shape.sourceCount() * shape.targetCount();
    long most = shape.isBipartite() ? pairs : pairs - shape.vertexCount();
    long arcCount = Math.min(arcsInHubs + plain.arcCount(), most + plain.loopCount());
    return new ListGraph(shape, arcs, helperLoops, arcCount, plain.loopCount(), mayOverlap(arcs));
  }

  /** Returns the lists of G*, each ascending. A real loop that a hub supplies is left to it. */
  private Adjacency link(Adjacency plain, BitSet helperLoops) {
    int vertices = shape.vertexCount();
    int[] offsets = new int[Limits.checkNodes((long) vertices + hubs.size()) + 1];
    for (int v = 0; v < vertices; v++) {
      offsets[v + 1] = plain.degree(v) - (looped.get(v) && !helperLoops.get(v) ? 1 : 0);
    }
    for (int hub = 0; hub < hubs.size(); hub++) {
      offsets[vertices + hub + 1] = hubs.get(hub).targets.length;
      for (int source : hubs.get(hub).sources) {
        offsets[source + 1]++;
      }
    }
    int[] heads = Adjacency.allocate(offsets);
    int[] next = Arrays.copyOf(offsets, vertices);
    for (int v = 0; v < vertices; v++) {
      for (int arc = plain.offsets()[v]; arc < plain.offsets()[v + 1]; arc++) {
        if (plain.heads()[arc] != v || !looped.get(v)) {
          heads[next[v]++] = plain.heads()[arc];
        }
      }
    }
    for (int hub = 0; hub < hubs.size(); hub++) {
      int[] targets = hubs.get(hub).targets;
      System.arraycopy(targets, 0, heads, offsets[vertices + hub], targets.length);
      for (int source : hubs.get(hub).sources) {
        heads[next[source]++] = vertices + hub;
      }
    }
    return new Adjacency(offsets, heads);
  }

  /** Returns false only if no vertex has two paths to one target. Its widest hub is not walked. */
  private boolean mayOverlap(Adjacency arcs) {
    int vertices = shape.vertexCount();
    int[] offsets = arcs.offsets();
    int[] heads = arcs.heads();
    int[] lastSource = new int[vertices];
    Arrays.fill(lastSource, -1);
    long steps = FREE_STEPS + STEPS_PER_ARC * arcs.arcCount();
    for (int source = 0; source < vertices; source++) {
      int widest = widestHub(arcs, source);
      for (int arc = offsets[source]; widest >= 0 && arc < offsets[source + 1]; arc++) {
        int head = heads[arc];
        int from = head < vertices ? arc : offsets[head];
        int to = head < vertices ? arc + 1 : offsets[head + 1];
        for (int i = from; i < to && head != widest; i++) {
          if (--steps < 0 || lastSource[heads[i]] == source || lists(arcs, widest, heads[i])) {
            return true;
          }
          lastSource[heads[i]] = source;
        }
      }
    }
    return false;
  }

  private int widestHub(Adjacency arcs, int source) {
    int widest = -1;
    for (int arc = arcs.offsets()[source]; arc < arcs.offsets()[source + 1]; arc++) {
      int head = arcs.heads()[arc];
      if (head >= shape.vertexCount() && (widest < 0 || arcs.degree(head) > arcs.degree(widest))) {
        widest = head;
      }
    }
    return widest;
  }

  private static boolean lists(Adjacency sorted, int node, int head) {
    int[] offsets = sorted.offsets();
    return Arrays.binarySearch(sorted.heads(), offsets[node], offsets[node + 1], head) >= 0;
  }
}
