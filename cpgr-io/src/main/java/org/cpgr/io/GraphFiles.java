package org.cpgr.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import org.cpgr.io.file.AtomicFile;
import org.cpgr.io.file.IoProblems;
import org.cpgr.io.file.Source;
import org.cpgr.io.text.FileNames;
import org.cpgr.io.text.Notes;

/**
 * Reads and writes graphs in every {@link GraphFormat}. A file to be read may be compressed with
 * gzip, bzip2, xz or zstd, or be the one graph in a zip archive.
 *
 * <pre>{@code
 * NamedGraph graph = GraphFiles.read(Path.of("web.mtx.gz")).namedGraph();
 * Restructuring restructuring = Restructuring.of(graph.graph(), CpgrOptions.defaults().withAim(Aim.SIZE));
 * GraphFiles.write(graph.with(restructuring), Path.of("web.cpgr"));
 * }</pre>
 *
 * <p>Reading takes linear time and about 20 bytes an edge; a large dense file takes a few bits a
 * vertex pair instead. Repeated edges are merged, and weights ignored unless {@link
 * ReadOptions#withWeighted} asks for them, each with a note. A graph that passes a limit or cannot
 * fit the heap is refused with a {@link org.cpgr.core.LimitExceededException}, and an interrupt
 * ends the work with a {@link java.util.concurrent.CancellationException}.
 */
public final class GraphFiles {
  private GraphFiles() {}

  /** Reads a file with the default options. */
  public static ReadResult read(Path file) throws GraphFileException {
    return read(file, ReadOptions.defaults());
  }

  /** Reads a file. */
  public static ReadResult read(Path file, ReadOptions options) throws GraphFileException {
    return GraphLoader.load(Source.of(file), options);
  }

  /**
   * Reads a stream to its end, and leaves it open. The name stands in messages, and its extension
   * helps where the content does not show the format.
   */
  public static ReadResult read(InputStream in, String name, ReadOptions options)
      throws GraphFileException {
    return GraphLoader.load(Source.of(in, name), options);
  }

  /**
   * Writes a file in the format that its extension names, compressed if it ends in .gz. The file
   * appears whole or not at all. Only .cpgr keeps hubs as hubs: the other formats get G* as a
   * directed graph whose hubs are marked vertices, so pass {@link NamedGraph#expand} to write G.
   *
   * @return what the format could not hold, as lines for people
   * @throws IllegalArgumentException if the extension names no writable format
   */
  public static List<String> write(NamedGraph graph, Path file) throws GraphFileException {
    GraphFormat format =
        GraphFormat.ofFileName(file.toString())
            .filter(
                named ->
                    named.isWritable()
                        && GraphFormat.ofFileName("." + FileNames.extension(file.toString()))
                            .isPresent())
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "the extension of " + file + " names no format that can be written"));
    Notes notes = new Notes();
    try {
      AtomicFile.write(file, out -> GraphWriters.write(graph.data(), out, format, notes));
    } catch (FileSystemException e) {
      throw new GraphFileException(file.toString(), 0, IoProblems.describe(e), e);
    }
    return notes.toList();
  }

  /**
   * Writes to a stream as {@link #write(NamedGraph, Path)} does to a file, and leaves it open.
   *
   * @return what the format could not hold, as lines for people
   * @throws IllegalArgumentException if the format is not writable
   */
  public static List<String> write(NamedGraph graph, OutputStream out, GraphFormat format)
      throws IOException {
    Notes notes = new Notes();
    GraphWriters.write(graph.data(), out, format, notes);
    return notes.toList();
  }
}
