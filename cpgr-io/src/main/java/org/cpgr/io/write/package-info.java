/** Writers of graphs in the formats of other tools. This package is not exported. */
@NullMarked
package org.cpgr.io.write;

import org.jspecify.annotations.NullMarked;
