/**
 * The engine for weighted distances: contraction where it pays, sweeps that carry many sources, and
 * plain searches. Hubs are ordinary nodes here. Not exported.
 */
@NullMarked
package org.cpgr.alg.shortestpath.weighted;

import org.jspecify.annotations.NullMarked;
