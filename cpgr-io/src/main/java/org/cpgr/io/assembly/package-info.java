/**
 * Collects the vertices and edges that a reader finds, and makes a graph of them. This package is
 * not exported.
 */
@NullMarked
package org.cpgr.io.assembly;

import org.jspecify.annotations.NullMarked;
