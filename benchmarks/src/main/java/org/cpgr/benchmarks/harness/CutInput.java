package org.cpgr.benchmarks.harness;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cpgr.alg.connectivity.Components;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.SparseGraphBuilder;

/**
 * A question about cuts: {@code whole:GRAPH}, {@code largest:GRAPH} for its largest strong
 * component as a whole, or {@code pair:GRAPH} for two of its vertices, which are numbered 0 and 1.
 */
public record CutInput(HubGraph graph, boolean isPair) {
  /** Loads the graph from {@link Inputs}. */
  public static CutInput load(String name) {
    String[] parts = name.split(":", 2);
    HubGraph graph = Inputs.load(parts[1]);
    int[] all = IntStream.range(0, graph.vertexCount()).toArray();
    return switch (parts[0]) {
      case "whole" -> new CutInput(renumbered(graph, all), false);
      case "largest" -> new CutInput(renumbered(graph, largestComponent(graph)), false);
      case "pair" -> {
        int[] ends = busiestPair(graph);
        IntStream others = Arrays.stream(all).filter(v -> v != ends[0] && v != ends[1]);
        yield new CutInput(
            renumbered(graph, IntStream.concat(Arrays.stream(ends), others).toArray()), true);
      }
      default -> throw new IllegalArgumentException("no such question: " + parts[0]);
    };
  }

  private static int[] largestComponent(HubGraph graph) {
    Components parts = Components.strong(graph);
    return IntStream.range(0, parts.count())
        .mapToObj(parts::members)
        .max(Comparator.comparingInt(members -> members.length))
        .orElseThrow();
  }

  /**
   * Returns the vertex with the most arcs out, and of those not next to it that with the most in.
   */
  private static int[] busiestPair(HubGraph graph) {
    int source = busiest(graph, v -> true);
    int[] neighbors = graph.neighbors(source);
    return new int[] {
      source, busiest(graph.transpose(), v -> v != source && Arrays.binarySearch(neighbors, v) < 0)
    };
  }

  private static int busiest(HubGraph graph, IntPredicate allowed) {
    return IntStream.range(0, graph.vertexCount())
        .filter(allowed)
        .boxed()
        .max(Comparator.comparingInt(v -> graph.neighbors(v).length))
        .orElseThrow();
  }

  private static HubGraph renumbered(HubGraph graph, int[] kept) {
    int[] newNumber = new int[graph.vertexCount()];
    Arrays.fill(newNumber, -1);
    IntStream.range(0, kept.length).forEach(i -> newNumber[kept[i]] = i);
    SparseGraphBuilder builder =
        graph.kind() == GraphKind.DIRECTED
            ? SparseGraphBuilder.directed(kept.length)
            : SparseGraphBuilder.undirected(kept.length);
    Inputs.forEachEdge(
        graph,
        (u, v) -> {
          if (newNumber[u] >= 0 && newNumber[v] >= 0) {
            builder.addEdge(newNumber[u], newNumber[v]);
          }
        });
    return builder.build();
  }
}
