/** Formats whose lines name the vertices in fixed places. This package is not exported. */
@NullMarked
package org.cpgr.io.read.named;

import org.jspecify.annotations.NullMarked;
