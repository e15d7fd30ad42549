package org.cpgr.core;

/** How the edges of a graph G become arcs. */
public enum GraphKind {
  /** An edge is one arc. */
  DIRECTED,
  /** An edge is two opposite arcs; a loop is one. */
  UNDIRECTED,
  /**
   * An edge is one arc from a left vertex to a right one. Left vertices are numbered first.
   * Distances, scores and components follow an edge in both directions.
   */
  BIPARTITE
}
