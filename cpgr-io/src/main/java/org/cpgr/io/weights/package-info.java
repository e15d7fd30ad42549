/** Finds and parses the weights of edges. This package is not exported. */
@NullMarked
package org.cpgr.io.weights;

import org.jspecify.annotations.NullMarked;
