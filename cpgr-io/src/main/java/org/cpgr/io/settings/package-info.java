/** What the caller asks of a reader. This package is not exported. */
@NullMarked
package org.cpgr.io.settings;

import org.jspecify.annotations.NullMarked;
