package org.cpgr.benchmarks.compact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cpgr.benchmarks.harness.Inputs;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.jgrapht.CompactGraph;
import org.jgrapht.Graph;
import org.jgrapht.alg.util.Pair;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DefaultGraphType;
import org.jgrapht.graph.SimpleDirectedGraph;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.opt.graph.fastutil.FastutilMapGraph;
import org.jgrapht.opt.graph.sparse.SparseIntDirectedGraph;
import org.jgrapht.opt.graph.sparse.SparseIntUndirectedGraph;

/** A graph without its loops, which a {@code SimpleGraph} cannot hold, and the ways to build it. */
record EdgeList(boolean directed, List<Integer> vertices, List<Pair<Integer, Integer>> edges) {
  static EdgeList of(HubGraph graph) {
    List<Integer> vertices = IntStream.range(0, graph.vertexCount()).boxed().toList();
    List<Pair<Integer, Integer>> edges = new ArrayList<>();
    Inputs.forEachEdge(graph, (u, v) -> edges.add(Pair.of(vertices.get(u), vertices.get(v))));
    edges.removeIf(edge -> edge.getFirst().equals(edge.getSecond()));
    return new EdgeList(graph.kind() == GraphKind.DIRECTED, vertices, edges);
  }

  /** The pairs are made anew, so that going through them costs no more than before. */
  EdgeList shuffled() {
    List<Pair<Integer, Integer>> copy = new ArrayList<>(edges);
    Collections.shuffle(copy, new Random(1));
    copy.replaceAll(edge -> Pair.of(edge.getFirst(), edge.getSecond()));
    return new EdgeList(directed, vertices, copy);
  }

  Pair<Integer, Integer> randomPair(Random random) {
    int count = vertices.size();
    return Pair.of(vertices.get(random.nextInt(count)), vertices.get(random.nextInt(count)));
  }

  Graph<Integer, DefaultEdge> simple() {
    return fill(
        directed
            ? new SimpleDirectedGraph<>(DefaultEdge.class)
            : new SimpleGraph<>(DefaultEdge.class));
  }

  Graph<Integer, DefaultEdge> fastutil() {
    DefaultGraphType type =
        directed ? DefaultGraphType.directedSimple() : DefaultGraphType.simple();
    return fill(new FastutilMapGraph<>(null, DefaultEdge::new, type));
  }

  Graph<Integer, Integer> sparse() {
    return directed
        ? new SparseIntDirectedGraph(vertices.size(), edges)
        : new SparseIntUndirectedGraph(vertices.size(), edges);
  }

  CompactGraph<Integer> asBuilt() {
    CompactGraph<Integer> graph = directed ? CompactGraph.directed() : CompactGraph.undirected();
    fill(graph);
    return graph;
  }

  CompactGraph<Integer> compacted() {
    CompactGraph<Integer> graph = asBuilt();
    graph.compact();
    return graph;
  }

  private <E> Graph<Integer, E> fill(Graph<Integer, E> graph) {
    vertices.forEach(graph::addVertex);
    for (Pair<Integer, Integer> edge : edges) {
      graph.addEdge(edge.getFirst(), edge.getSecond());
    }
    return graph;
  }
}
