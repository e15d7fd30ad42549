package org.cpgr.io;

import java.io.IOException;
import java.util.OptionalLong;
import org.cpgr.io.text.Printable;
import org.jspecify.annotations.Nullable;

/**
 * A file cannot be read or written. The message is one line that names the file, the line if there
 * is one, the cause and the remedy, and holds no control characters.
 */
public final class GraphFileException extends IOException {
  private static final long serialVersionUID = 1L;

  private final String file;
  private final long line;

  /** Creates the exception; {@code line} counts from 1, and is 0 if no one line is at fault. */
  public GraphFileException(String file, long line, String problem, @Nullable Throwable cause) {
    super(Printable.of(file + (line > 0 ? ", line " + line : "") + ": " + problem), cause);
    this.file = file;
    this.line = line;
  }

  /** Returns the path of the file, or the name given to the stream. */
  public String file() {
    return file;
  }

  /** Returns the line at fault, counted from 1. */
  public OptionalLong line() {
    return line > 0 ? OptionalLong.of(line) : OptionalLong.empty();
  }
}
