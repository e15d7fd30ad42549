package org.cpgr.core;

import java.util.Objects;
import java.util.OptionalDouble;

/**
 * Immutable settings for restructuring and for the algorithms.
 *
 * <pre>{@code
 * CpgrOptions options = CpgrOptions.defaults().withAim(Aim.SIZE).withThreads(4);
 * }</pre>
 *
 * <p>Results are the same, bit for bit, at any thread count and on every run. When the calling
 * thread is interrupted, long work ends with a {@link java.util.concurrent.CancellationException}
 * and leaves the interrupt flag set.
 */
public final class CpgrOptions {
  /**
   * Made once, since asking for the number of processors costs more than a call on a tiny graph.
   */
  private static final CpgrOptions DEFAULTS =
      new CpgrOptions(
          RestructuringMethod.AUTO,
          Aim.SPEED,
          OptionalDouble.empty(),
          Runtime.getRuntime().availableProcessors(),
          1,
          (stage, done, total) -> {});

  private final RestructuringMethod method;
  private final Aim aim;
  private final OptionalDouble delta;
  private final int threads;
  private final long seed;
  private final ProgressListener progress;

  private CpgrOptions(
      RestructuringMethod method,
      Aim aim,
      OptionalDouble delta,
      int threads,
      long seed,
      ProgressListener progress) {
    this.method = Objects.requireNonNull(method, "method");
    this.aim = Objects.requireNonNull(aim, "aim");
    this.delta = delta;
    this.threads = threads;
    this.seed = seed;
    this.progress = Objects.requireNonNull(progress, "progress");
  }

  /** Returns the defaults, which each {@code with} method states. */
  public static CpgrOptions defaults() {
    return DEFAULTS;
  }

  /** Returns a copy with this method. Default: {@link RestructuringMethod#AUTO}. */
  public CpgrOptions withMethod(RestructuringMethod method) {
    return new CpgrOptions(method, aim, delta, threads, seed, progress);
  }

  /** Returns a copy with this aim. Default: {@link Aim#SPEED}. CPGR and FM ignore it. */
  public CpgrOptions withAim(Aim aim) {
    return new CpgrOptions(method, aim, delta, threads, seed, progress);
  }

  /**
   * Returns a copy with this δ, which sets the width of the cliques that CPGR and FM strip. By
   * default they choose it.
   *
   * @throws IllegalArgumentException if δ is outside [0, 1]
   */
  public CpgrOptions withDelta(double delta) {
    if (!(delta >= 0 && delta <= 1)) {
      throw new IllegalArgumentException("delta must be between 0 and 1, but is " + delta);
    }
    return new CpgrOptions(method, aim, OptionalDouble.of(delta), threads, seed, progress);
  }

  /**
   * Returns a copy that uses at most this many threads, the calling one included. The count may
   * exceed the number of processors. Fewer threads are used if the heap has no room for them, or
   * while other calls occupy the workers that all calls share. Default: the number of processors.
   *
   * @throws IllegalArgumentException if the count is below 1
   */
  public CpgrOptions withThreads(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("threads must be at least 1, but is " + threads);
    }
    return new CpgrOptions(method, aim, delta, threads, seed, progress);
  }

  /** Returns a copy with this seed for hashing, sampling and generators. Default: 1. */
  public CpgrOptions withSeed(long seed) {
    return new CpgrOptions(method, aim, delta, threads, seed, progress);
  }

  /** Returns a copy that reports to this listener. Default: no reports. */
  public CpgrOptions withProgress(ProgressListener progress) {
    return new CpgrOptions(method, aim, delta, threads, seed, progress);
  }

  /** Returns the restructuring method. */
  public RestructuringMethod method() {
    return method;
  }

  /** Returns what restructuring is for. */
  public Aim aim() {
    return aim;
  }

  /** Returns δ, or nothing if the method is to choose it. */
  public OptionalDouble delta() {
    return delta;
  }

  /** Returns the most threads to use. */
  public int threads() {
    return threads;
  }

  /** Returns the seed. */
  public long seed() {
    return seed;
  }

  /** Returns the progress listener. */
  public ProgressListener progress() {
    return progress;
  }
}
