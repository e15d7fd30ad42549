/** Judges which role each column of a table plays in the graph. This package is not exported. */
@NullMarked
package org.cpgr.io.read.table.columns;

import org.jspecify.annotations.NullMarked;
