package org.cpgr.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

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
final class Terminal {
  private final InputStream in;
  private final OutputStream out;
  private final PrintStream err;
  private final ProgressBar progress;

  Terminal(InputStream in, OutputStream out, OutputStream err, BooleanSupplier errIsTerminal) {
    this.in = in;
    this.out = out;
    this.err = new PrintStream(err, true, UTF_8);
    this.progress = new ProgressBar(this.err, errIsTerminal, System::nanoTime);
  }

  static boolean isStandardErrorATerminal() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException e) {
      // Java cannot ask elsewhere, so the launcher does.
      return Boolean.getBoolean("cpgr.terminal");
    }
  }

  InputStream in() {
    return in;
  }

  ProgressListener progress() {
    return progress;
  }

  void print(String text) throws IOException {
    progress.clear();
    try {
      out.write(text.getBytes(UTF_8));
      out.flush();
    } catch (IOException e) {
      // A reader such as head may leave early; a full disk is an error.
      if (!String.valueOf(e.getMessage()).contains("pipe")) {
        throw new IOException("cannot write the result: " + e.getMessage(), e);
      }
    }
  }

  void note(String note) {
    tell("note: " + note);
  }

  void error(String problem) {
    tell("cpgr: " + problem);
  }

  private void tell(String line) {
    progress.clear();
    err.println(Printable.of(line));
  }
}
