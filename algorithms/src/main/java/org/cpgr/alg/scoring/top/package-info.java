/** Finds the highest closeness or harmonic scores without computing all others. Not API. */
@NullMarked
package org.cpgr.alg.scoring.top;

import org.jspecify.annotations.NullMarked;
