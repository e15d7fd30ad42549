/** The .cpgr file, which docs/cpgr-file.md specifies. This package is not exported. */
@NullMarked
package org.cpgr.io.store;

import org.jspecify.annotations.NullMarked;
