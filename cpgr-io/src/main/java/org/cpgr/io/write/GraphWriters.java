package org.cpgr.io.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Set;
import org.cpgr.io.GraphFormat;
import org.cpgr.io.model.GraphData;
import org.cpgr.io.store.CpgrWriter;
import org.cpgr.io.text.Notes;

/** Hands a graph to the writer of a format. */
public final class GraphWriters {
  private static final Set<GraphFormat> WRITABLE = Set.of(GraphFormat.CPGR);

  private GraphWriters() {}

  /** Returns the format that a file's extension names, or throws if it cannot be written. */
  public static GraphFormat formatOf(Path file) {
    return GraphFormat.ofFileName(file.toString())
        .filter(WRITABLE::contains)
        .orElseThrow(() -> new IllegalArgumentException("cannot write " + file));
  }

  /** Writes a graph and flushes the stream. */
  public static void write(GraphData data, OutputStream out, GraphFormat format, Notes notes)
      throws IOException {
    if (!WRITABLE.contains(format)) {
      throw new IllegalArgumentException("cannot write " + format);
    }
    CpgrWriter.write(data, out);
  }
}
