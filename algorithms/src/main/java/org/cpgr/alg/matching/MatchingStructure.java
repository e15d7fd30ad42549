package org.cpgr.alg.matching;

import static org.cpgr.alg.matching.MaximumMatching.UNMATCHED;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.cpgr.alg.connectivity.Components;
import org.cpgr.alg.matching.kernel.AlternatingGraph;
import org.cpgr.alg.search.GraphTraversal;
import org.cpgr.core.HubGraph;
import org.cpgr.core.storage.Shape;

/**
 * What a maximum matching reveals: a minimum vertex cover, which certifies it, and the
 * Dulmage–Mendelsohn decomposition, whose surplus parts explain why a side cannot be fully matched.
 * The parts are the same for every maximum matching. Time and memory are linear in G*. Immutable.
 *
 * <pre>{@code
 * MatchingStructure.Part crowded = MatchingStructure.of(matching).sourceSurplus();
 * // These sources have only those targets as neighbours, which are fewer.
 * System.out.println(crowded.sources().length + " > " + crowded.targets().length);
 * }</pre>
 */
public final class MatchingStructure {
  private final MaximumMatching matching;
  private final HubGraph graph;
  private final Shape shape;
  private final Reach fromSources;
  private final Reach fromTargets;

  /** Some sources and some targets. */
  public static final class Part {
    private final int[] sources;
    private final int[] targets;

    Part(int[] sources, int[] targets) {
      this.sources = sources;
      this.targets = targets;
    }

    /** Returns a new ascending array of the sources. */
    public int[] sources() {
      return sources.clone();
    }

    /** Returns a new ascending array of the targets. */
    public int[] targets() {
      return targets.clone();
    }
  }

  /** What alternating paths reach from the unmatched vertices of the near side. */
  private record Reach(BitSet near, BitSet far) {
    static Reach of(
        HubGraph nearToFar, BitSet nearSide, IntUnaryOperator farOf, IntUnaryOperator nearOf) {
      Reach reach = new Reach(new BitSet(), new BitSet());
      GraphTraversal explorer = new GraphTraversal(nearToFar);
      IntArrayList found = new IntArrayList();
      int next = 0;
      for (int root : nearSide.stream().filter(v -> farOf.applyAsInt(v) == UNMATCHED).toArray()) {
        reach.near.set(root);
        explorer.discover(root, found);
        for (; next < found.size(); next++) {
          int mate = nearOf.applyAsInt(found.getInt(next));
          reach.far.set(found.getInt(next));
          reach.near.set(mate);
          explorer.discover(mate, found);
        }
      }
      return reach;
    }

    /** Returns the vertices of {@code side} that are in neither set. */
    static int[] outside(BitSet side, BitSet first, BitSet second) {
      return side.stream().filter(v -> !first.get(v) && !second.get(v)).toArray();
    }
  }

  private MatchingStructure(MaximumMatching matching) {
    this.matching = matching;
    this.graph = matching.loopFree();
    this.shape = Shape.of(graph);
    fromSources = Reach.of(graph, sources(), matching::targetOf, matching::sourceOf);
    HubGraph backwards = matching.size() < shape.targetCount() ? graph.transpose() : graph;
    fromTargets = Reach.of(backwards, targets(), matching::sourceOf, matching::targetOf);
  }

  /** Analyses a matching. */
  public static MatchingStructure of(MaximumMatching matching) {
    return new MatchingStructure(matching);
  }

  private BitSet sources() {
    BitSet sources = new BitSet();
    sources.set(0, shape.sourceCount());
    return sources;
  }

  private BitSet targets() {
    BitSet targets = new BitSet();
    targets.set(shape.firstTarget(), shape.vertexCount());
    return targets;
  }

  /** Returns the sources of a vertex cover that is as large as the matching, ascending. */
  public int[] coverSources() {
    return sources().stream().filter(v -> !fromSources.near().get(v)).toArray();
  }

  /** Returns the targets of the same cover as {@link #coverSources}, ascending. */
  public int[] coverTargets() {
    return fromSources.far().stream().toArray();
  }

  /**
   * Returns the sources that some maximum matching leaves out, and all their neighbours. The
   * sources outnumber those by as many as stay unmatched.
   */
  public Part sourceSurplus() {
    return new Part(fromSources.near().stream().toArray(), coverTargets());
  }

  /** Returns the targets that some maximum matching leaves out, and all their neighbours. */
  public Part targetSurplus() {
    return new Part(fromTargets.far().stream().toArray(), fromTargets.near().stream().toArray());
  }

  /** Returns the rest, which every maximum matching pairs off within itself. */
  public Part squarePart() {
    return new Part(
        Reach.outside(sources(), fromSources.near(), fromTargets.far()),
        Reach.outside(targets(), fromSources.far(), fromTargets.near()));
  }

  /**
   * Returns the square part split into its irreducible blocks, ordered so that no source has an arc
   * to a target of an earlier block.
   */
  public List<Part> fineBlocks() {
    int[] squareSources = squarePart().sources;
    Components strong =
        Components.strong(AlternatingGraph.of(graph, matching::targetOf, squareSources));
    List<Part> blocks = new ArrayList<>(strong.count());
    for (int block = 0; block < strong.count(); block++) {
      int[] sources = Arrays.stream(strong.members(block)).map(i -> squareSources[i]).toArray();
      blocks.add(
          new Part(sources, Arrays.stream(sources).map(matching::targetOf).sorted().toArray()));
    }
    return List.copyOf(blocks);
  }
}
