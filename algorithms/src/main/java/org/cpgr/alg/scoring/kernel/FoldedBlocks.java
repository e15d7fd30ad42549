package org.cpgr.alg.scoring.kernel;

import java.util.BitSet;
import org.cpgr.alg.reduction.BiconnectedComponents;
import org.cpgr.alg.reduction.DominatedVertices;
import org.cpgr.alg.reduction.LocalityOrder;
import org.cpgr.alg.reduction.Twins;
import org.cpgr.core.GraphKind;
import org.cpgr.core.rewrite.Subgraph;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.CountingSort;
import org.cpgr.core.storage.ListGraph;

/**
 * The graph that Brandes' method searches: one vertex for each class of {@link Twins} and, unless
 * it is directed, in {@link BiconnectedComponents}. Its vertices are numbered by list length, which
 * makes loop ends predictable. Twins have the same score, so there is one score for each class.
 */
final class FoldedBlocks {
  final int vertexCount;
  final Adjacency arcs;

  /** By vertex of G: its class. */
  final int[] classOf;

  /** By class: the part of its score that needs no search. May be empty. */
  final long[] separatedPairs;

  /** By vertex: its class. */
  final int[] classes;

  /** By vertex: the twins that a path may choose from there. */
  final double[] sizes;

  /** By vertex: the vertices of G that it stands for as the end of a path. */
  final double[] weights;

  /** The vertices whose twins are joined by paths of two edges. */
  final BitSet apart = new BitSet();

  /** The vertices in the order of their batches. */
  final int[] sources;

  /** By index of a source: its distance to a central vertex. */
  final int[] depths;

  /** By vertex: no fewer than the vertices that it reaches. */
  final int[] reachBounds;

  /**
   * By vertex: a neighbour that dominates it, as {@link DominatedVertices} has it, or else itself.
   * May be empty.
   */
  final int[] dominators;

  /** Takes a walkable graph without overlaps. About linear in G*. */
  FoldedBlocks(ListGraph graph) {
    boolean directed = graph.kind() == GraphKind.DIRECTED;
    Twins twins = new Twins(graph, graph.transpose(), v -> true);
    Subgraph folded = new Subgraph(graph, twins::isFirst);
    classOf = new int[graph.vertexCount()];
    int[] classSizes = new int[folded.vertexCount()];
    BitSet apartClasses = new BitSet();
    for (int v = 0; v < classOf.length; v++) {
      classOf[v] = folded.numberOf(twins.first(v));
      classSizes[classOf[v]]++;
      apartClasses.set(classOf[v], !directed && twins.areApart(twins.first(v)));
    }
    BiconnectedComponents pieces =
        directed ? null : new BiconnectedComponents(folded.arcs(), classSizes);
    Adjacency lists = pieces == null ? folded.arcs() : pieces.lists();
    int[] originals = pieces == null ? CountingSort.indexes(classSizes.length) : pieces.originals();
    int[] ends = pieces == null ? classSizes : pieces.weights();
    separatedPairs = pieces == null ? new long[0] : pieces.separatedPairs();

    vertexCount = originals.length;
    LocalityOrder nearby = new LocalityOrder(vertexCount, directed ? lists.reversed() : lists);
    int[] order = nearby.largeBatches(MultiSourcePathDag.LANES);
    int[] byLength = CountingSort.ascending(vertexCount, i -> lists.degree(order[i]));
    int[] newNumber = CountingSort.indexes(lists.nodeCount());
    classes = new int[vertexCount];
    sizes = new double[vertexCount];
    weights = new double[vertexCount];
    sources = new int[vertexCount];
    depths = new int[vertexCount];
    reachBounds = new int[vertexCount];
    for (int v = 0; v < vertexCount; v++) {
      int place = byLength[v];
      newNumber[order[place]] = v;
      sources[place] = v;
      depths[place] = nearby.depth(order[place]);
      classes[v] = originals[order[place]];
      sizes[v] = classSizes[classes[v]];
      weights[v] = ends[order[place]];
      apart.set(v, apartClasses.get(classes[v]));
      reachBounds[v] = (directed ? vertexCount : nearby.treeEnd(place)) - nearby.treeStart(place);
    }
    arcs = lists.renumbered(newNumber);
    BitSet dominated = directed ? new BitSet() : DominatedVertices.dominated(lists, nearby);
    dominators = CountingSort.indexes(dominated.isEmpty() ? 0 : vertexCount);
    dominated.stream().forEach(v -> dominators[newNumber[v]] = newNumber[nearby.parent(v)]);
  }
}
