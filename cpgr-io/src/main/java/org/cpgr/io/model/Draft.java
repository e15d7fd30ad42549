package org.cpgr.io.model;

import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.RestructuringMethod;
import org.cpgr.core.internal.EdgeBuffer;
import org.cpgr.core.internal.Shape;
import org.cpgr.io.GraphFormat;
import org.cpgr.io.MatchingRule;
import org.cpgr.io.ReadOptions;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Notes;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.Value;

/**
 * A graph while it is being read. A reader adds the edges, names the vertices and says what the
 * file declares; {@link #finish} then applies the options, in the same way for every format.
 */
public final class Draft {
  private final ReadOptions options;
  private final Notes notes;
  private final boolean dropZeros;
  private EdgeStore arcs = new EdgeStore();
  private EdgeStore undirectedEdges = new EdgeStore();
  private List<String> names = List.of();
  private List<String> ids = List.of();
  private int leftCount = -1;
  private GraphKind kind = GraphKind.DIRECTED;
  private MatchingRule matchingRule = MatchingRule.TWO_COLORED;
  private String reason = "as the file declares";
  private boolean symmetric;
  private boolean listedAtBothEnds;
  private boolean weighted;
  private long zeros;
  private long repeatsAlreadyMerged;

  /** Starts an empty graph. */
  public Draft(ReadOptions options, Notes notes) {
    this.options = options;
    this.notes = notes;
    this.dropZeros = options.dropZeros();
  }

  /** Returns the options. */
  public ReadOptions options() {
    return options;
  }

  /** Returns the notes. */
  public Notes notes() {
    return notes;
  }

  /** Returns whether the options ask for a matrix or a plain edge list to have two sides. */
  public boolean wantsSides() {
    return options.kind().map(GraphKind.BIPARTITE::equals).orElse(options.forMatching());
  }

  /** Sets the kind that the file has of itself, how it is matched, and the reason in words. */
  public void declare(GraphKind kind, MatchingRule matchingRule, String reason) {
    this.kind = kind;
    this.matchingRule = matchingRule;
    this.reason = reason;
  }

  /** Sets the kind that the file declares. */
  public void declare(GraphKind kind) {
    this.kind = kind;
  }

  /** Says that each entry implies its mirror image, even if the graph is read as directed. */
  public void markSymmetric() {
    symmetric = true;
  }

  /** Promises that every edge was added from both its ends, so the second time is no repeat. */
  public void markListedAtBothEnds() {
    symmetric = true;
    listedAtBothEnds = true;
  }

  /** Says that the edges have weights. */
  public void markWeighted() {
    weighted = true;
  }

  /** Adds an edge of the declared kind. With two sides, each side counts from 0. */
  public void add(int source, int target) {
    arcs.add(source, target);
  }

  /** Takes over a list that holds all the edges, in place of any call of {@code add}. */
  public void setEdges(EdgeBuffer edges) {
    arcs = EdgeStore.of(edges);
  }

  /** Adds an edge in a format that lets each edge say whether it is directed. */
  public void add(int source, int target, boolean directed) {
    if (directed) {
      kind = GraphKind.DIRECTED;
      arcs.add(source, target);
    } else {
      undirectedEdges.add(source, target);
    }
  }

  /** Takes note of the value of a listed edge, and says whether to add it. */
  public boolean keeps(Value value) {
    zeros += value == Value.ZERO ? 1 : 0;
    weighted |= value == Value.WEIGHT;
    return value != Value.ZERO || !dropZeros;
  }

  /** Takes note of the value in a cell of a full matrix, and says whether it is an edge. */
  public boolean isEdge(Value cell) {
    return cell != Value.ZERO && keeps(cell);
  }

  /** Names the vertices of a graph without sides; {@code ids} is empty unless these are labels. */
  public void name(List<String> names, List<String> ids) {
    this.names = names;
    this.ids = ids;
  }

  /** Gives the graph two sides: the first {@code leftCount} names and the rest. */
  public void split(int leftCount) {
    this.leftCount = leftCount;
  }

  /** Names the vertices of a graph with two sides. */
  public void nameSides(List<String> left, List<String> right) {
    name(Names.concat(left, right), List.of());
    split(left.size());
  }

