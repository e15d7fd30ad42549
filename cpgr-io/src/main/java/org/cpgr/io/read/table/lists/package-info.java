/**
 * Reads tables that list the neighbours or the choices of each vertex. This package is not
 * exported.
 */
@NullMarked
package org.cpgr.io.read.table.lists;

import org.jspecify.annotations.NullMarked;
