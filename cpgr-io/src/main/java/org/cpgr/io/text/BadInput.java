package org.cpgr.io.text;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A reader's refusal, with the cause and the remedy. Whoever opened the file adds its name. */
public final class BadInput extends IOException {
  private static final long serialVersionUID = 1L;

  private final long line;

  /** Refuses the file as a whole. */
  public BadInput(String problem) {
    this(0, problem);
  }

  /** Refuses a line, counted from 1. */
  public BadInput(long line, String problem) {
    this(line, problem, null);
  }

  /** Refuses a line that a library could not parse. */
  public BadInput(long line, String problem, @Nullable Throwable cause) {
    super(problem, cause);
    this.line = line;
  }

  /** Refuses a file that ends before it has all that its header promises. */
  public static BadInput cutShort(long promised, long found, String things) {
    return new BadInput(
        "the header promises %s %s, but the file has %s; it is cut short, or the header is wrong"
            .formatted(Printable.number(promised), things, Printable.number(found)));
  }

  /** Returns this refusal of a line in a block, for a block that comes after so many lines. */
  public BadInput after(long lines) {
    return new BadInput(line + lines, String.valueOf(getMessage()), this);
  }

  /** Returns the line at fault, or 0. */
  public long line() {
    return line;
  }
}
