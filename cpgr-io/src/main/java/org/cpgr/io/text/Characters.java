package org.cpgr.io.text;

import java.io.IOException;
import java.io.Reader;

/** A cursor over the characters of a text that counts lines and gathers one token at a time. */
public final class Characters {
  /** Stands for the end of the text. */
  public static final int END = -1;

  private final Reader in;
  private final char[] buffer = new char[1 << 14];
  private final StringBuilder token = new StringBuilder();
  private int position;
  private int filled;
  private long line = 1;
  private int previous;

  /** Starts before the first character. */
  public Characters(Reader in) {
    this.in = in;
  }

  /** Returns the next character without taking it. */
  public int peek() throws IOException {
    if (position == filled) {
      filled = Math.max(0, in.read(buffer));
      position = 0;
    }
    return filled == 0 ? END : buffer[position];
  }

  /** Takes the next character. */
  public int take() throws IOException {
    int c = peek();
    if (c != END) {
      position++;
      line += c == '\r' || (c == '\n' && previous != '\r') ? 1 : 0;
      previous = c;
    }
    return c;
  }

  /** Takes the next character if it is this one. */
  public boolean takeIf(char wanted) throws IOException {
    return peek() == wanted && take() == wanted;
  }

  /** Takes the next character, and refuses a text that ends within {@code what}. */
  public char takeWithin(String what) throws IOException {
    int c = take();
    if (c == END) {
      throw refuse("the file ends within " + what + "; it is cut short, or that is never closed");
    }
    return (char) c;
  }

  /** Takes the spaces and line ends that come next. */
  public void skipSpaces() throws IOException {
    while (peek() != END && Spaces.isSpace((char) peek())) {
      take();
    }
  }

  /** Takes the rest of the line. */
  public void skipLine() throws IOException {
    while (peek() != END && peek() != '\n' && peek() != '\r') {
      take();
    }
  }

  /** Adds a character to the token. */
  public void keep(int c) throws BadInput {
    if (token.length() == TextLimits.MAX_FIELD) {
      throw refuse(
          "a string passes the limit of "
              + Printable.number(TextLimits.MAX_FIELD)
              + " characters; look for a quote that is never closed");
    }
    token.append((char) c);
  }

  /** Returns the token and starts a new one. */
  public String token() {
    String text = token.toString();
    token.setLength(0);
    return text;
  }

  /** Returns the number of the line, counted from 1. */
  public long line() {
    return line;
  }

  /** Returns the refusal of this line. */
  public BadInput refuse(String problem) {
    return new BadInput(line, problem);
  }
}
