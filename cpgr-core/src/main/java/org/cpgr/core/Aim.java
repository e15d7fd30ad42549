package org.cpgr.core;

/**
 * What restructuring is for. The smallest G* is not the fastest, because a tiny hub costs more time
 * than it saves.
 */
public enum Aim {
  /** The least total time: only hubs that pay at run time are kept. */
  SPEED,
  /** The fewest arcs in reasonable time. */
  SIZE
}
