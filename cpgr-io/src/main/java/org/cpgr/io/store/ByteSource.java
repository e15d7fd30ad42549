package org.cpgr.io.store;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.cpgr.io.text.BadInput;

/** Reads what {@link ByteSink} writes. */
final class ByteSource {
  private final InputStream in;
  private final byte[] buffer = new byte[1 << 16];
  private final CRC32 checksum = new CRC32();
  private int position;
  private int summed;
  private int filled;

  ByteSource(InputStream in) {
    this.in = in;
  }

  static BadInput damaged(String detail) {
    return new BadInput("the .cpgr file is damaged (" + detail + "); restructure the graph again");
  }

  boolean atEnd() throws IOException {
    if (position == filled) {
      sum();
      filled = in.readNBytes(buffer, 0, buffer.length);
      position = 0;
      summed = 0;
    }
    return filled == 0;
  }

  int readByte() throws IOException {
    if (position == filled && atEnd()) {
      throw new BadInput("the .cpgr file is cut short or damaged; copy it or make it again");
    }
    return buffer[position++] & 0xFF;
  }

  /**
   * Reads bytes into an array that grows as they arrive, so a false count cannot exhaust the heap.
   */
  byte[] readBytes(int count) throws IOException {
    byte[] bytes = new byte[Math.min(count, buffer.length)];
    for (int i = 0; i < count; i++) {
      if (i == bytes.length) {
        bytes = Arrays.copyOf(bytes, (int) Math.min(count, 2L * i));
      }
      bytes[i] = (byte) readByte();
    }
    return bytes;
  }

  long readFixed(int bytes) throws IOException {
    long value = 0;
    for (int i = 0; i < bytes; i++) {
      value |= (long) readByte() << (Byte.SIZE * i);
    }
    return value;
  }

  long readVarying() throws IOException {
    long value = 0;
    for (int shift = 0; shift < Long.SIZE - 1; shift += 7) {
      int next = readByte();
      value |= (long) (next & 0x7F) << shift;
      if (next < 0x80) {
        return value;
      }
    }
    throw damaged("a number is too long");
  }

  /** Reads a number that must be below the bound. */
  int readBelow(long bound) throws IOException {
    long value = readVarying();
    if (value >= bound) {
      throw damaged("a number is out of range");
    }
    return (int) value;
  }

  void verifyChecksum() throws IOException {
    sum();
    long expected = checksum.getValue();
    if (readFixed(Integer.BYTES) != expected) {
      throw damaged("its checksum is wrong");
    }
  }

  private void sum() {
    checksum.update(buffer, summed, position - summed);
    summed = position;
  }
}
