package org.cpgr.io.model;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.RestructuringMethod;
import org.cpgr.core.internal.EdgeBuffer.PairConsumer;
import org.cpgr.core.internal.Parallel;
import org.cpgr.core.internal.Shape;
import org.cpgr.io.MatchingRule;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Printable;

/** Turns a graph into one of another kind, where the options overrule the file. */
public final class Reshaping {
  private Reshaping() {}

  /** Returns the graph itself if it is of this kind, else a new one without hubs. */
  public static GraphData to(GraphKind kind, GraphData data) throws BadInput {
    HubGraph graph = data.graph();
    if (graph.kind() == kind) {
      return data;
    }
    if (kind == GraphKind.BIPARTITE) {
      return toBipartite(data);
    }
    EdgeStore edges = new EdgeStore();
    forEachArc(graph, edges::add);
    int vertices = graph.vertexCount();
    List<String> names = Names.computed(vertices, data.names()::unique);
    boolean keepsRule = kind == GraphKind.DIRECTED && graph.kind() == GraphKind.UNDIRECTED;
    return new GraphData(
        edges.toGraph(new Shape(kind, vertices, 0)),
        new VertexNames(names, data.names().ids(), 0),
        keepsRule ? data.matchingRule() : MatchingRule.TWO_COLORED,
        RestructuringMethod.NONE);
  }

  /** Says how {@link #to} finds the sides of a graph of this kind and rule. */
  public static String describeSides(GraphKind kind, MatchingRule rule) {
    if (rule == MatchingRule.ROWS_AGAINST_COLUMNS) {
      return "rows against columns";
    }
    return kind == GraphKind.UNDIRECTED ? "2-coloured" : "sources against targets";
  }

  private static GraphData toBipartite(GraphData data) throws BadInput {
    HubGraph graph = data.graph();
    int vertices = graph.vertexCount();
    BitSet left = new BitSet();
    BitSet right = new BitSet();
    if (data.matchingRule() == MatchingRule.ROWS_AGAINST_COLUMNS) {
      left.set(0, vertices);
      right.set(0, vertices);
    } else if (graph.kind() == GraphKind.UNDIRECTED) {
      color(data, left, right);
    } else {
      forEachArc(
          graph,
          (source, target) -> {
            left.set(source);
            right.set(target);
          });
      IntStream.range(0, vertices).filter(v -> !right.get(v)).forEach(left::set);
    }
    int[] row = ranks(left, vertices);
    int[] column = ranks(right, vertices);
    EdgeStore edges = new EdgeStore();
    forEachArc(
        graph,
        (source, target) -> {
          if (left.get(source)) {
            edges.add(row[source], column[target]);
          }
        });
    int[] origin = IntStream.concat(left.stream(), right.stream()).toArray();
    return new GraphData(
        edges.toGraph(Shape.bipartite(left.cardinality(), right.cardinality())),
        new VertexNames(
            Names.select(data.names().shown(), origin),
            Names.select(data.names().ids(), origin),
            left.cardinality()),
        MatchingRule.ROWS_AGAINST_COLUMNS,
        RestructuringMethod.NONE);
  }

  /** Puts the first vertex of each component on the left. */
  private static void color(GraphData data, BitSet left, BitSet right) throws BadInput {
    int[] queue = new int[data.graph().vertexCount()];
    int tail = 0;
    for (int root = 0, head = 0; root < queue.length; root++) {
      if (!left.get(root) && !right.get(root)) {
        left.set(root);
        queue[tail++] = root;
      }
      while (head < tail) {
        int vertex = queue[head++];
        BitSet own = left.get(vertex) ? left : right;
        BitSet other = left.get(vertex) ? right : left;
        for (int neighbor : data.graph().neighbors(vertex)) {
          if (own.get(neighbor)) {
            throw new BadInput(
                "the graph is not bipartite: the edge from %s to %s closes an odd cycle; %s"
                    .formatted(
                        Printable.quoted(data.names().unique(vertex)),
                        Printable.quoted(data.names().unique(neighbor)),
                        "leave out --bipartite"));
          }
          if (!other.get(neighbor)) {
            other.set(neighbor);
            queue[tail++] = neighbor;
          }
        }
      }
    }
  }

  private static int[] ranks(BitSet members, int vertices) {
    int[] ranks = new int[vertices];
    for (int v = members.nextSetBit(0), rank = 0; v >= 0; v = members.nextSetBit(v + 1)) {
      ranks[v] = rank++;
    }
    return ranks;
  }

  private static void forEachArc(HubGraph graph, PairConsumer consumer) {
    for (int source = 0; source < graph.vertexCount(); source++) {
      Parallel.checkInterrupt();
      for (int target :
          graph.hubCount() == 0 ? graph.successors(source) : graph.neighbors(source)) {
        consumer.accept(source, target);
      }
    }
  }
}
