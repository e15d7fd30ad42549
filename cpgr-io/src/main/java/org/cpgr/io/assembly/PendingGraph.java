package org.cpgr.io.assembly;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.RestructuringMethod;
import org.cpgr.core.storage.Shape;
import org.cpgr.io.MatchingRule;
import org.cpgr.io.names.NameTable;
import org.cpgr.io.names.Names;
import org.cpgr.io.names.VertexNames;
import org.cpgr.io.settings.ReadSettings;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Notes;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.Setting;
import org.cpgr.io.weights.Weights;

/**
 * A graph while it is being read. A reader adds the edges, names the vertices and says what the
 * file declares; {@link #finish} then applies the settings, in the same way for every format.
 */
public final class PendingGraph {
  private final ReadSettings settings;
  private final Notes notes;
  private final Weights weights;
  private final boolean dropZeros;
  private EdgeStore arcs = new EdgeStore();
  private EdgeStore undirectedEdges = new EdgeStore();
  private final TwoWayEdges twoWayEdges = new TwoWayEdges();
  private final ReadDetails details = new ReadDetails();
  private List<String> names = List.of();
  private List<String> ids = List.of();
  private int leftCount = -1;
  private GraphKind kind = GraphKind.DIRECTED;
  private MatchingRule matchingRule = MatchingRule.TWO_COLORED;
  private String reason = "as the file declares";
  private String layout = "";
  private List<String> columns = List.of();
  private BitSet zones = new BitSet();
  private boolean symmetric;
  private boolean listedAtBothEnds;
  private boolean lacksWeights;
  private long impliedWeights;
  private long zeros;
  private long zeroCells;

  /** Starts an empty graph. */
  public PendingGraph(ReadSettings settings, Notes notes) {
    this.settings = settings;
    this.notes = notes;
    this.weights = new Weights(settings);
    this.dropZeros = settings.dropZeros;
  }

  /** Starts a graph that serves only to try whether a text can be read. */
  public static PendingGraph forTrial() {
    return new PendingGraph(new ReadSettings(), new Notes());
  }

  /** Returns what the caller asks for. */
  public ReadSettings settings() {
    return settings;
  }

  /** Returns the notes. */
  public Notes notes() {
    return notes;
  }

  /** Tells the user of something that was assumed or left out. */
  public void note(String note) {
    notes.add(note);
  }

  /** Returns what the reader learns beyond the graph, for it to fill in. */
  public ReadDetails details() {
    return details;
  }

