/** Turns a graph of overlapping groups into one with a single path for each arc. */
@NullMarked
package org.cpgr.core.method.overlaps;

import org.jspecify.annotations.NullMarked;
