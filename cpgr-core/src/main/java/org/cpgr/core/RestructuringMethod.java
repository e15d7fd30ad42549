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
  /** Shares equal runs of neighbours within blocks of similar targets, in linear time. */
  BLOCKS,
  /** Repeatedly merges the targets with the most common sources; mostly the fewest arcs. */
  PAIRS;

  /** Returns the lower-case name that the command line uses. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
