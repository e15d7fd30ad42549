package org.cpgr.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.cpgr.core.GraphKind;

/** Short ways to read a text and to state the graph that it should give. */
final class Graphs {
  static final ReadOptions DEFAULTS = ReadOptions.defaults();

  private Graphs() {}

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

  static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (GZIPOutputStream zipped = new GZIPOutputStream(out)) {
      zipped.write(bytes);
    }
    return out.toByteArray();
  }

  /** Returns the sorted edges: a>b if directed, a-b if undirected, a|b from left to right. */
  static String edges(ReadResult result) {
    return edges(result.namedGraph());
  }

  static String edges(NamedGraph named) {
    GraphKind kind = named.graph().kind();
    String sign = kind == GraphKind.DIRECTED ? ">" : kind == GraphKind.UNDIRECTED ? "-" : "|";
    List<String> edges = new ArrayList<>();
    for (int u = 0; u < named.graph().vertexCount(); u++) {
      for (int v : named.graph().neighbors(u)) {
        if (kind != GraphKind.UNDIRECTED || named.name(u).compareTo(named.name(v)) <= 0) {
          edges.add(named.name(u) + sign + named.name(v));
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
