/** The .cpgr file, which docs/cpgr-file.md specifies. Not API. */
@NullMarked
package org.cpgr.io.store;

import org.jspecify.annotations.NullMarked;
