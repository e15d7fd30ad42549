package org.cpgr.alg.matching.problem;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.PathCounts;
import org.cpgr.core.storage.WeightedEdgeBuffer;
import org.cpgr.core.storage.WeightedExpansion;
import org.cpgr.core.util.Limits;

/**
 * Rewrites a weighted bipartite G* with overlaps so that only the lightest paths of each pair are
 * left. An edge weighs its lightest path, but a search for a greatest total would take the
 * heaviest.
 *
 * <p>Sources that enter the same hubs, at costs that differ by a constant, agree on the hub that is
 * lightest for each target. Such a class of sources shares one new hub for each old one, which
 * holds the targets for which that old hub is the lightest. A source with a still lighter direct
 * arc must leave its target out, and takes the ranges on either side from a segment tree.
 *
 * <p>Time and memory follow the number of classes times the targets that a class reaches. They
 * reach the size of G only if nearly every source is a class of its own.
 */
final class HeavierPaths {
  private static final int NONE = -1;

  private final ListGraph graph;
  private final Adjacency arcs;
  private final WeightedExpansion expansion;
  private final long[] pathCounts;
  private final WeightedEdgeBuffer result = new WeightedEdgeBuffer();
  private int nodeCount;

  /** For each target of the present class: its lightest part or NONE, and its place in that. */
  private final int[] partOf;

  private final int[] placeOf;
  private final double[] lightest;

  /** The hubs that a source enters, and how much more each costs than the first. */
  private record Signature(IntArrayList hubs, DoubleArrayList extraCosts) {}

  /** The targets that a class reaches best through one hub, and their weights from that hub. */
  private static final class Part {
    final IntArrayList targets = new IntArrayList();
    final DoubleArrayList weights = new DoubleArrayList();
    final IntArrayList placesToSkip = new IntArrayList();
    int hub = NONE;

    /** Inner node k of the segment tree is the hub {@code treeBase + k}; its root is 1. */
    int treeBase = NONE;
  }

  private HeavierPaths(ListGraph graph) {
    this.graph = graph;
    arcs = graph.arcs();
    expansion = new WeightedExpansion(graph);
    pathCounts = PathCounts.byNode(arcs, graph.vertexCount());
    nodeCount = graph.nodeCount();
    partOf = new int[graph.vertexCount()];
    placeOf = new int[partOf.length];
    lightest = new double[partOf.length];
    Arrays.fill(partOf, NONE);
  }

  /** Returns a G* for the same weighted graph, in which all paths of a pair weigh the same. */
  static ListGraph remove(ListGraph bipartite) {
    return new HeavierPaths(bipartite).rewrite();
  }

  private ListGraph rewrite() {
    result.requireWeights();
    for (int hub = graph.vertexCount(); hub < graph.nodeCount(); hub++) {
      for (int arc = arcs.offsets()[hub]; arc < arcs.offsets()[hub + 1]; arc++) {
        result.add(hub, arcs.heads()[arc], arcs.weights()[arc]);
      }
    }
    classes().forEach(this::rewriteClass);
    return ListGraph.builder(graph.shape(), result.toLists(nodeCount, false))
        .overlaps(true)
        .build();
  }

  private Map<Signature, IntArrayList> classes() {
    Map<Signature, IntArrayList> classes = new LinkedHashMap<>();
    for (int source = 0; source < graph.leftCount(); source++) {
      Signature signature = new Signature(new IntArrayList(), new DoubleArrayList());
      int[] hubArcs = hubArcsOf(source);
      for (int arc : hubArcs) {
        signature.hubs().add(arcs.heads()[arc]);
        signature.extraCosts().add(arcs.weights()[arc] - arcs.weights()[hubArcs[0]]);
      }
      classes.computeIfAbsent(signature, key -> new IntArrayList()).add(source);
    }
    return classes;
  }

  private int[] hubArcsOf(int source) {
    IntArrayList found = new IntArrayList();
    for (int arc = arcs.offsets()[source]; arc < arcs.offsets()[source + 1]; arc++) {
      if (arcs.heads()[arc] >= graph.vertexCount()) {
        found.add(arc);
      }
    }
    return found.toIntArray();
  }

  private void rewriteClass(Signature signature, IntArrayList sources) {
    List<Part> parts = split(hubArcsOf(sources.getInt(0)));
    for (int i = 0; i < sources.size(); i++) {
      Parallel.checkInterrupt();
      int source = sources.getInt(i);
      int[] hubArcs = hubArcsOf(source);
      keepLighterDirectArcs(source, hubArcs, parts);
      for (int part = 0; part < parts.size(); part++) {
        connect(source, arcs.weights()[hubArcs[part]], parts.get(part));
      }
    }
    parts.forEach(part -> part.targets.forEach((int target) -> partOf[target] = NONE));
  }

