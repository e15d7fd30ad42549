/** Pieces that several kernels share. Not exported. */
@NullMarked
package org.cpgr.alg.internal;

import org.jspecify.annotations.NullMarked;
