package org.cpgr.jgrapht.numbering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.BitMatrix;
import org.cpgr.core.storage.EdgeBuffer;
import org.cpgr.core.storage.GraphSink;
import org.cpgr.core.storage.Shape;
import org.cpgr.core.storage.WeightedEdgeBuffer;
import org.cpgr.core.util.Lazy;
import org.cpgr.core.util.Limits;
import org.jgrapht.Graph;
import org.jgrapht.graph.AbstractBaseGraph;

/**
 * The edges of a graph as they were when it was read, numbered in the graph's order. An undirected
 * edge has its lower end as its source.
 *
 * @param <E> the edge type
 */
public final class EdgeTable<E> implements Edges<E> {
  /** The name under which reading a JGraphT graph reports its progress. */
  public static final String STAGE = "reading the graph";

  /** So many edges are worth handing to another thread. */
  public static final int EDGES_PER_TASK = 1 << 13;

  /** A caller may put a subclass into one of JGraphT's packages, but not into its jar. */
  private static final ClassValue<Boolean> IS_JGRAPHTS_OWN =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return type.getPackageName().equals(AbstractBaseGraph.class.getPackageName())
              && type.getProtectionDomain().equals(AbstractBaseGraph.class.getProtectionDomain());
        }
      };

  private final int vertexCount;
  private final boolean directed;
  private final List<E> edges;
  private final int[] sources;
  private final int[] targets;

  /** Empty if every weight is 1. */
  private final double[] weights;

  private final Lazy<PairIndex> index;

  /**
   * Reads a graph. Nearly all the time goes into cache misses on the edge objects, so they are
   * first listed and then visited on all threads, if the graph's class promises safe concurrent
   * reads.
   */
  public <V> EdgeTable(Graph<V, E> graph, VertexIndex<V> vertices, CpgrOptions options) {
    boolean concurrent = allowsConcurrentReads(graph);
    vertexCount = vertices.size();
    directed = graph.getType().isDirected();
    edges = concurrent ? new ArrayList<>(graph.edgeSet()) : listOf(graph.iterables().edges());
    sources = Limits.newArcArray(edges.size());
    targets = Limits.newArcArray(edges.size());
    // JGraphT's searches ask for weights whatever the type says, and other classes may supply them.
    double[] read = new double[concurrent && !graph.getType().isWeighted() ? 0 : edges.size()];
    Parallel.of(concurrent ? options : options.withThreads(1))
        .forEach(
            STAGE,
            1 + edges.size() / EDGES_PER_TASK,
            task -> readPart(graph, vertices, task * EDGES_PER_TASK, read));
    weights = allWeighOne(read) ? new double[0] : read;
    index = new Lazy<>(() -> new PairIndex(sources, targets, vertexCount));
  }

  /**
   * Returns whether several threads may read the graph at once. JGraphT promises that only of its
   * own classes that store a graph. A subclass may override any method, and a view may call the
   * caller's code or fill a cache.
   */
  public static boolean allowsConcurrentReads(Graph<?, ?> graph) {
    return graph instanceof AbstractBaseGraph && IS_JGRAPHTS_OWN.get(graph.getClass());
  }

  private static boolean allWeighOne(double[] weights) {
    for (double weight : weights) {
      if (weight != Graph.DEFAULT_EDGE_WEIGHT) {
        return false;
      }
    }
    return true;
  }

  /** On a view, even the size of the edge set may cost a pass or a copy. */
  private static <E> List<E> listOf(Iterable<E> edges) {
    List<E> list = new ArrayList<>();
    for (E edge : edges) {
      if (list.size() % EDGES_PER_TASK == 0) {
        Parallel.checkInterrupt();
      }
      list.add(edge);
    }
    return list;
  }

  private <V> void readPart(Graph<V, E> graph, VertexIndex<V> vertices, int first, double[] read) {
    int end = first + Math.min(EDGES_PER_TASK, edges.size() - first);
    for (int number = first; number < end; number++) {
      E edge = edges.get(number);
      int u = vertices.numberOf(graph.getEdgeSource(edge));
      int v = vertices.numberOf(graph.getEdgeTarget(edge));
      sources[number] = directed ? u : Math.min(u, v);
      targets[number] = directed ? v : Math.max(u, v);
      if (read.length > 0) {
        read[number] = graph.getEdgeWeight(edge);
      }
    }
  }

  /** Returns the number of edges. */
  public int size() {
    return edges.size();
  }

  /** Returns whether the edges have a direction. */
  public boolean isDirected() {
    return directed;
  }

  /** Returns the number of the vertex at which an edge started. */
  public int source(int number) {
    return sources[number];
  }

  /** Returns the number of the vertex at which an edge ended. */
  public int target(int number) {
    return targets[number];
  }

  /** Returns the edge with this number. */
  public E edge(int number) {
    return edges.get(number);
  }

  /** Returns the weight that it had. */
  public double weight(int number) {
    return hasWeights() ? weights[number] : Graph.DEFAULT_EDGE_WEIGHT;
  }

  /** Returns whether some weight is not 1. */
  public boolean hasWeights() {
    return weights.length > 0;
  }

  /** Returns the edges as a bit matrix if that is smaller and loses none of them, else as lists. */
  public HubGraph toGraph(Shape shape) {
    boolean mirrored = shape.kind() == GraphKind.UNDIRECTED;
    long arcs = mirrored ? 2L * size() : size();
    if (BitMatrix.isSmallerThanLists(shape.sourceCount(), shape.targetCount(), arcs)) {
      GraphSink sink = new GraphSink(shape, arcs);
      for (int number = 0; number < sources.length; number++) {
        sink.add(sources[number], targets[number]);
        if (mirrored) {
          sink.add(targets[number], sources[number]);
        }
      }
      HubGraph bits = sink.toGraph();
      if (bits.edgeCount() == size()) {
        return bits;
      }
    }
    return toBuffer().toGraph(shape, false);
  }

  /** Returns whether every weight passes the test. */
  public boolean allWeights(DoublePredicate test) {
    return hasWeights()
        ? Arrays.stream(weights).allMatch(test)
        : test.test(Graph.DEFAULT_EDGE_WEIGHT);
  }

  /** Returns the edges with their weights. One that weighs +∞ is left out. */
  public HubGraph toWeightedGraph(Shape shape) {
    WeightedEdgeBuffer buffer = new WeightedEdgeBuffer();
    buffer.requireWeights();
    for (int number = 0; number < sources.length; number++) {
      double weight = weight(number);
      if (Double.isFinite(weight)) {
        buffer.add(sources[number], targets[number], weight);
      } else if (weight != Double.POSITIVE_INFINITY) {
        throw new IllegalArgumentException("edge " + edge(number) + " has the weight " + weight);
      }
    }
    return buffer.toGraph(shape, null, shape.isUndirected());
  }

  /** Returns the number of the lightest edge from u to v, the first if several are. */
  public int lightestBetween(int u, int v) {
    return (directed || u <= v)
        ? index.get().lightest(u, v, this::weight)
        : index.get().lightest(v, u, this::weight);
  }

  /** Returns the same edges, with the lightest of parallel ones standing for them all. */
  public Edges<E> lightest() {
    return new Edges<>() {
      @Override
      public E between(int u, int v) {
        return edge(lightestBetween(u, v));
      }

      @Override
      public double weightBetween(int u, int v) {
        return weight(lightestBetween(u, v));
      }

      @Override
      public Optional<EdgeTable<E>> table() {
        return Optional.of(EdgeTable.this);
      }
    };
  }

  @Override
  public Optional<EdgeTable<E>> table() {
    return Optional.of(this);
  }

  /**
   * Returns the graph without weights, with the neighbours of each vertex in the order of the edges
   * that lead to them. Its lists are not sorted, so it serves only for searches.
   */
  public HubGraph inEdgeOrder() {
    return OutgoingEdges.unsorted(toBuffer().toLists(vertexCount, !directed), !directed);
  }

  private EdgeBuffer toBuffer() {
    EdgeBuffer buffer = new EdgeBuffer();
    for (int number = 0; number < sources.length; number++) {
      buffer.add(sources[number], targets[number]);
    }
    return buffer;
  }

  @Override
  public E between(int u, int v) {
    return edges.get(firstBetween(u, v));
  }

  @Override
  public double weightBetween(int u, int v) {
    return hasWeights() ? weights[firstBetween(u, v)] : Graph.DEFAULT_EDGE_WEIGHT;
  }

  private int firstBetween(int u, int v) {
    return (directed || u <= v) ? index.get().first(u, v) : index.get().first(v, u);
  }
}
