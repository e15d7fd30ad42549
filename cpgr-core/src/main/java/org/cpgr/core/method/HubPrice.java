package org.cpgr.core.method;

/** What a hub costs, in arcs. A hub is kept only if it saves more than that. */
public final class HubPrice {
  /**
   * What a hub costs a kernel: a slot in each of its arrays, and a short loop whose end is
   * mispredicted.
   */
  public static final int AT_RUN_TIME = 20;

  private HubPrice() {}

  /** Returns the arcs that a hub saves, compared with joining its tails to its heads directly. */
  public static long saving(long tails, long heads) {
    return tails * heads - tails - heads;
  }
}
