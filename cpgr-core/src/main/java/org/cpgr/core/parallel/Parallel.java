package org.cpgr.core.parallel;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.ProgressListener;
import org.cpgr.core.util.Limits;

/**
 * How many threads a job may use, and where it reports its progress. The number is an upper bound:
 * {@link #within} lowers it to what the heap holds, and other jobs may occupy the shared workers.
 * Tasks must therefore never wait for one another.
 */
public final class Parallel {

  private final int threads;
  private final ProgressListener progress;

  private Parallel(int threads, ProgressListener progress) {
    this.threads = threads;
    this.progress = progress;
  }

  /** Returns the threads and the listener of the options. */
  public static Parallel of(CpgrOptions options) {
    return new Parallel(options.threads(), options.progress());
  }

  /** Throws a {@link CancellationException} if this thread is interrupted. The flag stays set. */
  public static void checkInterrupt() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
  }

  /** Returns the most threads that the job may use. */
  public int threads() {
    return threads;
  }

  /** Returns a copy with no more threads than this, but at least one. */
  public Parallel atMost(long count) {
    return new Parallel((int) Math.max(1, Math.min(threads, count)), progress);
  }

  /** Returns a copy that reports nothing. */
  public Parallel silent() {
    return new Parallel(threads, (stage, done, total) -> {});
  }

  /**
   * Returns a copy with no more threads than the heap has room for.
   *
   * @param job starts the message of a refusal
   * @param sharedBytes what the job is still going to allocate besides its workers
   * @throws org.cpgr.core.LimitExceededException if not even one worker fits
   */
  public Parallel fitting(String job, long sharedBytes, long bytesPerWorker) {
    Limits.requireHeap(sharedBytes + bytesPerWorker, job);
    return within(sharedBytes, bytesPerWorker);
  }

  /** Returns a copy with no more threads than would fit at these sizes, which are upper bounds. */
  public Parallel within(long sharedBytes, long bytesPerWorker) {
    return atMost(Limits.countThatFits(threads, sharedBytes, bytesPerWorker));
  }

  /** Reports how far a stage has come. */
  public void report(String stage, long done, long total) {
    progress.onProgress(stage, done, total);
  }

  /**
   * Runs tasks {@code 0 .. taskCount - 1}, starting them in order, and reports progress under the
   * name {@code stage}. The first failure, or an interrupt of the caller, keeps further tasks from
   * starting. Which worker gets which task varies, so what they add up must be exact: see {@link
   * ExactSums}.
   *
   * @return the state of each worker that took part
   */
  public <S> List<S> run(
      String stage, int taskCount, Supplier<S> newState, ObjIntConsumer<S> task) {
    return TaskScheduler.run(this, stage, taskCount, newState, task);
  }

  /** Runs tasks that need no scratch state. */
  public void forEach(String stage, int taskCount, IntConsumer task) {
    run(stage, taskCount, () -> task, IntConsumer::accept);
  }

  /** Runs tasks side by side, and hands the state of each, in order, to the calling thread. */
  public <S> void runInOrder(
      String stage,
      int taskCount,
      Supplier<S> newState,
      ObjIntConsumer<S> task,
      Consumer<S> result) {
    List<S> states = Stream.generate(newState).limit(Math.min(threads, taskCount)).toList();
    for (int done = 0; done < taskCount; done += states.size()) {
      int first = done;
      int count = Math.min(states.size(), taskCount - done);
      silent().forEach(stage, count, i -> task.accept(states.get(i), first + i));
      states.subList(0, count).forEach(result);
      report(stage, (long) done + count, taskCount);
    }
  }
}
