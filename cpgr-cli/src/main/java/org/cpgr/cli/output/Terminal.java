package org.cpgr.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import org.cpgr.core.ProgressListener;
import org.cpgr.io.text.Printable;

/** The three standard streams. Results go to the output; notes, errors and progress never do. */
public final class Terminal {
  private final InputStream in;
  private final OutputStream out;
  private final PrintStream err;
  private final ProgressBar progress;

  /** The program that read standard output has ended. */
  public static final class ReaderLeft extends IOException {
    private static final long serialVersionUID = 1L;

    ReaderLeft(IOException cause) {
      super("standard output was closed before all was written", cause);
    }
  }

  /** Takes the three streams, and a test of whether standard error is a terminal. */
  public Terminal(
      InputStream in, OutputStream out, OutputStream err, BooleanSupplier errIsTerminal) {
    this.in = in;
    this.out = out;
    this.err = new PrintStream(err, true, UTF_8);
    this.progress = new ProgressBar(this.err, errIsTerminal, System::nanoTime);
  }

  /** Returns the streams of this process. */
  public static Terminal ofProcess() {
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    return new Terminal(
        System.in,
        isATerminal(1) ? new TerminalText(out) : out,
        new FileOutputStream(FileDescriptor.err),
        () -> isATerminal(2));
  }

  @SuppressWarnings("SystemConsoleNull") // The version is checked.
  private static boolean isATerminal(int descriptor) {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException e) {
      // Outside Linux the launcher finds out. Before Java 22, a console implies a terminal too.
      return Boolean.getBoolean("cpgr.terminal" + descriptor)
          || (descriptor == 1 && Runtime.version().feature() < 22 && System.console() != null);
    }
  }

  /** Returns the standard input. */
  public InputStream in() {
    return in;
  }

  /** Returns the listener that draws the progress bar. */
  public ProgressListener progress() {
    return progress;
  }

  /** Returns standard output. A write fails with {@link ReaderLeft} once nobody reads it. */
  public OutputStream results() {
    return new OutputStream() {
      @Override
      public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        progress.clear();
        try {
          out.write(bytes, offset, length);
          out.flush();
        } catch (IOException e) {
          throw String.valueOf(e.getMessage()).contains("pipe")
              ? new ReaderLeft(e)
              : new IOException("cannot write the result: " + e.getMessage(), e);
        }
      }
    };
  }

  /** Writes text to the standard output. */
  public void print(String text) throws IOException {
    try {
      results().write(text.getBytes(UTF_8));
    } catch (ReaderLeft e) {
      // A reader such as head may leave early; a full disk is an error.
    }
  }

  /** Prints a summary on standard error, where standard output is taken by a result. */
  public void printAside(String text) {
    progress.clear();
    err.print(text);
  }

  /** Writes a note to the standard error. */
  public void note(String note) {
    tell("note: " + note);
  }

  /** Writes an error message to the standard error. */
  public void error(String problem) {
    tell("cpgr: " + problem);
  }

  private void tell(String line) {
    progress.clear();
    err.println(Printable.of(line));
  }
}
