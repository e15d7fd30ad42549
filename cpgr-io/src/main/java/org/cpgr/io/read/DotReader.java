package org.cpgr.io.read;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cpgr.core.GraphKind;
import org.cpgr.io.model.Draft;
import org.cpgr.io.model.NodeTable;
import org.cpgr.io.text.TextInput;
import org.cpgr.io.text.TextLimits;
import org.cpgr.io.text.Value;
import org.jspecify.annotations.Nullable;

/** Reads the first graph of a DOT file. JGraphT's reader drops edges of groups like {a b}. */
final class DotReader {
  private static final Pattern LABEL_ESCAPE = Pattern.compile("\\\\(.)");

  private final DotTokens tokens;
  private final Draft draft;
  private final NodeTable nodes = new NodeTable();
  private final Deque<Scope> scopes = new ArrayDeque<>();
  private final Map<String, IntSet> namedSubgraphs = new HashMap<>();
  private String edgeSign = "--";

  /** An open pair of braces. */
  private static final class Scope {
    final IntSet members;

    /** What stands before an edge sign that still waits for its other side. */
    int @Nullable [] tails;

    Scope(IntSet members) {
      this.members = members;
    }
  }

  private DotReader(TextInput text, Draft draft) throws IOException {
    this.tokens = new DotTokens(text);
    this.draft = draft;
  }

  static boolean recognizes(TextInput sample) {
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

  static void read(TextInput text, Draft draft) throws IOException {
    new DotReader(text, draft).read();
  }

  private void read() throws IOException {
    boolean directed = readHeading(tokens);
    draft.declare(directed ? GraphKind.DIRECTED : GraphKind.UNDIRECTED);
    edgeSign = directed ? "->" : "--";
    openScope();
    while (!scopes.isEmpty()) {
      readStep();
    }
    tokens.takeIf(";");
    if (tokens.is("graph") || tokens.is("digraph") || tokens.is("strict")) {
      draft.notes().add("the file holds several graphs; only the first was read");
    } else if (!tokens.atEnd()) {
      throw tokens.unexpected("after the last '}' the end");
    }
    nodes.nameVertices(draft);
  }

  private void readStep() throws IOException {
    boolean inEdge = scopes.element().tails != null;
    if (tokens.is("{") || tokens.is("subgraph")) {
      openScope();
    } else if (tokens.is("graph") || tokens.is("node") || tokens.is("edge")) {
      tokens.takeId();
      if (inEdge || !tokens.is("[")) {
        throw tokens.unexpected("after a keyword '['");
      }
      readAttributes(List.of());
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
    scopes.push(new Scope(members));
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
    endOperand(ids.stream().mapToInt(nodes::vertex).toArray(), inEdge ? List.of() : ids);
  }

  private void endOperand(int[] vertices, List<String> labelled) throws IOException {
    Scope scope = scopes.element();
    for (int head : vertices) {
      if (scopes.size() > 1) {
        scope.members.add(head);
      }
      if (scope.tails != null) {
        for (int tail : scope.tails) {
          draft.add(tail, head);
        }
      }
    }
    scope.tails = tokens.takeIf(edgeSign) ? vertices : null;
    if (scope.tails == null) {
      if (tokens.is("->") || tokens.is("--")) {
        throw tokens.unexpected("in this kind of graph '" + edgeSign + "'");
      }
      readAttributes(labelled);
    }
  }

  private void readAttributes(List<String> labelled) throws IOException {
    while (tokens.takeIf("[")) {
      while (!tokens.takeIf("]")) {
        String key = tokens.takeId();
        if (tokens.takeIf("=")) {
          boolean isMarkup = tokens.isHtml();
          String value = tokens.takeId();
          if (key.equals("label") && !isMarkup) {
            labelled.forEach(id -> nodes.label(id, shown(value, id)));
          } else if (key.equals("weight")
              && labelled.isEmpty()
              && Value.of(value) == Value.WEIGHT) {
            draft.markWeighted();
          }
        }
        if (!tokens.takeIf(",")) {
          tokens.takeIf(";");
        }
      }
    }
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
