package org.cpgr.io.assembly;

import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.RestructuringMethod;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Shape;
import org.cpgr.io.MatchingRule;
import org.cpgr.io.names.Names;
import org.cpgr.io.names.VertexNames;
import org.cpgr.io.settings.ReadSettings;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Notes;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.Setting;
import org.cpgr.io.weights.DecimalScale;
import org.cpgr.io.weights.Weights;

/** Turns a graph into one of another kind, where the options overrule the file. */
public final class Reshaping {
  private Reshaping() {}

  /** Applies the settings to a graph from a .cpgr file. */
  public static LoadedGraph ofStored(GraphData file, ReadSettings settings, Notes notes)
      throws BadInput {
    HubGraph graph = file.graph();
    BitSet zones = Zones.keep(file.zones(), settings, notes);
    GraphData stored =
        new GraphData(graph, file.names(), file.matchingRule(), file.method(), zones);
    if (settings.wantsWeights() && !graph.isWeighted()) {
      throw new BadInput(
          "the .cpgr file was stored without weights; make it again with "
              + Setting.WEIGHTED
              + ", or read it without");
    }
    if (settings.dropZeros && graph.isWeighted()) {
      throw new BadInput(
          "a .cpgr file keeps all its edges; pass " + Setting.DROP_ZEROS + " when you make it");
    }
    GraphKind kind = settings.kind.orElse(graph.kind());
    if (kind == graph.kind() && !settings.inverted) {
      return new LoadedGraph(stored, "as stored", "", List.of());
    }
    if (settings.inverted) {
      refuseOverlaps(graph, Setting.INVERT);
    }
    if (graph.hubCount() > 0) {
      notes.add(
          "the stored hubs belong to a graph "
              + (kind == graph.kind() ? "with other weights" : "of another kind")
              + ", and were expanded");
    }
    GraphData shaped =
        kind == graph.kind() ? copy(stored, settings.merge()) : asAsked(settings, stored);
    if (graph.isWeighted()) {
      Weights.invertAndCheck(shaped.graph(), settings);
    }
    return new LoadedGraph(shaped, kind == graph.kind() ? "as stored" : "as asked", "", List.of());
  }

  /**
   * Refuses a setting that would expand overlapping groups. Expansion keeps the least weight of a
   * pair, and under this setting the greatest may be wanted.
   */
  private static void refuseOverlaps(HubGraph graph, Setting setting) throws BadInput {
    if (graph.isWeighted() && graph.hasOverlaps()) {
      throw new BadInput(
          "the groups overlap, and expanding them would keep only the least weight of each pair;"
              + " leave out "
              + setting);
    }
  }

  private static GraphData copy(GraphData data, DoubleBinaryOperator merge) {
    HubGraph graph = data.graph();
    Shape shape = Shape.of(graph);
    HubGraph copy =
        collect(
            graph, shape, false, IntUnaryOperator.identity(), v -> v - shape.firstTarget(), merge);
    return data.with(copy, RestructuringMethod.NONE);
  }

  /** As {@link #to}, with the kind that the settings name, for a graph that may have groups. */
  static GraphData asAsked(ReadSettings settings, GraphData data) throws BadInput {
    GraphKind kind = settings.kind.orElse(data.graph().kind());
    if (kind != data.graph().kind() && settings.forMatching) {
      refuseOverlaps(data.graph(), Setting.valueOf(kind.name()));
    }
    return to(kind, data, settings.merge());
  }

  /** Returns the graph itself if it is of this kind, else a new one without hubs. */
  public static GraphData to(GraphKind kind, GraphData data) throws BadInput {
    return to(kind, data, Math::min);
  }

