package org.cpgr.core.rewrite;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.cpgr.core.HubGraph;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.BitGraph;
import org.cpgr.core.storage.BitMatrix;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.PathCounts;
import org.cpgr.core.storage.Shape;
import org.cpgr.core.storage.StoredGraph;
import org.cpgr.core.storage.VertexMapping;

/** Makes the subgraph that some vertices induce, without expanding its hubs. */
public final class InducedGraphs {
  private InducedGraphs() {}

  /**
   * Returns the graph whose vertex i is {@code kept[i]}.
   *
   * @throws IllegalArgumentException unless they are vertices, in ascending order
   */
  public static StoredGraph of(HubGraph graph, int[] kept) {
    Shape whole = Shape.of(graph);
    for (int i = 0; i < kept.length; i++) {
      whole.checkVertex(kept[i]);
      if (i > 0 && kept[i] <= kept[i - 1]) {
        throw new IllegalArgumentException(
            "vertices must ascend, but " + kept[i] + " follows " + kept[i - 1]);
      }
    }
    int left = (int) Arrays.stream(kept).filter(vertex -> vertex < whole.leftCount()).count();
    Shape shape = new Shape(graph.kind(), kept.length, left);
    return StoredGraph.of(graph)
        .byForm(lists -> ofLists(lists, kept, shape), bits -> ofBits(bits, kept, shape));
  }

  private static StoredGraph ofBits(BitGraph graph, int[] kept, Shape shape) {
    BitMatrix matrix = new BitMatrix(shape.sourceCount(), shape.targetCount());
    for (int row = 0; row < shape.sourceCount(); row++) {
      for (int column = 0; column < shape.targetCount(); column++) {
        if (graph.matrix().get(kept[row], kept[shape.firstTarget() + column] - graph.leftCount())) {
          matrix.set(row, column);
        }
      }
    }
    return new BitGraph(shape, matrix);
  }

  private static StoredGraph ofLists(ListGraph graph, int[] kept, Shape shape) {
    Adjacency arcs = VertexMapping.induced(graph.arcs(), graph.vertexCount(), kept);
    if (graph.hubCount() == 0) {
      return ListGraph.withoutHubs(shape, arcs);
    }
    BitSet helperLoops = new BitSet();
    IntStream.range(0, kept.length)
        .filter(vertex -> graph.hasHelperLoop(kept[vertex]))
        .forEach(helperLoops::set);
    long paths = PathCounts.total(arcs, kept.length) - helperLoops.cardinality();
    long loops = loopsAt(graph, kept);
    long pairs = (long) shape.sourceCount() * shape.targetCount();
    long most = (shape.isBipartite() ? pairs : pairs - kept.length) + loops;
    long arcCount = graph.hasOverlaps() ? Math.min(paths, Math.min(most, graph.arcCount())) : paths;
    return ListGraph.builder(shape, arcs)
        .helperLoops(helperLoops)
        .arcCount(arcCount)
        .loopCount(loops)
        .overlaps(graph.hasOverlaps())
        .buildFromAnyLists();
  }

  /**
   * Counts the loops of G at the kept vertices. It lists their neighbours only if some loop runs
   * through a hub.
   */
  private static long loopsAt(ListGraph graph, int[] kept) {
    if (graph.loopCount() == 0) {
      return 0;
    }
    long direct = IntStream.range(0, graph.vertexCount()).filter(v -> hasOwnLoop(graph, v)).count();
    if (direct == graph.loopCount()) {
      return Arrays.stream(kept).filter(vertex -> hasOwnLoop(graph, vertex)).count();
    }
    StoredGraph.NeighborReader reader = graph.newNeighborReader();
    return Arrays.stream(kept)
        .mapToLong(v -> reader.unsortedNeighbors(v).intStream().filter(head -> head == v).count())
        .sum();
  }

  private static boolean hasOwnLoop(ListGraph graph, int vertex) {
    return graph.hasDirectLoop(vertex) && !graph.hasHelperLoop(vertex);
  }
}
