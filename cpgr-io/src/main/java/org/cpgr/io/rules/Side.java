package org.cpgr.io.rules;

/** Which of the two rows something reads. */
enum Side {
  NEITHER,
  A,
  B,
  BOTH;

  /** Returns the rows that are read by one or the other. */
  Side with(Side other) {
    return this == other || other == NEITHER ? this : this == NEITHER ? other : BOTH;
  }
}
