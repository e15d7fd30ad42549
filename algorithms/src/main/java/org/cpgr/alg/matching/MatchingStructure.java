package org.cpgr.alg.matching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.cpgr.alg.connectivity.Components;
import org.cpgr.alg.matching.kernel.AlternatingGraph;
import org.cpgr.alg.matching.kernel.HallViolator;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.Shape;
import org.cpgr.core.storage.StoredGraph;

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
  private final StoredGraph graph;
  private final Shape shape;
  private final HallViolator fromSources;
  private final HallViolator fromTargets;

  /** Some sources and some targets. */
  public static final class Part {
    private final int[] sources;
    private final int[] targets;

    Part(int[] sources, int[] targets) {
      this.sources = sources;
      this.targets = targets;
    }

    Part(BitSet sources, BitSet targets) {
      this(toArray(sources), toArray(targets));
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

  private MatchingStructure(MaximumMatching matching) {
    this.matching = matching;
    graph = matching.loopFree();
    shape = graph.shape();
    Adjacency pairs = matching.pairs();
    fromSources = HallViolator.ofSources(graph, pairs, source -> 1, target -> 1);
    fromTargets = HallViolator.ofTargets(graph, pairs, source -> 1, target -> 1);
  }

  /** Analyses a matching. */
  public static MatchingStructure of(MaximumMatching matching) {
    return new MatchingStructure(matching);
  }

  /** Returns the vertices of a range that are in neither set, ascending. */
  private static int[] outside(int from, int to, BitSet first, BitSet second) {
    BitSet rest = new BitSet(to);
    rest.set(from, to);
    rest.andNot(first);
    rest.andNot(second);
    return toArray(rest);
  }

  private static int[] toArray(BitSet vertices) {
    int[] array = new int[vertices.cardinality()];
    for (int i = 0, v = -1; i < array.length; i++) {
      v = vertices.nextSetBit(v + 1);
      array[i] = v;
    }
    return array;
  }

  /** Returns the sources of a vertex cover that is as large as the matching, ascending. */
  public int[] coverSources() {
    return outside(0, shape.sourceCount(), fromSources.near(), new BitSet());
  }

  /** Returns the targets of the same cover as {@link #coverSources}, ascending. */
  public int[] coverTargets() {
    return toArray(fromSources.far());
  }

  /**
   * Returns the sources that some maximum matching leaves out, and all their neighbours. The
   * sources outnumber those by as many as stay unmatched.
   */
  public Part sourceSurplus() {
    return new Part(fromSources.near(), fromSources.far());
  }

  /** Returns the targets that some maximum matching leaves out, and all their neighbours. */
  public Part targetSurplus() {
    return new Part(fromTargets.far(), fromTargets.near());
  }

  /** Returns the rest, which every maximum matching pairs off within itself. */
  public Part squarePart() {
    return new Part(
        outside(0, shape.sourceCount(), fromSources.near(), fromTargets.far()),
        outside(shape.firstTarget(), shape.vertexCount(), fromSources.far(), fromTargets.near()));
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
      int[] sources = strong.members(block);
      int[] targets = new int[sources.length];
      for (int i = 0; i < sources.length; i++) {
        sources[i] = squareSources[sources[i]];
        targets[i] = matching.targetOf(sources[i]);
      }
      Arrays.sort(targets);
      blocks.add(new Part(sources, targets));
    }
    return List.copyOf(blocks);
  }
}
