package org.cpgr.alg.scoring.kernel;

import java.util.BitSet;
import org.cpgr.alg.reduction.DominatedVertices;
import org.cpgr.alg.reduction.LocalityOrder;
import org.cpgr.alg.reduction.Twins;
import org.cpgr.core.GraphKind;
import org.cpgr.core.rewrite.Subgraph;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.CountingSort;
import org.cpgr.core.storage.ListGraph;

/**
 * The reduced graph that {@link UnweightedBrandes} searches. Each class of {@link Twins} becomes
 * one vertex, and an undirected graph is then taken apart into {@link SeparatedBlocks}. Twins have
 * the same betweenness, so there is one score for each class. Building it takes time about linear
 * in G*.
 *
 * <p>The vertices are numbered by degree. Lists of one length then follow each other, which lets
 * the processor predict where each ends.
 */
final class FoldedBlocks {
  final int vertexCount;
  final Adjacency arcs;

  /** By vertex of G: its class. */
  final int[] classOf;

  /**
   * By class: the ordered pairs that it separates as a cut vertex. Empty if the graph is directed.
   */
  final long[] separatedPairs;

  /** By vertex: its class. */
  final int[] classes;

  /** By vertex: the number of twins that a path through it can choose from. */
  final double[] sizes;

  /** By vertex: the number of vertices of G that it stands for as the end of a path. */
  final double[] weights;

  /** The vertices whose twins are not adjacent, and so are joined by paths of two edges. */
  final BitSet apart = new BitSet();

  /** The vertices in the order of their batches. */
  final int[] sources;

  /** By position in {@link #sources}: the distance to a central vertex. */
  final int[] depths;

  /** By vertex: an upper bound on the number of vertices that it reaches. */
  final int[] reachBounds;

  /**
   * By vertex: a neighbour that {@linkplain DominatedVertices dominates} it, or else the vertex
   * itself. The array is empty if too few vertices are dominated.
   */
  final int[] dominators;

  /** Takes a graph in the form for counting paths. */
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
    SeparatedBlocks blocks = directed ? null : new SeparatedBlocks(folded.arcs(), classSizes);
    Adjacency lists = blocks == null ? folded.arcs() : blocks.lists();
    int[] originals = blocks == null ? CountingSort.indexes(classSizes.length) : blocks.originals();
    int[] endWeights = blocks == null ? classSizes : blocks.weights();
    separatedPairs = blocks == null ? new long[0] : blocks.separatedPairs();

    vertexCount = originals.length;
    LocalityOrder forest = new LocalityOrder(vertexCount, directed ? lists.reversed() : lists);
    int[] order = forest.largeBatches(MultiSourcePathDag.LANES);
    int[] byDegree = CountingSort.ascending(vertexCount, i -> lists.degree(order[i]));
    int[] newNumber = CountingSort.indexes(lists.nodeCount());
    classes = new int[vertexCount];
    sizes = new double[vertexCount];
    weights = new double[vertexCount];
    sources = new int[vertexCount];
    depths = new int[vertexCount];
    reachBounds = new int[vertexCount];
    for (int v = 0; v < vertexCount; v++) {
      int position = byDegree[v];
      newNumber[order[position]] = v;
      sources[position] = v;
      depths[position] = forest.depth(order[position]);
      classes[v] = originals[order[position]];
      sizes[v] = classSizes[classes[v]];
      weights[v] = endWeights[order[position]];
      apart.set(v, apartClasses.get(classes[v]));
      reachBounds[v] =
          (directed ? vertexCount : forest.treeEnd(position)) - forest.treeStart(position);
    }
    arcs = lists.renumbered(newNumber);
    BitSet dominated = directed ? new BitSet() : DominatedVertices.dominated(lists, forest);
    dominators = CountingSort.indexes(dominated.isEmpty() ? 0 : vertexCount);
    dominated.stream().forEach(v -> dominators[newNumber[v]] = newNumber[forest.parent(v)]);
  }
}
