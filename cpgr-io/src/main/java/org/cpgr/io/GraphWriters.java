package org.cpgr.io;

import java.io.IOException;
import java.io.OutputStream;
import org.cpgr.io.assembly.GraphData;
import org.cpgr.io.store.CpgrWriter;
import org.cpgr.io.text.Notes;
import org.cpgr.io.text.TextSink;
import org.cpgr.io.write.EdgeTableWriter;
import org.cpgr.io.write.FlatGraph;
import org.cpgr.io.write.MarkupWriter;
import org.cpgr.io.write.MatrixMarketWriter;

/** Hands a graph to the writer of a format. */
final class GraphWriters {
  private GraphWriters() {}

  /** Writes a graph and flushes the stream. */
  static void write(GraphData data, OutputStream stream, GraphFormat format, Notes notes)
      throws IOException {
    TextSink out = new TextSink(stream);
    switch (format) {
      case CPGR -> CpgrWriter.write(data, stream);
      case MATRIX_MARKET -> MatrixMarketWriter.write(new FlatGraph(data), out, notes);
      case EDGE_LIST -> EdgeTableWriter.writeList(new FlatGraph(data), out, notes);
      case CSV -> EdgeTableWriter.writeTable(new FlatGraph(data), ',', out, notes);
      case TSV -> EdgeTableWriter.writeTable(new FlatGraph(data), '\t', out, notes);
      case GRAPHML -> MarkupWriter.writeGraphMl(new FlatGraph(data), out, notes);
      case DOT -> MarkupWriter.writeDot(new FlatGraph(data), out, notes);
      default -> throw new IllegalArgumentException("the format " + format + " cannot be written");
    }
    out.flush();
    if (format != GraphFormat.CPGR && !data.zones().isEmpty()) {
      notes.add(
          "this format cannot mark the zones, so routes in the written graph may pass through"
              + " them; only .cpgr keeps that rule");
    }
    if (format != GraphFormat.CPGR && data.graph().hasOverlaps()) {
      notes.add("groups overlap, so several paths through hubs may stand for one edge");
    }
  }
}
