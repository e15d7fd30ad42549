/**
 * Reads tables that have one edge, or one membership of a group, in each row. This package is not
 * exported.
 */
@NullMarked
package org.cpgr.io.read.table.edges;

import org.jspecify.annotations.NullMarked;
