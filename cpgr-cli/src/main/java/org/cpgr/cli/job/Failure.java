package org.cpgr.cli.job;

import org.jspecify.annotations.Nullable;

/** The input does not allow the job. The message names the file, the cause and the remedy. */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Names the file and what is wrong with it. */
  public Failure(String file, String problem, @Nullable Throwable cause) {
    super(file + ": " + problem, cause);
  }
}