  /** Returns the reader of the edges' values. */
  public Weights weights() {
    return weights;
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

  /** Says which parts of a table are taken, and why. */
  public void describe(String layout, List<String> columns) {
    this.layout = layout;
    this.columns = columns;
  }

  /** Takes over the set of the vertices that a route may not pass through. */
  public void setZones(BitSet zones) {
    this.zones = zones;
  }

  /** Says that the file holds more graphs than this one. */
  public void noteFurtherGraphs() {
    notes.add("the file holds several graphs; only the first was read");
  }

  /**
   * Says that each entry also stands for the reverse arc, even if the graph is read as directed.
   */
  public void markSymmetric() {
    symmetric = true;
  }

  /** Promises that every edge was added from both its ends, so the second time is no repeat. */
  public void markListedAtBothEnds() {
    symmetric = true;
    listedAtBothEnds = true;
  }

  /** Returns the value of an edge for which the file states none and its format implies 1. */
  public double impliedWeight() {
    impliedWeights++;
    return 1;
  }

  /** Adds an edge of the declared kind that has no value. With two sides, each counts from 0. */
  public void add(int source, int target) {
    lacksWeights = true;
    arcs.add(source, target);
  }

  /**
   * Adds an edge of the declared kind with its value, which may be NaN unless weights are wanted.
   */
  public void add(int source, int target, double value) {
    add(arcs, source, target, value);
  }

  /** Adds an edge in a format that lets each edge say whether it is directed. */
  public void add(int source, int target, double value, boolean directed) {
    if (directed) {
      kind = GraphKind.DIRECTED;
    }
    add(directed ? arcs : undirectedEdges, source, target, value);
  }

  /** Adds a row of a directed table that says that its edge can be used both ways. */
  public void addTwoWay(int source, int target, double value) {
    if (keeps(value)) {
      twoWayEdges.add(source, target, value, weights.wanted());
    }
  }

  private void add(EdgeStore store, int source, int target, double value) {
    if (keeps(value)) {
      store.add(source, target, value, weights.wanted());
    }
  }

  /** Counts a value for the notes, and returns whether its edge is kept. */
  private boolean keeps(double value) {
    weights.notice(value);
    if (value == 0) {
      zeros++;
    }
    return value != 0 || !dropZeros;
  }

  /** Returns whether a cell of a full matrix is an edge. A 0 is one only as the cost of a pair. */
  public boolean isEdge(double cell) {
    if (cell != 0) {
      return true;
    }
    zeroCells++;
    return zeroIsCost();
  }

  private boolean zeroIsCost() {
    return weights.wanted() && settings.forMatching && !settings.inverted && !dropZeros;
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

  /**
   * Names the vertices from a table for each side, or from one table that is given twice. Names
   * that are all numbers are sorted.
   */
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
    arcs = arcs.renumbered(sources, targets);
    undirectedEdges = undirectedEdges.renumbered(sources, targets);
    twoWayEdges.renumber(sources, targets);
  }

  private void mergeMixedEdges() {
    if (undirectedEdges.entryCount() == 0) {
      return;
    }
    if (arcs.entryCount() == 0) {
      kind = GraphKind.UNDIRECTED;
      arcs = undirectedEdges;
      return;
    }
    kind = GraphKind.DIRECTED;
    boolean bothWays = !settings.kind.equals(Optional.of(GraphKind.UNDIRECTED));
    if (bothWays) {
      notes.add("the file mixes directed and undirected edges; each undirected one is two arcs");
    }
    undirectedEdges.moveTo(arcs, bothWays);
  }

  /** Builds the graph, of the kind that is asked for; for groups, members against groups. */
  public LoadedGraph finish() throws BadInput {
    mergeMixedEdges();
    twoWayEdges.moveTo(arcs, firstShape().kind() == GraphKind.UNDIRECTED);
    long entries = arcs.entryCount();
    if (weights.wanted() && (lacksWeights || (entries > 0 && impliedWeights >= entries))) {
      throw new BadInput("the edges have no weights; read the file without them");
    }
    Shape shape = firstShape();
    boolean mirrored = shape.kind() == GraphKind.UNDIRECTED && !listedAtBothEnds;
    HubGraph graph = arcs.toGraph(shape, mirrored, weights.wanted(), settings.merge());
    if (weights.wanted()) {
      Weights.invertAndCheck(graph, settings);
    }
    noteRepeats(entries - (listedAtBothEnds ? graph.arcCount() : graph.edgeCount()));
    noteValues();
    MatchingRule rule =
        shape.kind() == GraphKind.BIPARTITE ? MatchingRule.ROWS_AGAINST_COLUMNS : matchingRule;
    VertexNames vertexNames = new VertexNames(names, ids, shape.leftCount());
    GraphData data =
        new GraphData(
            graph, vertexNames, rule, RestructuringMethod.NONE, Zones.keep(zones, settings, notes));
    if (layout.isEmpty() && weights.wanted() && !weights.origin().isEmpty()) {
      layout = "weights from " + weights.origin();
    }
    return settings.groups
        ? new LoadedGraph(data, reason, layout, columns, details)
        : reshaped(data);
  }

  private LoadedGraph reshaped(GraphData data) throws BadInput {
    boolean needsSides = settings.wantsSides() && matchingRule != MatchingRule.TWO_COLORED;
    GraphKind wanted = settings.kind.orElse(needsSides ? GraphKind.BIPARTITE : data.graph().kind());
    boolean overruled = settings.kind.isPresent() && wanted != kind;
    String why = overruled ? "as asked" : reason;
    if (wanted == GraphKind.BIPARTITE && kind != GraphKind.BIPARTITE) {
      why = Reshaping.describeSides(kind, matchingRule) + (overruled ? ", as asked" : "");
    }
    GraphData shaped = Reshaping.to(wanted, data);
    if (overruled && wanted == GraphKind.UNDIRECTED) {
      shaped = shaped.with(MatchingRule.TWO_COLORED);
    }
    return new LoadedGraph(shaped, why, layout, columns, details);
  }

  /** Returns the shape that the entries have as they stand, which the settings may yet change. */
  private Shape firstShape() {
    if (leftCount >= 0) {
      return Shape.bipartite(leftCount, names.size() - leftCount);
    }
    GraphKind asked = settings.kind.filter(k -> k != GraphKind.BIPARTITE).orElse(kind);
    return symmetric || asked == GraphKind.UNDIRECTED
        ? Shape.undirected(names.size())
        : Shape.directed(names.size());
  }

  private void noteRepeats(long repeats) {
    if (repeats > 0) {
      String thing = settings.groups ? "repeated membership" : "repeated edge";
      String kept = settings.inverted ? "greatest strength" : "least weight";
      boolean byDefault = weights.wanted() && settings.repeats.isEmpty();
      details.mergedRepeats = byDefault ? repeats : 0;
      notes.add(
          Printable.count(repeats, thing + " was", thing + "s were")
              + " merged"
              + (byDefault ? ", keeping the " + kept + "; see " + Setting.REPEATS : ""));
    }
  }

  private void noteValues() {
    weights.noteIfIgnored(notes);
    if (!settings.wantsWeights() && settings.repeats.isPresent()) {
      notes.add(Setting.REPEATS + " has an effect only with " + Setting.WEIGHTED);
    }
    if (zeros > 0 && (dropZeros || !weights.wanted())) {
      String entries = Printable.count(zeros, "entry of value 0 was", "entries of value 0 were");
      notes.add(entries + (dropZeros ? " left out" : " kept as edges; see " + Setting.DROP_ZEROS));
    }
    if (dropZeros && zeros + zeroCells == 0) {
      String place = weights.origin().isEmpty() ? "" : " in " + weights.origin();
      notes.add(Setting.DROP_ZEROS + " found no value of 0" + place);
    }
    if (weights.wanted() && zeroCells > 0) {
      notes.add(
          Printable.count(zeroCells, "cell of 0 was", "cells of 0 were")
              + (zeroIsCost()
                  ? " read as a cost; "
                      + Setting.DROP_ZEROS
                      + " forbids such pairs, as an empty cell does"
                  : " read as no edge"));
    }
    if (weights.wanted() && impliedWeights > 0) {
      notes.add(
          Printable.count(impliedWeights, "edge has", "edges have")
              + " no value, which in this format means 1");
    }
  }
}
