/** Prints reports, notes and progress. This package is not exported. */
@NullMarked
package org.cpgr.cli.output;

import org.jspecify.annotations.NullMarked;
