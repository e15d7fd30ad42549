/** Searches from few sources, and the bounds that spare those from the others. Not API. */
@NullMarked
package org.cpgr.alg.shortestpath.bounds;

import org.jspecify.annotations.NullMarked;
