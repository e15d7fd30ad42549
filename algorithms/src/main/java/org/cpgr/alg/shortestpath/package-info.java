/**
 * Distances and shortest paths, counted in edges or by weight. The {@code Cpgr} classes take
 * JGraphT graphs; the others take a {@link org.cpgr.core.HubGraph}.
 */
@NullMarked
package org.cpgr.alg.shortestpath;

import org.jspecify.annotations.NullMarked;
