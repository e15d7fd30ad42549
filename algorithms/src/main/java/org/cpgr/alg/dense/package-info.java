/** Twins of some kernels for bit matrices, and the one place that picks them. Not exported. */
@NullMarked
package org.cpgr.alg.dense;

import org.jspecify.annotations.NullMarked;
