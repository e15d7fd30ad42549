package org.cpgr.io.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.util.Limits;
import org.cpgr.io.text.Printable;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.jgrapht.graph.WeightedPseudograph;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.AttributeType;
import org.jgrapht.nio.DefaultAttribute;
import org.jgrapht.nio.ExportException;
import org.jgrapht.nio.GraphExporter;
import org.jgrapht.nio.dot.DOTExporter;
import org.jgrapht.nio.graphml.GraphMLExporter;

/**
 * Writes GraphML and DOT through JGraphT, with weights, hubs, helper loops and sides as attributes.
 */
public final class MarkupWriter {
  /** What a JGraphT graph takes for a vertex or an edge. */
  private static final int BYTES_PER_ELEMENT = 250;

  private MarkupWriter() {}

  /** Writes GraphML. */
  public static void writeGraphMl(FlatGraph flat, OutputStream out) throws IOException {
    GraphMLExporter<Integer, DefaultWeightedEdge> exporter =
        new GraphMLExporter<>(node -> "n" + node);
    GraphMLExporter.AttributeCategory node = GraphMLExporter.AttributeCategory.NODE;
    exporter.registerAttribute("label", node, AttributeType.STRING);
    exporter.registerAttribute("side", node, AttributeType.STRING);
    exporter.registerAttribute("hub", node, AttributeType.BOOLEAN, "false");
    exporter.registerAttribute("helperLoop", node, AttributeType.BOOLEAN, "false");
    exporter.setExportEdgeWeights(flat.isWeighted());
    exporter.setVertexAttributeProvider(v -> attributes(flat, v, UnaryOperator.identity()));
    export(exporter, copy(flat), out);
  }

  /** Writes DOT. */
  public static void writeDot(FlatGraph flat, OutputStream out) throws IOException {
    DOTExporter<Integer, DefaultWeightedEdge> exporter = new DOTExporter<>(node -> "n" + node);
    exporter.setVertexAttributeProvider(
        node -> {
          // The exporter escapes quotes, but not the backslash that could undo that.
          Map<String, Attribute> attributes = attributes(flat, node, s -> s.replace("\\", "\\\\"));
          if (flat.isHub(node)) {
            attributes.put("shape", DefaultAttribute.createAttribute("diamond"));
          }
          return attributes;
        });
    Graph<Integer, DefaultWeightedEdge> graph = copy(flat);
    if (flat.isWeighted()) {
      exporter.setEdgeAttributeProvider(
          edge ->
              Map.of(
                  "weight",
                  DefaultAttribute.createAttribute(Printable.real(graph.getEdgeWeight(edge)))));
    }
    export(exporter, graph, out);
  }

  private static Map<String, Attribute> attributes(
      FlatGraph flat, int node, UnaryOperator<String> escape) {
    HubGraph graph = flat.data().graph();
    Map<String, Attribute> attributes = new LinkedHashMap<>();
    String label = escape.apply(Printable.of(flat.name(node)));
    attributes.put("label", DefaultAttribute.createAttribute(label));
    if (flat.isHub(node)) {
      attributes.put("hub", DefaultAttribute.createAttribute(true));
    } else if (graph.kind() == GraphKind.BIPARTITE) {
      String side = node < graph.leftCount() ? "left" : "right";
      attributes.put("side", DefaultAttribute.createAttribute(side));
    } else if (graph.hasHelperLoop(node)) {
      attributes.put("helperLoop", DefaultAttribute.createAttribute(true));
    }
    return attributes;
  }

  private static Graph<Integer, DefaultWeightedEdge> copy(FlatGraph flat) throws IOException {
    Limits.requireHeap(
        BYTES_PER_ELEMENT * (flat.edgeCount() + flat.nodeCount()), "writing GraphML or DOT");
    Graph<Integer, DefaultWeightedEdge> graph =
        flat.kind() == GraphKind.DIRECTED
            ? new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class)
            : new WeightedPseudograph<>(DefaultWeightedEdge.class);
    for (int node = 0; node < flat.nodeCount(); node++) {
      graph.addVertex(node);
    }
    flat.forEachEdge(
        (source, target, weight) -> graph.setEdgeWeight(graph.addEdge(source, target), weight));
    return graph;
  }

  private static void export(
      GraphExporter<Integer, DefaultWeightedEdge> exporter,
      Graph<Integer, DefaultWeightedEdge> graph,
      OutputStream out)
      throws IOException {
    Writer writer = new BufferedWriter(new OutputStreamWriter(new Unsilenced(out), UTF_8));
    try {
      exporter.exportGraph(graph, writer);
      writer.flush();
    } catch (UncheckedIOException | ExportException e) {
      Parallel.checkInterrupt();
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof IOException failure) {
          throw failure;
        }
      }
      throw e;
    }
  }

  /** The exporters write through a PrintWriter, which would hide a full disk. */
  private static final class Unsilenced extends OutputStream {
    private final OutputStream out;

    Unsilenced(OutputStream out) {
      this.out = out;
    }

    @Override
    public void write(int b) {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      Parallel.checkInterrupt();
      try {
        out.write(bytes, offset, length);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
