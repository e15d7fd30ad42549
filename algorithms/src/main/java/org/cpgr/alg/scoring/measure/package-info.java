/**
 * One description of each centrality, which the command, the Spark job and the benchmarks all read.
 * Start at {@link org.cpgr.alg.scoring.measure.Measure}. Not API. Library users never see the
 * messages of this package, so they speak of flags.
 */
@NullMarked
package org.cpgr.alg.scoring.measure;

import org.jspecify.annotations.NullMarked;
