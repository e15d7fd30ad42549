package org.cpgr.core.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.Shape;
import org.cpgr.core.storage.WeightedEdgeBuffer;
import org.cpgr.core.util.Limits;

/** Turns given bicliques and arcs, which may overlap, into a hub graph of depth one. */
public final class Bicliques {
  /**
   * The search for an overlap may take this many steps, and {@link #STEPS_PER_ARC} more for each
   * stored arc. After that the graph is assumed to have one.
   */
  private static final long FREE_STEPS = 1 << 22;

  private static final long STEPS_PER_ARC = 4;

  private final Shape shape;
  private final WeightedEdgeBuffer direct = new WeightedEdgeBuffer();
  private final List<Hub> hubs = new ArrayList<>();

  private record Hub(Members sources, Members targets) {
    /** Returns the vertices that it leads back to themselves. */
    IntStream looped() {
      return Arrays.stream(sources.vertices()).filter(targets::contains);
    }

    long arcCount() {
      return (long) sources.size() * targets.size() - looped().count();
    }
  }

  /** Starts a graph without arcs. */
  public Bicliques(Shape shape) {
    this.shape = shape;
  }

  /** Adds one arc. */
  public void addArc(int source, int target) {
    direct.add(source, target);
  }

  /** Adds one arc, and makes the graph a weighted one. */
  public void addArc(int source, int target, double weight) {
    direct.add(source, target, weight);
  }

  /**
   * Adds the arcs from each source to each other target. A group with costs is a hub however small
   * it is, so that an assignment can choose among the groups that join a pair.
   */
  public void add(Members sources, Members targets) {
    Hub hub = new Hub(sources, targets);
    long arcs = hub.arcCount();
    boolean hasCosts = sources.hasCosts() || targets.hasCosts();
    if (hasCosts) {
      direct.requireWeights();
    }
    if (arcs > (hasCosts ? 0 : (long) sources.size() + targets.size())) {
      hubs.add(hub);
      return;
    }
    for (int source : sources.vertices()) {
      for (int target : targets.vertices()) {
        if (source != target) {
          direct.add(source, target);
        }
      }
    }
  }

  /** Returns the graph that has an arc wherever at least one was added. */
  public ListGraph toGraph() {
    ListGraph plain = direct.toGraph(shape.asDirected(), Math::min, false);
    if (hubs.isEmpty()) {
      return ListGraph.withoutHubs(shape, plain.arcs());
    }
    IntPredicate hasLoop = v -> hasArc(plain.arcs(), v, v);
    List<Hub> all = plain.isWeighted() && plain.loopCount() > 0 ? avoidingLoops(hasLoop) : hubs;
    BitSet looped = new BitSet();
    all.forEach(hub -> hub.looped().forEach(looped::set));
    BitSet helperLoops = new BitSet();
    looped.stream().filter(hasLoop.negate()).forEach(helperLoops::set);
    Adjacency arcs = toLists(plain.arcs(), all, looped);
    long pairs = (long) shape.sourceCount() * shape.targetCount();
    long most = shape.isBipartite() ? pairs : pairs - shape.vertexCount();
    long arcsInHubs = all.stream().mapToLong(Hub::arcCount).sum();
    long arcCount = Math.min(arcsInHubs + plain.arcCount(), most + plain.loopCount());
    return ListGraph.builder(shape, arcs)
        .helperLoops(helperLoops)
        .arcCount(arcCount)
        .loopCount(plain.loopCount())
        .overlaps(mayOverlap(arcs))
        .build();
  }

  /**
   * Splits off each vertex that has a real loop and would also reach itself through a hub. The path
   * through the hub would give the loop another weight.
   */
  private List<Hub> avoidingLoops(IntPredicate hasLoop) {
    List<Hub> split = new ArrayList<>();
    for (Hub hub : hubs) {
      split.add(
          new Hub(
              hub.sources.only(v -> !hasLoop.test(v) || !hub.targets.contains(v)), hub.targets));
      hub.looped()
          .filter(hasLoop)
          .forEach(
              own ->
                  split.add(
                      new Hub(hub.sources.only(v -> v == own), hub.targets.only(v -> v != own))));
    }
    split.removeIf(hub -> hub.arcCount() == 0);
    return split;
  }

  /**
   * Returns the lists of G*, each ascending. A real loop that a hub already supplies gets no direct
   * arc.
   */
  private Adjacency toLists(Adjacency plain, List<Hub> all, BitSet looped) {
    int vertices = shape.vertexCount();
    int nodes = Limits.checkNodes((long) vertices + all.size());
    WeightedEdgeBuffer arcs = new WeightedEdgeBuffer();
    for (int v = 0; v < vertices; v++) {
      for (int arc = plain.offsets()[v]; arc < plain.offsets()[v + 1]; arc++) {
        if (plain.heads()[arc] != v || !looped.get(v)) {
          append(arcs, v, plain.heads()[arc], plain.isWeighted() ? plain.weights()[arc] : 1);
        }
      }
    }
    for (int hub = vertices; hub < nodes; hub++) {
      Members sources = all.get(hub - vertices).sources;
      Members targets = all.get(hub - vertices).targets;
      for (int i = 0; i < sources.size(); i++) {
        append(arcs, sources.vertices()[i], hub, sources.cost(i, 0));
      }
      for (int i = 0; i < targets.size(); i++) {
        append(arcs, hub, targets.vertices()[i], targets.cost(i, 1));
      }
    }
    return arcs.toLists(nodes, false);
  }

  private void append(WeightedEdgeBuffer arcs, int tail, int head, double weight) {
    if (direct.isWeighted()) {
      arcs.add(tail, head, weight);
    } else {
      arcs.add(tail, head);
    }
  }

  /**
   * Returns false only if no vertex has two paths to one target. The widest hub of each vertex is
   * searched and not scanned.
   */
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
          if (--steps < 0 || lastSource[heads[i]] == source || hasArc(arcs, widest, heads[i])) {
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

  private static boolean hasArc(Adjacency sorted, int node, int head) {
    int[] offsets = sorted.offsets();
    return Arrays.binarySearch(sorted.heads(), offsets[node], offsets[node + 1], head) >= 0;
  }
}
