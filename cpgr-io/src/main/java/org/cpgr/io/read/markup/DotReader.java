package org.cpgr.io.read.markup;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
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
import org.cpgr.io.text.TextInput;
import org.cpgr.io.text.TextLimits;
import org.cpgr.io.weights.AttributeWeights;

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
  private final Map<String, IntSet> namedSubgraphs = new HashMap<>();
  private String edgeSign = "--";

  /** An open pair of braces. */
  private static final class Scope {
    final IntSet members;

    final Map<String, String> edgeDefaults = AttributeWeights.newMap();

    /** The operands of an edge statement so far. Its edges wait for the attributes at its end. */
    final List<int[]> chain = new ArrayList<>();

    Scope(IntSet members) {
      this.members = members;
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
    boolean directed = readHeading(tokens);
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
    nodes.nameVertices(pending);
  }

  private void readStep() throws IOException {
    boolean inEdge = !scopes.element().chain.isEmpty();
    if (tokens.is("{") || tokens.is("subgraph")) {
      openScope();
    } else if (tokens.is("graph") || tokens.is("node") || tokens.is("edge")) {
      boolean forEdges = tokens.takeId().equalsIgnoreCase("edge");
      if (inEdge || !tokens.is("[")) {
        throw tokens.unexpected("after a keyword '['");
      }
      readAttributes(List.of(), forEdges ? scopes.element().edgeDefaults : new HashMap<>());
    } else if (!inEdge && tokens.takeIf("}")) {
      IntSet members = scopes.pop().members;
      if (!scopes.isEmpty()) {
        endOperand(members.toIntArray(), List.of());
      }
    } else if (inEdge || !(tokens.takeIf(";") || tokens.takeIf(","))) {
      readNodes(inEdge);
    }
  }

  private void openScope() throws IOException {
    IntSet members = new IntLinkedOpenHashSet();
    if (tokens.takeIf("subgraph") && tokens.isId()) {
      // A subgraph that is opened again still has its earlier members.
      members = namedSubgraphs.computeIfAbsent(tokens.takeId(), name -> new IntLinkedOpenHashSet());
    }
    if (!tokens.takeIf("{")) {
      throw tokens.unexpected("'{'");
    }
    Scope scope = new Scope(members);
    if (!scopes.isEmpty()) {
      scope.edgeDefaults.putAll(scopes.element().edgeDefaults);
    }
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
    endOperand(ids.stream().mapToInt(this::vertex).toArray(), inEdge ? List.of() : ids);
  }

  /** Graphviz shows a name with its entities decoded. */
  private int vertex(String id) {
    if (id.indexOf('&') >= 0 && !nodes.has(id)) {
      nodes.label(id, Entities.decode(id));
    }
    return nodes.vertex(id);
  }

  private void endOperand(int[] vertices, List<String> labelled) throws IOException {
    Scope scope = scopes.element();
    if (scopes.size() > 1) {
      Arrays.stream(vertices).forEach(scope.members::add);
    }
    scope.chain.add(vertices);
    if (tokens.takeIf(edgeSign)) {
      return;
    }
    if (tokens.is("->") || tokens.is("--")) {
      throw tokens.unexpected("in this kind of graph '" + edgeSign + "'");
    }
    Map<String, String> attributes = AttributeWeights.newMap();
    attributes.putAll(scope.edgeDefaults);
    long line = tokens.lineBefore();
    readAttributes(labelled, attributes);
    double value = scope.chain.size() > 1 ? weights.read(attributes, line) : Double.NaN;
    for (int operand = 1; operand < scope.chain.size(); operand++) {
      for (int head : scope.chain.get(operand)) {
        for (int tail : scope.chain.get(operand - 1)) {
          pending.add(tail, head, value);
        }
      }
    }
    scope.chain.clear();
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
