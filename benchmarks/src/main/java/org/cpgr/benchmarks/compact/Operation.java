package org.cpgr.benchmarks.compact;

import static org.cpgr.benchmarks.harness.Effort.OPTIONS;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleSupplier;
import org.cpgr.alg.matching.CpgrBipartiteMatching;
import org.cpgr.benchmarks.harness.Effort;
import org.cpgr.benchmarks.harness.Inputs;
import org.cpgr.benchmarks.harness.Processes;
import org.cpgr.benchmarks.harness.Setup;
import org.cpgr.benchmarks.harness.Stopwatch;
import org.cpgr.benchmarks.harness.Timing;
import org.cpgr.core.HubGraph;
import org.jgrapht.Graph;
import org.jgrapht.alg.matching.HopcroftKarpMaximumCardinalityBipartiteMatching;
import org.jgrapht.alg.util.Pair;
import org.jgrapht.traverse.BreadthFirstIterator;

/**
 * What is timed on each {@link Holder}. Every cell has a process of its own: JGraphT's code is up
 * to five times slower in a JVM that has met several classes of graph, which a user's has not.
 */
enum Operation {
  BUILDING,
  BUILDING_SHUFFLED,
  BFS,
  CONTAINS_EDGE,
  JGRAPHT_MATCHING,
  MATCHING,
  MATCHING_AFTER_CHANGE;

  static final int QUERIES = 50_000;

  private static final String HEAP = "1500m";
  private static final int LIMIT_SECONDS = 90;

  Timing time(Setup setup, Holder holder, String graph) throws IOException {
    return new Processes(setup)
        .java(HEAP, LIMIT_SECONDS, Operation.class, this, holder, graph, setup.effort());
  }

  /** The process: {@code OPERATION HOLDER GRAPH EFFORT}. */
  public static void main(String[] arguments) {
    DoubleSupplier job = valueOf(arguments[0]).job(Holder.valueOf(arguments[1]), arguments[2]);
    Processes.reply(Stopwatch.warmAndTime(Effort.valueOf(arguments[3]), job));
  }

  private DoubleSupplier job(Holder holder, String graph) {
    return switch (this) {
      case BUILDING -> building(holder, edges(graph));
      case BUILDING_SHUFFLED -> building(holder, edges(graph).shuffled());
      case BFS -> search(holder.build(edges(graph)));
      case CONTAINS_EDGE -> lookUps(holder, edges(graph));
      case JGRAPHT_MATCHING, MATCHING, MATCHING_AFTER_CHANGE ->
          matching(holder, Inputs.loadForMatching(graph));
    };
  }

  private static EdgeList edges(String graph) {
    return EdgeList.of(Inputs.load(graph));
  }

  private static DoubleSupplier building(Holder holder, EdgeList list) {
    return () -> holder.build(list).edgeSet().size();
  }

  private static DoubleSupplier search(Graph<Integer, ?> graph) {
    return () -> {
      BreadthFirstIterator<Integer, ?> search = new BreadthFirstIterator<>(graph);
      double sum = 0;
      while (search.hasNext()) {
        sum += search.getDepth(search.next());
      }
      return sum;
    };
  }

  /** Half the pairs asked for are edges, and the others random. */
  private static DoubleSupplier lookUps(Holder holder, EdgeList list) {
    Graph<Integer, ?> graph = holder.build(list);
    Random random = new Random(1);
    List<Pair<Integer, Integer>> pairs = new ArrayList<>();
    while (pairs.size() < QUERIES) {
      Pair<Integer, Integer> edge = list.edges().get(random.nextInt(list.edges().size()));
      Pair<Integer, Integer> pair = random.nextBoolean() ? edge : list.randomPair(random);
      pairs.add(Pair.of(pair.getFirst(), pair.getSecond()));
    }
    return () -> {
      int found = 0;
      for (Pair<Integer, Integer> pair : pairs) {
        found += graph.containsEdge(pair.getFirst(), pair.getSecond()) ? 1 : 0;
      }
      return found;
    };
  }

  private DoubleSupplier matching(Holder holder, HubGraph input) {
    EdgeList list = EdgeList.of(input);
    Graph<Integer, ?> graph = holder.build(list);
    Set<Integer> left = Inputs.range(0, input.leftCount());
    Set<Integer> right = Inputs.range(input.leftCount(), input.vertexCount());
    if (this == JGRAPHT_MATCHING) {
      return () ->
          new HopcroftKarpMaximumCardinalityBipartiteMatching<>(graph, left, right)
              .getMatching()
              .getWeight();
    }
    Pair<Integer, Integer> edge = list.edges().get(0);
    return () -> {
      if (this == MATCHING_AFTER_CHANGE) {
        graph.removeEdge(edge.getFirst(), edge.getSecond());
        graph.addEdge(edge.getFirst(), edge.getSecond());
      }
      return new CpgrBipartiteMatching<>(graph, left, right)
          .withOptions(OPTIONS)
          .getMatching()
          .getWeight();
    };
  }
}
