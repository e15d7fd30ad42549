package org.cpgr.cli.output;

import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.cpgr.core.ProgressListener;

/** Passes progress on, and says once how long a stage is going to take, if that is long. */
public final class TimeEstimate implements ProgressListener {
  /** Until then the compiler is still at work, and the pace says little. */
  private static final Duration WATCHED = Duration.ofSeconds(5);

  private static final Duration LONG = Duration.ofMinutes(3);

  private final ProgressListener next;
  private final LongSupplier clock;
  private final Consumer<String> onLongWork;
  private String watchedStage = "";
  private long startTime;
  private long doneAtStart;
  private boolean hasSpoken;

  /** Passes progress on to {@code next}, and tells {@code onLongWork} of a long stage. */
  public TimeEstimate(ProgressListener next, LongSupplier clock, Consumer<String> onLongWork) {
    this.next = next;
    this.clock = clock;
    this.onLongWork = onLongWork;
  }

  @Override
  public synchronized void onProgress(String stage, long done, long total) {
    long now = clock.getAsLong();
    if (!stage.equals(watchedStage) || done <= doneAtStart) {
      watchedStage = stage;
      startTime = now;
      doneAtStart = done;
    } else if (!hasSpoken && now - startTime >= WATCHED.toNanos()) {
      double nanosEach = (double) (now - startTime) / (double) (done - doneAtStart);
      Duration left = Duration.ofSeconds((long) (nanosEach * (double) (total - done) / 1e9));
      hasSpoken = left.compareTo(LONG) > 0;
      if (hasSpoken) {
        onLongWork.accept(inWords(left));
      }
    }
    next.onProgress(stage, done, total);
  }

  private static String inWords(Duration time) {
    if (time.toHours() < 2) {
      return time.toMinutes() + " minutes";
    }
    return time.toDays() < 2 ? time.toHours() + " hours" : time.toDays() + " days";
  }
}
