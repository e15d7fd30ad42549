package org.cpgr.core.util;

import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/** A lock for long work: a thread that waits for it stops on interruption, as the worker does. */
public final class InterruptibleLock {
  private final ReentrantLock lock = new ReentrantLock();

  /** Creates a free lock. */
  public InterruptibleLock() {}

  /** Does the work while holding the lock. */
  public <T> T holding(Supplier<T> work) {
    try {
      lock.lockInterruptibly();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
    try {
      return work.get();
    } finally {
      lock.unlock();
    }
  }
}
