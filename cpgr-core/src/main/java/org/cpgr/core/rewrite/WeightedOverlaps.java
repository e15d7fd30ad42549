package org.cpgr.core.rewrite;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cpgr.core.HubGraph;
import org.cpgr.core.method.NestedHubBuilder;
import org.cpgr.core.method.RangeCover;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.PathCounts;
import org.cpgr.core.storage.StoredGraph;
import org.cpgr.core.storage.WeightedExpansion;
import org.jspecify.annotations.Nullable;

/**
 * Removes the overlaps of a weighted bipartite G*, so that only one lightest path of each pair is
 * left. An edge weighs its lightest path, but a search for a greatest total would take the
 * heaviest.
 *
 * <p>Sources that enter the same hubs, at costs that differ by a constant, agree on the hub that is
 * lightest for each target. Such a class of sources shares one new hub for each old one, which
 * holds the targets for which that old hub is the lightest. A source with a still lighter direct
 * arc must leave its target out, and takes the ranges on either side from a segment tree.
 *
 * <p>Differences and sums are compared exactly, each as a double and its rounding error. Otherwise
 * a tie that rounding makes for one source would decide for its whole class.
 *
 * <p>Time and memory follow the number of classes times the targets that a class reaches. They
 * reach the size of G only if nearly every source is a class of its own.
 */
final class WeightedOverlaps {
  private static final int NONE = -1;

  private final ListGraph graph;
  private final Adjacency arcs;
  private final WeightedExpansion expansion;
  private final long[] pathCounts;
  private final NestedHubBuilder result;

  /** For each target of the present class: its lightest part or NONE, and its place in that. */
  private final int[] partOf;

  private final int[] placeOf;

  /** For each such target, the exact weight of its lightest path, as the sum of two doubles. */
  private final double[] lightest;

  private final double[] lightestError;

  /** The hubs that a source enters, and how much more each costs than the first. */
  private record Signature(IntArrayList hubs, DoubleArrayList extraCosts) {}

  /** The targets that a class reaches best through one hub, and their weights from that hub. */
  private static final class Part {
    final IntArrayList targets = new IntArrayList();
    final DoubleArrayList weights = new DoubleArrayList();
    final IntArrayList placesToSkip = new IntArrayList();
    int hub = NONE;
    @Nullable RangeCover ranges;
  }

  private WeightedOverlaps(ListGraph graph) {
    this.graph = graph;
    arcs = graph.arcs();
    expansion = new WeightedExpansion(graph);
    pathCounts = PathCounts.byNode(arcs, graph.vertexCount());
    result = new NestedHubBuilder(graph.shape(), true);
    partOf = new int[graph.vertexCount()];
    placeOf = new int[partOf.length];
    lightest = new double[partOf.length];
    lightestError = new double[partOf.length];
    Arrays.fill(partOf, NONE);
  }

  /** See {@link GraphForms#forGreatestTotal}. */
  static StoredGraph remove(HubGraph bipartite) {
    return new WeightedOverlaps(ListGraph.of(bipartite)).rewrite();
  }

  private StoredGraph rewrite() {
    // The old hubs keep their numbers. Those that no class uses are dropped at the end.
    for (int hub = 0; hub < graph.hubCount(); hub++) {
      result.newHub();
    }
    for (int hub = graph.vertexCount(); hub < graph.nodeCount(); hub++) {
      for (int arc = arcs.offsets()[hub]; arc < arcs.offsets()[hub + 1]; arc++) {
        result.addArc(hub, arcs.heads()[arc], arcs.weights()[arc]);
      }
    }
    classes().values().forEach(this::rewriteClass);
    return result.build();
  }

  private Map<Signature, IntArrayList> classes() {
    Map<Signature, IntArrayList> classes = new LinkedHashMap<>();
    for (int source = 0; source < graph.leftCount(); source++) {
      Signature signature = new Signature(new IntArrayList(), new DoubleArrayList());
      int[] hubArcs = hubArcsOf(source);
      for (int arc : hubArcs) {
        signature.hubs().add(arcs.heads()[arc]);
        double first = arcs.weights()[hubArcs[0]];
        signature.extraCosts().add(arcs.weights()[arc] - first);
        signature.extraCosts().add(roundingError(arcs.weights()[arc], -first));
      }
      classes.computeIfAbsent(signature, key -> new IntArrayList()).add(source);
    }
    return classes;
  }

  /** Returns what must be added to {@code a + b} to get the exact sum. This is Knuth's TwoSum. */
  private static double roundingError(double a, double b) {
    double sum = a + b;
    double partOfB = sum - a;
    return (a - (sum - partOfB)) + (b - partOfB);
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

  private void rewriteClass(IntArrayList sources) {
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
      double cost = arcs.weights()[hubArcs[index]];
      expansion.expand(arcs.heads()[hubArcs[index]]);
      for (int i = 0; i < expansion.heads().size(); i++) {
        int target = expansion.heads().getInt(i);
        double weight = cost + expansion.weights().getDouble(i);
        double error = roundingError(cost, expansion.weights().getDouble(i));
        if (partOf[target] == NONE
            || weight < lightest[target]
            || (weight == lightest[target] && error < lightestError[target])) {
          partOf[target] = index;
          lightest[target] = weight;
          lightestError[target] = error;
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
          result.addArc(source, target, weight);
        });
  }

  /** Joins a source to the targets of a part, but for those that it has direct arcs to. */
  private void connect(int source, double cost, Part part) {
    if (part.placesToSkip.isEmpty()) {
      if (!part.targets.isEmpty()) {
        result.addArc(source, hubOf(part), cost);
      }
      return;
    }
    if (part.ranges == null) {
      part.ranges = new RangeCover(result, part.targets.toIntArray(), part.weights.toDoubleArray());
    }
    part.placesToSkip.add(part.targets.size());
    part.placesToSkip.sort(null);
    int from = 0;
    for (int i = 0; i < part.placesToSkip.size(); i++) {
      part.ranges.addRange(source, from, part.placesToSkip.getInt(i), cost);
      from = part.placesToSkip.getInt(i) + 1;
    }
    part.placesToSkip.clear();
  }

  private int hubOf(Part part) {
    if (part.hub == NONE) {
      part.hub = result.newHub();
      for (int place = 0; place < part.targets.size(); place++) {
        result.addArc(part.hub, part.targets.getInt(place), part.weights.getDouble(place));
      }
    }
    return part.hub;
  }
}