  /** Names the vertices from tables: one table twice, or one a side. Numbers get sorted. */
  public void name(NameTable sources, NameTable targets) {
    boolean shared = sources.equals(targets);
    NameTable.Ordered left = sources.ordered(notes);
    NameTable.Ordered right = shared ? left : targets.ordered(notes);
    if (moves(left, sources) || moves(right, targets)) {
      renumber(left.places(), right.places());
    }
    if (shared) {
      name(left.names(), List.of());
    } else {
      nameSides(left.names(), right.names());
    }
  }

  private static boolean moves(NameTable.Ordered order, NameTable table) {
    return IntStream.range(0, table.size()).anyMatch(entry -> order.place(entry) != entry);
  }

  /** Gives new numbers to the sources and targets of the edges so far. */
  public void renumber(IntUnaryOperator sources, IntUnaryOperator targets) {
    mergeMixedEdges();

    EdgeStore renumbered = new EdgeStore();
    arcs.drain((s, t) -> renumbered.add(sources.applyAsInt(s), targets.applyAsInt(t)));
    repeatsAlreadyMerged += arcs.entryCount() - renumbered.entryCount();
    arcs = renumbered;
  }

  private void mergeMixedEdges() {
    EdgeStore undirected = undirectedEdges;
    if (undirected.entryCount() == 0) {
      return;
    }
    undirectedEdges = new EdgeStore();
    if (arcs.entryCount() == 0) {
      kind = GraphKind.UNDIRECTED;
      arcs = undirected;
      return;
    }
    kind = GraphKind.DIRECTED;
    boolean bothWays = !options.kind().equals(Optional.of(GraphKind.UNDIRECTED));
    if (bothWays) {
      notes.add("the file mixes directed and undirected edges; each undirected one is two arcs");
    }
    undirected.drain(
        (u, v) -> {
          arcs.add(u, v);
          if (bothWays && u != v) {
            arcs.add(v, u);
          }
        });
  }

  /** Builds the graph, of the kind that the options ask for. */
  public Loaded finish(GraphFormat format) throws BadInput {
    mergeMixedEdges();
    Shape shape = firstShape();
    long entries = arcs.entryCount() + repeatsAlreadyMerged;
    HubGraph graph = listedAtBothEnds ? arcs.toGraph(shape, false) : arcs.toGraph(shape);
    addNotes(entries - (listedAtBothEnds ? graph.arcCount() : graph.edgeCount()));
    MatchingRule rule = matchingRule;
    if (shape.kind() == GraphKind.BIPARTITE) {
      rule = MatchingRule.ROWS_AGAINST_COLUMNS;
    }
    VertexNames vertexNames = new VertexNames(names, ids, shape.leftCount());
    GraphData data = new GraphData(graph, vertexNames, rule, RestructuringMethod.NONE);
    boolean needsSides = wantsSides() && matchingRule != MatchingRule.TWO_COLORED;
    GraphKind wanted = options.kind().orElse(needsSides ? GraphKind.BIPARTITE : shape.kind());
    boolean overruled = options.kind().isPresent() && wanted != kind;
    String why = overruled ? "as asked" : reason;
    if (wanted == GraphKind.BIPARTITE && kind != GraphKind.BIPARTITE) {
      why = Reshaping.describeSides(kind, matchingRule) + (overruled ? ", as asked" : "");
    }
    GraphData shaped = Reshaping.to(wanted, data);
    if (overruled && wanted == GraphKind.UNDIRECTED) {
      shaped =
          new GraphData(shaped.graph(), shaped.names(), MatchingRule.TWO_COLORED, data.method());
    }
    return new Loaded(shaped, format, why);
  }

  /** Returns the shape that the entries have as they stand, which the options may yet change. */
  private Shape firstShape() {
    if (leftCount >= 0) {
      return Shape.bipartite(leftCount, names.size() - leftCount);
    }
    GraphKind asked = options.kind().filter(k -> k != GraphKind.BIPARTITE).orElse(kind);
    return symmetric || asked == GraphKind.UNDIRECTED
        ? Shape.undirected(names.size())
        : Shape.directed(names.size());
  }

  private void addNotes(long repeats) {
    if (repeats > 0) {
      notes.add(Printable.count(repeats, "repeated edge was", "repeated edges were") + " merged");
    }
    if (weighted) {
      notes.add("weights were ignored: every edge has length 1");
    }
    if (zeros > 0) {
      String entries = Printable.count(zeros, "entry of value 0 was", "entries of value 0 were");
      notes.add(entries + (dropZeros ? " left out" : " kept as edges; see --drop-zeros"));
    }
  }
}
