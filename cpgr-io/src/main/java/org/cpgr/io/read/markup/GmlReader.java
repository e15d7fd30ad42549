package org.cpgr.io.read.markup;

import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.cpgr.core.GraphKind;
import org.cpgr.io.assembly.NodeTable;
import org.cpgr.io.assembly.PendingGraph;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Characters;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.Setting;
import org.cpgr.io.text.Spaces;
import org.cpgr.io.text.TextInput;
import org.cpgr.io.text.TextLimits;
import org.cpgr.io.weights.AttributeWeights;
import org.cpgr.io.weights.Attributes;

/** Reads the first graph of a GML file. JGraphT's reader recurses and fails on 1.0e+5. */
public final class GmlReader {
  private static final int GRAPH_DEPTH = 1;
  private static final int ITEM_DEPTH = 2;

  private final Characters in;
  private final PendingGraph pending;
  private final NodeTable nodes = new NodeTable();
  private final Map<String, String> values = new Attributes();
  private final AttributeWeights weights;
  private int depth;
  private boolean inGraph;
  private boolean hasGraph;

  /** The key of the open list that stands directly in the graph. */
  private String item = "";

  private long itemLine;

  private GmlReader(TextInput text, PendingGraph pending) {
    this.in = new Characters(text);
    this.pending = pending;
    this.weights = new AttributeWeights(pending.weights(), Set.of("source", "target"));
  }

  /** Reads the whole text. */
  public static void read(TextInput text, PendingGraph pending) throws IOException {
    pending.declare(GraphKind.UNDIRECTED);
    new GmlReader(text, pending).read();
  }

  private void read() throws IOException {
    while (peekToken() != Characters.END) {
      if (in.takeIf(']')) {
        closeList();
        continue;
      }
      String key = word().toLowerCase(Locale.ROOT);
      if (key.isEmpty() || !(Character.isLetter(key.charAt(0)) || key.charAt(0) == '_')) {
        throw in.refuse("a key must come here; look for a stray quote or a key without a value");
      }
      if (peekToken() == '[') {
        in.take();
        openList(key);
      } else {
        setValue(key, value(key));
      }
    }
    if (depth > 0) {
      throw in.refuse("the file ends before its last ']'; it is cut short");
    }
    if (!hasGraph) {
      throw new BadInput(
          "there is no 'graph [' list; see " + Setting.FORMAT + " if this is not GML");
    }
    nodes.nameVertices(pending);
  }

  private void openList(String key) throws BadInput {
    TextLimits.checkDepth(++depth, in.line());
    if (depth == GRAPH_DEPTH && key.equals("graph")) {
      if (hasGraph) {
        pending.noteFurtherGraphs();
      }
      inGraph = !hasGraph;
      hasGraph = true;
    } else if (depth == ITEM_DEPTH) {
      item = key;
      itemLine = in.line();
      values.clear();
    }
  }

  private void setValue(String key, String value) {
    if (depth == ITEM_DEPTH) {
      values.putIfAbsent(key, value);
    } else if (inGraph && depth == GRAPH_DEPTH && key.equals("directed")) {
      boolean directed = !value.equals("0") && !value.equalsIgnoreCase("false");
      pending.declare(directed ? GraphKind.DIRECTED : GraphKind.UNDIRECTED);
    }
  }

  private void closeList() throws BadInput {
    if (depth == 0) {
      throw in.refuse("this ']' closes nothing; remove it");
    }
    if (inGraph && depth == ITEM_DEPTH && item.equals("node")) {
      nodes.declare(required("id"));
      nodes.label(required("id"), values.getOrDefault("label", values.getOrDefault("name", "")));
    } else if (inGraph && depth == ITEM_DEPTH && item.equals("edge")) {
      int source = nodes.vertex(required("source"));
      int target = nodes.vertex(required("target"));
      pending.add(source, target, weights.read(values, itemLine));
    }
    depth--;
    inGraph &= depth > 0;
  }

  private String required(String key) throws BadInput {
    String value = values.get(key);
    if (value == null) {
      throw in.refuse("the " + item + " that ends here has no " + key + "; add it");
    }
    return value;
  }

  private int peekToken() throws IOException {
    for (in.skipSpaces(); in.peek() == '#'; in.skipSpaces()) {
      in.skipLine();
    }
    return in.peek();
  }

  private String word() throws IOException {
    while (in.peek() != Characters.END
        && !Spaces.isSpace((char) in.peek())
        && "[]\"".indexOf(in.peek()) < 0) {
      in.keep(in.take());
    }
    return in.token();
  }

  private String value(String key) throws IOException {
    if (!in.takeIf('"')) {
      String word = word();
      if (word.isEmpty()) {
        throw in.refuse(Printable.quoted(key) + " has no value; the file may be cut short");
      }
      return word;
    }
    for (char c = in.takeWithin("a string"); c != '"'; c = in.takeWithin("a string")) {
      in.keep(c);
    }
    return Entities.decode(in.token());
  }
}
