package org.cpgr.core.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Hands the numbered tasks of one job to the calling thread and to workers of the {@link
 * WorkerPool}.
 *
 * <p>The caller takes tasks until none is left, and then waits only for tasks that have begun. A
 * job therefore ends even if no worker ever becomes free, and a task may start a job of its own
 * without risk of deadlock.
 *
 * @param <S> the scratch state that each thread keeps between tasks
 */
final class TaskScheduler<S> {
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
    int threads = Math.min(workers.threads(), taskCount);
    if (threads <= 1) {
      return runAlone(workers, stage, taskCount, newState, task);
    }
    TaskScheduler<S> job = new TaskScheduler<>(workers, stage, taskCount, newState, task);
    Runnable work = job::work;
    WorkerPool.request(threads - 1, work);
    job.work();
    WorkerPool.withdraw(work);
    return job.awaitStates();
  }

  /** Runs a job without any locking, which would be much of the cost on a tiny graph. */
  private static <S> List<S> runAlone(
      Parallel workers, String stage, int taskCount, Supplier<S> newState, ObjIntConsumer<S> task) {
    List<S> states = new ArrayList<>(1);
    for (int index = 0; index < taskCount; index++) {
      Parallel.checkInterrupt();
      if (index == 0) {
        states.add(newState.get());
      }
      task.accept(states.get(0), index);
      workers.report(stage, index + 1L, taskCount);
    }
    return states;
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
    } catch (Throwable e) {
      // The caller's code may throw a checked exception too, if it is written in Kotlin or Scala.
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
    if (failure != null) {
      TaskScheduler.<RuntimeException>rethrow(failure);
    }
    return states;
  }

  /** Throws a failure as it is, as a job on one thread would. */
  @SuppressWarnings("unchecked")
  private static <X extends Throwable> void rethrow(Throwable failure) throws X {
    throw (X) failure;
  }
}
