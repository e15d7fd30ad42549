package org.cpgr.io;

import java.util.List;
import org.cpgr.core.HubGraph;
import org.cpgr.io.assembly.LoadedGraph;
import org.cpgr.io.assembly.ReadDetails;

/**
 * A graph with the account of how it was read. Show the {@link #notes} to whoever chose the file:
 * they say what was assumed or left out.
 */
public final class ReadResult {
  static {
    ReadDetails.reachThrough(result -> ((ReadResult) result).details);
  }

  private final NamedGraph namedGraph;
  private final GraphFormat format;
  private final String rule;
  private final String layout;
  private final List<String> columns;
  private final List<String> notes;
  private final ReadDetails details;

  ReadResult(LoadedGraph loaded, GraphFormat format, List<String> notes) {
    this.namedGraph = new NamedGraph(loaded.data());
    this.format = format;
    this.layout = loaded.layout();
    this.columns = List.copyOf(loaded.columns());
    this.rule = loaded.rule();
    this.details = loaded.details();
    this.notes = List.copyOf(notes);
  }

  /** Returns the graph. It has no parallel edges unless a .cpgr file stored some. */
  public HubGraph graph() {
    return namedGraph.graph();
  }

  /** Returns the graph with the names of its vertices. */
  public NamedGraph namedGraph() {
    return namedGraph;
  }

  /** Returns the format that was read. */
  public GraphFormat format() {
    return format;
  }

  /** Returns why the graph is of its kind, as a phrase for people. The wording may change. */
  public String rule() {
    return rule;
  }

  /**
   * Returns which columns or attributes were taken and why, as a phrase for people; the empty
   * string if the format leaves no choice. The wording may change.
   */
  public String layout() {
    return layout;
  }

  /**
   * Returns the columns of the source, the target and any weight, each by its name or else its
   * number from 1; none unless the file is a table with one edge a row.
   */
  public List<String> columns() {
    return columns;
  }

  /** Returns what was assumed, merged or ignored, as lines for people. The wording may change. */
  public List<String> notes() {
    return notes;
  }
}
