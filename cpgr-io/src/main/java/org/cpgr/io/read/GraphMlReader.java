package org.cpgr.io.read;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.cpgr.core.GraphKind;
import org.cpgr.io.model.Draft;
import org.cpgr.io.model.NodeTable;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.TextInput;
import org.cpgr.io.text.Value;

/** Reads the first graph of a GraphML file. Nested graphs are flattened into it. */
final class GraphMlReader {
  private final XmlElements xml;
  private final Draft draft;
  private final NodeTable nodes = new NodeTable();
  private final Map<String, String> meaningOfKey = new HashMap<>();
  private final Deque<Boolean> directedByDefault = new ArrayDeque<>();
  private final Deque<Element> open = new ArrayDeque<>();
  private boolean hasGraph;

  /** A node or an edge whose data is still to come. */
  private static final class Element {
    final Map<String, String> values = new HashMap<>();
    final String id;
    final String target;
    final boolean directed;

    Element(String id, String target, boolean directed) {
      this.id = id;
      this.target = target;
      this.directed = directed;
    }
  }

  private GraphMlReader(TextInput text, Draft draft) throws IOException {
    this.xml = new XmlElements(text, "graphml");
    this.draft = draft;
  }

  static void read(TextInput text, Draft draft) throws IOException {
    GraphMlReader reader = new GraphMlReader(text, draft);
    while (reader.xml.next()) {
      reader.readTag();
    }
    if (!reader.hasGraph) {
      throw new BadInput("the file has no <graph> element; check the export");
    }
    reader.nodes.nameVertices(draft);
  }

  private void readTag() throws IOException {
    if (xml.starts("key")) {
      meaningOfKey.put(xml.attribute("id"), xml.attribute("attr.name"));
    } else if (xml.starts("graph")) {
      startGraph();
    } else if (xml.ends("graph")) {
      directedByDefault.pop();
    } else if (xml.starts("data")) {
      readData();
    } else if (xml.starts("hyperedge")) {
      throw xml.refuse("hyperedges are not read; list them as member,group rows for --groups");
    } else if (xml.starts("node")) {
      nodes.declare(xml.required("id"));
      open.push(new Element(xml.required("id"), "", false));
    } else if (xml.ends("node")) {
      Element node = open.pop();
      nodes.label(node.id, node.values.getOrDefault("label", node.values.getOrDefault("name", "")));
    } else if (xml.starts("edge")) {
      boolean directed =
          xml.isDirected("directed", !Boolean.FALSE.equals(directedByDefault.peek()));
      open.push(new Element(xml.required("source"), xml.required("target"), directed));
    } else if (xml.ends("edge")) {
      Element edge = open.pop();
      int source = nodes.vertex(edge.id);
      int target = nodes.vertex(edge.target);
      if (draft.keeps(Value.of(edge.values.getOrDefault("weight", "1")))) {
        draft.add(source, target, edge.directed);
      }
    }
  }

  private void startGraph() throws IOException {
    if (hasGraph && directedByDefault.isEmpty()) {
      draft.notes().add("the file holds several graphs; only the first was read");
      xml.skipElement();
      return;
    }
    boolean directed =
        xml.isDirected("edgedefault", !Boolean.FALSE.equals(directedByDefault.peek()));
    if (!hasGraph) {
      draft.declare(directed ? GraphKind.DIRECTED : GraphKind.UNDIRECTED);
      if (xml.attribute("edgedefault").isEmpty()) {
        draft.notes().add("the graph has no edgedefault, so edges are directed; see --undirected");
      }
    }
    hasGraph = true;
    directedByDefault.push(directed);
  }

  /** The label may also be an element within the data, as yEd writes it. */
  private void readData() throws IOException {
    String key = xml.attribute("key");
    String meaning = meaningOfKey.getOrDefault(key, key).toLowerCase(Locale.ROOT);
    Map<String, String> values = open.isEmpty() ? new HashMap<>() : open.element().values;
    for (int depth = xml.depth(); xml.depth() >= depth; ) {
      boolean inLabel = xml.starts("NodeLabel");
      xml.next();
      if (inLabel && !xml.textBefore().isEmpty()) {
        values.putIfAbsent("label", xml.textBefore());
      }
    }
    if (!xml.textBefore().isEmpty()) {
      values.put(meaning, xml.textBefore());
    }
  }
}