  /** Gives each target to the first of the hubs through which it is lightest. */
  private List<Part> split(int[] hubArcs) {
    for (int index = 0; index < hubArcs.length; index++) {
      expansion.expand(arcs.heads()[hubArcs[index]]);
      for (int i = 0; i < expansion.heads().size(); i++) {
        int target = expansion.heads().getInt(i);
        double weight = arcs.weights()[hubArcs[index]] + expansion.weights().getDouble(i);
        if (partOf[target] == NONE || weight < lightest[target]) {
          partOf[target] = index;
          lightest[target] = weight;
        }
      }
    }
    List<Part> parts = new ArrayList<>();
    for (int index = 0; index < hubArcs.length; index++) {
      parts.add(partFor(index, hubArcs[index]));
    }
    return parts;
  }

  private Part partFor(int index, int hubArc) {
    Part part = new Part();
    int hub = arcs.heads()[hubArc];
    expansion.expand(hub);
    for (int i = 0; i < expansion.heads().size(); i++) {
      int target = expansion.heads().getInt(i);
      if (partOf[target] == index) {
        placeOf[target] = part.targets.size();
        part.targets.add(target);
        part.weights.add(expansion.weights().getDouble(i));
      }
    }
    if (part.targets.size() == pathCounts[hub]) {
      // Every path through the old hub is a lightest one, so it can stay.
      part.hub = hub;
    }
    return part;
  }

  private void keepLighterDirectArcs(int source, int[] hubArcs, List<Part> parts) {
    Map<Integer, Double> direct = new LinkedHashMap<>();
    for (int arc = arcs.offsets()[source]; arc < arcs.offsets()[source + 1]; arc++) {
      if (arcs.heads()[arc] < graph.vertexCount()) {
        direct.merge(arcs.heads()[arc], arcs.weights()[arc], Math::min);
      }
    }
    direct.forEach(
        (target, weight) -> {
          if (partOf[target] != NONE) {
            Part part = parts.get(partOf[target]);
            double cost = arcs.weights()[hubArcs[partOf[target]]];
            if (weight >= cost + part.weights.getDouble(placeOf[target])) {
              return;
            }
            part.placesToSkip.add(placeOf[target]);
          }
          result.add(source, target, weight);
        });
  }

  /** Joins a source to the targets of a part, but for those that it has direct arcs to. */
  private void connect(int source, double cost, Part part) {
    if (part.placesToSkip.isEmpty()) {
      if (!part.targets.isEmpty()) {
        result.add(source, hubOf(part), cost);
      }
      return;
    }
    part.placesToSkip.add(part.targets.size());
    part.placesToSkip.sort(null);
    int from = 0;
    for (int i = 0; i < part.placesToSkip.size(); i++) {
      connectRange(source, cost, part, from, part.placesToSkip.getInt(i));
      from = part.placesToSkip.getInt(i) + 1;
    }
    part.placesToSkip.clear();
  }

  private int hubOf(Part part) {
    if (part.hub == NONE) {
      part.hub = newHubs(1);
      for (int place = 0; place < part.targets.size(); place++) {
        result.add(part.hub, part.targets.getInt(place), part.weights.getDouble(place));
      }
    }
    return part.hub;
  }

  private void connectRange(int source, double cost, Part part, int from, int to) {
    int leaves = part.targets.size();
    if (part.treeBase == NONE) {
      part.treeBase = newHubs(leaves - 1) - 1;
      for (int node = 2; node < 2 * leaves; node++) {
        connectToTreeNode(part.treeBase + node / 2, 0, part, node);
      }
    }
    for (int low = from + leaves, high = to + leaves; low < high; low /= 2, high /= 2) {
      if (low % 2 == 1) {
        connectToTreeNode(source, cost, part, low++);
      }
      if (high % 2 == 1) {
        connectToTreeNode(source, cost, part, --high);
      }
    }
  }

  private void connectToTreeNode(int tail, double cost, Part part, int node) {
    int place = node - part.targets.size();
    if (place < 0) {
      result.add(tail, part.treeBase + node, cost);
    } else {
      result.add(tail, part.targets.getInt(place), cost + part.weights.getDouble(place));
    }
  }

  /** Returns the number of the first of this many new hubs. */
  private int newHubs(int count) {
    nodeCount = Limits.checkNodes((long) nodeCount + count);
    return nodeCount - count;
  }
}
