/**
 * The searches behind assignments. All of them minimise: a greatest total is the least of the
 * negated weights, which are called costs here. Not exported.
 */
@NullMarked
package org.cpgr.alg.matching.kernel.assignment;

import org.jspecify.annotations.NullMarked;
