/**
 * The kernels for matchings without weights, and for finding the two sides of a graph. Not
 * exported.
 */
@NullMarked
package org.cpgr.alg.matching.kernel;

import org.jspecify.annotations.NullMarked;
