package org.cpgr.io.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Optional;
import org.cpgr.core.HubGraph;
import org.cpgr.core.storage.BitMatrix;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.StoredGraph;
import org.cpgr.io.assembly.GraphData;

/** Writes a .cpgr file. The same graph always gives the same bytes. */
public final class CpgrWriter {
  private CpgrWriter() {}

  /** Writes the file and flushes the stream. */
  public static void write(GraphData data, OutputStream stream) throws IOException {
    HubGraph graph = data.graph();
    ByteSink out = new ByteSink(stream);
    Optional<BitMatrix> matrix =
        StoredGraph.of(graph).byForm(lists -> Optional.empty(), bits -> Optional.of(bits.matrix()));
    boolean hasZones = !data.zones().isEmpty();
    boolean hasIds = !data.names().ids().isEmpty();
    out.writeBytes(Layout.MAGIC.getBytes(ISO_8859_1));
    int versionWithoutZones = graph.isWeighted() ? Layout.WEIGHTED_VERSION : Layout.PLAIN_VERSION;
    out.writeFixed(hasZones ? Layout.ZONES_VERSION : versionWithoutZones, Integer.BYTES);
    out.writeByte(Layout.KINDS.indexOf(graph.kind()));
    out.writeByte(Layout.MATCHING_RULES.indexOf(data.matchingRule()));
    out.writeByte(Layout.METHODS.indexOf(data.method()));
    out.writeByte(
        (graph.hasOverlaps() ? Layout.FLAG_OVERLAPS : 0)
            | (matrix.isPresent() ? Layout.FLAG_BIT_MATRIX : 0)
            | (hasIds ? Layout.FLAG_IDS : 0)
            | (hasZones && graph.isWeighted() ? Layout.FLAG_WEIGHTS : 0));
    out.writeFixed(graph.vertexCount(), Integer.BYTES);
    out.writeFixed(graph.leftCount(), Integer.BYTES);
    out.writeFixed(graph.hubCount(), Integer.BYTES);
    out.writeFixed(graph.arcCount(), Long.BYTES);
    out.writeFixed(graph.loopCount(), Long.BYTES);
    out.writeFixed(graph.storedArcCount(), Long.BYTES);
    out.writeChecksum();
    if (matrix.isPresent()) {
      writeMatrix(matrix.get(), out);
    } else {
      writeLists(ListGraph.of(graph), out);
    }
    if (graph.isWeighted()) {
      WeightCodec.write(ListGraph.of(graph).arcs(), out);
    }
    NameCodec.write(data.names().shown(), graph.leftCount(), out);
    if (hasIds) {
      NameCodec.write(data.names().ids(), graph.leftCount(), out);
    }
    if (hasZones) {
      out.writeVarying(data.zones().cardinality());
      writeAscending(data.zones().stream().toArray(), out);
    }
    out.writeChecksum();
  }

  private static void writeMatrix(BitMatrix matrix, ByteSink out) throws IOException {
    for (int row = 0; row < matrix.rowCount(); row++) {
      for (long word : matrix.row(row)) {
        out.writeFixed(word, Long.BYTES);
      }
    }
  }

  private static void writeLists(ListGraph graph, ByteSink out) throws IOException {
    for (int node = 0; node < graph.nodeCount(); node++) {
      int[] heads = graph.successors(node);
      Arrays.sort(heads);
      out.writeVarying(2L * heads.length + (graph.helperLoops().get(node) ? 1 : 0));
      writeAscending(heads, out);
    }
  }

  private static void writeAscending(int[] numbers, ByteSink out) throws IOException {
    int previous = 0;
    for (int number : numbers) {
      out.writeVarying(number - previous);
      previous = number;
    }
  }
}
