package org.cpgr.core.parallel;

import java.util.concurrent.LinkedTransferQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.cpgr.core.CpgrOptions;

/**
 * The worker threads that all jobs share, however many threads call the library at once.
 *
 * <p>A caller works on its own job, so the pool has one thread fewer than there are processors. It
 * grows only when a single job is allowed more threads than that. A request waits while all workers
 * are busy, and a worker that stays idle ends.
 *
 * <p>This is not the common fork-join pool, which cannot grow and which the user's own work may
 * occupy.
 */
final class WorkerPool {
  private static final int IDLE_SECONDS = 10;
  private static final ThreadPoolExecutor POOL = newPool();

  private WorkerPool() {}

  private static ThreadPoolExecutor newPool() {
    int size = Math.max(1, CpgrOptions.defaults().threads() - 1);
    ThreadPoolExecutor pool =
        new ThreadPoolExecutor(
            size,
            size,
            IDLE_SECONDS,
            TimeUnit.SECONDS,
            new LinkedTransferQueue<>(),
            WorkerPool::newWorker);
    pool.allowCoreThreadTimeOut(true);
    return pool;
  }

  private static Thread newWorker(Runnable body) {
    Thread thread = new Thread(body, "cpgr-worker");
    thread.setDaemon(true);
    return thread;
  }

  /** Asks this many workers to run the same code, each as soon as it is free. */
  static void request(int workers, Runnable work) {
    if (workers > POOL.getCorePoolSize()) {
      growTo(workers);
    }
    for (int i = 0; i < workers; i++) {
      POOL.execute(work);
    }
  }

  private static synchronized void growTo(int workers) {
    if (workers > POOL.getCorePoolSize()) {
      POOL.setMaximumPoolSize(workers);
      POOL.setCorePoolSize(workers);
    }
  }

  /** Drops the requests that still wait, which would keep a finished job's memory in use. */
  static void withdraw(Runnable work) {
    POOL.getQueue().removeIf(work::equals);
  }
}
