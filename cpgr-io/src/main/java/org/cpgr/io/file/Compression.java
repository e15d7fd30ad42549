package org.cpgr.io.file;

import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.cpgr.io.text.BadInput;
import org.tukaani.xz.XZInputStream;

/**
 * The ways in which a stream is compressed. Each also reads several streams that are joined end to
 * end.
 */
enum Compression {
  GZIP,
  BZIP2,
  XZ,
  ZSTD;

  /** This is twice what the strongest preset of xz needs, and matches the default limit of zstd. */
  private static final int MOST_WINDOW_KILOBYTES = 130 << 10;

  static Optional<Compression> shownBy(String start) {
    if (start.startsWith("\037\213")) {
      return Optional.of(GZIP);
    }
    if (start.startsWith("BZh")
        && (start.startsWith("1AY&SY", 4) || start.startsWith("\027rE8P", 4))) {
      return Optional.of(BZIP2);
    }
    if (start.startsWith("\3757zXZ")) {
      return Optional.of(XZ);
    }
    // The parallel zstd starts with a frame that holds no data.
    boolean zstd = start.startsWith("(\265/\375") || start.startsWith("P*M\030");
    return zstd ? Optional.of(ZSTD) : Optional.empty();
  }

  InputStream open(InputStream packed) throws IOException {
    return this == GZIP ? GzipStream.open(packed) : Libraries.open(this, packed);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * This is a class of its own so that gzip still works where these libraries are missing, as under
   * Spark.
   */
  private static final class Libraries {
    static InputStream open(Compression compression, InputStream packed) throws IOException {
      try {
        return switch (compression) {
          case BZIP2 -> new BZip2CompressorInputStream(packed, true);
          case XZ -> new XZInputStream(packed, MOST_WINDOW_KILOBYTES);
          default -> new ZstdStream(packed);
        };
      } catch (LinkageError e) {
        throw new BadInput(
            0,
            "the library for " + compression + " cannot be loaded here; unpack the file first",
            e);
      }
    }
  }
}
