/** Formats whose lines name the vertices in fixed places. Not API. */
@NullMarked
package org.cpgr.io.read.named;

import org.jspecify.annotations.NullMarked;
