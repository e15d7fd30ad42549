/** The path finders behind JGraphT's interfaces, and how they follow a graph. Not exported. */
@NullMarked
package org.cpgr.alg.shortestpath.view;

import org.jspecify.annotations.NullMarked;
