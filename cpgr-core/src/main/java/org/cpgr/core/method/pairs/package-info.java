/** The method {@code pairs}: greedy merging of the two lists that have the most in common. */
@NullMarked
package org.cpgr.core.method.pairs;

import org.jspecify.annotations.NullMarked;
