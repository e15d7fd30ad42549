/** Centralities from a random sample, and the rules that say when it is large enough. Not API. */
@NullMarked
package org.cpgr.alg.scoring.sampling;

import org.jspecify.annotations.NullMarked;
