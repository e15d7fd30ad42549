/** Gives a kernel the same G without the helper loops or overlaps that it cannot take. */
@NullMarked
package org.cpgr.core.rewrite;

import org.jspecify.annotations.NullMarked;
