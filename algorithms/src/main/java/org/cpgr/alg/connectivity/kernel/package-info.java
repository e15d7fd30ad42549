/** The kernels for components, disjoint paths and vertex cuts. Not exported. */
@NullMarked
package org.cpgr.alg.connectivity.kernel;

import org.jspecify.annotations.NullMarked;
