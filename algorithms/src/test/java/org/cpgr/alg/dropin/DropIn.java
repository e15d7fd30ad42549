package org.cpgr.alg.dropin;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.cpgr.alg.dropin.Sample.Kind;
import org.cpgr.core.CpgrOptions;
import org.cpgr.jgrapht.RestructuredGraph;
import org.jgrapht.Graph;
import org.jgrapht.graph.AsWeightedGraph;

/**
 * An entry of the registry: one of our classes, and the class whose answers it must give.
 *
 * <p>The queries are not listed. They are all public methods of the oracle that take nothing but
 * vertices and booleans, and are called by name on both classes.
 */
final class DropIn {
  final Class<?> ours;
  final Class<?> oracle;
  private List<Kind> kinds = List.of(Kind.UNDIRECTED, Kind.DIRECTED);
  private Set<String> tied = Set.of();
  private boolean live;
  private boolean followsTheOriginal;
  private boolean noticesSomeChanges;
  private boolean countsEdges;
  private boolean oracleNeedsWeightedType;
  private boolean needsDistinctVertices;

  /** A call of a method by its name. */
  record Query(String method, List<Class<?>> types, List<Object> arguments) {
    Object putTo(Object instance) {
      return reflectively(
          () ->
              instance
                  .getClass()
                  .getMethod(method, types.toArray(Class<?>[]::new))
                  .invoke(instance, arguments.toArray()));
    }

    @Override
    public String toString() {
      return method + arguments;
    }
  }

  DropIn(Class<?> ours, Class<?> oracle) {
    this.ours = ours;
    this.oracle = oracle;
  }

  /** Names the one kind of graph that the class takes. Default: directed and undirected ones. */
  DropIn on(Kind kind) {
    kinds = List.of(kind);
    return this;
  }

  /** Says that JGraphT's class reads the graph at each call. Default: it keeps its answers. */
  DropIn live() {
    live = true;
    return this;
  }

  /** Says that an edit changes some answers of a kept instance. The class's own tests say which. */
  DropIn noticingSomeChanges() {
    noticesSomeChanges = true;
    return this;
  }

  /** Says that changes to the original of a restructured graph are noticed. Default: none is. */
  DropIn followingTheOriginal() {
    followsTheOriginal = true;
    return this;
  }

  /** Says that paths and matchings are the best by their number of edges, not by their weight. */
  DropIn countingEdges() {
    countsEdges = true;
    return this;
  }

  /** Says that a query may not name one vertex twice. */
  DropIn needingDistinctVertices() {
    needsDistinctVertices = true;
    return this;
  }

  /** Says that the oracle is wrong on a graph that has weights although its type says not. */
  DropIn whoseOracleNeedsAWeightedType() {
    oracleNeedsWeightedType = true;
    return this;
  }

  /** Names the methods whose answers depend on how ties are broken, and need only be repeatable. */
  DropIn tiedIn(String... methods) {
    tied = Set.of(methods);
    return this;
  }

  List<Kind> kinds() {
    return kinds;
  }

  boolean isLive() {
    return live;
  }

  boolean followsTheOriginal() {
    return followsTheOriginal;
  }

  boolean keepsItsAnswers() {
    return !live && !noticesSomeChanges;
  }

  /** Makes our class for a {@link Graph} or a {@link RestructuredGraph} of the sample. */
  Object newInstance(Object graph, Sample sample, CpgrOptions options) {
    return new Query("withOptions", List.of(CpgrOptions.class), List.of(options))
        .putTo(construct(ours, graph, sample));
  }

  <E> Object newOracle(Graph<Integer, E> graph, Sample sample) {
    return construct(
        oracle,
        oracleNeedsWeightedType
            ? new AsWeightedGraph<>(graph, graph::getEdgeWeight, false, false)
            : graph,
        sample);
  }

  private static Object construct(Class<?> type, Object graph, Sample sample) {
    Class<?> first = graph instanceof RestructuredGraph ? RestructuredGraph.class : Graph.class;
    return reflectively(
        () ->
            sample.hasSides()
                ? type.getConstructor(first, Set.class, Set.class)
                    .newInstance(graph, sample.left, sample.right)
                : type.getConstructor(first).newInstance(graph));
  }

  /** Returns the queries in the order of their names; one with arguments comes several times. */
  List<Query> queries(Sample sample, int times, Random random) {
    List<Integer> vertices = List.copyOf(sample.plain.vertexSet());
    List<Query> queries = new ArrayList<>();
    for (Query call : methods()) {
      boolean lacksVertices = vertices.isEmpty() && call.types.contains(Object.class);
      for (int i = call.types.isEmpty() ? 1 : lacksVertices ? 0 : times; i > 0; i--) {
        List<Object> arguments = new ArrayList<>();
        for (Class<?> type : call.types) {
          arguments.add(
              type == Object.class
                  ? vertices.get(random.nextInt(vertices.size()))
                  : (Object) random.nextBoolean());
        }
        queries.add(new Query(call.method, call.types, arguments));
      }
    }
    return queries.stream().distinct().filter(this::isAllowed).toList();
  }

  private boolean isAllowed(Query query) {
    return !needsDistinctVertices || Set.copyOf(query.arguments).size() == query.arguments.size();
  }

  private List<Query> methods() {
    return Arrays.stream(oracle.getMethods())
        .filter(method -> method.getDeclaringClass() != Object.class)
        .filter(method -> !Modifier.isStatic(method.getModifiers()))
        .sorted(Comparator.comparing(Method::getName).thenComparing(Method::getParameterCount))
        .map(method -> new Query(method.getName(), List.of(method.getParameterTypes()), List.of()))
        .filter(query -> Set.of(Object.class, boolean.class).containsAll(query.types))
        .toList();
  }

  /** Returns what all right answers to the query have in common, after checking its validity. */
  Object meaning(Object instance, Query query) {
    Object answer = query.putTo(instance);
    return tied.contains(query.method)
        ? answer != null
        : new Answers(false, countsEdges).of(answer);
  }

  /** Returns the answers with their very edges and bits. */
  List<Object> exactly(Object instance, List<Query> queries) {
    return queries.stream().map(query -> exactly(query.putTo(instance))).toList();
  }

  Object exactly(Object answer) {
    return new Answers(true, countsEdges).of(answer);
  }

  private interface Reflection {
    Object call() throws ReflectiveOperationException;
  }

  private static Object reflectively(Reflection reflection) {
    try {
      return reflection.call();
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof RuntimeException thrown) {
        throw thrown;
      }
      throw new AssertionError(e.getCause());
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }

  @Override
  public String toString() {
    return ours.getSimpleName();
  }
}
