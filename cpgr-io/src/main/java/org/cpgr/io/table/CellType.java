package org.cpgr.io.table;

/** What all cells of a column hold, apart from the missing ones. */
public enum CellType {
  /** Every cell is missing. */
  MISSING,
  /** Decimal numbers. */
  NUMBER,
  /** Durations, or times of day, which count from midnight and may pass 24:00. */
  DURATION,
  /** Dates, each with or without a time of day. */
  DATE,
  /** Yes and no, in words or as marks. */
  YES_NO,
  /** Any other text, or a mixture of the types above. */
  NAME
}
