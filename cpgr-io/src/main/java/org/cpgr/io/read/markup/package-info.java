/**
 * Formats with nested elements and named attributes: XML, JSON, GML and DOT. This package is not
 * exported.
 */
@NullMarked
package org.cpgr.io.read.markup;

import org.jspecify.annotations.NullMarked;
