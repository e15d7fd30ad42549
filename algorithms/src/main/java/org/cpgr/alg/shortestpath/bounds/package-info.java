/**
 * Bounds on eccentricities, by which a few searches decide the diameter and the radius. Not
 * exported.
 */
@NullMarked
package org.cpgr.alg.shortestpath.bounds;

import org.jspecify.annotations.NullMarked;
