package org.cpgr.io.assembly;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.cpgr.core.HubGraph;
import org.cpgr.core.RestructuringMethod;
import org.cpgr.io.MatchingRule;
import org.cpgr.io.names.VertexNames;

/**
 * The content of a {@link org.cpgr.io.NamedGraph}, open to readers and writers.
 *
 * @param zones the vertices at which a route may start or end, but which it may not pass through;
 *     the set is never changed
 */
public record GraphData(
    HubGraph graph,
    VertexNames names,
    MatchingRule matchingRule,
    RestructuringMethod method,
    BitSet zones) {
  /** Describes a graph without zones. */
  public GraphData(
      HubGraph graph, VertexNames names, MatchingRule matchingRule, RestructuringMethod method) {
    this(graph, names, matchingRule, method, new BitSet());
  }

  /** Returns another form of the same graph under these names. */
  public GraphData with(HubGraph other, RestructuringMethod madeBy) {
    return new GraphData(other, names, matchingRule, madeBy, zones);
  }

  /** Returns the same graph, to be matched by another rule. */
  GraphData with(MatchingRule rule) {
    return new GraphData(graph, names, rule, method, zones);
  }

  /** Returns the zones of a graph whose vertex i is vertex {@code origin[i]} of this one. */
  public BitSet zonesAmong(int[] origin) {
    BitSet moved = new BitSet();
    IntStream.range(0, origin.length).filter(v -> zones.get(origin[v])).forEach(moved::set);
    return moved;
  }
}
