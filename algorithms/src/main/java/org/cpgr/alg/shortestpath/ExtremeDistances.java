package org.cpgr.alg.shortestpath;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cpgr.alg.search.SingleSourceSearch;
import org.cpgr.alg.shortestpath.bounds.DiameterBounds;
import org.cpgr.alg.shortestpath.bounds.DistanceTolerance;
import org.cpgr.alg.shortestpath.bounds.EccentricityBounds;
import org.cpgr.alg.shortestpath.bounds.RadiusBounds;
import org.cpgr.alg.shortestpath.bounds.SearchedGraph;
import org.cpgr.alg.util.AllSources;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.CountingSort;
import org.cpgr.core.util.InterruptibleLock;
import org.cpgr.core.util.Lazy;

/**
 * The exact diameter, radius, centre and periphery of G, by weight if it has weights. Each is
 * worked out when first asked for. The eccentricity of a vertex is its greatest outgoing distance,
 * which is infinite if some vertex is out of reach. Instances are thread-safe.
 *
 * <pre>{@code
 * double diameter = ExtremeDistances.of(graph, CpgrOptions.defaults()).diameter();
 * }</pre>
 *
 * <p>Each search bounds the eccentricities of all vertices, and on real graphs some tens of
 * searches usually decide the answer. Where all vertices look alike, as on a cycle, it searches
 * from all of them. It also does so on a very small graph, on a bit matrix and with negative
 * weights. Memory is linear.
 *
 * <p>The four answers have the same bits in whatever order they are asked for. Eccentricities count
 * as equal if they differ by less than 10⁻⁹, as in JGraphT, or with fractional weights by less than
 * 10⁻¹⁴ of their size.
 */
public final class ExtremeDistances {
  // With fractional weights, the last bits of a distance depend on the search that found it, and
  // which searches run depends on the earlier queries. So the searches only select the vertices
  // that are within rounding of an extreme. The answer comes from the final values of those
  // vertices, which depend on the graph alone: see finalValues.

  private final HubGraph graph;
  private final boolean suitsBounds;
  private final DistanceTolerance tolerance;
  private final Lazy<ExhaustiveEccentricities> all;
  private final Lazy<SearchedGraph> searched;
  private final Lazy<EccentricityBounds> bounds;

  /** Guards the bounds and the two fields below, which all queries share. */
  private final InterruptibleLock lock = new InterruptibleLock();

  /** By vertex: its largest distance added up in path order, if that has been needed. */
  private final Int2DoubleMap inPathOrder = new Int2DoubleOpenHashMap(0);

  /** With fractional weights: a vertex at which a longest shortest path starts. */
  private int longestSource;

  private final Lazy<int[]> roots = new Lazy<>(this::findRoots);
  private final Lazy<Double> maxDistance = new Lazy<>(this::findMaxDistance);
  private final Lazy<Double> radius = new Lazy<>(this::findRadius);
  private final Lazy<int[]> farthestPair = new Lazy<>(this::findFarthestPair);
  private final Lazy<int[]> center = new Lazy<>(this::findCenter);
  private final Lazy<int[]> periphery = new Lazy<>(this::findPeriphery);

  /** Takes a graph, and a way to get the G* of it that suits searching from all vertices. */
  ExtremeDistances(HubGraph graph, Supplier<HubGraph> forAllSources, CpgrOptions options) {
    this.graph = graph;
    suitsBounds = SearchedGraph.suitsBounds(graph);
    tolerance = DistanceTolerance.of(graph);
    all = new Lazy<>(() -> new ExhaustiveEccentricities(forAllSources.get(), options));
    searched = new Lazy<>(() -> new SearchedGraph(graph, Parallel.of(options)));
    bounds = new Lazy<>(() -> new EccentricityBounds(searched.get(), () -> all.get().farthest()));
  }

  /**
   * Prepares to work on the graph as it is given. Only if it comes to searching from all vertices
   * is a graph without hubs restructured, as the options say. A negative cycle makes the queries
   * throw an {@link org.cpgr.core.UnsuitableWeightsException}.
   */
  public static ExtremeDistances of(HubGraph graph, CpgrOptions options) {
    return new ExtremeDistances(graph, () -> AllSources.hubGraphFor(graph, options), options);
  }

