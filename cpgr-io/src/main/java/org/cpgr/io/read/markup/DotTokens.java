package org.cpgr.io.read.markup;

import java.io.IOException;
import java.io.Reader;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Characters;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.Spaces;

/** A cursor over the tokens of the DOT language. */
final class DotTokens {
  private enum Type {
    WORD,
    QUOTED,
    HTML,
    SYMBOL,
    END
  }

  private final Characters in;
  private Type type = Type.END;
  private String text = "";
  private long lineBefore;

  DotTokens(Reader reader) throws IOException {
    in = new Characters(reader);
    advance();
  }

  boolean atEnd() {
    return type == Type.END;
  }

  boolean isId() {
    return type != Type.SYMBOL && type != Type.END;
  }

  boolean isHtml() {
    return type == Type.HTML;
  }

  /** Returns whether the token is this symbol, or this keyword in any letter case. */
  boolean is(String token) {
    return (type == Type.SYMBOL || type == Type.WORD) && text.equalsIgnoreCase(token);
  }

  boolean takeIf(String token) throws IOException {
    boolean matches = is(token);
    if (matches) {
      advance();
    }
    return matches;
  }

  String takeId() throws IOException {
    if (!isId()) {
      throw unexpected("a name");
    }
    String id = text;
    advance();
    return id;
  }

  BadInput unexpected(String wanted) {
    return in.refuse(
        atEnd()
            ? "the file ends where " + wanted + " must come; it is cut short"
            : wanted + " must come here, not " + Printable.quoted(text) + "; correct the DOT");
  }

  long line() {
    return in.line();
  }

  /** Returns the line on which the token before this one ends. */
  long lineBefore() {
    return lineBefore;
  }

  private void advance() throws IOException {
    lineBefore = in.line();
    skipComments();
    int c = in.take();
    if (c == Characters.END) {
      type = Type.END;
    } else if (c == '"') {
      type = Type.QUOTED;
      readQuoted();
    } else if (c == '<') {
      type = Type.HTML;
      readHtml();
    } else if (c == '-' && (in.peek() == '-' || in.peek() == '>')) {
      type = Type.SYMBOL;
      in.keep(c);
      in.keep(in.take());
    } else {
      type = isWordPart(c) || (c == '-' && startsNumber(in.peek())) ? Type.WORD : Type.SYMBOL;
      in.keep(c);
      while (type == Type.WORD && isWordPart(in.peek())) {
        in.keep(in.take());
      }
    }
    text = in.token();
  }

  private static boolean startsNumber(int c) {
    return c == '.' || (c >= '0' && c <= '9');
  }

  private static boolean isWordPart(int c) {
    return c == '_'
        || c == '.'
        || (c < 0x80 ? Character.isLetterOrDigit(c) : !Spaces.isSpace((char) c));
  }

  private void skipComments() throws IOException {
    for (in.skipSpaces(); in.peek() == '#' || in.peek() == '/'; in.skipSpaces()) {
      if (in.take() == '#' || in.takeIf('/')) {
        in.skipLine();
      } else if (in.takeIf('*')) {
        boolean closed = false;
        while (!closed) {
          closed = in.takeWithin("a comment") == '*' && in.takeIf('/');
        }
      } else {
        throw in.refuse("a name with '/' in it must be in quotes");
      }
    }
  }

  /** Strings that are joined by + are one. */
  private void readQuoted() throws IOException {
    do {
      for (char c = in.takeWithin("a string"); c != '"'; c = in.takeWithin("a string")) {
        if (c == '\\') {
          readEscape();
        } else {
          in.keep(c);
        }
      }
      skipComments();
      if (!in.takeIf('+')) {
        return;
      }
      skipComments();
    } while (in.takeIf('"'));
    throw in.refuse("a string in quotes must follow '+'");
  }

  /** Only a quote and a line end are escaped here; the other escapes belong to labels. */
  private void readEscape() throws IOException {
    char c = in.takeWithin("a string");
    if (c == '\r') {
      in.takeIf('\n');
    } else if (c != '\n') {
      if (c != '"') {
        in.keep('\\');
      }
      in.keep(c);
    }
  }

  private void readHtml() throws IOException {
    for (int open = 1; open > 0; ) {
      char c = in.takeWithin("an HTML string");
      open += c == '<' ? 1 : c == '>' ? -1 : 0;
      if (open > 0) {
        in.keep(c);
      }
    }
  }
}
