package org.cpgr.io.file;

import com.github.luben.zstd.ZstdDecompressCtx;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/**
 * Unpacks zstd. The library's own stream takes a later frame for whole if it is cut before its
 * first output, so this class drives the decoder itself.
 */
final class ZstdStream extends InputStream {
  private static final int BUFFER = 1 << 17;

  private final InputStream in;
  private final ZstdDecompressCtx decoder = new ZstdDecompressCtx();
  private final byte[] chunk = new byte[BUFFER];
  private final ByteBuffer packed = ByteBuffer.allocateDirect(BUFFER).flip();
  private final ByteBuffer unpacked = ByteBuffer.allocateDirect(BUFFER).flip();
  private boolean isBetweenFrames = true;

  ZstdStream(InputStream in) {
    this.in = in;
  }

  @Override
  public int read() throws IOException {
    return hasMore() ? unpacked.get() & 0xFF : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (!hasMore()) {
      return -1;
    }
    int count = Math.min(length, unpacked.remaining());
    unpacked.get(into, offset, count);
    return count;
  }

  private boolean hasMore() throws IOException {
    while (!unpacked.hasRemaining()) {
      if (!packed.hasRemaining()) {
        packed.clear().put(chunk, 0, in.readNBytes(chunk, 0, BUFFER)).flip();
      }
      boolean inputEnded = !packed.hasRemaining();
      if (inputEnded && isBetweenFrames) {
        return false;
      }
      isBetweenFrames = decoder.decompressDirectByteBufferStream(unpacked.clear(), packed);
      unpacked.flip();
      if (inputEnded && !isBetweenFrames && !unpacked.hasRemaining()) {
        throw new EOFException();
      }
    }
    return true;
  }

  @Override
  public void close() throws IOException {
    decoder.close();
    in.close();
  }
}
