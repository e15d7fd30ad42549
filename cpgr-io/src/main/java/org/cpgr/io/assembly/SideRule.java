package org.cpgr.io.assembly;

/** The constants of the public MatchingRule, whose package the readers may not use. */
public enum SideRule {
  /** The rows of the adjacency matrix against its columns. */
  ROWS_AGAINST_COLUMNS,
  /** The vertices that an arc leaves against those that an arc enters. */
  SOURCES_AGAINST_TARGETS,
  /** The two colours of a 2-colouring. */
  TWO_COLORED
}
