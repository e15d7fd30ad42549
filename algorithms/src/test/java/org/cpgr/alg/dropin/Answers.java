package org.cpgr.alg.dropin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cpgr.alg.dropin.DropIn.Query;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.Graphs;
import org.jgrapht.alg.interfaces.MatchingAlgorithm.Matching;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;

/**
 * Turns the answer to any query into plain values that can be compared. Paths and matchings are
 * checked against their graph on the way.
 *
 * @param exact whether to keep what may differ between two right answers: the edges of a path or a
 *     matching, and the order of a list
 */
record Answers(boolean exact, boolean countsEdges) {
  private static final double TOLERANCE = 1e-9;
  private static final int PATHS_OF_A_TREE = 20;

  Object of(Object answer) {
    if (answer == null || answer instanceof Boolean || answer instanceof Integer) {
      return answer;
    } else if (answer instanceof Number number) {
      return number.doubleValue();
    } else if (answer instanceof GraphPath<?, ?> path) {
      return ofPath(path);
    } else if (answer instanceof SingleSourcePaths<?, ?> tree) {
      return ofTree(tree);
    } else if (answer instanceof Matching<?, ?> matching) {
      return ofMatching(matching);
    } else if (answer instanceof Graph<?, ?> graph) {
      return ofGraph(graph);
    } else if (answer instanceof Map<?, ?> map) {
      Map<Object, Object> values = new HashMap<>();
      map.forEach((key, value) -> values.put(key, of(value)));
      return values;
    } else if (answer instanceof Collection<?> items) {
      Stream<Object> values = items.stream().map(this::of);
      return exact && answer instanceof List ? values.toList() : values.collect(Collectors.toSet());
    }
    return ofGetters(answer);
  }

  private <V, E> Object ofPath(GraphPath<V, E> path) {
    Graph<V, E> graph = path.getGraph();
    V at = path.getStartVertex();
    for (E edge : path.getEdgeList()) {
      assertTrue(graph.containsEdge(edge), "the graph has each edge of a path");
      assertTrue(graph.getType().isUndirected() || graph.getEdgeSource(edge).equals(at));
      at = Graphs.getOppositeVertex(graph, edge, at);
    }
    assertEquals(path.getEndVertex(), at);
    if (!countsEdges) {
      assertEquals(weightOf(graph, path.getEdgeList()), path.getWeight(), TOLERANCE);
    }
    return exact
        ? List.of(path.getVertexList(), path.getWeight())
        : List.of(path.getStartVertex(), at, countsEdges ? path.getLength() : path.getWeight());
  }

  private <V, E> Object ofTree(SingleSourcePaths<V, E> tree) {
    return tree.getGraph().vertexSet().stream()
        .sorted()
        .limit(PATHS_OF_A_TREE)
        .map(v -> Arrays.asList(tree.getWeight(v), of(tree.getPath(v))))
        .toList();
  }

  private <V, E> Object ofMatching(Matching<V, E> matching) {
    Graph<V, E> graph = matching.getGraph();
    Set<V> ends = new HashSet<>();
    for (E edge : matching) {
      assertTrue(graph.containsEdge(edge), "the graph has each edge of a matching");
      assertTrue(ends.add(graph.getEdgeSource(edge)) && ends.add(graph.getEdgeTarget(edge)));
    }
    double weight = countsEdges ? matching.getEdges().size() : weightOf(graph, matching.getEdges());
    assertEquals(weight, matching.getWeight(), TOLERANCE);
    return exact ? List.of(List.copyOf(matching.getEdges()), matching.getWeight()) : weight;
  }

  private static <E> double weightOf(Graph<?, E> graph, Collection<E> edges) {
    return edges.stream().mapToDouble(graph::getEdgeWeight).sum();
  }

  /** A vertex that is itself a graph, as in a condensation, stands for its vertices. */
  private <V, E> Object ofGraph(Graph<V, E> graph) {
    return List.of(
        of(graph.vertexSet()),
        graph.edgeSet().stream()
            .map(edge -> List.of(name(graph.getEdgeSource(edge)), name(graph.getEdgeTarget(edge))))
            .collect(Collectors.toSet()));
  }

  private static Object name(Object vertex) {
    return vertex instanceof Graph<?, ?> part ? Set.copyOf(part.vertexSet()) : vertex;
  }

  /** Describes a result of any other class, such as a decomposition, by its getters. */
  private Object ofGetters(Object answer) {
    Map<String, Object> values = new HashMap<>();
    Arrays.stream(answer.getClass().getMethods())
        .filter(method -> method.getDeclaringClass() == answer.getClass())
        .filter(method -> method.getName().startsWith("get") && method.getParameterCount() == 0)
        .map(method -> new Query(method.getName(), List.of(), List.of()))
        .forEach(getter -> values.put(getter.method(), of(getter.putTo(answer))));
    assertTrue(!values.isEmpty(), "Answers must learn to describe " + answer.getClass());
    return values;
  }

  /** Fails unless two descriptions are equal but for the rounding of their numbers. */
  static void assertAgree(Object expected, Object actual, String what) {
    assertTrue(agree(expected, actual), () -> what + ": " + actual + " in place of " + expected);
  }

  private static boolean agree(Object first, Object second) {
    if (first instanceof Double a && second instanceof Double b && Double.isFinite(a)) {
      return Math.abs(a - b) <= TOLERANCE * Math.abs(a);
    } else if (first instanceof List<?> a && second instanceof List<?> b) {
      return a.size() == b.size()
          && IntStream.range(0, a.size()).allMatch(i -> agree(a.get(i), b.get(i)));
    } else if (first instanceof Map<?, ?> a && second instanceof Map<?, ?> b) {
      return a.keySet().equals(b.keySet())
          && a.keySet().stream().allMatch(key -> agree(a.get(key), b.get(key)));
    }
    return Objects.equals(first, second);
  }
}
