package org.cpgr.alg.connectivity;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.cpgr.alg.connectivity.kernel.DisjointPaths;
import org.cpgr.alg.connectivity.kernel.MinimumVertexCut;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.StoredGraph;
import org.cpgr.core.util.Lazy;

/**
 * Vertex-disjoint paths and least vertex cuts of G, found on G*. Arcs are followed forwards; loops,
 * parallel arcs and weights are ignored. Immutable.
 *
 * <pre>{@code
 * VertexConnectivity connectivity = VertexConnectivity.on(graph);
 * int[] weakSpot = connectivity.minimumCut(CpgrOptions.defaults());
 * List<int[]> routes = connectivity.between(0, 7).paths();
 * }</pre>
 *
 * <p>A pair takes O(m* √n) time at worst, for m* arcs of G*. A whole graph of least degree δ takes
 * up to δ² such flows, and a search for each vertex that mostly stays near it. Memory is linear.
 */
public final class VertexConnectivity {
  private final ListGraph graph;
  private final Lazy<ListGraph> transpose;

  /** The most disjoint paths between two vertices and a least cut, which prove each other. */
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

  private VertexConnectivity(HubGraph star) {
    graph = StoredGraph.of(star).withoutWeights().walkable().lists();
    transpose = new Lazy<>(graph::transpose);
  }

  /** Prepares to search the graph as it is given. */
  public static VertexConnectivity on(HubGraph star) {
    return new VertexConnectivity(star);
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
    // A path ends as soon as it is next to the target; the one from the source ends at the target.
    int[] ends =
        MinimumVertexCut.neighborsOf(transpose.get(), target)
            .intStream()
            .map(v -> v == source ? target : v)
            .sorted()
            .toArray();
    int[] ranks = new int[graph.vertexCount()];
    Arrays.stream(ends).forEach(end -> ranks[end] = -1);
    DisjointPaths search = new DisjointPaths(graph);
    int[] cut = search.find(source, ranks, 0, ends.length) < ends.length ? search.cut() : ends;
    List<IntArrayList> paths = new ArrayList<>();
    for (int end : ends) {
      IntArrayList path = search.pathTo(end);
      if (!path.isEmpty()) {
        if (end != target) {
          path.add(target);
        }
        paths.add(path);
      }
    }
    paths.sort(Comparator.comparingInt(IntArrayList::size));
    return new Separation(paths, Arrays.stream(cut).filter(v -> v != target).toArray());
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
