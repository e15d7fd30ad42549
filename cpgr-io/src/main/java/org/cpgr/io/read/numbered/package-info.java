/**
 * Formats whose header counts the vertices, and whose lines refer to them by number. This package
 * is not exported.
 */
@NullMarked
package org.cpgr.io.read.numbered;

import org.jspecify.annotations.NullMarked;
