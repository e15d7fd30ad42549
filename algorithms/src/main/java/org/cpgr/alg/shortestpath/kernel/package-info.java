/** The searches that count edges. Not exported. */
@NullMarked
package org.cpgr.alg.shortestpath.kernel;

import org.jspecify.annotations.NullMarked;
