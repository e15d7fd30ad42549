/** The searches behind components. Not exported. */
@NullMarked
package org.cpgr.alg.connectivity.kernel;

import org.jspecify.annotations.NullMarked;
