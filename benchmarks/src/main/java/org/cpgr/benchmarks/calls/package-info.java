/** Times the drop-ins beside JGraphT's classes, called as ordinary programs call them. */
@NullMarked
package org.cpgr.benchmarks.calls;

import org.jspecify.annotations.NullMarked;
