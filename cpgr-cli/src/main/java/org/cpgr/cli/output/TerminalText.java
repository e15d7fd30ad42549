package org.cpgr.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.cpgr.io.text.Printable;

/**
 * Passes UTF-8 text on to a terminal with its control characters spelled out, so that a name from a
 * file cannot steer the terminal. Tabs and line feeds stay, since they lay out tables.
 */
final class TerminalText extends OutputStream {
  private final OutputStream terminal;

  /** Text is decoded a line at a time, so that no character is cut in two. */
  private final ByteArrayOutputStream unfinishedLine = new ByteArrayOutputStream();

  TerminalText(OutputStream terminal) {
    this.terminal = terminal;
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    int end = offset + length;
    while (end > offset && bytes[end - 1] != '\n') {
      end--;
    }
    if (end > offset) {
      unfinishedLine.write(bytes, offset, end - offset);
      String lines = unfinishedLine.toString(UTF_8);
      unfinishedLine.reset();
      String safe =
          Printable.spelling(lines, c -> c != '\n' && c != '\t' && Printable.isControl(c));
      terminal.write(safe.getBytes(UTF_8));
    }
    unfinishedLine.write(bytes, end, offset + length - end);
  }

  @Override
  public void flush() throws IOException {
    terminal.flush();
  }
}
