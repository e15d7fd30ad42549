/**
 * Turns a sheet of an .xlsx workbook into CSV text. The format is SpreadsheetML (ECMA-376), in its
 * transitional or its strict form. This package is not exported.
 */
@NullMarked
package org.cpgr.io.workbook;

import org.jspecify.annotations.NullMarked;
