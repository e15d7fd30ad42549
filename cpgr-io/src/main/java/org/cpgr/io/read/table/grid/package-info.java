/** Reads tables in which a cell joins its row to its column. This package is not exported. */
@NullMarked
package org.cpgr.io.read.table.grid;

import org.jspecify.annotations.NullMarked;
