/** The suites that measure {@link org.cpgr.jgrapht.CompactGraph}. */
@NullMarked
package org.cpgr.benchmarks.compact;

import org.jspecify.annotations.NullMarked;
