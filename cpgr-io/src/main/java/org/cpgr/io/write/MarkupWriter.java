package org.cpgr.io.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.io.text.Notes;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.TextSink;

/**
 * Writes GraphML and DOT, with names, weights, hubs, helper loops and sides as attributes. The
 * names are also the ids of the nodes, unless one of them cannot be an id.
 *
 * <p>JGraphT's exporters do not serve: they need a copy of the graph, and that for GraphML leaves a
 * weight of 1 to a default, which NetworkX ignores.
 */
public final class MarkupWriter {
  /** The schema of GraphML allows more letters than these, but validators differ on which. */
  private static final Pattern GRAPHML_ID =
      Pattern.compile("[-.:\\w\\u00c0-\\u00d6\\u00d8-\\u00f6\\u00f8-\\u00ff]++");

  /** Readers of DOT differ on how the other characters are escaped in an id. */
  private static final Pattern DOT_ID = Pattern.compile("[^\\\\\"&]++");

  private static final Pattern START_OF_ENTITY = Pattern.compile("&(?=#?\\w++;)");

  private static final String GRAPHML_START =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
        <key id="label" for="node" attr.name="label" attr.type="string"/>
        <key id="side" for="node" attr.name="side" attr.type="string"/>
        <key id="hub" for="node" attr.name="hub" attr.type="boolean"><default>false</default></key>
        <key id="helperLoop" for="node" attr.name="helperLoop" attr.type="boolean"><default>false</default></key>
      """;

  private final FlatGraph flat;
  private final boolean directed;
  private final List<String> names;
  private final byte[][] ids;

  private MarkupWriter(FlatGraph flat, Pattern validId, Notes notes) {
    this.flat = flat;
    this.directed = flat.kind() == GraphKind.DIRECTED;
    this.names = WrittenNames.of(flat.names(), Printable::of, false, notes);
    boolean namesAreIds = names.stream().allMatch(validId.asMatchPredicate());
    this.ids =
        IntStream.range(0, names.size())
            .mapToObj(node -> '"' + (namesAreIds ? names.get(node) : "n" + node) + '"')
            .map(id -> id.getBytes(UTF_8))
            .toArray(byte[][]::new);
  }

  /** Writes GraphML. */
  public static void writeGraphMl(FlatGraph flat, TextSink out, Notes notes) throws IOException {
    new MarkupWriter(flat, GRAPHML_ID, notes).writeGraphMl(out);
  }

  private void writeGraphMl(TextSink out) throws IOException {
    out.put(GRAPHML_START);
    if (flat.isWeighted()) {
      out.put("  <key id=\"weight\" for=\"edge\" attr.name=\"weight\" attr.type=\"double\"/>\n");
    }
    out.put("  <graph edgedefault=\"" + (directed ? "directed" : "undirected") + "\">\n");
    for (int node = 0; node < ids.length; node++) {
      out.put("    <node id=").put(ids[node]).put('>');
      for (Map.Entry<String, String> attribute : attributes(node).entrySet()) {
        String text =
            attribute.getValue().replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
        out.put("<data key=\"" + attribute.getKey() + "\">" + text + "</data>");
      }
      out.put("</node>\n");
    }
    flat.forEachEdge(
        (source, target, weight) -> {
          out.put("    <edge source=").put(ids[source]).put(" target=").put(ids[target]);
          if (flat.isWeighted()) {
            out.put("><data key=\"weight\">").putReal(weight).put("</data></edge>\n");
          } else {
            out.put("/>\n");
          }
        });
    out.put("  </graph>\n</graphml>\n");
  }

  /** Writes DOT. */
  public static void writeDot(FlatGraph flat, TextSink out, Notes notes) throws IOException {
    new MarkupWriter(flat, DOT_ID, notes).writeDot(out);
  }

  private void writeDot(TextSink out) throws IOException {
    out.put(directed ? "digraph G {\n" : "graph G {\n");
    for (int node = 0; node < ids.length; node++) {
      out.put("  ").put(ids[node]).put(" [");
      for (Map.Entry<String, String> attribute : attributes(node).entrySet()) {
        String text = attribute.getValue().replace("\\", "\\\\").replace("\"", "\\\"");
        out.put(" " + attribute.getKey() + "=\"");
        out.put(START_OF_ENTITY.matcher(text).replaceAll("&amp;")).put('"');
      }
      out.put(flat.isHub(node) ? " shape=\"diamond\" ];\n" : " ];\n");
    }
    flat.forEachEdge(
        (source, target, weight) -> {
          out.put("  ").put(ids[source]).put(directed ? " -> " : " -- ").put(ids[target]);
          if (flat.isWeighted()) {
            // A numeral of DOT has no exponent.
            String numeral = BigDecimal.valueOf(weight).stripTrailingZeros().toPlainString();
            out.put(" [ weight=").put(numeral).put(" ]");
          }
          out.put(";\n");
        });
    out.put("}\n");
  }

  private Map<String, String> attributes(int node) {
    HubGraph graph = flat.data().graph();
    Map<String, String> attributes = new LinkedHashMap<>();
    attributes.put("label", names.get(node));
    if (flat.isHub(node)) {
      attributes.put("hub", "true");
    } else if (graph.kind() == GraphKind.BIPARTITE) {
      attributes.put("side", node < graph.leftCount() ? "left" : "right");
    } else if (graph.hasHelperLoop(node)) {
      attributes.put("helperLoop", "true");
    }
    return attributes;
  }
}
