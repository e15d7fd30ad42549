package org.cpgr.io.store;

import java.util.List;
import org.cpgr.core.GraphKind;
import org.cpgr.core.RestructuringMethod;
import org.cpgr.io.MatchingRule;

/** The constants of the file. A value is stored as its place in a list here, so lists only grow. */
final class Layout {
  /**
   * A transfer that treats the file as text changes the high bit or the line ends, and is found
   * out.
   */
  static final String MAGIC = "\211CPGR\r\n\032";

  // A file gets the oldest version that can hold its graph, so that older releases can read it.
  static final int PLAIN_VERSION = 1;
  static final int WEIGHTED_VERSION = 2;
  static final int ZONES_VERSION = 3;

  static final List<GraphKind> KINDS =
      List.of(GraphKind.DIRECTED, GraphKind.UNDIRECTED, GraphKind.BIPARTITE);
  static final List<MatchingRule> MATCHING_RULES =
      List.of(
          MatchingRule.ROWS_AGAINST_COLUMNS,
          MatchingRule.SOURCES_AGAINST_TARGETS,
          MatchingRule.TWO_COLORED);
  static final List<RestructuringMethod> METHODS =
      List.of(
          RestructuringMethod.NONE,
          RestructuringMethod.CPGR,
          RestructuringMethod.FM,
          RestructuringMethod.BLOCKS,
          RestructuringMethod.PAIRS);

  static final int FLAG_OVERLAPS = 1;
  static final int FLAG_BIT_MATRIX = 2;
  static final int FLAG_IDS = 4;

  /** Only version 3 has this flag. In the versions before it, the version tells of weights. */
  static final int FLAG_WEIGHTS = 8;

  static final int WEIGHTS_REAL = 0;
  static final int WEIGHTS_WHOLE = 1;

  static final int NAMES_COUNTING = 0;
  static final int NAMES_ASCENDING = 1;
  static final int NAMES_TEXT = 2;

  private Layout() {}
}
