/**
 * Searches from all sources and the summary of their distances, with one interface for graphs with
 * and without weights. Start at {@link org.cpgr.alg.shortestpath.allpairs.AllPairs}. Not API.
 */
@NullMarked
package org.cpgr.alg.shortestpath.allpairs;

import org.jspecify.annotations.NullMarked;
