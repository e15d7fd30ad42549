/** The kernels of exact betweenness, and products with the adjacency matrix. Not exported. */
@NullMarked
package org.cpgr.alg.scoring.kernel;

import org.jspecify.annotations.NullMarked;
