/** The searches behind matchings. Not exported. */
@NullMarked
package org.cpgr.alg.matching.kernel;

import org.jspecify.annotations.NullMarked;
