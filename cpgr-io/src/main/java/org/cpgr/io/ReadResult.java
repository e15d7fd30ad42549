package org.cpgr.io;

import java.util.List;
import org.cpgr.core.HubGraph;
import org.cpgr.io.model.Loaded;

/**
 * A graph with the account of how it was read. Show the {@link #notes} to whoever chose the file:
 * they say what was assumed or left out.
 */
public final class ReadResult {
  private final NamedGraph namedGraph;
  private final GraphFormat format;
  private final String rule;
  private final List<String> notes;

  ReadResult(Loaded loaded, List<String> notes) {
    this.namedGraph = new NamedGraph(loaded.data());
    this.format = loaded.format();
    this.rule = loaded.rule();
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

  /** Returns what was assumed, merged or ignored, as lines for people. The wording may change. */
  public List<String> notes() {
    return notes;
  }
}
