/** Breadth-first searches from many sources, and the sums of their distances. Not exported. */
@NullMarked
package org.cpgr.alg.shortestpath.kernel;

import org.jspecify.annotations.NullMarked;
