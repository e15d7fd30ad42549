package org.cpgr.core;

import java.util.Locale;

/** A way to find hubs. Later releases may add constants. */
public enum RestructuringMethod {
  /** Chooses among the others, by the {@link Aim}. */
  AUTO,
  /** Leaves G without hubs. */
  NONE,
  /** Clique stripping, by Chavan, Rabinia, Grosu and Brocanelli. Needs a dense graph. */
  CPGR,
  /** The clique partition of Feder and Motwani: a slow baseline. Needs a dense graph. */
  FM,
  /** Finds equal sets of neighbours within blocks of 64 similar vertices, in linear time. */
  BLOCKS,
  /**
   * Repeatedly gives a hub to the two vertices with the most common neighbours. It usually leaves
   * the fewest arcs.
   */
  PAIRS;

  /** Returns the name in lower case. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
