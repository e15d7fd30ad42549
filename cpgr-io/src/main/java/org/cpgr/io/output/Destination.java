package org.cpgr.io.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cpgr.io.GraphFiles;
import org.cpgr.io.GraphFormat;
import org.cpgr.io.NamedGraph;
import org.cpgr.io.file.AtomicFile;
import org.cpgr.io.text.FileNames;
import org.jspecify.annotations.Nullable;

/** Where a result goes: a file, whose extension picks the format, or an open stream. */
public final class Destination {
  private final @Nullable Path file;
  private final OutputStream stream;
  private final String extension;

  private Destination(@Nullable Path file, OutputStream stream, String extension) {
    this.file = file;
    this.stream = stream;
    this.extension = extension;
  }

  /** Returns a file, which will appear whole or not at all. */
  public static Destination of(Path file) {
    return new Destination(
        file, OutputStream.nullOutputStream(), FileNames.extension(file.toString()));
  }

  /** Returns a stream that gets what a file with this extension would. It is left open. */
  public static Destination of(OutputStream stream, String extension) {
    return new Destination(null, stream, extension);
  }

  /** Returns the extension that picks the format, in lower case and without its dot. */
  public String extension() {
    return extension;
  }

  /** Returns the file, or nothing for a stream. */
  public Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  /** Refuses a file that cannot be written, so that a long job need not run first. */
  public void checkWritable() throws IOException {
    if (file != null) {
      AtomicFile.checkWritable(file);
    }
  }

  /** Writes a graph, and returns what the format could not hold. */
  public List<String> write(NamedGraph graph) throws IOException {
    return file == null
        ? GraphFiles.write(graph, stream, GraphFormat.named(extension))
        : GraphFiles.write(graph, file);
  }

  void write(AtomicFile.Content content) throws IOException {
    if (file == null) {
      AtomicFile.writeBuffered(content, stream);
    } else {
      AtomicFile.write(file, content);
    }
  }
}
