package org.cpgr.io.read.markup;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntCollection;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cpgr.core.GraphKind;
import org.cpgr.io.assembly.NodeTable;
import org.cpgr.io.assembly.PendingGraph;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.TextInput;
import org.cpgr.io.text.TextLimits;
import org.cpgr.io.weights.AttributeWeights;
import org.cpgr.io.weights.Attributes;
import org.jspecify.annotations.Nullable;

/** Reads the first graph of a DOT file. JGraphT's reader drops edges of groups like {a b}. */
public final class DotReader {
  private static final Pattern LABEL_ESCAPE = Pattern.compile("\\\\(.)");

  private static final Pattern LINE_BREAK = Pattern.compile("(?i)<br\\b[^<>]*+>|</t[dr]>");
  private static final Pattern TAG = Pattern.compile("<[^<>]*+>");

  /** Attributes that say how an edge is drawn. */
  private static final Set<String> STYLES =
      Set.of(
          "arrowsize",
          "color",
          "fontcolor",
          "fontsize",
          "labelangle",
          "labeldistance",
          "labelfontsize",
          "layer",
          "minlen",
          "penwidth",
          "pos",
          "lp",
          "head_lp",
          "tail_lp",
          "samehead",
          "sametail",
          "headlabel",
          "taillabel",
          "headport",
          "tailport",
          "constraint");

  private final DotTokens tokens;
  private final AttributeWeights weights;
  private final PendingGraph pending;
  private final NodeTable nodes = new NodeTable();
  private final Deque<Scope> scopes = new ArrayDeque<>();
  private String edgeSign = "--";

  /** Null unless the graph is strict and values matter; otherwise repeats merge like any others. */
  private @Nullable StrictEdges strictEdges;

  /** A subgraph keeps all this when it is opened again. Its name counts within its parent only. */
  private static final class Subgraph {
    final IntSet members = new IntLinkedOpenHashSet();
    final Map<String, String> ownEdgeDefaults = new HashMap<>();
    final Map<String, Subgraph> children = new HashMap<>();
  }

  /** An open pair of braces. */
  private static final class Scope {
    final Subgraph subgraph;

    /** The subgraph's own defaults, and those that it inherits. */
    final Map<String, String> edgeDefaults = new Attributes();

    /** The operands of an edge statement so far. Its edges wait for the attributes at its end. */
    final List<IntCollection> operands = new ArrayList<>();

    Scope(Subgraph subgraph) {
      this.subgraph = subgraph;
    }
  }

  private DotReader(TextInput text, PendingGraph pending) throws IOException {
    this.tokens = new DotTokens(text);
    this.pending = pending;
    this.weights = new AttributeWeights(pending.weights(), STYLES);
  }

