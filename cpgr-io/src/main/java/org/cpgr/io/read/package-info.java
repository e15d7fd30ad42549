/** One reader a text format, and the choice among them. Not API. */
@NullMarked
package org.cpgr.io.read;

import org.jspecify.annotations.NullMarked;
