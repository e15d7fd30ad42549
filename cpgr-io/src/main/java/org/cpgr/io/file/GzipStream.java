package org.cpgr.io.file;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;

/**
 * Unpacks gzip. The JDK takes a later member whose header is cut or damaged for the end of the
 * file, so this class looks at the bytes that follow the last whole member. Like gzip, it ignores
 * padding.
 */
final class GzipStream extends GZIPInputStream {
  private static final int TRAILER_BYTES = 8;

  /** The bytes that the JDK has read past its buffer. It reads trailers and headers one by one. */
  private final ByteArrayOutputStream pastBuffer;

  private GzipStream(InputStream packed, ByteArrayOutputStream pastBuffer) throws IOException {
    super(packed, 1 << 16);
    this.pastBuffer = pastBuffer;
  }

  static InputStream open(InputStream packed) throws IOException {
    ByteArrayOutputStream pastBuffer = new ByteArrayOutputStream();
    InputStream recording =
        new FilterInputStream(packed) {
          @Override
          public int read() throws IOException {
            int next = super.read();
            if (next >= 0 && pastBuffer.size() < TRAILER_BYTES + 2) {
              pastBuffer.write(next);
            }
            return next;
          }

          @Override
          public int read(byte[] into, int offset, int length) throws IOException {
            return in.read(into, offset, length);
          }
        };
    return new GzipStream(recording, pastBuffer);
  }

  @Override
  protected void fill() throws IOException {
    pastBuffer.reset();
    super.fill();
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int got = super.read(into, offset, length);
    if (got < 0 && anotherMemberStarts()) {
      throw new EOFException();
    }
    return got;
  }

  private boolean anotherMemberStarts() {
    ByteArrayOutputStream rest = new ByteArrayOutputStream();
    rest.write(buf, len - inf.getRemaining(), inf.getRemaining());
    rest.writeBytes(pastBuffer.toByteArray());
    byte[] bytes = rest.toByteArray();
    return (bytes.length > TRAILER_BYTES && bytes[TRAILER_BYTES] == (byte) GZIP_MAGIC)
        || (bytes.length > TRAILER_BYTES + 1
            && bytes[TRAILER_BYTES + 1] == (byte) (GZIP_MAGIC >> Byte.SIZE));
  }
}