  /** Reports any negative cycle now, so that no query will, and returns this object. */
  ExtremeDistances requireNoNegativeCycle() {
    if (!suitsBounds) {
      all.get();
    }
    return this;
  }

  /** Returns the greatest eccentricity, or 0 if the graph is empty. */
  public double diameter() {
    return lock.holding(() -> isStronglyConnected() ? maxDistance.get() : Double.POSITIVE_INFINITY);
  }

  /** Returns the least eccentricity, or 0 if the graph is empty. */
  public double radius() {
    return lock.holding(radius::get);
  }

  /** Returns the largest finite distance, which is at least 0. */
  public double maxDistance() {
    return lock.holding(maxDistance::get);
  }

  /** Returns a source and a target that are {@link #maxDistance} apart, unless that is 0. */
  public Optional<int[]> farthestPair() {
    return maxDistance() == 0
        ? Optional.empty()
        : Optional.of(lock.holding(farthestPair::get).clone());
  }

  /** Returns a new ascending array of the vertices whose eccentricity is the radius. */
  public int[] center() {
    return lock.holding(center::get).clone();
  }

  /** Returns a new ascending array of the vertices whose eccentricity is the diameter. */
  public int[] periphery() {
    return lock.holding(periphery::get).clone();
  }

  /** Returns the number of searches that the queries so far have taken. */
  public long searches() {
    return lock.holding(
        () ->
            suitsBounds
                ? bounds.ifKnown().map(EccentricityBounds::searches).orElse(0L) + inPathOrder.size()
                : all.ifKnown().map(found -> (long) graph.vertexCount()).orElse(0L));
  }

  /**
   * Returns a new array of all eccentricities. The largest is the diameter and the least is the
   * radius, bit for bit.
   */
  double[] eccentricities() {
    return lock.holding(this::findEccentricities);
  }

  /** Returns the vertices that have a farthest vertex as eccentric as themselves. */
  int[] pseudoPeriphery(double[] eccentricities) {
    IntArrayList found = new IntArrayList();
    all.get()
        .searches()
        .forEachRow(
            CountingSort.indexes(eccentricities.length),
            (u, distances) -> {
              for (int v = 0; v < eccentricities.length; v++) {
                if (tolerance.tie(eccentricities[v], eccentricities[u])
                    && tolerance.tie(distances[v], eccentricities[u])) {
                  found.add(u);
                  return;
                }
              }
            });
    return found.toIntArray();
  }

  private boolean usesBounds() {
    return suitsBounds && all.ifKnown().isEmpty();
  }

  /** Returns whether different queries might add up one distance in different orders. */
  private boolean dependsOnSearch() {
    return suitsBounds && !tolerance.isExact();
  }

  private boolean isStronglyConnected() {
    return usesBounds()
        ? bounds.get().isStronglyConnected()
        : roots.get().length == graph.vertexCount();
  }

  private int[] findRoots() {
    return usesBounds() ? bounds.get().roots() : all.get().roots();
  }

  private double findMaxDistance() {
    if (!dependsOnSearch()) {
      return usesBounds() ? DiameterBounds.findLongest(bounds.get()) : all.get().longest();
    }
    DoubleUnaryOperator limitFor = found -> found - tolerance.roundingMargin(found);
    int[] candidates =
        usesBounds()
            ? DiameterBounds.nearLongest(bounds.get(), limitFor)
            : all.get().above(limitFor.applyAsDouble(all.get().longest()));
    double[] values = finalValues(candidates);
    double longest = 0;
    for (int i = 0; i < values.length; i++) {
      if (values[i] > longest) {
        longest = values[i];
        longestSource = candidates[i];
      }
    }
    return longest;
  }

  private int[] findFarthestPair() {
    if (!dependsOnSearch()) {
      return usesBounds() ? bounds.get().longestPair() : all.get().longestPair();
    }
    SingleSourceSearch search = searched.get().newSearch();
    search.run(longestSource);
    return new int[] {longestSource, search.farthestVertex()};
  }

  private double findRadius() {
    if (roots.get().length == 0) {
      return graph.vertexCount() == 0 ? 0 : Double.POSITIVE_INFINITY;
    }
    if (!dependsOnSearch()) {
      return usesBounds() ? RadiusBounds.radius(bounds.get(), roots.get()) : all.get().radius();
    }
    return Arrays.stream(finalValues(nearRadius(tolerance::roundingMargin))).min().orElseThrow();
  }

