/** Formats with nested elements and named attributes: XML, JSON, GML and DOT. Not API. */
@NullMarked
package org.cpgr.io.read.markup;

import org.jspecify.annotations.NullMarked;
