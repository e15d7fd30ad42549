package org.cpgr.io.read;

import java.io.IOException;
import org.cpgr.core.GraphKind;
import org.cpgr.io.model.Draft;
import org.cpgr.io.model.NodeTable;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.TextInput;
import org.cpgr.io.text.Value;

/** Reads GEXF. A hierarchy is flattened, and a dynamic graph has all edges that ever exist. */
final class GexfReader {
  private GexfReader() {}

  static void read(TextInput text, Draft draft) throws IOException {
    XmlElements xml = new XmlElements(text, "gexf");
    NodeTable nodes = new NodeTable();
    boolean hasGraph = false;
    boolean directed = false;
    while (xml.next()) {
      if (xml.starts("graph") && hasGraph) {
        draft.notes().add("the file holds several graphs; only the first was read");
        xml.skipElement();
      } else if (xml.starts("graph")) {
        hasGraph = true;
        directed = xml.isDirected("defaultedgetype", false);
        draft.declare(directed ? GraphKind.DIRECTED : GraphKind.UNDIRECTED);
        if (xml.attribute("mode").equals("dynamic")) {
          draft.notes().add("times were ignored: every edge that ever exists was read");
        }
      } else if (xml.starts("node")) {
        nodes.declare(xml.required("id"));
        nodes.label(xml.required("id"), xml.attribute("label"));
      } else if (xml.starts("edge")) {
        int source = nodes.vertex(xml.required("source"));
        int target = nodes.vertex(xml.required("target"));
        if (draft.keeps(Value.of(xml.attribute("weight")))) {
          draft.add(source, target, xml.isDirected("type", directed));
        }
      }
    }
    if (!hasGraph) {
      throw new BadInput("the file has no <graph> element; check the export");
    }
    nodes.nameVertices(draft);
  }
}