  /** Returns whether the start of a text is in this format. */
  public static boolean recognizes(TextInput sample) {
    try {
      DotTokens tokens = new DotTokens(sample);
      readHeading(tokens);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  /** Reads up to the first brace, and returns whether the graph is directed. */
  private static boolean readHeading(DotTokens tokens) throws IOException {
    tokens.takeIf("strict");
    boolean directed = tokens.takeIf("digraph");
    if (!directed && !tokens.takeIf("graph")) {
      throw tokens.unexpected("'graph' or 'digraph'");
    }
    if (tokens.isId()) {
      tokens.takeId();
    }
    if (!tokens.is("{")) {
      throw tokens.unexpected("'{'");
    }
    return directed;
  }

  /** Reads the whole text. */
  public static void read(TextInput text, PendingGraph pending) throws IOException {
    new DotReader(text, pending).read();
  }

  private void read() throws IOException {
    boolean isStrict = tokens.is("strict");
    boolean directed = readHeading(tokens);
    if (isStrict && (pending.weights().wanted() || pending.settings().dropZeros)) {
      strictEdges = new StrictEdges(weights, directed);
    }
    pending.declare(directed ? GraphKind.DIRECTED : GraphKind.UNDIRECTED);
    edgeSign = directed ? "->" : "--";
    openScope();
    while (!scopes.isEmpty()) {
      readStep();
    }
    tokens.takeIf(";");
    if (tokens.is("graph") || tokens.is("digraph") || tokens.is("strict")) {
      pending.noteFurtherGraphs();
    } else if (!tokens.atEnd()) {
      throw tokens.unexpected("after the last '}' the end");
    }
    if (strictEdges != null) {
      strictEdges.moveTo(pending);
    }
    nodes.nameVertices(pending);
  }

  private void readStep() throws IOException {
    boolean inEdge = !scopes.element().operands.isEmpty();
    if (tokens.is("{") || tokens.is("subgraph")) {
      openScope();
    } else if (tokens.is("graph") || tokens.is("node") || tokens.is("edge")) {
      boolean forEdges = tokens.takeId().equalsIgnoreCase("edge");
      if (inEdge || !tokens.is("[")) {
        throw tokens.unexpected("after a keyword '['");
      }
      Map<String, String> defaults = new HashMap<>();
      readAttributes(List.of(), defaults);
      if (forEdges) {
        scopes.element().edgeDefaults.putAll(defaults);
        scopes.element().subgraph.ownEdgeDefaults.putAll(defaults);
      }
    } else if (!inEdge && tokens.takeIf("}")) {
      IntSet members = scopes.pop().subgraph.members;
      if (!scopes.isEmpty()) {
        endOperand(members, List.of());
      }
    } else if (inEdge || !(tokens.takeIf(";") || tokens.takeIf(","))) {
      readNodes(inEdge);
    }
  }

  private void openScope() throws IOException {
    Subgraph subgraph = new Subgraph();
    if (tokens.takeIf("subgraph") && tokens.isId()) {
      Map<String, Subgraph> siblings = scopes.element().subgraph.children;
      subgraph = siblings.computeIfAbsent(tokens.takeId(), name -> new Subgraph());
    }
    if (!tokens.takeIf("{")) {
      throw tokens.unexpected("'{'");
    }
    Scope scope = new Scope(subgraph);
    if (!scopes.isEmpty()) {
      scope.edgeDefaults.putAll(scopes.element().edgeDefaults);
    }
    scope.edgeDefaults.putAll(subgraph.ownEdgeDefaults);
    scopes.push(scope);
    TextLimits.checkDepth(scopes.size(), tokens.line());
  }

  private void readNodes(boolean inEdge) throws IOException {
    List<String> ids = new ArrayList<>();
    do {
      ids.add(tokens.takeId());
      if (!inEdge && tokens.takeIf("=")) {
        tokens.takeId();
        return;
      }
      while (tokens.takeIf(":")) {
        tokens.takeId();
      }
    } while (tokens.takeIf(",") && tokens.isId());
    endOperand(
        IntArrayList.wrap(ids.stream().mapToInt(this::vertex).toArray()), inEdge ? List.of() : ids);
  }

  /** Returns the vertex with this id, which thereby joins all open subgraphs. */
  private int vertex(String id) {
    if (id.indexOf('&') >= 0 && !nodes.has(id)) {
      // Graphviz shows a name with its entities decoded.
      nodes.label(id, Entities.decode(id));
    }
    int vertex = nodes.vertex(id);
    for (Scope scope : scopes) {
      if (scope.equals(scopes.getLast()) || !scope.subgraph.members.add(vertex)) {
        break;
      }
    }
    return vertex;
  }

  private void endOperand(IntCollection vertices, List<String> labelled) throws IOException {
    Scope scope = scopes.element();
    scope.operands.add(vertices);
    if (tokens.takeIf(edgeSign)) {
      return;
    }
    if (tokens.is("->") || tokens.is("--")) {
      throw tokens.unexpected("in this kind of graph '" + edgeSign + "'");
    }
    Map<String, String> own = new Attributes();
    long line = tokens.lineBefore();
    readAttributes(labelled, own);
    if (scope.operands.size() > 1) {
      addEdges(scope, own, line);
    }
    scope.operands.clear();
  }

  private void addEdges(Scope scope, Map<String, String> own, long line) throws BadInput {
    Map<String, String> all = scope.edgeDefaults.isEmpty() ? own : merged(scope.edgeDefaults, own);
    double value = strictEdges == null ? weights.read(all, line) : Double.NaN;
    for (int operand = 1; operand < scope.operands.size(); operand++) {
      int[] tails = scope.operands.get(operand - 1).toIntArray();
      for (int head : scope.operands.get(operand).toIntArray()) {
        for (int tail : tails) {
          if (strictEdges != null) {
            strictEdges.state(tail, head, own, all, line);
          } else {
            pending.add(tail, head, value);
          }
        }
      }
    }
  }

  private static Map<String, String> merged(Map<String, String> older, Map<String, String> newer) {
    Map<String, String> attributes = new Attributes();
    attributes.putAll(older);
    attributes.putAll(newer);
    return attributes;
  }

  private void readAttributes(List<String> labelled, Map<String, String> attributes)
      throws IOException {
    while (tokens.takeIf("[")) {
      while (!tokens.takeIf("]")) {
        String key = tokens.takeId();
        if (tokens.takeIf("=")) {
          boolean isMarkup = tokens.isHtml();
          String value = isMarkup ? withoutTags(tokens.takeId()) : tokens.takeId();
          attributes.put(key, value);
          if (key.equals("label")) {
            labelled.forEach(
                id -> nodes.label(id, Entities.decode(isMarkup ? value : shown(value, id))));
          }
        }
        if (!tokens.takeIf(",")) {
          tokens.takeIf(";");
        }
      }
    }
  }

  private static String withoutTags(String html) {
    return TAG.matcher(LINE_BREAK.matcher(html).replaceAll(" "))
        .replaceAll("")
        .replaceAll("\\s+", " ")
        .strip();
  }

  /** Returns a label as Graphviz would show it, on one line. */
  private static String shown(String label, String id) {
    return LABEL_ESCAPE
        .matcher(label)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    switch (escape.group(1)) {
                      case "N" -> id;
                      case "n", "l", "r" -> " ";
                      default -> escape.group(1);
                    }));
  }
}
