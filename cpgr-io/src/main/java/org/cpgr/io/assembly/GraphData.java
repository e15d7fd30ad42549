package org.cpgr.io.assembly;

import org.cpgr.core.HubGraph;
import org.cpgr.core.RestructuringMethod;
import org.cpgr.io.names.VertexNames;

/** The content of a {@link org.cpgr.io.NamedGraph}, open to readers and writers. */
public record GraphData(
    HubGraph graph, VertexNames names, SideRule sideRule, RestructuringMethod method) {
  /** Returns another form of the same graph under these names. */
  public GraphData with(HubGraph other, RestructuringMethod madeBy) {
    return new GraphData(other, names, sideRule, madeBy);
  }
}
