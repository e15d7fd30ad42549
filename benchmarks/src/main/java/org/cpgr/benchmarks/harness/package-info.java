/** Times jobs and peers, checks every answer, and writes tables and charts. */
@NullMarked
package org.cpgr.benchmarks.harness;

import org.jspecify.annotations.NullMarked;
