package org.cpgr.alg.shortestpath;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cpgr.alg.shortestpath.bounds.DiameterBounds;
import org.cpgr.alg.shortestpath.bounds.DistanceTolerance;
import org.cpgr.alg.shortestpath.bounds.EccentricityBounds;
import org.cpgr.alg.shortestpath.bounds.RadiusBounds;
import org.cpgr.alg.shortestpath.bounds.SearchedGraph;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.CountingSort;
import org.cpgr.core.util.InterruptibleLock;
import org.cpgr.core.util.Lazy;

/**
 * The exact diameter, radius, centre and periphery of G, by weight if it has weights. Each is
 * worked out when first asked for. The eccentricity of a vertex is its greatest outgoing distance:
 * infinite if something is out of reach. Thread-safe.
 *
 * <pre>{@code
 * double diameter = ExtremeDistances.of(graph, CpgrOptions.defaults()).diameter();
 * }</pre>
 *
 * <p>A few searches bound the eccentricities of all vertices, and on real graphs some tens mostly
 * decide the matter. Where all vertices look alike, as on a cycle, it searches from all; so it does
 * on a bit matrix, and with negative weights. Memory is linear. Eccentricities within 10⁻⁹ count as
 * equal, as in JGraphT.
 */
public final class ExtremeDistances {
  private final HubGraph graph;
  private final CpgrOptions options;
  private final boolean suitsBounds;
  private final InterruptibleLock lock = new InterruptibleLock();
  private final Lazy<ExhaustiveEccentricities> all;
  private final Lazy<EccentricityBounds> sweeps;
  private final Lazy<int[]> roots;
  private final Lazy<Double> maxDistance;
  private final Lazy<Double> radius;

  private ExtremeDistances(HubGraph graph, CpgrOptions options) {
    this.graph = graph;
    this.options = options;
    suitsBounds = SearchedGraph.suitsBounds(graph);
    all = new Lazy<>(() -> ExhaustiveEccentricities.of(graph, options));
    sweeps =
        new Lazy<>(
            () ->
                new EccentricityBounds(
                    new SearchedGraph(graph, Parallel.of(options)), () -> all.get().distances()));
    roots = new Lazy<>(() -> either(EccentricityBounds::roots, ExhaustiveEccentricities::roots));
    maxDistance =
        new Lazy<>(() -> either(ExtremeDistances::longest, ExhaustiveEccentricities::longest));
    radius =
        new Lazy<>(
            () ->
                either(
                    found -> RadiusBounds.radius(found, roots.get()),
                    ExhaustiveEccentricities::radius));
  }

  /**
   * Prepares to work on the graph as it is given. Only if it comes to all sources is a graph
   * without hubs restructured, as the options say. A negative cycle makes the queries throw an
   * {@link org.cpgr.core.UnsuitableWeightsException}.
   */
  public static ExtremeDistances of(HubGraph graph, CpgrOptions options) {
    return new ExtremeDistances(graph, options);
  }

  private <T> T either(
      Function<EccentricityBounds, T> byBounds, Function<ExhaustiveEccentricities, T> fromAll) {
    return suitsBounds ? byBounds.apply(sweeps.get()) : fromAll.apply(all.get());
  }

  private <T> T alone(Supplier<T> query) {
    return lock.holding(query);
  }

  private static double longest(EccentricityBounds sweeps) {
    DiameterBounds.findLongest(sweeps);
    return sweeps.longest();
  }

  private boolean isStronglyConnected() {
    return either(
        EccentricityBounds::isStronglyConnected,
        found -> found.roots().length == graph.vertexCount());
  }

  /** Returns the greatest eccentricity, or 0 if the graph is empty. */
  public double diameter() {
    return alone(() -> isStronglyConnected() ? maxDistance.get() : Double.POSITIVE_INFINITY);
  }

  /** Returns the least eccentricity, or 0 if the graph is empty. */
  public double radius() {
    return alone(
        () ->
            roots.get().length == 0 && graph.vertexCount() > 0
                ? Double.POSITIVE_INFINITY
                : radius.get());
  }

  /** Returns the largest finite distance, which is at least 0. */
  public double maxDistance() {
    return alone(maxDistance::get);
  }

  /** Returns a source and a target that are {@link #maxDistance} apart, unless that is 0. */
  public Optional<int[]> farthestPair() {
    return alone(
        () ->
            maxDistance.get() == 0
                ? Optional.empty()
                : Optional.of(
                    either(
                        EccentricityBounds::longestPair,
                        found -> found.longestPair(graph, options))));
  }

  /** Returns a new ascending array of the vertices whose eccentricity is the radius. */
  public int[] center() {
    return alone(
        () ->
            roots.get().length == 0
                ? CountingSort.indexes(graph.vertexCount())
                : either(
                    found -> RadiusBounds.center(found, roots.get()),
                    found -> tying(found, radius.get())));
  }

  /** Returns a new ascending array of the vertices whose eccentricity is the diameter. */
  public int[] periphery() {
    return alone(
        () -> {
          if (!isStronglyConnected()) {
            return IntStream.range(0, graph.vertexCount())
                .filter(vertex -> Arrays.binarySearch(roots.get(), vertex) < 0)
                .toArray();
          }
          double diameter = maxDistance.get();
          return either(DiameterBounds::periphery, found -> tying(found, diameter));
        });
  }

  private static int[] tying(ExhaustiveEccentricities all, double eccentricity) {
    return Arrays.stream(all.roots())
        .filter(vertex -> DistanceTolerance.tie(all.distances()[vertex], eccentricity))
        .toArray();
  }

  /** Returns the number of searches that the queries so far have taken. */
  public long searches() {
    return alone(
        () ->
            suitsBounds
                ? sweeps.ifKnown().map(EccentricityBounds::searches).orElse(0L)
                : all.ifKnown().map(found -> (long) graph.vertexCount()).orElse(0L));
  }
}
