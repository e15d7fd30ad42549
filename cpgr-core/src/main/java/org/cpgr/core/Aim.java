package org.cpgr.core;

/** What restructuring is for. The smallest G* is not the fastest: a tiny hub costs time. */
public enum Aim {
  /** The least total time: only hubs that pay at run time are kept. */
  SPEED,
  /** The fewest arcs in reasonable time. */
  SIZE
}
