/**
 * The storage of a hub graph, as adjacency lists or as a bit matrix. Arrays are handed out without
 * a copy here, and nobody writes to them once a graph holds them. This package is not exported.
 */
@NullMarked
package org.cpgr.core.storage;

import org.jspecify.annotations.NullMarked;
