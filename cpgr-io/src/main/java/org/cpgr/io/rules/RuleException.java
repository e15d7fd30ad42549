package org.cpgr.io.rules;

/** A rule or a cost is at fault. The message is one line with the place, cause and remedy. */
final class RuleException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  RuleException(String message) {
    super(message);
  }
}
