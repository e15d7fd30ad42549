/** Reads and writes graph files. Start at {@link org.cpgr.io.GraphFiles}. */
@NullMarked
package org.cpgr.io;

import org.jspecify.annotations.NullMarked;
