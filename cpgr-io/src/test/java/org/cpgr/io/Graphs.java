package org.cpgr.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.cpgr.core.GraphKind;
import org.cpgr.io.text.Printable;

/** Short ways to read a text and to state the graph that it should give. */
final class Graphs {
  static final ReadOptions DEFAULTS = ReadOptions.defaults();

  private Graphs() {}

  /** In the tables of cases a slash stands for a line end, and a tilde for a tab. */
  static String text(String shorthand) {
    return shorthand.replace('/', '\n').replace('~', '\t');
  }

  static ReadResult read(String name, String text) throws GraphFileException {
    return read(name, text, DEFAULTS);
  }

  static ReadResult read(String name, String text, ReadOptions options) throws GraphFileException {
    return read(name, text.getBytes(UTF_8), options);
  }

  static ReadResult read(String name, byte[] bytes, ReadOptions options) throws GraphFileException {
    return GraphFiles.read(new ByteArrayInputStream(bytes), name, options);
  }

  static byte[] bytes(NamedGraph graph, GraphFormat format) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    GraphFiles.write(graph, out, format);
    return out.toByteArray();
  }

  /**
   * Returns the sorted edges: a>b if directed, a-b if undirected, a|b from left to right; then any
   * weight.
   */
  static String edges(ReadResult result) {
    return edges(result.namedGraph());
  }

  static String edges(NamedGraph named) {
    GraphKind kind = named.graph().kind();
    String sign = kind == GraphKind.DIRECTED ? ">" : kind == GraphKind.UNDIRECTED ? "-" : "|";
    List<String> edges = new ArrayList<>();
    for (int u = 0; u < named.graph().vertexCount(); u++) {
      int[] heads = named.graph().neighbors(u);
      double[] weights = named.graph().neighborWeights(u);
      for (int arc = 0; arc < heads.length; arc++) {
        int v = heads[arc];
        String weight = named.graph().isWeighted() ? ":" + Printable.real(weights[arc]) : "";
        if (kind != GraphKind.UNDIRECTED || named.name(u).compareTo(named.name(v)) <= 0) {
          edges.add(named.name(u) + sign + named.name(v) + weight);
        }
      }
    }
    return String.join(" ", edges.stream().sorted().toList());
  }

  static List<String> names(NamedGraph named) {
    List<String> names = new ArrayList<>();
    for (int v = 0; v < named.graph().vertexCount(); v++) {
      names.add(named.name(v));
    }
    return names;
  }
}
