package org.cpgr.cli.output;

import java.io.PrintStream;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.cpgr.core.ProgressListener;

/** One line on a terminal that shows how far long work has come. Short work shows nothing. */
public final class ProgressBar implements ProgressListener {
  private static final long SILENT_NANOS = 700_000_000;
  private static final long REDRAW_NANOS = 100_000_000;
  private static final int WIDTH = 30;

  private final PrintStream err;
  private final BooleanSupplier isTerminal;
  private final LongSupplier clock;
  private long nextDraw;
  private int shownLength;

  /** Draws on {@code err} if that is a terminal. */
  public ProgressBar(PrintStream err, BooleanSupplier isTerminal, LongSupplier clock) {
    this.err = err;
    this.isTerminal = isTerminal;
    this.clock = clock;
    this.nextDraw = clock.getAsLong() + SILENT_NANOS;
  }

  @Override
  public synchronized void onProgress(String stage, long done, long total) {
    long now = clock.getAsLong();
    if (now - nextDraw < 0 || total <= 0) {
      return;
    }
    nextDraw = now + REDRAW_NANOS;
    if (isTerminal.getAsBoolean()) {
      double share = Math.min(1, (double) done / total);
      int filled = (int) (share * WIDTH);
      String bar = "#".repeat(filled) + "-".repeat(WIDTH - filled);
      show("[" + bar + "] " + (int) (100 * share) + "% " + stage);
    }
  }

  /** Removes the bar from the terminal. */
  public synchronized void clear() {
    if (shownLength > 0) {
      show("");
    }
  }

  private void show(String line) {
    err.print(line + " ".repeat(Math.max(0, shownLength - line.length())) + "\r");
    err.flush();
    shownLength = line.length();
  }
}
