/**
 * Caches of distances, through which a loop of single queries shares its searches. Not exported.
 */
@NullMarked
package org.cpgr.alg.shortestpath.cache;

import org.jspecify.annotations.NullMarked;
