package org.cpgr.io.file;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.GZIPOutputStream;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.io.text.FileNames;

/**
 * Writes a file whole or not at all. The content goes to a temporary file, which is then renamed.
 */
public final class AtomicFile {
  private static final int BUFFER = 1 << 16;

  /** Writes the content, and leaves the stream open. */
  @FunctionalInterface
  public interface Content {
    /** Writes the content. */
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  /** Refuses a place that cannot be written, so that a long job need not run first. */
  public static void checkWritable(Path file) throws FileSystemException {
    Path directory = file.toAbsolutePath().getParent();
    String problem = "";
    if (directory == null || Files.isDirectory(file)) {
      problem = "this is a directory; name a file in it";
    } else if (!Files.isDirectory(directory)) {
      problem = "its directory does not exist; create it first";
    } else if (!Files.isWritable(Files.exists(file) ? file : directory)) {
      problem = "permission denied; choose another place";
    }
    if (!problem.isEmpty()) {
      throw refusal(file, problem);
    }
  }

  private static FileSystemException refusal(Path file, String problem) {
    return new FileSystemException(file.toString(), null, "cannot write: " + problem);
  }

  /** Writes a file, compressed if its name ends in .gz. */
  public static void write(Path file, Content content) throws FileSystemException {
    checkWritable(file);
    Content packed = FileNames.isGzip(file.toString()) ? gzipped(content) : content;
    try {
      if (!Files.exists(file)) {
        replace(file, packed);
      } else if (Files.isRegularFile(file)) {
        replace(file.toRealPath(), packed);
      } else {
        // A pipe or a device is written directly, since renaming would replace it with a file.
        try (OutputStream out = Files.newOutputStream(file)) {
          writeBuffered(packed, out);
        }
      }
    } catch (IOException e) {
      Parallel.checkInterrupt();
      FileSystemException refusal = refusal(file, IoProblems.describe(e));
      refusal.initCause(e);
      throw refusal;
    }
  }

  private static Content gzipped(Content content) {
    return out -> {
      GZIPOutputStream zipped = new GZIPOutputStream(out, BUFFER);
      writeBuffered(content, zipped);
      zipped.finish();
    };
  }

  /** Writes to an open stream, and flushes it. */
  public static void writeBuffered(Content content, OutputStream out) throws IOException {
    OutputStream buffered = new BufferedOutputStream(out, BUFFER);
    try {
      content.writeTo(buffered);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    buffered.flush();
  }

  private static void replace(Path file, Content content) throws IOException {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path partial = file.resolveSibling(".cpgr-" + unique + ".part");
    try (FileChannel channel =
        FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      deleteIfStopped(partial);
      PosixFileAttributeView old = Files.getFileAttributeView(file, PosixFileAttributeView.class);
      if (old != null && Files.exists(file)) {
        Files.setPosixFilePermissions(partial, old.readAttributes().permissions());
      }
      writeBuffered(content, Channels.newOutputStream(channel));
      channel.force(false);
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  /** Has the temporary file deleted when the JVM exits, since Ctrl-C runs no finally block. */
  private static void deleteIfStopped(Path partial) throws IOException {
    try {
      if (partial.getFileSystem().provider().getScheme().equals("file")) {
        partial.toFile().deleteOnExit();
      }
    } catch (IllegalStateException e) {
      throw new IOException("the program is stopping", e);
    }
  }
}
