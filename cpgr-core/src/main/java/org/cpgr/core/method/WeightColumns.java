package org.cpgr.core.method;

import it.unimi.dsi.fastutil.doubles.Double2IntOpenHashMap;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.CountingSort;
import org.cpgr.core.storage.EdgeBuffer;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.Shape;
import org.cpgr.core.storage.StoredGraph;
import org.cpgr.core.storage.WeightedEdgeBuffer;
import org.cpgr.core.util.Limits;

/**
 * Lets a method for graphs without weights take any graph: each distinct pair of a head and a
 * weight becomes a <em>column</em> of its own. The whole weight then sits on the last arc of a path
 * through hubs, so G comes back bit for bit.
 *
 * <p>One column of each vertex keeps that vertex's number, so that a clique of equal weights still
 * gets helper loops; the others follow the vertices. An arc that is alone in its column is set
 * aside, as no hub could take it.
 */
public final class WeightColumns {
  private final StoredGraph graph;
  private final int vertices;

  /** The head that each column stands for. {@link #weightOf} has its weight. */
  private final IntArrayList headOf = new IntArrayList();

  private final DoubleArrayList weightOf = new DoubleArrayList();
  private final WeightedEdgeBuffer setAside = new WeightedEdgeBuffer();
  private final StoredGraph pattern;

  /** Splits a graph without hubs. */
  public WeightColumns(StoredGraph graph) {
    this.graph = graph;
    this.vertices = graph.vertexCount();
    this.pattern = graph.isWeighted() ? split(graph.lists().arcs().reversed()) : graph;
  }

  /** Returns the graph without weights whose targets are the columns. */
  public StoredGraph pattern() {
    return pattern;
  }

  private StoredGraph split(Adjacency tails) {
    setAside.requireWeights();
    headOf.addElements(0, CountingSort.indexes(vertices));
    weightOf.size(vertices);
    EdgeBuffer shared = new EdgeBuffer();
    for (int head = 0; head < vertices; head++) {
      Parallel.checkInterrupt();
      splitColumn(tails, head, shared);
    }
    int left = graph.leftCount();
    Shape shape =
        graph.shape().isBipartite()
            ? Shape.bipartite(left, headOf.size() - left)
            : Shape.directed(headOf.size());
    return shared.toGraph(shape, false);
  }

  private void splitColumn(Adjacency tails, int head, EdgeBuffer shared) {
    int from = tails.offsets()[head];
    int to = tails.offsets()[head + 1];
    double[] weights = tails.weights();
    Double2IntOpenHashMap counts = new Double2IntOpenHashMap(to - from);
    double commonest = 0;
    int mostArcs = 0;
    for (int arc = from; arc < to; arc++) {
      int count = counts.addTo(weights[arc], 1) + 1;
      if (count > mostArcs) {
        mostArcs = count;
        commonest = weights[arc];
      }
    }
    // A helper loop must neither hide a real loop nor be a negative cycle.
    boolean keepsNumber =
        graph.shape().isBipartite() || (commonest >= 0 && !tails.contains(head, head));
    Double2IntOpenHashMap columns = new Double2IntOpenHashMap(0);
    if (keepsNumber) {
      columns.put(commonest, head);
      weightOf.set(head, commonest);
    }
    for (int arc = from; arc < to; arc++) {
      if (counts.get(weights[arc]) == 1) {
        setAside.add(tails.heads()[arc], head, weights[arc]);
        continue;
      }
      if (!columns.containsKey(weights[arc])) {
        columns.put(weights[arc], headOf.size());
        headOf.add(head);
        weightOf.add(weights[arc]);
      }
      shared.add(tails.heads()[arc], columns.get(weights[arc]));
    }
  }

  /** Returns G* for the graph with its weights, given one for {@link #pattern}. */
  public StoredGraph restoreIn(StoredGraph restructured) {
    if (!graph.isWeighted()) {
      return restructured;
    }
    if (restructured.hubCount() == 0) {
      return graph;
    }
    Adjacency arcs = restructured.lists().arcs();
    int columns = headOf.size();
    // The added columns have empty lists, so only their offsets have to go.
    int[] offsets = new int[vertices + restructured.hubCount() + 1];
    Arrays.setAll(
        offsets, node -> arcs.offsets()[node < vertices ? node : node - vertices + columns]);
    int[] heads = Limits.newArcArray(arcs.arcCount());
    double[] weights = Limits.newWeightArray(heads.length);
    for (int arc = 0; arc < heads.length; arc++) {
      int head = arcs.heads()[arc];
      heads[arc] = head < columns ? headOf.getInt(head) : head - columns + vertices;
      weights[arc] = head < columns ? weightOf.getDouble(head) : 0;
    }
    Adjacency all =
        new Adjacency(offsets, heads, weights)
            .followedBy(setAside.toLists(offsets.length - 1, false));
    return ListGraph.restructured(graph, all, restructured.lists().helperLoops());
  }
}
