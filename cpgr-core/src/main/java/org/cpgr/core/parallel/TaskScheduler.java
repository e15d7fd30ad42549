package org.cpgr.core.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Deals numbered tasks to threads. The caller works too, and never waits for a thread that has not
 * begun a task, so a small job costs little more than a loop.
 *
 * @param <S> the scratch state that each thread keeps between tasks
 */
final class TaskScheduler<S> {
  /** Not the common pool, whose size is fixed and whose threads a user's own work may occupy. */
  private static final ExecutorService POOL =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "cpgr-worker");
            thread.setDaemon(true);
            return thread;
          });

  private final Parallel workers;
  private final String stage;
  private final int taskCount;
  private final Supplier<S> newState;
  private final ObjIntConsumer<S> task;
  private final Thread caller = Thread.currentThread();
  private final List<S> states = new ArrayList<>();
  private int started;
  private int finished;
  private int busyThreads;
  private @Nullable Throwable failure;

  private TaskScheduler(
      Parallel workers, String stage, int taskCount, Supplier<S> newState, ObjIntConsumer<S> task) {
    this.workers = workers;
    this.stage = stage;
    this.taskCount = taskCount;
    this.newState = newState;
    this.task = task;
  }

  static <S> List<S> run(
      Parallel workers, String stage, int taskCount, Supplier<S> newState, ObjIntConsumer<S> task) {
    TaskScheduler<S> job = new TaskScheduler<>(workers, stage, taskCount, newState, task);
    for (int i = 1; i < Math.min(workers.threads(), taskCount); i++) {
      POOL.execute(job::work);
    }
    job.work();
    return job.awaitStates();
  }

  private void work() {
    int index = join();
    try {
      if (index >= 0) {
        S state = newState.get();
        for (; index >= 0; index = finishAndClaim()) {
          task.accept(state, index);
        }
        keep(state);
      }
    } catch (RuntimeException | Error e) {
      fail(e);
    } finally {
      leave();
    }
  }

  private synchronized int join() {
    busyThreads++;
    return claim();
  }

  private synchronized int finishAndClaim() {
    workers.report(stage, ++finished, taskCount);
    return claim();
  }

  private int claim() {
    if (started < taskCount && caller.isInterrupted()) {
      fail(new CancellationException("interrupted"));
    }
    return failure == null && started < taskCount ? started++ : -1;
  }

  private synchronized void keep(S state) {
    states.add(state);
  }

  private synchronized void fail(Throwable cause) {
    if (failure == null) {
      failure = cause;
    }
  }

  private synchronized void leave() {
    busyThreads--;
    notifyAll();
  }

  private synchronized List<S> awaitStates() {
    boolean interrupted = false;
    while (busyThreads > 0) {
      try {
        wait();
      } catch (InterruptedException e) {
        // Running tasks still write to the caller's arrays, so they are waited for.
        interrupted = true;
      }
    }
    if (interrupted) {
      caller.interrupt();
    }
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
    return states;
  }
}
