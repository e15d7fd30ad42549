package org.cpgr.io;

/** Which two sides a matching joins. It follows from the file that a graph came from. */
public enum MatchingRule {
  /** The rows of the adjacency matrix against its columns; left against right if bipartite. */
  ROWS_AGAINST_COLUMNS,
  /** The vertices that an arc leaves against those that an arc enters, as in an edge list. */
  SOURCES_AGAINST_TARGETS,
  /** The two colours of a 2-colouring, which exists unless the graph has an odd cycle. */
  TWO_COLORED
}
