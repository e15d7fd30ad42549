package org.cpgr.alg;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import org.cpgr.core.Aim;
import org.cpgr.core.BitMatrixBuilder;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.GraphKind;
import org.cpgr.core.GroupGraphBuilder;
import org.cpgr.core.HubGraph;
import org.cpgr.core.Restructuring;
import org.cpgr.core.RestructuringMethod;
import org.cpgr.core.SparseGraphBuilder;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.EdgeBuffer;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.Shape;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.graph.Pseudograph;

/** Random graphs in every storage form, with hubs that no method would make among them. */
public final class SampleHubGraphs {
  private SampleHubGraphs() {}

  public static Arbitrary<HubGraph> upTo(int maxVertices) {
    return Arbitraries.randomValue(random -> any(new Random(random.nextLong()), maxVertices));
  }

  /** Returns G for JGraphT, a bipartite graph as an undirected one. */
  public static Graph<Integer, DefaultEdge> toJGraphT(HubGraph graph) {
    Graph<Integer, DefaultEdge> copy =
        graph.kind() == GraphKind.DIRECTED
            ? new DirectedPseudograph<>(DefaultEdge.class)
            : new Pseudograph<>(DefaultEdge.class);
    for (int v = 0; v < graph.vertexCount(); v++) {
      copy.addVertex(v);
    }
    for (int v = 0; v < graph.vertexCount(); v++) {
      for (int w : graph.neighbors(v)) {
        if (graph.kind() != GraphKind.UNDIRECTED || v <= w) {
          copy.addEdge(v, w);
        }
      }
    }
    return copy;
  }

  private static HubGraph any(Random random, int maxVertices) {
    int vertices = 2 + random.nextInt(random.nextBoolean() ? 10 : maxVertices - 1);
    GraphKind kind = GraphKind.values()[random.nextInt(3)];
    Shape shape =
        new Shape(
            kind, vertices, kind == GraphKind.BIPARTITE ? 1 + random.nextInt(vertices - 1) : 0);
    return switch (random.nextInt(5)) {
      case 0 -> sparse(shape, random);
      case 1 -> bits(shape, random);
      case 2 -> groups(shape, random);
      case 3 -> kind == GraphKind.UNDIRECTED ? groups(shape, random) : wildHubs(shape, random);
      default -> restructured(groups(shape, random), random);
    };
  }

  private static int source(Shape shape, Random random) {
    return random.nextInt(shape.sourceCount());
  }

  private static int target(Shape shape, Random random) {
    return shape.firstTarget() + random.nextInt(shape.targetCount());
  }

  private static HubGraph sparse(Shape shape, Random random) {
    EdgeBuffer edges = new EdgeBuffer();
    for (int i = random.nextInt(3 * shape.vertexCount()); i > 0; i--) {
      edges.add(source(shape, random), target(shape, random));
    }
    return edges.toGraph(shape, false);
  }

  private static HubGraph bits(Shape shape, Random random) {
    BitMatrixBuilder builder =
        switch (shape.kind()) {
          case DIRECTED -> BitMatrixBuilder.directed(shape.vertexCount());
          case UNDIRECTED -> BitMatrixBuilder.undirected(shape.vertexCount());
          case BIPARTITE -> BitMatrixBuilder.bipartite(shape.sourceCount(), shape.targetCount());
        };
    int edges = random.nextInt(shape.vertexCount() * (random.nextBoolean() ? 2 : 20));
    for (int i = 0; i < edges; i++) {
      builder.addEdge(source(shape, random), target(shape, random));
    }
    return builder.build();
  }

  private static HubGraph groups(Shape shape, Random random) {
    GroupGraphBuilder builder =
        switch (shape.kind()) {
          case DIRECTED -> GroupGraphBuilder.directed(shape.vertexCount());
          case UNDIRECTED -> GroupGraphBuilder.undirected(shape.vertexCount());
          case BIPARTITE -> GroupGraphBuilder.bipartite(shape.sourceCount(), shape.targetCount());
        };
    for (int group = random.nextInt(3 + shape.vertexCount() / 12); group >= 0; group--) {
      int largest = Math.min(30, shape.vertexCount());
      int[] sources =
          random.ints(random.nextInt(largest)).map(i -> source(shape, random)).toArray();
      int[] targets =
          random.ints(random.nextInt(largest)).map(i -> target(shape, random)).toArray();
      if (shape.kind() != GraphKind.BIPARTITE && random.nextBoolean()) {
        builder.addClique(sources);
      } else {
        builder.addBiclique(sources, targets);
      }
    }
    for (int i = random.nextInt(shape.vertexCount()); i > 0; i--) {
      builder.addEdge(source(shape, random), target(shape, random));
    }
    return builder.build();
  }

  private static HubGraph restructured(HubGraph graph, Random random) {
    List<RestructuringMethod> methods =
        List.of(RestructuringMethod.BLOCKS, RestructuringMethod.PAIRS);
    CpgrOptions options =
        CpgrOptions.defaults().withAim(Aim.SIZE).withMethod(methods.get(random.nextInt(2)));
    return Restructuring.of(graph, options).graph();
  }

  /** Any acyclic hubs at all: deep, without sources or targets, or making parallel arcs. */
  private static HubGraph wildHubs(Shape shape, Random random) {
    int vertices = shape.vertexCount();
    int nodes = vertices + 1 + vertices / 2 + random.nextInt(vertices);
    EdgeBuffer buffer = new EdgeBuffer();
    for (int i = 0; i < vertices; i++) {
      buffer.add(source(shape, random), target(shape, random));
      buffer.add(source(shape, random), random.nextInt(vertices, nodes));
      buffer.add(random.nextInt(vertices, nodes), target(shape, random));
      int hub = random.nextInt(vertices, nodes);
      if (hub + 1 < nodes && random.nextBoolean()) {
        buffer.add(hub, random.nextInt(hub + 1, nodes));
      }
    }
    Adjacency arcs = buffer.toLists(nodes, false);
    HubGraph unmarked = ListGraph.builder(shape, arcs).build();
    BitSet helperLoops = new BitSet();
    long loops = 0;
    for (int v = 0; v < vertices; v++) {
      int selfPaths = 0;
      for (int w : unmarked.neighbors(v)) {
        selfPaths += w == v ? 1 : 0;
      }
      helperLoops.set(v, selfPaths == 1 && random.nextBoolean());
      loops += helperLoops.get(v) ? 0 : selfPaths;
    }
    return ListGraph.builder(shape, arcs).helperLoops(helperLoops).loopCount(loops).build();
  }

  public static HubGraph grid(int side) {
    SparseGraphBuilder builder = SparseGraphBuilder.undirected(side * side);
    for (int v = 0; v < side * side; v++) {
      if (v % side > 0) {
        builder.addEdge(v - 1, v);
      }
      if (v >= side) {
        builder.addEdge(v - side, v);
      }
    }
    return builder.build();
  }
}
