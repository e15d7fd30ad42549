/** The readers, with a package for each family of formats. This package is not exported. */
@NullMarked
package org.cpgr.io.read;

import org.jspecify.annotations.NullMarked;
