/** Formats whose header counts the vertices, and whose lines refer to them by number. Not API. */
@NullMarked
package org.cpgr.io.read.numbered;

import org.jspecify.annotations.NullMarked;
