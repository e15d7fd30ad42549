/** The edge objects of a compact graph, which are made on demand. This package is not exported. */
@NullMarked
package org.cpgr.jgrapht.edges;

import org.jspecify.annotations.NullMarked;
