package org.cpgr.core.method;

import org.cpgr.core.parallel.Parallel;

/**
 * What a method needs to know of the caller's options.
 *
 * @param forSpeed whether a hub must repay what it costs a kernel, not just save an arc
 */
public record MethodSettings(boolean forSpeed, long seed, Parallel workers) {
  /** Returns the arcs that a hub must save. */
  public int hubPrice() {
    return forSpeed ? HubPrice.AT_RUN_TIME : 0;
  }

  /** Returns a copy with another seed. */
  public MethodSettings withSeed(long other) {
    return new MethodSettings(forSpeed, other, workers);
  }
}
