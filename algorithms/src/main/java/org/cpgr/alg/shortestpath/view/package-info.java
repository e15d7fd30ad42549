/** Answers over vertex numbers, seen through JGraphT's interfaces. Not exported. */
@NullMarked
package org.cpgr.alg.shortestpath.view;

import org.jspecify.annotations.NullMarked;
