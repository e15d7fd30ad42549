package org.cpgr.benchmarks.harness;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cpgr.core.GroupGraphBuilder;
import org.cpgr.core.HubGraph;
import org.cpgr.core.SparseGraphBuilder;
import org.cpgr.io.GraphFiles;
import org.cpgr.io.ReadOptions;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/**
 * Bipartite graphs with costs, by name: public files, and families as {@code FAMILY:SIDE}; a full
 * table may be {@code FAMILY:ROWS:COLUMNS}. Costs are whole, as OR-Tools needs, and positive, as
 * scipy's sparse solver does.
 */
public final class CostInputs {
  private static final int RANGE = 1_000_000;
  private static final int FEW_VALUES = 10;
  private static final int SPARSE_DEGREE = 10;
  private static final int GROUPS = 20;
  private static final int MEMBERSHIPS = 3;

  private CostInputs() {}

  /** Returns a graph in which every left vertex can be matched. */
  public static HubGraph load(String name) {
    String[] spec = name.split(":", -1);
    if (spec.length == 1) {
      return read(name);
    }
    int side = Integer.parseInt(spec[1]);
    int columns = Integer.parseInt(spec[spec.length - 1]);
    Random random = new Random(1);
    double[] x = random.doubles((long) side + columns).toArray();
    double[] y = random.doubles((long) side + columns).toArray();
    return switch (spec[0]) {
      case "dense" -> table(side, columns, (u, v) -> random.nextInt(RANGE));
      case "dense-ties" -> table(side, columns, (u, v) -> random.nextInt(FEW_VALUES));
      case "geometric" ->
          table(side, columns, (u, v) -> (int) (RANGE * Math.hypot(x[u] - x[v], y[u] - y[v])));
      case "low-rank" ->
          table(side, columns, (u, v) -> (int) (RANGE * (x[u] * x[v] + y[u] * y[v])));
      case "sparse" -> sparse(side, RANGE, random);
      case "sparse-ties" -> sparse(side, FEW_VALUES, random);
      case "groups" -> groups(side, RANGE, random);
      case "groups-ties" -> groups(side, FEW_VALUES, random);
      default -> throw new IllegalArgumentException("no such family: " + spec[0]);
    };
  }

  private static HubGraph read(String name) {
    Path file = Path.of(System.getenv("CPGR_DATA"), "weighted", name + ".mtx.gz");
    try {
      return GraphFiles.read(file, ReadOptions.defaults().withForMatching(true).withWeighted(true))
          .graph();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static HubGraph table(int side, int columns, IntBinaryOperator cost) {
    SparseGraphBuilder builder = SparseGraphBuilder.bipartite(side, columns);
    for (int u = 0; u < side; u++) {
      for (int v = side; v < side + columns; v++) {
        builder.addEdge(u, v, 1 + cost.applyAsInt(u, v));
      }
    }
    return builder.build();
  }

  /** One edge of each vertex belongs to a hidden perfect matching. */
  private static HubGraph sparse(int side, int range, Random random) {
    int[] hidden = IntArrays.shuffle(IntStream.range(0, side).toArray(), random);
    SparseGraphBuilder builder = SparseGraphBuilder.bipartite(side, side).mergeRepeats();
    for (int u = 0; u < side; u++) {
      for (int i = 0; i < SPARSE_DEGREE; i++) {
        builder.addEdge(
            u, side + (i == 0 ? hidden[u] : random.nextInt(side)), 1 + random.nextInt(range));
      }
    }
    return builder.build();
  }

  private static HubGraph groups(int side, int range, Random random) {
    List<IntArrayList> members = Stream.generate(IntArrayList::new).limit(2 * GROUPS).toList();
    for (int v = 0; v < 2 * side; v++) {
      for (int group : random.ints(0, GROUPS).distinct().limit(MEMBERSHIPS).toArray()) {
        members.get(v < side ? group : GROUPS + group).add(v);
      }
    }
    GroupGraphBuilder builder = GroupGraphBuilder.bipartite(side, side);
    for (int group = 0; group < GROUPS; group++) {
      int[] left = members.get(group).toIntArray();
      int[] right = members.get(GROUPS + group).toIntArray();
      builder.addBiclique(
          left,
          random.ints(left.length, 1, range + 1).asDoubleStream().toArray(),
          right,
          random.ints(right.length, 1, range + 1).asDoubleStream().toArray());
    }
    return builder.build();
  }

  /** Receives an arc with its cost. */
  public interface ArcConsumer {
    /** Receives one arc. */
    void accept(int tail, int head, long cost);
  }

  /** Hands over each arc of G*. */
  public static void forEachArc(HubGraph graph, ArcConsumer consumer) {
    for (int node = 0; node < graph.vertexCount() + graph.hubCount(); node++) {
      int[] heads = graph.successors(node);
      double[] costs = graph.successorWeights(node);
      for (int i = 0; i < heads.length; i++) {
        consumer.accept(node, heads[i], (long) costs[i]);
      }
    }
  }

  /** Returns whether the graph is a full square table. */
  public static boolean isFullSquare(HubGraph graph) {
    long side = graph.leftCount();
    return graph.vertexCount() == 2 * side && graph.arcCount() == side * side;
  }

  /**
   * A least total as JGraphT can be asked for it. Kuhn–Munkres takes only full square tables; on
   * any other, each edge weighs a large number less its cost, and the greatest weight is sought.
   *
   * @param offset that large number, or 0 for a full square table
   */
  public record ForJGraphT(
      Graph<Integer, DefaultWeightedEdge> graph,
      Set<Integer> left,
      Set<Integer> right,
      long offset) {
    /** Copies a graph without hubs. */
    public static ForJGraphT of(HubGraph costs) {
      long[] largest = {0};
      forEachArc(costs, (u, v, cost) -> largest[0] = Math.max(largest[0], cost));
      long offset = isFullSquare(costs) ? 0 : largest[0] * costs.leftCount() + 1;
      Graph<Integer, DefaultWeightedEdge> graph =
          new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
      List<Integer> vertices = IntStream.range(0, costs.vertexCount()).boxed().toList();
      vertices.forEach(graph::addVertex);
      forEachArc(
          costs,
          (u, v, cost) ->
              Graphs.addEdge(
                  graph,
                  vertices.get(u),
                  vertices.get(v),
                  (double) (offset == 0 ? cost : offset - cost)));
      return new ForJGraphT(
          graph,
          Inputs.range(0, costs.leftCount()),
          Inputs.range(costs.leftCount(), costs.vertexCount()),
          offset);
    }

    /** Returns the total cost of a matching that has this weight. */
    public double total(double weight) {
      return offset == 0 ? weight : (double) offset * left.size() - weight;
    }
  }
}
