package org.cpgr.cli;

import org.jspecify.annotations.Nullable;

/** The input does not allow the job. The message names the file, the cause and the remedy. */
final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Failure(String file, String problem, @Nullable Throwable cause) {
    super(file + ": " + problem, cause);
  }
}
