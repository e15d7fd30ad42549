/** The Java libraries and the textbook algorithms that CPGR is measured beside. */
@NullMarked
package org.cpgr.benchmarks.peers;

import org.jspecify.annotations.NullMarked;
