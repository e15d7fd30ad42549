package org.cpgr.io.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.cpgr.core.ProgressListener;
import org.cpgr.core.internal.Parallel;
import org.cpgr.io.GraphFileException;
import org.cpgr.io.file.IoProblems;
import org.cpgr.io.text.BadInput;
import org.jspecify.annotations.Nullable;

/** A file or stream: opens it, undoes gzip, and puts its name on whatever goes wrong. */
public final class Source {
  private static final int BUFFER = 1 << 16;
  private static final int TAR_MARK_OFFSET = 257;

  private final String name;
  private final @Nullable Path file;
  private final InputStream stream;

  /** Reads the uncompressed bytes, of which {@code start} has the first few, one a character. */
  @FunctionalInterface
  interface Parser<T> {
    T parse(InputStream in, String start) throws IOException;
  }

  private Source(String name, @Nullable Path file, InputStream stream) {
    this.name = name;
    this.file = file;
    this.stream = stream;
  }

  /** Returns a file as a source. */
  public static Source of(Path file) {
    return new Source(file.toString(), file, InputStream.nullInputStream());
  }

  /** Returns a stream as a source. It will not be closed. */
  public static Source of(InputStream stream, String name) {
    return new Source(name, null, stream);
  }

  String name() {
    return name;
  }

  <T> T read(ProgressListener progress, Parser<T> parser) throws GraphFileException {
    try {
      if (file == null) {
        return unpack(new Watched(stream, 0, progress), parser);
      }
      if (Files.isDirectory(file)) {
        throw new BadInput("this is a directory; name a file in it");
      }
      try (InputStream in = Files.newInputStream(file)) {
        return unpack(new Watched(in, Files.size(file), progress), parser);
      }
    } catch (IOException e) {
      Parallel.checkInterrupt();
      long line = e instanceof BadInput bad ? bad.line() : 0;
      throw new GraphFileException(name, line, IoProblems.describe(e), e);
    }
  }

  private static <T> T unpack(InputStream raw, Parser<T> parser) throws IOException {
    InputStream in = new BufferedInputStream(raw, BUFFER);
    if (!peek(in).startsWith("\037\213")) {
      return parse(in, parser);
    }
    try (InputStream unzipped = new BufferedInputStream(new GZIPInputStream(in, BUFFER), BUFFER)) {
      T result = parse(unzipped, parser);
      // The checksum of the stream is at its very end.
      unzipped.transferTo(OutputStream.nullOutputStream());
      return result;
    } catch (EOFException e) {
      throw new BadInput(0, "the gzip stream is cut short; fetch or make the file again", e);
    } catch (ZipException e) {
      throw new BadInput(0, "the gzip stream is damaged; fetch or make the file again", e);
    }
  }

  private static <T> T parse(InputStream in, Parser<T> parser) throws IOException {
    String start = peek(in);
    String container = containerOf(start);
    if (!container.isEmpty()) {
      throw new BadInput("this is " + container);
    }
    return parser.parse(in, start);
  }

  private static String containerOf(String start) {
    if (start.startsWith("PK\3\4") || start.startsWith("\320\317\021\340")) {
      return "a zip archive or a workbook; unpack it, or save the sheet as CSV";
    }
    if (start.startsWith("ustar", TAR_MARK_OFFSET) && start.indexOf('\0') >= 0) {
      return "a tar archive; unpack it and name the graph file inside";
    }
    if (start.startsWith("\037\213")) {
      return "compressed twice; run gunzip on it";
    }
    boolean bzip2 = start.startsWith("BZh") && start.startsWith("1AY&SY", 4);
    if (bzip2 || start.startsWith("\3757zXZ") || start.startsWith("(\265/\375")) {
      return "compressed, but not with gzip; pipe it through bzcat, xzcat or zstdcat and read -";
    }
    return start.startsWith("version https://git-lfs")
        ? "a Git LFS pointer, not the data; run git lfs pull"
        : "";
  }

  private static String peek(InputStream in) throws IOException {
    int length = 2 * TAR_MARK_OFFSET;
    in.mark(length);
    String start = new String(in.readNBytes(length), ISO_8859_1);
    in.reset();
    return start;
  }

  /** Reports progress, notices interrupts, and leaves the stream open. */
  private static final class Watched extends FilterInputStream {
    private final long size;
    private final ProgressListener progress;
    private long done;

    Watched(InputStream in, long size, ProgressListener progress) {
      super(in);
      this.size = size;
      this.progress = progress;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      if (Thread.currentThread().isInterrupted()) {
        throw new IOException("interrupted");
      }
      int got = in.read(into, offset, length);
      if (got > 0 && size > 0) {
        done = Math.min(size, done + got);
        progress.onProgress("reading", done, size);
      }
      return got;
    }

    /** Told that a pipe has nothing at hand, GZIPInputStream would drop all later members. */
    @Override
    public int available() {
      return 1;
    }

    @Override
    public void close() {
      // The stream belongs to whoever opened it.
    }
  }
}