  private int[] findCenter() {
    return roots.get().length == 0
        ? CountingSort.indexes(graph.vertexCount())
        : tying(nearRadius(tolerance::tieMargin), radius);
  }

  private int[] findPeriphery() {
    if (!isStronglyConnected()) {
      return IntStream.range(0, graph.vertexCount())
          .filter(vertex -> Arrays.binarySearch(roots.get(), vertex) < 0)
          .toArray();
    }
    return tying(nearDiameter(), maxDistance);
  }

  /** Returns the vertices whose eccentricity is within a margin of the radius, which is finite. */
  private int[] nearRadius(DoubleUnaryOperator marginFor) {
    DoubleUnaryOperator limitFor = found -> Math.nextUp(found + marginFor.applyAsDouble(found));
    return usesBounds()
        ? RadiusBounds.nearRadius(bounds.get(), roots.get(), limitFor)
        : all.get().below(limitFor.applyAsDouble(all.get().radius()));
  }

  /** Returns the vertices whose eccentricity may tie with the diameter, which is finite. */
  private int[] nearDiameter() {
    double diameter = maxDistance.get();
    double limit = Math.nextDown(diameter - tolerance.tieMargin(diameter));
    return usesBounds() ? DiameterBounds.above(bounds.get(), limit) : all.get().above(limit);
  }

  private int[] tying(int[] candidates, Lazy<Double> extreme) {
    if (tolerance.isExact()) {
      return candidates;
    }
    double[] values = finalValues(candidates);
    return IntStream.range(0, candidates.length)
        .filter(i -> tolerance.tie(values[i], extreme.get()))
        .map(i -> candidates[i])
        .toArray();
  }

  /**
   * Returns the largest distance from each of some ascending vertices, as all answers report it. If
   * bounds may be used, that is the sum in path order. Otherwise there is only one search anyway.
   */
  private double[] finalValues(int[] vertices) {
    if (!suitsBounds) {
      double[] farthest = all.get().farthest();
      return Arrays.stream(vertices).mapToDouble(vertex -> farthest[vertex]).toArray();
    }
    int[] missing = Arrays.stream(vertices).filter(v -> !inPathOrder.containsKey(v)).toArray();
    if (missing.length > 0) {
      double[] found = searched.get().farthestInPathOrder(missing);
      for (int i = 0; i < missing.length; i++) {
        inPathOrder.put(missing[i], found[i]);
      }
    }
    return Arrays.stream(vertices).mapToDouble(inPathOrder::get).toArray();
  }

  private double[] findEccentricities() {
    double[] farthest = all.get().farthest();
    double[] eccentricities = new double[farthest.length];
    Arrays.fill(eccentricities, Double.POSITIVE_INFINITY);
    for (int root : roots.get()) {
      eccentricities[root] = farthest[root];
    }
    if (tolerance.isExact() || roots.get().length == 0) {
      return eccentricities;
    }
    if (suitsBounds) {
      putFinalValues(nearRadius(tolerance::tieMargin), eccentricities);
      if (isStronglyConnected()) {
        putFinalValues(nearDiameter(), eccentricities);
      }
    }
    alignTies(eccentricities, radius.get(), diameter());
    return eccentricities;
  }

  private void putFinalValues(int[] vertices, double[] eccentricities) {
    double[] values = finalValues(vertices);
    for (int i = 0; i < vertices.length; i++) {
      eccentricities[vertices[i]] = values[i];
    }
  }

  /**
   * Reports an eccentricity as the radius or the diameter if it ties with that one only by the
   * relative tolerance. A caller who applies JGraphT's tolerance to the eccentricities then finds
   * the same centre and periphery.
   */
  private void alignTies(double[] eccentricities, double least, double greatest) {
    for (int vertex = 0; vertex < eccentricities.length; vertex++) {
      double value = eccentricities[vertex];
      boolean isCentral = tolerance.tie(value, least);
      double extreme = isCentral ? least : greatest;
      if (isCentral != tolerance.tie(value, greatest)
          && Math.abs(value - extreme) >= DistanceTolerance.ABSOLUTE) {
        eccentricities[vertex] = extreme;
      }
    }
  }
}
