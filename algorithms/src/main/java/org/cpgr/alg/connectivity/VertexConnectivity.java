package org.cpgr.alg.connectivity;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.cpgr.alg.connectivity.kernel.MinimumVertexCut;
import org.cpgr.alg.connectivity.kernel.PairSeparator;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.rewrite.GraphForms;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.StoredGraph;
import org.cpgr.core.util.Lazy;

/**
 * Vertex-disjoint paths and minimum vertex cuts of G, found on G*. Arcs are followed forwards;
 * loops, parallel arcs and weights are ignored. Immutable.
 *
 * <pre>{@code
 * VertexConnectivity connectivity = VertexConnectivity.on(graph);
 * int[] weakSpot = connectivity.minimumCut(CpgrOptions.defaults());
 * List<int[]> routes = connectivity.between(0, 7).paths();
 * }</pre>
 *
 * <p>A pair takes O(m* √n) time at worst, for m* arcs of G*. After the first pair, a question costs
 * only what it visits, which is little if the paths are short and the cut leaves one of the two
 * vertices in a small part. A whole graph of least degree δ takes up to δ² such flows, and a search
 * from each vertex that mostly stays near it; vertices with the same neighbours share their
 * searches. Memory is linear.
 */
public final class VertexConnectivity {
  private final ListGraph graph;
  private final Lazy<ListGraph> transpose;

  /** The arrays of earlier questions about pairs: one set for each thread that asked at once. */
  private final Queue<PairSeparator> idleSeparators = new ConcurrentLinkedQueue<>();

  /** The most disjoint paths between two vertices and a minimum cut, which prove each other. */
  public static final class Separation {
    private final List<IntArrayList> paths;
    private final int[] cut;

    private Separation(List<IntArrayList> paths, int[] cut) {
      this.paths = paths;
      this.cut = cut;
    }

    /** Returns the number of paths. An edge between the two is one of them. */
    public int connectivity() {
      return paths.size();
    }

    /** Returns new arrays of the paths, shortest first. They share only their two ends. */
    public List<int[]> paths() {
      return paths.stream().map(IntArrayList::toIntArray).toList();
    }

    /**
     * Returns a new ascending array of vertices, one of each path, without which no path is left.
     * No vertex can cut an edge between the two; if there is one, the cut is that of the others.
     */
    public int[] cut() {
      return cut.clone();
    }
  }

  private VertexConnectivity(HubGraph graph) {
    this.graph = GraphForms.forSearching(StoredGraph.of(graph).withoutWeights()).lists();
    transpose = new Lazy<>(this.graph::transpose);
  }

  /** Prepares to search the graph as it is given. */
  public static VertexConnectivity on(HubGraph graph) {
    return new VertexConnectivity(graph);
  }

  /**
   * Returns the paths from one vertex to another, and their cut.
   *
   * @throws IllegalArgumentException if the two are the same, or one is no vertex
   */
  public Separation between(int source, int target) {
    graph.shape().checkVertex(source);
    graph.shape().checkVertex(target);
    if (source == target) {
      throw new IllegalArgumentException("a vertex cannot be separated from itself");
    }
    PairSeparator separator = idleSeparators.poll();
    if (separator == null) {
      separator = new PairSeparator(graph, transpose.get());
    }
    PairSeparator.Result result = separator.separate(source, target);
    // An interrupted search leaves its arrays in use, so only a finished one hands them back.
    idleSeparators.add(separator);
    return new Separation(result.paths(), result.cut().toIntArray());
  }

  /**
   * Returns a new ascending array of the fewest vertices after whose removal some vertex cannot
   * reach some other, or only one is left. Their number is the connectivity of the graph: 0 if it
   * is not strongly connected, and n − 1 if it is complete.
   */
  public int[] minimumCut(CpgrOptions options) {
    Parallel.checkInterrupt();
    return MinimumVertexCut.find(graph, transpose::get, options.seed(), Parallel.of(options));
  }
}
