package org.cpgr.core.rules;

import java.util.List;
import org.cpgr.core.storage.StoredGraph;

/**
 * The graph of a rule, and how its conditions and costs were applied. Each name is in one list,
 * once.
 *
 * @param graph a simple graph without helper loops, and without hubs if plain edges are fewer. Only
 *     an undirected one may have overlaps.
 * @param indexed the names of the conditions and costs that an index answered. They became hubs if
 *     {@code pairwise} is empty and the graph has any. Otherwise they narrowed the pairs to list.
 * @param pairwise the names of the conditions and costs that were applied to one pair after another
 */
public record RuleGraph(StoredGraph graph, List<String> indexed, List<String> pairwise) {}
