package org.cpgr.core;

/**
 * Thrown when a job would pass a stated limit or cannot fit the heap. The message says what would
 * help.
 */
public final class LimitExceededException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception with a message that names the limit and the remedy. */
  public LimitExceededException(String message) {
    super(message);
  }
}
