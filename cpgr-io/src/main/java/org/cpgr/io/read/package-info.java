/** The readers, with a package for each family of formats. Not API. */
@NullMarked
package org.cpgr.io.read;

import org.jspecify.annotations.NullMarked;
