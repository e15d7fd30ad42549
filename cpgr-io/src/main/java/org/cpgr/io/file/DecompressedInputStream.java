package org.cpgr.io.file;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongSupplier;
import org.cpgr.core.LimitExceededException;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Printable;

/**
 * Wraps a decompressor, to put its failures into plain words and to limit the size of its output.
 */
final class DecompressedInputStream extends InputStream {
  /**
   * A file that passes both limits is taken for a decompression bomb. Gzip never reaches the ratio.
   */
  private static final long ALWAYS_ALLOWED = 1L << 30;

  private static final int MOST_RATIO = 2000;

  @FunctionalInterface
  interface Opener {
    InputStream open() throws IOException;
  }

  private final String what;
  private final LongSupplier packedBytes;
  private final InputStream in;
  private long done;

  DecompressedInputStream(String what, Opener opener, LongSupplier packedBytes) throws IOException {
    this.what = what;
    this.packedBytes = packedBytes;
    try {
      this.in = opener.open();
    } catch (IOException | RuntimeException e) {
      throw refusal(what, e);
    }
  }

  private static void checkSize(long unpacked, long packed) throws BadInput {
    if (unpacked > ALWAYS_ALLOWED && unpacked / MOST_RATIO > packed) {
      throw new BadInput(
          "the file unpacks to more than 1 GB and "
              + Printable.number(MOST_RATIO)
              + " times its size; if that is meant, unpack it first");
    }
  }

  /** Libraries report damage by exceptions of all kinds. */
  static BadInput refusal(String what, Exception fault) {
    Parallel.checkInterrupt();
    if (fault instanceof LimitExceededException limit) {
      throw limit;
    }
    if (fault instanceof BadInput bad) {
      return bad;
    }
    if (String.valueOf(fault.getMessage()).contains("memory")) {
      return new BadInput(
          0, "the " + what + " needs a window of more than 128 MB; unpack it first", fault);
    }
    String state = fault instanceof EOFException ? "cut short" : "cut short or damaged";
    return new BadInput(
        0, "the " + what + " is " + state + "; fetch or make the file again", fault);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    Parallel.checkInterrupt();
    int got;
    try {
      got = in.read(into, offset, length);
    } catch (IOException | RuntimeException e) {
      throw refusal(what, e);
    }
    done += Math.max(got, 0);
    checkSize(done, packedBytes.getAsLong());
    return got;
  }

  @Override
  public int available() {
    // The JDK stops reading joined gzip members when their source reports no bytes available.
    return 1;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
