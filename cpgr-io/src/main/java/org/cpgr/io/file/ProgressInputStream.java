package org.cpgr.io.file;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.cpgr.core.ProgressListener;

/** Reports progress, notices interrupts, and leaves the stream open. */
final class ProgressInputStream extends FilterInputStream {
  private final long size;
  private final ProgressListener progress;

  /** The bytes read so far. */
  long done;

  /** Reports nothing if the size is 0. */
  ProgressInputStream(InputStream in, long size, ProgressListener progress) {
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
    done += Math.max(got, 0);
    if (got > 0 && size > 0) {
      progress.onProgress("reading", Math.min(done, size), size);
    }
    return got;
  }

  /** Never returns 0, since GZIPInputStream would then drop the later members of a slow pipe. */
  @Override
  public int available() {
    return 1;
  }

  @Override
  public void close() {
    // The stream belongs to whoever opened it.
  }
}
