/** Measures CPGR beside its peers, checks every answer, and writes tables and charts. */
@NullMarked
package org.cpgr.benchmarks;

import org.jspecify.annotations.NullMarked;
