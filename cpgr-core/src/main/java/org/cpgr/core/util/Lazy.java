package org.cpgr.core.util;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value that is computed once, by the first thread that needs it. A computation that fails or is
 * interrupted leaves nothing behind, so the next call tries again.
 *
 * @param <T> the type of the value
 */
public final class Lazy<T> {
  private final InterruptibleLock lock = new InterruptibleLock();
  private final Supplier<T> computation;
  private volatile @Nullable T value;

  /** Prepares the computation without running it. */
  public Lazy(Supplier<T> computation) {
    this.computation = computation;
  }

  /** Returns the value. */
  public T get() {
    T known = value;
    return known != null ? known : lock.holding(this::compute);
  }

  /** Returns the value if it has been computed. */
  public Optional<T> ifKnown() {
    return Optional.ofNullable(value);
  }

  private T compute() {
    T known = value;
    if (known == null) {
      known = computation.get();
      value = known;
    }
    return known;
  }
}
