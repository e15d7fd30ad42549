/**
 * Numbers the caller's vertices and edges, and finds them again by number. This package is not
 * exported.
 */
@NullMarked
package org.cpgr.jgrapht.numbering;

import org.jspecify.annotations.NullMarked;
