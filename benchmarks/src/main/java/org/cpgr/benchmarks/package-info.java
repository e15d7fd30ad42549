/** The suites: what is measured, on which inputs, and beside whom. */
@NullMarked
package org.cpgr.benchmarks;

import org.jspecify.annotations.NullMarked;
