package org.cpgr.io.read.markup;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cpgr.core.GraphKind;
import org.cpgr.io.assembly.NodeTable;
import org.cpgr.io.assembly.PendingGraph;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Setting;
import org.cpgr.io.text.TextInput;
import org.cpgr.io.weights.AttributeWeights;
import org.cpgr.io.weights.Attributes;

/** Reads the first graph of a GraphML file. Nested graphs are flattened into it. */
public final class GraphMlReader {
  private final XmlElements xml;
  private final PendingGraph pending;
  private final NodeTable nodes = new NodeTable();
  private final Map<String, String> meaningOfKey = new HashMap<>();
  private final Map<String, String> edgeDefaults = new Attributes();
  private final AttributeWeights weights;
  private final Deque<Boolean> directedByDefault = new ArrayDeque<>();
  private final Deque<Element> open = new ArrayDeque<>();
  private boolean hasGraph;

  /**
   * A node or an edge whose data is still to come.
   *
   * @param id that of the node, or of the edge's source
   */
  private record Element(
      long line, String id, String target, boolean directed, Map<String, String> values) {}

  private GraphMlReader(TextInput text, PendingGraph pending) throws IOException {
    this.xml = new XmlElements(text, "graphml");
    this.pending = pending;
    this.weights = new AttributeWeights(pending.weights(), Set.of("osmid"));
  }

  /** Reads the whole text. */
  public static void read(TextInput text, PendingGraph pending) throws IOException {
    GraphMlReader reader = new GraphMlReader(text, pending);
    while (reader.xml.next()) {
      reader.readTag();
    }
    if (!reader.hasGraph) {
      throw new BadInput("the file has no <graph> element; check the export");
    }
    reader.nodes.nameVertices(pending);
  }

  private void readTag() throws IOException {
    if (xml.starts("key")) {
      readKey();
    } else if (xml.starts("graph")) {
      startGraph();
    } else if (xml.ends("graph")) {
      directedByDefault.pop();
    } else if (xml.starts("data")) {
      readData();
    } else if (xml.starts("hyperedge")) {
      throw xml.refuse(
          "hyperedges are not read; list them as member,group rows for " + Setting.GROUPS);
    } else if (xml.starts("node")) {
      nodes.declare(xml.required("id"));
      open.push(new Element(xml.line(), xml.required("id"), "", false, new Attributes()));
    } else if (xml.ends("node")) {
      Element node = open.pop();
      nodes.label(node.id, node.values.getOrDefault("label", node.values.getOrDefault("name", "")));
    } else if (xml.starts("edge")) {
      boolean directed =
          xml.isDirected("directed", !Boolean.FALSE.equals(directedByDefault.peek()));
      String source = xml.required("source");
      open.push(
          new Element(xml.line(), source, xml.required("target"), directed, new Attributes()));
    } else if (xml.ends("edge")) {
      Element edge = open.pop();
      int source = nodes.vertex(edge.id);
      int target = nodes.vertex(edge.target);
      edgeDefaults.forEach(edge.values::putIfAbsent);
      pending.add(source, target, weights.read(edge.values, edge.line), edge.directed);
    }
  }

  private void readKey() throws IOException {
    String meaning = xml.attribute(xml.attribute("attr.name").isEmpty() ? "id" : "attr.name");
    boolean forEdges = List.of("edge", "all", "").contains(xml.attribute("for"));
    meaningOfKey.put(xml.attribute("id"), meaning);
    for (int depth = xml.depth(); xml.depth() >= depth; xml.next()) {
      if (forEdges && xml.ends("default") && !xml.textBefore().isEmpty()) {
        edgeDefaults.put(meaning, xml.textBefore());
      }
    }
  }

  private void startGraph() throws IOException {
    if (hasGraph && directedByDefault.isEmpty()) {
      pending.noteFurtherGraphs();
      xml.skipElement();
      return;
    }
    boolean directed =
        xml.isDirected("edgedefault", !Boolean.FALSE.equals(directedByDefault.peek()));
    if (!hasGraph) {
      pending.declare(directed ? GraphKind.DIRECTED : GraphKind.UNDIRECTED);
      if (xml.attribute("edgedefault").isEmpty()) {
        pending.note(
            "the graph has no edgedefault, so edges are directed; see " + Setting.UNDIRECTED);
      }
    }
    hasGraph = true;
    directedByDefault.push(directed);
  }

  /** The label may also be an element within the data, as yEd writes it. */
  private void readData() throws IOException {
    String key = xml.attribute("key");
    String meaning = meaningOfKey.getOrDefault(key, key);
    Map<String, String> values = open.isEmpty() ? new HashMap<>() : open.element().values;
    for (int depth = xml.depth(); xml.depth() >= depth; ) {
      boolean inLabel = xml.starts("NodeLabel") || xml.starts("EdgeLabel");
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
