package org.cpgr.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import org.cpgr.core.parallel.Parallel;

/** Buffered UTF-8 output that prints numbers without making strings of them. */
public final class TextSink {
  private static final int MOST_DIGITS = 10;

  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 16];
  private int used;

  /** Writes to this stream. */
  public TextSink(OutputStream out) {
    this.out = out;
  }

  /** Writes an ASCII character. */
  public TextSink put(char ascii) throws IOException {
    makeRoom(1);
    buffer[used++] = (byte) ascii;
    return this;
  }

  /** Writes a text. */
  public TextSink put(String text) throws IOException {
    return put(text.getBytes(UTF_8));
  }

  /** Writes a text that is encoded already. */
  public TextSink put(byte[] bytes) throws IOException {
    makeRoom(bytes.length);
    if (bytes.length > buffer.length) {
      out.write(bytes);
    } else {
      System.arraycopy(bytes, 0, buffer, used, bytes.length);
      used += bytes.length;
    }
    return this;
  }

  /** Writes a number that is not negative. */
  public TextSink putNumber(int number) throws IOException {
    makeRoom(MOST_DIGITS);
    int digits = 1;
    for (int rest = number / 10; rest > 0; rest /= 10) {
      digits++;
    }
    for (int at = used + digits - 1, rest = number; at >= used; at--, rest /= 10) {
      buffer[at] = (byte) ('0' + rest % 10);
    }
    used += digits;
    return this;
  }

  /** Writes a finite number as {@link Printable#real} spells it. */
  public TextSink putReal(double number) throws IOException {
    return number >= 0 && number == (int) number
        ? putNumber((int) number)
        : put(Printable.real(number));
  }

  /** Passes on all that was written. */
  public void flush() throws IOException {
    makeRoom(buffer.length);
    out.flush();
  }

  private void makeRoom(int bytes) throws IOException {
    if (bytes > buffer.length - used) {
      Parallel.checkInterrupt();
      out.write(buffer, 0, used);
      used = 0;
    }
  }
}
