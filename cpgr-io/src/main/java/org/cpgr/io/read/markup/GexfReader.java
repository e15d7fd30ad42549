package org.cpgr.io.read.markup;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.cpgr.core.GraphKind;
import org.cpgr.io.assembly.NodeTable;
import org.cpgr.io.assembly.PendingGraph;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.TextInput;
import org.cpgr.io.weights.AttributeWeights;
import org.cpgr.io.weights.Attributes;

/** Reads GEXF. A hierarchy is flattened, and a dynamic graph has all edges that ever exist. */
public final class GexfReader {
  private static final String WEIGHT = "weight";

  private final XmlElements xml;
  private final PendingGraph pending;
  private final AttributeWeights weights;
  private final NodeTable nodes = new NodeTable();
  private final Map<String, String> titleOfAttribute = new HashMap<>();
  private final Map<String, String> defaults = new Attributes();
  private boolean hasGraph;
  private boolean directed;

  private GexfReader(TextInput text, PendingGraph pending) throws IOException {
    this.xml = new XmlElements(text, "gexf");
    this.pending = pending;
    this.weights = new AttributeWeights(pending.weights(), Set.of());
  }

  /** Reads the whole text. */
  public static void read(TextInput text, PendingGraph pending) throws IOException {
    GexfReader reader = new GexfReader(text, pending);
    while (reader.xml.next()) {
      reader.readTag();
    }
    if (!reader.hasGraph) {
      throw new BadInput("the file has no <graph> element; check the export");
    }
    reader.nodes.nameVertices(pending);
  }

  private void readTag() throws IOException {
    if (xml.starts("graph") && hasGraph) {
      pending.noteFurtherGraphs();
      xml.skipElement();
    } else if (xml.starts("graph")) {
      hasGraph = true;
      directed = xml.isDirected("defaultedgetype", false);
      pending.declare(directed ? GraphKind.DIRECTED : GraphKind.UNDIRECTED);
      if (xml.attribute("mode").equals("dynamic")) {
        pending.note("times were ignored: every edge that ever exists was read");
      }
    } else if (xml.starts("attributes") && xml.attribute("class").equals("edge")) {
      readEdgeAttributes();
    } else if (xml.starts("node")) {
      nodes.declare(xml.required("id"));
      nodes.label(xml.required("id"), xml.attribute("label"));
    } else if (xml.starts("edge")) {
      readEdge();
    }
  }

  private void readEdgeAttributes() throws IOException {
    String title = "";
    for (int depth = xml.depth(); xml.depth() >= depth; xml.next()) {
      if (xml.starts("attribute")) {
        title = xml.attribute(xml.attribute("title").isEmpty() ? "id" : "title");
        titleOfAttribute.put(xml.attribute("id"), title);
      } else if (xml.ends("default")) {
        defaults.put(title, xml.textBefore());
      }
    }
  }

  private void readEdge() throws IOException {
    int source = nodes.vertex(xml.required("source"));
    int target = nodes.vertex(xml.required("target"));
    boolean isArc = xml.isDirected("type", directed);
    long line = xml.line();
    String own = xml.attribute(WEIGHT);
    Map<String, String> values = new Attributes();
    for (int depth = xml.depth(); xml.depth() >= depth; xml.next()) {
      if (xml.starts("attvalue")) {
        String key = xml.attribute(xml.attribute("for").isEmpty() ? "id" : "for");
        // A value that changes with time is no weight. The error will quote this text in its place.
        values.merge(
            titleOfAttribute.getOrDefault(key, key),
            xml.attribute("value"),
            (one, other) -> one.equals(other) ? one : "changing with time");
      }
    }
    if (!own.isEmpty()) {
      values.putIfAbsent(WEIGHT, own);
    }
    defaults.forEach(values::putIfAbsent);
    // Gephi leaves out a weight of 1.
    boolean implied =
        !values.containsKey(WEIGHT)
            && pending
                .weights()
                .name()
                .map(WEIGHT::equalsIgnoreCase)
                .orElseGet(() -> !weights.takesAnother(values));
    pending.add(
        source, target, implied ? pending.impliedWeight() : weights.read(values, line), isArc);
  }
}
