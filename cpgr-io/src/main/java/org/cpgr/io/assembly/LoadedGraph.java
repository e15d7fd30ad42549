package org.cpgr.io.assembly;

import java.util.List;

/**
 * A graph that was read.
 *
 * @param rule why it is of its kind
 * @param layout which parts of the file were taken, and why; empty if the format leaves no choice
 * @param columns those of the two ends and any weight, by name or else by number
 */
public record LoadedGraph(
    GraphData data, String rule, String layout, List<String> columns, ReadDetails details) {
  /** Describes a graph that comes with no details. */
  public LoadedGraph(GraphData data, String rule, String layout, List<String> columns) {
    this(data, rule, layout, columns, new ReadDetails());
  }
}