  private static GraphData to(GraphKind kind, GraphData data, DoubleBinaryOperator merge)
      throws BadInput {
    HubGraph graph = data.graph();
    if (graph.kind() == kind) {
      return data;
    }
    if (kind == GraphKind.BIPARTITE) {
      return toBipartite(data, merge);
    }
    IntUnaryOperator same = IntUnaryOperator.identity();
    int vertices = graph.vertexCount();
    List<String> names = Names.computed(vertices, data.names()::unique);
    boolean keepsRule = kind == GraphKind.DIRECTED && graph.kind() == GraphKind.UNDIRECTED;
    return new GraphData(
        collect(
            graph, new Shape(kind, vertices, 0), kind == GraphKind.UNDIRECTED, same, same, merge),
        new VertexNames(names, data.names().ids(), 0),
        keepsRule ? data.matchingRule() : MatchingRule.TWO_COLORED,
        RestructuringMethod.NONE,
        data.zones());
  }

  /** Says how {@link #to} finds the sides of a graph of this kind and rule. */
  static String describeSides(GraphKind kind, MatchingRule rule) {
    if (rule == MatchingRule.ROWS_AGAINST_COLUMNS) {
      return "rows against columns";
    }
    return kind == GraphKind.UNDIRECTED ? "2-coloured" : "sources against targets";
  }

  private static GraphData toBipartite(GraphData data, DoubleBinaryOperator merge) throws BadInput {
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
      for (int source = 0; source < vertices; source++) {
        for (int target : heads(graph, source)) {
          left.set(source);
          right.set(target);
        }
      }
      IntStream.range(0, vertices).filter(v -> !right.get(v)).forEach(left::set);
    }
    int[] row = ranks(left, vertices);
    int[] column = ranks(right, vertices);
    Shape shape = Shape.bipartite(left.cardinality(), right.cardinality());
    int[] origin = IntStream.concat(left.stream(), right.stream()).toArray();
    return new GraphData(
        collect(graph, shape, false, v -> left.get(v) ? row[v] : -1, v -> column[v], merge),
        new VertexNames(
            Names.select(data.names().shown(), origin),
            Names.select(data.names().ids(), origin),
            left.cardinality()),
        MatchingRule.ROWS_AGAINST_COLUMNS,
        RestructuringMethod.NONE,
        data.zonesAmong(origin));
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
        for (int neighbor : heads(data.graph(), vertex)) {
          if (own.get(neighbor)) {
            throw new BadInput(
                "the graph is not bipartite: the edge from %s to %s closes an odd cycle; %s"
                    .formatted(
                        Printable.quoted(data.names().unique(vertex)),
                        Printable.quoted(data.names().unique(neighbor)),
                        "leave out " + Setting.BIPARTITE));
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

  private static int[] heads(HubGraph graph, int vertex) {
    Parallel.checkInterrupt();
    return graph.hubCount() == 0 ? graph.successors(vertex) : graph.neighbors(vertex);
  }

  /** Returns the arcs of G in new rows and columns, but for those whose row is -1. */
  private static HubGraph collect(
      HubGraph given,
      Shape shape,
      boolean mirrored,
      IntUnaryOperator rows,
      IntUnaryOperator columns,
      DoubleBinaryOperator merge) {
    // Weights add up along a path through hubs, and must do so as decimals.
    DecimalScale scale = given.hubCount() == 0 ? DecimalScale.NONE : DecimalScale.of(given);
    HubGraph graph = scale.scaled(given);
    EdgeStore edges = new EdgeStore();
    boolean weighted = graph.isWeighted();
    for (int source = 0; source < graph.vertexCount(); source++) {
      int row = rows.applyAsInt(source);
      int[] heads = row < 0 ? new int[0] : heads(graph, source);
      double[] weights =
          !weighted || heads.length == 0
              ? new double[0]
              : graph.hubCount() == 0
                  ? graph.successorWeights(source)
                  : graph.neighborWeights(source);
      for (int arc = 0; arc < heads.length; arc++) {
        edges.add(
            row,
            columns.applyAsInt(heads[arc]),
            weighted ? scale.unscaled(weights[arc]) : 1,
            weighted);
      }
    }
    return edges.toGraph(shape, mirrored, weighted, merge);
  }
}
