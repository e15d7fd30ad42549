/**
 * A caller's graph as it was at one moment, with and without hubs. This package is not exported.
 */
@NullMarked
package org.cpgr.jgrapht.snapshot;

import org.jspecify.annotations.NullMarked;
