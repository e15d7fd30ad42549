package org.cpgr.io.store;

import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.CRC32;
import org.cpgr.core.parallel.Parallel;

/** Buffered output of numbers, with a running checksum. */
final class ByteSink {
  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 16];
  private final CRC32 checksum = new CRC32();
  private int used;

  ByteSink(OutputStream out) {
    this.out = out;
  }

  void writeByte(int value) throws IOException {
    if (used == buffer.length) {
      drain();
    }
    buffer[used++] = (byte) value;
  }

  void writeBytes(byte[] bytes) throws IOException {
    for (byte b : bytes) {
      writeByte(b);
    }
  }

  /** Writes the low bytes of a value, lowest first. */
  void writeFixed(long value, int bytes) throws IOException {
    for (int i = 0; i < bytes; i++) {
      writeByte((int) (value >>> (Byte.SIZE * i)));
    }
  }

  /** Writes seven bits a byte, lowest first; the high bit says that more follow. */
  void writeVarying(long value) throws IOException {
    long rest = value;
    for (; rest >= 0x80; rest >>>= 7) {
      writeByte((int) rest | 0x80);
    }
    writeByte((int) rest);
  }

  /** Writes the checksum of all bytes so far, and flushes. */
  void writeChecksum() throws IOException {
    drain();
    writeFixed(checksum.getValue(), Integer.BYTES);
    drain();
    out.flush();
  }

  private void drain() throws IOException {
    Parallel.checkInterrupt();
    checksum.update(buffer, 0, used);
    out.write(buffer, 0, used);
    used = 0;
  }
}
