package org.cpgr.alg.search;

import java.util.Optional;

/**
 * The result of a search for one pair.
 *
 * @param vertices a shortest path with both its ends, or nothing if there is no path
 * @param cost the work of the search, where 1 is that of searching the whole graph
 */
public record PairPath(Optional<int[]> vertices, double cost) {}
