/** Turns a caller's graph and sides into what the kernels take. Not exported. */
@NullMarked
package org.cpgr.alg.matching.problem;

import org.jspecify.annotations.NullMarked;
